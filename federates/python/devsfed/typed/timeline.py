"""A federate's place in logical time, and its synchronization points."""

from __future__ import annotations

import sys

from .. import exceptions
from .link import Link


class Timeline:
    def __init__(self, link: Link, integer: bool) -> None:
        self.integer = integer
        self.time: float = 0 if integer else 0.0
        self.final: float = 2**63 - 1 if integer else sys.float_info.max
        #: None unless it regulates.
        self.lookahead: float | None = None
        self.constrained = False
        #: The time of the request that is not granted yet.
        self.requested: float | None = None
        self._link = link
        self._received = False

    def manage(self, lookahead: float | None, constrained: bool) -> None:
        if lookahead is not None:
            self._link.call(self._link.rti.enable_time_regulation, lookahead)
            self.lookahead, self.requested = lookahead, self.time
            self._await_grant()
        if constrained:
            self._link.call(self._link.rti.enable_time_constrained)
            self.constrained, self.requested = True, self.time
            self._await_grant()

    def advance(self, kind: str, time: float) -> None:
        link = self._link
        if link.depth:
            raise exceptions.CallNotAllowedFromWithinCallback("a handler may not advance time")
        # A restore, or an exception in a handler, may have left a request that nobody waits for.
        self._await_grant()
        # With no lookahead, only the Available forms let it send at the granted time.
        link.call(getattr(link.rti, f"{kind}_request{'_available' if self.lookahead == 0 else ''}"), time)
        self.requested = time
        self._await_grant()

    def next_message(self, limit: float) -> bool:
        # The RTI would grant the limit at once, which would read as "no message will come".
        if not self.constrained and (limit >= self.final or self.lookahead is None):
            raise exceptions.TimeConstrainedIsNotEnabled(
                "next_message() cannot wait, as the federate is not time-constrained: "
                "join with a lookahead or with constrained=True, or use wait_until()"
            )
        self._received = False
        self.advance("next_message", min(limit, self.final))
        return self.time < self.final and (self.time < limit or self._received)

    def _await_grant(self) -> None:
        while (requested := self.requested) is not None:
            restores = self._link.restores
            try:
                self._link.wait(lambda: self.requested is None)
            except exceptions.RestoreInProgress:
                # It goes on if the federate was waiting for the same time in the save.
                if self._link.restores == restores or self.requested != requested:
                    raise

    def on_time_advance_grant(self, time: float, *_: object) -> None:
        self.time, self.requested = time, None

    on_time_regulation_enabled = on_time_constrained_enabled = on_flush_queue_grant = on_time_advance_grant

    def on_receive_interaction(self, *_: object) -> None:
        self._received = True

    on_receive_directed_interaction = on_reflect_attribute_values = on_receive_interaction
    on_remove_object_instance = on_receive_interaction


class Synchronization:
    def __init__(self, link: Link) -> None:
        #: For each announced point, whether this federate has achieved it.
        self.points: dict[str, bool] = {}
        self._link = link

    def synchronize(self, label: str) -> None:
        link = self._link
        if label not in self.points:
            # If another has just registered it, this registration fails and theirs is announced.
            link.call(link.rti.register_federation_synchronization_point, label)
            link.wait(lambda: label in self.points)
        if not self.points[label]:
            link.call(link.rti.synchronization_point_achieved, label)
            self.points[label] = True
        link.wait(lambda: not self.points.get(label))

    def on_announce_synchronization_point(self, label: str, *_: object) -> None:
        self.points[label] = False

    def on_federation_synchronized(self, label: str, *_: object) -> None:
        self.points.pop(label, None)
