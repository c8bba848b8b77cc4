// libFedTime: RTIfedTime, and the factory that makes it.
#include <fedtime.hh>

#include <cfloat>
#include <cmath>
#include <cstdint>
#include <cstdio>
#include <cstdlib>
#include <cstring>

namespace {

constexpr double kEpsilon = 1e-9;
constexpr int kEncodedLength = 8;

RTI::Boolean truth(bool value) { return value ? RTI::RTI_TRUE : RTI::RTI_FALSE; }

double valueOf(const RTI::FedTime& time) {
  const auto* ours = dynamic_cast<const RTIfedTime*>(&time);
  if (!ours)
    throw RTI::InvalidFederationTime("an RTIfedTime cannot be combined with a time of another class");
  return ours->getTime();
}

/** Without the step to the next double, a time plus epsilon could be that time again. */
double sum(double time, double interval) {
  const double result = time + interval;
  if (result != time || interval == 0 || std::isinf(time)) return result;
  return std::nextafter(time, interval > 0 ? HUGE_VAL : -HUGE_VAL);
}

/** With as few digits as give the same double back. */
std::string printed(double time) {
  char text[32];
  for (int digits = DBL_DIG; digits <= DBL_DIG + 2; ++digits) {
    std::snprintf(text, sizeof text, "%.*g", digits, time);
    if (std::strtod(text, nullptr) == time) break;
  }
  return text;
}

}  // namespace

RTIfedTime::RTIfedTime() : _fedTime(0) {}
RTIfedTime::RTIfedTime(const RTI::Double& time) : _fedTime(time) {}
RTIfedTime::RTIfedTime(const RTI::FedTime& other) : _fedTime(valueOf(other)) {}
RTIfedTime::RTIfedTime(const RTIfedTime& other) : RTI::FedTime(), _fedTime(other._fedTime) {}
RTIfedTime::~RTIfedTime() = default;

RTI::Double RTIfedTime::getTime() const { return _fedTime; }
void RTIfedTime::setZero() { _fedTime = 0; }
RTI::Boolean RTIfedTime::isZero() { return truth(_fedTime == 0); }
void RTIfedTime::setEpsilon() { _fedTime = kEpsilon; }
void RTIfedTime::setPositiveInfinity() { _fedTime = HUGE_VAL; }
RTI::Boolean RTIfedTime::isPositiveInfinity() { return truth(_fedTime >= DBL_MAX); }

RTI::FedTime& RTIfedTime::operator=(const RTI::Double& time) {
  _fedTime = time;
  return *this;
}
RTI::FedTime& RTIfedTime::operator=(const RTI::FedTime& other) { return *this = valueOf(other); }
RTI::FedTime& RTIfedTime::operator=(const RTIfedTime& other) { return *this = other._fedTime; }

RTIfedTime RTIfedTime::operator+(const RTI::Double& other) const { return sum(_fedTime, other); }
RTIfedTime RTIfedTime::operator-(const RTI::Double& other) const { return sum(_fedTime, -other); }
RTIfedTime RTIfedTime::operator*(const RTI::Double& other) const { return _fedTime * other; }
RTIfedTime RTIfedTime::operator/(const RTI::Double& other) const { return _fedTime / other; }

RTIfedTime RTIfedTime::operator+(const RTI::FedTime& other) const { return *this + valueOf(other); }
RTIfedTime RTIfedTime::operator-(const RTI::FedTime& other) const { return *this - valueOf(other); }
RTIfedTime RTIfedTime::operator*(const RTI::FedTime& other) const { return *this * valueOf(other); }
RTIfedTime RTIfedTime::operator/(const RTI::FedTime& other) const { return *this / valueOf(other); }

RTI::FedTime& RTIfedTime::operator+=(const RTI::Double& other) { return *this = *this + other; }
RTI::FedTime& RTIfedTime::operator-=(const RTI::Double& other) { return *this = *this - other; }
RTI::FedTime& RTIfedTime::operator*=(const RTI::Double& other) { return *this = *this * other; }
RTI::FedTime& RTIfedTime::operator/=(const RTI::Double& other) { return *this = *this / other; }

RTI::FedTime& RTIfedTime::operator+=(const RTI::FedTime& other) { return *this = *this + other; }
RTI::FedTime& RTIfedTime::operator-=(const RTI::FedTime& other) { return *this = *this - other; }
RTI::FedTime& RTIfedTime::operator*=(const RTI::FedTime& other) { return *this = *this * other; }
RTI::FedTime& RTIfedTime::operator/=(const RTI::FedTime& other) { return *this = *this / other; }

RTIfedTime operator+(const RTI::Double& left, const RTI::FedTime& right) { return RTIfedTime(left) + right; }
RTIfedTime operator-(const RTI::Double& left, const RTI::FedTime& right) { return RTIfedTime(left) - right; }
RTIfedTime operator*(const RTI::Double& left, const RTI::FedTime& right) { return RTIfedTime(left) * right; }
RTIfedTime operator/(const RTI::Double& left, const RTI::FedTime& right) { return RTIfedTime(left) / right; }

RTI::Boolean RTIfedTime::operator<=(const RTI::Double& other) const { return truth(_fedTime <= other); }
RTI::Boolean RTIfedTime::operator<(const RTI::Double& other) const { return truth(_fedTime < other); }
RTI::Boolean RTIfedTime::operator>=(const RTI::Double& other) const { return truth(_fedTime >= other); }
RTI::Boolean RTIfedTime::operator>(const RTI::Double& other) const { return truth(_fedTime > other); }
RTI::Boolean RTIfedTime::operator==(const RTI::Double& other) const { return truth(_fedTime == other); }
RTI::Boolean RTIfedTime::operator!=(const RTI::Double& other) const { return truth(_fedTime != other); }

RTI::Boolean RTIfedTime::operator<=(const RTI::FedTime& other) const { return *this <= valueOf(other); }
RTI::Boolean RTIfedTime::operator<(const RTI::FedTime& other) const { return *this < valueOf(other); }
RTI::Boolean RTIfedTime::operator>=(const RTI::FedTime& other) const { return *this >= valueOf(other); }
RTI::Boolean RTIfedTime::operator>(const RTI::FedTime& other) const { return *this > valueOf(other); }
RTI::Boolean RTIfedTime::operator==(const RTI::FedTime& other) const { return *this == valueOf(other); }
RTI::Boolean RTIfedTime::operator!=(const RTI::FedTime& other) const { return *this != valueOf(other); }

RTI::Boolean RTIfedTime::operator==(const RTIfedTime& other) const { return *this == other._fedTime; }
RTI::Boolean RTIfedTime::operator!=(const RTIfedTime& other) const { return *this != other._fedTime; }
RTI::Boolean operator==(const RTI::FedTime& left, const RTIfedTime& right) { return left.operator==(right); }

int RTIfedTime::encodedLength() const { return kEncodedLength; }

void RTIfedTime::encode(char* buffer) const {
  std::uint64_t bits;
  std::memcpy(&bits, &_fedTime, sizeof bits);
  for (int index = kEncodedLength; index-- > 0; bits >>= 8) buffer[index] = static_cast<char>(bits);
}

int RTIfedTime::getPrintableLength() const { return static_cast<int>(printed(_fedTime).size()) + 1; }
void RTIfedTime::getPrintableString(char* buffer) { std::strcpy(buffer, printed(_fedTime).c_str()); }

std::ostream& operator<<(std::ostream& stream, const RTI::FedTime& time) {
  if (const auto* ours = dynamic_cast<const RTIfedTime*>(&time)) return stream << ours->getTime();
  std::string text(time.getPrintableLength() + 1, '\0');
  const_cast<RTI::FedTime&>(time).getPrintableString(text.data());
  return stream << text.c_str();
}

RTI::FedTime* RTI::FedTimeFactory::makeZero() { return new RTIfedTime; }

RTI::FedTime* RTI::FedTimeFactory::decode(const char* buffer) {
  std::uint64_t bits = 0;
  for (int index = 0; index < kEncodedLength; ++index)
    bits = bits << 8 | static_cast<unsigned char>(buffer[index]);
  double time;
  std::memcpy(&time, &bits, sizeof time);
  return new RTIfedTime(time);
}
