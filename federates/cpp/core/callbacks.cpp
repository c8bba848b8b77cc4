// A method for each callback. Written by generate.js; do not edit.
#include "callbacks.h"

namespace devsfed {

void dispatch(Callback service, Reader& in, Callbacks& to) {
  switch (service) {
    case Callback::connectionLost: {
      const auto faultDescription = in.get<std::string>();
      return to.connectionLost(faultDescription);
    }
    case Callback::reportFederationExecutions: {
      const auto federations = in.get<std::vector<FederationInformation>>();
      return to.reportFederationExecutions(federations);
    }
    case Callback::reportFederationExecutionMembers: {
      const auto federationName = in.get<std::string>();
      const auto members = in.get<std::vector<MemberInformation>>();
      return to.reportFederationExecutionMembers(federationName, members);
    }
    case Callback::reportFederationExecutionDoesNotExist: {
      const auto federationName = in.get<std::string>();
      return to.reportFederationExecutionDoesNotExist(federationName);
    }
    case Callback::federateResigned: {
      const auto reasonForResign = in.get<std::string>();
      return to.federateResigned(reasonForResign);
    }
    case Callback::synchronizationPointRegistrationSucceeded: {
      const auto label = in.get<std::string>();
      return to.synchronizationPointRegistrationSucceeded(label);
    }
    case Callback::synchronizationPointRegistrationFailed: {
      const auto label = in.get<std::string>();
      const auto synchronizationFailure = in.get<SynchronizationFailure>();
      return to.synchronizationPointRegistrationFailed(label, synchronizationFailure);
    }
    case Callback::announceSynchronizationPoint: {
      const auto label = in.get<std::string>();
      const auto userSuppliedTag = in.get<Bytes>();
      return to.announceSynchronizationPoint(label, userSuppliedTag);
    }
    case Callback::federationSynchronized: {
      const auto label = in.get<std::string>();
      const auto failedToSyncSet = in.get<Handles>();
      return to.federationSynchronized(label, failedToSyncSet);
    }
    case Callback::initiateFederateSave: {
      const auto label = in.get<std::string>();
      const auto time = in.get<std::optional<Time>>();
      return to.initiateFederateSave(label, time);
    }
    case Callback::federationSaved:
      return to.federationSaved();
    case Callback::federationNotSaved: {
      const auto saveFailure = in.get<SaveFailure>();
      return to.federationNotSaved(saveFailure);
    }
    case Callback::federationSaveStatusResponse: {
      const auto saveStatuses = in.get<std::vector<FederateSaveStatus>>();
      return to.federationSaveStatusResponse(saveStatuses);
    }
    case Callback::requestFederationRestoreSucceeded: {
      const auto label = in.get<std::string>();
      return to.requestFederationRestoreSucceeded(label);
    }
    case Callback::requestFederationRestoreFailed: {
      const auto label = in.get<std::string>();
      return to.requestFederationRestoreFailed(label);
    }
    case Callback::federationRestoreBegun:
      return to.federationRestoreBegun();
    case Callback::initiateFederateRestore: {
      const auto label = in.get<std::string>();
      const auto federateName = in.get<std::string>();
      const auto postRestoreFederateHandle = in.get<Handle>();
      return to.initiateFederateRestore(label, federateName, postRestoreFederateHandle);
    }
    case Callback::federationRestored:
      return to.federationRestored();
    case Callback::federationNotRestored: {
      const auto restoreFailure = in.get<RestoreFailure>();
      return to.federationNotRestored(restoreFailure);
    }
    case Callback::federationRestoreStatusResponse: {
      const auto restoreStatuses = in.get<std::vector<FederateRestoreStatus>>();
      return to.federationRestoreStatusResponse(restoreStatuses);
    }
    case Callback::startRegistrationForObjectClass: {
      const auto objectClass = in.get<Handle>();
      return to.startRegistrationForObjectClass(objectClass);
    }
    case Callback::stopRegistrationForObjectClass: {
      const auto objectClass = in.get<Handle>();
      return to.stopRegistrationForObjectClass(objectClass);
    }
    case Callback::turnInteractionsOn: {
      const auto interactionClass = in.get<Handle>();
      return to.turnInteractionsOn(interactionClass);
    }
    case Callback::turnInteractionsOff: {
      const auto interactionClass = in.get<Handle>();
      return to.turnInteractionsOff(interactionClass);
    }
    case Callback::objectInstanceNameReservationSucceeded: {
      const auto objectInstanceName = in.get<std::string>();
      return to.objectInstanceNameReservationSucceeded(objectInstanceName);
    }
    case Callback::objectInstanceNameReservationFailed: {
      const auto objectInstanceName = in.get<std::string>();
      return to.objectInstanceNameReservationFailed(objectInstanceName);
    }
    case Callback::multipleObjectInstanceNameReservationSucceeded: {
      const auto objectInstanceNames = in.get<std::vector<std::string>>();
      return to.multipleObjectInstanceNameReservationSucceeded(objectInstanceNames);
    }
    case Callback::multipleObjectInstanceNameReservationFailed: {
      const auto objectInstanceNames = in.get<std::vector<std::string>>();
      return to.multipleObjectInstanceNameReservationFailed(objectInstanceNames);
    }
    case Callback::discoverObjectInstance: {
      const auto objectInstance = in.get<Handle>();
      const auto objectClass = in.get<Handle>();
      const auto objectInstanceName = in.get<std::string>();
      const auto producingFederate = in.get<Handle>();
      return to.discoverObjectInstance(objectInstance, objectClass, objectInstanceName, producingFederate);
    }
    case Callback::reflectAttributeValues: {
      const auto objectInstance = in.get<Handle>();
      const auto attributeValues = in.get<Values>();
      const auto userSuppliedTag = in.get<Bytes>();
      const auto transportationType = in.get<Handle>();
      const auto producingFederate = in.get<Handle>();
      const auto time = in.get<std::optional<Time>>();
      const auto sentOrderType = in.get<std::optional<OrderType>>();
      const auto receivedOrderType = in.get<std::optional<OrderType>>();
      const auto retraction = in.get<std::optional<Retraction>>();
      const auto sentRegions = in.get<std::optional<std::vector<std::vector<ConveyedRange>>>>();
      return to.reflectAttributeValues(objectInstance, attributeValues, userSuppliedTag, transportationType,
                                       producingFederate, time, sentOrderType, receivedOrderType, retraction,
                                       sentRegions);
    }
    case Callback::receiveInteraction: {
      const auto interactionClass = in.get<Handle>();
      const auto parameterValues = in.get<Values>();
      const auto userSuppliedTag = in.get<Bytes>();
      const auto transportationType = in.get<Handle>();
      const auto producingFederate = in.get<Handle>();
      const auto time = in.get<std::optional<Time>>();
      const auto sentOrderType = in.get<std::optional<OrderType>>();
      const auto receivedOrderType = in.get<std::optional<OrderType>>();
      const auto retraction = in.get<std::optional<Retraction>>();
      const auto sentRegions = in.get<std::optional<std::vector<std::vector<ConveyedRange>>>>();
      return to.receiveInteraction(interactionClass, parameterValues, userSuppliedTag, transportationType,
                                   producingFederate, time, sentOrderType, receivedOrderType, retraction,
                                   sentRegions);
    }
    case Callback::receiveDirectedInteraction: {
      const auto interactionClass = in.get<Handle>();
      const auto objectInstance = in.get<Handle>();
      const auto parameterValues = in.get<Values>();
      const auto userSuppliedTag = in.get<Bytes>();
      const auto transportationType = in.get<Handle>();
      const auto producingFederate = in.get<Handle>();
      const auto time = in.get<std::optional<Time>>();
      const auto sentOrderType = in.get<std::optional<OrderType>>();
      const auto receivedOrderType = in.get<std::optional<OrderType>>();
      const auto retraction = in.get<std::optional<Retraction>>();
      return to.receiveDirectedInteraction(interactionClass, objectInstance, parameterValues, userSuppliedTag,
                                           transportationType, producingFederate, time, sentOrderType,
                                           receivedOrderType, retraction);
    }
    case Callback::removeObjectInstance: {
      const auto objectInstance = in.get<Handle>();
      const auto userSuppliedTag = in.get<Bytes>();
      const auto producingFederate = in.get<Handle>();
      const auto time = in.get<std::optional<Time>>();
      const auto sentOrderType = in.get<std::optional<OrderType>>();
      const auto receivedOrderType = in.get<std::optional<OrderType>>();
      const auto retraction = in.get<std::optional<Retraction>>();
      return to.removeObjectInstance(objectInstance, userSuppliedTag, producingFederate, time, sentOrderType,
                                     receivedOrderType, retraction);
    }
    case Callback::attributesInScope: {
      const auto objectInstance = in.get<Handle>();
      const auto attributes = in.get<Handles>();
      return to.attributesInScope(objectInstance, attributes);
    }
    case Callback::attributesOutOfScope: {
      const auto objectInstance = in.get<Handle>();
      const auto attributes = in.get<Handles>();
      return to.attributesOutOfScope(objectInstance, attributes);
    }
    case Callback::provideAttributeValueUpdate: {
      const auto objectInstance = in.get<Handle>();
      const auto attributes = in.get<Handles>();
      const auto userSuppliedTag = in.get<Bytes>();
      return to.provideAttributeValueUpdate(objectInstance, attributes, userSuppliedTag);
    }
    case Callback::turnUpdatesOnForObjectInstance: {
      const auto objectInstance = in.get<Handle>();
      const auto attributes = in.get<Handles>();
      const auto updateRateDesignator = in.get<std::optional<std::string>>();
      return to.turnUpdatesOnForObjectInstance(objectInstance, attributes, updateRateDesignator);
    }
    case Callback::turnUpdatesOffForObjectInstance: {
      const auto objectInstance = in.get<Handle>();
      const auto attributes = in.get<Handles>();
      return to.turnUpdatesOffForObjectInstance(objectInstance, attributes);
    }
    case Callback::confirmAttributeTransportationTypeChange: {
      const auto objectInstance = in.get<Handle>();
      const auto attributes = in.get<Handles>();
      const auto transportationType = in.get<Handle>();
      return to.confirmAttributeTransportationTypeChange(objectInstance, attributes, transportationType);
    }
    case Callback::reportAttributeTransportationType: {
      const auto objectInstance = in.get<Handle>();
      const auto attribute = in.get<Handle>();
      const auto transportationType = in.get<Handle>();
      return to.reportAttributeTransportationType(objectInstance, attribute, transportationType);
    }
    case Callback::confirmInteractionTransportationTypeChange: {
      const auto interactionClass = in.get<Handle>();
      const auto transportationType = in.get<Handle>();
      return to.confirmInteractionTransportationTypeChange(interactionClass, transportationType);
    }
    case Callback::reportInteractionTransportationType: {
      const auto federate = in.get<Handle>();
      const auto interactionClass = in.get<Handle>();
      const auto transportationType = in.get<Handle>();
      return to.reportInteractionTransportationType(federate, interactionClass, transportationType);
    }
    case Callback::requestAttributeOwnershipAssumption: {
      const auto objectInstance = in.get<Handle>();
      const auto attributes = in.get<Handles>();
      const auto userSuppliedTag = in.get<Bytes>();
      return to.requestAttributeOwnershipAssumption(objectInstance, attributes, userSuppliedTag);
    }
    case Callback::requestDivestitureConfirmation: {
      const auto objectInstance = in.get<Handle>();
      const auto attributes = in.get<Handles>();
      const auto userSuppliedTag = in.get<Bytes>();
      return to.requestDivestitureConfirmation(objectInstance, attributes, userSuppliedTag);
    }
    case Callback::attributeOwnershipAcquisitionNotification: {
      const auto objectInstance = in.get<Handle>();
      const auto attributes = in.get<Handles>();
      const auto userSuppliedTag = in.get<Bytes>();
      return to.attributeOwnershipAcquisitionNotification(objectInstance, attributes, userSuppliedTag);
    }
    case Callback::attributeOwnershipUnavailable: {
      const auto objectInstance = in.get<Handle>();
      const auto attributes = in.get<Handles>();
      const auto userSuppliedTag = in.get<Bytes>();
      return to.attributeOwnershipUnavailable(objectInstance, attributes, userSuppliedTag);
    }
    case Callback::requestAttributeOwnershipRelease: {
      const auto objectInstance = in.get<Handle>();
      const auto attributes = in.get<Handles>();
      const auto userSuppliedTag = in.get<Bytes>();
      return to.requestAttributeOwnershipRelease(objectInstance, attributes, userSuppliedTag);
    }
    case Callback::confirmAttributeOwnershipAcquisitionCancellation: {
      const auto objectInstance = in.get<Handle>();
      const auto attributes = in.get<Handles>();
      return to.confirmAttributeOwnershipAcquisitionCancellation(objectInstance, attributes);
    }
    case Callback::informAttributeOwnership: {
      const auto objectInstance = in.get<Handle>();
      const auto attributes = in.get<Handles>();
      const auto federate = in.get<Handle>();
      return to.informAttributeOwnership(objectInstance, attributes, federate);
    }
    case Callback::attributeIsNotOwned: {
      const auto objectInstance = in.get<Handle>();
      const auto attributes = in.get<Handles>();
      return to.attributeIsNotOwned(objectInstance, attributes);
    }
    case Callback::attributeIsOwnedByRTI: {
      const auto objectInstance = in.get<Handle>();
      const auto attributes = in.get<Handles>();
      return to.attributeIsOwnedByRTI(objectInstance, attributes);
    }
    case Callback::timeRegulationEnabled: {
      const auto time = in.get<Time>();
      return to.timeRegulationEnabled(time);
    }
    case Callback::timeConstrainedEnabled: {
      const auto time = in.get<Time>();
      return to.timeConstrainedEnabled(time);
    }
    case Callback::flushQueueGrant: {
      const auto time = in.get<Time>();
      const auto optimisticTime = in.get<Time>();
      return to.flushQueueGrant(time, optimisticTime);
    }
    case Callback::timeAdvanceGrant: {
      const auto time = in.get<Time>();
      return to.timeAdvanceGrant(time);
    }
    case Callback::requestRetraction: {
      const auto retraction = in.get<Retraction>();
      return to.requestRetraction(retraction);
    }
    case Callback::roundGrant: {
      const auto time = in.get<Time>();
      const auto round = in.get<std::uint32_t>();
      const auto horizon = in.get<std::optional<Time>>();
      const auto firmHorizon = in.get<std::optional<Time>>();
      const auto keyLimit = in.get<std::optional<std::string>>();
      return to.roundGrant(time, round, horizon, firmHorizon, keyLimit);
    }
    case Callback::federateReady: {
      const auto federateName = in.get<std::string>();
      return to.federateReady(federateName);
    }
    case Callback::federateLost: {
      const auto federateName = in.get<std::string>();
      const auto faultDescription = in.get<std::string>();
      return to.federateLost(federateName, faultDescription);
    }
    case Callback::federateWarning: {
      const auto warningKind = in.get<std::string>();
      const auto federateName = in.get<std::string>();
      const auto faultDescription = in.get<std::string>();
      return to.federateWarning(warningKind, federateName, faultDescription);
    }
    case Callback::laterRound: {
      const auto time = in.get<Time>();
      const auto round = in.get<std::uint32_t>();
      return to.laterRound(time, round);
    }
    case Callback::permitsRecalled:
      return to.permitsRecalled();
  }
}

bool isAboutObject(Callback service) {
  switch (service) {
    case Callback::discoverObjectInstance:
    case Callback::reflectAttributeValues:
    case Callback::removeObjectInstance:
    case Callback::attributesInScope:
    case Callback::attributesOutOfScope:
    case Callback::provideAttributeValueUpdate:
    case Callback::turnUpdatesOnForObjectInstance:
    case Callback::turnUpdatesOffForObjectInstance:
    case Callback::confirmAttributeTransportationTypeChange:
    case Callback::reportAttributeTransportationType:
    case Callback::requestAttributeOwnershipAssumption:
    case Callback::requestDivestitureConfirmation:
    case Callback::attributeOwnershipAcquisitionNotification:
    case Callback::attributeOwnershipUnavailable:
    case Callback::requestAttributeOwnershipRelease:
    case Callback::confirmAttributeOwnershipAcquisitionCancellation:
    case Callback::informAttributeOwnership:
    case Callback::attributeIsNotOwned:
    case Callback::attributeIsOwnedByRTI:
      return true;
    default:
      return false;
  }
}

}  // namespace devsfed
