#include <typeinfo>

#include "octets.h"

namespace rti1516e {

DataElement::~DataElement() = default;

bool DataElement::isSameTypeAs(const DataElement& other) const { return typeid(*this) == typeid(other); }

Integer64 DataElement::hash() const {
  const auto octets = devsfed::encoding::octetsOf(*this);
  // An encoding that fits is its own hash, so that no two discriminants share one. Others get FNV-1a.
  const bool fits = octets.size() <= sizeof(Integer64);
  uint64_t hash = fits ? 0 : 0xcbf29ce484222325;
  for (const uint8_t octet : octets) hash = fits ? hash << 8 | octet : (hash ^ octet) * 0x100000001b3;
  return static_cast<Integer64>(hash);
}

}  // namespace rti1516e
