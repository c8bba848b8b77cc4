"""The workloads of workloads.ts, with the Python library's standard layer. Arguments: as federate.ts."""

from __future__ import annotations

import sys
from itertools import count
from time import perf_counter
from typing import Any, NamedTuple

import devsfed

PAYLOAD_BYTES = 64
FAR_FUTURE = 1e12


class Role(NamedTuple):
    kind: str
    number: int
    federates: int
    warm_up_seconds: float
    seconds: float


def check_equal(what: str, actual: object, expected: object) -> None:
    if actual != expected:
        sys.exit(f"wrong result: {what} is {actual}, not {expected}")


class Meter:
    """Call it with the count so far. It reports once, on the seconds after the warm-up."""

    def __init__(self, role: Role) -> None:
        self.role = role
        self.done = role.number != 0
        self.warm_at: float | None = None
        self.first: tuple[int, float] | None = None

    def __call__(self, so_far: int) -> None:
        if self.done:
            return
        at = perf_counter()
        if self.warm_at is None:
            self.warm_at = at + self.role.warm_up_seconds
        if self.first is None:
            if at >= self.warm_at:
                self.first = so_far, at
        elif at - self.first[1] >= self.role.seconds:
            self.done = True
            print("result", so_far - self.first[0], at - self.first[1], flush=True)


class Federate(devsfed.FederateAmbassador):
    def __init__(self, url: str, fom: str, role: Role) -> None:
        self.role = role
        self.measure = Meter(role)
        self.events: set[str] = set()
        self.inbox: list[tuple[bytes, float | None]] = []
        self.granted_time = 0.0
        self.rti = rti = devsfed.connect(self, url=url)
        if role.number == 0:
            rti.create_federation_execution("bench", [fom], "HLAfloat64Time")
        rti.join_federation_execution(f"federate{role.number}", "bench", "bench")
        self.outgoing = rti.get_interaction_class_handle(f"To{(role.number + 1) % role.federates}")
        self.parameter = rti.get_parameter_handle(self.outgoing, "payload")
        rti.subscribe_interaction_class(rti.get_interaction_class_handle(f"To{role.number}"))
        rti.publish_interaction_class(self.outgoing)
        if role.kind in ("steps", "ring"):
            rti.enable_time_regulation(1 if role.kind == "steps" else 0)
            self.wait_for("regulating")
            rti.enable_time_constrained()
            self.wait_for("constrained")

    def await_others(self) -> None:
        print("joined", flush=True)
        input()
        if self.role.number == 0:
            self.rti.register_federation_synchronization_point("ready")
        self.wait_for("announced")
        self.rti.synchronization_point_achieved("ready")
        self.wait_for("synchronized")

    def ping_pong(self) -> None:
        for trip in count():
            if self.role.number == 0:
                self.send(trip)
            self.receive(trip)
            if self.role.number != 0:
                self.send(trip)
            self.measure(trip + 1)

    def stream(self) -> None:
        for sequence in count():
            if self.role.number == 0:
                self.receive(sequence)
            else:
                self.send(sequence)
            self.measure(sequence + 1)

    def steps(self) -> None:
        for now in count(1):
            self.rti.time_advance_request(now)
            self.await_grant(now)
            self.measure(now)

    def ring(self) -> None:
        if self.role.number == 0:
            self.send(1, 1)
        for due in count(self.role.number or self.role.federates, self.role.federates):
            self.rti.next_message_request_available(FAR_FUTURE)
            self.await_grant(due)
            check_equal("the count of tokens before a grant", len(self.inbox), 1)
            check_equal("the token's time", self.receive(due), due)
            self.send(due + 1, due + 1)
            self.measure(due)

    def send(self, sequence: int, time: float | None = None) -> None:
        payload = sequence.to_bytes(PAYLOAD_BYTES, "little")
        self.rti.send_interaction(self.outgoing, {self.parameter: payload}, time=time)

    def receive(self, expected: int) -> float | None:
        while not self.inbox:
            self.rti.evoke_callback(1)
        payload, time = self.inbox.pop(0)
        check_equal("the size of a message", len(payload), PAYLOAD_BYTES)
        check_equal("a sequence number", int.from_bytes(payload, "little"), expected)
        return time

    def wait_for(self, event: str) -> None:
        while event not in self.events:
            self.rti.evoke_callback(1)
        self.events.remove(event)

    def await_grant(self, expected: int) -> None:
        self.wait_for("granted")
        check_equal("a granted time", self.granted_time, expected)

    def receive_interaction(
        self,
        interaction_class: int,
        parameter_values: dict[int, bytes],
        user_supplied_tag: bytes,
        transportation_type: int,
        producing_federate: int,
        time: float | None = None,
        *others: Any,
        **named: Any,
    ) -> None:
        (payload,) = parameter_values.values()
        self.inbox.append((payload, time))

    def time_advance_grant(self, time: float) -> None:
        self.granted_time = time
        self.events.add("granted")

    def time_regulation_enabled(self, time: float) -> None:
        self.events.add("regulating")

    def time_constrained_enabled(self, time: float) -> None:
        self.events.add("constrained")

    def announce_synchronization_point(self, label: str, user_supplied_tag: bytes) -> None:
        self.events.add("announced")

    def federation_synchronized(self, label: str, failed_to_sync_set: list[int]) -> None:
        self.events.add("synchronized")


def main(url: str, fom: str, kind: str, number: str, federates: str, warm_up: str, seconds: str) -> None:
    federate = Federate(url, fom, Role(kind, int(number), int(federates), float(warm_up), float(seconds)))
    federate.await_others()
    getattr(federate, kind.replace("-", "_"))()


if __name__ == "__main__":
    main(*sys.argv[1:8])
