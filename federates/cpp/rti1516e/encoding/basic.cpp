#include <RTI/encoding/BasicDataElements.h>

#include <cstring>

#include "octets.h"

// A format says how the values of a basic helper are laid out.
namespace devsfed::encoding::format {
namespace {

template <unsigned size>
struct FixedSize {
  static constexpr unsigned boundary = size;
  template <class Value>
  static size_t length(const Value&) {
    return size;
  }
};

/** An integer or a float, by way of the unsigned integer with the same bits. */
template <class Bits, Endian endian>
struct Number : FixedSize<sizeof(Bits)> {
  template <class Value>
  static void write(Octets& buffer, Value value) {
    static_assert(sizeof(Value) == sizeof(Bits));
    Bits bits;
    std::memcpy(&bits, &value, sizeof bits);
    writeNumber(buffer, bits, sizeof bits, endian);
  }
  template <class Value>
  static void read(Reader& reader, Value& value) {
    const auto bits = static_cast<Bits>(reader.number(sizeof(Bits), endian));
    std::memcpy(&value, &bits, sizeof bits);
  }
};

template <class Bits>
using Big = Number<Bits, Endian::big>;
template <class Bits>
using Little = Number<Bits, Endian::little>;

struct Boolean : FixedSize<4> {
  static void write(Octets& buffer, bool value) { writeNumber(buffer, value, 4, Endian::big); }
  static void read(Reader& reader, bool& value) { value = reader.number(4, Endian::big) != 0; }
};

template <Endian endian>
struct Pair : FixedSize<2> {
  static void write(Octets& buffer, rti1516e::OctetPair pair) {
    writeNumber(buffer, static_cast<uint8_t>(pair.first) << 8 | static_cast<uint8_t>(pair.second), 2, endian);
  }
  static void read(Reader& reader, rti1516e::OctetPair& pair) {
    const uint64_t bits = reader.number(2, endian);
    pair = {static_cast<Octet>(bits >> 8), static_cast<Octet>(bits)};
  }
};

struct AsciiString {
  static constexpr unsigned boundary = countSize;
  static size_t length(const std::string& text) { return countSize + text.size(); }
  static void write(Octets& buffer, const std::string& text) {
    writeCount(buffer, text.size());
    buffer.insert(buffer.end(), text.data(), text.data() + text.size());
  }
  static void read(Reader& reader, std::string& text) {
    const size_t count = reader.count(1);
    text.assign(reader.take(count), count);
  }
};

constexpr uint32_t firstPaired = 0x10000, lastCharacter = 0x10ffff;
constexpr uint32_t highSurrogate = 0xd800, lowSurrogate = 0xdc00, surrogateBits = 0x3ff;

struct UnicodeChar : FixedSize<2> {
  static void write(Octets& buffer, uint32_t code) {
    if (code >= firstPaired)
      fail(L"U+%zX does not fit into an HLAunicodeChar; use an HLAunicodeString", code);
    writeNumber(buffer, code, 2, Endian::big);
  }
  static void read(Reader& reader, wchar_t& code) {
    code = static_cast<wchar_t>(reader.number(2, Endian::big));
  }
};

/** UTF-16. A surrogate without its partner passes as it is. */
struct UnicodeString {
  static constexpr unsigned boundary = countSize;
  static size_t units(const std::wstring& text) {
    size_t count = text.size();
    for (const uint32_t code : text) {
      if (code > lastCharacter) fail(L"0x%zX in an HLAunicodeString is no Unicode character", code);
      if (code >= firstPaired) count++;
    }
    return count;
  }
  static size_t length(const std::wstring& text) { return countSize + 2 * units(text); }
  static void write(Octets& buffer, const std::wstring& text) {
    writeCount(buffer, units(text));
    for (const uint32_t code : text) {
      if (code >= firstPaired) UnicodeChar::write(buffer, highSurrogate | (code - firstPaired) >> 10);
      UnicodeChar::write(buffer, code >= firstPaired ? lowSurrogate | (code & surrogateBits) : code);
    }
  }
  static void read(Reader& reader, std::wstring& text) {
    size_t left = reader.count(2);
    text.clear();
    for (uint32_t previous = 0; left > 0; left--) {
      const auto unit = static_cast<uint32_t>(reader.number(2, Endian::big));
      if ((previous & ~surrogateBits) == highSurrogate && (unit & ~surrogateBits) == lowSurrogate)
        text.back() =
            static_cast<wchar_t>(firstPaired + ((previous & surrogateBits) << 10 | (unit & surrogateBits)));
      else
        text.push_back(static_cast<wchar_t>(unit));
      previous = unit;
    }
  }
};

}  // namespace
}  // namespace devsfed::encoding::format

namespace rti1516e {

using namespace devsfed::encoding;

// A class that a user derives from a helper, as for an enumeration, is of the helper's type.
#define DEVSFED_BASIC_HELPER(Helper, Value, Format)                                                         \
  Helper::Helper() : Helper(static_cast<Value*>(nullptr)) {}                                                \
  Helper::Helper(const Value& value) : _ownValue(value), _valueInUse(&_ownValue) {}                         \
  Helper::Helper(Value* value) : _ownValue(), _valueInUse(value ? value : &_ownValue) {}                    \
  Helper::Helper(const Helper& other) : Helper(*other._valueInUse) {}                                       \
  Helper::~Helper() = default;                                                                              \
  Helper& Helper::operator=(const Helper& other) { return *this = *other._valueInUse; }                     \
  Helper& Helper::operator=(Value value) {                                                                  \
    *_valueInUse = std::move(value);                                                                        \
    return *this;                                                                                           \
  }                                                                                                         \
  Helper::operator Value() const { return *_valueInUse; }                                                   \
  DEVSFED_COMMON_METHODS(Helper)                                                                            \
  void Helper::encodeInto(Octets& buffer) const { format::Format::write(buffer, *_valueInUse); }            \
  size_t Helper::decodeFrom(const Octets& buffer, size_t index) {                                           \
    Reader reader(buffer, index);                                                                           \
    format::Format::read(reader, *_valueInUse);                                                             \
    return reader.index();                                                                                  \
  }                                                                                                         \
  size_t Helper::getEncodedLength() const { return format::Format::length(*_valueInUse); }                  \
  unsigned Helper::getOctetBoundary() const { return format::Format::boundary; }                            \
  bool Helper::isSameTypeAs(const DataElement& other) const { return dynamic_cast<const Helper*>(&other); } \
  void Helper::setDataPointer(Value* value) {                                                               \
    if (!value) fail(L"setDataPointer was given a null pointer");                                           \
    _valueInUse = value;                                                                                    \
  }                                                                                                         \
  void Helper::set(Value value) { *_valueInUse = std::move(value); }                                        \
  Value Helper::get() const { return *_valueInUse; }

DEVSFED_BASIC_HELPER(HLAASCIIchar, char, Big<uint8_t>)
DEVSFED_BASIC_HELPER(HLAASCIIstring, std::string, AsciiString)
DEVSFED_BASIC_HELPER(HLAboolean, bool, Boolean)
DEVSFED_BASIC_HELPER(HLAbyte, Octet, Big<uint8_t>)
DEVSFED_BASIC_HELPER(HLAfloat32BE, float, Big<uint32_t>)
DEVSFED_BASIC_HELPER(HLAfloat32LE, float, Little<uint32_t>)
DEVSFED_BASIC_HELPER(HLAfloat64BE, double, Big<uint64_t>)
DEVSFED_BASIC_HELPER(HLAfloat64LE, double, Little<uint64_t>)
DEVSFED_BASIC_HELPER(HLAinteger16BE, Integer16, Big<uint16_t>)
DEVSFED_BASIC_HELPER(HLAinteger16LE, Integer16, Little<uint16_t>)
DEVSFED_BASIC_HELPER(HLAinteger32BE, Integer32, Big<uint32_t>)
DEVSFED_BASIC_HELPER(HLAinteger32LE, Integer32, Little<uint32_t>)
DEVSFED_BASIC_HELPER(HLAinteger64BE, Integer64, Big<uint64_t>)
DEVSFED_BASIC_HELPER(HLAinteger64LE, Integer64, Little<uint64_t>)
DEVSFED_BASIC_HELPER(HLAoctet, Octet, Big<uint8_t>)
DEVSFED_BASIC_HELPER(HLAoctetPairBE, OctetPair, Pair<Endian::big>)
DEVSFED_BASIC_HELPER(HLAoctetPairLE, OctetPair, Pair<Endian::little>)
DEVSFED_BASIC_HELPER(HLAunicodeChar, wchar_t, UnicodeChar)
DEVSFED_BASIC_HELPER(HLAunicodeString, std::wstring, UnicodeString)

}  // namespace rti1516e
