// CD++'s number that may be undefined.
#pragma once

#include <cmath>
#include <iosfwd>
#include <string>

#include "text.h"

class Real {
 public:
  constexpr Real() : value_(NAN) {}
  constexpr Real(Value value) : value_(value) {}

  static const Real tundef;
  static const Real zero;
  static const Real one;

  Value value() const { return value_; }
  Value value(Value value) { return value_ = value; }
  void ValueUndef() { value_ = NAN; }
  bool IsUndefined() const { return std::isnan(value_); }
  bool IsDefined() const { return !IsUndefined(); }
  std::string asString(int width = 12, int precision = 5) const;

  friend Real operator+(const Real& a, const Real& b) { return a.value_ + b.value_; }
  friend Real operator-(const Real& a, const Real& b) { return a.value_ - b.value_; }
  friend Real operator*(const Real& a, const Real& b) { return a.value_ * b.value_; }
  friend Real operator/(const Real& a, const Real& b) { return b == 0 ? Real() : a.value_ / b.value_; }

  /// Within CD++'s default tolerance.
  friend bool operator==(const Real& a, const Real& b) {
    return a.value_ == b.value_ || std::fabs(a.value_ - b.value_) <= 1e-8 ||
           (a.IsUndefined() && b.IsUndefined());
  }
  friend bool operator!=(const Real& a, const Real& b) { return !(a == b); }
  friend bool operator<(const Real& a, const Real& b) { return a.value_ < b.value_; }
  friend bool operator>(const Real& a, const Real& b) { return a.value_ > b.value_; }
  friend bool operator<=(const Real& a, const Real& b) { return a < b || a == b; }
  friend bool operator>=(const Real& a, const Real& b) { return a > b || a == b; }
  friend std::ostream& operator<<(std::ostream& out, const Real& real);

 private:
  Value value_;
};

inline namespace devsfed_cdpp {
inline Real str2Real(const std::string& text) { return text[0] == '?' ? Real() : str2Value(text); }
inline std::string Value2StrReal(Value value) { return Real(value).asString(); }
}  // namespace devsfed_cdpp
