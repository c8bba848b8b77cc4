"""Calls that outlast a save, and waits that run the federate's handlers."""

from __future__ import annotations

import collections
import functools
import math
from time import monotonic
from typing import Any, Callable, NamedTuple, TypeVar

from .. import exceptions
from ..ambassador import RtiAmbassador
from ..callbacks import FederateAmbassador

Result = TypeVar("Result")

_ENDS = {"federation_saved", "federation_not_saved", "federation_restored", "federation_not_restored"}
_URGENT = {"initiate_federate_save", "initiate_federate_restore", "connection_lost", *_ENDS}


class Delivery(NamedTuple):
    """What comes with a message besides its values."""

    #: The message's time stamp, if it has one.
    time: float | None
    #: The bytes that the sender gave as its tag.
    tag: bytes
    #: The handle of the federate that sent the message.
    sender: int


class Inbox(FederateAmbassador):
    """Keeps each callback, so that it is handled outside the library's callback, where waiting is allowed."""

    def __init__(self) -> None:
        self.waiting: collections.deque[tuple[str, tuple[Any, ...]]] = collections.deque()
        for name in vars(FederateAmbassador):
            if not name.startswith("_"):
                setattr(self, name, functools.partial(self._keep, name))

    def _keep(self, name: str, *args: object) -> None:
        self.waiting.append((name, args))


class Link:
    def __init__(self, rti: RtiAmbassador, inbox: Inbox, own: FederateAmbassador | None) -> None:
        self.rti = rti
        #: Each gets the callbacks for which it has a method `on_NAME`.
        self.listeners: list[object] = []
        #: How many callbacks are being handled. A handler that waits makes it more than one.
        self.depth = 0
        self.restores = 0
        self._waiting = inbox.waiting
        self._own = own
        self._ends = 0

    def call(self, service: Callable[..., Result], *args: object) -> Result:
        """Makes the call, after the save or the failed restore that may be in its way."""
        while True:
            try:
                return service(*args)
            except (exceptions.SaveInProgress, exceptions.RestoreInProgress):
                pass
            ends, restores = self._ends, self.restores
            # Later handlers must not overtake the one that is making this call.
            self._run(lambda: self._ends != ends, math.inf, only_urgent=self.depth > 0)
            self._require_no_restore(restores)

    def wait(self, condition: Callable[[], object], timeout: float = math.inf) -> bool:
        """Raises RestoreInProgress if a restore takes away what it waits for."""
        restores = self.restores
        met = self._run(lambda: self.restores != restores or condition(), timeout)
        self._require_no_restore(restores)
        return met

    def _require_no_restore(self, restores: int) -> None:
        if self.restores != restores:
            raise exceptions.RestoreInProgress("a restore has undone this call; go on from the saved state")

    def _run(self, condition: Callable[[], object], timeout: float, only_urgent: bool = False) -> bool:
        deadline = monotonic() + timeout

        def find() -> tuple[str, tuple[Any, ...]] | None:
            return next((one for one in self._waiting if not only_urgent or one[0] in _URGENT), None)

        while not condition():
            self.rti.wait_until(lambda: find() or condition(), max(0, deadline - monotonic()))
            if callback := find():
                self._waiting.remove(callback)
                self._handle(*callback)
            if monotonic() >= deadline:
                return bool(condition())
        return True

    def _handle(self, name: str, args: tuple[Any, ...]) -> None:
        self._ends += name in _ENDS
        self.depth += 1
        try:
            for listener in self.listeners:
                if method := getattr(listener, f"on_{name}", None):
                    method(*args)
            if self._own:
                getattr(self._own, name)(*args)
        finally:
            self.depth -= 1
        if name == "connection_lost":
            raise exceptions.NotConnected(args[0])
        if name == "federate_resigned":
            raise exceptions.FederateNotExecutionMember(f"the RTI has resigned this federate: {args[0]}")
