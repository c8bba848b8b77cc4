// The federation's routing spaces, and a federate's regions in them.
#pragma once

#include <map>

#include "core/ambassador.h"
#include "hla13/region.h"

namespace devsfed::hla13 {

class Regions {
 public:
  const std::vector<RoutingSpace>& spaces(Ambassador& rti);
  const RoutingSpace& space(Ambassador& rti, RTI::SpaceHandle handle);
  /** The space that an attribute or interaction class is bound to, or 0. `members` says which of the two. */
  Handle spaceOf(Ambassador& rti, Handles RoutingSpace::*members, Handle member);

  Region& create(Ambassador& rti, RTI::SpaceHandle space, RTI::ULong extents);
  void notify(Ambassador& rti, Region& region);
  void remove(Ambassador& rti, Region& region);
  Region& find(const RTI::Region* face);
  Region& find(RTI::RegionToken token);
  /** Like `find`, for a region that is to be used with these attributes or interaction classes. */
  Region& findFor(Ambassador& rti, const RTI::Region* face, Handles RoutingSpace::*members,
                  const Handles& used);

  void associate(const RTI::Region* face, Handle object);
  void forgetObject(Handle object);
  void clear();
  void save(Writer& out) const;
  void restore(Reader& in);

 private:
  Region& unused();

  std::optional<std::vector<RoutingSpace>> knownSpaces;
  /** None is ever freed, as the federate may still hold it. Those in `spare` are used again. */
  std::map<const RTI::Region*, std::unique_ptr<Region>> byFace;
  std::vector<Region*> spare;
  std::map<RTI::RegionToken, Region*> byToken;
  /** Each region that an object has been associated with, so that its deletion need not visit all. */
  std::map<Handle, std::set<Region*>> byObject;
};

}  // namespace devsfed::hla13
