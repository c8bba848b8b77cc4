// Federation management.
#include "core/settings.h"
#include "hla13/ticker.h"

namespace rti13 {

using devsfed::Ambassador;
using namespace devsfed::hla13;

namespace {

devsfed::ResignAction actionOf(ResignAction action) {
  switch (action) {
    case RELEASE_ATTRIBUTES:
      return devsfed::ResignAction::unconditionallyDivestAttributes;
    case DELETE_OBJECTS:
      return devsfed::ResignAction::deleteObjects;
    case DELETE_OBJECTS_AND_RELEASE_ATTRIBUTES:
      return devsfed::ResignAction::deleteObjectsThenDivest;
    case NO_ACTION:
      return devsfed::ResignAction::noAction;
  }
  devsfed::refuse("InvalidResignAction", "there is no resign action " + std::to_string(action));
}

/** A null pointer is a slip, and must not create something whose name is empty. */
const char* given(const char* text, const char* what) {
  if (!text) devsfed::refuse("RTIinternalError", std::string(what) + " is a null pointer");
  return text;
}

}  // namespace

void RTIambassador::createFederationExecution(const char* federation, const char* fedFile) {
  privateData->serveUnjoined(
      "FederationExecutionAlreadyExists CouldNotOpenFED ErrorReadingFED", [&](Ambassador& rti) {
        rti.createFederationExecution(nameOf(given(federation, "the federation's name")),
                                      {devsfed::readFomFile(std::string(tagOf(fedFile)))},
                                      privateData->times.implementation());
      });
}

void RTIambassador::destroyFederationExecution(const char* federation) {
  privateData->serveUnjoined("FederatesCurrentlyJoined FederationExecutionDoesNotExist",
                             [&](Ambassador& rti) { rti.destroyFederationExecution(nameOf(federation)); });
}

FederateHandle RTIambassador::joinFederationExecution(const char* name, const char* federation,
                                                      FederateAmbassadorPtr federate) {
  return privateData->serveUnjoined(
      "FederateAlreadyExecutionMember FederationExecutionDoesNotExist",
      [&](Ambassador& rti) { return privateData->join(rti, nameOf(name), nameOf(federation), federate); });
}

void RTIambassador::resignFederationExecution(ResignAction action) {
  privateData->serve("FederateOwnsAttributes InvalidResignAction", [&](Ambassador& rti) {
    rti.resignFederationExecution(actionOf(action));
    privateData->leave();
  });
}

void RTIambassador::registerFederationSynchronizationPoint(const char* label, const char* tag) {
  privateData->serve("", [&](Ambassador& rti) {
    rti.registerFederationSynchronizationPoint(escaped(given(label, "the label")), tagOf(tag));
  });
}

void RTIambassador::registerFederationSynchronizationPoint(const char* label, const char* tag,
                                                           const FederateHandleSet& federates) {
  privateData->serve("", [&](Ambassador& rti) {
    rti.registerFederationSynchronizationPoint(escaped(given(label, "the label")), tagOf(tag),
                                               handlesOf(federates));
  });
}

void RTIambassador::synchronizationPointAchieved(const char* label) {
  privateData->serve("SynchronizationPointLabelWasNotAnnounced",
                     [&](Ambassador& rti) { rti.synchronizationPointAchieved(escaped(label)); });
}

void RTIambassador::requestFederationSave(const char* label, const FedTime& time) {
  privateData->serve("FederationTimeAlreadyPassed InvalidFederationTime", [&](Ambassador& rti) {
    rti.requestFederationSave(escaped(given(label, "the label")), privateData->times.from(time));
  });
}

void RTIambassador::requestFederationSave(const char* label) {
  privateData->serve("",
                     [&](Ambassador& rti) { rti.requestFederationSave(escaped(given(label, "the label"))); });
}

void RTIambassador::federateSaveBegun() {
  privateData->serve("SaveNotInitiated", [&](Ambassador& rti) {
    rti.federateSaveBegun();
    rti.storeFederateState(privateData->state());
  });
}

void RTIambassador::federateSaveComplete() {
  privateData->serve("SaveNotInitiated", [&](Ambassador& rti) { rti.federateSaveComplete(); });
}

void RTIambassador::federateSaveNotComplete() {
  privateData->serve("SaveNotInitiated", [&](Ambassador& rti) { rti.federateSaveNotComplete(); });
}

void RTIambassador::requestFederationRestore(const char* label) {
  privateData->serve("", [&](Ambassador& rti) { rti.requestFederationRestore(escaped(label)); });
}

void RTIambassador::federateRestoreComplete() {
  privateData->serve("RestoreNotRequested", [&](Ambassador& rti) { rti.federateRestoreComplete(); });
}

void RTIambassador::federateRestoreNotComplete() {
  privateData->serve("RestoreNotRequested", [&](Ambassador& rti) { rti.federateRestoreNotComplete(); });
}

RTIambassador::RTIambassador() : privateData(new RTIambPrivateData) {}

RTIambassador::~RTIambassador() {
  const Ambassador* const last = privateData->connection;
  if (!last || last->mayBeDestroyed()) delete privateData;
}

}  // namespace rti13
