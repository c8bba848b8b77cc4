#include "federate.h"

CASE(enabling) {
  Federate a("a"), b("b");
  RTIfedTime time;
  a.queryLBTS(time);
  CHECK(time.isPositiveInfinity());
  THROWS(TimeRegulationWasNotEnabled, a.disableTimeRegulation());
  THROWS(TimeConstrainedWasNotEnabled, a.disableTimeConstrained());
  THROWS(InvalidLookahead, a.enableTimeRegulation(at(0), at(-1)));
  THROWS(InvalidFederationTime, a.enableTimeRegulation(at(-1), at(1)));
  a.modifyLookahead(at(3));
  a.queryLookahead(time);
  CHECK(time == 3);

  // Regulation begins at the time that is asked for.
  a.enableTimeConstrained();
  a.enableTimeRegulation(at(10), at(2));
  THROWS(EnableTimeRegulationPending, a.enableTimeRegulation(at(10), at(2)));
  a.hears("timeConstrainedEnabled", at(0));
  a.hears("timeRegulationEnabled", at(10));
  THROWS(TimeRegulationAlreadyEnabled, a.enableTimeRegulation(at(10), at(2)));
  THROWS(TimeConstrainedAlreadyEnabled, a.enableTimeConstrained());
  a.queryFederateTime(time);
  CHECK(time == 10);
  b.queryLBTS(time);
  CHECK(time == 12);
  THROWS(FederationTimeAlreadyPassed, a.timeAdvanceRequest(at(9)));

  // 1.3 lets the lookahead change during an advance.
  a.timeAdvanceRequest(at(11));
  THROWS(TimeAdvanceAlreadyInProgress, a.timeAdvanceRequest(at(12)));
  a.modifyLookahead(at(5));
  a.hears("timeAdvanceGrant", at(11));
  a.queryLookahead(time);
  CHECK(time == 5);

  b.enableTimeConstrained();
  THROWS(EnableTimeConstrainedPending, b.timeAdvanceRequest(at(1)));
  b.hears("timeConstrainedEnabled", at(0));
  time.setPositiveInfinity();
  b.timeAdvanceRequest(time);
  b.hearsNothingFrom(a);
  a.disableTimeRegulation();
  b.hears("timeAdvanceGrant", time);
  a.disableTimeConstrained();
  THROWS(TimeConstrainedWasNotEnabled, a.disableTimeConstrained());
}

CASE(enablingAheadOfTheOthers) {
  Federate a("a"), b("b");
  b.regulate(1);
  a.timeAdvanceRequest(at(5));
  a.hears("timeAdvanceGrant", at(5));
  a.enableTimeConstrained();
  a.enableTimeRegulation(at(10), at(2));
  a.hearsNothingFrom(b);
  THROWS(EnableTimeRegulationPending, a.timeAdvanceRequest(at(11)));
  THROWS(TimeRegulationWasNotEnabled, a.disableTimeRegulation());
  b.timeAdvanceRequest(at(20));
  a.hears("timeConstrainedEnabled", at(5));
  a.hears("timeRegulationEnabled", at(10));
}

CASE(restoringForgetsALaterLookahead) {
  Federate a("a");
  a.requestFederationSave("early");
  a.hears("initiateFederateSave", "early");
  a.federateSaveBegun();
  a.federateSaveComplete();
  a.hears("federationSaved");
  a.modifyLookahead(at(3));
  a.requestFederationRestore("early");
  a.hears("requestFederationRestoreSucceeded", "early");
  a.hears("federationRestoreBegun");
  a.hears("initiateFederateRestore", "early", a.handle);
  a.federateRestoreComplete();
  a.hears("federationRestored");
  RTIfedTime lookahead = at(9);
  a.queryLookahead(lookahead);
  CHECK(lookahead == 0);
}

CASE(advancing) {
  Federate a("a"), b("b");
  const RTI::ObjectHandle object = shareCart(a, b);
  a.publishInteractionClass(call);
  b.subscribeInteractionClass(call);
  a.regulate(1);
  b.constrain();
  THROWS(InvalidFederationTime, a.sendInteraction(call, *parameters(words, ""), at(0.5), ""));
  const auto second = a.sendInteraction(call, *parameters(words, "second"), at(3), "i");
  const auto first = a.updateAttributeValues(object, *values(load, "first"), at(2.5), "u");
  CHECK(first.sendingFederate == a.handle && first.theSerialNumber != second.theSerialNumber);
  a.timeAdvanceRequestAvailable(at(3));
  a.hears("timeAdvanceGrant", at(3));
  RTIfedTime time;
  b.queryMinNextEventTime(time);
  CHECK(time == 2.5);
  b.nextEventRequest(at(10));
  b.within = [&] {
    CHECK(b.attributeValues->getOrderType(0) == b.getOrderingHandle("timestamp"));
    b.within = [] {};
  };
  b.hears("reflectAttributeValues", object, load, "first", at(2.5), "u", first);
  b.hears("timeAdvanceGrant", at(2.5));
  b.nextEventRequestAvailable(at(10));
  b.hears("receiveInteraction", call, words, "second", at(3), "i", second);
  b.hears("timeAdvanceGrant", at(3));

  const RTI::OrderingHandle receive = a.getOrderingHandle("receive");
  THROWS(InvalidOrderingHandle, a.changeInteractionOrderType(call, 99));
  a.changeInteractionOrderType(call, receive);
  a.changeAttributeOrderType(object, *set({load}), receive);
  a.sendInteraction(call, *parameters(words, "now"), at(50), "");
  a.updateAttributeValues(object, *values(load, "now"), at(50), "");
  b.hearsNothingFrom(a);
  THROWS(AsynchronousDeliveryAlreadyDisabled, b.disableAsynchronousDelivery());
  b.enableAsynchronousDelivery();
  THROWS(AsynchronousDeliveryAlreadyEnabled, b.enableAsynchronousDelivery());
  b.hears("receiveInteraction", call, words, "now", "");
  b.hears("reflectAttributeValues", object, load, "now", "");
  b.disableAsynchronousDelivery();

  const auto deletion = a.deleteObjectInstance(object, at(6), "d");
  a.timeAdvanceRequest(at(10));
  b.timeAdvanceRequest(at(7));
  b.hears("removeObjectInstance", object, at(6), "d", deletion);
  b.hears("timeAdvanceGrant", at(7));
}

CASE(retracting) {
  Federate a("a"), b("b"), unconstrained("c");
  a.publishInteractionClass(call);
  for (Federate* each : {&b, &unconstrained}) each->subscribeInteractionClass(call);
  a.regulate(1);
  b.constrain();
  const auto unseen = a.sendInteraction(call, *parameters(words, "unseen"), at(8), "");
  const auto seen = a.sendInteraction(call, *parameters(words, "seen"), at(9), "");
  a.retract(unseen);
  THROWS(InvalidRetractionHandle, a.retract(unseen));
  THROWS(InvalidRetractionHandle, b.retract(seen));
  b.flushQueueRequest(at(20));
  b.hears("receiveInteraction", call, words, "seen", at(9), "", seen);
  b.hears("timeAdvanceGrant", at(1));
  a.retract(seen);
  b.hears("requestRetraction", seen);

  // It was given no handles, so it is asked to retract none.
  for (const char* text : {"unseen", "seen"})
    unconstrained.hears("receiveInteraction", call, words, text, "");
  unconstrained.hearsNothingFrom(a);
}
