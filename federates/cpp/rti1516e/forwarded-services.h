// The services that differ only in their types.
// Written by generate.js; do not edit.
#pragma once

#include "rti1516e/connection.h"

namespace devsfed::evolved {

constexpr wchar_t version[] = L"0.1.0";

class ForwardedServices : public Connectable {
 public:
  void createFederationExecution(std::wstring const& federationName,
                                 std::vector<std::wstring> const& fomModules,
                                 std::wstring const& logicalTimeImplementationName) override try {
    auto const to = connection();
    to->core.createFederationExecution(toCore(federationName), readModules(fomModules),
                                       toCoreUnlessEmpty(logicalTimeImplementationName));
  } catch (Refusal const& refusal) {
    raise(Call::createFederationExecution, refusal);
  }

  void destroyFederationExecution(std::wstring const& federationName) override try {
    auto const to = connection();
    to->core.destroyFederationExecution(toCore(federationName));
  } catch (Refusal const& refusal) {
    raise(Call::destroyFederationExecution, refusal);
  }

  void listFederationExecutions() override try {
    auto const to = connection();
    to->core.listFederationExecutions();
  } catch (Refusal const& refusal) {
    raise(Call::listFederationExecutions, refusal);
  }

  void registerFederationSynchronizationPoint(std::wstring const& label,
                                              VariableLengthData const& userSuppliedTag) override try {
    auto const to = connection();
    to->core.registerFederationSynchronizationPoint(toCore(label), toCore(userSuppliedTag));
  } catch (Refusal const& refusal) {
    raise(Call::registerFederationSynchronizationPoint, refusal);
  }

  void registerFederationSynchronizationPoint(std::wstring const& label,
                                              VariableLengthData const& userSuppliedTag,
                                              FederateHandleSet const& synchronizationSet) override try {
    auto const to = connection();
    to->core.registerFederationSynchronizationPoint(toCore(label), toCore(userSuppliedTag),
                                                    toCore(synchronizationSet));
  } catch (Refusal const& refusal) {
    raise(Call::registerFederationSynchronizationPoint, refusal);
  }

  void synchronizationPointAchieved(std::wstring const& label, bool successfully) override try {
    auto const to = connection();
    to->core.synchronizationPointAchieved(toCore(label), successfully);
  } catch (Refusal const& refusal) {
    raise(Call::synchronizationPointAchieved, refusal);
  }

  void requestFederationSave(std::wstring const& label) override try {
    auto const to = connection();
    to->core.requestFederationSave(toCore(label));
  } catch (Refusal const& refusal) {
    raise(Call::requestFederationSave, refusal);
  }

  void requestFederationSave(std::wstring const& label, LogicalTime const& time) override try {
    auto const to = connection();
    to->core.requestFederationSave(toCore(label), to->timeOf(time));
  } catch (Refusal const& refusal) {
    raise(Call::requestFederationSave, refusal);
  }

  void federateSaveBegun() override try {
    auto const to = connection();
    to->core.federateSaveBegun();
  } catch (Refusal const& refusal) {
    raise(Call::federateSaveBegun, refusal);
  }

  void federateSaveComplete() override try {
    auto const to = connection();
    to->core.federateSaveComplete();
  } catch (Refusal const& refusal) {
    raise(Call::federateSaveComplete, refusal);
  }

  void federateSaveNotComplete() override try {
    auto const to = connection();
    to->core.federateSaveNotComplete();
  } catch (Refusal const& refusal) {
    raise(Call::federateSaveNotComplete, refusal);
  }

  void abortFederationSave() override try {
    auto const to = connection();
    to->core.abortFederationSave();
  } catch (Refusal const& refusal) {
    raise(Call::abortFederationSave, refusal);
  }

  void queryFederationSaveStatus() override try {
    auto const to = connection();
    to->core.queryFederationSaveStatus();
  } catch (Refusal const& refusal) {
    raise(Call::queryFederationSaveStatus, refusal);
  }

  void requestFederationRestore(std::wstring const& label) override try {
    auto const to = connection();
    to->core.requestFederationRestore(toCore(label));
  } catch (Refusal const& refusal) {
    raise(Call::requestFederationRestore, refusal);
  }

  void federateRestoreComplete() override try {
    auto const to = connection();
    to->core.federateRestoreComplete();
  } catch (Refusal const& refusal) {
    raise(Call::federateRestoreComplete, refusal);
  }

  void federateRestoreNotComplete() override try {
    auto const to = connection();
    to->core.federateRestoreNotComplete();
  } catch (Refusal const& refusal) {
    raise(Call::federateRestoreNotComplete, refusal);
  }

  void abortFederationRestore() override try {
    auto const to = connection();
    to->core.abortFederationRestore();
  } catch (Refusal const& refusal) {
    raise(Call::abortFederationRestore, refusal);
  }

  void queryFederationRestoreStatus() override try {
    auto const to = connection();
    to->core.queryFederationRestoreStatus();
  } catch (Refusal const& refusal) {
    raise(Call::queryFederationRestoreStatus, refusal);
  }

  void publishObjectClassAttributes(ObjectClassHandle objectClass,
                                    AttributeHandleSet const& attributes) override try {
    auto const to = connection();
    to->core.publishObjectClassAttributes(toCore(objectClass), toCore(attributes));
  } catch (Refusal const& refusal) {
    raise(Call::publishObjectClassAttributes, refusal);
  }

  void unpublishObjectClass(ObjectClassHandle objectClass) override try {
    auto const to = connection();
    to->core.unpublishObjectClass(toCore(objectClass));
  } catch (Refusal const& refusal) {
    raise(Call::unpublishObjectClass, refusal);
  }

  void unpublishObjectClassAttributes(ObjectClassHandle objectClass,
                                      AttributeHandleSet const& attributes) override try {
    auto const to = connection();
    to->core.unpublishObjectClassAttributes(toCore(objectClass), toCore(attributes));
  } catch (Refusal const& refusal) {
    raise(Call::unpublishObjectClassAttributes, refusal);
  }

  void publishInteractionClass(InteractionClassHandle interactionClass) override try {
    auto const to = connection();
    to->core.publishInteractionClass(toCore(interactionClass));
  } catch (Refusal const& refusal) {
    raise(Call::publishInteractionClass, refusal);
  }

  void unpublishInteractionClass(InteractionClassHandle interactionClass) override try {
    auto const to = connection();
    to->core.unpublishInteractionClass(toCore(interactionClass));
  } catch (Refusal const& refusal) {
    raise(Call::unpublishInteractionClass, refusal);
  }

  void subscribeObjectClassAttributes(ObjectClassHandle objectClass, AttributeHandleSet const& attributes,
                                      bool active, std::wstring const& updateRateDesignator) override try {
    auto const to = connection();
    active ? to->core.subscribeObjectClassAttributes(toCore(objectClass), toCore(attributes),
                                                     toCoreUnlessEmpty(updateRateDesignator))
           : to->core.subscribeObjectClassAttributesPassively(toCore(objectClass), toCore(attributes),
                                                              toCoreUnlessEmpty(updateRateDesignator));
  } catch (Refusal const& refusal) {
    raise(Call::subscribeObjectClassAttributes, refusal);
  }

  void unsubscribeObjectClass(ObjectClassHandle objectClass) override try {
    auto const to = connection();
    to->core.unsubscribeObjectClass(toCore(objectClass));
  } catch (Refusal const& refusal) {
    raise(Call::unsubscribeObjectClass, refusal);
  }

  void unsubscribeObjectClassAttributes(ObjectClassHandle objectClass,
                                        AttributeHandleSet const& attributes) override try {
    auto const to = connection();
    to->core.unsubscribeObjectClassAttributes(toCore(objectClass), toCore(attributes));
  } catch (Refusal const& refusal) {
    raise(Call::unsubscribeObjectClassAttributes, refusal);
  }

  void subscribeInteractionClass(InteractionClassHandle interactionClass, bool active) override try {
    auto const to = connection();
    active ? to->core.subscribeInteractionClass(toCore(interactionClass))
           : to->core.subscribeInteractionClassPassively(toCore(interactionClass));
  } catch (Refusal const& refusal) {
    raise(Call::subscribeInteractionClass, refusal);
  }

  void unsubscribeInteractionClass(InteractionClassHandle interactionClass) override try {
    auto const to = connection();
    to->core.unsubscribeInteractionClass(toCore(interactionClass));
  } catch (Refusal const& refusal) {
    raise(Call::unsubscribeInteractionClass, refusal);
  }

  void reserveObjectInstanceName(std::wstring const& objectInstanceName) override try {
    auto const to = connection();
    to->core.reserveObjectInstanceName(toCore(objectInstanceName));
  } catch (Refusal const& refusal) {
    raise(Call::reserveObjectInstanceName, refusal);
  }

  void releaseObjectInstanceName(std::wstring const& objectInstanceName) override try {
    auto const to = connection();
    to->core.releaseObjectInstanceName(toCore(objectInstanceName));
  } catch (Refusal const& refusal) {
    raise(Call::releaseObjectInstanceName, refusal);
  }

  void reserveMultipleObjectInstanceName(std::set<std::wstring> const& objectInstanceNames) override try {
    auto const to = connection();
    to->core.reserveMultipleObjectInstanceNames(toCore(objectInstanceNames));
  } catch (Refusal const& refusal) {
    raise(Call::reserveMultipleObjectInstanceNames, refusal);
  }

  void releaseMultipleObjectInstanceName(std::set<std::wstring> const& objectInstanceNames) override try {
    auto const to = connection();
    to->core.releaseMultipleObjectInstanceNames(toCore(objectInstanceNames));
  } catch (Refusal const& refusal) {
    raise(Call::releaseMultipleObjectInstanceNames, refusal);
  }

  ObjectInstanceHandle registerObjectInstance(ObjectClassHandle objectClass) override try {
    auto const to = connection();
    return fromCore<ObjectInstanceHandle>(to->core.registerObjectInstance(toCore(objectClass)));
  } catch (Refusal const& refusal) {
    raise(Call::registerObjectInstance, refusal);
  }

  ObjectInstanceHandle registerObjectInstance(ObjectClassHandle objectClass,
                                              std::wstring const& objectInstanceName) override try {
    auto const to = connection();
    return fromCore<ObjectInstanceHandle>(
        to->core.registerObjectInstance(toCore(objectClass), toCore(objectInstanceName)));
  } catch (Refusal const& refusal) {
    raise(Call::registerObjectInstance, refusal);
  }

  void updateAttributeValues(ObjectInstanceHandle objectInstance,
                             AttributeHandleValueMap const& attributeValues,
                             VariableLengthData const& userSuppliedTag) override try {
    auto const to = connection();
    to->core.updateAttributeValues(toCore(objectInstance), to->valuesOf(attributeValues).list(),
                                   toCore(userSuppliedTag));
  } catch (Refusal const& refusal) {
    raise(Call::updateAttributeValues, refusal);
  }

  MessageRetractionHandle updateAttributeValues(ObjectInstanceHandle objectInstance,
                                                AttributeHandleValueMap const& attributeValues,
                                                VariableLengthData const& userSuppliedTag,
                                                LogicalTime const& time) override try {
    auto const to = connection();
    return fromCore<MessageRetractionHandle>(
        to->core.updateAttributeValues(toCore(objectInstance), to->valuesOf(attributeValues).list(),
                                       toCore(userSuppliedTag), to->timeOf(time)));
  } catch (Refusal const& refusal) {
    raise(Call::updateAttributeValues, refusal);
  }

  void sendInteraction(InteractionClassHandle interactionClass,
                       ParameterHandleValueMap const& parameterValues,
                       VariableLengthData const& userSuppliedTag) override try {
    auto const to = connection();
    to->core.sendInteraction(toCore(interactionClass), to->valuesOf(parameterValues).list(),
                             toCore(userSuppliedTag));
  } catch (Refusal const& refusal) {
    raise(Call::sendInteraction, refusal);
  }

  MessageRetractionHandle sendInteraction(InteractionClassHandle interactionClass,
                                          ParameterHandleValueMap const& parameterValues,
                                          VariableLengthData const& userSuppliedTag,
                                          LogicalTime const& time) override try {
    auto const to = connection();
    return fromCore<MessageRetractionHandle>(
        to->core.sendInteraction(toCore(interactionClass), to->valuesOf(parameterValues).list(),
                                 toCore(userSuppliedTag), to->timeOf(time)));
  } catch (Refusal const& refusal) {
    raise(Call::sendInteraction, refusal);
  }

  void deleteObjectInstance(ObjectInstanceHandle objectInstance,
                            VariableLengthData const& userSuppliedTag) override try {
    auto const to = connection();
    to->core.deleteObjectInstance(toCore(objectInstance), toCore(userSuppliedTag));
  } catch (Refusal const& refusal) {
    raise(Call::deleteObjectInstance, refusal);
  }

  MessageRetractionHandle deleteObjectInstance(ObjectInstanceHandle objectInstance,
                                               VariableLengthData const& userSuppliedTag,
                                               LogicalTime const& time) override try {
    auto const to = connection();
    return fromCore<MessageRetractionHandle>(
        to->core.deleteObjectInstance(toCore(objectInstance), toCore(userSuppliedTag), to->timeOf(time)));
  } catch (Refusal const& refusal) {
    raise(Call::deleteObjectInstance, refusal);
  }

  void localDeleteObjectInstance(ObjectInstanceHandle objectInstance) override try {
    auto const to = connection();
    to->core.localDeleteObjectInstance(toCore(objectInstance));
  } catch (Refusal const& refusal) {
    raise(Call::localDeleteObjectInstance, refusal);
  }

  void requestAttributeValueUpdate(ObjectInstanceHandle objectInstance, AttributeHandleSet const& attributes,
                                   VariableLengthData const& userSuppliedTag) override try {
    auto const to = connection();
    to->core.requestAttributeValueUpdate(toCore(objectInstance), toCore(attributes), toCore(userSuppliedTag));
  } catch (Refusal const& refusal) {
    raise(Call::requestAttributeValueUpdate, refusal);
  }

  void requestAttributeValueUpdate(ObjectClassHandle objectClass, AttributeHandleSet const& attributes,
                                   VariableLengthData const& userSuppliedTag) override try {
    auto const to = connection();
    to->core.requestClassAttributeValueUpdate(toCore(objectClass), toCore(attributes),
                                              toCore(userSuppliedTag));
  } catch (Refusal const& refusal) {
    raise(Call::requestClassAttributeValueUpdate, refusal);
  }

  void requestAttributeTransportationTypeChange(ObjectInstanceHandle objectInstance,
                                                AttributeHandleSet const& attributes,
                                                TransportationType transportationType) override try {
    auto const to = connection();
    to->core.requestAttributeTransportationTypeChange(toCore(objectInstance), toCore(attributes),
                                                      toCore(transportationType));
  } catch (Refusal const& refusal) {
    raise(Call::requestAttributeTransportationTypeChange, refusal);
  }

  void queryAttributeTransportationType(ObjectInstanceHandle objectInstance,
                                        AttributeHandle attribute) override try {
    auto const to = connection();
    to->core.queryAttributeTransportationType(toCore(objectInstance), toCore(attribute));
  } catch (Refusal const& refusal) {
    raise(Call::queryAttributeTransportationType, refusal);
  }

  void requestInteractionTransportationTypeChange(InteractionClassHandle interactionClass,
                                                  TransportationType transportationType) override try {
    auto const to = connection();
    to->core.requestInteractionTransportationTypeChange(toCore(interactionClass), toCore(transportationType));
  } catch (Refusal const& refusal) {
    raise(Call::requestInteractionTransportationTypeChange, refusal);
  }

  void queryInteractionTransportationType(FederateHandle federate,
                                          InteractionClassHandle interactionClass) override try {
    auto const to = connection();
    to->core.queryInteractionTransportationType(toCore(federate), toCore(interactionClass));
  } catch (Refusal const& refusal) {
    raise(Call::queryInteractionTransportationType, refusal);
  }

  void unconditionalAttributeOwnershipDivestiture(ObjectInstanceHandle objectInstance,
                                                  AttributeHandleSet const& attributes) override try {
    auto const to = connection();
    to->core.unconditionalAttributeOwnershipDivestiture(toCore(objectInstance), toCore(attributes));
  } catch (Refusal const& refusal) {
    raise(Call::unconditionalAttributeOwnershipDivestiture, refusal);
  }

  void negotiatedAttributeOwnershipDivestiture(ObjectInstanceHandle objectInstance,
                                               AttributeHandleSet const& attributes,
                                               VariableLengthData const& userSuppliedTag) override try {
    auto const to = connection();
    to->core.negotiatedAttributeOwnershipDivestiture(toCore(objectInstance), toCore(attributes),
                                                     toCore(userSuppliedTag));
  } catch (Refusal const& refusal) {
    raise(Call::negotiatedAttributeOwnershipDivestiture, refusal);
  }

  void confirmDivestiture(ObjectInstanceHandle objectInstance, AttributeHandleSet const& attributes,
                          VariableLengthData const& userSuppliedTag) override try {
    auto const to = connection();
    to->core.confirmDivestiture(toCore(objectInstance), toCore(attributes), toCore(userSuppliedTag));
  } catch (Refusal const& refusal) {
    raise(Call::confirmDivestiture, refusal);
  }

  void attributeOwnershipAcquisition(ObjectInstanceHandle objectInstance,
                                     AttributeHandleSet const& attributes,
                                     VariableLengthData const& userSuppliedTag) override try {
    auto const to = connection();
    to->core.attributeOwnershipAcquisition(toCore(objectInstance), toCore(attributes),
                                           toCore(userSuppliedTag));
  } catch (Refusal const& refusal) {
    raise(Call::attributeOwnershipAcquisition, refusal);
  }

  void attributeOwnershipAcquisitionIfAvailable(ObjectInstanceHandle objectInstance,
                                                AttributeHandleSet const& attributes) override try {
    auto const to = connection();
    to->core.attributeOwnershipAcquisitionIfAvailable(toCore(objectInstance), toCore(attributes));
  } catch (Refusal const& refusal) {
    raise(Call::attributeOwnershipAcquisitionIfAvailable, refusal);
  }

  void attributeOwnershipReleaseDenied(ObjectInstanceHandle objectInstance,
                                       AttributeHandleSet const& attributes) override try {
    auto const to = connection();
    to->core.attributeOwnershipReleaseDenied(toCore(objectInstance), toCore(attributes));
  } catch (Refusal const& refusal) {
    raise(Call::attributeOwnershipReleaseDenied, refusal);
  }

  void attributeOwnershipDivestitureIfWanted(ObjectInstanceHandle objectInstance,
                                             AttributeHandleSet const& attributes,
                                             AttributeHandleSet& divestedAttributes) override try {
    auto const to = connection();
    divestedAttributes = fromCore<AttributeHandleSet>(
        to->core.attributeOwnershipDivestitureIfWanted(toCore(objectInstance), toCore(attributes)));
  } catch (Refusal const& refusal) {
    raise(Call::attributeOwnershipDivestitureIfWanted, refusal);
  }

  void cancelNegotiatedAttributeOwnershipDivestiture(ObjectInstanceHandle objectInstance,
                                                     AttributeHandleSet const& attributes) override try {
    auto const to = connection();
    to->core.cancelNegotiatedAttributeOwnershipDivestiture(toCore(objectInstance), toCore(attributes));
  } catch (Refusal const& refusal) {
    raise(Call::cancelNegotiatedAttributeOwnershipDivestiture, refusal);
  }

  void cancelAttributeOwnershipAcquisition(ObjectInstanceHandle objectInstance,
                                           AttributeHandleSet const& attributes) override try {
    auto const to = connection();
    to->core.cancelAttributeOwnershipAcquisition(toCore(objectInstance), toCore(attributes));
  } catch (Refusal const& refusal) {
    raise(Call::cancelAttributeOwnershipAcquisition, refusal);
  }

  bool isAttributeOwnedByFederate(ObjectInstanceHandle objectInstance, AttributeHandle attribute) override
      try {
    auto const to = connection();
    return fromCore<bool>(to->core.isAttributeOwnedByFederate(toCore(objectInstance), toCore(attribute)));
  } catch (Refusal const& refusal) {
    raise(Call::isAttributeOwnedByFederate, refusal);
  }

  void enableTimeRegulation(LogicalTimeInterval const& lookahead) override try {
    auto const to = connection();
    to->core.enableTimeRegulation(to->intervalOf(lookahead));
  } catch (Refusal const& refusal) {
    raise(Call::enableTimeRegulation, refusal);
  }

  void disableTimeRegulation() override try {
    auto const to = connection();
    to->core.disableTimeRegulation();
  } catch (Refusal const& refusal) {
    raise(Call::disableTimeRegulation, refusal);
  }

  void enableTimeConstrained() override try {
    auto const to = connection();
    to->core.enableTimeConstrained();
  } catch (Refusal const& refusal) {
    raise(Call::enableTimeConstrained, refusal);
  }

  void disableTimeConstrained() override try {
    auto const to = connection();
    to->core.disableTimeConstrained();
  } catch (Refusal const& refusal) {
    raise(Call::disableTimeConstrained, refusal);
  }

  void timeAdvanceRequest(LogicalTime const& time) override try {
    auto const to = connection();
    to->core.timeAdvanceRequest(to->timeOf(time));
  } catch (Refusal const& refusal) {
    raise(Call::timeAdvanceRequest, refusal);
  }

  void timeAdvanceRequestAvailable(LogicalTime const& time) override try {
    auto const to = connection();
    to->core.timeAdvanceRequestAvailable(to->timeOf(time));
  } catch (Refusal const& refusal) {
    raise(Call::timeAdvanceRequestAvailable, refusal);
  }

  void nextMessageRequest(LogicalTime const& time) override try {
    auto const to = connection();
    to->core.nextMessageRequest(to->timeOf(time));
  } catch (Refusal const& refusal) {
    raise(Call::nextMessageRequest, refusal);
  }

  void nextMessageRequestAvailable(LogicalTime const& time) override try {
    auto const to = connection();
    to->core.nextMessageRequestAvailable(to->timeOf(time));
  } catch (Refusal const& refusal) {
    raise(Call::nextMessageRequestAvailable, refusal);
  }

  void flushQueueRequest(LogicalTime const& time) override try {
    auto const to = connection();
    to->core.flushQueueRequest(to->timeOf(time));
  } catch (Refusal const& refusal) {
    raise(Call::flushQueueRequest, refusal);
  }

  void enableAsynchronousDelivery() override try {
    auto const to = connection();
    to->core.enableAsynchronousDelivery();
  } catch (Refusal const& refusal) {
    raise(Call::enableAsynchronousDelivery, refusal);
  }

  void disableAsynchronousDelivery() override try {
    auto const to = connection();
    to->core.disableAsynchronousDelivery();
  } catch (Refusal const& refusal) {
    raise(Call::disableAsynchronousDelivery, refusal);
  }

  bool queryGALT(LogicalTime& time) override try {
    auto const to = connection();
    return assign(time, to->core.queryGALT());
  } catch (Refusal const& refusal) {
    raise(Call::queryGALT, refusal);
  }

  void queryLogicalTime(LogicalTime& time) override try {
    auto const to = connection();
    assign(time, to->core.queryLogicalTime());
  } catch (Refusal const& refusal) {
    raise(Call::queryLogicalTime, refusal);
  }

  bool queryLITS(LogicalTime& time) override try {
    auto const to = connection();
    return assign(time, to->core.queryLITS());
  } catch (Refusal const& refusal) {
    raise(Call::queryLITS, refusal);
  }

  void modifyLookahead(LogicalTimeInterval const& lookahead) override try {
    auto const to = connection();
    to->core.modifyLookahead(to->intervalOf(lookahead));
  } catch (Refusal const& refusal) {
    raise(Call::modifyLookahead, refusal);
  }

  void queryLookahead(LogicalTimeInterval& lookahead) override try {
    auto const to = connection();
    assign(lookahead, to->core.queryLookahead());
  } catch (Refusal const& refusal) {
    raise(Call::queryLookahead, refusal);
  }

  void retract(MessageRetractionHandle retraction) override try {
    auto const to = connection();
    to->core.retract(toCore(retraction));
  } catch (Refusal const& refusal) {
    raise(Call::retract, refusal);
  }

  void changeAttributeOrderType(ObjectInstanceHandle objectInstance, AttributeHandleSet const& attributes,
                                OrderType orderType) override try {
    auto const to = connection();
    to->core.changeAttributeOrderType(toCore(objectInstance), toCore(attributes), toCore(orderType));
  } catch (Refusal const& refusal) {
    raise(Call::changeAttributeOrderType, refusal);
  }

  void changeInteractionOrderType(InteractionClassHandle interactionClass, OrderType orderType) override try {
    auto const to = connection();
    to->core.changeInteractionOrderType(toCore(interactionClass), toCore(orderType));
  } catch (Refusal const& refusal) {
    raise(Call::changeInteractionOrderType, refusal);
  }

  RegionHandle createRegion(DimensionHandleSet const& dimensions) override try {
    auto const to = connection();
    return fromCore<RegionHandle>(to->core.createRegion(toCore(dimensions)));
  } catch (Refusal const& refusal) {
    raise(Call::createRegion, refusal);
  }

  void commitRegionModifications(RegionHandleSet const& regions) override try {
    auto const to = connection();
    to->core.commitRegionModifications(toCore(regions));
  } catch (Refusal const& refusal) {
    raise(Call::commitRegionModifications, refusal);
  }

  void deleteRegion(RegionHandle const& region) override try {
    auto const to = connection();
    to->core.deleteRegion(toCore(region));
  } catch (Refusal const& refusal) {
    raise(Call::deleteRegion, refusal);
  }

  ObjectInstanceHandle registerObjectInstanceWithRegions(
      ObjectClassHandle objectClass,
      AttributeHandleSetRegionHandleSetPairVector const& attributesAndRegions) override try {
    auto const to = connection();
    return fromCore<ObjectInstanceHandle>(
        to->core.registerObjectInstanceWithRegions(toCore(objectClass), toCore(attributesAndRegions)));
  } catch (Refusal const& refusal) {
    raise(Call::registerObjectInstanceWithRegions, refusal);
  }

  ObjectInstanceHandle registerObjectInstanceWithRegions(
      ObjectClassHandle objectClass, AttributeHandleSetRegionHandleSetPairVector const& attributesAndRegions,
      std::wstring const& objectInstanceName) override try {
    auto const to = connection();
    return fromCore<ObjectInstanceHandle>(to->core.registerObjectInstanceWithRegions(
        toCore(objectClass), toCore(attributesAndRegions), toCore(objectInstanceName)));
  } catch (Refusal const& refusal) {
    raise(Call::registerObjectInstanceWithRegions, refusal);
  }

  void associateRegionsForUpdates(
      ObjectInstanceHandle objectInstance,
      AttributeHandleSetRegionHandleSetPairVector const& attributesAndRegions) override try {
    auto const to = connection();
    to->core.associateRegionsForUpdates(toCore(objectInstance), toCore(attributesAndRegions));
  } catch (Refusal const& refusal) {
    raise(Call::associateRegionsForUpdates, refusal);
  }

  void unassociateRegionsForUpdates(
      ObjectInstanceHandle objectInstance,
      AttributeHandleSetRegionHandleSetPairVector const& attributesAndRegions) override try {
    auto const to = connection();
    to->core.unassociateRegionsForUpdates(toCore(objectInstance), toCore(attributesAndRegions));
  } catch (Refusal const& refusal) {
    raise(Call::unassociateRegionsForUpdates, refusal);
  }

  void subscribeObjectClassAttributesWithRegions(
      ObjectClassHandle objectClass, AttributeHandleSetRegionHandleSetPairVector const& attributesAndRegions,
      bool active, std::wstring const& updateRateDesignator) override try {
    auto const to = connection();
    to->core.subscribeObjectClassAttributesWithRegions(toCore(objectClass), toCore(attributesAndRegions),
                                                       toCoreUnlessEmpty(updateRateDesignator), active);
  } catch (Refusal const& refusal) {
    raise(Call::subscribeObjectClassAttributesWithRegions, refusal);
  }

  void unsubscribeObjectClassAttributesWithRegions(
      ObjectClassHandle objectClass,
      AttributeHandleSetRegionHandleSetPairVector const& attributesAndRegions) override try {
    auto const to = connection();
    to->core.unsubscribeObjectClassAttributesWithRegions(toCore(objectClass), toCore(attributesAndRegions));
  } catch (Refusal const& refusal) {
    raise(Call::unsubscribeObjectClassAttributesWithRegions, refusal);
  }

  void subscribeInteractionClassWithRegions(InteractionClassHandle interactionClass,
                                            RegionHandleSet const& regions, bool active) override try {
    auto const to = connection();
    to->core.subscribeInteractionClassWithRegions(toCore(interactionClass), toCore(regions), active);
  } catch (Refusal const& refusal) {
    raise(Call::subscribeInteractionClassWithRegions, refusal);
  }

  void unsubscribeInteractionClassWithRegions(InteractionClassHandle interactionClass,
                                              RegionHandleSet const& regions) override try {
    auto const to = connection();
    to->core.unsubscribeInteractionClassWithRegions(toCore(interactionClass), toCore(regions));
  } catch (Refusal const& refusal) {
    raise(Call::unsubscribeInteractionClassWithRegions, refusal);
  }

  void sendInteractionWithRegions(InteractionClassHandle interactionClass,
                                  ParameterHandleValueMap const& parameterValues,
                                  RegionHandleSet const& regions,
                                  VariableLengthData const& userSuppliedTag) override try {
    auto const to = connection();
    to->core.sendInteractionWithRegions(toCore(interactionClass), to->valuesOf(parameterValues).list(),
                                        toCore(regions), toCore(userSuppliedTag));
  } catch (Refusal const& refusal) {
    raise(Call::sendInteractionWithRegions, refusal);
  }

  MessageRetractionHandle sendInteractionWithRegions(InteractionClassHandle interactionClass,
                                                     ParameterHandleValueMap const& parameterValues,
                                                     RegionHandleSet const& regions,
                                                     VariableLengthData const& userSuppliedTag,
                                                     LogicalTime const& time) override try {
    auto const to = connection();
    return fromCore<MessageRetractionHandle>(
        to->core.sendInteractionWithRegions(toCore(interactionClass), to->valuesOf(parameterValues).list(),
                                            toCore(regions), toCore(userSuppliedTag), to->timeOf(time)));
  } catch (Refusal const& refusal) {
    raise(Call::sendInteractionWithRegions, refusal);
  }

  void requestAttributeValueUpdateWithRegions(
      ObjectClassHandle objectClass, AttributeHandleSetRegionHandleSetPairVector const& attributesAndRegions,
      VariableLengthData const& userSuppliedTag) override try {
    auto const to = connection();
    to->core.requestAttributeValueUpdateWithRegions(toCore(objectClass), toCore(attributesAndRegions),
                                                    toCore(userSuppliedTag));
  } catch (Refusal const& refusal) {
    raise(Call::requestAttributeValueUpdateWithRegions, refusal);
  }

  ResignAction getAutomaticResignDirective() override try {
    auto const to = connection();
    return fromCore<ResignAction>(to->core.getAutomaticResignDirective());
  } catch (Refusal const& refusal) {
    raise(Call::getAutomaticResignDirective, refusal);
  }

  void setAutomaticResignDirective(ResignAction resignAction) override try {
    auto const to = connection();
    to->core.setAutomaticResignDirective(toCore(resignAction));
  } catch (Refusal const& refusal) {
    raise(Call::setAutomaticResignDirective, refusal);
  }

  FederateHandle getFederateHandle(std::wstring const& federateName) override try {
    auto const to = connection();
    return fromCore<FederateHandle>(to->core.getFederateHandle(toCore(federateName)));
  } catch (Refusal const& refusal) {
    raise(Call::getFederateHandle, refusal);
  }

  std::wstring getFederateName(FederateHandle federate) override try {
    auto const to = connection();
    return fromCore<std::wstring>(to->core.getFederateName(toCore(federate)));
  } catch (Refusal const& refusal) {
    raise(Call::getFederateName, refusal);
  }

  ObjectClassHandle getObjectClassHandle(std::wstring const& name) override try {
    auto const to = connection();
    return fromCore<ObjectClassHandle>(to->core.getObjectClassHandle(toCore(name)));
  } catch (Refusal const& refusal) {
    raise(Call::getObjectClassHandle, refusal);
  }

  std::wstring getObjectClassName(ObjectClassHandle objectClass) override try {
    auto const to = connection();
    return fromCore<std::wstring>(to->core.getObjectClassName(toCore(objectClass)));
  } catch (Refusal const& refusal) {
    raise(Call::getObjectClassName, refusal);
  }

  ObjectClassHandle getKnownObjectClassHandle(ObjectInstanceHandle objectInstance) override try {
    auto const to = connection();
    return fromCore<ObjectClassHandle>(to->core.getKnownObjectClassHandle(toCore(objectInstance)));
  } catch (Refusal const& refusal) {
    raise(Call::getKnownObjectClassHandle, refusal);
  }

  ObjectInstanceHandle getObjectInstanceHandle(std::wstring const& objectInstanceName) override try {
    auto const to = connection();
    return fromCore<ObjectInstanceHandle>(to->core.getObjectInstanceHandle(toCore(objectInstanceName)));
  } catch (Refusal const& refusal) {
    raise(Call::getObjectInstanceHandle, refusal);
  }

  std::wstring getObjectInstanceName(ObjectInstanceHandle objectInstance) override try {
    auto const to = connection();
    return fromCore<std::wstring>(to->core.getObjectInstanceName(toCore(objectInstance)));
  } catch (Refusal const& refusal) {
    raise(Call::getObjectInstanceName, refusal);
  }

  AttributeHandle getAttributeHandle(ObjectClassHandle objectClass, std::wstring const& name) override try {
    auto const to = connection();
    return fromCore<AttributeHandle>(to->core.getAttributeHandle(toCore(objectClass), toCore(name)));
  } catch (Refusal const& refusal) {
    raise(Call::getAttributeHandle, refusal);
  }

  std::wstring getAttributeName(ObjectClassHandle objectClass, AttributeHandle attribute) override try {
    auto const to = connection();
    return fromCore<std::wstring>(to->core.getAttributeName(toCore(objectClass), toCore(attribute)));
  } catch (Refusal const& refusal) {
    raise(Call::getAttributeName, refusal);
  }

  double getUpdateRateValue(std::wstring const& updateRateDesignator) override try {
    auto const to = connection();
    return fromCore<double>(to->core.getUpdateRateValue(toCore(updateRateDesignator)));
  } catch (Refusal const& refusal) {
    raise(Call::getUpdateRateValue, refusal);
  }

  double getUpdateRateValueForAttribute(ObjectInstanceHandle objectInstance,
                                        AttributeHandle attribute) override try {
    auto const to = connection();
    return fromCore<double>(
        to->core.getUpdateRateValueForAttribute(toCore(objectInstance), toCore(attribute)));
  } catch (Refusal const& refusal) {
    raise(Call::getUpdateRateValueForAttribute, refusal);
  }

  InteractionClassHandle getInteractionClassHandle(std::wstring const& name) override try {
    auto const to = connection();
    return fromCore<InteractionClassHandle>(to->core.getInteractionClassHandle(toCore(name)));
  } catch (Refusal const& refusal) {
    raise(Call::getInteractionClassHandle, refusal);
  }

  std::wstring getInteractionClassName(InteractionClassHandle interactionClass) override try {
    auto const to = connection();
    return fromCore<std::wstring>(to->core.getInteractionClassName(toCore(interactionClass)));
  } catch (Refusal const& refusal) {
    raise(Call::getInteractionClassName, refusal);
  }

  ParameterHandle getParameterHandle(InteractionClassHandle interactionClass,
                                     std::wstring const& name) override try {
    auto const to = connection();
    return fromCore<ParameterHandle>(to->core.getParameterHandle(toCore(interactionClass), toCore(name)));
  } catch (Refusal const& refusal) {
    raise(Call::getParameterHandle, refusal);
  }

  std::wstring getParameterName(InteractionClassHandle interactionClass, ParameterHandle parameter) override
      try {
    auto const to = connection();
    return fromCore<std::wstring>(to->core.getParameterName(toCore(interactionClass), toCore(parameter)));
  } catch (Refusal const& refusal) {
    raise(Call::getParameterName, refusal);
  }

  OrderType getOrderType(std::wstring const& name) override try {
    auto const to = connection();
    return fromCore<OrderType>(to->core.getOrderType(toCore(name)));
  } catch (Refusal const& refusal) {
    raise(Call::getOrderType, refusal);
  }

  std::wstring getOrderName(OrderType orderType) override try {
    auto const to = connection();
    return fromCore<std::wstring>(to->core.getOrderName(toCore(orderType)));
  } catch (Refusal const& refusal) {
    raise(Call::getOrderName, refusal);
  }

  TransportationType getTransportationType(std::wstring const& name) override try {
    auto const to = connection();
    return fromCore<TransportationType>(to->core.getTransportationTypeHandle(toCore(name)));
  } catch (Refusal const& refusal) {
    raise(Call::getTransportationTypeHandle, refusal);
  }

  std::wstring getTransportationName(TransportationType transportationType) override try {
    auto const to = connection();
    return fromCore<std::wstring>(to->core.getTransportationTypeName(toCore(transportationType)));
  } catch (Refusal const& refusal) {
    raise(Call::getTransportationTypeName, refusal);
  }

  DimensionHandleSet getAvailableDimensionsForClassAttribute(ObjectClassHandle objectClass,
                                                             AttributeHandle attribute) override try {
    auto const to = connection();
    return fromCore<DimensionHandleSet>(
        to->core.queryAttributeDimensions(toCore(objectClass), toCore(attribute)));
  } catch (Refusal const& refusal) {
    raise(Call::queryAttributeDimensions, refusal);
  }

  DimensionHandleSet getAvailableDimensionsForInteractionClass(
      InteractionClassHandle interactionClass) override try {
    auto const to = connection();
    return fromCore<DimensionHandleSet>(
        to->core.getAvailableDimensionsForInteractionClass(toCore(interactionClass)));
  } catch (Refusal const& refusal) {
    raise(Call::getAvailableDimensionsForInteractionClass, refusal);
  }

  DimensionHandle getDimensionHandle(std::wstring const& name) override try {
    auto const to = connection();
    return fromCore<DimensionHandle>(to->core.getDimensionHandle(toCore(name)));
  } catch (Refusal const& refusal) {
    raise(Call::getDimensionHandle, refusal);
  }

  std::wstring getDimensionName(DimensionHandle dimension) override try {
    auto const to = connection();
    return fromCore<std::wstring>(to->core.getDimensionName(toCore(dimension)));
  } catch (Refusal const& refusal) {
    raise(Call::getDimensionName, refusal);
  }

  unsigned long getDimensionUpperBound(DimensionHandle dimension) override try {
    auto const to = connection();
    return fromCore<unsigned long>(to->core.getDimensionUpperBound(toCore(dimension)));
  } catch (Refusal const& refusal) {
    raise(Call::getDimensionUpperBound, refusal);
  }

  void setRangeBounds(RegionHandle region, DimensionHandle dimension, RangeBounds const& rangeBounds) override
      try {
    auto const to = connection();
    to->core.setRangeBounds(toCore(region), toCore(dimension), toCore(rangeBounds));
  } catch (Refusal const& refusal) {
    raise(Call::setRangeBounds, refusal);
  }

  unsigned long normalizeFederateHandle(FederateHandle federate) override try {
    auto const to = connection();
    return fromCore<unsigned long>(to->core.normalizeFederateHandle(toCore(federate)));
  } catch (Refusal const& refusal) {
    raise(Call::normalizeFederateHandle, refusal);
  }

  unsigned long normalizeServiceGroup(ServiceGroup serviceGroup) override try {
    auto const to = connection();
    return fromCore<unsigned long>(to->core.normalizeServiceGroup(toCore(serviceGroup)));
  } catch (Refusal const& refusal) {
    raise(Call::normalizeServiceGroup, refusal);
  }
};

}  // namespace devsfed::evolved
