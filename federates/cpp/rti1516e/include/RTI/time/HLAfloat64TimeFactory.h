// Makes the times and intervals of an HLAfloat64Time federation.
#ifndef RTI_HLAfloat64TimeFactory_h
#define RTI_HLAfloat64TimeFactory_h

#include <RTI/time/HLAfloat64Time.h>

namespace rti1516e {

const std::wstring HLAfloat64TimeName(L"HLAfloat64Time");

class RTI_EXPORT HLAfloat64TimeFactory
    : public NumericTimeFactory<double, HLAfloat64Time, HLAfloat64Interval> {
 public:
  HLAfloat64TimeFactory() {}
};

}  // namespace rti1516e

#endif
