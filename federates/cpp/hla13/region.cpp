#include "hla13/region.h"

#include <algorithm>
#include <new>

namespace devsfed::hla13 {

class Region::Face final : public RTI::Region {
 public:
  // RTIs differ on who owns a region, so federates delete one never, once, or once for each getRegion.
  // To serve them all, a face that is deleted is there again at once.
  static void operator delete(void* place) { ::new (place) Face; }

  RTI::ULong getRangeLowerBound(RTI::ExtentIndex extent, RTI::DimensionHandle dimension) const override {
    return draft(extent, dimension).lower;
  }
  RTI::ULong getRangeUpperBound(RTI::ExtentIndex extent, RTI::DimensionHandle dimension) const override {
    return draft(extent, dimension).upper;
  }
  void setRangeLowerBound(RTI::ExtentIndex extent, RTI::DimensionHandle dimension,
                          RTI::ULong bound) override {
    draft(extent, dimension).lower = bound;
  }
  void setRangeUpperBound(RTI::ExtentIndex extent, RTI::DimensionHandle dimension,
                          RTI::ULong bound) override {
    draft(extent, dimension).upper = bound;
  }
  RTI::SpaceHandle getSpaceHandle() const override { return region().space; }
  RTI::ULong getNumberOfExtents() const override { return region().handles.size(); }
  RTI::ULong getRangeLowerBoundNotificationLimit(RTI::ExtentIndex extent,
                                                 RTI::DimensionHandle dimension) const override {
    return region().notified[region().indexOf(extent, dimension)].lower;
  }
  RTI::ULong getRangeUpperBoundNotificationLimit(RTI::ExtentIndex extent,
                                                 RTI::DimensionHandle dimension) const override {
    return region().notified[region().indexOf(extent, dimension)].upper;
  }

 private:
  hla13::Region& region() const { return *std::launder(reinterpret_cast<const Frame*>(this))->region; }
  Range& draft(RTI::ExtentIndex extent, RTI::DimensionHandle dimension) const {
    return region().draft[region().indexOf(extent, dimension)];
  }
};

Region::Region() : frame{{}, this} {
  static_assert(sizeof(Face) == sizeof frame.face);
  ::new (frame.face) Face;
}

RTI::Region* Region::face() { return std::launder(reinterpret_cast<Face*>(frame.face)); }

void Region::shape(Handle newSpace, Handles newDimensions, std::size_t extents) {
  space = newSpace;
  dimensions = std::move(newDimensions);
  handles.assign(extents, 0);
  draft.assign(extents * dimensions.size(), {});
  notified = draft;
  objects.clear();
}

std::size_t Region::indexOf(RTI::ExtentIndex extent, RTI::DimensionHandle dimension) const {
  if (extent >= handles.size())
    throw RTI::ArrayIndexOutOfBounds(("the region has no extent " + std::to_string(extent)).c_str());
  const auto found = std::find(dimensions.begin(), dimensions.end(), dimension);
  if (found == dimensions.end())
    throw RTI::ArrayIndexOutOfBounds(("the region has no dimension " + std::to_string(dimension)).c_str());
  return extent * dimensions.size() + (found - dimensions.begin());
}

}  // namespace devsfed::hla13
