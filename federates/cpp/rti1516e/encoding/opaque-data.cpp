#include <RTI/encoding/HLAopaqueData.h>

#include <cstring>

#include "octets.h"

namespace rti1516e {

using namespace devsfed::encoding;

HLAopaqueData::HLAopaqueData() : _callersBuffer(nullptr), _callersBufferSize(0), _callersDataSize(0) {}
HLAopaqueData::HLAopaqueData(const Octet* data, size_t size) : HLAopaqueData() { set(data, size); }
HLAopaqueData::HLAopaqueData(Octet** buffer, size_t bufferSize, size_t dataSize) : HLAopaqueData() {
  setDataPointer(buffer, bufferSize, dataSize);
}
HLAopaqueData::HLAopaqueData(const HLAopaqueData& other) : HLAopaqueData(other.get(), other.dataLength()) {}
HLAopaqueData::~HLAopaqueData() = default;

DEVSFED_COMMON_METHODS(HLAopaqueData)

void HLAopaqueData::encodeInto(Octets& buffer) const {
  writeCount(buffer, dataLength());
  buffer.insert(buffer.end(), get(), get() + dataLength());
}

size_t HLAopaqueData::decodeFrom(const Octets& buffer, size_t index) {
  Reader reader(buffer, index);
  const size_t size = reader.count(1);
  set(reader.take(size), size);
  return reader.index();
}

size_t HLAopaqueData::getEncodedLength() const { return countSize + dataLength(); }
unsigned HLAopaqueData::getOctetBoundary() const { return countSize; }

bool HLAopaqueData::isSameTypeAs(const DataElement& other) const {
  return dynamic_cast<const HLAopaqueData*>(&other);
}

size_t HLAopaqueData::bufferLength() const { return _callersBuffer ? _callersBufferSize : _ownBytes.size(); }
size_t HLAopaqueData::dataLength() const { return _callersBuffer ? _callersDataSize : _ownBytes.size(); }
const Octet* HLAopaqueData::get() const { return _callersBuffer ? _callersBuffer : _ownBytes.data(); }
HLAopaqueData::operator const Octet*() const { return get(); }

void HLAopaqueData::setDataPointer(Octet** buffer, size_t bufferSize, size_t dataSize) {
  if (!buffer || !*buffer || bufferSize == 0) fail(L"HLAopaqueData was given a null or empty buffer");
  if (dataSize > bufferSize) fail(L"%zu bytes do not fit into a buffer of %zu", dataSize, bufferSize);
  _callersBuffer = *buffer;
  _callersBufferSize = bufferSize;
  _callersDataSize = dataSize;
}

void HLAopaqueData::set(const Octet* data, size_t size) {
  if (size == 0) data = "";
  if (!data) fail(L"HLAopaqueData was given a null pointer for %zu bytes", size);
  if (!_callersBuffer) {
    _ownBytes.assign(data, size);
    return;
  }
  if (size > _callersBufferSize) fail(L"%zu bytes do not fit into a buffer of %zu", size, _callersBufferSize);
  std::memmove(_callersBuffer, data, size);
  _callersDataSize = size;
}

}  // namespace rti1516e
