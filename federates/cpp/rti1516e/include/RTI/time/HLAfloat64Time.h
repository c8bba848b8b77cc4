// A logical time that is a double.
#ifndef RTI_HLAfloat64Time_h
#define RTI_HLAfloat64Time_h

#include <RTI/time/HLAfloat64Interval.h>

namespace rti1516e {

class RTI_EXPORT HLAfloat64Time : public NumericTime<double> {
 public:
  HLAfloat64Time() : NumericTime<double>(0) {}
  HLAfloat64Time(double value) : NumericTime<double>(value) {}
  HLAfloat64Time(LogicalTime const& value) : NumericTime<double>(numberIn(value)) {}
  HLAfloat64Time(HLAfloat64Time const& value) : NumericTime<double>(value._value) {}

  using NumericTime<double>::operator=;
  HLAfloat64Time& operator=(HLAfloat64Time const& value) {
    _value = value._value;
    return *this;
  }
};

}  // namespace rti1516e

#endif
