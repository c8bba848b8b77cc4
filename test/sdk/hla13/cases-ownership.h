#include "federate.h"

CASE(divesting) {
  Federate a("a"), b("b");
  const RTI::ObjectHandle object = shareCart(a, b);
  THROWS(AttributeDivestitureWasNotRequested,
         a.cancelNegotiatedAttributeOwnershipDivestiture(object, *set({load})));
  a.negotiatedAttributeOwnershipDivestiture(object, *set({load, colour}), "offer");
  THROWS(AttributeAlreadyBeingDivested, a.negotiatedAttributeOwnershipDivestiture(object, *set({load}), ""));
  b.hears("requestAttributeOwnershipAssumption", object, Handles{load, colour}, "offer");
  a.cancelNegotiatedAttributeOwnershipDivestiture(object, *set({colour}));
  b.attributeOwnershipAcquisitionIfAvailable(object, *set({colour}));
  b.hears("attributeOwnershipUnavailable", object, Handles{colour});

  // The owner does not have to tick, and its next update is refused by that very call.
  for (int repeat = 0; repeat < 3; ++repeat) {
    a.updateAttributeValues(object, *values(load, "1"), "");
    b.hears("reflectAttributeValues", object, load, "1", "");
  }
  b.attributeOwnershipAcquisitionIfAvailable(object, *set({load}));
  b.hears("attributeOwnershipAcquisitionNotification", object, Handles{load});
  THROWS(AttributeNotOwned, a.updateAttributeValues(object, *values(load, "2"), ""));
  a.hears("attributeOwnershipDivestitureNotification", object, Handles{load});
  CHECK(b.isAttributeOwnedByFederate(object, load) && !a.isAttributeOwnedByFederate(object, load));
  a.queryAttributeOwnership(object, load);
  a.hears("informAttributeOwnership", object, load, b.handle);

  a.unconditionalAttributeOwnershipDivestiture(object, *set({colour}));
  b.hears("requestAttributeOwnershipAssumption", object, Handles{colour}, "");
  a.queryAttributeOwnership(object, colour);
  a.hears("attributeIsNotOwned", object, colour);

  // Somebody is waiting already.
  b.attributeOwnershipAcquisition(object, *set({position}), "");
  a.hears("requestAttributeOwnershipRelease", object, Handles{position}, "");
  a.negotiatedAttributeOwnershipDivestiture(object, *set({position}), "");
  b.hears("attributeOwnershipAcquisitionNotification", object, Handles{position});
  a.hears("attributeOwnershipDivestitureNotification", object, Handles{position});
}

CASE(acquiring) {
  Federate a("a"), b("b");
  const RTI::ObjectHandle object = shareCart(a, b);
  THROWS(FederateWasNotAskedToReleaseAttribute, a.attributeOwnershipReleaseResponse(object, *set({load})));
  THROWS(FederateOwnsAttributes, a.attributeOwnershipAcquisition(object, *set({load}), ""));
  THROWS(AttributeAcquisitionWasNotRequested, b.cancelAttributeOwnershipAcquisition(object, *set({load})));
  b.attributeOwnershipAcquisition(object, *set({load, colour}), "please");
  a.hears("requestAttributeOwnershipRelease", object, Handles{load, colour}, "please");
  THROWS(AttributeAlreadyBeingAcquired, b.attributeOwnershipAcquisitionIfAvailable(object, *set({load})));
  THROWS(OwnershipAcquisitionPending, b.publishObjectClass(cart, *set({colour})));
  b.cancelAttributeOwnershipAcquisition(object, *set({colour}));
  b.hears("confirmAttributeOwnershipAcquisitionCancellation", object, Handles{colour});
  const std::unique_ptr<RTI::AttributeHandleSet> released(
      a.attributeOwnershipReleaseResponse(object, *set({load, colour})));
  CHECK(released->size() == 1 && released->isMember(load));
  b.hears("attributeOwnershipAcquisitionNotification", object, Handles{load});
  THROWS(AttributeAlreadyOwned, b.cancelAttributeOwnershipAcquisition(object, *set({load})));

  b.attributeOwnershipAcquisition(object, *set({position}), "");
  b.resignFederationExecution(RTI::RELEASE_ATTRIBUTES);
  a.hears("requestAttributeOwnershipRelease", object, Handles{position}, "");
  a.hears("requestAttributeOwnershipAssumption", object, Handles{load}, "");
}

CASE(acquiringBeforeDiscovery) {
  Federate a("a"), b("b");
  shareCart(a, b);
  const RTI::ObjectHandle object = a.registerObjectInstance(cart, "blue");
  THROWS(ObjectNotKnown, b.attributeOwnershipAcquisition(object, *set({load}), ""));
  THROWS(ObjectNotKnown, b.attributeOwnershipAcquisitionIfAvailable(object, *set({load})));
  THROWS(ObjectNotKnown, b.cancelAttributeOwnershipAcquisition(object, *set({load})));
  a.hearsNothingFrom(b);
  b.hears("discoverObjectInstance", object, cart, "blue");
  b.attributeOwnershipAcquisition(object, *set({load}), "");
  a.hears("requestAttributeOwnershipRelease", object, Handles{load}, "");
}

CASE(ownedByRti) {
  Federate a("a");
  const RTI::ObjectClassHandle manager = a.getObjectClassHandle("Manager.Federation");
  const RTI::AttributeHandle name = a.getAttributeHandle("FederationName", manager);
  a.subscribeObjectClassAttributes(manager, *set({name}));
  a.tick2();
  std::string callback;
  RTI::ObjectHandle object = 0;
  std::istringstream(a.log.front().text) >> callback >> object;
  CHECK(callback == "discoverObjectInstance");
  a.settle();
  a.tick();
  a.log.clear();
  a.queryAttributeOwnership(object, name);
  a.hears("attributeOwnedByRTI", object, name);
}
