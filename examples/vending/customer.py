"""An HLA federate that knows nothing of DEVS: it buys two items and reports what the machine does."""

import functools

import devsfed

#: Seconds, interaction class and value.
ACTIONS = [
    (20.02, "Insert_coin", 1),
    (26, "Insert_coin", 0.25),
    (28, "Select_item", 102),
    (35.001, "Change_request", 0),
    (150, "Insert_coin", 0.5),
    (153, "Insert_coin", 2),
    (155.003, "Select_item", 101),
    (160, "Change_request", 0),
]


def report(name: str, values: dict[str, float], delivery: devsfed.Delivery) -> None:
    print(f"received {name} {values['value']:g} at {delivery.time:g}")


with devsfed.join(lookahead=0) as customer:
    for name in ("display", "change_out", "item_out"):
        customer.subscribe(name, functools.partial(report, name))
    for time, name, value in ACTIONS:
        customer.advance_to(time)
        customer.send(name, {"value": value}, time=time)
    while customer.next_message():
        pass
