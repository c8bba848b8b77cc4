// Reading and writing the bytes of an encoding. Boundaries count from the start of the buffer.
#pragma once

#include <RTI/encoding/DataElement.h>

#include <cstdint>

namespace devsfed::encoding {

using rti1516e::DataElement;
using rti1516e::Octet;
using Octets = std::vector<Octet>;

enum class Endian { big, little };

/** The size, and the boundary, of the count that comes before a string or a variable array. */
constexpr unsigned countSize = 4;

/** Throws an EncoderException. Each `%zu` in the text stands for one of the numbers. */
[[noreturn]] void fail(const wchar_t* text, size_t first = 0, size_t second = 0);

size_t roundUp(size_t offset, unsigned boundary);

void pad(Octets& buffer, unsigned boundary);
/** On the boundary of its size. */
void writeNumber(Octets& buffer, uint64_t bits, unsigned size, Endian endian);
void writeCount(Octets& buffer, size_t count);

/** Never passes the end of its buffer. */
class Reader {
 public:
  Reader(const Octets& buffer, size_t index);

  size_t index() const { return at; }
  /** Padding may be missing at the very end, where encoders differ. */
  void skipPadding(unsigned boundary);
  const Octet* take(size_t size);
  uint64_t number(unsigned size, Endian endian);
  /** Refuses a count that the remaining bytes cannot hold, before anything is allocated for it. */
  size_t count(unsigned leastElementSize);
  /** Skips the padding too, as an element that a user wrote may not. */
  void element(DataElement& into);

 private:
  const Octets& buffer;
  size_t at;
};

Octets octetsOf(const DataElement& element);
void encodeWhole(const DataElement& element, rti1516e::VariableLengthData& data);
void decodeWhole(DataElement& element, const rti1516e::VariableLengthData& data);

}  // namespace devsfed::encoding

/** Defines the methods that are the same for every helper. */
#define DEVSFED_COMMON_METHODS(Helper)                                                                 \
  RTI_BEGIN_AUTO_PTR                                                                                   \
  RTI_UNIQUE_PTR<DataElement> Helper::clone() const {                                                  \
    return RTI_UNIQUE_PTR<DataElement>(new Helper(*this));                                             \
  }                                                                                                    \
  RTI_END_AUTO_PTR                                                                                     \
  VariableLengthData Helper::encode() const {                                                          \
    VariableLengthData data;                                                                           \
    devsfed::encoding::encodeWhole(*this, data);                                                       \
    return data;                                                                                       \
  }                                                                                                    \
  void Helper::encode(VariableLengthData& data) const { devsfed::encoding::encodeWhole(*this, data); } \
  void Helper::decode(const VariableLengthData& data) { devsfed::encoding::decodeWhole(*this, data); }
