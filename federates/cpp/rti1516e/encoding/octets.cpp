#include "octets.h"

#include <algorithm>
#include <cwchar>
#include <iterator>

namespace devsfed::encoding {

void fail(const wchar_t* text, size_t first, size_t second) {
  wchar_t message[200];
  std::swprintf(message, std::size(message), text, first, second);
  throw rti1516e::EncoderException(message);
}

size_t roundUp(size_t offset, unsigned boundary) {
  return boundary > 1 ? (offset + boundary - 1) / boundary * boundary : offset;
}

void pad(Octets& buffer, unsigned boundary) { buffer.resize(roundUp(buffer.size(), boundary)); }

void writeNumber(Octets& buffer, uint64_t bits, unsigned size, Endian endian) {
  const size_t start = roundUp(buffer.size(), size);
  buffer.resize(start + size);
  for (unsigned place = 0; place < size; place++, bits >>= 8)
    buffer[start + (endian == Endian::little ? place : size - 1 - place)] = static_cast<Octet>(bits);
}

void writeCount(Octets& buffer, size_t count) {
  if (count > INT32_MAX) fail(L"%zu elements are more than an encoding can count", count);
  writeNumber(buffer, count, countSize, Endian::big);
}

Reader::Reader(const Octets& buffer, size_t index) : buffer(buffer), at(index) {
  if (index > buffer.size()) fail(L"cannot decode from index %zu of %zu bytes", index, buffer.size());
}

void Reader::skipPadding(unsigned boundary) { at = std::min(roundUp(at, boundary), buffer.size()); }

const Octet* Reader::take(size_t size) {
  if (size > buffer.size() - at)
    fail(L"the data ends after %zu bytes, but its type needs at least %zu", buffer.size(), at + size);
  at += size;
  return buffer.data() + (at - size);
}

uint64_t Reader::number(unsigned size, Endian endian) {
  skipPadding(size);
  const Octet* octets = take(size);
  uint64_t bits = 0;
  for (unsigned place = 0; place < size; place++)
    bits = bits << 8 | static_cast<uint8_t>(octets[endian == Endian::big ? place : size - 1 - place]);
  return bits;
}

size_t Reader::count(unsigned leastElementSize) {
  const size_t claimed = number(countSize, Endian::big);
  const size_t left = buffer.size() - at;
  if (claimed > left / leastElementSize)
    fail(L"the data claims %zu elements, but %zu bytes are left", claimed, left);
  return claimed;
}

void Reader::element(DataElement& into) {
  skipPadding(into.getOctetBoundary());
  at = into.decodeFrom(buffer, at);
  if (at > buffer.size()) fail(L"an element claims to end at index %zu of %zu bytes", at, buffer.size());
}

Octets octetsOf(const DataElement& element) {
  Octets buffer;
  // Most values then need one allocation, and no walk to find their length.
  buffer.reserve(64);
  element.encodeInto(buffer);
  return buffer;
}

void encodeWhole(const DataElement& element, rti1516e::VariableLengthData& data) {
  const Octets buffer = octetsOf(element);
  data.setData(buffer.data(), buffer.size());
}

void decodeWhole(DataElement& element, const rti1516e::VariableLengthData& data) {
  const auto* start = static_cast<const Octet*>(data.data());
  element.decodeFrom(Octets(start, start + data.size()), 0);
}

}  // namespace devsfed::encoding
