"""The object instances that a federate knows, and its answers to the RTI's questions about them."""

from __future__ import annotations

import contextlib
import functools
from typing import Any, Callable, Iterable, Mapping, NamedTuple, Optional

from .. import exceptions
from .catalogue import PRIVILEGE_TO_DELETE, Catalogue, FomClass
from .instance import Known, ObjectInstance, Version
from .link import Delivery, Link
from .reflections import WATCH_TAG, Reflections
from .region import Region
from .timeline import Timeline

Handler = Optional[Callable[..., object]]
Names = Optional[Iterable[str]]


class Watch(NamedTuple):
    discover: Handler = None
    reflect: Handler = None
    remove: Handler = None
    offered: Handler = None
    release: Handler = None


class _Entry(NamedTuple):
    known: Known
    instance: ObjectInstance[Any]
    #: Set if this federate has registered the object.
    own: Optional[Watch]


class Objects:
    def __init__(self, link: Link, catalogue: Catalogue, timeline: Timeline) -> None:
        self._link = link
        self._rti = link.rti
        self._catalogue = catalogue
        self._timeline = timeline
        self._entries: dict[int, _Entry] = {}
        #: By name. A restore brings the same instance back, as the user may still hold it.
        self._saved: dict[str, _Entry] = {}
        self._watches: dict[FomClass, Watch] = {}
        self._reserving: set[str] = set()
        update = functools.partial(self._answer, self._rti.update_attribute_values)
        self.reflections = Reflections(timeline, self._reflect, update)

    def register(
        self, class_name: str, name: str | None, names: Names, region: Region | None, release: Handler
    ) -> ObjectInstance[Any]:
        call, rti = self._link.call, self._rti
        fom_class = self._catalogue.find("object", class_name)
        attributes = fom_class.handles(names)
        call(rti.publish_object_class_attributes, fom_class.handle, attributes)
        if name is not None:
            # The reservation also fails if this federate holds the name already, as after a deletion.
            call(rti.reserve_object_instance_name, name)
            self._reserving.add(name)
            self._link.wait(lambda: name not in self._reserving)
        try:
            if region:
                pairs = _within(region, fom_class, attributes, names)
                handle = call(rti.register_object_instance_with_regions, fom_class.handle, pairs, name)
            else:
                handle = call(rti.register_object_instance, fom_class.handle, name)
        except (exceptions.ObjectInstanceNameInUse, exceptions.ObjectInstanceNameNotReserved):
            raise exceptions.ObjectInstanceNameInUse(f"{name} is taken") from None
        known = Known(fom_class, handle, name or "", {*attributes, *fom_class.handles([PRIVILEGE_TO_DELETE])})
        entry = self._add(known, Watch(release=release))
        known.name = name or call(rti.get_object_instance_name, handle)
        # The RTI gives it all that the federate publishes of the class, also for other objects.
        others = set(fom_class.handles()) - known.owned
        known.owned.update([one for one in others if call(rti.is_attribute_owned_by_federate, handle, one)])
        return entry.instance

    def watch(self, class_name: str, names: Names, region: Region | None, watch: Watch) -> None:
        call, rti = self._link.call, self._rti
        self._catalogue.refresh()
        fom_class = self._catalogue.find("object", class_name)
        attributes = fom_class.handles(names)
        self._watches[fom_class] = watch
        for entry in list(self._entries.values()):
            if entry.known.fom_class is fom_class and not entry.own:
                self._tell(entry, "discover")
        if region:
            pairs = _within(region, fom_class, attributes, names)
            call(rti.subscribe_object_class_attributes_with_regions, fom_class.handle, pairs)
            call(rti.request_attribute_value_update_with_regions, fom_class.handle, pairs, WATCH_TAG)
        else:
            call(rti.subscribe_object_class_attributes, fom_class.handle, attributes)
            call(rti.request_class_attribute_value_update, fom_class.handle, attributes, WATCH_TAG)

    def capture(self) -> list[object]:
        self._saved.update({entry.known.name: entry for entry in self._entries.values()})
        return [
            [known.fom_class.name, known.handle, known.name, bool(own), sorted(known.owned),
             [[key, [[one.data.hex(), *one[1:]] for one in each]] for key, each in known.versions.items()]]
            for known, _, own in self._entries.values()
        ]

    def restore(self, saved: list[Any]) -> Callable[[], None]:
        """Gives what tells the watchers, which must wait until the whole federate is restored."""
        before = {entry.known: entry for entry in self._entries.values()}
        by_name = {**{known.name: entry for known, entry in before.items()}, **self._saved}
        for known in before:
            self._forget(known)
        for class_name, handle, name, own, owned, versions in saved:
            fom_class = self._catalogue.find("object", class_name)
            entry = by_name.get(name)
            if not entry or entry.known.fom_class is not fom_class:
                entry = self._add(Known(fom_class, handle, name), Watch() if own else None)
            self._entries[handle] = entry
            entry.known.handle, entry.known.gone, entry.known.owned = handle, False, set(owned)
            entry.known.versions = {
                key: [Version(bytes.fromhex(data), *rest) for data, *rest in each] for key, each in versions
            }
        news = [(entry, "remove") for known, entry in before.items() if known.gone]
        news += [(entry, "discover") for entry in self._entries.values() if entry.known not in before]

        def tell_watchers() -> None:
            for entry, event in news:
                if not entry.own:
                    self._tell(entry, event)

        return tell_watchers

    def on_object_instance_name_reservation_succeeded(self, name: str) -> None:
        self._reserving.discard(name)

    on_object_instance_name_reservation_failed = on_object_instance_name_reservation_succeeded

    def on_discover_object_instance(self, handle: int, class_handle: int, name: str, *_: object) -> None:
        fom_class = next((one for one in self._watches if one.handle == class_handle), None)
        if not fom_class:
            # It is subscribed to through the standard's services, and may be watched later.
            class_name = self._link.call(self._rti.get_object_class_name, class_handle)
            fom_class = self._catalogue.find("object", class_name)
        self._tell(self._add(Known(fom_class, handle, name), None), "discover")

    def on_reflect_attribute_values(
        self, handle: int, encoded: Mapping[int, bytes], tag: bytes, _transportation: int, sender: int,
        time: float | None, _sent: object, _received: object, retraction: int | None, *_: object,
    ) -> None:
        if entry := self._entries.get(handle):
            self.reflections.take(entry.known, encoded, Delivery(time, tag, sender), retraction)

    def on_remove_object_instance(self, handle: int, *_: object) -> None:
        if entry := self._entries.get(handle):
            self._forget(entry.known)
            self._tell(entry, "remove")

    def on_request_retraction(self, retraction: int) -> None:
        for entry in list(self._entries.values()):
            if unknown := entry.known.retract(retraction):
                self._answer(self._rti.request_attribute_value_update, entry.known.handle, unknown, WATCH_TAG)

    def on_provide_attribute_value_update(self, handle: int, attributes: list[int], tag: bytes) -> None:
        if entry := self._entries.get(handle):
            self.reflections.provide(entry.known, attributes, tag)

    def on_attribute_ownership_acquisition_notification(self, handle: int, got: list[int], _: bytes) -> None:
        if entry := self._entries.get(handle):
            entry.known.owned.update(got)

    def on_attribute_ownership_unavailable(self, handle: int, attributes: list[int], *_: object) -> None:
        if entry := self._entries.get(handle):
            entry.known.refusals.update(dict.fromkeys(attributes, "was not released by its owner"))

    on_confirm_attribute_ownership_acquisition_cancellation = on_attribute_ownership_unavailable

    def on_request_attribute_ownership_assumption(self, handle: int, attributes: list[int], _: bytes) -> None:
        if entry := self._entries.get(handle):
            self._tell(entry, "offered", entry.known.fom_class.names(attributes))

    def on_request_divestiture_confirmation(self, handle: int, attributes: list[int], *_: object) -> None:
        if entry := self._entries.get(handle):
            given = self._answer(self._rti.attribute_ownership_divestiture_if_wanted, handle, attributes)
            entry.known.owned.difference_update(given or [])

    def on_request_attribute_ownership_release(self, handle: int, attributes: list[int], _: bytes) -> None:
        entry = self._entries.get(handle)
        if entry and self._tell(entry, "release", entry.known.fom_class.names(attributes)) is False:
            self._answer(self._rti.attribute_ownership_release_denied, handle, attributes)
        else:
            self.on_request_divestiture_confirmation(handle, attributes)

    def _add(self, known: Known, own: Watch | None) -> _Entry:
        forget = functools.partial(self._forget, known)
        entry = _Entry(known, ObjectInstance(known, self._link, self._timeline, forget), own)
        self._entries[known.handle] = entry
        return entry

    def _forget(self, known: Known) -> None:
        known.gone = True
        self._entries.pop(known.handle, None)

    def _reflect(
        self, known: Known, encoded: Mapping[int, bytes], delivery: Delivery, retraction: int | None
    ) -> None:
        changed = known.fom_class.decode(encoded, delivery.sender, known.name)
        if changed and not known.gone:
            sound = {one: encoded[one] for one in known.fom_class.handles(changed) if one in encoded}
            known.record(sound, self._timeline.time, delivery.time, retraction)
            self._tell(self._entries[known.handle], "reflect", changed, delivery)

    def _tell(self, entry: _Entry, event: str, *args: object) -> object:
        watch = self._watches.get(entry.known.fom_class)
        handler = getattr(entry.own, event, None) or getattr(watch, event, None)
        return handler(entry.instance, *args) if handler else None

    def _answer(self, service: Callable[..., Any], *args: object) -> Any:
        """The question may have crossed the federate's own deletion or hand-over, or a restore."""
        with contextlib.suppress(
            exceptions.ObjectInstanceNotKnown, exceptions.AttributeNotOwned, exceptions.RestoreInProgress
        ):
            return self._link.call(service, *args)


def _within(region: Region, fom_class: FomClass, attributes: list[int], names: Names) -> list[object]:
    """The privilege to delete has no dimensions, so it is left out unless it is asked for."""
    privilege = fom_class.handles([PRIVILEGE_TO_DELETE] if names is None else [])
    return [([one for one in attributes if one not in privilege], [region.handle])]
