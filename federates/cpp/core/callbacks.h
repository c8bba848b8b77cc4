// A method for each callback. Written by generate.js; do not edit.
#pragma once

#include "records.h"

namespace devsfed {

enum class Callback : std::uint32_t {
  connectionLost = 1,
  reportFederationExecutions = 2,
  reportFederationExecutionMembers = 3,
  reportFederationExecutionDoesNotExist = 4,
  federateResigned = 5,
  synchronizationPointRegistrationSucceeded = 6,
  synchronizationPointRegistrationFailed = 7,
  announceSynchronizationPoint = 8,
  federationSynchronized = 9,
  initiateFederateSave = 10,
  federationSaved = 12,
  federationNotSaved = 13,
  federationSaveStatusResponse = 14,
  requestFederationRestoreSucceeded = 15,
  requestFederationRestoreFailed = 16,
  federationRestoreBegun = 17,
  initiateFederateRestore = 18,
  federationRestored = 19,
  federationNotRestored = 20,
  federationRestoreStatusResponse = 21,
  startRegistrationForObjectClass = 22,
  stopRegistrationForObjectClass = 23,
  turnInteractionsOn = 24,
  turnInteractionsOff = 25,
  objectInstanceNameReservationSucceeded = 26,
  objectInstanceNameReservationFailed = 27,
  multipleObjectInstanceNameReservationSucceeded = 28,
  multipleObjectInstanceNameReservationFailed = 29,
  discoverObjectInstance = 30,
  reflectAttributeValues = 31,
  receiveInteraction = 33,
  receiveDirectedInteraction = 35,
  removeObjectInstance = 37,
  attributesInScope = 39,
  attributesOutOfScope = 40,
  provideAttributeValueUpdate = 41,
  turnUpdatesOnForObjectInstance = 42,
  turnUpdatesOffForObjectInstance = 44,
  confirmAttributeTransportationTypeChange = 45,
  reportAttributeTransportationType = 46,
  confirmInteractionTransportationTypeChange = 47,
  reportInteractionTransportationType = 48,
  requestAttributeOwnershipAssumption = 49,
  requestDivestitureConfirmation = 50,
  attributeOwnershipAcquisitionNotification = 51,
  attributeOwnershipUnavailable = 52,
  requestAttributeOwnershipRelease = 53,
  confirmAttributeOwnershipAcquisitionCancellation = 54,
  informAttributeOwnership = 55,
  attributeIsNotOwned = 56,
  attributeIsOwnedByRTI = 57,
  timeRegulationEnabled = 58,
  timeConstrainedEnabled = 59,
  flushQueueGrant = 60,
  timeAdvanceGrant = 61,
  requestRetraction = 62,
  roundGrant = 1001,
  federateReady = 1002,
  federateLost = 1003,
  federateWarning = 1004,
  laterRound = 1005,
  permitsRecalled = 1006,
};

class Callbacks {
 public:
  virtual void connectionLost(const std::string& /* faultDescription */) {}
  virtual void reportFederationExecutions(const std::vector<FederationInformation>& /* federations */) {}
  virtual void reportFederationExecutionMembers(const std::string& /* federationName */,
                                                const std::vector<MemberInformation>& /* members */) {}
  virtual void reportFederationExecutionDoesNotExist(const std::string& /* federationName */) {}
  virtual void federateResigned(const std::string& /* reasonForResign */) {}
  virtual void synchronizationPointRegistrationSucceeded(const std::string& /* label */) {}
  virtual void synchronizationPointRegistrationFailed(const std::string& /* label */,
                                                      SynchronizationFailure /* synchronizationFailure */) {}
  virtual void announceSynchronizationPoint(const std::string& /* label */, Bytes /* userSuppliedTag */) {}
  virtual void federationSynchronized(const std::string& /* label */, const Handles& /* failedToSyncSet */) {}
  virtual void initiateFederateSave(const std::string& /* label */, std::optional<Time> /* time */) {}
  virtual void federationSaved() {}
  virtual void federationNotSaved(SaveFailure /* saveFailure */) {}
  virtual void federationSaveStatusResponse(const std::vector<FederateSaveStatus>& /* saveStatuses */) {}
  virtual void requestFederationRestoreSucceeded(const std::string& /* label */) {}
  virtual void requestFederationRestoreFailed(const std::string& /* label */) {}
  virtual void federationRestoreBegun() {}
  virtual void initiateFederateRestore(const std::string& /* label */, const std::string& /* federateName */,
                                       Handle /* postRestoreFederateHandle */) {}
  virtual void federationRestored() {}
  virtual void federationNotRestored(RestoreFailure /* restoreFailure */) {}
  virtual void federationRestoreStatusResponse(
      const std::vector<FederateRestoreStatus>& /* restoreStatuses */) {}
  virtual void startRegistrationForObjectClass(Handle /* objectClass */) {}
  virtual void stopRegistrationForObjectClass(Handle /* objectClass */) {}
  virtual void turnInteractionsOn(Handle /* interactionClass */) {}
  virtual void turnInteractionsOff(Handle /* interactionClass */) {}
  virtual void objectInstanceNameReservationSucceeded(const std::string& /* objectInstanceName */) {}
  virtual void objectInstanceNameReservationFailed(const std::string& /* objectInstanceName */) {}
  virtual void multipleObjectInstanceNameReservationSucceeded(
      const std::vector<std::string>& /* objectInstanceNames */) {}
  virtual void multipleObjectInstanceNameReservationFailed(
      const std::vector<std::string>& /* objectInstanceNames */) {}
  virtual void discoverObjectInstance(Handle /* objectInstance */, Handle /* objectClass */,
                                      const std::string& /* objectInstanceName */,
                                      Handle /* producingFederate */) {}
  virtual void reflectAttributeValues(
      Handle /* objectInstance */, const Values& /* attributeValues */, Bytes /* userSuppliedTag */,
      Handle /* transportationType */, Handle /* producingFederate */, std::optional<Time> /* time */,
      std::optional<OrderType> /* sentOrderType */, std::optional<OrderType> /* receivedOrderType */,
      std::optional<Retraction> /* retraction */,
      const std::optional<std::vector<std::vector<ConveyedRange>>>& /* sentRegions */) {}
  virtual void receiveInteraction(
      Handle /* interactionClass */, const Values& /* parameterValues */, Bytes /* userSuppliedTag */,
      Handle /* transportationType */, Handle /* producingFederate */, std::optional<Time> /* time */,
      std::optional<OrderType> /* sentOrderType */, std::optional<OrderType> /* receivedOrderType */,
      std::optional<Retraction> /* retraction */,
      const std::optional<std::vector<std::vector<ConveyedRange>>>& /* sentRegions */) {}
  virtual void receiveDirectedInteraction(Handle /* interactionClass */, Handle /* objectInstance */,
                                          const Values& /* parameterValues */, Bytes /* userSuppliedTag */,
                                          Handle /* transportationType */, Handle /* producingFederate */,
                                          std::optional<Time> /* time */,
                                          std::optional<OrderType> /* sentOrderType */,
                                          std::optional<OrderType> /* receivedOrderType */,
                                          std::optional<Retraction> /* retraction */) {}
  virtual void removeObjectInstance(Handle /* objectInstance */, Bytes /* userSuppliedTag */,
                                    Handle /* producingFederate */, std::optional<Time> /* time */,
                                    std::optional<OrderType> /* sentOrderType */,
                                    std::optional<OrderType> /* receivedOrderType */,
                                    std::optional<Retraction> /* retraction */) {}
  virtual void attributesInScope(Handle /* objectInstance */, const Handles& /* attributes */) {}
  virtual void attributesOutOfScope(Handle /* objectInstance */, const Handles& /* attributes */) {}
  virtual void provideAttributeValueUpdate(Handle /* objectInstance */, const Handles& /* attributes */,
                                           Bytes /* userSuppliedTag */) {}
  virtual void turnUpdatesOnForObjectInstance(Handle /* objectInstance */, const Handles& /* attributes */,
                                              const std::optional<std::string>& /* updateRateDesignator */) {}
  virtual void turnUpdatesOffForObjectInstance(Handle /* objectInstance */, const Handles& /* attributes */) {
  }
  virtual void confirmAttributeTransportationTypeChange(Handle /* objectInstance */,
                                                        const Handles& /* attributes */,
                                                        Handle /* transportationType */) {}
  virtual void reportAttributeTransportationType(Handle /* objectInstance */, Handle /* attribute */,
                                                 Handle /* transportationType */) {}
  virtual void confirmInteractionTransportationTypeChange(Handle /* interactionClass */,
                                                          Handle /* transportationType */) {}
  virtual void reportInteractionTransportationType(Handle /* federate */, Handle /* interactionClass */,
                                                   Handle /* transportationType */) {}
  virtual void requestAttributeOwnershipAssumption(Handle /* objectInstance */,
                                                   const Handles& /* attributes */,
                                                   Bytes /* userSuppliedTag */) {}
  virtual void requestDivestitureConfirmation(Handle /* objectInstance */, const Handles& /* attributes */,
                                              Bytes /* userSuppliedTag */) {}
  virtual void attributeOwnershipAcquisitionNotification(Handle /* objectInstance */,
                                                         const Handles& /* attributes */,
                                                         Bytes /* userSuppliedTag */) {}
  virtual void attributeOwnershipUnavailable(Handle /* objectInstance */, const Handles& /* attributes */,
                                             Bytes /* userSuppliedTag */) {}
  virtual void requestAttributeOwnershipRelease(Handle /* objectInstance */, const Handles& /* attributes */,
                                                Bytes /* userSuppliedTag */) {}
  virtual void confirmAttributeOwnershipAcquisitionCancellation(Handle /* objectInstance */,
                                                                const Handles& /* attributes */) {}
  virtual void informAttributeOwnership(Handle /* objectInstance */, const Handles& /* attributes */,
                                        Handle /* federate */) {}
  virtual void attributeIsNotOwned(Handle /* objectInstance */, const Handles& /* attributes */) {}
  virtual void attributeIsOwnedByRTI(Handle /* objectInstance */, const Handles& /* attributes */) {}
  virtual void timeRegulationEnabled(Time /* time */) {}
  virtual void timeConstrainedEnabled(Time /* time */) {}
  virtual void flushQueueGrant(Time /* time */, Time /* optimisticTime */) {}
  virtual void timeAdvanceGrant(Time /* time */) {}
  virtual void requestRetraction(Retraction /* retraction */) {}
  virtual void roundGrant(Time /* time */, std::uint32_t /* round */, std::optional<Time> /* horizon */,
                          std::optional<Time> /* firmHorizon */,
                          const std::optional<std::string>& /* keyLimit */) {}
  virtual void federateReady(const std::string& /* federateName */) {}
  virtual void federateLost(const std::string& /* federateName */,
                            const std::string& /* faultDescription */) {}
  virtual void federateWarning(const std::string& /* warningKind */, const std::string& /* federateName */,
                               const std::string& /* faultDescription */) {}
  virtual void laterRound(Time /* time */, std::uint32_t /* round */) {}
  virtual void permitsRecalled() {}

 protected:
  ~Callbacks() = default;
};

/** Reads a callback's arguments, and calls its method. One that is not known is passed over. */
void dispatch(Callback service, Reader& in, Callbacks& to);

/** Whether its first argument is an object instance. */
bool isAboutObject(Callback service);

}  // namespace devsfed
