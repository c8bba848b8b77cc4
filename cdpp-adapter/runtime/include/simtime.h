// CD++'s simulated time.
#pragma once

#include <iosfwd>
#include <string>
#include <type_traits>

typedef int Hours;
typedef int Minutes;
typedef int Seconds;
typedef int MSeconds;

/// Whole milliseconds. The constructors are implicit, as in CD++, where `Time(5)` is five hours.
class Time {
 public:
  constexpr Time(Hours h = 0, Minutes m = 0, Seconds s = 0, MSeconds ms = 0)
      : count_(((h * 60LL + m) * 60 + s) * 1000 + ms) {}
  /// Cut to milliseconds. As in CD++, whole minutes count twice.
  Time(float seconds);
  Time(double seconds) : Time(static_cast<float>(seconds)) {}
  Time(const std::string& text) : count_(0) { read(text); }
  Time(const char* text) : count_(0) { read(text); }

  /// Fields that the text lacks keep their values. It is a template so that `time = 0` is no null pointer.
  template <class Text, class = std::enable_if_t<std::is_convertible<Text, std::string>::value>>
  Time& operator=(const Text& text) {
    return read(text);
  }

  static const Time Zero;
  static const Time Inf;

  Hours hours() const;
  Minutes minutes() const;
  Seconds seconds() const;
  MSeconds mseconds() const;
  Time& hours(Hours h) { return *this = Time(h, minutes(), seconds(), mseconds()); }
  Time& minutes(Minutes m) { return *this = Time(hours(), m, seconds(), mseconds()); }
  Time& seconds(Seconds s) { return *this = Time(hours(), minutes(), s, mseconds()); }
  Time& mseconds(MSeconds ms) { return *this = Time(hours(), minutes(), seconds(), ms); }

  /// Single precision, as in CD++: models' arithmetic depends on it.
  float asMsecs() const { return static_cast<float>(count_); }
  std::string asString() const;

  friend Time operator+(const Time& a, const Time& b) {
    return a.isInf() || b.isInf() ? Inf : ofCount(a.count_ + b.count_);
  }
  friend Time operator-(const Time& a, const Time& b) {
    return a.isInf() || b.isInf() ? Inf : ofCount(a.count_ - b.count_);
  }
  Time operator*(int factor) const { return isInf() ? Inf : ofCount(count_ * factor); }
  Time operator/(int divisor) const { return isInf() || divisor == 0 ? Inf : ofCount(count_ / divisor); }
  Time& operator+=(const Time& other) { return *this = *this + other; }
  Time& operator-=(const Time& other) { return *this = *this - other; }

  friend bool operator==(const Time& a, const Time& b) { return a.count_ == b.count_; }
  friend bool operator!=(const Time& a, const Time& b) { return a.count_ != b.count_; }
  friend bool operator<(const Time& a, const Time& b) { return a.count_ < b.count_; }
  friend bool operator<=(const Time& a, const Time& b) { return a.count_ <= b.count_; }
  friend bool operator>(const Time& a, const Time& b) { return a.count_ > b.count_; }
  friend bool operator>=(const Time& a, const Time& b) { return a.count_ >= b.count_; }
  friend std::ostream& operator<<(std::ostream& out, const Time& time);
  friend std::istream& operator>>(std::istream& in, Time& time);

  // The rest is not CD++'s.
  static Time ofCount(long long milliseconds) {
    Time time;
    time.count_ = milliseconds;
    return time;
  }
  long long count() const { return count_; }
  bool isInf() const { return count_ == Time(32767, 59, 59, 999).count_; }

 private:
  Time& read(const std::string& text);

  long long count_;
};

typedef Time VTime;
