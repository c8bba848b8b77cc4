#include <RTI/encoding/HLAvariantRecord.h>

#include <algorithm>

#include "elements.h"

namespace rti1516e {

using namespace devsfed::encoding;

class HLAvariantRecordImplementation {
 public:
  struct Variant {
    /** The encoding of its discriminant. */
    Octets key;
    Slot value;
  };

  explicit HLAvariantRecordImplementation(const DataElement& prototype) : discriminant(prototype) {}

  Slot* find(const Octets& key) {
    for (Variant& variant : variants)
      if (variant.key == key) return &variant.value;
    return nullptr;
  }

  Slot* current() { return find(octetsOf(*discriminant)); }

  Octets keyOf(const DataElement& selector) const {
    if (!discriminant->isSameTypeAs(selector)) fail(L"the discriminant is not of the variant record's type");
    return octetsOf(selector);
  }

  Slot& variantFor(const DataElement& selector) {
    Slot* variant = find(keyOf(selector));
    if (!variant) fail(L"the variant record has no variant for this discriminant");
    return *variant;
  }

  void select(const Octets& key) { discriminant->decodeFrom(key, 0); }

  void add(const DataElement& selector, Slot value) {
    const Octets key = keyOf(selector);
    if (find(key)) fail(L"the variant record has a variant for this discriminant already");
    variants.push_back({key, std::move(value)});
    select(key);
  }

  /** Every variant starts on the widest boundary of them all. */
  unsigned variantBoundary() const {
    unsigned widest = 1;
    for (const Variant& variant : variants) widest = std::max(widest, variant.value->getOctetBoundary());
    return widest;
  }

  const Slot discriminant;
  std::vector<Variant> variants;
};

HLAvariantRecord::HLAvariantRecord(const DataElement& prototype)
    : _impl(new HLAvariantRecordImplementation(prototype)) {}
HLAvariantRecord::HLAvariantRecord(const HLAvariantRecord& other)
    : DataElement(), _impl(new HLAvariantRecordImplementation(*other._impl)) {}
HLAvariantRecord::~HLAvariantRecord() { delete _impl; }

DEVSFED_COMMON_METHODS(HLAvariantRecord)

void HLAvariantRecord::encodeInto(Octets& buffer) const {
  pad(buffer, getOctetBoundary());
  _impl->discriminant->encodeInto(buffer);
  pad(buffer, _impl->variantBoundary());
  if (const Slot* variant = _impl->current()) (*variant)->encodeInto(buffer);
}

size_t HLAvariantRecord::decodeFrom(const Octets& buffer, size_t index) {
  Reader reader(buffer, index);
  reader.skipPadding(getOctetBoundary());
  reader.element(*_impl->discriminant);
  reader.skipPadding(_impl->variantBoundary());
  if (const Slot* variant = _impl->current()) reader.element(**variant);
  return reader.index();
}

size_t HLAvariantRecord::getEncodedLength() const {
  const Slot* variant = _impl->current();
  return roundUp(_impl->discriminant->getEncodedLength(), _impl->variantBoundary()) +
         (variant ? (*variant)->getEncodedLength() : 0);
}

unsigned HLAvariantRecord::getOctetBoundary() const {
  return std::max(_impl->discriminant->getOctetBoundary(), _impl->variantBoundary());
}

bool HLAvariantRecord::isSameTypeAs(const DataElement& other) const {
  const auto* record = dynamic_cast<const HLAvariantRecord*>(&other);
  if (!record || !hasMatchingDiscriminantTypeAs(record->getDiscriminant())) return false;
  for (const auto& [key, ours] : _impl->variants) {
    const Slot* theirs = record->_impl->find(key);
    if (!theirs || !ours->isSameTypeAs(**theirs)) return false;
  }
  return record->_impl->variants.size() == _impl->variants.size();
}

bool HLAvariantRecord::isSameTypeAs(const DataElement& discriminant, const DataElement& element) const {
  return _impl->variantFor(discriminant)->isSameTypeAs(element);
}

bool HLAvariantRecord::hasMatchingDiscriminantTypeAs(const DataElement& element) const {
  return _impl->discriminant->isSameTypeAs(element);
}

void HLAvariantRecord::addVariant(const DataElement& discriminant, const DataElement& value) {
  _impl->add(discriminant, Slot(value));
}

void HLAvariantRecord::addVariantPointer(const DataElement& discriminant, DataElement* value) {
  _impl->add(discriminant, Slot(value));
}

void HLAvariantRecord::setDiscriminant(const DataElement& discriminant) {
  _impl->select(_impl->keyOf(discriminant));
}

void HLAvariantRecord::setVariant(const DataElement& discriminant, const DataElement& value) {
  _impl->variantFor(discriminant).set(value);
  setDiscriminant(discriminant);
}

void HLAvariantRecord::setVariantPointer(const DataElement& discriminant, DataElement* value) {
  _impl->variantFor(discriminant).setPointer(value);
  setDiscriminant(discriminant);
}

const DataElement& HLAvariantRecord::getDiscriminant() const { return *_impl->discriminant; }
const DataElement& HLAvariantRecord::getVariant() const { return *_impl->variantFor(*_impl->discriminant); }

}  // namespace rti1516e
