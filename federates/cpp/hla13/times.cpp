#include "hla13/times.h"

#include <algorithm>
#include <cfloat>
#include <cmath>
#include <cstring>

namespace devsfed::hla13 {
namespace {

constexpr int kDoubleLength = 8;
constexpr std::size_t kIntegerBits = 63;

Times::Owned zeroTime() { return Times::Owned(RTI::FedTimeFactory::makeZero()); }

Times::Owned copyOf(const RTI::FedTime& time) {
  Times::Owned copy = zeroTime();
  *copy = time;
  return copy;
}

std::optional<std::int64_t> exactInteger(double value) {
  if (!(std::fabs(value) < 0x1p63) || value != std::floor(value)) return std::nullopt;
  return static_cast<std::int64_t>(value);
}

std::optional<double> exactDouble(std::int64_t value) {
  const double real = static_cast<double>(value);
  if (exactInteger(real) != value) return std::nullopt;
  return real;
}

}  // namespace

const char* Times::implementation() {
  const std::lock_guard guard(mutex);
  return isDouble() ? "HLAfloat64Time" : "HLAinteger64Time";
}

void Times::join(std::string_view federationsImplementation) {
  const std::lock_guard guard(mutex);
  integer = federationsImplementation == "HLAinteger64Time";
}

Time Times::from(const RTI::FedTime& time, const char* exception) {
  const std::lock_guard guard(mutex);
  // The interface lacks a const here.
  if (const_cast<RTI::FedTime&>(time).isPositiveInfinity()) return integer ? Time(INT64_MAX) : Time(DBL_MAX);
  if (isDouble()) {
    const double value = decode(time);
    if (!(value >= 0))
      refuse(exception, "the time must be a number from 0, of the class that FedTimeFactory makes");
    if (!integer) return Time(value);
    if (const auto whole = exactInteger(value)) return Time(*whole);
    refuse(exception, "the federation has HLAinteger64Time, so the time must be a whole number");
  }
  const auto count = countEpsilons(time);
  if (!count)
    refuse(exception, "a time that is not encoded as a double must be a whole number of epsilons from 0");
  if (integer) return Time(*count);
  if (const auto real = exactDouble(*count)) return Time(*real);
  refuse(exception, "the federation has HLAfloat64Time, which cannot hold " + std::to_string(*count));
}

Times::Owned Times::to(Time time) {
  const std::lock_guard guard(mutex);
  if (time.isInteger() ? time.asInteger() == INT64_MAX : time.asReal() >= DBL_MAX) return infinity();
  if (isDouble()) {
    if (!time.isInteger() || exactDouble(time.asInteger())) return encode(time.asReal());
    refuse("RTIinternalError", "a double cannot hold the time " + std::to_string(time.asInteger()));
  }
  if (const auto count = time.isInteger() ? time.asInteger() : exactInteger(time.asReal()))
    return addEpsilons(*count);
  refuse("RTIinternalError", "the time " + std::to_string(time.asReal()) +
                                 " is no whole number, as this federate's time class needs;"
                                 " create the federation with HLAinteger64Time");
}

Times::Owned Times::infinity() {
  Owned time = zeroTime();
  time->setPositiveInfinity();
  return time;
}

bool Times::isDouble() {
  if (encoding != Encoding::unexamined) return encoding != Encoding::other;
  for (const Encoding guess : {Encoding::bigEndianDouble, Encoding::littleEndianDouble}) {
    encoding = guess;
    const double epsilon = decode(epsilons(0));
    // Small integers read as tiny doubles that add up just as well, but the largest does not read as a huge
    // one.
    if (decode(*zeroTime()) == 0 && epsilon > 0 && decode(epsilons(1)) == 2 * epsilon &&
        decode(*infinity()) > 1e9)
      return true;
  }
  encoding = Encoding::other;
  return false;
}

double Times::decode(const RTI::FedTime& time) const {
  if (time.encodedLength() != kDoubleLength) return NAN;
  char bytes[kDoubleLength];
  time.encode(bytes);
  if (encoding == Encoding::littleEndianDouble) std::reverse(bytes, bytes + kDoubleLength);
  std::uint64_t bits = 0;
  for (const unsigned char byte : bytes) bits = bits << 8 | byte;
  double value;
  std::memcpy(&value, &bits, sizeof value);
  return value;
}

Times::Owned Times::encode(double value) const {
  std::uint64_t bits;
  std::memcpy(&bits, &value, sizeof bits);
  alignas(double) char bytes[kDoubleLength];
  for (char& byte : bytes) {
    byte = static_cast<char>(bits);
    bits >>= 8;
  }
  if (encoding == Encoding::bigEndianDouble) std::reverse(bytes, bytes + kDoubleLength);
  return Owned(RTI::FedTimeFactory::decode(bytes));
}

const RTI::FedTime& Times::epsilons(std::size_t power) {
  while (powers.size() <= power) {
    Owned next = zeroTime();
    if (powers.empty()) {
      next->setEpsilon();
    } else {
      *next = *powers.back();
      *next += *powers.back();
    }
    powers.push_back(std::move(next));
  }
  return *powers[power];
}

/** Takes away 1, 2, 4 … epsilons while they fit, and then the same downwards. So no sum can overflow. */
std::optional<std::int64_t> Times::countEpsilons(const RTI::FedTime& time) {
  const Owned rest = copyOf(time);
  std::uint64_t count = 0;
  const auto takes = [&](std::size_t power) {
    if (*rest < epsilons(power)) return false;
    *rest -= epsilons(power);
    count += std::uint64_t{1} << power;
    return true;
  };
  std::size_t power = 0;
  while (power < kIntegerBits && (power == 0 || *rest >= epsilons(power - 1)) && takes(power)) ++power;
  while (power > 0) takes(--power);
  if (!rest->isZero() || count > INT64_MAX || !(*addEpsilons(count)).operator==(time)) return std::nullopt;
  return count;
}

Times::Owned Times::addEpsilons(std::int64_t count) {
  Owned time = zeroTime();
  for (std::size_t power = 0; count >> power != 0; ++power)
    if (count >> power & 1) *time += epsilons(power);
  return time;
}

}  // namespace devsfed::hla13
