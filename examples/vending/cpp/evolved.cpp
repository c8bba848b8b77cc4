// The customer of customer.ts, against the IEEE 1516-2010 API alone.
#include <RTI/NullFederateAmbassador.h>
#include <RTI/RTI1516.h>
#include <RTI/encoding/BasicDataElements.h>
#include <RTI/time/HLAfloat64Interval.h>
#include <RTI/time/HLAfloat64Time.h>

#include <cstdio>
#include <cstring>
#include <map>
#include <memory>
#include <string>

#include "actions.h"

using namespace rti1516e;

namespace {

const wchar_t kFederation[] = L"vending";

std::wstring Wide(const char* ascii) { return std::wstring(ascii, ascii + std::strlen(ascii)); }

class Customer : public NullFederateAmbassador {
 public:
  Customer() : rti_(RTIambassadorFactory().createRTIambassador().release()) {}

  void Join() {
    rti_->connect(*this, HLA_EVOKED);
    try {
      rti_->createFederationExecution(kFederation, L"vending.xml", L"HLAfloat64Time");
    } catch (const FederationExecutionAlreadyExists&) {
      // Another federate came first.
    }
    rti_->joinFederationExecution(L"customer", L"Customer", kFederation);
    rti_->enableTimeRegulation(HLAfloat64Interval(0));
    AwaitAnswer();
    rti_->enableTimeConstrained();
    AwaitAnswer();
    for (const char* name : kWatched) {
      InteractionClassHandle interaction = rti_->getInteractionClassHandle(Wide(name));
      watched_[interaction] = name;
      rti_->subscribeInteractionClass(interaction);
    }
  }

  void Perform(const Action& action) {
    InteractionClassHandle interaction = rti_->getInteractionClassHandle(Wide(action.interaction));
    ParameterHandleValueMap values;
    values[rti_->getParameterHandle(interaction, L"value")] = HLAfloat64BE(action.value).encode();
    rti_->publishInteractionClass(interaction);
    AdvanceTo(HLAfloat64Time(action.seconds));
    rti_->sendInteraction(interaction, values, VariableLengthData(), now_);
  }

  void Leave() {
    // The final time is granted once nobody has anything left to do.
    HLAfloat64Time end;
    end.setFinal();
    AdvanceTo(end);
    rti_->resignFederationExecution(NO_ACTION);
    try {
      rti_->destroyFederationExecution(kFederation);
    } catch (const FederatesCurrentlyJoined&) {
      // The last to leave destroys it.
    } catch (const FederationExecutionDoesNotExist&) {
      // Another federate has done so.
    }
    rti_->disconnect();
  }

  void connectionLost(const std::wstring& description) override { fault_ = L"lost the RTI: " + description; }
  void timeRegulationEnabled(const LogicalTime& time) override { timeAdvanceGrant(time); }
  void timeConstrainedEnabled(const LogicalTime& time) override { timeAdvanceGrant(time); }

  void timeAdvanceGrant(const LogicalTime& time) override {
    now_ = time;
    answered_ = true;
  }

  using NullFederateAmbassador::receiveInteraction;
  void receiveInteraction(InteractionClassHandle interaction, const ParameterHandleValueMap& values,
                          const VariableLengthData&, OrderType, TransportationType, const LogicalTime& time,
                          OrderType, MessageRetractionHandle, SupplementalReceiveInfo) override {
    HLAfloat64BE value;
    value.decode(values.begin()->second);
    std::printf("received %s %g at %g\n", watched_[interaction], value.get(), HLAfloat64Time(time).getTime());
    std::fflush(stdout);
  }

 private:
  void AdvanceTo(const HLAfloat64Time& time) {
    while (now_ < time) {
      rti_->nextMessageRequestAvailable(time);
      AwaitAnswer();
    }
  }

  void AwaitAnswer() {
    while (!answered_ && fault_.empty()) rti_->evokeCallback(1.0);
    if (!fault_.empty()) throw NotConnected(fault_);
    answered_ = false;
  }

  std::unique_ptr<RTIambassador> rti_;
  std::map<InteractionClassHandle, const char*> watched_;
  HLAfloat64Time now_;
  bool answered_ = false;
  std::wstring fault_;
};

}  // namespace

int main() {
  try {
    Customer customer;
    customer.Join();
    for (const Action& action : kActions) customer.Perform(action);
    customer.Leave();
  } catch (const Exception& error) {
    std::fprintf(stderr, "%ls\n", error.what().c_str());
    return 1;
  }
}
