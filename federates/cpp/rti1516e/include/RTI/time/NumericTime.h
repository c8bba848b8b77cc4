// Not in the standard: what its two kinds of time share. `Number` is double or Integer64.
#ifndef RTI_NumericTime_h
#define RTI_NumericTime_h

#include <RTI/LogicalTime.h>
#include <RTI/LogicalTimeFactory.h>
#include <RTI/LogicalTimeInterval.h>

RTI_BEGIN_AUTO_PTR
namespace rti1516e {

// Sums stop at the largest number, which is the final time. A difference below zero throws
// IllegalTimeArithmetic. An interval above zero always changes the value that it is added to.
template <class Number, class Interface>
class RTI_EXPORT NumericValue : public Interface {
 public:
  virtual Interface& operator=(Interface const& value);
  virtual Interface& operator+=(LogicalTimeInterval const& addend);
  virtual Interface& operator-=(LogicalTimeInterval const& subtrahend);

  virtual bool operator>(Interface const& value) const;
  virtual bool operator<(Interface const& value) const;
  virtual bool operator==(Interface const& value) const;
  virtual bool operator>=(Interface const& value) const;
  virtual bool operator<=(Interface const& value) const;

  virtual VariableLengthData encode() const;
  virtual size_t encode(void* buffer, size_t bufferSize) const;
  virtual size_t encodedLength() const;
  virtual void decode(VariableLengthData const& encodedValue);
  virtual void decode(void* buffer, size_t bufferSize);

  virtual std::wstring toString() const;
  virtual std::wstring implementationName() const;

  operator Number() const { return _value; }

#if __cplusplus > 201703L
  // C++20 also tries the operands of == in reverse, which is ambiguous between two of a derived class.
  template <class Same>
  requires std::is_base_of_v<NumericValue, Same>
  bool operator==(Same const& value) const { return *this == static_cast<Interface const&>(value); }
#endif

 protected:
  explicit NumericValue(Number value) : _value(value) {}
  // Throws InvalidLogicalTime or InvalidLogicalTimeInterval for a value of the other kind.
  static Number numberIn(Interface const& value);

  Number _value;

  friend struct TimeAccess;

 private:
  NumericValue(NumericValue const&);
};

template <class Number>
class RTI_EXPORT NumericTime : public NumericValue<Number, LogicalTime> {
 public:
  virtual void setInitial();
  virtual bool isInitial() const;
  virtual void setFinal();
  virtual bool isFinal() const;

  virtual Number getTime() const { return this->_value; }
  virtual void setTime(Number value) { this->_value = value; }

  using NumericValue<Number, LogicalTime>::operator=;

 protected:
  explicit NumericTime(Number value) : NumericValue<Number, LogicalTime>(value) {}
};

template <class Number>
class RTI_EXPORT NumericInterval : public NumericValue<Number, LogicalTimeInterval> {
 public:
  virtual void setZero();
  virtual bool isZero() const;
  virtual void setEpsilon();
  virtual bool isEpsilon() const;
  virtual void setToDifference(LogicalTime const& minuend, LogicalTime const& subtrahend);

  virtual Number getInterval() const { return this->_value; }
  virtual void setInterval(Number value) { this->_value = value; }

  using NumericValue<Number, LogicalTimeInterval>::operator=;

 protected:
  explicit NumericInterval(Number value) : NumericValue<Number, LogicalTimeInterval>(value) {}
};

template <class Number, class Time, class Interval>
class RTI_EXPORT NumericTimeFactory : public LogicalTimeFactory {
 public:
  virtual RTI_UNIQUE_PTR<Time> makeLogicalTime(Number value);
  virtual RTI_UNIQUE_PTR<Interval> makeLogicalTimeInterval(Number value);

  virtual RTI_UNIQUE_PTR<LogicalTime> makeInitial();
  virtual RTI_UNIQUE_PTR<LogicalTime> makeFinal();
  virtual RTI_UNIQUE_PTR<LogicalTimeInterval> makeZero();
  virtual RTI_UNIQUE_PTR<LogicalTimeInterval> makeEpsilon();

  virtual RTI_UNIQUE_PTR<LogicalTime> decodeLogicalTime(VariableLengthData const& encodedValue);
  virtual RTI_UNIQUE_PTR<LogicalTime> decodeLogicalTime(void* buffer, size_t bufferSize);
  virtual RTI_UNIQUE_PTR<LogicalTimeInterval> decodeLogicalTimeInterval(
      VariableLengthData const& encodedValue);
  virtual RTI_UNIQUE_PTR<LogicalTimeInterval> decodeLogicalTimeInterval(void* buffer, size_t bufferSize);

  virtual std::wstring getName() const;
};

}  // namespace rti1516e
RTI_END_AUTO_PTR

#endif
