// The numbers within handles and times, and their encoded form.
#pragma once

#include <RTI/Handle.h>
#include <RTI/time/NumericTime.h>

namespace rti1516e {

struct HandleAccess {
  template <class Number>
  static Number numberOf(NumberedHandle<Number> const& handle) {
    return handle._number;
  }

  template <class Kind>
  static Kind make(uint64_t number) {
    Kind handle;
    handle._number = static_cast<decltype(handle._number)>(number);
    return handle;
  }
};

struct TimeAccess {
  template <class Number, class Interface>
  static Number numberIn(Interface const& value) {
    return NumericValue<Number, Interface>::numberIn(value);
  }
};

/** Returns `width`, or throws CouldNotEncode. */
size_t encodeNumber(uint64_t number, size_t width, void* buffer, size_t bufferSize);

/** Reads the first `width` bytes, or throws CouldNotDecode. */
uint64_t decodeNumber(size_t width, void const* buffer, size_t bufferSize);

/** Takes exactly `width` bytes. Their count may come first, as it does in a value of the MOM. */
uint64_t decodeNumber(size_t width, VariableLengthData const& encoded);

}  // namespace rti1516e
