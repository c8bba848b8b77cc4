#include "hla13/regions.h"

#include "hla13/sets.h"

namespace devsfed::hla13 {
namespace {

constexpr RTI::ULong kMostExtents = 1 << 20;

/** No range can begin beyond MAX_EXTENT, so an upper bound beyond it means the same as MAX_EXTENT. */
RangeBounds boundsOf(Region::Range range) { return {narrow(range.lower), narrow(range.upper)}; }

}  // namespace

const std::vector<RoutingSpace>& Regions::spaces(Ambassador& rti) {
  if (!knownSpaces) knownSpaces = rti.queryRoutingSpaces();
  return *knownSpaces;
}

const RoutingSpace& Regions::space(Ambassador& rti, RTI::SpaceHandle handle) {
  for (const RoutingSpace& each : spaces(rti))
    if (each.handle == handle) return each;
  refuse("SpaceNotDefined", "no routing space has handle " + std::to_string(handle));
}

Handle Regions::spaceOf(Ambassador& rti, Handles RoutingSpace::*members, Handle member) {
  for (const RoutingSpace& each : spaces(rti))
    for (const Handle bound : each.*members)
      if (bound == member) return each.handle;
  return 0;
}

Region& Regions::create(Ambassador& rti, RTI::SpaceHandle handle, RTI::ULong extents) {
  Handles dimensions;
  for (const SpaceDimension& each : space(rti, handle).dimensions) dimensions.push_back(each.handle);
  if (extents == 0 || extents > kMostExtents)
    refuse("InvalidExtents", "a region has from 1 to " + std::to_string(kMostExtents) + " extents");
  Handles handles(extents);
  for (Handle& extent : handles) {
    extent = rti.createRegion(dimensions);
    for (const Handle dimension : dimensions) rti.setRangeBounds(extent, dimension, boundsOf({}));
  }
  rti.commitRegionModifications(handles);
  Region& region = unused();
  region.shape(narrow(handle), dimensions, extents);
  region.handles = handles;
  region.alive = true;
  return *(byToken[region.token()] = &region);
}

void Regions::notify(Ambassador& rti, Region& region) {
  for (const auto [lower, upper] : region.draft) {
    if (lower > upper || lower > MAX_EXTENT) {
      refuse("InvalidExtents",
             "the lower bound " + std::to_string(lower) + " is above " +
                 (lower > upper ? "its upper bound " + std::to_string(upper) : "MAX_EXTENT"));
    }
  }
  const std::size_t width = region.dimensions.size();
  for (std::size_t index = 0; index < region.draft.size(); ++index) {
    const Region::Range now = region.draft[index], before = region.notified[index];
    if (now.lower == before.lower && now.upper == before.upper) continue;
    rti.setRangeBounds(region.handles[index / width], region.dimensions[index % width], boundsOf(now));
  }
  rti.commitRegionModifications(region.handles);
  region.notified = region.draft;
}

void Regions::remove(Ambassador& rti, Region& region) {
  // The extents are always used together, so only the first can be refused as in use.
  for (const Handle extent : region.handles) rti.deleteRegion(extent);
  region.alive = false;
  byToken.erase(region.token());
  spare.push_back(&region);
}

Region& Regions::find(const RTI::Region* face) {
  const auto found = byFace.find(face);
  if (found != byFace.end() && found->second->alive) return *found->second;
  refuse("RegionNotKnown", "this federate has not created the region, or has deleted it");
}

Region& Regions::find(RTI::RegionToken token) {
  const auto found = byToken.find(token);
  if (found != byToken.end() && found->second->alive) return *found->second;
  refuse("RegionNotKnown", "no region of this federate has token " + std::to_string(token));
}

Region& Regions::findFor(Ambassador& rti, const RTI::Region* face, Handles RoutingSpace::*members,
                         const Handles& used) {
  Region& region = find(face);
  // The RTI compares dimensions, which two spaces may have in common.
  for (const Handle member : used) {
    const Handle bound = spaceOf(rti, members, member);
    if (bound == 0 || bound == region.space) continue;
    refuse("InvalidRegionContext", "the region is in space " + space(rti, region.space).name +
                                       ", and not in " + space(rti, bound).name);
  }
  return region;
}

void Regions::associate(const RTI::Region* face, Handle object) {
  Region& region = find(face);
  region.objects.insert(object);
  byObject[object].insert(&region);
}

void Regions::forgetObject(Handle object) {
  const auto found = byObject.find(object);
  if (found == byObject.end()) return;
  for (Region* region : found->second) region->objects.erase(object);
  byObject.erase(found);
}

void Regions::clear() {
  for (const auto& [token, region] : byToken) {
    region->alive = false;
    spare.push_back(region);
  }
  byToken.clear();
  byObject.clear();
  knownSpaces.reset();
}

void Regions::save(Writer& out) const {
  for (const auto& [token, region] : byToken) {
    if (!region->alive) continue;
    write(out, region->handles);
    write(out, region->space);
    write(out, region->dimensions);
    for (const Region::Range range : region->notified) write(out, boundsOf(range));
    write(out, Handles(region->objects.begin(), region->objects.end()));
  }
  write(out, Handles());
}

/** A region that is in the save keeps its address. So does one that is not, as the restore may yet fail. */
void Regions::restore(Reader& in) {
  for (const auto& [token, region] : byToken) region->alive = false;
  for (auto handles = in.get<Handles>(); !handles.empty(); handles = in.get<Handles>()) {
    Region*& region = byToken[handles.front()];
    if (!region) region = &unused();
    const auto space = in.get<Handle>();
    region->shape(space, in.get<Handles>(), handles.size());
    region->handles = handles;
    for (Region::Range& range : region->notified) {
      const auto bounds = in.get<RangeBounds>();
      range = {bounds.lower, bounds.upper};
    }
    region->draft = region->notified;
    region->alive = true;
    for (const Handle object : in.get<Handles>()) associate(region->face(), object);
  }
}

Region& Regions::unused() {
  if (spare.empty()) {
    auto made = std::make_unique<Region>();
    spare.push_back(made.get());
    byFace[spare.back()->face()] = std::move(made);
  }
  Region& region = *spare.back();
  spare.pop_back();
  return region;
}

}  // namespace devsfed::hla13
