// A length of logical time that is a double.
#ifndef RTI_HLAfloat64Interval_h
#define RTI_HLAfloat64Interval_h

#include <RTI/time/NumericTime.h>

namespace rti1516e {

class RTI_EXPORT HLAfloat64Interval : public NumericInterval<double> {
 public:
  HLAfloat64Interval() : NumericInterval<double>(0) {}
  HLAfloat64Interval(double value) : NumericInterval<double>(value) {}
  HLAfloat64Interval(LogicalTimeInterval const& value) : NumericInterval<double>(numberIn(value)) {}
  HLAfloat64Interval(HLAfloat64Interval const& value) : NumericInterval<double>(value._value) {}

  using NumericInterval<double>::operator=;
  HLAfloat64Interval& operator=(HLAfloat64Interval const& value) {
    _value = value._value;
    return *this;
  }
};

}  // namespace rti1516e

#endif
