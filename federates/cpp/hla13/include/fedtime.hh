// HLA 1.3: the usual time class, which holds a double. It is in libFedTime.
#ifndef FedTime_h
#define FedTime_h

#include <sys/types.h>

#include "RTI.hh"

/** Throws InvalidFederationTime when it is given a FedTime of another class. */
class RTI_EXPORT RTIfedTime : public RTI::FedTime {
 public:
  RTIfedTime();
  RTIfedTime(const RTI::Double& time);
  RTIfedTime(const RTI::FedTime& other);
  RTIfedTime(const RTIfedTime& other);
  virtual ~RTIfedTime();

  virtual RTI::Double getTime() const;
  virtual void setZero();
  virtual RTI::Boolean isZero();
  /** 1e-9. */
  virtual void setEpsilon();
  virtual void setPositiveInfinity();
  virtual RTI::Boolean isPositiveInfinity();

  virtual RTI::FedTime& operator=(const RTI::FedTime& other);
  RTI::FedTime& operator=(const RTIfedTime& other);
  RTI::FedTime& operator=(const RTI::Double& time);

  // Adding or subtracting more than zero always changes a finite time, if only to the next double.
  virtual RTI::FedTime& operator+=(const RTI::FedTime& other);
  virtual RTI::FedTime& operator-=(const RTI::FedTime& other);
  RTI::FedTime& operator*=(const RTI::FedTime& other);
  RTI::FedTime& operator/=(const RTI::FedTime& other);
  RTI::FedTime& operator+=(const RTI::Double& other);
  RTI::FedTime& operator-=(const RTI::Double& other);
  RTI::FedTime& operator*=(const RTI::Double& other);
  RTI::FedTime& operator/=(const RTI::Double& other);

  RTIfedTime operator+(const RTI::FedTime& other) const;
  RTIfedTime operator-(const RTI::FedTime& other) const;
  RTIfedTime operator*(const RTI::FedTime& other) const;
  RTIfedTime operator/(const RTI::FedTime& other) const;
  RTIfedTime operator+(const RTI::Double& other) const;
  RTIfedTime operator-(const RTI::Double& other) const;
  RTIfedTime operator*(const RTI::Double& other) const;
  RTIfedTime operator/(const RTI::Double& other) const;

  virtual RTI::Boolean operator<=(const RTI::FedTime& other) const;
  virtual RTI::Boolean operator<(const RTI::FedTime& other) const;
  virtual RTI::Boolean operator>=(const RTI::FedTime& other) const;
  virtual RTI::Boolean operator>(const RTI::FedTime& other) const;
  virtual RTI::Boolean operator==(const RTI::FedTime& other) const;
  RTI::Boolean operator!=(const RTI::FedTime& other) const;
  RTI::Boolean operator<=(const RTI::Double& other) const;
  RTI::Boolean operator<(const RTI::Double& other) const;
  RTI::Boolean operator>=(const RTI::Double& other) const;
  RTI::Boolean operator>(const RTI::Double& other) const;
  RTI::Boolean operator==(const RTI::Double& other) const;
  RTI::Boolean operator!=(const RTI::Double& other) const;

  // Without an exact match C++20 would try operator== with its sides swapped, and refuse its result type.
  RTI::Boolean operator==(const RTIfedTime& other) const;
  RTI::Boolean operator!=(const RTIfedTime& other) const;

  /** Eight bytes, as HLAfloat64Time has them. */
  virtual int encodedLength() const;
  virtual void encode(char* buffer) const;
  virtual int getPrintableLength() const;
  virtual void getPrintableString(char* buffer);

 private:
  RTI::Double _fedTime;
};

RTI_EXPORT RTIfedTime operator+(const RTI::Double& left, const RTI::FedTime& right);
RTI_EXPORT RTIfedTime operator-(const RTI::Double& left, const RTI::FedTime& right);
RTI_EXPORT RTIfedTime operator*(const RTI::Double& left, const RTI::FedTime& right);
RTI_EXPORT RTIfedTime operator/(const RTI::Double& left, const RTI::FedTime& right);
RTI_EXPORT RTI::Boolean operator==(const RTI::FedTime& left, const RTIfedTime& right);
RTI_EXPORT std::ostream& operator<<(std::ostream& stream, const RTI::FedTime& time);

namespace rti13 {
using ::operator<<;
}  // namespace rti13

#endif
