#include <thread>

#include "federate.h"

CASE(joining) {
  RTI::RTIambassador rti;
  Recorder recorder;
  CHECK(!rti.tick());
  THROWS(FederateNotExecutionMember, rti.getObjectClassHandle("Cart"));
  THROWS(FederationExecutionDoesNotExist, rti.joinFederationExecution("a", federation, &recorder));
  THROWS(CouldNotOpenFED, rti.createFederationExecution(federation, "absent.fed"));
  THROWS(ErrorReadingFED, rti.createFederationExecution(federation, __FILE__));
  THROWS(RTIinternalError, rti.createFederationExecution(nullptr, fedFile));
  rti.createFederationExecution(federation, fedFile);
  THROWS(FederationExecutionAlreadyExists, rti.createFederationExecution(federation, fedFile));
  THROWS(RTIinternalError, rti.joinFederationExecution("a", federation, nullptr));
  const RTI::FederateHandle first = rti.joinFederationExecution("a", federation, &recorder);
  THROWS(FederateAlreadyExecutionMember, rti.joinFederationExecution("a", federation, &recorder));
  Federate namesake("a");
  CHECK(namesake.handle != first);
  THROWS(FederatesCurrentlyJoined, rti.destroyFederationExecution(federation));

  namesake.publishObjectClass(cart, *set({load}));
  namesake.registerObjectInstance(cart);
  THROWS(FederateOwnsAttributes, namesake.resignFederationExecution(RTI::NO_ACTION));
  THROWS(InvalidResignAction, namesake.resignFederationExecution(RTI::ResignAction(0)));
  namesake.resignFederationExecution(RTI::DELETE_OBJECTS);
  rti.resignFederationExecution(RTI::NO_ACTION);
  THROWS(FederateNotExecutionMember, rti.resignFederationExecution(RTI::NO_ACTION));
  rti.destroyFederationExecution(federation);
  THROWS(FederationExecutionDoesNotExist, rti.destroyFederationExecution(federation));
}

CASE(fedAsText) {
  RTI::RTIambassador rti;
  Recorder recorder;
  rti.createFederationExecution(federation, "data:,(FED (objects (class ObjectRoot (class Gr\xfcn))))");
  rti.joinFederationExecution("a", federation, &recorder);
  CHECK(take(rti.getObjectClassName(rti.getObjectClassHandle("Gr\xfcn"))) == "ObjectRoot.Gr\xc3\xbcn");
}

CASE(synchronization) {
  Federate a("a"), b("b");
  THROWS(RTIinternalError, a.registerFederationSynchronizationPoint(nullptr, "tag"));
  THROWS(RTIinternalError, a.requestFederationSave(nullptr));
  a.registerFederationSynchronizationPoint("all", "tag");
  a.hears("synchronizationPointRegistrationSucceeded", "all");
  for (Federate* each : {&a, &b}) each->hears("announceSynchronizationPoint", "all", "tag");
  b.registerFederationSynchronizationPoint("all", nullptr);
  b.hears("synchronizationPointRegistrationFailed", "all");
  THROWS(SynchronizationPointLabelWasNotAnnounced, a.synchronizationPointAchieved("other"));
  for (Federate* each : {&a, &b}) each->synchronizationPointAchieved("all");
  for (Federate* each : {&a, &b}) each->hears("federationSynchronized", "all");

  const std::unique_ptr<RTI::FederateHandleSet> some(RTI::FederateHandleSetFactory::create(1));
  some->add(b.handle);
  a.registerFederationSynchronizationPoint("some", nullptr, *some);
  a.hears("synchronizationPointRegistrationSucceeded", "some");
  b.hears("announceSynchronizationPoint", "some", "");
  a.hearsNothingFrom(b);
}

CASE(saving) {
  RTI::RegionToken token;
  RTI::FederateHandle saved;
  RTI::ObjectHandle object;
  {
    Federate a("a");
    saved = a.handle;
    a.publishObjectClass(cart, *set({position}));
    object = a.registerObjectInstance(cart, "red");
    RTI::Region* region = a.region({{1, 2}, {30, 40}});
    a.associateRegionForUpdates(*region, object, *set({position}));
    token = a.getRegionToken(region);
    THROWS(SaveNotInitiated, a.federateSaveBegun());
    a.requestFederationSave("failing");
    a.hears("initiateFederateSave", "failing");
    THROWS(SaveInProgress, a.registerObjectInstance(cart));
    a.federateSaveBegun();
    a.federateSaveNotComplete();
    a.hears("federationNotSaved");

    a.within = [&] {
      a.within = [] {};
      throw RTI::UnableToPerformSave("no disk");
    };
    a.requestFederationSave("unable");
    a.hears("initiateFederateSave", "unable");
    a.hears("federationNotSaved");

    a.constrain();
    a.requestFederationSave("good", at(5));
    a.timeAdvanceRequest(at(6));
    a.hears("initiateFederateSave", "good");
    a.federateSaveBegun();
    a.federateSaveComplete();
    a.hears("federationSaved");
    a.hears("timeAdvanceGrant", at(6));
    THROWS(FederationTimeAlreadyPassed, a.requestFederationSave("late", at(1)));
    a.resignFederationExecution(RTI::DELETE_OBJECTS_AND_RELEASE_ATTRIBUTES);
  }

  // Another ambassador, which has never seen the region.
  Federate a("a");
  CHECK(a.handle != saved);
  THROWS(RestoreNotRequested, a.federateRestoreComplete());
  a.requestFederationRestore("absent");
  a.hears("requestFederationRestoreFailed", "absent", "there is no such save, or other federates made it");
  for (const bool completes : {false, true}) {
    THROWS(RegionNotKnown, a.getRegion(token));
    a.requestFederationRestore("good");
    a.hears("requestFederationRestoreSucceeded", "good");
    a.hears("federationRestoreBegun");
    a.hears("initiateFederateRestore", "good", saved);
    THROWS(RestoreInProgress, a.registerObjectInstance(cart));
    CHECK(a.getRegion(token)->getNumberOfExtents() == 2);
    completes ? a.federateRestoreComplete() : a.federateRestoreNotComplete();
    a.hears(completes ? "federationRestored" : "federationNotRestored");
  }
  a.hears("timeAdvanceGrant", at(6));
  CHECK(a.getObjectInstanceHandle("red") == object);
  RTI::Region* region = a.getRegion(token);
  CHECK(region->getRangeUpperBound(1, a.getDimensionHandle("X", region->getSpaceHandle())) == 40);
  THROWS(RegionInUse, a.deleteRegion(region));
  a.unassociateRegionForUpdates(*region, object);
  a.deleteRegion(region);
}

CASE(ticking) {
  Federate a("a");
  const auto start = std::chrono::steady_clock::now();
  CHECK(!a.tick(0.05, 0.1));
  CHECK(std::chrono::steady_clock::now() - start >= std::chrono::milliseconds(50));

  a.within = [&] {
    THROWS(ConcurrentAccessAttempted, a.tick());
    THROWS(ConcurrentAccessAttempted, a.publishInteractionClass(call));
    CHECK(take(a.getObjectClassName(cart)) == "ObjectRoot.Cart");
  };
  a.registerFederationSynchronizationPoint("one", "");
  a.settle();
  CHECK(a.tick(0, 0) && a.log.size() == 1);
  CHECK(!a.tick2() && a.log.size() == 2);

  a.within = [] { throw RTI::FederateInternalError("broken"); };
  a.synchronizationPointAchieved("one");
  THROWS(RTIinternalError, a.tick2());
  a.publishInteractionClass(call);
}

/** Run with DEVSFED_CALLS_IN_CALLBACKS=1. */
CASE(callsInCallbacks) {
  Federate a("a");
  a.within = [&] {
    THROWS(ConcurrentAccessAttempted, a.tick());
    if (a.log.back().overload == "announceSynchronizationPoint/2") a.synchronizationPointAchieved("one");
  };
  a.registerFederationSynchronizationPoint("one", "");
  a.hears("synchronizationPointRegistrationSucceeded", "one");
  a.hears("announceSynchronizationPoint", "one", "");
  a.hears("federationSynchronized", "one");
}

CASE(threads) {
  Federate a("a"), b("b");
  for (Federate* each : {&a, &b}) {
    each->publishInteractionClass(call);
    each->subscribeInteractionClass(call);
  }
  constexpr int kCount = 200;
  std::thread sender([&] {
    for (int index = 0; index < kCount; ++index)
      for (Federate* each : {&a, &b})
        each->sendInteraction(call, *parameters(words, std::to_string(index)), "");
  });
  for (RTI::ULong index = 0; index < kCount; ++index)
    for (Federate* each : {&a, &b}) each->hears("receiveInteraction", call, words, index, "");
  sender.join();
}

/** The driver closes the RTI once it has read the line. */
CASE(lost) {
  Federate a("a");
  std::puts("joined");
  std::fflush(stdout);
  THROWS(RTIinternalError, a.tick2());
  THROWS(RTIinternalError, a.publishInteractionClass(call));
  THROWS(RTIinternalError, a.tick());
}

/** Run with an address at which no RTI listens. */
CASE(unreachable) {
  RTI::RTIambassador rti;
  THROWS(RTIinternalError, rti.createFederationExecution(federation, fedFile));
  THROWS(FederateNotExecutionMember, rti.enableTimeConstrained());
}
