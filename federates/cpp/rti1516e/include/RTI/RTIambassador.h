// The services that a federate calls.
// Written by generate.js; do not edit.
#ifndef RTI_RTIambassador_h
#define RTI_RTIambassador_h

#include <RTI/Exception.h>
#include <RTI/LogicalTimeFactory.h>
#include <RTI/RangeBounds.h>
#include <RTI/Typedefs.h>

RTI_BEGIN_AUTO_PTR
namespace rti1516e {

class FederateAmbassador;

class RTI_EXPORT RTIambassador {
 protected:
  RTIambassador() {}

 public:
  virtual ~RTIambassador() {}

  // Federation management. The designator is the RTI's ws:// URL. With any other, DEVSFED_RTI gives the URL.
  virtual void connect(FederateAmbassador& federateAmbassador, CallbackModel callbackModel,
                       std::wstring const& localSettingsDesignator = L"") = 0;
  virtual void disconnect() = 0;
  virtual void createFederationExecution(std::wstring const& federationName, std::wstring const& fomModule,
                                         std::wstring const& logicalTimeImplementationName = L"") = 0;
  virtual void createFederationExecution(std::wstring const& federationName,
                                         std::vector<std::wstring> const& fomModules,
                                         std::wstring const& logicalTimeImplementationName = L"") = 0;
  virtual void createFederationExecutionWithMIM(std::wstring const& federationName,
                                                std::vector<std::wstring> const& fomModules,
                                                std::wstring const& mimModule,
                                                std::wstring const& logicalTimeImplementationName = L"") = 0;
  virtual void destroyFederationExecution(std::wstring const& federationName) = 0;
  virtual void listFederationExecutions() = 0;
  virtual FederateHandle joinFederationExecution(
      std::wstring const& federateType, std::wstring const& federationName,
      std::vector<std::wstring> const& fomModules = std::vector<std::wstring>()) = 0;
  virtual FederateHandle joinFederationExecution(
      std::wstring const& federateName, std::wstring const& federateType, std::wstring const& federationName,
      std::vector<std::wstring> const& fomModules = std::vector<std::wstring>()) = 0;
  virtual void resignFederationExecution(ResignAction resignAction) = 0;
  virtual void registerFederationSynchronizationPoint(std::wstring const& label,
                                                      VariableLengthData const& userSuppliedTag) = 0;
  virtual void registerFederationSynchronizationPoint(std::wstring const& label,
                                                      VariableLengthData const& userSuppliedTag,
                                                      FederateHandleSet const& synchronizationSet) = 0;
  virtual void synchronizationPointAchieved(std::wstring const& label, bool successfully = true) = 0;
  virtual void requestFederationSave(std::wstring const& label) = 0;
  virtual void requestFederationSave(std::wstring const& label, LogicalTime const& time) = 0;
  virtual void federateSaveBegun() = 0;
  virtual void federateSaveComplete() = 0;
  virtual void federateSaveNotComplete() = 0;
  virtual void abortFederationSave() = 0;
  virtual void queryFederationSaveStatus() = 0;
  virtual void requestFederationRestore(std::wstring const& label) = 0;
  virtual void federateRestoreComplete() = 0;
  virtual void federateRestoreNotComplete() = 0;
  virtual void abortFederationRestore() = 0;
  virtual void queryFederationRestoreStatus() = 0;

  // Declaration management
  virtual void publishObjectClassAttributes(ObjectClassHandle objectClass,
                                            AttributeHandleSet const& attributes) = 0;
  virtual void unpublishObjectClass(ObjectClassHandle objectClass) = 0;
  virtual void unpublishObjectClassAttributes(ObjectClassHandle objectClass,
                                              AttributeHandleSet const& attributes) = 0;
  virtual void publishInteractionClass(InteractionClassHandle interactionClass) = 0;
  virtual void unpublishInteractionClass(InteractionClassHandle interactionClass) = 0;
  virtual void subscribeObjectClassAttributes(ObjectClassHandle objectClass,
                                              AttributeHandleSet const& attributes, bool active = true,
                                              std::wstring const& updateRateDesignator = L"") = 0;
  virtual void unsubscribeObjectClass(ObjectClassHandle objectClass) = 0;
  virtual void unsubscribeObjectClassAttributes(ObjectClassHandle objectClass,
                                                AttributeHandleSet const& attributes) = 0;
  virtual void subscribeInteractionClass(InteractionClassHandle interactionClass, bool active = true) = 0;
  virtual void unsubscribeInteractionClass(InteractionClassHandle interactionClass) = 0;

  // Object management. A send gives a valid retraction handle only if it goes in time stamp order.
  virtual void reserveObjectInstanceName(std::wstring const& objectInstanceName) = 0;
  virtual void releaseObjectInstanceName(std::wstring const& objectInstanceName) = 0;
  virtual void reserveMultipleObjectInstanceName(std::set<std::wstring> const& objectInstanceNames) = 0;
  virtual void releaseMultipleObjectInstanceName(std::set<std::wstring> const& objectInstanceNames) = 0;
  virtual ObjectInstanceHandle registerObjectInstance(ObjectClassHandle objectClass) = 0;
  virtual ObjectInstanceHandle registerObjectInstance(ObjectClassHandle objectClass,
                                                      std::wstring const& objectInstanceName) = 0;
  virtual void updateAttributeValues(ObjectInstanceHandle objectInstance,
                                     AttributeHandleValueMap const& attributeValues,
                                     VariableLengthData const& userSuppliedTag) = 0;
  virtual MessageRetractionHandle updateAttributeValues(ObjectInstanceHandle objectInstance,
                                                        AttributeHandleValueMap const& attributeValues,
                                                        VariableLengthData const& userSuppliedTag,
                                                        LogicalTime const& time) = 0;
  virtual void sendInteraction(InteractionClassHandle interactionClass,
                               ParameterHandleValueMap const& parameterValues,
                               VariableLengthData const& userSuppliedTag) = 0;
  virtual MessageRetractionHandle sendInteraction(InteractionClassHandle interactionClass,
                                                  ParameterHandleValueMap const& parameterValues,
                                                  VariableLengthData const& userSuppliedTag,
                                                  LogicalTime const& time) = 0;
  virtual void deleteObjectInstance(ObjectInstanceHandle objectInstance,
                                    VariableLengthData const& userSuppliedTag) = 0;
  virtual MessageRetractionHandle deleteObjectInstance(ObjectInstanceHandle objectInstance,
                                                       VariableLengthData const& userSuppliedTag,
                                                       LogicalTime const& time) = 0;
  virtual void localDeleteObjectInstance(ObjectInstanceHandle objectInstance) = 0;
  virtual void requestAttributeValueUpdate(ObjectInstanceHandle objectInstance,
                                           AttributeHandleSet const& attributes,
                                           VariableLengthData const& userSuppliedTag) = 0;
  virtual void requestAttributeValueUpdate(ObjectClassHandle objectClass,
                                           AttributeHandleSet const& attributes,
                                           VariableLengthData const& userSuppliedTag) = 0;
  virtual void requestAttributeTransportationTypeChange(ObjectInstanceHandle objectInstance,
                                                        AttributeHandleSet const& attributes,
                                                        TransportationType transportationType) = 0;
  virtual void queryAttributeTransportationType(ObjectInstanceHandle objectInstance,
                                                AttributeHandle attribute) = 0;
  virtual void requestInteractionTransportationTypeChange(InteractionClassHandle interactionClass,
                                                          TransportationType transportationType) = 0;
  virtual void queryInteractionTransportationType(FederateHandle federate,
                                                  InteractionClassHandle interactionClass) = 0;

  // Ownership management
  virtual void unconditionalAttributeOwnershipDivestiture(ObjectInstanceHandle objectInstance,
                                                          AttributeHandleSet const& attributes) = 0;
  virtual void negotiatedAttributeOwnershipDivestiture(ObjectInstanceHandle objectInstance,
                                                       AttributeHandleSet const& attributes,
                                                       VariableLengthData const& userSuppliedTag) = 0;
  virtual void confirmDivestiture(ObjectInstanceHandle objectInstance, AttributeHandleSet const& attributes,
                                  VariableLengthData const& userSuppliedTag) = 0;
  virtual void attributeOwnershipAcquisition(ObjectInstanceHandle objectInstance,
                                             AttributeHandleSet const& attributes,
                                             VariableLengthData const& userSuppliedTag) = 0;
  virtual void attributeOwnershipAcquisitionIfAvailable(ObjectInstanceHandle objectInstance,
                                                        AttributeHandleSet const& attributes) = 0;
  virtual void attributeOwnershipReleaseDenied(ObjectInstanceHandle objectInstance,
                                               AttributeHandleSet const& attributes) = 0;
  virtual void attributeOwnershipDivestitureIfWanted(ObjectInstanceHandle objectInstance,
                                                     AttributeHandleSet const& attributes,
                                                     AttributeHandleSet& divestedAttributes) = 0;
  virtual void cancelNegotiatedAttributeOwnershipDivestiture(ObjectInstanceHandle objectInstance,
                                                             AttributeHandleSet const& attributes) = 0;
  virtual void cancelAttributeOwnershipAcquisition(ObjectInstanceHandle objectInstance,
                                                   AttributeHandleSet const& attributes) = 0;
  virtual void queryAttributeOwnership(ObjectInstanceHandle objectInstance, AttributeHandle attribute) = 0;
  virtual bool isAttributeOwnedByFederate(ObjectInstanceHandle objectInstance, AttributeHandle attribute) = 0;

  // Time management. queryGALT and queryLITS give false, and leave the time as it is, if there is none.
  virtual void enableTimeRegulation(LogicalTimeInterval const& lookahead) = 0;
  virtual void disableTimeRegulation() = 0;
  virtual void enableTimeConstrained() = 0;
  virtual void disableTimeConstrained() = 0;
  virtual void timeAdvanceRequest(LogicalTime const& time) = 0;
  virtual void timeAdvanceRequestAvailable(LogicalTime const& time) = 0;
  virtual void nextMessageRequest(LogicalTime const& time) = 0;
  virtual void nextMessageRequestAvailable(LogicalTime const& time) = 0;
  virtual void flushQueueRequest(LogicalTime const& time) = 0;
  virtual void enableAsynchronousDelivery() = 0;
  virtual void disableAsynchronousDelivery() = 0;
  virtual bool queryGALT(LogicalTime& time) = 0;
  virtual void queryLogicalTime(LogicalTime& time) = 0;
  virtual bool queryLITS(LogicalTime& time) = 0;
  virtual void modifyLookahead(LogicalTimeInterval const& lookahead) = 0;
  virtual void queryLookahead(LogicalTimeInterval& lookahead) = 0;
  virtual void retract(MessageRetractionHandle retraction) = 0;
  virtual void changeAttributeOrderType(ObjectInstanceHandle objectInstance,
                                        AttributeHandleSet const& attributes, OrderType orderType) = 0;
  virtual void changeInteractionOrderType(InteractionClassHandle interactionClass, OrderType orderType) = 0;

  // Data distribution management
  virtual RegionHandle createRegion(DimensionHandleSet const& dimensions) = 0;
  virtual void commitRegionModifications(RegionHandleSet const& regions) = 0;
  virtual void deleteRegion(RegionHandle const& region) = 0;
  virtual ObjectInstanceHandle registerObjectInstanceWithRegions(
      ObjectClassHandle objectClass,
      AttributeHandleSetRegionHandleSetPairVector const& attributesAndRegions) = 0;
  virtual ObjectInstanceHandle registerObjectInstanceWithRegions(
      ObjectClassHandle objectClass, AttributeHandleSetRegionHandleSetPairVector const& attributesAndRegions,
      std::wstring const& objectInstanceName) = 0;
  virtual void associateRegionsForUpdates(
      ObjectInstanceHandle objectInstance,
      AttributeHandleSetRegionHandleSetPairVector const& attributesAndRegions) = 0;
  virtual void unassociateRegionsForUpdates(
      ObjectInstanceHandle objectInstance,
      AttributeHandleSetRegionHandleSetPairVector const& attributesAndRegions) = 0;
  virtual void subscribeObjectClassAttributesWithRegions(
      ObjectClassHandle objectClass, AttributeHandleSetRegionHandleSetPairVector const& attributesAndRegions,
      bool active = true, std::wstring const& updateRateDesignator = L"") = 0;
  virtual void unsubscribeObjectClassAttributesWithRegions(
      ObjectClassHandle objectClass,
      AttributeHandleSetRegionHandleSetPairVector const& attributesAndRegions) = 0;
  virtual void subscribeInteractionClassWithRegions(InteractionClassHandle interactionClass,
                                                    RegionHandleSet const& regions, bool active = true) = 0;
  virtual void unsubscribeInteractionClassWithRegions(InteractionClassHandle interactionClass,
                                                      RegionHandleSet const& regions) = 0;
  virtual void sendInteractionWithRegions(InteractionClassHandle interactionClass,
                                          ParameterHandleValueMap const& parameterValues,
                                          RegionHandleSet const& regions,
                                          VariableLengthData const& userSuppliedTag) = 0;
  virtual MessageRetractionHandle sendInteractionWithRegions(InteractionClassHandle interactionClass,
                                                             ParameterHandleValueMap const& parameterValues,
                                                             RegionHandleSet const& regions,
                                                             VariableLengthData const& userSuppliedTag,
                                                             LogicalTime const& time) = 0;
  virtual void requestAttributeValueUpdateWithRegions(
      ObjectClassHandle objectClass, AttributeHandleSetRegionHandleSetPairVector const& attributesAndRegions,
      VariableLengthData const& userSuppliedTag) = 0;

  // Support services
  virtual ResignAction getAutomaticResignDirective() = 0;
  virtual void setAutomaticResignDirective(ResignAction resignAction) = 0;
  virtual FederateHandle getFederateHandle(std::wstring const& federateName) = 0;
  virtual std::wstring getFederateName(FederateHandle federate) = 0;
  virtual ObjectClassHandle getObjectClassHandle(std::wstring const& name) = 0;
  virtual std::wstring getObjectClassName(ObjectClassHandle objectClass) = 0;
  virtual ObjectClassHandle getKnownObjectClassHandle(ObjectInstanceHandle objectInstance) = 0;
  virtual ObjectInstanceHandle getObjectInstanceHandle(std::wstring const& objectInstanceName) = 0;
  virtual std::wstring getObjectInstanceName(ObjectInstanceHandle objectInstance) = 0;
  virtual AttributeHandle getAttributeHandle(ObjectClassHandle objectClass, std::wstring const& name) = 0;
  virtual std::wstring getAttributeName(ObjectClassHandle objectClass, AttributeHandle attribute) = 0;
  virtual double getUpdateRateValue(std::wstring const& updateRateDesignator) = 0;
  virtual double getUpdateRateValueForAttribute(ObjectInstanceHandle objectInstance,
                                                AttributeHandle attribute) = 0;
  virtual InteractionClassHandle getInteractionClassHandle(std::wstring const& name) = 0;
  virtual std::wstring getInteractionClassName(InteractionClassHandle interactionClass) = 0;
  virtual ParameterHandle getParameterHandle(InteractionClassHandle interactionClass,
                                             std::wstring const& name) = 0;
  virtual std::wstring getParameterName(InteractionClassHandle interactionClass,
                                        ParameterHandle parameter) = 0;
  virtual OrderType getOrderType(std::wstring const& name) = 0;
  virtual std::wstring getOrderName(OrderType orderType) = 0;
  virtual TransportationType getTransportationType(std::wstring const& name) = 0;
  virtual std::wstring getTransportationName(TransportationType transportationType) = 0;
  virtual DimensionHandleSet getAvailableDimensionsForClassAttribute(ObjectClassHandle objectClass,
                                                                     AttributeHandle attribute) = 0;
  virtual DimensionHandleSet getAvailableDimensionsForInteractionClass(
      InteractionClassHandle interactionClass) = 0;
  virtual DimensionHandle getDimensionHandle(std::wstring const& name) = 0;
  virtual std::wstring getDimensionName(DimensionHandle dimension) = 0;
  virtual unsigned long getDimensionUpperBound(DimensionHandle dimension) = 0;
  virtual DimensionHandleSet getDimensionHandleSet(RegionHandle region) = 0;
  virtual RangeBounds getRangeBounds(RegionHandle region, DimensionHandle dimension) = 0;
  virtual void setRangeBounds(RegionHandle region, DimensionHandle dimension,
                              RangeBounds const& rangeBounds) = 0;
  virtual unsigned long normalizeFederateHandle(FederateHandle federate) = 0;
  virtual unsigned long normalizeServiceGroup(ServiceGroup serviceGroup) = 0;
  virtual void enableObjectClassRelevanceAdvisorySwitch() = 0;
  virtual void disableObjectClassRelevanceAdvisorySwitch() = 0;
  virtual void enableAttributeRelevanceAdvisorySwitch() = 0;
  virtual void disableAttributeRelevanceAdvisorySwitch() = 0;
  virtual void enableAttributeScopeAdvisorySwitch() = 0;
  virtual void disableAttributeScopeAdvisorySwitch() = 0;
  virtual void enableInteractionRelevanceAdvisorySwitch() = 0;
  virtual void disableInteractionRelevanceAdvisorySwitch() = 0;

  // These two give true if more callbacks wait.
  virtual bool evokeCallback(double minimumSeconds) = 0;
  virtual bool evokeMultipleCallbacks(double minimumSeconds, double maximumSeconds) = 0;
  virtual void enableCallbacks() = 0;
  virtual void disableCallbacks() = 0;
  virtual RTI_UNIQUE_PTR<LogicalTimeFactory> getTimeFactory() const = 0;

  // These take what a handle's encode() gives, and the value of a handle in the MOM.
  virtual FederateHandle decodeFederateHandle(VariableLengthData const& encodedValue) const = 0;
  virtual ObjectClassHandle decodeObjectClassHandle(VariableLengthData const& encodedValue) const = 0;
  virtual InteractionClassHandle decodeInteractionClassHandle(
      VariableLengthData const& encodedValue) const = 0;
  virtual ObjectInstanceHandle decodeObjectInstanceHandle(VariableLengthData const& encodedValue) const = 0;
  virtual AttributeHandle decodeAttributeHandle(VariableLengthData const& encodedValue) const = 0;
  virtual ParameterHandle decodeParameterHandle(VariableLengthData const& encodedValue) const = 0;
  virtual DimensionHandle decodeDimensionHandle(VariableLengthData const& encodedValue) const = 0;
  virtual MessageRetractionHandle decodeMessageRetractionHandle(
      VariableLengthData const& encodedValue) const = 0;
  virtual RegionHandle decodeRegionHandle(VariableLengthData const& encodedValue) const = 0;
};

}  // namespace rti1516e
RTI_END_AUTO_PTR

#include <devsfed-exception-specifications.h>

#endif
