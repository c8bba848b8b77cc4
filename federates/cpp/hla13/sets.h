// The sets of HLA 1.3, and their translation for the core.
#pragma once

#include <RTI.hh>
#include <algorithm>
#include <vector>

#include "core/records.h"

namespace devsfed::hla13 {

inline RTI::Boolean truth(bool value) { return value ? RTI::RTI_TRUE : RTI::RTI_FALSE; }

/** A number that no handle can be stays one that the RTI does not know. */
inline Handle narrow(RTI::ULong handle) {
  return static_cast<Handle>(std::min<RTI::ULong>(handle, UINT32_MAX));
}

/** Serves for attributes and federates, whose interfaces differ only in an exception. */
template <class Interface, class NotAMember>
class HandleSet final : public Interface {
 public:
  HandleSet() = default;
  explicit HandleSet(const Handles& given) : handles(given.begin(), given.end()) {}

  RTI::ULong size() const override { return handles.size(); }
  RTI::Handle getHandle(RTI::ULong index) const override;
  void add(RTI::Handle handle) override;
  void remove(RTI::Handle handle) override;
  void empty() override { handles.clear(); }
  RTI::Boolean isEmpty() const { return truth(handles.empty()); }
  RTI::Boolean isMember(RTI::Handle handle) const override;

 private:
  std::vector<RTI::Handle> handles;
};

using AttributeSet = HandleSet<RTI::AttributeHandleSet, RTI::AttributeNotDefined>;
using FederateSet = HandleSet<RTI::FederateHandleSet, RTI::ArrayIndexOutOfBounds>;

template <class Set>
Handles handlesOf(const Set& set) {
  Handles handles(set.size());
  for (RTI::ULong index = 0; index < handles.size(); ++index) handles[index] = narrow(set.getHandle(index));
  return handles;
}

/** Borrows the values from the set. */
template <class Set>
Values valuesOf(const Set& set) {
  Values values(set.size());
  for (RTI::ULong index = 0; index < values.size(); ++index) {
    RTI::ULong length = 0;
    const char* value = set.getValuePointer(index, length);
    values[index] = {narrow(set.getHandle(index)), Bytes(value, length)};
  }
  return values;
}

/** The handles of the two orders. */
constexpr RTI::OrderType kReceive = 1, kTimestamp = 2;

OrderType orderOf(RTI::OrderingHandle ordering);

/** How a message came. */
struct Delivery {
  RTI::TransportType transportation;
  RTI::OrderType order;
  /** Null for a message that was sent without a region. */
  RTI::Region* region;
};

template <class Interface>
class PairSet : public Interface {
 public:
  explicit PairSet(RTI::ULong expected = 0);
  /** Makes it the set that a callback is given. */
  void receive(const Values& values, const Delivery& how);

  RTI::ULong size() const override { return count; }
  RTI::Handle getHandle(RTI::ULong index) const override { return at(index).handle; }
  RTI::ULong getValueLength(RTI::ULong index) const override { return at(index).value.size(); }
  void getValue(RTI::ULong index, char* buffer, RTI::ULong& length) const override;
  char* getValuePointer(RTI::ULong index, RTI::ULong& length) const override;
  void add(RTI::Handle handle, const char* value, RTI::ULong length) override;
  void remove(RTI::Handle handle) override;
  void moveFrom(const Interface& other, RTI::ULong& index) override;
  void empty() override { count = 0; }
  RTI::ULong start() const override { return 0; }
  RTI::ULong valid(RTI::ULong index) const override { return index < count; }
  RTI::ULong next(RTI::ULong index) const override { return index + 1; }

 protected:
  struct Pair {
    RTI::Handle handle;
    /** A copy, and so aligned for any number and followed by a zero. Federates count on both. */
    std::string value;
  };
  const Pair& at(RTI::ULong index) const;
  const Delivery& received() const;

 private:
  RTI::ULong indexOf(RTI::Handle handle) const;
  void put(RTI::ULong index, RTI::Handle handle, Bytes value);

  /** Those from `count` on are kept for their memory. */
  std::vector<Pair> pairs;
  RTI::ULong count = 0;
  std::optional<Delivery> delivery;
};

class AttributeValues final : public PairSet<RTI::AttributeHandleValuePairSet> {
 public:
  using PairSet::PairSet;
  RTI::TransportType getTransportType(RTI::ULong index) const override { return of(index).transportation; }
  RTI::OrderType getOrderType(RTI::ULong index) const override { return of(index).order; }
  RTI::Region* getRegion(RTI::ULong index) const override { return of(index).region; }

 private:
  const Delivery& of(RTI::ULong index) const {
    at(index);
    return received();
  }
};

class ParameterValues final : public PairSet<RTI::ParameterHandleValuePairSet> {
 public:
  using PairSet::PairSet;
  RTI::TransportType getTransportType() const override { return received().transportation; }
  RTI::OrderType getOrderType() const override { return received().order; }
  RTI::Region* getRegion() const override { return received().region; }
};

}  // namespace devsfed::hla13
