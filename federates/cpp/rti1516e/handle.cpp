#include <ostream>

#include "rti1516e/numbers.h"

namespace rti1516e {

template <class Number>
VariableLengthData NumberedHandle<Number>::encode() const {
  VariableLengthData encoded;
  encode(encoded);
  return encoded;
}

template <class Number>
void NumberedHandle<Number>::encode(VariableLengthData& buffer) const {
  char bytes[sizeof _number];
  buffer.setData(bytes, encode(bytes, sizeof bytes));
}

template <class Number>
size_t NumberedHandle<Number>::encode(void* buffer, size_t bufferSize) const {
  return encodeNumber(_number, sizeof _number, buffer, bufferSize);
}

template <class Number>
std::wstring NumberedHandle<Number>::describe(wchar_t const* kind) const {
  return kind + (isValid() ? L"(" + std::to_wstring(_number) + L")" : L"(invalid)");
}

template class NumberedHandle<uint32_t>;
template class NumberedHandle<uint64_t>;

#define DEVSFED_PRINT(Kind) \
  std::wostream& operator<<(std::wostream& stream, Kind const& handle) { return stream << handle.toString(); }

DEVSFED_PRINT(FederateHandle)
DEVSFED_PRINT(ObjectClassHandle)
DEVSFED_PRINT(InteractionClassHandle)
DEVSFED_PRINT(ObjectInstanceHandle)
DEVSFED_PRINT(AttributeHandle)
DEVSFED_PRINT(ParameterHandle)
DEVSFED_PRINT(DimensionHandle)
DEVSFED_PRINT(RegionHandle)
DEVSFED_PRINT(MessageRetractionHandle)

#undef DEVSFED_PRINT

}  // namespace rti1516e
