// The customer of customer.ts, against the HLA 1.3 API alone.
#include <NullFederateAmbassador.hh>
#include <RTI.hh>
#include <cstdint>
#include <cstdio>
#include <cstring>
#include <fedtime.hh>
#include <map>
#include <memory>

#include "actions.h"

namespace {

const char kFederation[] = "vending";

// HLA 1.3 leaves the encoding to the federation. Here each value is a double, most significant byte first.
void Encode(double value, char (&bytes)[8]) {
  std::uint64_t bits;
  std::memcpy(&bits, &value, sizeof bits);
  for (int i = 7; i >= 0; i--, bits >>= 8) bytes[i] = static_cast<char>(bits & 0xff);
}

double Decode(const char* bytes) {
  std::uint64_t bits = 0;
  for (int i = 0; i < 8; i++) bits = bits << 8 | static_cast<unsigned char>(bytes[i]);
  double value;
  std::memcpy(&value, &bits, sizeof value);
  return value;
}

class Customer : public NullFederateAmbassador {
 public:
  void Join() {
    try {
      rti_.createFederationExecution(kFederation, "vending.fed");
    } catch (const RTI::FederationExecutionAlreadyExists&) {
      // Another federate came first.
    }
    rti_.joinFederationExecution("customer", kFederation, this);
    rti_.enableTimeRegulation(now_, RTIfedTime(0.0));
    AwaitAnswer();
    rti_.enableTimeConstrained();
    AwaitAnswer();
    for (const char* name : kWatched) {
      RTI::InteractionClassHandle interaction = rti_.getInteractionClassHandle(name);
      watched_[interaction] = name;
      rti_.subscribeInteractionClass(interaction);
    }
  }

  void Perform(const Action& action) {
    RTI::InteractionClassHandle interaction = rti_.getInteractionClassHandle(action.interaction);
    char bytes[8];
    Encode(action.value, bytes);
    std::unique_ptr<RTI::ParameterHandleValuePairSet> values(RTI::ParameterSetFactory::create(1));
    values->add(rti_.getParameterHandle("value", interaction), bytes, sizeof bytes);
    rti_.publishInteractionClass(interaction);
    AdvanceTo(RTIfedTime(action.seconds));
    rti_.sendInteraction(interaction, *values, now_, "");
  }

  void Leave() {
    // The end of time is granted once nobody has anything left to do.
    RTIfedTime end;
    end.setPositiveInfinity();
    AdvanceTo(end);
    rti_.resignFederationExecution(RTI::NO_ACTION);
    try {
      rti_.destroyFederationExecution(kFederation);
    } catch (const RTI::FederatesCurrentlyJoined&) {
      // The last to leave destroys it.
    } catch (const RTI::FederationExecutionDoesNotExist&) {
      // Another federate has done so.
    }
  }

  void timeRegulationEnabled(const RTI::FedTime& time) override { timeAdvanceGrant(time); }
  void timeConstrainedEnabled(const RTI::FedTime& time) override { timeAdvanceGrant(time); }

  void timeAdvanceGrant(const RTI::FedTime& time) override {
    now_ = time;
    answered_ = true;
  }

  using NullFederateAmbassador::receiveInteraction;
  void receiveInteraction(RTI::InteractionClassHandle interaction,
                          const RTI::ParameterHandleValuePairSet& values, const RTI::FedTime& time,
                          const char*, RTI::EventRetractionHandle) override {
    RTI::ULong length = 0;
    const char* bytes = values.getValuePointer(0, length);
    if (length != 8) throw RTI::FederateInternalError("the value is no double");
    std::printf("received %s %g at %g\n", watched_[interaction], Decode(bytes), RTIfedTime(time).getTime());
    std::fflush(stdout);
  }

 private:
  void AdvanceTo(const RTIfedTime& time) {
    while (now_ < time) {
      rti_.nextEventRequestAvailable(time);
      AwaitAnswer();
    }
  }

  void AwaitAnswer() {
    while (!answered_) rti_.tick(0.001, 1.0);
    answered_ = false;
  }

  RTI::RTIambassador rti_;
  std::map<RTI::InteractionClassHandle, const char*> watched_;
  RTIfedTime now_{0.0};
  bool answered_ = false;
};

}  // namespace

int main() {
  try {
    Customer customer;
    customer.Join();
    for (const Action& action : kActions) customer.Perform(action);
    customer.Leave();
  } catch (const RTI::Exception& error) {
    std::fprintf(stderr, "%s: %s\n", error._name, error._reason);
    return 1;
  }
}
