"""What a federate sends and receives as interactions."""

from __future__ import annotations

from typing import Any, Callable, Mapping

from .. import exceptions
from .catalogue import Catalogue, FomClass
from .link import Delivery, Link
from .region import Region

Receive = Callable[[dict[str, Any], Delivery], object]


class Interactions:
    def __init__(self, link: Link, catalogue: Catalogue) -> None:
        self._link = link
        self._catalogue = catalogue
        self._published: set[FomClass] = set()
        self._handlers: dict[FomClass, list[Receive]] = {}

    def send(self, name: str, values: object, time: float | None, tag: bytes, region: Region | None) -> None:
        call, rti = self._link.call, self._link.rti
        fom_class = self._catalogue.find("interaction", name)
        encoded = fom_class.encode(values)
        if fom_class not in self._published:
            call(rti.publish_interaction_class, fom_class.handle)
            self._published.add(fom_class)
        try:
            if region:
                call(rti.send_interaction_with_regions, fom_class.handle, encoded, [region.handle], tag, time)
            else:
                call(rti.send_interaction, fom_class.handle, encoded, tag, time)
        except exceptions.InteractionClassNotPublished:
            # A restore, or a call through the standard's services, has undone the publication.
            self._published.remove(fom_class)
            self.send(name, values, time, tag, region)

    def subscribe(self, name: str, handler: Receive, region: Region | None) -> None:
        call, rti = self._link.call, self._link.rti
        if not callable(handler):
            raise TypeError(f"the handler of {name} must be a function of the values and the delivery")
        fom_class = self._catalogue.find("interaction", name)
        if region:
            call(rti.subscribe_interaction_class_with_regions, fom_class.handle, [region.handle])
        else:
            call(rti.subscribe_interaction_class, fom_class.handle)
        self._handlers[fom_class] = [*self._handlers.get(fom_class, []), handler]

    def on_receive_interaction(
        self, handle: int, encoded: Mapping[int, bytes], tag: bytes, _transportation: int, sender: int,
        time: float | None, *_: object,
    ) -> None:
        if fom_class := next((one for one in self._handlers if one.handle == handle), None):
            values = fom_class.decode(encoded, sender)
            for handler in self._handlers[fom_class]:
                handler(values, Delivery(time, tag, sender))
