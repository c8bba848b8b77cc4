#include "rti1516e/numbers.h"

namespace rti1516e {
namespace {

constexpr size_t countBytes = 4;

std::wstring wrongSize(size_t width, size_t given) {
  return L"the encoded value takes " + std::to_wstring(width) + L" bytes, not " + std::to_wstring(given);
}

}  // namespace

size_t encodeNumber(uint64_t number, size_t width, void* buffer, size_t bufferSize) {
  if (bufferSize < width) throw CouldNotEncode(wrongSize(width, bufferSize));
  for (size_t index = width; index-- > 0; number >>= 8)
    static_cast<unsigned char*>(buffer)[index] = number & 0xff;
  return width;
}

uint64_t decodeNumber(size_t width, void const* buffer, size_t bufferSize) {
  if (bufferSize < width) throw CouldNotDecode(wrongSize(width, bufferSize));
  uint64_t number = 0;
  for (size_t index = 0; index < width; index++)
    number = number << 8 | static_cast<unsigned char const*>(buffer)[index];
  return number;
}

uint64_t decodeNumber(size_t width, VariableLengthData const& encoded) {
  auto const* bytes = static_cast<char const*>(encoded.data());
  if (encoded.size() == countBytes + width && decodeNumber(countBytes, bytes, countBytes) == width)
    return decodeNumber(width, bytes + countBytes, width);
  if (encoded.size() != width) throw CouldNotDecode(wrongSize(width, encoded.size()));
  return decodeNumber(width, bytes, width);
}

}  // namespace rti1516e
