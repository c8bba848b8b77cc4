"""Gives and takes current values, so that none is seen before its time stamp or after a newer one.

An answer to a request for current values has no time stamp, and goes to all subscribers whatever their times.
So its tag says from when the value holds, and who asked. The TypeScript client uses the same tags.
"""

from __future__ import annotations

import heapq
import itertools
import re
from typing import Callable, Iterable, Mapping, Optional

from .instance import Known
from .link import Delivery
from .timeline import Timeline

WATCH_TAG = b"devsfed.value.1 watch"
_REQUEST_TAG = b"devsfed.value.1 request"
_FORM = re.compile(rb"devsfed\.value\.1 (watch|request)(?: (\d{1,24}(\.\d{1,24})?(e[+-]\d{1,3})?))?")

#: An object's attribute, and the time stamp of a value.
_Due = tuple[Known, int, float]


class Reflections:
    def __init__(
        self,
        timeline: Timeline,
        deliver: Callable[[Known, Mapping[int, bytes], Delivery, Optional[int]], None],
        update: Callable[[int, Mapping[int, bytes], bytes], None],
    ) -> None:
        self._timeline = timeline
        self._deliver = deliver
        self._update = update
        #: Answers that have come early, with their senders.
        self._held: dict[_Due, tuple[bytes, int]] = {}
        #: A heap of the keys of `_held`, by time stamp and then by arrival. Some may have been removed there.
        self._order: list[tuple[float, int, _Due]] = []
        self._arrivals = itertools.count()
        #: What was sent for a later time before a watcher came, and so will not reach it.
        self._owed: dict[_Due, None] = {}

    def take(self, known: Known, encoded: Mapping[int, bytes], delivery: Delivery, undo: int | None) -> None:
        answer = _FORM.fullmatch(delivery.tag) if delivery.time is None else None
        if not answer:
            if self._held and delivery.time is not None:
                for attribute in encoded:
                    self._held.pop((known, attribute, delivery.time), None)
                self._release(delivery.time)
            return self._deliver(known, encoded, delivery, undo)
        for_watch, text = answer[1] == b"watch", answer[2]
        stamp = None if not text else int(text) if self._timeline.integer and text.isdigit() else float(text)

        def is_news(attribute: int) -> bool:
            last = known.last(attribute)
            if not last or not last.stamped or stamp is None:
                return not last or not for_watch
            return stamp > last.since if for_watch else stamp >= last.since

        news = {attribute: data for attribute, data in encoded.items() if is_news(attribute)}
        if stamp is not None and self._timeline.constrained and stamp > self._timeline.time:
            for attribute, data in news.items():
                self._held.setdefault((known, attribute, stamp), (data, delivery.sender))
                heapq.heappush(self._order, (stamp, next(self._arrivals), (known, attribute, stamp)))
        elif news:
            self._deliver(known, news, Delivery(stamp, b"", delivery.sender), None)

    def provide(self, known: Known, attributes: list[int], tag: bytes) -> None:
        now = self._timeline.time
        self._send(known, attributes, now, WATCH_TAG if tag == WATCH_TAG else _REQUEST_TAG)
        for attribute in attributes if tag == WATCH_TAG else []:
            for version in known.versions.get(attribute, []):
                if version.since > now:
                    self._owed[known, attribute, version.since] = None

    def on_time_advance_grant(self, time: float, *_: object) -> None:
        self._release(time)
        for due in sorted((due for due in self._owed if due[2] <= time), key=lambda due: due[2]):
            del self._owed[due]
            self._send(due[0], [due[1]], due[2], WATCH_TAG)

    on_flush_queue_grant = on_time_advance_grant

    def on_federation_restored(self) -> None:
        self._held.clear()
        self._order.clear()
        self._owed.clear()

    def _release(self, time: float) -> None:
        # A handler that waits may release some itself.
        while self._order and self._order[0][0] <= time:
            known, attribute, stamp = due = heapq.heappop(self._order)[2]
            held = self._held.pop(due, None)
            if held and not known.gone:
                data, sender = held
                self._deliver(known, {attribute: data}, Delivery(stamp, b"", sender), None)

    def _send(self, known: Known, attributes: Iterable[int], time: float, tag: bytes) -> None:
        by_tag: dict[bytes, dict[int, bytes]] = {}
        for attribute in attributes:
            version = known.at(attribute, time)
            if version and not known.gone and attribute in known.owned:
                stamp = f" {version.since}" if version.stamped else ""
                by_tag.setdefault(tag + stamp.encode(), {})[attribute] = version.data
        for full_tag, values in by_tag.items():
            self._update(known.handle, values, b"" if full_tag == _REQUEST_TAG else full_tag)
