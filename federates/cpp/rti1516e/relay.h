// The callbacks for which an overload must be chosen, or that HLA 4 makes in another way.
#pragma once

#include <atomic>
#include <mutex>

#include "rti1516e/forwarded-callbacks.h"

namespace devsfed::evolved {

using ConveyedRegion = std::vector<ConveyedRange>;
using ConveyedRegions = std::optional<std::vector<ConveyedRegion>>;

/** One map for all messages, whose nodes and blocks are used again. Only one callback runs at a time. */
template <class Map>
class ReusedMap {
 public:
  Map const& of(Values const& values) {
    while (!map.empty()) spare.push_back(map.extract(map.begin()));
    for (auto const& [handle, bytes] : values) {
      auto const key = fromCore<typename Map::key_type>(handle);
      // A copy, because federates cast data() to their own types, and the bytes in a frame are not aligned.
      entry(key).setData(bytes.data(), bytes.size());
    }
    return map;
  }

 private:
  VariableLengthData& entry(typename Map::key_type key) {
    if (spare.empty()) return map[key];
    spare.back().key() = key;
    auto const place = map.insert(map.end(), std::move(spare.back()));
    spare.pop_back();
    return place->second;
  }

  Map map;
  std::vector<typename Map::node_type> spare;
};

class Relay final : public ForwardedCallbacks {
 public:
  using ForwardedCallbacks::ForwardedCallbacks;

  /** The ranges of a region in `sentRegions` of the callback that is running, if `region` is one. */
  std::optional<ConveyedRegion> conveyed(RegionHandle region);

  /** The RTI has resigned the federate, which this edition tells it as a lost connection. */
  std::atomic<bool> expelled{false};

 private:
  using Order = std::optional<devsfed::OrderType>;

  void federateResigned(std::string const& reason) override;
  void initiateFederateSave(std::string const& label, std::optional<Time> time) override;
  void discoverObjectInstance(Handle object, Handle objectClass, std::string const& name,
                              Handle producer) override;
  void reflectAttributeValues(Handle object, Values const& values, Bytes tag, Handle transportation,
                              Handle producer, std::optional<Time> time, Order sent, Order received,
                              std::optional<Retraction> retraction, ConveyedRegions const& regions) override;
  void receiveInteraction(Handle interactionClass, Values const& values, Bytes tag, Handle transportation,
                          Handle producer, std::optional<Time> time, Order sent, Order received,
                          std::optional<Retraction> retraction, ConveyedRegions const& regions) override;
  void removeObjectInstance(Handle object, Bytes tag, Handle producer, std::optional<Time> time, Order sent,
                            Order received, std::optional<Retraction> retraction) override;
  void turnUpdatesOnForObjectInstance(Handle object, Handles const& attributes,
                                      std::optional<std::string> const& rate) override;
  void flushQueueGrant(Time time, Time) override { timeAdvanceGrant(time); }

  class Conveyance;

  ReusedMap<AttributeHandleValueMap> attributeValues;
  ReusedMap<ParameterHandleValueMap> parameterValues;
  VariableLengthData tagValue;

  std::mutex conveyedMutex;
  std::vector<ConveyedRegion> const* conveyedRegions = nullptr;
};

}  // namespace devsfed::evolved
