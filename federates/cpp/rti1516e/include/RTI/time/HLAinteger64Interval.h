// A length of logical time that is a 64-bit integer.
#ifndef RTI_HLAinteger64Interval_h
#define RTI_HLAinteger64Interval_h

#include <RTI/encoding/EncodingConfig.h>
#include <RTI/time/NumericTime.h>

namespace rti1516e {

class RTI_EXPORT HLAinteger64Interval : public NumericInterval<Integer64> {
 public:
  HLAinteger64Interval() : NumericInterval<Integer64>(0) {}
  HLAinteger64Interval(Integer64 value) : NumericInterval<Integer64>(value) {}
  HLAinteger64Interval(LogicalTimeInterval const& value) : NumericInterval<Integer64>(numberIn(value)) {}
  HLAinteger64Interval(HLAinteger64Interval const& value) : NumericInterval<Integer64>(value._value) {}

  using NumericInterval<Integer64>::operator=;
  HLAinteger64Interval& operator=(HLAinteger64Interval const& value) {
    _value = value._value;
    return *this;
  }
};

}  // namespace rti1516e

#endif
