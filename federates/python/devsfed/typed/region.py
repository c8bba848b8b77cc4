"""Regions, by the names of their dimensions."""

from __future__ import annotations

from typing import Mapping

from .. import exceptions
from .link import Link

#: For each dimension's name, the range from the first number up to but not including the second.
Ranges = Mapping[str, "tuple[int, int]"]


class Region:
    """A part of the FOM's dimensions. Messages reach those whose regions overlap the sender's."""

    def __init__(self, link: Link, ranges: Ranges) -> None:
        self._link = link
        self._dimensions = {name: link.call(link.rti.get_dimension_handle, name) for name in ranges}
        self._handle = link.call(link.rti.create_region, self._dimensions.values())
        self._undone = False
        self.move(ranges)

    @property
    def handle(self) -> int:
        """The region's handle, for use with the standard's services."""
        # The RTI gives the handle of an undone region to the next one.
        if self._undone:
            raise exceptions.InvalidRegion("a restore has undone this region")
        return self._handle

    def move(self, ranges: Ranges) -> None:
        """Gives the region new ranges. Dimensions that are left out keep their range."""
        link = self._link
        changes = {
            self._dimensions.get(name) or link.call(link.rti.get_dimension_handle, name): bounds
            for name, bounds in ranges.items()
        }
        # The RTI keeps the ranges that it has accepted, and the next move would commit them.
        before = {one: link.call(link.rti.get_range_bounds, self.handle, one) for one in list(changes)[:-1]}
        try:
            for dimension, bounds in changes.items():
                link.call(link.rti.set_range_bounds, self.handle, dimension, bounds)
        except exceptions.RtiException:
            for dimension, old in before.items():
                link.call(link.rti.set_range_bounds, self.handle, dimension, old)
            raise
        link.call(link.rti.commit_region_modifications, [self.handle])

    def _check_after_restore(self) -> None:
        try:
            self._link.call(self._link.rti.get_dimension_handle_set, self._handle)
            self._undone = False
        except (exceptions.InvalidRegion, exceptions.RegionNotCreatedByThisFederate):
            self._undone = True
