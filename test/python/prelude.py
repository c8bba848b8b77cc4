"""What the programs of standard-layer.slow.test.ts share."""

from __future__ import annotations

from typing import Any, Callable

import devsfed


class Member(devsfed.FederateAmbassador):
    """Joins f, publishes and subscribes to both interactions, and notes tags and grants."""

    def __init__(self, name: str, url: str | None = None, **options: Any) -> None:
        self.tags: list[bytes] = []
        self.grants: list[float] = []
        self.rti = devsfed.connect(self, url, **options)
        self.rti.join_federation_execution(name, "test", "f")
        self.timed, self.untimed = map(self.rti.get_interaction_class_handle, ["Timed", "Untimed"])
        for handle in (self.timed, self.untimed):
            self.rti.publish_interaction_class(handle)
            self.rti.subscribe_interaction_class(handle)

    def receive_interaction(self, *args: Any) -> None:
        self.tags.append(args[2])

    def time_advance_grant(self, time: float) -> None:
        self.grants.append(time)

    def settle(self) -> None:
        """An answer comes after every callback that was caused before its call."""
        self.rti.query_clock()
        self.rti.evoke_multiple_callbacks()


def outcome(call: Callable[..., object], *args: object, **options: object) -> object:
    try:
        return call(*args, **options)
    except devsfed.RtiException as error:
        return type(error).__name__
