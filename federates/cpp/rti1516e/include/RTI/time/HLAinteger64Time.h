// A logical time that is a 64-bit integer.
#ifndef RTI_HLAinteger64Time_h
#define RTI_HLAinteger64Time_h

#include <RTI/time/HLAinteger64Interval.h>

namespace rti1516e {

class RTI_EXPORT HLAinteger64Time : public NumericTime<Integer64> {
 public:
  HLAinteger64Time() : NumericTime<Integer64>(0) {}
  HLAinteger64Time(Integer64 value) : NumericTime<Integer64>(value) {}
  HLAinteger64Time(LogicalTime const& value) : NumericTime<Integer64>(numberIn(value)) {}
  HLAinteger64Time(HLAinteger64Time const& value) : NumericTime<Integer64>(value._value) {}

  using NumericTime<Integer64>::operator=;
  HLAinteger64Time& operator=(HLAinteger64Time const& value) {
    _value = value._value;
    return *this;
  }
};

}  // namespace rti1516e

#endif
