#include <RTI/encoding/HLAfixedArray.h>
#include <RTI/encoding/HLAvariableArray.h>

#include <algorithm>

#include "elements.h"

namespace rti1516e {

using namespace devsfed::encoding;

class HLAfixedArrayImplementation : public Row {
 public:
  HLAfixedArrayImplementation(const DataElement& original, size_t length) : prototype(original) {
    while (slots.size() < length) slots.push_back(Slot(original));
  }

  const Slot prototype;
};

HLAfixedArray::HLAfixedArray(const DataElement& prototype, size_t length)
    : _impl(new HLAfixedArrayImplementation(prototype, length)) {}

DEVSFED_ROW_METHODS(HLAfixedArray)

void HLAfixedArray::encodeInto(Octets& buffer) const { _impl->encodeInto(buffer, getOctetBoundary()); }

size_t HLAfixedArray::decodeFrom(const Octets& buffer, size_t index) {
  return _impl->decodeFrom(Reader(buffer, index), getOctetBoundary());
}

size_t HLAfixedArray::getEncodedLength() const { return _impl->end(0); }
unsigned HLAfixedArray::getOctetBoundary() const { return _impl->prototype->getOctetBoundary(); }

bool HLAfixedArray::isSameTypeAs(const DataElement& other) const {
  const auto* array = dynamic_cast<const HLAfixedArray*>(&other);
  return array && array->size() == size() && hasPrototypeSameTypeAs(*array->_impl->prototype);
}

bool HLAfixedArray::hasPrototypeSameTypeAs(const DataElement& element) const {
  return _impl->prototype->isSameTypeAs(element);
}

class HLAvariableArrayImplementation : public Row {
 public:
  explicit HLAvariableArrayImplementation(const DataElement& original) : prototype(original) {}

  void add(Slot slot) {
    requireSameType(*prototype, *slot);
    slots.push_back(std::move(slot));
  }

  const Slot prototype;
};

HLAvariableArray::HLAvariableArray(const DataElement& prototype)
    : _impl(new HLAvariableArrayImplementation(prototype)) {}

DEVSFED_ROW_METHODS(HLAvariableArray)

void HLAvariableArray::encodeInto(Octets& buffer) const {
  pad(buffer, getOctetBoundary());
  writeCount(buffer, _impl->slots.size());
  _impl->encodeInto(buffer, 1);
}

size_t HLAvariableArray::decodeFrom(const Octets& buffer, size_t index) {
  Reader reader(buffer, index);
  reader.skipPadding(getOctetBoundary());
  const size_t count = reader.count(1);
  auto& slots = _impl->slots;
  while (slots.size() > count) slots.pop_back();
  // An element is made only when its turn comes, so that the memory follows the bytes and not the count.
  for (size_t at = 0; at < count; at++) {
    if (at == slots.size()) slots.push_back(Slot(*_impl->prototype));
    const size_t start = reader.index();
    reader.element(*slots[at]);
    if (reader.index() == start) fail(L"element %zu of a variable array takes up no bytes", at);
  }
  return reader.index();
}

size_t HLAvariableArray::getEncodedLength() const { return _impl->end(countSize); }

unsigned HLAvariableArray::getOctetBoundary() const {
  return std::max(countSize, _impl->prototype->getOctetBoundary());
}

bool HLAvariableArray::isSameTypeAs(const DataElement& other) const {
  const auto* array = dynamic_cast<const HLAvariableArray*>(&other);
  return array && hasPrototypeSameTypeAs(*array->_impl->prototype);
}

bool HLAvariableArray::hasPrototypeSameTypeAs(const DataElement& element) const {
  return _impl->prototype->isSameTypeAs(element);
}

void HLAvariableArray::addElement(const DataElement& element) { _impl->add(Slot(element)); }
void HLAvariableArray::addElementPointer(DataElement* element) { _impl->add(Slot(element)); }

}  // namespace rti1516e
