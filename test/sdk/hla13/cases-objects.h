#include "federate.h"

CASE(declarations) {
  Federate a("a", true), b("b");
  THROWS(ObjectClassNotDefined, a.publishObjectClass(9999, *set({load})));
  THROWS(ObjectClassNotDefined, a.publishObjectClass(cart + (1UL << 32), *set({load})));
  THROWS(AttributeNotDefined, a.publishObjectClass(cart, *set({9999})));
  THROWS(ObjectClassNotPublished, a.unpublishObjectClass(cart));
  THROWS(ObjectClassNotSubscribed, a.unsubscribeObjectClass(cart));
  THROWS(InteractionClassNotPublished, a.unpublishInteractionClass(call));
  THROWS(InteractionClassNotSubscribed, a.unsubscribeInteractionClass(call));

  a.publishObjectClass(cart, *set({load}));
  a.publishInteractionClass(call);
  b.subscribeObjectClassAttributes(cart, *set({load}), RTI::RTI_FALSE);
  b.subscribeInteractionClass(call, RTI::RTI_FALSE);
  a.hearsNothingFrom(b);
  b.subscribeObjectClassAttributes(cart, *set({load}));
  a.hears("startRegistrationForObjectClass", cart);
  b.subscribeObjectClassAttributes(cart, *set({colour}));
  a.hears("stopRegistrationForObjectClass", cart);
  b.subscribeInteractionClass(call);
  a.hears("turnInteractionsOn", call);
  b.unsubscribeInteractionClass(call);
  a.hears("turnInteractionsOff", call);

  a.disableClassRelevanceAdvisorySwitch();
  a.disableInteractionRelevanceAdvisorySwitch();
  b.subscribeObjectClassAttributes(cart, *set({load}));
  b.subscribeInteractionClass(call);
  a.hearsNothingFrom(b);
  a.enableClassRelevanceAdvisorySwitch();
  a.hears("startRegistrationForObjectClass", cart);
  a.enableInteractionRelevanceAdvisorySwitch();
  a.hears("turnInteractionsOn", call);
  b.unsubscribeObjectClass(cart);
  a.hears("stopRegistrationForObjectClass", cart);

  const RTI::ObjectHandle object = a.registerObjectInstance(cart);
  for (int repeat = 0; repeat < 3; ++repeat) a.updateAttributeValues(object, *values(load, "1"), "");
  a.publishObjectClass(cart, *set({colour}));
  THROWS(AttributeNotOwned, a.updateAttributeValues(object, *values(load, "2"), ""));
  CHECK(a.isAttributeOwnedByFederate(object, privilege));
  a.publishObjectClass(cart, *set({}));
  THROWS(ObjectClassNotPublished, a.registerObjectInstance(cart));
  a.publishObjectClass(cart, *set({load}));
  a.unpublishObjectClass(cart);
  THROWS(ObjectClassNotPublished, a.registerObjectInstance(cart));
  a.unpublishInteractionClass(call);
  THROWS(InteractionClassNotPublished, a.sendInteraction(call, *parameters(words, ""), ""));
}

CASE(objects) {
  Federate a("a"), b("b");
  const RTI::ObjectHandle object = shareCart(a, b);
  THROWS(ObjectAlreadyRegistered, a.registerObjectInstance(cart, "red"));
  CHECK(b.getObjectInstanceHandle("red") == object && take(b.getObjectInstanceName(object)) == "red");
  CHECK(b.getObjectClass(object) == cart);

  const std::string binary("a\0\xff", 3);
  a.updateAttributeValues(object, *values(load, binary), "caf\xe9");
  b.hearsLine(line("reflectAttributeValues", object, load) + binary + " caf\xe9 ");
  // What is not delivered in time-stamp order comes without its time.
  a.updateAttributeValues(object, *values(load, "2"), at(4), nullptr);
  b.hears("reflectAttributeValues", object, load, "2", "");
  THROWS(AttributeNotOwned, b.updateAttributeValues(object, *values(load, "3"), ""));
  THROWS(ObjectNotKnown, a.updateAttributeValues(9999, *values(load, "3"), ""));

  const RTI::Handle bestEffort = a.getTransportationHandle("best_effort");
  THROWS(InvalidTransportationHandle, a.changeAttributeTransportationType(object, *set({load}), 99));
  a.changeAttributeTransportationType(object, *set({load}), bestEffort);
  a.updateAttributeValues(object, *values(load, "4"), "");
  b.within = [&] {
    CHECK(b.attributeValues->getTransportType(0) == bestEffort && !b.attributeValues->getRegion(0));
    CHECK(b.attributeValues->getOrderType(0) == b.getOrderingHandle("receive"));
  };
  b.hears("reflectAttributeValues", object, load, "4", "");
  b.within = [] {};

  b.requestObjectAttributeValueUpdate(object, *set({load}));
  a.hears("provideAttributeValueUpdate", object, Handles{load});
  b.requestClassAttributeValueUpdate(cart, *set({load, colour}));
  a.hears("provideAttributeValueUpdate", object, Handles{load, colour});

  THROWS(FederateOwnsAttributes, a.localDeleteObjectInstance(object));
  b.localDeleteObjectInstance(object);
  b.hears("discoverObjectInstance", object, cart, "red");
  THROWS(DeletePrivilegeNotHeld, b.deleteObjectInstance(object, ""));
  a.deleteObjectInstance(object, "gone");
  b.hears("removeObjectInstance", object, "gone");
  THROWS(ObjectNotKnown, b.getObjectInstanceHandle("red"));

  // A name in Latin-1 comes back as it was given.
  const RTI::ObjectHandle other = a.registerObjectInstance(cart, "gr\xfcn");
  b.hears("discoverObjectInstance", other, cart, "gr\xfcn");
  CHECK(a.registerObjectInstance(cart, "gr\xe4n") != other);
}

CASE(advisories) {
  Federate a("a"), b("b");
  const RTI::ObjectHandle object = shareCart(a, b);
  b.enableAttributeScopeAdvisorySwitch();
  a.enableAttributeRelevanceAdvisorySwitch();
  a.hears("turnUpdatesOnForObjectInstance", object, Handles{position, load, colour});
  b.subscribeObjectClassAttributes(cart, *set({position, load}));
  a.hears("turnUpdatesOffForObjectInstance", object, Handles{colour});
  a.disableAttributeRelevanceAdvisorySwitch();
  b.settle();
  b.tick();
  b.log.clear();

  b.subscribeObjectClassAttributesWithRegion(cart, *b.region({{0, 10}}), *set({position}));
  b.unsubscribeObjectClass(cart);
  b.settle();
  b.tick();
  b.log.clear();
  RTI::Region* far = a.region({{50, 60}});
  a.associateRegionForUpdates(*far, object, *set({position}));
  b.hears("attributesOutOfScope", object, Handles{position});
  a.unassociateRegionForUpdates(*far, object);
  b.hears("attributesInScope", object, Handles{position});
  b.disableAttributeScopeAdvisorySwitch();
  a.associateRegionForUpdates(*far, object, *set({position}));
  b.hearsNothingFrom(a);
  a.hearsNothingFrom(b);
}

CASE(interactions) {
  Federate a("a"), b("b");
  a.publishInteractionClass(call);
  b.subscribeInteractionClass(call);
  THROWS(InteractionClassNotDefined, a.sendInteraction(9999, *parameters(words, ""), ""));
  THROWS(InteractionParameterNotDefined, a.sendInteraction(call, *parameters(9999, ""), ""));
  const RTI::Handle bestEffort = a.getTransportationHandle("best_effort");
  a.changeInteractionTransportationType(call, bestEffort);
  a.sendInteraction(call, *parameters(words, "hello"), "tag");
  b.within = [&] {
    CHECK(b.parameterValues->getTransportType() == bestEffort && !b.parameterValues->getRegion());
    CHECK(b.parameterValues->getOrderType() == b.getOrderingHandle("receive"));
  };
  b.hears("receiveInteraction", call, words, "hello", "tag");
  a.hearsNothingFrom(b);
}

/** The other federate is the driver's, in TypeScript. It has made the federation, with integer time. */
CASE(mixed) {
  Federate a("a");
  a.constrain();
  a.regulate(1);
  a.publishInteractionClass(call);
  a.publishObjectClass(cart, *set({load}));
  a.subscribeInteractionClass(call);
  const RTI::ObjectHandle object = a.registerObjectInstance(cart, "red");
  a.negotiatedAttributeOwnershipDivestiture(object, *set({load}), "yours");
  a.hears("attributeOwnershipDivestitureNotification", object, Handles{load});
  THROWS(InvalidFederationTime, a.sendInteraction(call, *parameters(words, "ping"), at(2.5), ""));
  a.sendInteraction(call, *parameters(words, "ping"), at(3), "from C++");
  a.nextEventRequest(at(100));
  while (a.log.empty()) a.tick2();
  CHECK(a.log.front().text.rfind(line("receiveInteraction", call, words, "pong", at(4), "from TypeScript"),
                                 0) == 0);
  a.log.pop_front();
  a.hears("timeAdvanceGrant", at(4));
  a.resignFederationExecution(RTI::DELETE_OBJECTS_AND_RELEASE_ATTRIBUTES);
}
