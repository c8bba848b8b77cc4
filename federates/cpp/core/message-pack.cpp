#include "message-pack.h"

#include <cstring>

namespace devsfed {
namespace {

[[noreturn]] void refuseUnreadable() {
  refuse("RTIinternalError", "the RTI has sent something that this library cannot read");
}

void writeCoded(Writer& out, unsigned code, std::uint64_t value, std::size_t size) {
  out.bytes.push_back(static_cast<char>(code));
  appendBigEndian(out.bytes, value, size);
}

/** A size goes into the first byte if it is below `shortSizes`, and otherwise into four more. */
void writeSize(Writer& out, std::size_t size, unsigned shortCode, std::size_t shortSizes, unsigned longCode) {
  if (size < shortSizes) return out.bytes.push_back(static_cast<char>(shortCode + size));
  writeCoded(out, longCode, size, 4);
}

}  // namespace

void appendBigEndian(std::string& bytes, std::uint64_t value, std::size_t size) {
  while (size-- > 0) bytes.push_back(static_cast<char>(value >> (8 * size)));
}

std::uint64_t bigEndianOf(Bytes bytes) {
  std::uint64_t value = 0;
  for (const unsigned char byte : bytes) value = value << 8 | byte;
  return value;
}

void Writer::array(std::size_t size) { writeSize(*this, size, 0x90, 16, 0xdd); }
void Writer::map(std::size_t size) { writeSize(*this, size, 0x80, 16, 0xdf); }

void Writer::text(std::string_view value) {
  writeSize(*this, value.size(), 0xa0, 32, 0xdb);
  bytes.append(value);
}

void write(Writer& out, bool value) { out.bytes.push_back(value ? '\xc3' : '\xc2'); }
void write(Writer& out, std::uint32_t value) { writeSize(out, value, 0, 0x80, 0xce); }
void write(Writer& out, const std::string& text) { out.text(text); }

// The RTI takes an integer of 64 bits for an integer time, so a large number goes as a real.
void write(Writer& out, std::uint64_t value) { write(out, static_cast<double>(value)); }

void write(Writer& out, double value) {
  std::uint64_t bits;
  std::memcpy(&bits, &value, sizeof bits);
  writeCoded(out, 0xcb, bits, 8);
}

void write(Writer& out, Time value) {
  if (!value.isInteger()) return write(out, value.asReal());
  writeCoded(out, 0xd3, static_cast<std::uint64_t>(value.asInteger()), 8);
}

void write(Writer& out, Bytes bytes) {
  const bool small = bytes.size() <= 0xff;
  writeCoded(out, small ? 0xc4 : 0xc6, bytes.size(), small ? 1 : 4);
  out.bytes.append(bytes);
}

void write(Writer& out, const OwnedBytes& owned) { write(out, Bytes(owned.bytes)); }

void write(Writer& out, const Values& values) {
  out.map(values.size());
  for (const auto& [handle, bytes] : values) {
    write(out, handle);
    write(out, bytes);
  }
}

Bytes Reader::take(std::size_t size) {
  if (size > rest.size()) refuseUnreadable();
  const Bytes taken(rest.data(), size);
  rest.remove_prefix(size);
  return taken;
}

unsigned Reader::code() { return static_cast<unsigned char>(take(1)[0]); }
std::uint64_t Reader::bigEndian(std::size_t size) { return bigEndianOf(take(size)); }

bool Reader::absent() {
  if (rest.empty()) return true;
  if (rest[0] != '\xc0') return false;
  rest.remove_prefix(1);
  return true;
}

std::size_t Reader::array() {
  const unsigned first = code();
  if (first >> 4 == 0x9) return first & 0xf;
  if (first != 0xdc && first != 0xdd) refuseUnreadable();
  return bigEndian(first == 0xdc ? 2 : 4);
}

std::size_t Reader::map() {
  const unsigned first = code();
  if (first >> 4 == 0x8) return first & 0xf;
  if (first != 0xde && first != 0xdf) refuseUnreadable();
  return bigEndian(first == 0xde ? 2 : 4);
}

Bytes Reader::content() {
  const unsigned first = code();
  if (first >= 0xc4 && first <= 0xc6) return take(bigEndian(1u << (first - 0xc4)));
  if (first >= 0xd9 && first <= 0xdb) return take(bigEndian(1u << (first - 0xd9)));
  if (first >> 5 != 0x5) refuseUnreadable();
  return take(first & 0x1f);
}

Time Reader::number() {
  const unsigned first = code();
  if (first < 0x80 || first >= 0xe0) return Time(static_cast<double>(static_cast<std::int8_t>(first)));
  if (first < 0xcb || first > 0xd3) refuseUnreadable();
  const std::size_t size = 1u << (first & 3);
  const std::uint64_t bits = bigEndian(size);
  if (first == 0xcb) {
    double real;
    std::memcpy(&real, &bits, sizeof real);
    return Time(real);
  }
  if (size == 8) return Time(static_cast<std::int64_t>(bits));
  const std::uint64_t range = std::uint64_t{1} << (8 * size);
  const bool negative = first >= 0xd0 && bits >= range / 2;
  return Time(static_cast<double>(bits) - (negative ? static_cast<double>(range) : 0));
}

bool Reader::boolean() {
  const unsigned first = code();
  if (first != 0xc2 && first != 0xc3) refuseUnreadable();
  return first == 0xc3;
}

Bytes Reader::skip() {
  const Bytes whole = rest;
  for (std::size_t left = 1; left > 0; left--) {
    const unsigned first = Reader(rest).code();
    if (first >> 4 == 0x9 || first == 0xdc || first == 0xdd) {
      left += array();
    } else if (first >> 4 == 0x8 || first == 0xde || first == 0xdf) {
      left += 2 * map();
    } else if (first < 0x80 || (first >= 0xc0 && first <= 0xc3)) {
      take(1);
    } else if (first >= 0xe0 || (first >= 0xca && first <= 0xd3)) {
      number();
    } else {
      content();
    }
  }
  return whole.substr(0, whole.size() - rest.size());
}

void read(Reader& in, bool& value) { value = in.boolean(); }
void read(Reader& in, std::uint32_t& value) { value = static_cast<std::uint32_t>(in.number().asReal()); }
void read(Reader& in, std::uint64_t& value) { value = static_cast<std::uint64_t>(in.number().asReal()); }
void read(Reader& in, double& value) { value = in.number().asReal(); }
void read(Reader& in, Time& value) { value = in.number(); }
void read(Reader& in, std::string& text) { text = in.content(); }
void read(Reader& in, Bytes& bytes) { bytes = in.content(); }
void read(Reader& in, OwnedBytes& owned) { owned.bytes = in.content(); }

void read(Reader& in, Values& values) {
  const std::size_t size = in.map();
  if (size > in.rest.size()) refuseUnreadable();
  values.resize(size);
  for (auto& [handle, bytes] : values) {
    read(in, handle);
    read(in, bytes);
  }
}

std::size_t readEnumerator(Reader& in, const char* const* names, std::size_t count) {
  const Bytes name = in.content();
  for (std::size_t place = 0; place < count; place++)
    if (name == names[place]) return place;
  refuseUnreadable();
}

}  // namespace devsfed
