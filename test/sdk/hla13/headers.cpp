// Compiled under each standard, and never run. It uses the headers as federates of the last decades do.
#define RTI_USES_STD_FSTREAM
#include <NullFederateAmbassador13.h>
#include <RTI13.h>
#include <fedtime13.h>
#include <NullFederateAmbassador.hh>
#include <RTI.hh>
#include <fedtime.hh>
#include <map>

#ifdef SPECIFICATIONS
#define MAY_THROW(...) throw(__VA_ARGS__)
#else
#define MAY_THROW(...)
#endif

class Customer : public NullFederateAmbassador {
 public:
  virtual ~Customer() MAY_THROW(RTI::FederateInternalError) {}
  virtual void timeAdvanceGrant(const rti13::FedTime& time)
      MAY_THROW(RTI::InvalidFederationTime, RTI::TimeAdvanceWasNotInProgress, RTI::FederateInternalError) {
    if (time < now) throw RTI::FederateInternalError("time has gone back");
    now = time;
  }

  virtual void federationSynchronized(const char*)
      MAY_THROW(RTI::FederateInternalError, RTI::SaveInProgress) {
    throw(RTI::InvalidFederationTime("in brackets, as some write it"));
  }
  RTI::FedTime* zero() MAY_THROW(RTI::MemoryExhausted);
  void step() MAY_THROW(RTI::InvalidFederationTime);

 private:
  RTIfedTime now;
};

bool operator<(const RTI::EventRetractionHandle& a, const RTI::EventRetractionHandle& b) {
  return a.theSerialNumber < b.theSerialNumber;
}

namespace user {
using namespace RTI;

struct Other {};
RTI_STD::ostream& operator<<(RTI_STD::ostream&, const Other&);

bool use(RTI_STD::ostream& out, const FedTime& base, RTIfedTime time, const Exception& exception,
         const AttributeHandleValuePairSet& values, EventRetractionHandle handle) {
  out << base << time << exception << &exception;
  std::map<EventRetractionHandle, int> sent;
  sent[handle] = 1;
  unsigned long length;
  values.getValuePointer(0, length);
  return base == time || time == base || time == time || time != time || time != base || time == 1.0 ||
         length > MAX_EXTENT - MIN_EXTENT;
}
}  // namespace user
