#include "elements.h"

namespace devsfed::encoding {

RTI_BEGIN_AUTO_PTR
Slot::Slot(const DataElement& original) : owned(original.clone().release()), element(owned.get()) {
  if (!element) fail(L"an element's clone() returned a null pointer");
}
RTI_END_AUTO_PTR

Slot::Slot(DataElement* callers) : element(callers) {
  if (!element) fail(L"a null pointer was given for an element");
}

void Slot::set(const DataElement& value) {
  requireSameType(*element, value);
  // A federate may change what get() gave it, and then set that.
  if (&value == element) return;
  if (owned)
    *this = Slot(value);
  else
    copyValue(value, *element);
}

void Slot::setPointer(DataElement* callers) {
  if (callers == element) return;
  Slot replacement(callers);
  requireSameType(*element, *replacement);
  *this = std::move(replacement);
}

void requireSameType(const DataElement& expected, const DataElement& given) {
  if (!expected.isSameTypeAs(given))
    fail(L"the element is not of the type that the array or record has in that place");
}

void copyValue(const DataElement& from, DataElement& to) { to.decodeFrom(octetsOf(from), 0); }

Slot& Row::at(size_t index) {
  if (index >= slots.size()) fail(L"there is no index %zu among %zu elements", index, slots.size());
  return slots[index];
}

void Row::encodeInto(Octets& buffer, unsigned boundary) const {
  pad(buffer, boundary);
  for (const Slot& slot : slots) {
    pad(buffer, slot->getOctetBoundary());
    slot->encodeInto(buffer);
  }
}

size_t Row::decodeFrom(Reader reader, unsigned boundary) const {
  reader.skipPadding(boundary);
  for (const Slot& slot : slots) reader.element(*slot);
  return reader.index();
}

size_t Row::end(size_t offset) const {
  for (const Slot& slot : slots)
    offset = roundUp(offset, slot->getOctetBoundary()) + slot->getEncodedLength();
  return offset;
}

}  // namespace devsfed::encoding
