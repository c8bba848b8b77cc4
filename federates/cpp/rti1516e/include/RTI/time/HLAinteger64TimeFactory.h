// Makes the times and intervals of an HLAinteger64Time federation.
#ifndef RTI_HLAinteger64TimeFactory_h
#define RTI_HLAinteger64TimeFactory_h

#include <RTI/time/HLAinteger64Time.h>

namespace rti1516e {

const std::wstring HLAinteger64TimeName(L"HLAinteger64Time");

class RTI_EXPORT HLAinteger64TimeFactory
    : public NumericTimeFactory<Integer64, HLAinteger64Time, HLAinteger64Interval> {
 public:
  HLAinteger64TimeFactory() {}
};

}  // namespace rti1516e

#endif
