"""Takes part in saves and restores, or fails them at once, so that nobody waits for this federate."""

from __future__ import annotations

import contextlib
import json
import sys
import weakref
from typing import Callable

from .. import exceptions
from .catalogue import Catalogue
from .link import Link
from .objects import Objects
from .region import Region
from .timeline import Synchronization, Timeline

#: A stored state is this line with the format's version, a line of JSON, and then the user's own bytes.
_HEAD = b"devsfed.python.1\n"
_TIME_STATE = ("time", "lookahead", "constrained", "requested")
#: The save or restore may have been aborted meanwhile.
_ABORTED = (
    exceptions.SaveNotInitiated, exceptions.FederateHasNotBegunSave, exceptions.RestoreNotRequested,
    exceptions.SaveInProgress, exceptions.RestoreInProgress,
)


class Saves:
    def __init__(
        self, link: Link, catalogue: Catalogue, timeline: Timeline, points: Synchronization, objects: Objects,
        name: str, save: Callable[[], bytes] | None, restore: Callable[[bytes], object] | None,
    ) -> None:
        #: The federate's name, which a restore may change.
        self.name = name
        self.regions: weakref.WeakSet[Region] = weakref.WeakSet()
        self._link = link
        self._catalogue = catalogue
        self._timeline = timeline
        self._points = points
        self._objects = objects
        self._save = save
        self._restore = restore
        self._found = (name, b"")

    def on_initiate_federate_save(self, label: str, *_: object) -> None:
        rti = self._link.rti
        with contextlib.suppress(*_ABORTED):
            rti.federate_save_begun()
            # Half of a handler's work is a state that no restore could bring back.
            if not self._save or self._link.depth > 1:
                why = "a handler was running" if self._save else "join() was given no save and restore"
                print(f"warning: {self.name} fails the save {label}: {why}", file=sys.stderr)
                return rti.federate_save_not_complete()
            time = [getattr(self._timeline, field) for field in _TIME_STATE]
            picture = json.dumps([time, self._points.points, self._objects.capture()]).encode()
            try:
                own = self._save()
                if not isinstance(own, (bytes, bytearray)):
                    raise TypeError(f"save must return bytes, not {type(own).__name__}")
            except BaseException:
                rti.federate_save_not_complete()
                raise
            rti.store_federate_state(_HEAD + picture + b"\n" + own)
            rti.federate_save_complete()

    def on_initiate_federate_restore(self, _label: str, name: str, *_: object) -> None:
        rti = self._link.rti
        with contextlib.suppress(*_ABORTED):
            state = rti.fetch_federate_state() or b""
            if not self._restore or self._link.depth > 1 or not state.startswith(_HEAD):
                return rti.federate_restore_not_complete()
            self._found = (name, state)
            rti.federate_restore_complete()

    def on_federation_restored(self) -> None:
        self.name, state = self._found
        _, picture, own = state.split(b"\n", 2)
        time, self._points.points, objects = json.loads(picture)
        self._link.restores += 1
        for field, value in zip(_TIME_STATE, time):
            setattr(self._timeline, field, value)
        self._catalogue.refresh()
        for region in self.regions:
            region._check_after_restore()
        tell_watchers = self._objects.restore(objects)
        if self._restore:
            self._restore(own)
        tell_watchers()
