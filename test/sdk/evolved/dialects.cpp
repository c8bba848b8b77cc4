// Only compiled: the ways in which federates' sources use the headers. SPECIFIED adds exception
// specifications.
#include <RTI/NullFederateAmbassador.h>
#include <RTI/RTI1516.h>
#include <RTI/time/HLAfloat64TimeFactory.h>
#include <RTI/time/HLAinteger64TimeFactory.h>

using namespace rti1516e;

void modernPointers(RTIambassadorFactory& factory) {
  std::unique_ptr<RTIambassador> unique = factory.createRTIambassador();
  std::unique_ptr<RTIambassador> direct(factory.createRTIambassador());
  unique = factory.createRTIambassador();
  std::shared_ptr<RTIambassador> shared = factory.createRTIambassador();
  shared = factory.createRTIambassador();
  auto deduced = factory.createRTIambassador();
  unique = std::move(deduced);
  delete factory.createRTIambassador().release();
  std::unique_ptr<LogicalTime> time = HLAfloat64TimeFactory().makeLogicalTime(1);
}

bool times(LogicalTime const& given, LogicalTimeInterval const& lookahead) {
  HLAfloat64Time time = given, copy(time);
  HLAinteger64Interval whole(1), other = whole;
  time = 2.0;
  time = given;
  copy = time;
  time += lookahead;
  double const seconds = time;
  return time == copy && time != copy && time == given && given == time && time == 2.0 && time < copy &&
         whole == other && seconds < time.getTime() && FederateHandle() != FederateHandle();
}

void refuse() { throw FederateInternalError(L"no"); }

namespace own {
struct RTIinternalError {
  RTIinternalError() {}
  RTIinternalError(int, int) {}
  ~RTIinternalError() {}
};
}  // namespace own

// From here on any warning is about the federate's own words.
#pragma GCC diagnostic ignored "-Wdeprecated"
#pragma GCC diagnostic ignored "-Wdeprecated-declarations"

void oldPointers(RTIambassadorFactory& factory) {
  std::auto_ptr<RTIambassador> copied = factory.createRTIambassador();
  std::auto_ptr<RTIambassador> direct(factory.createRTIambassador());
  copied = factory.createRTIambassador();
}

struct OwnFactory : HLAfloat64TimeFactory {
  std::auto_ptr<LogicalTime> makeInitial() override {
    return std::auto_ptr<LogicalTime>(new HLAfloat64Time(1));
  }
};

struct Federate : NullFederateAmbassador {
#ifdef SPECIFIED
  Federate() throw(FederateInternalError) {}
  ~Federate() throw() {}
  void federationSaved() throw(rti1516e::FederateInternalError) override {}
  void federationRestored() throw() override {}
#else
  void federationSaved() override {}
  void federationRestored() noexcept override {}
#endif
  void federationRestoreBegun() RTI_THROW((FederateInternalError)) override {}
} federate;
