// One region of HLA 1.3: a union of extents, each of which is a region of the RTI.
#pragma once

#include <RTI.hh>
#include <set>

#include "core/records.h"

namespace devsfed::hla13 {

class Region {
 public:
  struct Range {
    RTI::ULong lower = MIN_EXTENT, upper = MAX_EXTENT;
  };

  Region();
  Region(const Region&) = delete;

  /** The RTI::Region through which the federate sees this region. */
  RTI::Region* face();
  /** Gives it extents that cover the whole space. */
  void shape(Handle newSpace, Handles newDimensions, std::size_t extents);
  /** Where a range is in `draft` and `notified`. */
  std::size_t indexOf(RTI::ExtentIndex extent, RTI::DimensionHandle dimension) const;
  RTI::RegionToken token() const { return handles.front(); }

  Handle space = 0;
  Handles dimensions;
  /** The RTI's region for each extent. */
  Handles handles;
  /** The ranges as the federate has set them, and as the RTI knows them, extent after extent. */
  std::vector<Range> draft, notified;
  /** Those that it has been associated with and not unassociated from. */
  std::set<Handle> objects;
  bool alive = false;

 private:
  class Face;
  struct Frame {
    /** Room for a Face, which has no data. */
    alignas(void*) unsigned char face[sizeof(void*)];
    Region* region;
  } frame;
};

}  // namespace devsfed::hla13
