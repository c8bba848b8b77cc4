// Declaration, object, ownership and data distribution management.
#pragma once

#include "federate.h"

/** `owner` registers a car, which `other` discovers. */
inline ObjectInstanceHandle sharedCar(Member& owner, Member& other) {
  for (auto* one : {&owner, &other}) {
    one->rti.publishObjectClassAttributes(one->car, {one->place, one->colour});
    one->rti.subscribeObjectClassAttributes(one->car, {one->place, one->colour});
  }
  auto const car = owner.rti.registerObjectInstance(owner.car);
  HEARS(other, discoverObjectInstance, car, owner.car, owner.rti.getObjectInstanceName(car));
  return car;
}

inline void advising() {
  Member a(L"a"), b(L"b");
  auto& rti = a.rti;
  Attributes const place{a.place}, colour{a.colour};
  THROWS(ObjectClassRelevanceAdvisorySwitchIsOff, rti.disableObjectClassRelevanceAdvisorySwitch());
  THROWS(AttributeRelevanceAdvisorySwitchIsOff, rti.disableAttributeRelevanceAdvisorySwitch());
  THROWS(AttributeScopeAdvisorySwitchIsOff, rti.disableAttributeScopeAdvisorySwitch());
  THROWS(InteractionRelevanceAdvisorySwitchIsOff, rti.disableInteractionRelevanceAdvisorySwitch());
  rti.enableObjectClassRelevanceAdvisorySwitch();
  rti.enableAttributeRelevanceAdvisorySwitch();
  rti.enableInteractionRelevanceAdvisorySwitch();
  THROWS(ObjectClassRelevanceAdvisorySwitchIsOn, rti.enableObjectClassRelevanceAdvisorySwitch());
  THROWS(AttributeRelevanceAdvisorySwitchIsOn, rti.enableAttributeRelevanceAdvisorySwitch());
  THROWS(InteractionRelevanceAdvisorySwitchIsOn, rti.enableInteractionRelevanceAdvisorySwitch());

  rti.publishInteractionClass(a.honk);
  rti.publishObjectClassAttributes(a.car, {a.place, a.colour});
  b.rti.subscribeInteractionClass(a.honk, false);
  b.rti.subscribeObjectClassAttributes(a.car, place, false);
  QUIET(a);
  b.rti.subscribeInteractionClass(a.honk);
  HEARS(a, turnInteractionsOn, a.honk);
  b.rti.unsubscribeInteractionClass(a.honk);
  HEARS(a, turnInteractionsOff, a.honk);
  b.rti.subscribeObjectClassAttributes(a.car, place);
  HEARS(a, startRegistrationForObjectClass, a.car);
  auto const car = rti.registerObjectInstance(a.car);
  HEARS(a, turnUpdatesOnForObjectInstance, car, place);
  b.rti.subscribeObjectClassAttributes(a.car, colour, true, L"Slow");
  HEARS(a, turnUpdatesOnForObjectInstance, car, colour, "Slow");
  SAME(b.rest(), "discoverObjectInstance ");
  SAME(b.rti.getUpdateRateValueForAttribute(car, a.colour), 2.5);
  b.rti.unsubscribeObjectClassAttributes(a.car, colour);
  HEARS(a, turnUpdatesOffForObjectInstance, car, colour);
  b.rti.unsubscribeObjectClass(a.car);
  HEARS(a, turnUpdatesOffForObjectInstance, car, place);
  HEARS(a, stopRegistrationForObjectClass, a.car);

  rti.disableObjectClassRelevanceAdvisorySwitch();
  rti.disableAttributeRelevanceAdvisorySwitch();
  rti.disableInteractionRelevanceAdvisorySwitch();
  b.rti.subscribeInteractionClass(a.honk);
  b.rti.subscribeObjectClassAttributes(a.car, place);
  QUIET(a);

  rti.unpublishInteractionClass(a.honk);
  THROWS(InteractionClassNotPublished, rti.sendInteraction(a.honk, {}, tag));
  rti.unpublishObjectClassAttributes(a.car, colour);
  CHECK(!rti.isAttributeOwnedByFederate(car, a.colour) && rti.isAttributeOwnedByFederate(car, a.place));
  rti.unpublishObjectClass(a.car);
  THROWS(ObjectClassNotPublished, rti.registerObjectInstance(a.car));
}

inline void naming() {
  Member a(L"a"), b(L"b");
  std::set<wstring> const names{L"x", L"y"};
  a.rti.reserveMultipleObjectInstanceName(names);
  HEARS(a, multipleObjectInstanceNameReservationSucceeded, names);
  b.rti.reserveMultipleObjectInstanceName(names);
  HEARS(b, multipleObjectInstanceNameReservationFailed, names);
  b.rti.reserveObjectInstanceName(L"x");
  HEARS(b, objectInstanceNameReservationFailed, "x");
  a.rti.releaseMultipleObjectInstanceName(names);
  b.rti.reserveObjectInstanceName(L"x");
  HEARS(b, objectInstanceNameReservationSucceeded, "x");
  b.rti.releaseObjectInstanceName(L"x");
  b.rti.publishObjectClassAttributes(b.car, {b.place});
  THROWS(ObjectInstanceNameNotReserved, b.rti.registerObjectInstance(b.car, L"x"));
  THROWS(NameSetWasEmpty, b.rti.reserveMultipleObjectInstanceName({}));

  b.rti.reserveObjectInstanceName(L"y");
  HEARS(b, objectInstanceNameReservationSucceeded, "y");
  auto const car = b.rti.registerObjectInstance(b.car, L"y");
  a.turnOn(L"HLAconveyProducingFederate");
  a.rti.subscribeObjectClassAttributes(a.car, {a.place});
  HEARS(a, discoverObjectInstance, car, a.car, "y", b.self);
  SAME(a.rti.getObjectInstanceHandle(L"y"), car);
  SAME(a.rti.getKnownObjectClassHandle(car), a.car);
  SAME(a.rti.decodeObjectInstanceHandle(car.encode()), car);
  a.rti.localDeleteObjectInstance(car);
  b.rti.updateAttributeValues(car, {{b.place, tag}}, {});
  HEARS(a, discoverObjectInstance, car, a.car, "y", b.self);
  HEARS(a, reflectAttributeValues, car, AttributeHandleValueMap{{b.place, tag}}, "", RECEIVE, RELIABLE,
        b.self);
  b.rti.deleteObjectInstance(car, tag);
  HEARS(a, removeObjectInstance, car, tag, RECEIVE, b.self);
  QUIET(a);  // so that callback has returned
  THROWS(ObjectInstanceNotKnown, a.rti.getObjectInstanceName(car));
}

inline void sending() {
  Member a(L"a"), b(L"b");
  auto const car = sharedCar(a, b);
  Attributes const place{a.place};
  a.rti.publishInteractionClass(a.honk);
  b.rti.subscribeInteractionClass(a.honk);
  // The library uses one map for all messages, and nothing of one may show in the next.
  for (ParameterHandleValueMap const& values : std::vector<ParameterHandleValueMap>{
           {{a.volume, bytes(std::string(70000, 'v'))}, {a.tune, bytes({"\0\xff", 2})}},
           {{a.tune, bytes(std::string(33, 't'))}},
           {},
           {{a.volume, {}}}}) {
    a.rti.sendInteraction(a.honk, values, tag);
    HEARS(b, receiveInteraction, a.honk, values, tag, RECEIVE, RELIABLE, anonymous);
  }
  THROWS(InteractionParameterNotDefined, a.rti.sendInteraction(a.honk, {{{}, tag}}, tag));
  THROWS(AttributeNotOwned, b.rti.updateAttributeValues(car, {{a.place, tag}}, tag));
  THROWS(DeletePrivilegeNotHeld, b.rti.deleteObjectInstance(car, tag));

  b.rti.requestAttributeValueUpdate(car, place, tag);
  HEARS(a, provideAttributeValueUpdate, car, place, tag);
  b.rti.requestAttributeValueUpdate(a.car, place, bytes("all"));
  HEARS(a, provideAttributeValueUpdate, car, place, "all");

  a.rti.requestAttributeTransportationTypeChange(car, place, BEST_EFFORT);
  HEARS(a, confirmAttributeTransportationTypeChange, car, place, BEST_EFFORT);
  b.rti.queryAttributeTransportationType(car, a.place);
  HEARS(b, reportAttributeTransportationType, car, a.place, BEST_EFFORT);
  a.rti.requestInteractionTransportationTypeChange(a.honk, BEST_EFFORT);
  HEARS(a, confirmInteractionTransportationTypeChange, a.honk, BEST_EFFORT);
  b.rti.queryInteractionTransportationType(a.self, a.honk);
  HEARS(b, reportInteractionTransportationType, a.self, a.honk, BEST_EFFORT);

  // Without time regulation a time stamp is only carried along.
  AttributeHandleValueMap const values{{a.place, bytes("here")}};
  CHECK(!a.rti.updateAttributeValues(car, values, tag, *at(3)).isValid());
  HEARS(b, reflectAttributeValues, car, values, tag, RECEIVE, BEST_EFFORT, 3, RECEIVE, anonymous);
  CHECK(!a.rti.sendInteraction(a.honk, {}, tag, *at(4)).isValid());
  HEARS(b, receiveInteraction, a.honk, "{}", tag, RECEIVE, BEST_EFFORT, 4, RECEIVE, anonymous);
  CHECK(!a.rti.deleteObjectInstance(car, tag, *at(5)).isValid());
  HEARS(b, removeObjectInstance, car, tag, RECEIVE, 5, RECEIVE, anonymous);
  QUIET(b);
}

inline void unsubscribingWhileMessagesWait() {
  Member a(L"a"), b(L"b");
  auto const car = sharedCar(a, b);
  auto const siren = a.rti.getInteractionClassHandle(L"Honk.Siren");
  a.rti.publishInteractionClass(siren);
  b.rti.subscribeInteractionClass(siren);
  b.rti.subscribeInteractionClass(a.honk);
  auto const sendBoth = [&] {
    b.rti.disableCallbacks();
    a.rti.sendInteraction(siren, {{a.tune, tag}, {a.rti.getParameterHandle(siren, L"Cause"), tag}}, tag);
    a.rti.updateAttributeValues(car, {{a.place, tag}, {a.colour, tag}}, tag);
    QUIET(a);
  };
  sendBoth();
  b.rti.unsubscribeInteractionClass(siren);
  b.rti.unsubscribeObjectClassAttributes(a.car, {a.colour});
  b.rti.enableCallbacks();
  HEARS(b, receiveInteraction, a.honk, ParameterHandleValueMap{{a.tune, tag}}, tag, RECEIVE, RELIABLE,
        anonymous);
  HEARS(b, reflectAttributeValues, car, AttributeHandleValueMap{{a.place, tag}}, tag, RECEIVE, RELIABLE,
        anonymous);
  QUIET(b);

  b.rti.subscribeInteractionClass(siren);
  sendBoth();
  b.rti.unsubscribeInteractionClass(siren);
  b.rti.unsubscribeInteractionClass(a.honk);
  b.rti.unsubscribeObjectClass(a.car);
  b.rti.enableCallbacks();
  QUIET(b);
}

inline void owning() {
  Member a(L"a"), b(L"b");
  auto const car = sharedCar(a, b);
  Attributes const place{a.place};
  b.rti.queryAttributeOwnership(car, a.place);
  HEARS(b, informAttributeOwnership, car, a.place, a.self);
  b.rti.attributeOwnershipAcquisitionIfAvailable(car, place);
  HEARS(b, attributeOwnershipUnavailable, car, place);

  auto const ask = [&](Member& asker, Member& owner) {
    asker.rti.attributeOwnershipAcquisition(car, place, tag);
    HEARS(owner, requestAttributeOwnershipRelease, car, place, tag);
  };
  ask(b, a);
  a.rti.attributeOwnershipReleaseDenied(car, place);
  HEARS(b, attributeOwnershipUnavailable, car, place);
  ask(b, a);
  b.rti.cancelAttributeOwnershipAcquisition(car, place);
  HEARS(b, confirmAttributeOwnershipAcquisitionCancellation, car, place);
  ask(b, a);
  Attributes divested{a.colour};
  a.rti.attributeOwnershipDivestitureIfWanted(car, {a.place, a.colour}, divested);
  SAME(divested, place);
  HEARS(b, attributeOwnershipAcquisitionNotification, car, place, "");

  b.rti.negotiatedAttributeOwnershipDivestiture(car, place, tag);
  HEARS(a, requestAttributeOwnershipAssumption, car, place, tag);
  b.rti.cancelNegotiatedAttributeOwnershipDivestiture(car, place);
  THROWS(AttributeDivestitureWasNotRequested, b.rti.confirmDivestiture(car, place, tag));
  ask(a, b);
  b.rti.negotiatedAttributeOwnershipDivestiture(car, place, tag);
  HEARS(b, requestDivestitureConfirmation, car, place);
  b.rti.confirmDivestiture(car, place, bytes("yours"));
  HEARS(a, attributeOwnershipAcquisitionNotification, car, place, "yours");

  a.rti.unconditionalAttributeOwnershipDivestiture(car, place);
  THROWS(AttributeNotOwned, a.rti.updateAttributeValues(car, {{a.place, tag}}, tag));
  a.rti.queryAttributeOwnership(car, a.place);
  HEARS(a, attributeIsNotOwned, car, a.place);
}

inline RegionHandle stretch(Member& owner, RangeBounds const& range) {
  auto const region = owner.rti.createRegion({owner.road});
  owner.rti.setRangeBounds(region, owner.road, range);
  owner.rti.commitRegionModifications({region});
  return region;
}

inline void distributing() {
  Member a(L"a"), b(L"b");
  Attributes const place{a.place};
  auto const near = stretch(a, {10, 20}), far = stretch(a, {80, 90}), watched = stretch(b, {0, 50});
  auto const within = [&](RegionHandle region) {
    return AttributeHandleSetRegionHandleSetPairVector{{place, {region}}};
  };
  SAME(a.rti.getRangeBounds(near, a.road), "10..20");
  SAME(a.rti.getDimensionHandleSet(near), DimensionHandleSet{a.road});
  SAME(a.rti.decodeRegionHandle(far.encode()), far);
  THROWS(InvalidRangeBound, a.rti.setRangeBounds(near, a.road, {0, (1ul << 32) + 5}));

  b.turnOn(L"HLAconveyRegionDesignatorSets");
  b.rti.enableAttributeScopeAdvisorySwitch();
  THROWS(AttributeScopeAdvisorySwitchIsOn, b.rti.enableAttributeScopeAdvisorySwitch());
  b.rti.subscribeObjectClassAttributesWithRegions(a.car, within(watched));
  a.rti.publishObjectClassAttributes(a.car, place);
  a.rti.reserveObjectInstanceName(L"far");
  HEARS(a, objectInstanceNameReservationSucceeded, "far");
  SAME(a.rti.getObjectInstanceName(a.rti.registerObjectInstanceWithRegions(a.car, within(far), L"far")),
       "far");
  auto const car = a.rti.registerObjectInstanceWithRegions(a.car, within(near));
  HEARS(b, discoverObjectInstance, car, a.car, a.rti.getObjectInstanceName(car));
  b.rest();
  b.rti.requestAttributeValueUpdateWithRegions(a.car, within(watched), tag);
  HEARS(a, provideAttributeValueUpdate, car, place, tag);
  AttributeHandleValueMap const values{{a.place, bytes("15")}};
  a.rti.updateAttributeValues(car, values, tag);
  HEARS(b, reflectAttributeValues, car, values, tag, RECEIVE, RELIABLE, "anonymous in 1 regions");
  SAME(b.sentRanges, show(a.road, "10..20"));
  QUIET(b);
  THROWS(InvalidRegion, b.rti.getRangeBounds(b.sentRegion, a.road));

  a.rti.associateRegionsForUpdates(car, within(far));
  a.rti.unassociateRegionsForUpdates(car, within(near));
  HEARS(b, attributesOutOfScope, car, place);
  a.rti.associateRegionsForUpdates(car, within(near));
  HEARS(b, attributesInScope, car, place);
  b.rti.disableAttributeScopeAdvisorySwitch();
  b.rti.unsubscribeObjectClassAttributesWithRegions(a.car, within(watched));
  a.rti.updateAttributeValues(car, values, tag);

  a.rti.publishInteractionClass(a.honk);
  b.rti.subscribeInteractionClassWithRegions(a.honk, {watched});
  a.rti.sendInteractionWithRegions(a.honk, {}, {far}, bytes("far"));
  a.rti.sendInteractionWithRegions(a.honk, {}, {stretch(a, {30, 40})}, tag, *at(2));
  HEARS(b, receiveInteraction, a.honk, "{}", tag, RECEIVE, RELIABLE, 2, RECEIVE, "anonymous in 1 regions");
  SAME(b.sentRanges, show(a.road, "30..40"));
  THROWS(RegionInUseForUpdateOrSubscription, b.rti.deleteRegion(watched));
  b.rti.unsubscribeInteractionClassWithRegions(a.honk, {watched});
  b.rti.deleteRegion(watched);
  THROWS(InvalidRegion, b.rti.getDimensionHandleSet(watched));
  QUIET(a);
  QUIET(b);
}
