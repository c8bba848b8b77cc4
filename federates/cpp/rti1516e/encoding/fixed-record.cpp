#include <RTI/encoding/HLAfixedRecord.h>

#include <algorithm>

#include "elements.h"

namespace rti1516e {

using namespace devsfed::encoding;

class HLAfixedRecordImplementation : public Row {};

HLAfixedRecord::HLAfixedRecord() : _impl(new HLAfixedRecordImplementation) {}

DEVSFED_ROW_METHODS(HLAfixedRecord)

void HLAfixedRecord::encodeInto(Octets& buffer) const { _impl->encodeInto(buffer, getOctetBoundary()); }

size_t HLAfixedRecord::decodeFrom(const Octets& buffer, size_t index) {
  return _impl->decodeFrom(Reader(buffer, index), getOctetBoundary());
}

size_t HLAfixedRecord::getEncodedLength() const { return _impl->end(0); }

unsigned HLAfixedRecord::getOctetBoundary() const {
  unsigned widest = 1;
  for (const Slot& field : _impl->slots) widest = std::max(widest, field->getOctetBoundary());
  return widest;
}

bool HLAfixedRecord::isSameTypeAs(const DataElement& other) const {
  const auto* record = dynamic_cast<const HLAfixedRecord*>(&other);
  if (!record || record->size() != size()) return false;
  for (size_t index = 0; index < size(); index++)
    if (!hasElementSameTypeAs(index, record->get(index))) return false;
  return true;
}

bool HLAfixedRecord::hasElementSameTypeAs(size_t index, const DataElement& element) const {
  return index < size() && get(index).isSameTypeAs(element);
}

void HLAfixedRecord::appendElement(const DataElement& element) { _impl->slots.push_back(Slot(element)); }
void HLAfixedRecord::appendElementPointer(DataElement* element) { _impl->slots.push_back(Slot(element)); }

}  // namespace rti1516e
