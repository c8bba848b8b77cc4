// Time management.
#include "hla13/ticker.h"

namespace rti13 {

using devsfed::Ambassador;
using namespace devsfed::hla13;

namespace {

constexpr const char* kAdvanceExceptions =
    "InvalidFederationTime FederationTimeAlreadyPassed TimeAdvanceAlreadyInProgress "
    "EnableTimeRegulationPending EnableTimeConstrainedPending";

/** The RTI gives no bound while no other federate regulates. */
Times::Owned orInfinity(Times& times, std::optional<devsfed::Time> bound) {
  return bound ? times.to(*bound) : Times::infinity();
}

}  // namespace

void RTIambassador::enableTimeRegulation(const FedTime& time, const FedTime& lookahead) {
  privateData->serve(
      "TimeRegulationAlreadyEnabled EnableTimeRegulationPending TimeAdvanceAlreadyInProgress "
      "InvalidFederationTime InvalidLookahead",
      [&](Ambassador& rti) {
        const devsfed::Time start = privateData->times.from(time),
                            interval = privateData->times.from(lookahead, "InvalidLookahead");
        privateData->locked()->timeRules.enableRegulation(rti, start, interval);
      });
}

void RTIambassador::disableTimeRegulation() {
  privateData->serve("TimeRegulationWasNotEnabled", [&](Ambassador& rti) {
    privateData->locked()->timeRules.requireNotEnablingRegulation("TimeRegulationIsNotEnabled");
    rti.disableTimeRegulation();
  });
}

void RTIambassador::enableTimeConstrained() {
  privateData->serve(
      "TimeConstrainedAlreadyEnabled EnableTimeConstrainedPending TimeAdvanceAlreadyInProgress",
      [&](Ambassador& rti) { rti.enableTimeConstrained(); });
}

void RTIambassador::disableTimeConstrained() {
  privateData->serve("TimeConstrainedWasNotEnabled", [&](Ambassador& rti) { rti.disableTimeConstrained(); });
}

void RTIambassador::timeAdvanceRequest(const FedTime& time) {
  privateData->serve(kAdvanceExceptions, [&](Ambassador& rti) {
    privateData->locked()->timeRules.requireNotEnablingRegulation();
    rti.timeAdvanceRequest(privateData->times.from(time));
  });
}

void RTIambassador::timeAdvanceRequestAvailable(const FedTime& time) {
  privateData->serve(kAdvanceExceptions, [&](Ambassador& rti) {
    privateData->locked()->timeRules.requireNotEnablingRegulation();
    rti.timeAdvanceRequestAvailable(privateData->times.from(time));
  });
}

void RTIambassador::nextEventRequest(const FedTime& time) {
  privateData->serve(kAdvanceExceptions, [&](Ambassador& rti) {
    privateData->locked()->timeRules.requireNotEnablingRegulation();
    rti.nextMessageRequest(privateData->times.from(time));
  });
}

void RTIambassador::nextEventRequestAvailable(const FedTime& time) {
  privateData->serve(kAdvanceExceptions, [&](Ambassador& rti) {
    privateData->locked()->timeRules.requireNotEnablingRegulation();
    rti.nextMessageRequestAvailable(privateData->times.from(time));
  });
}

void RTIambassador::flushQueueRequest(const FedTime& time) {
  privateData->serve(kAdvanceExceptions, [&](Ambassador& rti) {
    privateData->locked()->timeRules.requireNotEnablingRegulation();
    rti.flushQueueRequest(privateData->times.from(time));
  });
}

void RTIambassador::enableAsynchronousDelivery() {
  privateData->serve("AsynchronousDeliveryAlreadyEnabled",
                     [&](Ambassador& rti) { rti.enableAsynchronousDelivery(); });
}

void RTIambassador::disableAsynchronousDelivery() {
  privateData->serve("AsynchronousDeliveryAlreadyDisabled",
                     [&](Ambassador& rti) { rti.disableAsynchronousDelivery(); });
}

void RTIambassador::queryLBTS(FedTime& time) {
  privateData->serve("", [&](Ambassador& rti) { time = *orInfinity(privateData->times, rti.queryGALT()); });
}

void RTIambassador::queryFederateTime(FedTime& time) {
  privateData->serve("", [&](Ambassador& rti) { time = *privateData->times.to(rti.queryLogicalTime()); });
}

void RTIambassador::queryMinNextEventTime(FedTime& time) {
  privateData->serve("", [&](Ambassador& rti) { time = *orInfinity(privateData->times, rti.queryLITS()); });
}

void RTIambassador::modifyLookahead(const FedTime& lookahead) {
  privateData->serve("InvalidLookahead", [&](Ambassador& rti) {
    const devsfed::Time interval = privateData->times.from(lookahead, "InvalidLookahead");
    privateData->locked()->timeRules.modifyLookahead(rti, interval);
  });
}

void RTIambassador::queryLookahead(FedTime& lookahead) {
  privateData->serve("", [&](Ambassador& rti) {
    const auto interval = privateData->locked()->timeRules.queryLookahead(rti);
    lookahead = *privateData->times.to(interval.value_or(devsfed::Time()));
  });
}

void RTIambassador::retract(EventRetractionHandle retraction) {
  privateData->serve("InvalidRetractionHandle", [&](Ambassador& rti) {
    if (retraction.sendingFederate != privateData->handle)
      devsfed::refuse("InvalidRetractionHandle", "this federate has not sent the event");
    try {
      rti.retract(retraction.theSerialNumber);
    } catch (devsfed::Refusal& refusal) {
      if (refusal.name == "TimeRegulationIsNotEnabled") refusal.name = "InvalidRetractionHandle";
      throw;
    }
  });
}

void RTIambassador::changeAttributeOrderType(ObjectHandle object, const AttributeHandleSet& attributes,
                                             OrderingHandle ordering) {
  privateData->serve("ObjectNotKnown AttributeNotDefined AttributeNotOwned InvalidOrderingHandle",
                     [&](Ambassador& rti) {
                       rti.changeAttributeOrderType(narrow(object), handlesOf(attributes), orderOf(ordering));
                     });
}

void RTIambassador::changeInteractionOrderType(InteractionClassHandle interactionClass,
                                               OrderingHandle ordering) {
  privateData->serve(
      "InteractionClassNotDefined InteractionClassNotPublished InvalidOrderingHandle",
      [&](Ambassador& rti) { rti.changeInteractionOrderType(narrow(interactionClass), orderOf(ordering)); });
}

}  // namespace rti13
