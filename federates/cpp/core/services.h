// A method for each service. Written by generate.js; do not edit.
#pragma once

#include "records.h"

namespace devsfed {

enum class Call : std::uint32_t {
  connect = 1,
  createFederationExecution = 6,
  destroyFederationExecution = 12,
  listFederationExecutions = 13,
  listFederationExecutionMembers = 14,
  joinFederationExecution = 15,
  resignFederationExecution = 19,
  disconnect = 5,
  registerFederationSynchronizationPoint = 20,
  synchronizationPointAchieved = 22,
  requestFederationSave = 23,
  federateSaveBegun = 25,
  federateSaveComplete = 26,
  federateSaveNotComplete = 27,
  abortFederationSave = 28,
  queryFederationSaveStatus = 29,
  requestFederationRestore = 30,
  federateRestoreComplete = 31,
  federateRestoreNotComplete = 32,
  abortFederationRestore = 33,
  queryFederationRestoreStatus = 34,
  publishObjectClassAttributes = 35,
  unpublishObjectClass = 36,
  unpublishObjectClassAttributes = 37,
  publishInteractionClass = 38,
  unpublishInteractionClass = 39,
  publishObjectClassDirectedInteractions = 40,
  unpublishObjectClassDirectedInteractions = 41,
  subscribeObjectClassAttributes = 43,
  subscribeObjectClassAttributesPassively = 45,
  unsubscribeObjectClass = 47,
  unsubscribeObjectClassAttributes = 48,
  subscribeInteractionClass = 49,
  subscribeInteractionClassPassively = 50,
  unsubscribeInteractionClass = 51,
  subscribeObjectClassDirectedInteractions = 52,
  subscribeObjectClassDirectedInteractionsUniversally = 53,
  unsubscribeObjectClassDirectedInteractions = 54,
  reserveObjectInstanceName = 56,
  releaseObjectInstanceName = 57,
  reserveMultipleObjectInstanceNames = 58,
  releaseMultipleObjectInstanceNames = 59,
  registerObjectInstance = 60,
  updateAttributeValues = 62,
  sendInteraction = 64,
  sendDirectedInteraction = 66,
  deleteObjectInstance = 68,
  localDeleteObjectInstance = 70,
  requestAttributeValueUpdate = 71,
  requestClassAttributeValueUpdate = 72,
  requestAttributeTransportationTypeChange = 73,
  changeDefaultAttributeTransportationType = 74,
  queryAttributeTransportationType = 75,
  requestInteractionTransportationTypeChange = 76,
  queryInteractionTransportationType = 77,
  unconditionalAttributeOwnershipDivestiture = 78,
  negotiatedAttributeOwnershipDivestiture = 79,
  confirmDivestiture = 80,
  attributeOwnershipAcquisition = 81,
  attributeOwnershipAcquisitionIfAvailable = 82,
  attributeOwnershipReleaseDenied = 83,
  attributeOwnershipDivestitureIfWanted = 84,
  cancelNegotiatedAttributeOwnershipDivestiture = 85,
  cancelAttributeOwnershipAcquisition = 86,
  queryAttributeOwnership = 87,
  isAttributeOwnedByFederate = 88,
  enableTimeRegulation = 89,
  disableTimeRegulation = 90,
  enableTimeConstrained = 91,
  disableTimeConstrained = 92,
  timeAdvanceRequest = 93,
  timeAdvanceRequestAvailable = 94,
  nextMessageRequest = 95,
  nextMessageRequestAvailable = 96,
  flushQueueRequest = 97,
  enableAsynchronousDelivery = 98,
  disableAsynchronousDelivery = 99,
  queryGALT = 100,
  queryLogicalTime = 101,
  queryLITS = 102,
  modifyLookahead = 103,
  queryLookahead = 104,
  retract = 105,
  changeAttributeOrderType = 106,
  changeDefaultAttributeOrderType = 107,
  changeInteractionOrderType = 108,
  createRegion = 109,
  commitRegionModifications = 110,
  deleteRegion = 111,
  registerObjectInstanceWithRegions = 112,
  associateRegionsForUpdates = 114,
  unassociateRegionsForUpdates = 115,
  subscribeObjectClassAttributesWithRegions = 116,
  unsubscribeObjectClassAttributesWithRegions = 118,
  subscribeInteractionClassWithRegions = 119,
  unsubscribeInteractionClassWithRegions = 120,
  sendInteractionWithRegions = 121,
  requestAttributeValueUpdateWithRegions = 123,
  subscribeObjectClassAttributesPassivelyWithRegions = 1116,
  subscribeInteractionClassPassivelyWithRegions = 1119,
  getFederateHandle = 124,
  getFederateName = 125,
  getObjectClassHandle = 126,
  getObjectClassName = 127,
  getKnownObjectClassHandle = 128,
  getObjectInstanceHandle = 129,
  getObjectInstanceName = 130,
  getAttributeHandle = 131,
  getAttributeName = 132,
  getUpdateRateValue = 133,
  getUpdateRateValueForAttribute = 134,
  getInteractionClassHandle = 135,
  getInteractionClassName = 136,
  getParameterHandle = 137,
  getParameterName = 138,
  getOrderType = 139,
  getOrderName = 140,
  getTransportationTypeHandle = 141,
  getTransportationTypeName = 142,
  getAvailableDimensionsForObjectClass = 143,
  getAvailableDimensionsForInteractionClass = 144,
  getDimensionHandle = 145,
  getDimensionName = 146,
  getDimensionUpperBound = 147,
  getDimensionHandleSet = 148,
  getRangeBounds = 149,
  setRangeBounds = 150,
  normalizeServiceGroup = 151,
  normalizeFederateHandle = 152,
  normalizeObjectClassHandle = 153,
  normalizeInteractionClassHandle = 154,
  normalizeObjectInstanceHandle = 155,
  getObjectClassRelevanceAdvisorySwitch = 156,
  setObjectClassRelevanceAdvisorySwitch = 157,
  getAttributeRelevanceAdvisorySwitch = 158,
  setAttributeRelevanceAdvisorySwitch = 159,
  getAttributeScopeAdvisorySwitch = 160,
  setAttributeScopeAdvisorySwitch = 161,
  getInteractionRelevanceAdvisorySwitch = 162,
  setInteractionRelevanceAdvisorySwitch = 163,
  getConveyRegionDesignatorSetsSwitch = 164,
  setConveyRegionDesignatorSetsSwitch = 165,
  getAutomaticResignDirective = 166,
  setAutomaticResignDirective = 167,
  getServiceReportingSwitch = 168,
  setServiceReportingSwitch = 169,
  getExceptionReportingSwitch = 170,
  setExceptionReportingSwitch = 171,
  getSendServiceReportsToFileSwitch = 172,
  setSendServiceReportsToFileSwitch = 173,
  getAutoProvideSwitch = 174,
  getDelaySubscriptionEvaluationSwitch = 175,
  getAdvisoriesUseKnownClassSwitch = 176,
  getAllowRelaxedDDMSwitch = 177,
  getNonRegulatedGrantSwitch = 178,
  nextRoundRequest = 1001,
  awaitFederates = 1002,
  queryFederationStatus = 1003,
  excuseFederate = 1004,
  queryObjectModel = 1005,
  queryClock = 1006,
  storeFederateState = 1007,
  fetchFederateState = 1008,
  querySave = 1009,
  queryMergedModel = 1010,
  queryRoutingSpaces = 1011,
  requestPermit = 1012,
  returnPermits = 1013,
  queryAttributeDimensions = 1015,
  querySubscription = 1016,
  declareDelays = 1020,
  declareSenders = 1021,
};

const char* nameOf(Call service);

/** A call as it is sent. */
struct EncodedCall {
  Call service;
  std::string bytes;
};

template <class... Arguments>
EncodedCall encodeCall(Call service, const Arguments&... arguments) {
  Writer out;
  out.array(1 + sizeof...(arguments));
  write(out, static_cast<std::uint32_t>(service));
  (write(out, arguments), ...);
  return {service, std::move(out.bytes)};
}

/** Each method returns the result of its service, or throws its Refusal. */
class Services {
 public:
  void createFederationExecution(const std::string& federationName, const std::vector<FomFile>& fomModules,
                                 const std::optional<std::string>& logicalTimeImplementationName = {},
                                 const std::optional<FomFile>& mimModule = {});
  void destroyFederationExecution(const std::string& federationName);
  void listFederationExecutions();
  void listFederationExecutionMembers(const std::string& federationName);
  JoinResult joinFederationExecution(const std::optional<std::string>& federateName,
                                     const std::string& federateType, const std::string& federationName,
                                     const std::optional<std::vector<FomFile>>& fomModules = {});
  void resignFederationExecution(std::optional<ResignAction> resignAction = {});
  void disconnect();
  void registerFederationSynchronizationPoint(const std::string& label,
                                              std::optional<Bytes> userSuppliedTag = {},
                                              const std::optional<Handles>& synchronizationSet = {});
  void synchronizationPointAchieved(const std::string& label, std::optional<bool> successfully = {});
  void requestFederationSave(const std::string& label, std::optional<Time> time = {});
  void federateSaveBegun();
  void federateSaveComplete();
  void federateSaveNotComplete();
  void abortFederationSave();
  void queryFederationSaveStatus();
  void requestFederationRestore(const std::string& label);
  void federateRestoreComplete();
  void federateRestoreNotComplete();
  void abortFederationRestore();
  void queryFederationRestoreStatus();
  void publishObjectClassAttributes(Handle objectClass, const Handles& attributes);
  void unpublishObjectClass(Handle objectClass);
  void unpublishObjectClassAttributes(Handle objectClass, const Handles& attributes);
  void publishInteractionClass(Handle interactionClass);
  void unpublishInteractionClass(Handle interactionClass);
  void publishObjectClassDirectedInteractions(Handle objectClass, const Handles& interactionClasses);
  void unpublishObjectClassDirectedInteractions(Handle objectClass,
                                                const std::optional<Handles>& interactionClasses = {});
  void subscribeObjectClassAttributes(Handle objectClass, const Handles& attributes,
                                      const std::optional<std::string>& updateRateDesignator = {});
  void subscribeObjectClassAttributesPassively(Handle objectClass, const Handles& attributes,
                                               const std::optional<std::string>& updateRateDesignator = {});
  void unsubscribeObjectClass(Handle objectClass);
  void unsubscribeObjectClassAttributes(Handle objectClass, const Handles& attributes);
  void subscribeInteractionClass(Handle interactionClass);
  void subscribeInteractionClassPassively(Handle interactionClass);
  void unsubscribeInteractionClass(Handle interactionClass);
  void subscribeObjectClassDirectedInteractions(Handle objectClass, const Handles& interactionClasses);
  void subscribeObjectClassDirectedInteractionsUniversally(Handle objectClass,
                                                           const Handles& interactionClasses);
  void unsubscribeObjectClassDirectedInteractions(Handle objectClass,
                                                  const std::optional<Handles>& interactionClasses = {});
  void reserveObjectInstanceName(const std::string& objectInstanceName);
  void releaseObjectInstanceName(const std::string& objectInstanceName);
  void reserveMultipleObjectInstanceNames(const std::vector<std::string>& objectInstanceNames);
  void releaseMultipleObjectInstanceNames(const std::vector<std::string>& objectInstanceNames);
  Handle registerObjectInstance(Handle objectClass,
                                const std::optional<std::string>& objectInstanceName = {});
  std::optional<Retraction> updateAttributeValues(Handle objectInstance, const Values& attributeValues,
                                                  std::optional<Bytes> userSuppliedTag = {},
                                                  std::optional<Time> time = {});
  std::optional<Retraction> sendInteraction(Handle interactionClass, const Values& parameterValues,
                                            std::optional<Bytes> userSuppliedTag = {},
                                            std::optional<Time> time = {});
  std::optional<Retraction> sendDirectedInteraction(Handle interactionClass, Handle objectInstance,
                                                    const Values& parameterValues,
                                                    std::optional<Bytes> userSuppliedTag = {},
                                                    std::optional<Time> time = {});
  std::optional<Retraction> deleteObjectInstance(Handle objectInstance,
                                                 std::optional<Bytes> userSuppliedTag = {},
                                                 std::optional<Time> time = {});
  void localDeleteObjectInstance(Handle objectInstance);
  void requestAttributeValueUpdate(Handle objectInstance, const Handles& attributes,
                                   std::optional<Bytes> userSuppliedTag = {});
  void requestClassAttributeValueUpdate(Handle objectClass, const Handles& attributes,
                                        std::optional<Bytes> userSuppliedTag = {});
  void requestAttributeTransportationTypeChange(Handle objectInstance, const Handles& attributes,
                                                Handle transportationType);
  void changeDefaultAttributeTransportationType(Handle objectClass, const Handles& attributes,
                                                Handle transportationType);
  void queryAttributeTransportationType(Handle objectInstance, Handle attribute);
  void requestInteractionTransportationTypeChange(Handle interactionClass, Handle transportationType);
  void queryInteractionTransportationType(Handle federate, Handle interactionClass);
  void unconditionalAttributeOwnershipDivestiture(Handle objectInstance, const Handles& attributes,
                                                  std::optional<Bytes> userSuppliedTag = {});
  void negotiatedAttributeOwnershipDivestiture(Handle objectInstance, const Handles& attributes,
                                               std::optional<Bytes> userSuppliedTag = {});
  void confirmDivestiture(Handle objectInstance, const Handles& attributes,
                          std::optional<Bytes> userSuppliedTag = {});
  void attributeOwnershipAcquisition(Handle objectInstance, const Handles& attributes,
                                     std::optional<Bytes> userSuppliedTag = {});
  void attributeOwnershipAcquisitionIfAvailable(Handle objectInstance, const Handles& attributes,
                                                std::optional<Bytes> userSuppliedTag = {});
  void attributeOwnershipReleaseDenied(Handle objectInstance, const Handles& attributes,
                                       std::optional<Bytes> userSuppliedTag = {});
  Handles attributeOwnershipDivestitureIfWanted(Handle objectInstance, const Handles& attributes,
                                                std::optional<Bytes> userSuppliedTag = {});
  void cancelNegotiatedAttributeOwnershipDivestiture(Handle objectInstance, const Handles& attributes);
  void cancelAttributeOwnershipAcquisition(Handle objectInstance, const Handles& attributes);
  void queryAttributeOwnership(Handle objectInstance, const Handles& attributes);
  bool isAttributeOwnedByFederate(Handle objectInstance, Handle attribute);
  void enableTimeRegulation(Time lookahead);
  void disableTimeRegulation();
  void enableTimeConstrained();
  void disableTimeConstrained();
  void timeAdvanceRequest(Time time);
  void timeAdvanceRequestAvailable(Time time);
  void nextMessageRequest(Time time);
  void nextMessageRequestAvailable(Time time);
  void flushQueueRequest(Time time);
  void enableAsynchronousDelivery();
  void disableAsynchronousDelivery();
  std::optional<Time> queryGALT();
  Time queryLogicalTime();
  std::optional<Time> queryLITS();
  void modifyLookahead(Time lookahead);
  Time queryLookahead();
  void retract(Retraction retraction);
  void changeAttributeOrderType(Handle objectInstance, const Handles& attributes, OrderType orderType);
  void changeDefaultAttributeOrderType(Handle objectClass, const Handles& attributes, OrderType orderType);
  void changeInteractionOrderType(Handle interactionClass, OrderType orderType);
  Handle createRegion(const Handles& dimensions);
  void commitRegionModifications(const Handles& regions);
  void deleteRegion(Handle region);
  Handle registerObjectInstanceWithRegions(Handle objectClass,
                                           const std::vector<AttributeRegions>& attributesAndRegions,
                                           const std::optional<std::string>& objectInstanceName = {});
  void associateRegionsForUpdates(Handle objectInstance,
                                  const std::vector<AttributeRegions>& attributesAndRegions);
  void unassociateRegionsForUpdates(Handle objectInstance,
                                    const std::vector<AttributeRegions>& attributesAndRegions);
  void subscribeObjectClassAttributesWithRegions(Handle objectClass,
                                                 const std::vector<AttributeRegions>& attributesAndRegions,
                                                 const std::optional<std::string>& updateRateDesignator = {},
                                                 std::optional<bool> active = {});
  void unsubscribeObjectClassAttributesWithRegions(Handle objectClass,
                                                   const std::vector<AttributeRegions>& attributesAndRegions);
  void subscribeInteractionClassWithRegions(Handle interactionClass, const Handles& regions,
                                            std::optional<bool> active = {});
  void unsubscribeInteractionClassWithRegions(Handle interactionClass, const Handles& regions);
  std::optional<Retraction> sendInteractionWithRegions(Handle interactionClass, const Values& parameterValues,
                                                       const Handles& regions,
                                                       std::optional<Bytes> userSuppliedTag = {},
                                                       std::optional<Time> time = {});
  void requestAttributeValueUpdateWithRegions(Handle objectClass,
                                              const std::vector<AttributeRegions>& attributesAndRegions,
                                              std::optional<Bytes> userSuppliedTag = {});
  void subscribeObjectClassAttributesPassivelyWithRegions(
      Handle objectClass, const std::vector<AttributeRegions>& attributesAndRegions,
      const std::optional<std::string>& updateRateDesignator = {});
  void subscribeInteractionClassPassivelyWithRegions(Handle interactionClass, const Handles& regions);
  Handle getFederateHandle(const std::string& federateName);
  std::string getFederateName(Handle federate);
  Handle getObjectClassHandle(const std::string& name);
  std::string getObjectClassName(Handle objectClass);
  Handle getKnownObjectClassHandle(Handle objectInstance);
  Handle getObjectInstanceHandle(const std::string& objectInstanceName);
  std::string getObjectInstanceName(Handle objectInstance);
  Handle getAttributeHandle(Handle objectClass, const std::string& name);
  std::string getAttributeName(Handle objectClass, Handle attribute);
  double getUpdateRateValue(const std::string& updateRateDesignator);
  double getUpdateRateValueForAttribute(Handle objectInstance, Handle attribute);
  Handle getInteractionClassHandle(const std::string& name);
  std::string getInteractionClassName(Handle interactionClass);
  Handle getParameterHandle(Handle interactionClass, const std::string& name);
  std::string getParameterName(Handle interactionClass, Handle parameter);
  OrderType getOrderType(const std::string& name);
  std::string getOrderName(OrderType orderType);
  Handle getTransportationTypeHandle(const std::string& name);
  std::string getTransportationTypeName(Handle transportationType);
  Handles getAvailableDimensionsForObjectClass(Handle objectClass);
  Handles getAvailableDimensionsForInteractionClass(Handle interactionClass);
  Handle getDimensionHandle(const std::string& name);
  std::string getDimensionName(Handle dimension);
  std::uint32_t getDimensionUpperBound(Handle dimension);
  Handles getDimensionHandleSet(Handle region);
  RangeBounds getRangeBounds(Handle region, Handle dimension);
  void setRangeBounds(Handle region, Handle dimension, const RangeBounds& rangeBounds);
  std::uint32_t normalizeServiceGroup(ServiceGroup serviceGroup);
  std::uint32_t normalizeFederateHandle(Handle federate);
  std::uint32_t normalizeObjectClassHandle(Handle objectClass);
  std::uint32_t normalizeInteractionClassHandle(Handle interactionClass);
  std::uint32_t normalizeObjectInstanceHandle(Handle objectInstance);
  bool getObjectClassRelevanceAdvisorySwitch();
  void setObjectClassRelevanceAdvisorySwitch(bool value);
  bool getAttributeRelevanceAdvisorySwitch();
  void setAttributeRelevanceAdvisorySwitch(bool value);
  bool getAttributeScopeAdvisorySwitch();
  void setAttributeScopeAdvisorySwitch(bool value);
  bool getInteractionRelevanceAdvisorySwitch();
  void setInteractionRelevanceAdvisorySwitch(bool value);
  bool getConveyRegionDesignatorSetsSwitch();
  void setConveyRegionDesignatorSetsSwitch(bool value);
  ResignAction getAutomaticResignDirective();
  void setAutomaticResignDirective(ResignAction resignAction);
  bool getServiceReportingSwitch();
  void setServiceReportingSwitch(bool value);
  bool getExceptionReportingSwitch();
  void setExceptionReportingSwitch(bool value);
  bool getSendServiceReportsToFileSwitch();
  void setSendServiceReportsToFileSwitch(bool value);
  bool getAutoProvideSwitch();
  bool getDelaySubscriptionEvaluationSwitch();
  bool getAdvisoriesUseKnownClassSwitch();
  bool getAllowRelaxedDDMSwitch();
  bool getNonRegulatedGrantSwitch();
  void nextRoundRequest(Time time, std::uint32_t round, const std::optional<std::string>& key = {},
                        std::optional<Time> reachedTime = {}, std::optional<std::uint32_t> reachedRound = {},
                        std::optional<Time> deliverUntil = {});
  void awaitFederates(const std::string& federationName, const std::vector<std::string>& federateNames,
                      const std::optional<std::string>& terms = {});
  void excuseFederate(const std::string& federationName, const std::string& federateName,
                      const std::optional<std::vector<std::string>>& classNames = {});
  std::string queryObjectModel(const std::string& federationName);
  double queryClock();
  void storeFederateState(Bytes federateState);
  std::optional<OwnedBytes> fetchFederateState();
  std::string querySave(const std::string& federationName, const std::string& label);
  std::string queryMergedModel(const std::string& federationName);
  std::vector<RoutingSpace> queryRoutingSpaces();
  std::optional<Permit> requestPermit(std::optional<Handle> interactionClass = {},
                                      std::optional<Handle> objectInstance = {});
  void returnPermits();
  Handles queryAttributeDimensions(Handle objectClass, Handle attribute);
  std::optional<Subscription> querySubscription(std::optional<Handle> interactionClass = {},
                                                std::optional<Handle> objectClass = {});
  void declareSenders(const std::vector<std::string>& federateNames, bool anyone, double cutOff);

 protected:
  ~Services() = default;

  /** Returns the encoded result, which is empty if there is none. */
  virtual std::string call(const EncodedCall& encoded) = 0;
};

}  // namespace devsfed
