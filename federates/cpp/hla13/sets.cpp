#include "hla13/sets.h"

namespace devsfed::hla13 {
namespace {

void requireIndex(RTI::ULong index, RTI::ULong size) {
  if (index < size) return;
  const std::string message = "a set of " + std::to_string(size) + " has no index " + std::to_string(index);
  throw RTI::ArrayIndexOutOfBounds(message.c_str());
}

std::string notInSet(RTI::Handle handle) { return "the set has no handle " + std::to_string(handle); }

}  // namespace

OrderType orderOf(RTI::OrderingHandle ordering) {
  if (ordering == kReceive) return OrderType::receive;
  if (ordering == kTimestamp) return OrderType::timestamp;
  refuse("InvalidOrderingHandle", "no order has handle " + std::to_string(ordering));
}

template <class Interface, class NotAMember>
RTI::Handle HandleSet<Interface, NotAMember>::getHandle(RTI::ULong index) const {
  requireIndex(index, handles.size());
  return handles[index];
}

template <class Interface, class NotAMember>
void HandleSet<Interface, NotAMember>::add(RTI::Handle handle) {
  if (!isMember(handle)) handles.push_back(handle);
}

template <class Interface, class NotAMember>
void HandleSet<Interface, NotAMember>::remove(RTI::Handle handle) {
  const auto found = std::find(handles.begin(), handles.end(), handle);
  if (found == handles.end()) throw NotAMember(notInSet(handle).c_str());
  handles.erase(found);
}

template <class Interface, class NotAMember>
RTI::Boolean HandleSet<Interface, NotAMember>::isMember(RTI::Handle handle) const {
  return truth(std::find(handles.begin(), handles.end(), handle) != handles.end());
}

template <class Interface>
PairSet<Interface>::PairSet(RTI::ULong expected) {
  // The number is only a hint, and some federates give a huge one.
  pairs.reserve(std::min<RTI::ULong>(expected, 1024));
}

template <class Interface>
void PairSet<Interface>::receive(const Values& values, const Delivery& how) {
  count = 0;
  for (const auto& [handle, value] : values) put(count, handle, value);
  delivery = how;
}

template <class Interface>
void PairSet<Interface>::getValue(RTI::ULong index, char* buffer, RTI::ULong& length) const {
  const std::string& value = at(index).value;
  length = value.copy(buffer, value.size());
}

template <class Interface>
char* PairSet<Interface>::getValuePointer(RTI::ULong index, RTI::ULong& length) const {
  const std::string& value = at(index).value;
  length = value.size();
  return const_cast<char*>(value.data());
}

template <class Interface>
void PairSet<Interface>::add(RTI::Handle handle, const char* value, RTI::ULong length) {
  put(indexOf(handle), handle, value ? Bytes(value, length) : Bytes(""));
}

template <class Interface>
void PairSet<Interface>::remove(RTI::Handle handle) {
  const RTI::ULong index = indexOf(handle);
  if (index == count) throw RTI::ArrayIndexOutOfBounds(notInSet(handle).c_str());
  pairs.erase(pairs.begin() + index);
  --count;
}

template <class Interface>
void PairSet<Interface>::moveFrom(const Interface& other, RTI::ULong& index) {
  RTI::ULong length = 0;
  const char* value = other.getValuePointer(index, length);
  add(other.getHandle(index), value, length);
}

template <class Interface>
auto PairSet<Interface>::at(RTI::ULong index) const -> const Pair& {
  requireIndex(index, count);
  return pairs[index];
}

template <class Interface>
const Delivery& PairSet<Interface>::received() const {
  if (delivery) return *delivery;
  throw RTI::InvalidHandleValuePairSetContext("only a set that a callback was given knows how it was sent");
}

template <class Interface>
RTI::ULong PairSet<Interface>::indexOf(RTI::Handle handle) const {
  RTI::ULong index = 0;
  while (index < count && pairs[index].handle != handle) ++index;
  return index;
}

template <class Interface>
void PairSet<Interface>::put(RTI::ULong index, RTI::Handle handle, Bytes value) {
  if (index == pairs.size()) {
    pairs.push_back({handle, std::string(value)});
  } else {
    pairs[index].handle = handle;
    pairs[index].value = value;
  }
  count = std::max(count, index + 1);
}

template class HandleSet<RTI::AttributeHandleSet, RTI::AttributeNotDefined>;
template class HandleSet<RTI::FederateHandleSet, RTI::ArrayIndexOutOfBounds>;
template class PairSet<RTI::AttributeHandleValuePairSet>;
template class PairSet<RTI::ParameterHandleValuePairSet>;

}  // namespace devsfed::hla13

RTI::AttributeHandleValuePairSet* RTI::AttributeSetFactory::create(ULong count) {
  return new devsfed::hla13::AttributeValues(count);
}

RTI::ParameterHandleValuePairSet* RTI::ParameterSetFactory::create(ULong count) {
  return new devsfed::hla13::ParameterValues(count);
}

RTI::AttributeHandleSet* RTI::AttributeHandleSetFactory::create(ULong) {
  return new devsfed::hla13::AttributeSet;
}

RTI::FederateHandleSet* RTI::FederateHandleSetFactory::create(ULong) {
  return new devsfed::hla13::FederateSet;
}
