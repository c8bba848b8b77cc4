// A method for each service. Written by generate.js; do not edit.
#include "services.h"

namespace devsfed {

const char* nameOf(Call service) {
  switch (service) {
    case Call::connect:
      return "connect";
    case Call::createFederationExecution:
      return "createFederationExecution";
    case Call::destroyFederationExecution:
      return "destroyFederationExecution";
    case Call::listFederationExecutions:
      return "listFederationExecutions";
    case Call::listFederationExecutionMembers:
      return "listFederationExecutionMembers";
    case Call::joinFederationExecution:
      return "joinFederationExecution";
    case Call::resignFederationExecution:
      return "resignFederationExecution";
    case Call::disconnect:
      return "disconnect";
    case Call::registerFederationSynchronizationPoint:
      return "registerFederationSynchronizationPoint";
    case Call::synchronizationPointAchieved:
      return "synchronizationPointAchieved";
    case Call::requestFederationSave:
      return "requestFederationSave";
    case Call::federateSaveBegun:
      return "federateSaveBegun";
    case Call::federateSaveComplete:
      return "federateSaveComplete";
    case Call::federateSaveNotComplete:
      return "federateSaveNotComplete";
    case Call::abortFederationSave:
      return "abortFederationSave";
    case Call::queryFederationSaveStatus:
      return "queryFederationSaveStatus";
    case Call::requestFederationRestore:
      return "requestFederationRestore";
    case Call::federateRestoreComplete:
      return "federateRestoreComplete";
    case Call::federateRestoreNotComplete:
      return "federateRestoreNotComplete";
    case Call::abortFederationRestore:
      return "abortFederationRestore";
    case Call::queryFederationRestoreStatus:
      return "queryFederationRestoreStatus";
    case Call::publishObjectClassAttributes:
      return "publishObjectClassAttributes";
    case Call::unpublishObjectClass:
      return "unpublishObjectClass";
    case Call::unpublishObjectClassAttributes:
      return "unpublishObjectClassAttributes";
    case Call::publishInteractionClass:
      return "publishInteractionClass";
    case Call::unpublishInteractionClass:
      return "unpublishInteractionClass";
    case Call::publishObjectClassDirectedInteractions:
      return "publishObjectClassDirectedInteractions";
    case Call::unpublishObjectClassDirectedInteractions:
      return "unpublishObjectClassDirectedInteractions";
    case Call::subscribeObjectClassAttributes:
      return "subscribeObjectClassAttributes";
    case Call::subscribeObjectClassAttributesPassively:
      return "subscribeObjectClassAttributesPassively";
    case Call::unsubscribeObjectClass:
      return "unsubscribeObjectClass";
    case Call::unsubscribeObjectClassAttributes:
      return "unsubscribeObjectClassAttributes";
    case Call::subscribeInteractionClass:
      return "subscribeInteractionClass";
    case Call::subscribeInteractionClassPassively:
      return "subscribeInteractionClassPassively";
    case Call::unsubscribeInteractionClass:
      return "unsubscribeInteractionClass";
    case Call::subscribeObjectClassDirectedInteractions:
      return "subscribeObjectClassDirectedInteractions";
    case Call::subscribeObjectClassDirectedInteractionsUniversally:
      return "subscribeObjectClassDirectedInteractionsUniversally";
    case Call::unsubscribeObjectClassDirectedInteractions:
      return "unsubscribeObjectClassDirectedInteractions";
    case Call::reserveObjectInstanceName:
      return "reserveObjectInstanceName";
    case Call::releaseObjectInstanceName:
      return "releaseObjectInstanceName";
    case Call::reserveMultipleObjectInstanceNames:
      return "reserveMultipleObjectInstanceNames";
    case Call::releaseMultipleObjectInstanceNames:
      return "releaseMultipleObjectInstanceNames";
    case Call::registerObjectInstance:
      return "registerObjectInstance";
    case Call::updateAttributeValues:
      return "updateAttributeValues";
    case Call::sendInteraction:
      return "sendInteraction";
    case Call::sendDirectedInteraction:
      return "sendDirectedInteraction";
    case Call::deleteObjectInstance:
      return "deleteObjectInstance";
    case Call::localDeleteObjectInstance:
      return "localDeleteObjectInstance";
    case Call::requestAttributeValueUpdate:
      return "requestAttributeValueUpdate";
    case Call::requestClassAttributeValueUpdate:
      return "requestClassAttributeValueUpdate";
    case Call::requestAttributeTransportationTypeChange:
      return "requestAttributeTransportationTypeChange";
    case Call::changeDefaultAttributeTransportationType:
      return "changeDefaultAttributeTransportationType";
    case Call::queryAttributeTransportationType:
      return "queryAttributeTransportationType";
    case Call::requestInteractionTransportationTypeChange:
      return "requestInteractionTransportationTypeChange";
    case Call::queryInteractionTransportationType:
      return "queryInteractionTransportationType";
    case Call::unconditionalAttributeOwnershipDivestiture:
      return "unconditionalAttributeOwnershipDivestiture";
    case Call::negotiatedAttributeOwnershipDivestiture:
      return "negotiatedAttributeOwnershipDivestiture";
    case Call::confirmDivestiture:
      return "confirmDivestiture";
    case Call::attributeOwnershipAcquisition:
      return "attributeOwnershipAcquisition";
    case Call::attributeOwnershipAcquisitionIfAvailable:
      return "attributeOwnershipAcquisitionIfAvailable";
    case Call::attributeOwnershipReleaseDenied:
      return "attributeOwnershipReleaseDenied";
    case Call::attributeOwnershipDivestitureIfWanted:
      return "attributeOwnershipDivestitureIfWanted";
    case Call::cancelNegotiatedAttributeOwnershipDivestiture:
      return "cancelNegotiatedAttributeOwnershipDivestiture";
    case Call::cancelAttributeOwnershipAcquisition:
      return "cancelAttributeOwnershipAcquisition";
    case Call::queryAttributeOwnership:
      return "queryAttributeOwnership";
    case Call::isAttributeOwnedByFederate:
      return "isAttributeOwnedByFederate";
    case Call::enableTimeRegulation:
      return "enableTimeRegulation";
    case Call::disableTimeRegulation:
      return "disableTimeRegulation";
    case Call::enableTimeConstrained:
      return "enableTimeConstrained";
    case Call::disableTimeConstrained:
      return "disableTimeConstrained";
    case Call::timeAdvanceRequest:
      return "timeAdvanceRequest";
    case Call::timeAdvanceRequestAvailable:
      return "timeAdvanceRequestAvailable";
    case Call::nextMessageRequest:
      return "nextMessageRequest";
    case Call::nextMessageRequestAvailable:
      return "nextMessageRequestAvailable";
    case Call::flushQueueRequest:
      return "flushQueueRequest";
    case Call::enableAsynchronousDelivery:
      return "enableAsynchronousDelivery";
    case Call::disableAsynchronousDelivery:
      return "disableAsynchronousDelivery";
    case Call::queryGALT:
      return "queryGALT";
    case Call::queryLogicalTime:
      return "queryLogicalTime";
    case Call::queryLITS:
      return "queryLITS";
    case Call::modifyLookahead:
      return "modifyLookahead";
    case Call::queryLookahead:
      return "queryLookahead";
    case Call::retract:
      return "retract";
    case Call::changeAttributeOrderType:
      return "changeAttributeOrderType";
    case Call::changeDefaultAttributeOrderType:
      return "changeDefaultAttributeOrderType";
    case Call::changeInteractionOrderType:
      return "changeInteractionOrderType";
    case Call::createRegion:
      return "createRegion";
    case Call::commitRegionModifications:
      return "commitRegionModifications";
    case Call::deleteRegion:
      return "deleteRegion";
    case Call::registerObjectInstanceWithRegions:
      return "registerObjectInstanceWithRegions";
    case Call::associateRegionsForUpdates:
      return "associateRegionsForUpdates";
    case Call::unassociateRegionsForUpdates:
      return "unassociateRegionsForUpdates";
    case Call::subscribeObjectClassAttributesWithRegions:
      return "subscribeObjectClassAttributesWithRegions";
    case Call::unsubscribeObjectClassAttributesWithRegions:
      return "unsubscribeObjectClassAttributesWithRegions";
    case Call::subscribeInteractionClassWithRegions:
      return "subscribeInteractionClassWithRegions";
    case Call::unsubscribeInteractionClassWithRegions:
      return "unsubscribeInteractionClassWithRegions";
    case Call::sendInteractionWithRegions:
      return "sendInteractionWithRegions";
    case Call::requestAttributeValueUpdateWithRegions:
      return "requestAttributeValueUpdateWithRegions";
    case Call::subscribeObjectClassAttributesPassivelyWithRegions:
      return "subscribeObjectClassAttributesPassivelyWithRegions";
    case Call::subscribeInteractionClassPassivelyWithRegions:
      return "subscribeInteractionClassPassivelyWithRegions";
    case Call::getFederateHandle:
      return "getFederateHandle";
    case Call::getFederateName:
      return "getFederateName";
    case Call::getObjectClassHandle:
      return "getObjectClassHandle";
    case Call::getObjectClassName:
      return "getObjectClassName";
    case Call::getKnownObjectClassHandle:
      return "getKnownObjectClassHandle";
    case Call::getObjectInstanceHandle:
      return "getObjectInstanceHandle";
    case Call::getObjectInstanceName:
      return "getObjectInstanceName";
    case Call::getAttributeHandle:
      return "getAttributeHandle";
    case Call::getAttributeName:
      return "getAttributeName";
    case Call::getUpdateRateValue:
      return "getUpdateRateValue";
    case Call::getUpdateRateValueForAttribute:
      return "getUpdateRateValueForAttribute";
    case Call::getInteractionClassHandle:
      return "getInteractionClassHandle";
    case Call::getInteractionClassName:
      return "getInteractionClassName";
    case Call::getParameterHandle:
      return "getParameterHandle";
    case Call::getParameterName:
      return "getParameterName";
    case Call::getOrderType:
      return "getOrderType";
    case Call::getOrderName:
      return "getOrderName";
    case Call::getTransportationTypeHandle:
      return "getTransportationTypeHandle";
    case Call::getTransportationTypeName:
      return "getTransportationTypeName";
    case Call::getAvailableDimensionsForObjectClass:
      return "getAvailableDimensionsForObjectClass";
    case Call::getAvailableDimensionsForInteractionClass:
      return "getAvailableDimensionsForInteractionClass";
    case Call::getDimensionHandle:
      return "getDimensionHandle";
    case Call::getDimensionName:
      return "getDimensionName";
    case Call::getDimensionUpperBound:
      return "getDimensionUpperBound";
    case Call::getDimensionHandleSet:
      return "getDimensionHandleSet";
    case Call::getRangeBounds:
      return "getRangeBounds";
    case Call::setRangeBounds:
      return "setRangeBounds";
    case Call::normalizeServiceGroup:
      return "normalizeServiceGroup";
    case Call::normalizeFederateHandle:
      return "normalizeFederateHandle";
    case Call::normalizeObjectClassHandle:
      return "normalizeObjectClassHandle";
    case Call::normalizeInteractionClassHandle:
      return "normalizeInteractionClassHandle";
    case Call::normalizeObjectInstanceHandle:
      return "normalizeObjectInstanceHandle";
    case Call::getObjectClassRelevanceAdvisorySwitch:
      return "getObjectClassRelevanceAdvisorySwitch";
    case Call::setObjectClassRelevanceAdvisorySwitch:
      return "setObjectClassRelevanceAdvisorySwitch";
    case Call::getAttributeRelevanceAdvisorySwitch:
      return "getAttributeRelevanceAdvisorySwitch";
    case Call::setAttributeRelevanceAdvisorySwitch:
      return "setAttributeRelevanceAdvisorySwitch";
    case Call::getAttributeScopeAdvisorySwitch:
      return "getAttributeScopeAdvisorySwitch";
    case Call::setAttributeScopeAdvisorySwitch:
      return "setAttributeScopeAdvisorySwitch";
    case Call::getInteractionRelevanceAdvisorySwitch:
      return "getInteractionRelevanceAdvisorySwitch";
    case Call::setInteractionRelevanceAdvisorySwitch:
      return "setInteractionRelevanceAdvisorySwitch";
    case Call::getConveyRegionDesignatorSetsSwitch:
      return "getConveyRegionDesignatorSetsSwitch";
    case Call::setConveyRegionDesignatorSetsSwitch:
      return "setConveyRegionDesignatorSetsSwitch";
    case Call::getAutomaticResignDirective:
      return "getAutomaticResignDirective";
    case Call::setAutomaticResignDirective:
      return "setAutomaticResignDirective";
    case Call::getServiceReportingSwitch:
      return "getServiceReportingSwitch";
    case Call::setServiceReportingSwitch:
      return "setServiceReportingSwitch";
    case Call::getExceptionReportingSwitch:
      return "getExceptionReportingSwitch";
    case Call::setExceptionReportingSwitch:
      return "setExceptionReportingSwitch";
    case Call::getSendServiceReportsToFileSwitch:
      return "getSendServiceReportsToFileSwitch";
    case Call::setSendServiceReportsToFileSwitch:
      return "setSendServiceReportsToFileSwitch";
    case Call::getAutoProvideSwitch:
      return "getAutoProvideSwitch";
    case Call::getDelaySubscriptionEvaluationSwitch:
      return "getDelaySubscriptionEvaluationSwitch";
    case Call::getAdvisoriesUseKnownClassSwitch:
      return "getAdvisoriesUseKnownClassSwitch";
    case Call::getAllowRelaxedDDMSwitch:
      return "getAllowRelaxedDDMSwitch";
    case Call::getNonRegulatedGrantSwitch:
      return "getNonRegulatedGrantSwitch";
    case Call::nextRoundRequest:
      return "nextRoundRequest";
    case Call::awaitFederates:
      return "awaitFederates";
    case Call::queryFederationStatus:
      return "queryFederationStatus";
    case Call::excuseFederate:
      return "excuseFederate";
    case Call::queryObjectModel:
      return "queryObjectModel";
    case Call::queryClock:
      return "queryClock";
    case Call::storeFederateState:
      return "storeFederateState";
    case Call::fetchFederateState:
      return "fetchFederateState";
    case Call::querySave:
      return "querySave";
    case Call::queryMergedModel:
      return "queryMergedModel";
    case Call::queryRoutingSpaces:
      return "queryRoutingSpaces";
    case Call::requestPermit:
      return "requestPermit";
    case Call::returnPermits:
      return "returnPermits";
    case Call::queryAttributeDimensions:
      return "queryAttributeDimensions";
    case Call::querySubscription:
      return "querySubscription";
    case Call::declareDelays:
      return "declareDelays";
    case Call::declareSenders:
      return "declareSenders";
  }
  return "a service";
}

void Services::createFederationExecution(const std::string& federationName,
                                         const std::vector<FomFile>& fomModules,
                                         const std::optional<std::string>& logicalTimeImplementationName,
                                         const std::optional<FomFile>& mimModule) {
  call(encodeCall(Call::createFederationExecution, federationName, fomModules, logicalTimeImplementationName,
                  mimModule));
}

void Services::destroyFederationExecution(const std::string& federationName) {
  call(encodeCall(Call::destroyFederationExecution, federationName));
}

void Services::listFederationExecutions() { call(encodeCall(Call::listFederationExecutions)); }

void Services::listFederationExecutionMembers(const std::string& federationName) {
  call(encodeCall(Call::listFederationExecutionMembers, federationName));
}

JoinResult Services::joinFederationExecution(const std::optional<std::string>& federateName,
                                             const std::string& federateType,
                                             const std::string& federationName,
                                             const std::optional<std::vector<FomFile>>& fomModules) {
  return Reader(call(encodeCall(Call::joinFederationExecution, federateName, federateType, federationName,
                                fomModules)))
      .get<JoinResult>();
}

void Services::resignFederationExecution(std::optional<ResignAction> resignAction) {
  call(encodeCall(Call::resignFederationExecution, resignAction));
}

void Services::disconnect() { call(encodeCall(Call::disconnect)); }

void Services::registerFederationSynchronizationPoint(const std::string& label,
                                                      std::optional<Bytes> userSuppliedTag,
                                                      const std::optional<Handles>& synchronizationSet) {
  call(encodeCall(Call::registerFederationSynchronizationPoint, label, userSuppliedTag, synchronizationSet));
}

void Services::synchronizationPointAchieved(const std::string& label, std::optional<bool> successfully) {
  call(encodeCall(Call::synchronizationPointAchieved, label, successfully));
}

void Services::requestFederationSave(const std::string& label, std::optional<Time> time) {
  call(encodeCall(Call::requestFederationSave, label, time));
}

void Services::federateSaveBegun() { call(encodeCall(Call::federateSaveBegun)); }

void Services::federateSaveComplete() { call(encodeCall(Call::federateSaveComplete)); }

void Services::federateSaveNotComplete() { call(encodeCall(Call::federateSaveNotComplete)); }

void Services::abortFederationSave() { call(encodeCall(Call::abortFederationSave)); }

void Services::queryFederationSaveStatus() { call(encodeCall(Call::queryFederationSaveStatus)); }

void Services::requestFederationRestore(const std::string& label) {
  call(encodeCall(Call::requestFederationRestore, label));
}

void Services::federateRestoreComplete() { call(encodeCall(Call::federateRestoreComplete)); }

void Services::federateRestoreNotComplete() { call(encodeCall(Call::federateRestoreNotComplete)); }

void Services::abortFederationRestore() { call(encodeCall(Call::abortFederationRestore)); }

void Services::queryFederationRestoreStatus() { call(encodeCall(Call::queryFederationRestoreStatus)); }

void Services::publishObjectClassAttributes(Handle objectClass, const Handles& attributes) {
  call(encodeCall(Call::publishObjectClassAttributes, objectClass, attributes));
}

void Services::unpublishObjectClass(Handle objectClass) {
  call(encodeCall(Call::unpublishObjectClass, objectClass));
}

void Services::unpublishObjectClassAttributes(Handle objectClass, const Handles& attributes) {
  call(encodeCall(Call::unpublishObjectClassAttributes, objectClass, attributes));
}

void Services::publishInteractionClass(Handle interactionClass) {
  call(encodeCall(Call::publishInteractionClass, interactionClass));
}

void Services::unpublishInteractionClass(Handle interactionClass) {
  call(encodeCall(Call::unpublishInteractionClass, interactionClass));
}

void Services::publishObjectClassDirectedInteractions(Handle objectClass, const Handles& interactionClasses) {
  call(encodeCall(Call::publishObjectClassDirectedInteractions, objectClass, interactionClasses));
}

void Services::unpublishObjectClassDirectedInteractions(Handle objectClass,
                                                        const std::optional<Handles>& interactionClasses) {
  call(encodeCall(Call::unpublishObjectClassDirectedInteractions, objectClass, interactionClasses));
}

void Services::subscribeObjectClassAttributes(Handle objectClass, const Handles& attributes,
                                              const std::optional<std::string>& updateRateDesignator) {
  call(encodeCall(Call::subscribeObjectClassAttributes, objectClass, attributes, updateRateDesignator));
}

void Services::subscribeObjectClassAttributesPassively(
    Handle objectClass, const Handles& attributes, const std::optional<std::string>& updateRateDesignator) {
  call(encodeCall(Call::subscribeObjectClassAttributesPassively, objectClass, attributes,
                  updateRateDesignator));
}

void Services::unsubscribeObjectClass(Handle objectClass) {
  call(encodeCall(Call::unsubscribeObjectClass, objectClass));
}

void Services::unsubscribeObjectClassAttributes(Handle objectClass, const Handles& attributes) {
  call(encodeCall(Call::unsubscribeObjectClassAttributes, objectClass, attributes));
}

void Services::subscribeInteractionClass(Handle interactionClass) {
  call(encodeCall(Call::subscribeInteractionClass, interactionClass));
}

void Services::subscribeInteractionClassPassively(Handle interactionClass) {
  call(encodeCall(Call::subscribeInteractionClassPassively, interactionClass));
}

void Services::unsubscribeInteractionClass(Handle interactionClass) {
  call(encodeCall(Call::unsubscribeInteractionClass, interactionClass));
}

void Services::subscribeObjectClassDirectedInteractions(Handle objectClass,
                                                        const Handles& interactionClasses) {
  call(encodeCall(Call::subscribeObjectClassDirectedInteractions, objectClass, interactionClasses));
}

void Services::subscribeObjectClassDirectedInteractionsUniversally(Handle objectClass,
                                                                   const Handles& interactionClasses) {
  call(
      encodeCall(Call::subscribeObjectClassDirectedInteractionsUniversally, objectClass, interactionClasses));
}

void Services::unsubscribeObjectClassDirectedInteractions(Handle objectClass,
                                                          const std::optional<Handles>& interactionClasses) {
  call(encodeCall(Call::unsubscribeObjectClassDirectedInteractions, objectClass, interactionClasses));
}

void Services::reserveObjectInstanceName(const std::string& objectInstanceName) {
  call(encodeCall(Call::reserveObjectInstanceName, objectInstanceName));
}

void Services::releaseObjectInstanceName(const std::string& objectInstanceName) {
  call(encodeCall(Call::releaseObjectInstanceName, objectInstanceName));
}

void Services::reserveMultipleObjectInstanceNames(const std::vector<std::string>& objectInstanceNames) {
  call(encodeCall(Call::reserveMultipleObjectInstanceNames, objectInstanceNames));
}

void Services::releaseMultipleObjectInstanceNames(const std::vector<std::string>& objectInstanceNames) {
  call(encodeCall(Call::releaseMultipleObjectInstanceNames, objectInstanceNames));
}

Handle Services::registerObjectInstance(Handle objectClass,
                                        const std::optional<std::string>& objectInstanceName) {
  return Reader(call(encodeCall(Call::registerObjectInstance, objectClass, objectInstanceName)))
      .get<Handle>();
}

std::optional<Retraction> Services::updateAttributeValues(Handle objectInstance,
                                                          const Values& attributeValues,
                                                          std::optional<Bytes> userSuppliedTag,
                                                          std::optional<Time> time) {
  return Reader(call(encodeCall(Call::updateAttributeValues, objectInstance, attributeValues, userSuppliedTag,
                                time)))
      .get<std::optional<Retraction>>();
}

std::optional<Retraction> Services::sendInteraction(Handle interactionClass, const Values& parameterValues,
                                                    std::optional<Bytes> userSuppliedTag,
                                                    std::optional<Time> time) {
  return Reader(call(encodeCall(Call::sendInteraction, interactionClass, parameterValues, userSuppliedTag,
                                time)))
      .get<std::optional<Retraction>>();
}

std::optional<Retraction> Services::sendDirectedInteraction(Handle interactionClass, Handle objectInstance,
                                                            const Values& parameterValues,
                                                            std::optional<Bytes> userSuppliedTag,
                                                            std::optional<Time> time) {
  return Reader(call(encodeCall(Call::sendDirectedInteraction, interactionClass, objectInstance,
                                parameterValues, userSuppliedTag, time)))
      .get<std::optional<Retraction>>();
}

std::optional<Retraction> Services::deleteObjectInstance(Handle objectInstance,
                                                         std::optional<Bytes> userSuppliedTag,
                                                         std::optional<Time> time) {
  return Reader(call(encodeCall(Call::deleteObjectInstance, objectInstance, userSuppliedTag, time)))
      .get<std::optional<Retraction>>();
}

void Services::localDeleteObjectInstance(Handle objectInstance) {
  call(encodeCall(Call::localDeleteObjectInstance, objectInstance));
}

void Services::requestAttributeValueUpdate(Handle objectInstance, const Handles& attributes,
                                           std::optional<Bytes> userSuppliedTag) {
  call(encodeCall(Call::requestAttributeValueUpdate, objectInstance, attributes, userSuppliedTag));
}

void Services::requestClassAttributeValueUpdate(Handle objectClass, const Handles& attributes,
                                                std::optional<Bytes> userSuppliedTag) {
  call(encodeCall(Call::requestClassAttributeValueUpdate, objectClass, attributes, userSuppliedTag));
}

void Services::requestAttributeTransportationTypeChange(Handle objectInstance, const Handles& attributes,
                                                        Handle transportationType) {
  call(encodeCall(Call::requestAttributeTransportationTypeChange, objectInstance, attributes,
                  transportationType));
}

void Services::changeDefaultAttributeTransportationType(Handle objectClass, const Handles& attributes,
                                                        Handle transportationType) {
  call(encodeCall(Call::changeDefaultAttributeTransportationType, objectClass, attributes,
                  transportationType));
}

void Services::queryAttributeTransportationType(Handle objectInstance, Handle attribute) {
  call(encodeCall(Call::queryAttributeTransportationType, objectInstance, attribute));
}

void Services::requestInteractionTransportationTypeChange(Handle interactionClass,
                                                          Handle transportationType) {
  call(encodeCall(Call::requestInteractionTransportationTypeChange, interactionClass, transportationType));
}

void Services::queryInteractionTransportationType(Handle federate, Handle interactionClass) {
  call(encodeCall(Call::queryInteractionTransportationType, federate, interactionClass));
}

void Services::unconditionalAttributeOwnershipDivestiture(Handle objectInstance, const Handles& attributes,
                                                          std::optional<Bytes> userSuppliedTag) {
  call(encodeCall(Call::unconditionalAttributeOwnershipDivestiture, objectInstance, attributes,
                  userSuppliedTag));
}

void Services::negotiatedAttributeOwnershipDivestiture(Handle objectInstance, const Handles& attributes,
                                                       std::optional<Bytes> userSuppliedTag) {
  call(
      encodeCall(Call::negotiatedAttributeOwnershipDivestiture, objectInstance, attributes, userSuppliedTag));
}

void Services::confirmDivestiture(Handle objectInstance, const Handles& attributes,
                                  std::optional<Bytes> userSuppliedTag) {
  call(encodeCall(Call::confirmDivestiture, objectInstance, attributes, userSuppliedTag));
}

void Services::attributeOwnershipAcquisition(Handle objectInstance, const Handles& attributes,
                                             std::optional<Bytes> userSuppliedTag) {
  call(encodeCall(Call::attributeOwnershipAcquisition, objectInstance, attributes, userSuppliedTag));
}

void Services::attributeOwnershipAcquisitionIfAvailable(Handle objectInstance, const Handles& attributes,
                                                        std::optional<Bytes> userSuppliedTag) {
  call(encodeCall(Call::attributeOwnershipAcquisitionIfAvailable, objectInstance, attributes,
                  userSuppliedTag));
}

void Services::attributeOwnershipReleaseDenied(Handle objectInstance, const Handles& attributes,
                                               std::optional<Bytes> userSuppliedTag) {
  call(encodeCall(Call::attributeOwnershipReleaseDenied, objectInstance, attributes, userSuppliedTag));
}

Handles Services::attributeOwnershipDivestitureIfWanted(Handle objectInstance, const Handles& attributes,
                                                        std::optional<Bytes> userSuppliedTag) {
  return Reader(call(encodeCall(Call::attributeOwnershipDivestitureIfWanted, objectInstance, attributes,
                                userSuppliedTag)))
      .get<Handles>();
}

void Services::cancelNegotiatedAttributeOwnershipDivestiture(Handle objectInstance,
                                                             const Handles& attributes) {
  call(encodeCall(Call::cancelNegotiatedAttributeOwnershipDivestiture, objectInstance, attributes));
}

void Services::cancelAttributeOwnershipAcquisition(Handle objectInstance, const Handles& attributes) {
  call(encodeCall(Call::cancelAttributeOwnershipAcquisition, objectInstance, attributes));
}

void Services::queryAttributeOwnership(Handle objectInstance, const Handles& attributes) {
  call(encodeCall(Call::queryAttributeOwnership, objectInstance, attributes));
}

bool Services::isAttributeOwnedByFederate(Handle objectInstance, Handle attribute) {
  return Reader(call(encodeCall(Call::isAttributeOwnedByFederate, objectInstance, attribute))).get<bool>();
}

void Services::enableTimeRegulation(Time lookahead) {
  call(encodeCall(Call::enableTimeRegulation, lookahead));
}

void Services::disableTimeRegulation() { call(encodeCall(Call::disableTimeRegulation)); }

void Services::enableTimeConstrained() { call(encodeCall(Call::enableTimeConstrained)); }

void Services::disableTimeConstrained() { call(encodeCall(Call::disableTimeConstrained)); }

void Services::timeAdvanceRequest(Time time) { call(encodeCall(Call::timeAdvanceRequest, time)); }

void Services::timeAdvanceRequestAvailable(Time time) {
  call(encodeCall(Call::timeAdvanceRequestAvailable, time));
}

void Services::nextMessageRequest(Time time) { call(encodeCall(Call::nextMessageRequest, time)); }

void Services::nextMessageRequestAvailable(Time time) {
  call(encodeCall(Call::nextMessageRequestAvailable, time));
}

void Services::flushQueueRequest(Time time) { call(encodeCall(Call::flushQueueRequest, time)); }

void Services::enableAsynchronousDelivery() { call(encodeCall(Call::enableAsynchronousDelivery)); }

void Services::disableAsynchronousDelivery() { call(encodeCall(Call::disableAsynchronousDelivery)); }

std::optional<Time> Services::queryGALT() {
  return Reader(call(encodeCall(Call::queryGALT))).get<std::optional<Time>>();
}

Time Services::queryLogicalTime() { return Reader(call(encodeCall(Call::queryLogicalTime))).get<Time>(); }

std::optional<Time> Services::queryLITS() {
  return Reader(call(encodeCall(Call::queryLITS))).get<std::optional<Time>>();
}

void Services::modifyLookahead(Time lookahead) { call(encodeCall(Call::modifyLookahead, lookahead)); }

Time Services::queryLookahead() { return Reader(call(encodeCall(Call::queryLookahead))).get<Time>(); }

void Services::retract(Retraction retraction) { call(encodeCall(Call::retract, retraction)); }

void Services::changeAttributeOrderType(Handle objectInstance, const Handles& attributes,
                                        OrderType orderType) {
  call(encodeCall(Call::changeAttributeOrderType, objectInstance, attributes, orderType));
}

void Services::changeDefaultAttributeOrderType(Handle objectClass, const Handles& attributes,
                                               OrderType orderType) {
  call(encodeCall(Call::changeDefaultAttributeOrderType, objectClass, attributes, orderType));
}

void Services::changeInteractionOrderType(Handle interactionClass, OrderType orderType) {
  call(encodeCall(Call::changeInteractionOrderType, interactionClass, orderType));
}

Handle Services::createRegion(const Handles& dimensions) {
  return Reader(call(encodeCall(Call::createRegion, dimensions))).get<Handle>();
}

void Services::commitRegionModifications(const Handles& regions) {
  call(encodeCall(Call::commitRegionModifications, regions));
}

void Services::deleteRegion(Handle region) { call(encodeCall(Call::deleteRegion, region)); }

Handle Services::registerObjectInstanceWithRegions(Handle objectClass,
                                                   const std::vector<AttributeRegions>& attributesAndRegions,
                                                   const std::optional<std::string>& objectInstanceName) {
  return Reader(call(encodeCall(Call::registerObjectInstanceWithRegions, objectClass, attributesAndRegions,
                                objectInstanceName)))
      .get<Handle>();
}

void Services::associateRegionsForUpdates(Handle objectInstance,
                                          const std::vector<AttributeRegions>& attributesAndRegions) {
  call(encodeCall(Call::associateRegionsForUpdates, objectInstance, attributesAndRegions));
}

void Services::unassociateRegionsForUpdates(Handle objectInstance,
                                            const std::vector<AttributeRegions>& attributesAndRegions) {
  call(encodeCall(Call::unassociateRegionsForUpdates, objectInstance, attributesAndRegions));
}

void Services::subscribeObjectClassAttributesWithRegions(
    Handle objectClass, const std::vector<AttributeRegions>& attributesAndRegions,
    const std::optional<std::string>& updateRateDesignator, std::optional<bool> active) {
  call(encodeCall(Call::subscribeObjectClassAttributesWithRegions, objectClass, attributesAndRegions,
                  updateRateDesignator, active));
}

void Services::unsubscribeObjectClassAttributesWithRegions(
    Handle objectClass, const std::vector<AttributeRegions>& attributesAndRegions) {
  call(encodeCall(Call::unsubscribeObjectClassAttributesWithRegions, objectClass, attributesAndRegions));
}

void Services::subscribeInteractionClassWithRegions(Handle interactionClass, const Handles& regions,
                                                    std::optional<bool> active) {
  call(encodeCall(Call::subscribeInteractionClassWithRegions, interactionClass, regions, active));
}

void Services::unsubscribeInteractionClassWithRegions(Handle interactionClass, const Handles& regions) {
  call(encodeCall(Call::unsubscribeInteractionClassWithRegions, interactionClass, regions));
}

std::optional<Retraction> Services::sendInteractionWithRegions(Handle interactionClass,
                                                               const Values& parameterValues,
                                                               const Handles& regions,
                                                               std::optional<Bytes> userSuppliedTag,
                                                               std::optional<Time> time) {
  return Reader(call(encodeCall(Call::sendInteractionWithRegions, interactionClass, parameterValues, regions,
                                userSuppliedTag, time)))
      .get<std::optional<Retraction>>();
}

void Services::requestAttributeValueUpdateWithRegions(
    Handle objectClass, const std::vector<AttributeRegions>& attributesAndRegions,
    std::optional<Bytes> userSuppliedTag) {
  call(encodeCall(Call::requestAttributeValueUpdateWithRegions, objectClass, attributesAndRegions,
                  userSuppliedTag));
}

void Services::subscribeObjectClassAttributesPassivelyWithRegions(
    Handle objectClass, const std::vector<AttributeRegions>& attributesAndRegions,
    const std::optional<std::string>& updateRateDesignator) {
  call(encodeCall(Call::subscribeObjectClassAttributesPassivelyWithRegions, objectClass, attributesAndRegions,
                  updateRateDesignator));
}

void Services::subscribeInteractionClassPassivelyWithRegions(Handle interactionClass,
                                                             const Handles& regions) {
  call(encodeCall(Call::subscribeInteractionClassPassivelyWithRegions, interactionClass, regions));
}

Handle Services::getFederateHandle(const std::string& federateName) {
  return Reader(call(encodeCall(Call::getFederateHandle, federateName))).get<Handle>();
}

std::string Services::getFederateName(Handle federate) {
  return Reader(call(encodeCall(Call::getFederateName, federate))).get<std::string>();
}

Handle Services::getObjectClassHandle(const std::string& name) {
  return Reader(call(encodeCall(Call::getObjectClassHandle, name))).get<Handle>();
}

std::string Services::getObjectClassName(Handle objectClass) {
  return Reader(call(encodeCall(Call::getObjectClassName, objectClass))).get<std::string>();
}

Handle Services::getKnownObjectClassHandle(Handle objectInstance) {
  return Reader(call(encodeCall(Call::getKnownObjectClassHandle, objectInstance))).get<Handle>();
}

Handle Services::getObjectInstanceHandle(const std::string& objectInstanceName) {
  return Reader(call(encodeCall(Call::getObjectInstanceHandle, objectInstanceName))).get<Handle>();
}

std::string Services::getObjectInstanceName(Handle objectInstance) {
  return Reader(call(encodeCall(Call::getObjectInstanceName, objectInstance))).get<std::string>();
}

Handle Services::getAttributeHandle(Handle objectClass, const std::string& name) {
  return Reader(call(encodeCall(Call::getAttributeHandle, objectClass, name))).get<Handle>();
}

std::string Services::getAttributeName(Handle objectClass, Handle attribute) {
  return Reader(call(encodeCall(Call::getAttributeName, objectClass, attribute))).get<std::string>();
}

double Services::getUpdateRateValue(const std::string& updateRateDesignator) {
  return Reader(call(encodeCall(Call::getUpdateRateValue, updateRateDesignator))).get<double>();
}

double Services::getUpdateRateValueForAttribute(Handle objectInstance, Handle attribute) {
  return Reader(call(encodeCall(Call::getUpdateRateValueForAttribute, objectInstance, attribute)))
      .get<double>();
}

Handle Services::getInteractionClassHandle(const std::string& name) {
  return Reader(call(encodeCall(Call::getInteractionClassHandle, name))).get<Handle>();
}

std::string Services::getInteractionClassName(Handle interactionClass) {
  return Reader(call(encodeCall(Call::getInteractionClassName, interactionClass))).get<std::string>();
}

Handle Services::getParameterHandle(Handle interactionClass, const std::string& name) {
  return Reader(call(encodeCall(Call::getParameterHandle, interactionClass, name))).get<Handle>();
}

std::string Services::getParameterName(Handle interactionClass, Handle parameter) {
  return Reader(call(encodeCall(Call::getParameterName, interactionClass, parameter))).get<std::string>();
}

OrderType Services::getOrderType(const std::string& name) {
  return Reader(call(encodeCall(Call::getOrderType, name))).get<OrderType>();
}

std::string Services::getOrderName(OrderType orderType) {
  return Reader(call(encodeCall(Call::getOrderName, orderType))).get<std::string>();
}

Handle Services::getTransportationTypeHandle(const std::string& name) {
  return Reader(call(encodeCall(Call::getTransportationTypeHandle, name))).get<Handle>();
}

std::string Services::getTransportationTypeName(Handle transportationType) {
  return Reader(call(encodeCall(Call::getTransportationTypeName, transportationType))).get<std::string>();
}

Handles Services::getAvailableDimensionsForObjectClass(Handle objectClass) {
  return Reader(call(encodeCall(Call::getAvailableDimensionsForObjectClass, objectClass))).get<Handles>();
}

Handles Services::getAvailableDimensionsForInteractionClass(Handle interactionClass) {
  return Reader(call(encodeCall(Call::getAvailableDimensionsForInteractionClass, interactionClass)))
      .get<Handles>();
}

Handle Services::getDimensionHandle(const std::string& name) {
  return Reader(call(encodeCall(Call::getDimensionHandle, name))).get<Handle>();
}

std::string Services::getDimensionName(Handle dimension) {
  return Reader(call(encodeCall(Call::getDimensionName, dimension))).get<std::string>();
}

std::uint32_t Services::getDimensionUpperBound(Handle dimension) {
  return Reader(call(encodeCall(Call::getDimensionUpperBound, dimension))).get<std::uint32_t>();
}

Handles Services::getDimensionHandleSet(Handle region) {
  return Reader(call(encodeCall(Call::getDimensionHandleSet, region))).get<Handles>();
}

RangeBounds Services::getRangeBounds(Handle region, Handle dimension) {
  return Reader(call(encodeCall(Call::getRangeBounds, region, dimension))).get<RangeBounds>();
}

void Services::setRangeBounds(Handle region, Handle dimension, const RangeBounds& rangeBounds) {
  call(encodeCall(Call::setRangeBounds, region, dimension, rangeBounds));
}

std::uint32_t Services::normalizeServiceGroup(ServiceGroup serviceGroup) {
  return Reader(call(encodeCall(Call::normalizeServiceGroup, serviceGroup))).get<std::uint32_t>();
}

std::uint32_t Services::normalizeFederateHandle(Handle federate) {
  return Reader(call(encodeCall(Call::normalizeFederateHandle, federate))).get<std::uint32_t>();
}

std::uint32_t Services::normalizeObjectClassHandle(Handle objectClass) {
  return Reader(call(encodeCall(Call::normalizeObjectClassHandle, objectClass))).get<std::uint32_t>();
}

std::uint32_t Services::normalizeInteractionClassHandle(Handle interactionClass) {
  return Reader(call(encodeCall(Call::normalizeInteractionClassHandle, interactionClass)))
      .get<std::uint32_t>();
}

std::uint32_t Services::normalizeObjectInstanceHandle(Handle objectInstance) {
  return Reader(call(encodeCall(Call::normalizeObjectInstanceHandle, objectInstance))).get<std::uint32_t>();
}

bool Services::getObjectClassRelevanceAdvisorySwitch() {
  return Reader(call(encodeCall(Call::getObjectClassRelevanceAdvisorySwitch))).get<bool>();
}

void Services::setObjectClassRelevanceAdvisorySwitch(bool value) {
  call(encodeCall(Call::setObjectClassRelevanceAdvisorySwitch, value));
}

bool Services::getAttributeRelevanceAdvisorySwitch() {
  return Reader(call(encodeCall(Call::getAttributeRelevanceAdvisorySwitch))).get<bool>();
}

void Services::setAttributeRelevanceAdvisorySwitch(bool value) {
  call(encodeCall(Call::setAttributeRelevanceAdvisorySwitch, value));
}

bool Services::getAttributeScopeAdvisorySwitch() {
  return Reader(call(encodeCall(Call::getAttributeScopeAdvisorySwitch))).get<bool>();
}

void Services::setAttributeScopeAdvisorySwitch(bool value) {
  call(encodeCall(Call::setAttributeScopeAdvisorySwitch, value));
}

bool Services::getInteractionRelevanceAdvisorySwitch() {
  return Reader(call(encodeCall(Call::getInteractionRelevanceAdvisorySwitch))).get<bool>();
}

void Services::setInteractionRelevanceAdvisorySwitch(bool value) {
  call(encodeCall(Call::setInteractionRelevanceAdvisorySwitch, value));
}

bool Services::getConveyRegionDesignatorSetsSwitch() {
  return Reader(call(encodeCall(Call::getConveyRegionDesignatorSetsSwitch))).get<bool>();
}

void Services::setConveyRegionDesignatorSetsSwitch(bool value) {
  call(encodeCall(Call::setConveyRegionDesignatorSetsSwitch, value));
}

ResignAction Services::getAutomaticResignDirective() {
  return Reader(call(encodeCall(Call::getAutomaticResignDirective))).get<ResignAction>();
}

void Services::setAutomaticResignDirective(ResignAction resignAction) {
  call(encodeCall(Call::setAutomaticResignDirective, resignAction));
}

bool Services::getServiceReportingSwitch() {
  return Reader(call(encodeCall(Call::getServiceReportingSwitch))).get<bool>();
}

void Services::setServiceReportingSwitch(bool value) {
  call(encodeCall(Call::setServiceReportingSwitch, value));
}

bool Services::getExceptionReportingSwitch() {
  return Reader(call(encodeCall(Call::getExceptionReportingSwitch))).get<bool>();
}

void Services::setExceptionReportingSwitch(bool value) {
  call(encodeCall(Call::setExceptionReportingSwitch, value));
}

bool Services::getSendServiceReportsToFileSwitch() {
  return Reader(call(encodeCall(Call::getSendServiceReportsToFileSwitch))).get<bool>();
}

void Services::setSendServiceReportsToFileSwitch(bool value) {
  call(encodeCall(Call::setSendServiceReportsToFileSwitch, value));
}

bool Services::getAutoProvideSwitch() {
  return Reader(call(encodeCall(Call::getAutoProvideSwitch))).get<bool>();
}

bool Services::getDelaySubscriptionEvaluationSwitch() {
  return Reader(call(encodeCall(Call::getDelaySubscriptionEvaluationSwitch))).get<bool>();
}

bool Services::getAdvisoriesUseKnownClassSwitch() {
  return Reader(call(encodeCall(Call::getAdvisoriesUseKnownClassSwitch))).get<bool>();
}

bool Services::getAllowRelaxedDDMSwitch() {
  return Reader(call(encodeCall(Call::getAllowRelaxedDDMSwitch))).get<bool>();
}

bool Services::getNonRegulatedGrantSwitch() {
  return Reader(call(encodeCall(Call::getNonRegulatedGrantSwitch))).get<bool>();
}

void Services::nextRoundRequest(Time time, std::uint32_t round, const std::optional<std::string>& key,
                                std::optional<Time> reachedTime, std::optional<std::uint32_t> reachedRound,
                                std::optional<Time> deliverUntil) {
  call(encodeCall(Call::nextRoundRequest, time, round, key, reachedTime, reachedRound, deliverUntil));
}

void Services::awaitFederates(const std::string& federationName,
                              const std::vector<std::string>& federateNames,
                              const std::optional<std::string>& terms) {
  call(encodeCall(Call::awaitFederates, federationName, federateNames, terms));
}

void Services::excuseFederate(const std::string& federationName, const std::string& federateName,
                              const std::optional<std::vector<std::string>>& classNames) {
  call(encodeCall(Call::excuseFederate, federationName, federateName, classNames));
}

std::string Services::queryObjectModel(const std::string& federationName) {
  return Reader(call(encodeCall(Call::queryObjectModel, federationName))).get<std::string>();
}

double Services::queryClock() { return Reader(call(encodeCall(Call::queryClock))).get<double>(); }

void Services::storeFederateState(Bytes federateState) {
  call(encodeCall(Call::storeFederateState, federateState));
}

std::optional<OwnedBytes> Services::fetchFederateState() {
  return Reader(call(encodeCall(Call::fetchFederateState))).get<std::optional<OwnedBytes>>();
}

std::string Services::querySave(const std::string& federationName, const std::string& label) {
  return Reader(call(encodeCall(Call::querySave, federationName, label))).get<std::string>();
}

std::string Services::queryMergedModel(const std::string& federationName) {
  return Reader(call(encodeCall(Call::queryMergedModel, federationName))).get<std::string>();
}

std::vector<RoutingSpace> Services::queryRoutingSpaces() {
  return Reader(call(encodeCall(Call::queryRoutingSpaces))).get<std::vector<RoutingSpace>>();
}

std::optional<Permit> Services::requestPermit(std::optional<Handle> interactionClass,
                                              std::optional<Handle> objectInstance) {
  return Reader(call(encodeCall(Call::requestPermit, interactionClass, objectInstance)))
      .get<std::optional<Permit>>();
}

void Services::returnPermits() { call(encodeCall(Call::returnPermits)); }

Handles Services::queryAttributeDimensions(Handle objectClass, Handle attribute) {
  return Reader(call(encodeCall(Call::queryAttributeDimensions, objectClass, attribute))).get<Handles>();
}

std::optional<Subscription> Services::querySubscription(std::optional<Handle> interactionClass,
                                                        std::optional<Handle> objectClass) {
  return Reader(call(encodeCall(Call::querySubscription, interactionClass, objectClass)))
      .get<std::optional<Subscription>>();
}

void Services::declareSenders(const std::vector<std::string>& federateNames, bool anyone, double cutOff) {
  call(encodeCall(Call::declareSenders, federateNames, anyone, cutOff));
}

}  // namespace devsfed
