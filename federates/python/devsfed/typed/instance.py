"""An object instance: what the federate knows of it, and what it may do with it."""

from __future__ import annotations

import dataclasses
from typing import Any, Callable, Generic, Iterable, Mapping, NamedTuple, TypeVar, cast

from .. import exceptions
from .catalogue import FomClass
from .link import Link
from .region import Region
from .timeline import Timeline

Values = TypeVar("Values")

#: Beyond this many retractions of one attribute in a row, a subscriber asks the owner for the value.
_REFLECTIONS_KEPT = 64


class Version(NamedTuple):
    """One value of an attribute."""

    data: bytes
    #: From when it holds: its stamp, or else the federate's time when it came.
    since: float
    stamped: bool
    retraction: int | None


@dataclasses.dataclass(eq=False)
class Known:
    fom_class: FomClass
    handle: int
    name: str
    owned: set[int] = dataclasses.field(default_factory=set)
    #: For each attribute, the values that still matter: the current one, and those stamped for later.
    versions: dict[int, list[Version]] = dataclasses.field(default_factory=dict)
    #: Why the ownership of an attribute will not change as asked.
    refusals: dict[int, str] = dataclasses.field(default_factory=dict)
    #: It is deleted, or a restore has undone it, after which its handle may be another object's.
    gone: bool = False

    def last(self, attribute: int) -> Version | None:
        return next(reversed(self.versions.get(attribute, [])), None)

    def at(self, attribute: int, time: float) -> Version | None:
        past = [one for one in reversed(self.versions.get(attribute, [])) if one.since <= time]
        return max(past, key=lambda one: one.since) if past else None

    def record(self, encoded: Mapping[int, bytes], now: float, stamp: float | None, undo: int | None) -> None:
        for attribute, data in encoded.items():
            versions = self.versions.setdefault(attribute, [])
            if versions and len(versions) % (2 * _REFLECTIONS_KEPT) == 0:
                current = self.at(attribute, now)
                kept = [one for one in versions if one is current or one.since > now]
                versions[:] = kept if attribute in self.owned else kept[-_REFLECTIONS_KEPT:]
            versions.append(Version(data, now if stamp is None else stamp, stamp is not None, undo))

    def retract(self, retraction: int) -> list[int]:
        """Gives the attributes that this leaves without a value."""
        had = [attribute for attribute, versions in self.versions.items() if versions]
        for versions in self.versions.values():
            versions[:] = [one for one in versions if one.retraction != retraction]
        return [attribute for attribute in had if not self.versions[attribute]]


class ObjectInstance(Generic[Values]):
    """An object instance that this federate has registered or discovered."""

    def __init__(self, known: Known, link: Link, timeline: Timeline, forget: Callable[[], object]) -> None:
        self._known = known
        self._link = link
        self._timeline = timeline
        self._forget = forget

    def __repr__(self) -> str:
        return f"<{self._known.fom_class.name.partition('.')[2]} {self.name}>"

    @property
    def name(self) -> str:
        """The object's name, which is unique in the federation."""
        return self._known.name

    @property
    def handle(self) -> int:
        """The object's handle, for use with the standard's services."""
        if self._known.gone:
            raise exceptions.ObjectInstanceNotKnown(f"{self.name} no longer exists")
        return self._known.handle

    @property
    def values(self) -> Values:
        """The last value of each attribute that was reflected or updated."""
        encoded = {attribute: each[-1].data for attribute, each in self._known.versions.items() if each}
        return cast(Values, self._known.fom_class.decode(encoded))

    def owns(self, attribute: str) -> bool:
        """Tells whether this federate owns an attribute, and so may update it."""
        return self._known.fom_class.handles([attribute])[0] in self._known.owned and not self._known.gone

    def update(self, values: Values, *, time: float | None = None, tag: bytes = b"") -> None:
        """Sends new values of attributes that this federate owns."""
        encoded = self._known.fom_class.encode(values)
        retraction = self._link.call(self._link.rti.update_attribute_values, self.handle, encoded, tag, time)
        # Without a retraction handle it went in receive order, and holds at once.
        self._known.record(encoded, self._timeline.time, None if retraction is None else time, retraction)

    def acquire(self, attributes: Iterable[str]) -> None:
        """Asks to own these attributes, and returns when their owners have released them."""
        link, fom_class = self._link, self._known.fom_class
        wanted = set(fom_class.handles(attributes)) - self._known.owned
        if wanted:
            link.call(link.rti.publish_object_class_attributes, fom_class.handle, wanted)
            self._change(link.rti.attribute_ownership_acquisition, wanted, owned=True)

    def hand_over(self, attributes: Iterable[str]) -> None:
        """Offers these attributes to other federates, and returns when they have been taken."""
        offered = set(self._known.fom_class.handles(attributes))
        self._change(self._link.rti.negotiated_attribute_ownership_divestiture, offered, owned=False)

    def confine_to(self, region: Region, attributes: Iterable[str]) -> None:
        """From now on, updates of these attributes reach only subscribers whose regions overlap this one."""
        pairs = [(self._known.fom_class.handles(attributes), [region.handle])]
        self._link.call(self._link.rti.associate_regions_for_updates, self.handle, pairs)

    def delete(self, *, time: float | None = None, tag: bytes = b"") -> None:
        """Removes the object from the federation."""
        self._link.call(self._link.rti.delete_object_instance, self.handle, tag, time)
        self._forget()

    def _change(self, service: Callable[..., Any], attributes: set[int], owned: bool) -> None:
        known = self._known
        for attribute in attributes:
            known.refusals.pop(attribute, None)
        self._link.call(service, self.handle, attributes)
        left = set(attributes)

        def done() -> bool:
            left.difference_update([one for one in left if (one in known.owned) == owned])
            why = "has been deleted" if known.gone else next(filter(None, map(known.refusals.get, left)), "")
            if left and why:
                raise exceptions.AttributeNotOwned(f"{known.name} {why}")
            return not left

        self._link.wait(done)
