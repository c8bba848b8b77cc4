// Times, reals and text.
#include <algorithm>
#include <cctype>
#include <cstdio>
#include <cstdlib>
#include <istream>
#include <ostream>

#include "../include/exceptions.h"
#include "context.h"

namespace {

template <class... Arguments>
std::string formatted(const char* format, Arguments... arguments) {
  std::string text(std::snprintf(nullptr, 0, format, arguments...), ' ');
  std::snprintf(text.data(), text.size() + 1, format, arguments...);
  return text;
}

/// Rounds down, so that only the hours of a negative time are negative, as in CD++.
long long wholeUnits(long long count, long long unit) { return count / unit - (count % unit < 0); }

int field(long long count, long long unit, long long nextUnit) {
  return static_cast<int>((count - wholeUnits(count, nextUnit) * nextUnit) / unit);
}

}  // namespace

const Time Time::Zero;
const Time Time::Inf(32767, 59, 59, 999);

Time::Time(float seconds) {
  if (std::isnan(seconds)) throw MException("a time is not a number");
  if (std::fabs(seconds) >= 1e9f) {
    count_ = seconds > 0 ? Inf.count_ : -Inf.count_;
    return;
  }
  // CD++ sets the whole seconds, and then takes only their field, and not the minutes, off the remainder.
  count_ = static_cast<long long>(seconds) * 1000;
  const float remainder = seconds - static_cast<float>(this->seconds());
  count_ += static_cast<long long>(static_cast<double>(remainder) * 1000);

  static bool warned = false;
  if (warned || seconds < 60) return;
  warned = true;
  devsfed::warn(formatted("Time(%g) is %s, because CD++ counts the whole minutes of a float twice", seconds,
                          asString().c_str()) +
                "; Time(0, 0, 0, milliseconds) is exact");
}

Hours Time::hours() const { return static_cast<Hours>(wholeUnits(count_, 3600000)); }
Minutes Time::minutes() const { return field(count_, 60000, 3600000); }
Seconds Time::seconds() const { return field(count_, 1000, 60000); }
MSeconds Time::mseconds() const { return field(count_, 1, 1000); }

Time& Time::read(const std::string& text) {
  int h = hours(), m = minutes(), s = seconds(), ms = mseconds();
  std::sscanf(text.c_str(), "%d:%d:%d:%d", &h, &m, &s, &ms);
  return *this = Time(h, m, s, ms);
}

std::string Time::asString() const {
  if (isInf()) return "...";
  if (count_ < 0) return "-" + ofCount(-count_).asString();
  return formatted("%02d:%02d:%02d:%03d", hours(), minutes(), seconds(), mseconds());
}

std::ostream& operator<<(std::ostream& out, const Time& time) { return out << time.asString(); }

std::istream& operator>>(std::istream& in, Time& time) {
  std::string word;
  if (in >> word) time = word;
  return in;
}

const Real Real::tundef;
const Real Real::zero(0);
const Real Real::one(1);

std::string Real::asString(int width, int precision) const {
  return IsUndefined() ? formatted("%*s", width, "?") : formatted("%*.*f", width, precision, value_);
}

std::ostream& operator<<(std::ostream& out, const Real& real) {
  return real.IsUndefined() ? out << '?' : out << real.value();
}

inline namespace devsfed_cdpp {

float str2float(const std::string& text) { return std::strtof(text.c_str(), nullptr); }
Value str2Value(const std::string& text) { return str2float(text); }
int str2Int(const std::string& text) { return static_cast<int>(std::strtol(text.c_str(), nullptr, 10)); }
std::string int2Str(int number) { return std::to_string(number); }

std::string lowerCase(const std::string& text) {
  std::string lower = text;
  for (char& letter : lower) letter = static_cast<char>(std::tolower(static_cast<unsigned char>(letter)));
  return lower;
}

std::string upcase(const std::string& text) {
  std::string upper = text;
  for (char& letter : upper) letter = static_cast<char>(std::toupper(static_cast<unsigned char>(letter)));
  return upper;
}

std::string trimSpaces(const std::string& text) {
  std::string rest = text;
  rest.erase(std::remove(rest.begin(), rest.end(), ' '), rest.end());
  return rest;
}

bool isNumeric(const std::string& text) { return text.find_first_not_of("0123456789") == std::string::npos; }

std::string operator+(const std::string& text, int number) { return text + formatted("%02d", number); }
std::string operator+(const std::string& text, unsigned number) { return text + formatted("%02u", number); }
std::string operator+(const std::string& text, double number) { return text + formatted("%03.3g", number); }

}  // namespace devsfed_cdpp
