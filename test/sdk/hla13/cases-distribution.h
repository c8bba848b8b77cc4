#include "federate.h"

CASE(regions) {
  Federate a("a"), b("b");
  const RTI::SpaceHandle floor = a.getRoutingSpaceHandle("floor");
  const RTI::DimensionHandle x = a.getDimensionHandle("x", floor);
  CHECK(take(a.getRoutingSpaceName(floor)) == "Floor" && take(a.getDimensionName(x, floor)) == "X");
  CHECK(a.getAttributeRoutingSpaceHandle(load, cart) == floor &&
        a.getInteractionRoutingSpaceHandle(call) == floor);
  CHECK(a.getAttributeRoutingSpaceHandle(colour, cart) == 0 && a.getInteractionRoutingSpaceHandle(note) == 0);
  THROWS(AttributeNotDefined, a.getAttributeRoutingSpaceHandle(9999, cart));
  THROWS(InteractionClassNotDefined, a.getInteractionRoutingSpaceHandle(9999));
  THROWS(NameNotFound, a.getRoutingSpaceHandle("Roof"));
  THROWS(NameNotFound, a.getDimensionHandle("Z", floor));
  THROWS(DimensionNotDefined, a.getDimensionName(9999, floor));
  THROWS(SpaceNotDefined, a.createRegion(99, 1));
  THROWS(InvalidExtents, a.createRegion(floor, 0));

  RTI::Region* region = a.createRegion(floor, 2);
  CHECK(region->getSpaceHandle() == floor && region->getNumberOfExtents() == 2);
  CHECK(region->getRangeLowerBound(1, x) == MIN_EXTENT && region->getRangeUpperBound(1, x) == MAX_EXTENT);
  THROWS(ArrayIndexOutOfBounds, region->getRangeLowerBound(2, x));
  THROWS(ArrayIndexOutOfBounds, region->setRangeUpperBound(0, 9999, 1));
  region->setRangeLowerBound(1, x, 20);
  region->setRangeUpperBound(1, x, 10);
  THROWS(InvalidExtents, a.notifyAboutRegionModification(*region));
  CHECK(region->getRangeLowerBoundNotificationLimit(1, x) == MIN_EXTENT);
  region->setRangeUpperBound(1, x, ~0UL);
  a.notifyAboutRegionModification(*region);
  CHECK(region->getRangeLowerBoundNotificationLimit(1, x) == 20);
  CHECK(region->getRangeUpperBoundNotificationLimit(0, x) == MAX_EXTENT);
  THROWS(RegionNotKnown, b.notifyAboutRegionModification(*region));

  const RTI::RegionToken token = a.getRegionToken(region);
  CHECK(a.getRegion(token) == region);
  delete a.getRegion(token);
  CHECK(a.getRegion(token)->getRangeLowerBound(1, x) == 20);
  a.deleteRegion(a.getRegion(token));
  THROWS(RegionNotKnown, a.getRegion(token));
  THROWS(RegionNotKnown, a.deleteRegion(nullptr));
}

CASE(objectsInRegions) {
  Federate a("a"), b("b");
  a.publishObjectClass(cart, *set({position, load, colour}));
  RTI::Region* wanted = b.region({{0, 10}, {100, 110}});
  THROWS(InvalidRegionContext, b.subscribeObjectClassAttributesWithRegion(cart, *wanted, *set({colour})));
  RTI::Region* aisle = b.createRegion(b.getRoutingSpaceHandle("Aisle"), 1);
  THROWS(InvalidRegionContext, b.subscribeObjectClassAttributesWithRegion(cart, *aisle, *set({load})));
  THROWS(ObjectClassNotSubscribed, b.unsubscribeObjectClassWithRegion(cart, *wanted));
  b.subscribeObjectClassAttributesWithRegion(cart, *wanted, *set({position, load}));

  RTI::AttributeHandle attributes[] = {position, load};
  RTI::Region* near = a.region({{105, 105}});
  RTI::Region* far = a.region({{10, 100}});
  RTI::Region* places[] = {far, far};
  a.registerObjectInstanceWithRegion(cart, attributes, places, 2);
  b.hearsNothingFrom(a);
  places[0] = near;
  const RTI::ObjectHandle object = a.registerObjectInstanceWithRegion(cart, "red", attributes, places, 2);
  b.hears("discoverObjectInstance", object, cart, "red");
  b.requestClassAttributeValueUpdateWithRegion(cart, *set({position, load}), *wanted);
  a.hears("provideAttributeValueUpdate", object, Handles{position});

  const auto reflected = [&](RTI::AttributeHandle attribute, bool expected) {
    a.updateAttributeValues(object, *values(attribute, "v"), "");
    if (expected) b.hears("reflectAttributeValues", object, attribute, "v", "");
    b.hearsNothingFrom(a);
  };
  b.within = [&] {
    const RTI::Region* sent = b.attributeValues->getRegion(0);
    CHECK(sent->getSpaceHandle() == wanted->getSpaceHandle() && sent->getNumberOfExtents() == 1);
    CHECK(sent->getRangeLowerBound(0, b.getDimensionHandle("X", sent->getSpaceHandle())) == 105);
  };
  reflected(position, true);
  b.within = [] {};
  reflected(load, false);
  // Position leaves `near`, and load leaves `far`.
  a.associateRegionForUpdates(*far, object, *set({position}));
  reflected(position, false);
  reflected(load, true);
  a.unassociateRegionForUpdates(*far, object);
  THROWS(InvalidRegionContext, a.unassociateRegionForUpdates(*far, object));
  reflected(position, true);
  b.subscribeObjectClassAttributesWithRegion(cart, *wanted, *set({load}));
  reflected(position, false);
  THROWS(RegionInUse, b.deleteRegion(wanted));
  b.unsubscribeObjectClassWithRegion(cart, *wanted);
  reflected(load, false);
  b.deleteRegion(wanted);
}

CASE(interactionsInRegions) {
  Federate a("a"), b("b");
  a.publishInteractionClass(call);
  RTI::Region* wanted = b.region({{0, 10}});
  THROWS(InvalidRegionContext, b.subscribeInteractionClassWithRegion(note, *wanted));
  b.subscribeInteractionClassWithRegion(call, *wanted);
  a.sendInteractionWithRegion(call, *parameters(words, "far"), "", *a.region({{10, 20}}));
  RTI::Region* twice = a.region({{1, 2}, {3, 4}});
  a.sendInteractionWithRegion(call, *parameters(words, "near"), "", *twice);
  b.within = [&] { CHECK(b.parameterValues->getRegion()->getNumberOfExtents() == 2); };
  b.hears("receiveInteraction", call, words, "near", "");
  b.within = [] {};

  a.regulate(5);
  b.constrain();
  const auto sent = a.sendInteractionWithRegion(call, *parameters(words, "timed"), at(5), "t", *twice);
  a.settle();
  b.timeAdvanceRequestAvailable(at(5));
  b.hears("receiveInteraction", call, words, "timed", at(5), "t", sent);
  b.hears("timeAdvanceGrant", at(5));
  b.enableAsynchronousDelivery();
  b.unsubscribeInteractionClassWithRegion(call, *wanted);
  THROWS(InteractionClassNotSubscribed, b.unsubscribeInteractionClassWithRegion(call, *wanted));
  a.sendInteractionWithRegion(call, *parameters(words, "unwanted"), "", *twice);
  b.hearsNothingFrom(a);
}
