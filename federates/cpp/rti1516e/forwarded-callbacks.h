// The callbacks that differ only in their types.
// Written by generate.js; do not edit.
#pragma once

#include "rti1516e/recipient.h"

namespace devsfed::evolved {

class ForwardedCallbacks : public Recipient {
 public:
  using Recipient::Recipient;

  void connectionLost(const std::string& faultDescription) override try {
    receiver.connectionLost(fromCore<std::wstring>(faultDescription));
  } catch (...) {
    failed("connectionLost");
  }

  void reportFederationExecutions(const std::vector<FederationInformation>& federations) override try {
    receiver.reportFederationExecutions(fromCore<FederationExecutionInformationVector>(federations));
  } catch (...) {
    failed("reportFederationExecutions");
  }

  void synchronizationPointRegistrationSucceeded(const std::string& label) override try {
    receiver.synchronizationPointRegistrationSucceeded(fromCore<std::wstring>(label));
  } catch (...) {
    failed("synchronizationPointRegistrationSucceeded");
  }

  void synchronizationPointRegistrationFailed(const std::string& label,
                                              SynchronizationFailure synchronizationFailure) override try {
    receiver.synchronizationPointRegistrationFailed(
        fromCore<std::wstring>(label), fromCore<SynchronizationPointFailureReason>(synchronizationFailure));
  } catch (...) {
    failed("synchronizationPointRegistrationFailed");
  }

  void announceSynchronizationPoint(const std::string& label, Bytes userSuppliedTag) override try {
    receiver.announceSynchronizationPoint(fromCore<std::wstring>(label),
                                          fromCore<VariableLengthData>(userSuppliedTag));
  } catch (...) {
    failed("announceSynchronizationPoint");
  }

  void federationSynchronized(const std::string& label, const Handles& failedToSyncSet) override try {
    receiver.federationSynchronized(fromCore<std::wstring>(label),
                                    fromCore<FederateHandleSet>(failedToSyncSet));
  } catch (...) {
    failed("federationSynchronized");
  }

  void federationSaved() override try { receiver.federationSaved(); } catch (...) {
    failed("federationSaved");
  }

  void federationNotSaved(SaveFailure saveFailure) override try {
    receiver.federationNotSaved(fromCore<SaveFailureReason>(saveFailure));
  } catch (...) {
    failed("federationNotSaved");
  }

  void federationSaveStatusResponse(const std::vector<FederateSaveStatus>& saveStatuses) override try {
    receiver.federationSaveStatusResponse(fromCore<FederateHandleSaveStatusPairVector>(saveStatuses));
  } catch (...) {
    failed("federationSaveStatusResponse");
  }

  void requestFederationRestoreSucceeded(const std::string& label) override try {
    receiver.requestFederationRestoreSucceeded(fromCore<std::wstring>(label));
  } catch (...) {
    failed("requestFederationRestoreSucceeded");
  }

  void requestFederationRestoreFailed(const std::string& label) override try {
    receiver.requestFederationRestoreFailed(fromCore<std::wstring>(label));
  } catch (...) {
    failed("requestFederationRestoreFailed");
  }

  void federationRestoreBegun() override try { receiver.federationRestoreBegun(); } catch (...) {
    failed("federationRestoreBegun");
  }

  void initiateFederateRestore(const std::string& label, const std::string& federateName,
                               Handle postRestoreFederateHandle) override try {
    receiver.initiateFederateRestore(fromCore<std::wstring>(label), fromCore<std::wstring>(federateName),
                                     fromCore<FederateHandle>(postRestoreFederateHandle));
  } catch (...) {
    failed("initiateFederateRestore");
  }

  void federationRestored() override try { receiver.federationRestored(); } catch (...) {
    failed("federationRestored");
  }

  void federationNotRestored(RestoreFailure restoreFailure) override try {
    receiver.federationNotRestored(fromCore<RestoreFailureReason>(restoreFailure));
  } catch (...) {
    failed("federationNotRestored");
  }

  void federationRestoreStatusResponse(
      const std::vector<devsfed::FederateRestoreStatus>& restoreStatuses) override try {
    receiver.federationRestoreStatusResponse(fromCore<FederateRestoreStatusVector>(restoreStatuses));
  } catch (...) {
    failed("federationRestoreStatusResponse");
  }

  void startRegistrationForObjectClass(Handle objectClass) override try {
    receiver.startRegistrationForObjectClass(fromCore<ObjectClassHandle>(objectClass));
  } catch (...) {
    failed("startRegistrationForObjectClass");
  }

  void stopRegistrationForObjectClass(Handle objectClass) override try {
    receiver.stopRegistrationForObjectClass(fromCore<ObjectClassHandle>(objectClass));
  } catch (...) {
    failed("stopRegistrationForObjectClass");
  }

  void turnInteractionsOn(Handle interactionClass) override try {
    receiver.turnInteractionsOn(fromCore<InteractionClassHandle>(interactionClass));
  } catch (...) {
    failed("turnInteractionsOn");
  }

  void turnInteractionsOff(Handle interactionClass) override try {
    receiver.turnInteractionsOff(fromCore<InteractionClassHandle>(interactionClass));
  } catch (...) {
    failed("turnInteractionsOff");
  }

  void objectInstanceNameReservationSucceeded(const std::string& objectInstanceName) override try {
    receiver.objectInstanceNameReservationSucceeded(fromCore<std::wstring>(objectInstanceName));
  } catch (...) {
    failed("objectInstanceNameReservationSucceeded");
  }

  void objectInstanceNameReservationFailed(const std::string& objectInstanceName) override try {
    receiver.objectInstanceNameReservationFailed(fromCore<std::wstring>(objectInstanceName));
  } catch (...) {
    failed("objectInstanceNameReservationFailed");
  }

  void multipleObjectInstanceNameReservationSucceeded(
      const std::vector<std::string>& objectInstanceNames) override try {
    receiver.multipleObjectInstanceNameReservationSucceeded(
        fromCore<std::set<std::wstring>>(objectInstanceNames));
  } catch (...) {
    failed("multipleObjectInstanceNameReservationSucceeded");
  }

  void multipleObjectInstanceNameReservationFailed(
      const std::vector<std::string>& objectInstanceNames) override try {
    receiver.multipleObjectInstanceNameReservationFailed(
        fromCore<std::set<std::wstring>>(objectInstanceNames));
  } catch (...) {
    failed("multipleObjectInstanceNameReservationFailed");
  }

  void attributesInScope(Handle objectInstance, const Handles& attributes) override try {
    receiver.attributesInScope(fromCore<ObjectInstanceHandle>(objectInstance),
                               fromCore<AttributeHandleSet>(attributes));
  } catch (...) {
    failed("attributesInScope");
  }

  void attributesOutOfScope(Handle objectInstance, const Handles& attributes) override try {
    receiver.attributesOutOfScope(fromCore<ObjectInstanceHandle>(objectInstance),
                                  fromCore<AttributeHandleSet>(attributes));
  } catch (...) {
    failed("attributesOutOfScope");
  }

  void provideAttributeValueUpdate(Handle objectInstance, const Handles& attributes,
                                   Bytes userSuppliedTag) override try {
    receiver.provideAttributeValueUpdate(fromCore<ObjectInstanceHandle>(objectInstance),
                                         fromCore<AttributeHandleSet>(attributes),
                                         fromCore<VariableLengthData>(userSuppliedTag));
  } catch (...) {
    failed("provideAttributeValueUpdate");
  }

  void turnUpdatesOffForObjectInstance(Handle objectInstance, const Handles& attributes) override try {
    receiver.turnUpdatesOffForObjectInstance(fromCore<ObjectInstanceHandle>(objectInstance),
                                             fromCore<AttributeHandleSet>(attributes));
  } catch (...) {
    failed("turnUpdatesOffForObjectInstance");
  }

  void confirmAttributeTransportationTypeChange(Handle objectInstance, const Handles& attributes,
                                                Handle transportationType) override try {
    receiver.confirmAttributeTransportationTypeChange(fromCore<ObjectInstanceHandle>(objectInstance),
                                                      fromCore<AttributeHandleSet>(attributes),
                                                      fromCore<TransportationType>(transportationType));
  } catch (...) {
    failed("confirmAttributeTransportationTypeChange");
  }

  void reportAttributeTransportationType(Handle objectInstance, Handle attribute,
                                         Handle transportationType) override try {
    receiver.reportAttributeTransportationType(fromCore<ObjectInstanceHandle>(objectInstance),
                                               fromCore<AttributeHandle>(attribute),
                                               fromCore<TransportationType>(transportationType));
  } catch (...) {
    failed("reportAttributeTransportationType");
  }

  void confirmInteractionTransportationTypeChange(Handle interactionClass, Handle transportationType) override
      try {
    receiver.confirmInteractionTransportationTypeChange(fromCore<InteractionClassHandle>(interactionClass),
                                                        fromCore<TransportationType>(transportationType));
  } catch (...) {
    failed("confirmInteractionTransportationTypeChange");
  }

  void reportInteractionTransportationType(Handle federate, Handle interactionClass,
                                           Handle transportationType) override try {
    receiver.reportInteractionTransportationType(fromCore<FederateHandle>(federate),
                                                 fromCore<InteractionClassHandle>(interactionClass),
                                                 fromCore<TransportationType>(transportationType));
  } catch (...) {
    failed("reportInteractionTransportationType");
  }

  void requestAttributeOwnershipAssumption(Handle objectInstance, const Handles& attributes,
                                           Bytes userSuppliedTag) override try {
    receiver.requestAttributeOwnershipAssumption(fromCore<ObjectInstanceHandle>(objectInstance),
                                                 fromCore<AttributeHandleSet>(attributes),
                                                 fromCore<VariableLengthData>(userSuppliedTag));
  } catch (...) {
    failed("requestAttributeOwnershipAssumption");
  }

  void requestDivestitureConfirmation(Handle objectInstance, const Handles& attributes, Bytes) override try {
    receiver.requestDivestitureConfirmation(fromCore<ObjectInstanceHandle>(objectInstance),
                                            fromCore<AttributeHandleSet>(attributes));
  } catch (...) {
    failed("requestDivestitureConfirmation");
  }

  void attributeOwnershipAcquisitionNotification(Handle objectInstance, const Handles& attributes,
                                                 Bytes userSuppliedTag) override try {
    receiver.attributeOwnershipAcquisitionNotification(fromCore<ObjectInstanceHandle>(objectInstance),
                                                       fromCore<AttributeHandleSet>(attributes),
                                                       fromCore<VariableLengthData>(userSuppliedTag));
  } catch (...) {
    failed("attributeOwnershipAcquisitionNotification");
  }

  void attributeOwnershipUnavailable(Handle objectInstance, const Handles& attributes, Bytes) override try {
    receiver.attributeOwnershipUnavailable(fromCore<ObjectInstanceHandle>(objectInstance),
                                           fromCore<AttributeHandleSet>(attributes));
  } catch (...) {
    failed("attributeOwnershipUnavailable");
  }

  void requestAttributeOwnershipRelease(Handle objectInstance, const Handles& attributes,
                                        Bytes userSuppliedTag) override try {
    receiver.requestAttributeOwnershipRelease(fromCore<ObjectInstanceHandle>(objectInstance),
                                              fromCore<AttributeHandleSet>(attributes),
                                              fromCore<VariableLengthData>(userSuppliedTag));
  } catch (...) {
    failed("requestAttributeOwnershipRelease");
  }

  void confirmAttributeOwnershipAcquisitionCancellation(Handle objectInstance,
                                                        const Handles& attributes) override try {
    receiver.confirmAttributeOwnershipAcquisitionCancellation(fromCore<ObjectInstanceHandle>(objectInstance),
                                                              fromCore<AttributeHandleSet>(attributes));
  } catch (...) {
    failed("confirmAttributeOwnershipAcquisitionCancellation");
  }

  void informAttributeOwnership(Handle objectInstance, const Handles& attributes, Handle federate) override
      try {
    for (Handle attribute : attributes)
      receiver.informAttributeOwnership(fromCore<ObjectInstanceHandle>(objectInstance),
                                        fromCore<AttributeHandle>(attribute),
                                        fromCore<FederateHandle>(federate));
  } catch (...) {
    failed("informAttributeOwnership");
  }

  void attributeIsNotOwned(Handle objectInstance, const Handles& attributes) override try {
    for (Handle attribute : attributes)
      receiver.attributeIsNotOwned(fromCore<ObjectInstanceHandle>(objectInstance),
                                   fromCore<AttributeHandle>(attribute));
  } catch (...) {
    failed("attributeIsNotOwned");
  }

  void attributeIsOwnedByRTI(Handle objectInstance, const Handles& attributes) override try {
    for (Handle attribute : attributes)
      receiver.attributeIsOwnedByRTI(fromCore<ObjectInstanceHandle>(objectInstance),
                                     fromCore<AttributeHandle>(attribute));
  } catch (...) {
    failed("attributeIsOwnedByRTI");
  }

  void timeRegulationEnabled(Time time) override try {
    receiver.timeRegulationEnabled(StandardTime(time).get());
  } catch (...) {
    failed("timeRegulationEnabled");
  }

  void timeConstrainedEnabled(Time time) override try {
    receiver.timeConstrainedEnabled(StandardTime(time).get());
  } catch (...) {
    failed("timeConstrainedEnabled");
  }

  void timeAdvanceGrant(Time time) override try {
    receiver.timeAdvanceGrant(StandardTime(time).get());
  } catch (...) {
    failed("timeAdvanceGrant");
  }

  void requestRetraction(Retraction retraction) override try {
    receiver.requestRetraction(fromCore<MessageRetractionHandle>(retraction));
  } catch (...) {
    failed("requestRetraction");
  }
};

}  // namespace devsfed::evolved
