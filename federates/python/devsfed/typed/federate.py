"""What join() gives."""

from __future__ import annotations

import math
from typing import Any, Callable, Iterable, Mapping, TypeVar

from ..encoding import Codec
from ..enums import ResignAction
from .catalogue import Catalogue
from .instance import ObjectInstance
from .interactions import Interactions, Receive
from .link import Delivery, Link
from .objects import Objects, Watch
from .region import Ranges, Region
from .saves import Saves
from .timeline import Synchronization, Timeline

Self = TypeVar("Self", bound="Participant")
Instance = ObjectInstance[dict[str, Any]]


class Participant:
    """The part of a federate that names no class. Use it from one thread; handlers run while it waits."""

    def __init__(
        self, link: Link, catalogue: Catalogue, timeline: Timeline, name: str,
        save: Callable[[], bytes] | None, restore: Callable[[bytes], object] | None,
    ) -> None:
        #: The standard's services, for all that this class leaves out.
        self.rti = link.rti
        self._link = link
        self._catalogue = catalogue
        self._timeline = timeline
        self._points = Synchronization(link)
        self._interactions = Interactions(link, catalogue)
        self._objects = Objects(link, catalogue, timeline)
        self._saves = Saves(link, catalogue, timeline, self._points, self._objects, name, save, restore)
        self._left = False
        link.listeners += [
            self._objects.reflections, timeline, self._points, self._interactions, self._objects, self._saves,
        ]

    def __enter__(self: Self) -> Self:
        return self

    def __exit__(self, _kind: object, error: BaseException | None, _traceback: object) -> None:
        """After an exception it drops the connection, so that the others learn that it was lost."""
        try:
            if error is None or (isinstance(error, SystemExit) and not error.code):
                self.leave()
        finally:
            self.rti.close()

    @property
    def name(self) -> str:
        """The federate's name in the federation."""
        return self._saves.name

    @property
    def time(self) -> float:
        """The federate's logical time, which is that of its last grant. An int with HLAinteger64Time."""
        return self._timeline.time

    def advance_to(self, time: float) -> float:
        """Advances to a time. It returns after the handlers of all messages up to that time have run."""
        self._timeline.advance("time_advance", time)
        return self.time

    def next_message(self, limit: float = math.inf) -> bool:
        """Advances to the next message, or to `limit`. False once nobody has anything to send before that."""
        return self._timeline.next_message(limit)

    def modify_lookahead(self, lookahead: float) -> None:
        """Changes the lookahead. A smaller one takes effect as the federate's time advances."""
        self._link.call(self.rti.modify_lookahead, lookahead)
        self._timeline.lookahead = lookahead

    def wait_until(self, condition: Callable[[], object], timeout: float = math.inf) -> bool:
        """Runs handlers, without advancing time, until the condition holds. False if the seconds run out."""
        return self._link.wait(condition, timeout)

    def synchronize(self, label: str) -> None:
        """Returns when every federate has reached the point with this label."""
        self._points.synchronize(label)

    def create_region(self, ranges: Ranges) -> Region:
        """Makes a region from a range for each dimension, such as {"x": (0, 100)}."""
        region = Region(self._link, ranges)
        self._saves.regions.add(region)
        return region

    def codec(self, data_type: str) -> Codec:
        """Gives the Codec of one of the federation's data types, for example to encode a tag."""
        self._catalogue.refresh()
        return self._catalogue.types.codec(data_type)

    def leave(self) -> None:
        """Deletes its objects, resigns and disconnects."""
        if not self._left:
            self._link.call(self.rti.resign_federation_execution, ResignAction.CANCEL_THEN_DELETE_THEN_DIVEST)
            self._left = True
            self.rti.disconnect()


class Federate(Participant):
    """A joined federate that works with names and plain values."""

    def send(
        self, interaction_class: str, values: Mapping[str, object] | None = None, *,
        time: float | None = None, tag: bytes = b"", region: Region | None = None,
    ) -> None:
        """Sends an interaction, and publishes its class at the first use."""
        self._interactions.send(interaction_class, {} if values is None else values, time, tag, region)

    def subscribe(self, interaction_class: str, handler: Receive, *, region: Region | None = None) -> None:
        """Subscribes to an interaction class. The handler gets each one's values and its Delivery."""
        self._interactions.subscribe(interaction_class, handler, region)

    def register(
        self, object_class: str, name: str | None = None, *,
        attributes: Iterable[str] | None = None,
        region: Region | None = None,
        release: Callable[[Instance, list[str]], object] | None = None,
    ) -> Instance:
        """Creates an object and owns these attributes, or all. `release` gives False to keep them."""
        return self._objects.register(object_class, name, attributes, region, release)

    def watch(
        self, object_class: str, *,
        attributes: Iterable[str] | None = None,
        region: Region | None = None,
        discover: Callable[[Instance], object] | None = None,
        reflect: Callable[[Instance, dict[str, Any], Delivery], object] | None = None,
        remove: Callable[[Instance], object] | None = None,
        offered: Callable[[Instance, list[str]], object] | None = None,
        release: Callable[[Instance, list[str]], object] | None = None,
    ) -> None:
        """Subscribes to attributes of an object class, or to all, and asks for their current values."""
        watch = Watch(discover, reflect, remove, offered, release)
        self._objects.watch(object_class, attributes, region, watch)
