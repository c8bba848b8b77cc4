#include <RTI/time/HLAfloat64TimeFactory.h>
#include <RTI/time/HLAinteger64TimeFactory.h>

#include <algorithm>
#include <charconv>
#include <cstring>
#include <limits>
#include <ostream>
#include <type_traits>

#include "rti1516e/numbers.h"

namespace rti1516e {
namespace {

template <class Number>
constexpr Number largest = std::numeric_limits<Number>::max();
template <class Number>
constexpr Number epsilon = std::is_integral_v<Number> ? 1 : std::numeric_limits<Number>::denorm_min();
template <class Number>
constexpr wchar_t const* timeName = std::is_integral_v<Number> ? L"HLAinteger64Time" : L"HLAfloat64Time";

template <class To, class From>
To sameBits(From from) {
  To to;
  std::memcpy(&to, &from, sizeof to);
  return to;
}

Integer64 sum(Integer64 left, Integer64 right) {
  Integer64 result;
  if (!__builtin_add_overflow(left, right, &result)) return result;
  return right > 0 ? largest<Integer64> : std::numeric_limits<Integer64>::min();
}

// The standard wants T + I > T for every I above zero, however small.
double sum(double left, double right) {
  double result = left + right;
  if (result == left && right != 0) result = __builtin_nextafter(left, right * __builtin_inf());
  return std::min(result, largest<double>);
}

template <class Number>
void requireNoDeficit(Number minuend, Number subtrahend) {
  if (minuend < subtrahend) throw IllegalTimeArithmetic(L"the difference would be below zero");
}

Integer64 difference(Integer64 left, Integer64 right) {
  requireNoDeficit(left, right);
  Integer64 result;
  return __builtin_sub_overflow(left, right, &result) ? largest<Integer64> : result;
}

double difference(double left, double right) {
  requireNoDeficit(left, right);
  return sum(left, -right);
}

}  // namespace

template <class Number, class Interface>
Number NumericValue<Number, Interface>::numberIn(Interface const& value) {
  if (auto const* ours = dynamic_cast<NumericValue const*>(&value)) return ours->_value;
  // A federate may bring its own classes for a standard kind of time.
  std::wstring const name = value.implementationName();
  if (name == timeName<Number> && value.encodedLength() == sizeof(Number))
    return sameBits<Number>(decodeNumber(sizeof(Number), value.encode()));
  using Invalid = std::conditional_t<std::is_same_v<Interface, LogicalTime>, InvalidLogicalTime,
                                     InvalidLogicalTimeInterval>;
  throw Invalid(L"a value of " + name + L" was given where one of " + timeName<Number> + L" is needed");
}

template <class Number, class Interface>
Interface& NumericValue<Number, Interface>::operator=(Interface const& value) {
  _value = numberIn(value);
  return *this;
}

template <class Number, class Interface>
Interface& NumericValue<Number, Interface>::operator+=(LogicalTimeInterval const& addend) {
  _value = sum(_value, TimeAccess::numberIn<Number>(addend));
  return *this;
}

template <class Number, class Interface>
Interface& NumericValue<Number, Interface>::operator-=(LogicalTimeInterval const& subtrahend) {
  _value = difference(_value, TimeAccess::numberIn<Number>(subtrahend));
  return *this;
}

template <class Number, class Interface>
bool NumericValue<Number, Interface>::operator>(Interface const& value) const {
  return _value > numberIn(value);
}

template <class Number, class Interface>
bool NumericValue<Number, Interface>::operator<(Interface const& value) const {
  return _value < numberIn(value);
}

template <class Number, class Interface>
bool NumericValue<Number, Interface>::operator==(Interface const& value) const {
  return _value == numberIn(value);
}

template <class Number, class Interface>
bool NumericValue<Number, Interface>::operator>=(Interface const& value) const {
  return _value >= numberIn(value);
}

template <class Number, class Interface>
bool NumericValue<Number, Interface>::operator<=(Interface const& value) const {
  return _value <= numberIn(value);
}

template <class Number, class Interface>
VariableLengthData NumericValue<Number, Interface>::encode() const {
  char bytes[sizeof _value];
  return {bytes, encode(bytes, sizeof bytes)};
}

template <class Number, class Interface>
size_t NumericValue<Number, Interface>::encode(void* buffer, size_t bufferSize) const {
  return encodeNumber(sameBits<uint64_t>(_value), sizeof _value, buffer, bufferSize);
}

template <class Number, class Interface>
size_t NumericValue<Number, Interface>::encodedLength() const {
  return sizeof _value;
}

template <class Number, class Interface>
void NumericValue<Number, Interface>::decode(VariableLengthData const& encodedValue) {
  _value = sameBits<Number>(decodeNumber(sizeof _value, encodedValue));
}

template <class Number, class Interface>
void NumericValue<Number, Interface>::decode(void* buffer, size_t bufferSize) {
  _value = sameBits<Number>(decodeNumber(sizeof _value, buffer, bufferSize));
}

template <class Number, class Interface>
std::wstring NumericValue<Number, Interface>::toString() const {
  char text[32];
  return {text, std::to_chars(text, text + sizeof text, _value).ptr};
}

template <class Number, class Interface>
std::wstring NumericValue<Number, Interface>::implementationName() const {
  return timeName<Number>;
}

template <class Number>
void NumericTime<Number>::setInitial() {
  this->_value = 0;
}

template <class Number>
bool NumericTime<Number>::isInitial() const {
  return this->_value == 0;
}

template <class Number>
void NumericTime<Number>::setFinal() {
  this->_value = largest<Number>;
}

template <class Number>
bool NumericTime<Number>::isFinal() const {
  return this->_value >= largest<Number>;
}

template <class Number>
void NumericInterval<Number>::setZero() {
  this->_value = 0;
}

template <class Number>
bool NumericInterval<Number>::isZero() const {
  return this->_value == 0;
}

template <class Number>
void NumericInterval<Number>::setEpsilon() {
  this->_value = epsilon<Number>;
}

template <class Number>
bool NumericInterval<Number>::isEpsilon() const {
  return this->_value == epsilon<Number>;
}

template <class Number>
void NumericInterval<Number>::setToDifference(LogicalTime const& minuend, LogicalTime const& subtrahend) {
  this->_value = difference(TimeAccess::numberIn<Number>(minuend), TimeAccess::numberIn<Number>(subtrahend));
}

template class NumericValue<double, LogicalTime>;
template class NumericValue<double, LogicalTimeInterval>;
template class NumericTime<double>;
template class NumericInterval<double>;
template class NumericValue<Integer64, LogicalTime>;
template class NumericValue<Integer64, LogicalTimeInterval>;
template class NumericTime<Integer64>;
template class NumericInterval<Integer64>;

std::wostream& operator<<(std::wostream& stream, LogicalTime const& time) {
  return stream << time.toString();
}

std::wostream& operator<<(std::wostream& stream, LogicalTimeInterval const& interval) {
  return stream << interval.toString();
}

}  // namespace rti1516e
