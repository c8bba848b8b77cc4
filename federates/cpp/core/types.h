// The values that calls and callbacks carry. Text is UTF-8.
#pragma once

#include <cstdint>
#include <optional>
#include <string>
#include <string_view>
#include <utility>
#include <vector>

namespace devsfed {

/** From 1. Where a federate is expected, 0 stands for the RTI. */
using Handle = std::uint32_t;
using Handles = std::vector<Handle>;
using Retraction = std::uint64_t;

/** Borrowed: an argument's bytes last as long as the call or callback that it belongs to. */
using Bytes = std::string_view;
struct OwnedBytes {
  std::string bytes;
};
/** Encoded values by attribute or parameter handle. */
using Values = std::vector<std::pair<Handle, Bytes>>;

/** A time or an interval, of either implementation. */
class Time {
 public:
  Time() = default;
  explicit Time(double value) : real(value) {}
  explicit Time(std::int64_t value) : integer(true), whole(value) {}

  bool isInteger() const { return integer; }
  double asReal() const { return integer ? static_cast<double>(whole) : real; }
  /** Only for a time of an HLAinteger64Time federation. */
  std::int64_t asInteger() const { return whole; }

  // Both sides must be of one implementation.
  bool operator<(Time other) const { return integer ? whole < other.whole : real < other.real; }
  bool operator==(Time other) const { return integer ? whole == other.whole : real == other.real; }

 private:
  bool integer = false;
  union {
    double real = 0;
    std::int64_t whole;
  };
};

/** A refused call. */
struct Refusal {
  /** The exception's name in IEEE 1516.1-2025, as hla/exceptions.ts has it. */
  std::string name;
  std::string message;
};

[[noreturn]] inline void refuse(const char* name, std::string message) {
  throw Refusal{name, std::move(message)};
}

}  // namespace devsfed
