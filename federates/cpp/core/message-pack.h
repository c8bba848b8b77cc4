// The part of MessagePack that the native protocol uses.
#pragma once

#include <cstddef>

#include "types.h"

namespace devsfed {

class Writer {
 public:
  void nil() { bytes.push_back('\xc0'); }
  void array(std::size_t size);
  void map(std::size_t size);
  void text(std::string_view value);

  std::string bytes;
};

void write(Writer& out, bool value);
void write(Writer& out, std::uint32_t value);
void write(Writer& out, std::uint64_t value);
void write(Writer& out, double value);
void write(Writer& out, Time value);
void write(Writer& out, const std::string& text);
void write(Writer& out, Bytes bytes);
void write(Writer& out, const OwnedBytes& owned);
void write(Writer& out, const Values& values);

template <class T>
void write(Writer& out, const std::vector<T>& list) {
  out.array(list.size());
  for (const T& item : list) write(out, item);
}

template <class T>
void write(Writer& out, const std::optional<T>& value) {
  if (value) return write(out, *value);
  out.nil();
}

/** Throws RTIinternalError where the bytes are not what is asked for. */
class Reader {
 public:
  explicit Reader(Bytes bytes) : rest(bytes) {}

  /** Passes over a nil. Arguments that are left off the end count as nil. */
  bool absent();
  std::size_t array();
  std::size_t map();
  /** Of a text or of binary. */
  Bytes content();
  /** An integer of 64 bits is an integer time, and any other number is real. */
  Time number();
  bool boolean();
  /** Passes over one value, and returns its bytes. */
  Bytes skip();

  template <class T>
  T get() {
    T value{};
    read(*this, value);
    return value;
  }

  Bytes rest;

 private:
  unsigned code();
  Bytes take(std::size_t size);
  std::uint64_t bigEndian(std::size_t size);
};

void read(Reader& in, bool& value);
void read(Reader& in, std::uint32_t& value);
void read(Reader& in, std::uint64_t& value);
void read(Reader& in, double& value);
void read(Reader& in, Time& value);
void read(Reader& in, std::string& text);
void read(Reader& in, Bytes& bytes);
void read(Reader& in, OwnedBytes& owned);
void read(Reader& in, Values& values);

template <class T>
void read(Reader& in, std::vector<T>& list) {
  for (std::size_t left = in.array(); left > 0; left--) read(in, list.emplace_back());
}

template <class T>
void read(Reader& in, std::optional<T>& value) {
  if (in.absent()) return value.reset();
  read(in, value.emplace());
}

/** Reads an enumerator, and returns its place among `names`. */
std::size_t readEnumerator(Reader& in, const char* const* names, std::size_t count);

void appendBigEndian(std::string& bytes, std::uint64_t value, std::size_t size);
std::uint64_t bigEndianOf(Bytes bytes);

}  // namespace devsfed
