"""A federate is advancing, or enabling, until it has been given the callback that ends the wait.

The RTI knows only that it has sent the callback, so the library refuses what the RTI would now let pass.
"""

from __future__ import annotations

from typing import Any

from . import exceptions

#: These may be granted at a time before the one asked for.
_EARLY = {"next_message_request", "next_message_request_available", "flush_queue_request"}
_ADVANCES = {"time_advance_request", "time_advance_request_available", "next_round_request", *_EARLY}
_ENABLES = {"enable_time_regulation", "enable_time_constrained"}
REQUESTS = _ADVANCES | _ENABLES
SENDS = {
    "update_attribute_values", "send_interaction", "send_directed_interaction",
    "send_interaction_with_regions", "delete_object_instance",
}

_ADVANCE, _REGULATION, _CONSTRAINT = "its grant", "time_regulation_enabled", "time_constrained_enabled"
_ENDS = {
    "time_advance_grant": _ADVANCE, "flush_queue_grant": _ADVANCE, "round_grant": _ADVANCE,
    _REGULATION: _REGULATION, _CONSTRAINT: _CONSTRAINT,
}

#: By what the federate waits for: the calls that are refused meanwhile.
_REFUSALS: dict[str, dict[str, type[exceptions.RtiException]]] = {
    _ADVANCE: dict.fromkeys([*REQUESTS, "modify_lookahead"], exceptions.InTimeAdvancingState),
    _REGULATION: {
        **dict.fromkeys([*_ADVANCES, "enable_time_regulation"], exceptions.RequestForTimeRegulationPending),
        **dict.fromkeys(
            ["disable_time_regulation", "modify_lookahead", "query_lookahead", "retract"],
            exceptions.TimeRegulationIsNotEnabled,
        ),
    },
    _CONSTRAINT: {
        **dict.fromkeys([*_ADVANCES, "enable_time_constrained"], exceptions.RequestForTimeConstrainedPending),
        "disable_time_constrained": exceptions.TimeConstrainedIsNotEnabled,
    },
}


class Pending:
    def __init__(self, time: float | None = None) -> None:
        #: The last time that the federate was given; None if only the RTI knows it.
        self.time = time
        #: By what the federate waits for: the request, and its argument.
        self.waits: dict[str, tuple[str, Any]] = {}

    def check(self, call: str) -> None:
        for awaited in self.waits:
            if call in _REFUSALS[awaited]:
                raise _REFUSALS[awaited][call](f"{call}: the federate has not been given {awaited} yet")

    @property
    def early_request(self) -> tuple[str, float] | None:
        """The advance under way, if the RTI may have granted less and so would allow earlier time stamps."""
        request = self.waits.get(_ADVANCE)
        return request if request and request[0] in _EARLY else None

    def accepted(self, call: str, time: float | None) -> None:
        if call in _ADVANCES:
            self.waits[_ADVANCE] = (call, time)
        else:
            self.waits[_REGULATION if call == "enable_time_regulation" else _CONSTRAINT] = (call, None)

    def given(self, callback: str, args: list[Any]) -> None:
        if callback in _ENDS:
            self.time = args[0]
            self.waits.pop(_ENDS[callback], None)
        elif callback in ("federation_restored", "federate_resigned"):
            self.time = None
            self.waits.clear()
