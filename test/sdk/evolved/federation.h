// Federation management, and the support services.
#pragma once

#include "federate.h"

inline void connecting() {
  Federate a;
  auto& rti = a.rti;
  THROWS(NotConnected, rti.listFederationExecutions());
  THROWS(NotConnected, rti.timeAdvanceRequest(*at(1)));
  THROWS(NotConnected, rti.getTimeFactory());
  THROWS(UnsupportedCallbackModel, rti.connect(a, static_cast<CallbackModel>(settings.model + 2)));
  rti.disconnect();
  for (wstring const& designator : {settings.url, wstring(L"crcAddress=elsewhere"), wstring(L"thread://")}) {
    rti.disconnect();
    rti.connect(a, settings.model, designator);
  }
  THROWS(AlreadyConnected, rti.connect(a, settings.model));
  THROWS(FederateNotExecutionMember, rti.getObjectClassHandle(L"Car"));
  THROWS(FederateNotExecutionMember, rti.decodeFederateHandle(bytes("1234")));

  wstring const boats = settings.folder + L"/boats.xml", odd = L"f\u00e9d\u4e16\U0001F697";
  THROWS(CouldNotOpenFDD, rti.createFederationExecution(odd, L"missing.xml"));
  THROWS(ErrorReadingFDD, rti.createFederationExecution(odd, settings.folder + L"/checks.h"));
  THROWS(CouldNotOpenMIM, rti.createFederationExecutionWithMIM(odd, {cars()}, L"missing.xml"));
  THROWS(DesignatorIsHLAstandardMIM, rti.createFederationExecutionWithMIM(odd, {cars()}, L"HLAstandardMIM"));
  THROWS(CouldNotCreateLogicalTimeFactory, rti.createFederationExecution(odd, cars(), L"Sundial"));
  rti.createFederationExecution(odd, std::vector{cars()}, settings.timeName);
  rti.createFederationExecutionWithMIM(L"managed", {cars()}, boats);
  rti.listFederationExecutions();
  HEARS(a, reportFederationExecutions,
        FederationExecutionInformationVector{{odd, settings.timeName}, {L"managed", HLAfloat64TimeName}});
  rti.destroyFederationExecution(L"managed");
  rti.createFederationExecutionWithMIM(L"managed", {cars()}, L"");
  rti.destroyFederationExecution(L"managed");
  THROWS(FederationExecutionDoesNotExist, rti.joinFederationExecution(L"type", L"managed"));

  auto const self = rti.joinFederationExecution(L"type", odd, std::vector{boats});
  SAME(rti.getFederateHandle(rti.getFederateName(self)), self);
  SAME(rti.getObjectClassName(rti.getObjectClassHandle(L"Boat")), "HLAobjectRoot.Boat");
  SAME(rti.getTimeFactory()->getName(), settings.timeName);
  THROWS(FederateIsExecutionMember, rti.disconnect());
  THROWS(FederatesCurrentlyJoined, rti.destroyFederationExecution(odd));
  THROWS(InvalidResignAction, rti.resignFederationExecution(static_cast<ResignAction>(7)));
  rti.resignFederationExecution(NO_ACTION);
  THROWS(FederateNotExecutionMember, rti.getTimeFactory());
  rti.destroyFederationExecution(odd);
  rti.disconnect();
}

/** The RTI's token is "right". */
inline void showingAToken() {
  Federate a;
  setenv("DEVSFED_TOKEN", "wrong", 1);
  THROWS(ConnectionFailed, a.rti.connect(a, settings.model));
  setenv("DEVSFED_TOKEN", "right", 1);
  a.rti.connect(a, settings.model);
  QUIET(a);
}

inline void sendingByPigeon() {
  Federate creator;
  creator.rti.connect(creator, settings.model);
  creator.rti.createFederationExecution(L"cars", std::vector{cars(), settings.folder + L"/pigeons.xml"});
  Member a(L"a"), b(L"b");
  TransportationType const pigeon = a.rti.getTransportationType(L"Pigeon");
  CHECK(pigeon > BEST_EFFORT);
  SAME(b.rti.getTransportationName(pigeon), "Pigeon");
  a.rti.publishInteractionClass(a.honk);
  b.rti.subscribeInteractionClass(b.honk);
  a.rti.requestInteractionTransportationTypeChange(a.honk, pigeon);
  HEARS(a, confirmInteractionTransportationTypeChange, a.honk, pigeon);
  a.rti.sendInteraction(a.honk, {}, tag);
  HEARS(b, receiveInteraction, b.honk, ParameterHandleValueMap(), tag, RECEIVE, pigeon, anonymous);
}

inline void beingResigned() {
  Member a(L"a"), b(L"b");
  a.manage(b.self, L"HLAservice.HLAresignFederationExecution",
           {{L"HLAresignAction", HLAinteger32BE(6).encode()}});
  CHECK(b.take(HERE, "connectionLost").size() > 1);
  b.rti.connect(b, settings.model);
}

/** The test closes the RTI when it reads the line. */
inline void losingTheRti() {
  Member a(L"a");
  Federate disabled;
  disabled.rti.connect(disabled, settings.model);
  disabled.rti.disableCallbacks();
  std::puts("joined");
  std::fflush(stdout);
  CHECK(a.take(HERE, "connectionLost").size() > 1);
  THROWS(RTIinternalError, while (true) disabled.rti.evokeCallback(1));
  THROWS(NotConnected, a.rti.publishInteractionClass(a.honk));
  THROWS(RTIinternalError, a.rti.evokeCallback(0));
  THROWS(ConnectionFailed, a.rti.connect(a, settings.model));
  a.rti.connect(a, settings.model, settings.secondUrl);
  QUIET(a);

  CHECK(disabled.unread().empty());
  disabled.rti.enableCallbacks();
  CHECK(disabled.take(HERE, "connectionLost").size() > 1);
}

inline void synchronizing() {
  Member a(L"a"), b(L"b");
  a.rti.registerFederationSynchronizationPoint(L"all", tag);
  HEARS(a, synchronizationPointRegistrationSucceeded, "all");
  b.rti.registerFederationSynchronizationPoint(L"all", tag);
  HEARS(b, synchronizationPointRegistrationFailed, "all", SYNCHRONIZATION_POINT_LABEL_NOT_UNIQUE);
  for (auto* one : {&a, &b}) HEARS(*one, announceSynchronizationPoint, "all", tag);
  a.rti.synchronizationPointAchieved(L"all");
  b.rti.synchronizationPointAchieved(L"all", false);
  for (auto* one : {&a, &b}) HEARS(*one, federationSynchronized, "all", FederateHandleSet{b.self});

  // Widened byte by byte, as many federates do it.
  std::string const narrow = "caf\xc3\xa9";
  wstring const label(narrow.begin(), narrow.end());
  a.rti.registerFederationSynchronizationPoint(label, {}, {b.self});
  HEARS(a, synchronizationPointRegistrationSucceeded, label);
  HEARS(b, announceSynchronizationPoint, label, "");
  THROWS(SynchronizationPointLabelNotAnnounced, a.rti.synchronizationPointAchieved(label));
  QUIET(a);
}

inline void savingAndRestoring() {
  Member a(L"a");
  auto& rti = a.rti;
  auto const beginSave = [&](wstring const& label) {
    rti.requestFederationSave(label);
    HEARS(a, initiateFederateSave, label);
    rti.federateSaveBegun();
  };
  beginSave(L"failed");
  THROWS(SaveInProgress, rti.publishInteractionClass(a.honk));
  rti.queryFederationSaveStatus();
  HEARS(a, federationSaveStatusResponse, FederateHandleSaveStatusPairVector{{a.self, FEDERATE_SAVING}});
  rti.federateSaveNotComplete();
  HEARS(a, federationNotSaved, FEDERATE_REPORTED_FAILURE_DURING_SAVE);
  beginSave(L"aborted");
  rti.abortFederationSave();
  HEARS(a, federationNotSaved, SAVE_ABORTED);
  beginSave(L"kept");
  rti.federateSaveComplete();
  HEARS(a, federationSaved);

  rti.enableTimeRegulation(*span(1));
  HEARS(a, timeRegulationEnabled, 0);
  rti.enableTimeConstrained();
  HEARS(a, timeConstrainedEnabled, 0);
  rti.requestFederationSave(L"timed", *at(5));
  rti.timeAdvanceRequest(*at(6));
  HEARS(a, initiateFederateSave, "timed", 5);
  rti.federateSaveBegun();
  rti.federateSaveComplete();
  HEARS(a, federationSaved);
  HEARS(a, timeAdvanceGrant, 6);

  rti.requestFederationRestore(L"failed");
  HEARS(a, requestFederationRestoreFailed, "failed");
  auto const beginRestore = [&] {
    rti.requestFederationRestore(L"kept");
    HEARS(a, requestFederationRestoreSucceeded, "kept");
    HEARS(a, federationRestoreBegun);
    HEARS(a, initiateFederateRestore, "kept", "a", a.self);
  };
  beginRestore();
  rti.queryFederationRestoreStatus();
  HEARS(a, federationRestoreStatusResponse,
        FederateRestoreStatusVector{{a.self, a.self, FEDERATE_RESTORING}});
  rti.federateRestoreNotComplete();
  HEARS(a, federationNotRestored, FEDERATE_REPORTED_FAILURE_DURING_RESTORE);
  beginRestore();
  rti.abortFederationRestore();
  HEARS(a, federationNotRestored, RESTORE_ABORTED);
  beginRestore();
  rti.federateRestoreComplete();
  HEARS(a, federationRestored);
  auto const time = at(9);
  rti.queryLogicalTime(*time);
  SAME(*time, 0);
  QUIET(a);
}

inline void lookingUp() {
  Member a(L"a");
  auto& rti = a.rti;
  SAME(rti.getFederateName(a.self), "a");
  SAME(rti.getAttributeName(a.car, a.colour), "Colour");
  SAME(rti.getInteractionClassName(a.honk), "HLAinteractionRoot.Honk");
  SAME(rti.getParameterName(a.honk, a.tune), "Tune");
  SAME(rti.getDimensionName(a.road), "Road");
  SAME(rti.getDimensionUpperBound(a.road), 100);
  SAME(rti.getAvailableDimensionsForClassAttribute(a.car, a.place), DimensionHandleSet{a.road});
  SAME(rti.getAvailableDimensionsForClassAttribute(a.car, a.colour), "{}");
  SAME(rti.getAvailableDimensionsForInteractionClass(a.honk), DimensionHandleSet{a.road});
  SAME(rti.getOrderType(L"TimeStamp"), TIMESTAMP);
  SAME(rti.getOrderName(RECEIVE), "Receive");
  SAME(rti.getTransportationType(L"HLAbestEffort"), BEST_EFFORT);
  SAME(rti.getTransportationName(RELIABLE), "HLAreliable");
  SAME(rti.getUpdateRateValue(L"Slow"), 2.5);
  SAME(rti.normalizeFederateHandle(a.self), a.self.hash());
  SAME(rti.normalizeServiceGroup(TIME_MANAGEMENT), 4);
  SAME(rti.getAutomaticResignDirective(), CANCEL_THEN_DELETE_THEN_DIVEST);
  rti.setAutomaticResignDirective(DELETE_OBJECTS);
  SAME(rti.getAutomaticResignDirective(), DELETE_OBJECTS);

  THROWS(NameNotFound, rti.getObjectClassHandle(L"Plane"));
  THROWS(InvalidObjectClassHandle, rti.getObjectClassName({}));
  THROWS(ObjectClassNotDefined, rti.publishObjectClassAttributes({}, {}));
  THROWS(InvalidAttributeHandle, rti.getAttributeName(a.car, {}));
  THROWS(ObjectInstanceNotKnown, rti.getObjectInstanceName({}));
  THROWS(InvalidOrderType, rti.getOrderName(static_cast<OrderType>(0)));
  THROWS(InvalidTransportationType, rti.getTransportationName(static_cast<TransportationType>(3)));
  THROWS(InvalidServiceGroup, rti.normalizeServiceGroup(static_cast<ServiceGroup>(7)));
  THROWS(RTIinternalError, rti.changeInteractionOrderType(a.honk, static_cast<OrderType>(3)));

  SAME(rti.decodeFederateHandle(a.self.encode()), a.self);
  SAME(rti.decodeObjectClassHandle(a.car.encode()), a.car);
  SAME(rti.decodeInteractionClassHandle(a.honk.encode()), a.honk);
  SAME(rti.decodeAttributeHandle(a.colour.encode()), a.colour);
  SAME(rti.decodeParameterHandle(a.tune.encode()), a.tune);
  SAME(rti.decodeDimensionHandle(a.road.encode()), a.road);
  CHECK(!rti.decodeFederateHandle(FederateHandle().encode()).isValid());
  THROWS(CouldNotDecode, rti.decodeFederateHandle(bytes("12345678")));
}

inline void readingTheMom() {
  Member a(L"a");
  auto const managed = a.rti.getObjectClassHandle(L"HLAobjectRoot.HLAmanager.HLAfederate");
  auto const handle = a.rti.getAttributeHandle(managed, L"HLAfederateHandle");
  a.rti.subscribeObjectClassAttributes(managed, {handle});
  wstring const discovery = a.take(HERE, "discoverObjectInstance");
  size_t const nameAt = discovery.find(L") HLA") + 2;
  auto const object = a.rti.getObjectInstanceHandle(discovery.substr(nameAt, discovery.size() - nameAt - 1));
  a.rti.requestAttributeValueUpdate(object, {handle}, {});
  auto const value = bytes(std::string("\0\0\0\4", 4) + textOf(a.self.encode()));
  HEARS(a, reflectAttributeValues, object, AttributeHandleValueMap{{handle, value}}, "", RECEIVE, RELIABLE,
        anonymous);
  SAME(a.rti.decodeFederateHandle(value), a.self);
  a.rti.queryAttributeOwnership(object, handle);
  HEARS(a, attributeIsOwnedByRTI, object, handle);
}

inline void evoking() {
  Member a(L"a");
  auto& rti = a.rti;
  rti.disableCallbacks();
  for (auto const* name : {L"x", L"y", L"z"}) rti.reserveObjectInstanceName(name);
  rti.evokeMultipleCallbacks(0.02, 0.02);
  rti.evokeCallback(0);
  CHECK(a.unread().empty());
  rti.enableCallbacks();
  if (settings.model == HLA_EVOKED) {
    CHECK(rti.evokeCallback(10));
    SAME(a.unread(), "objectInstanceNameReservationSucceeded ");
    CHECK(!rti.evokeMultipleCallbacks(0, 10));
  } else {
    HEARS(a, objectInstanceNameReservationSucceeded, "x");
  }
  HEARS(a, objectInstanceNameReservationSucceeded, "y");
  HEARS(a, objectInstanceNameReservationSucceeded, "z");

  bool tried = false;
  a.during([&](std::string const&) {
    THROWS(CallNotAllowedFromWithinCallback, rti.evokeCallback(0));
    THROWS(CallNotAllowedFromWithinCallback, rti.evokeMultipleCallbacks(0, 0));
    THROWS(CallNotAllowedFromWithinCallback, rti.connect(a, settings.model));
    THROWS(CallNotAllowedFromWithinCallback, rti.disconnect());
    THROWS(CallNotAllowedFromWithinCallback, rti.joinFederationExecution(L"type", L"cars"));
    THROWS(CallNotAllowedFromWithinCallback, rti.resignFederationExecution(NO_ACTION));
    SAME(rti.getFederateName(a.self), "a");
    tried = true;
  });
  QUIET(a);
  a.during({});
  CHECK(tried);
}

inline void throwing() {
  Member a(L"a");
  int count = 0;
  a.during([&](std::string const&) {
    if (++count == 1) throw FederateInternalError(L"refused");
    if (count == 2) throw std::runtime_error("broken");
  });
  for (auto const* name : {L"x", L"y", L"z"}) a.rti.reserveObjectInstanceName(name);
  if (settings.model == HLA_EVOKED) try {
      a.rti.evokeMultipleCallbacks(10, 10);
      fail(HERE, L"the exception was lost");
    } catch (std::runtime_error const& error) {
      SAME(error.what(), "broken");
    }
  HEARS(a, objectInstanceNameReservationSucceeded, "z");
}
