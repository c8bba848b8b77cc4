// The callbacks that the RTI makes.
// Written by generate.js; do not edit.
#ifndef RTI_FederateAmbassador_h
#define RTI_FederateAmbassador_h

#include <RTI/Exception.h>
#include <RTI/LogicalTime.h>
#include <RTI/Typedefs.h>

namespace rti1516e {

// The arguments of a callback last until it returns.
class RTI_EXPORT FederateAmbassador {
 protected:
  FederateAmbassador() {}

 public:
  virtual ~FederateAmbassador() {}

  // Federation management
  virtual void connectionLost(std::wstring const& faultDescription) = 0;
  virtual void reportFederationExecutions(FederationExecutionInformationVector const& federations) = 0;
  virtual void synchronizationPointRegistrationSucceeded(std::wstring const& label) = 0;
  virtual void synchronizationPointRegistrationFailed(
      std::wstring const& label, SynchronizationPointFailureReason synchronizationFailure) = 0;
  virtual void announceSynchronizationPoint(std::wstring const& label,
                                            VariableLengthData const& userSuppliedTag) = 0;
  virtual void federationSynchronized(std::wstring const& label,
                                      FederateHandleSet const& failedToSyncSet) = 0;
  virtual void initiateFederateSave(std::wstring const& label) = 0;
  virtual void initiateFederateSave(std::wstring const& label, LogicalTime const& time) = 0;
  virtual void federationSaved() = 0;
  virtual void federationNotSaved(SaveFailureReason saveFailure) = 0;
  virtual void federationSaveStatusResponse(FederateHandleSaveStatusPairVector const& saveStatuses) = 0;
  virtual void requestFederationRestoreSucceeded(std::wstring const& label) = 0;
  virtual void requestFederationRestoreFailed(std::wstring const& label) = 0;
  virtual void federationRestoreBegun() = 0;
  virtual void initiateFederateRestore(std::wstring const& label, std::wstring const& federateName,
                                       FederateHandle postRestoreFederateHandle) = 0;
  virtual void federationRestored() = 0;
  virtual void federationNotRestored(RestoreFailureReason restoreFailure) = 0;
  virtual void federationRestoreStatusResponse(FederateRestoreStatusVector const& restoreStatuses) = 0;

  // Declaration management
  virtual void startRegistrationForObjectClass(ObjectClassHandle objectClass) = 0;
  virtual void stopRegistrationForObjectClass(ObjectClassHandle objectClass) = 0;
  virtual void turnInteractionsOn(InteractionClassHandle interactionClass) = 0;
  virtual void turnInteractionsOff(InteractionClassHandle interactionClass) = 0;

  // Object management
  virtual void objectInstanceNameReservationSucceeded(std::wstring const& objectInstanceName) = 0;
  virtual void objectInstanceNameReservationFailed(std::wstring const& objectInstanceName) = 0;
  virtual void multipleObjectInstanceNameReservationSucceeded(
      std::set<std::wstring> const& objectInstanceNames) = 0;
  virtual void multipleObjectInstanceNameReservationFailed(
      std::set<std::wstring> const& objectInstanceNames) = 0;

  // The second is called if the switch conveyProducingFederate is on.
  virtual void discoverObjectInstance(ObjectInstanceHandle objectInstance, ObjectClassHandle objectClass,
                                      std::wstring const& objectInstanceName) = 0;
  virtual void discoverObjectInstance(ObjectInstanceHandle objectInstance, ObjectClassHandle objectClass,
                                      std::wstring const& objectInstanceName,
                                      FederateHandle producingFederate) = 0;

  // Of each three, the first is for a message without a time, and the third for one that can be retracted.
  virtual void reflectAttributeValues(ObjectInstanceHandle objectInstance,
                                      AttributeHandleValueMap const& attributeValues,
                                      VariableLengthData const& userSuppliedTag, OrderType sentOrderType,
                                      TransportationType transportationType,
                                      SupplementalReflectInfo reflectInfo) = 0;
  virtual void reflectAttributeValues(ObjectInstanceHandle objectInstance,
                                      AttributeHandleValueMap const& attributeValues,
                                      VariableLengthData const& userSuppliedTag, OrderType sentOrderType,
                                      TransportationType transportationType, LogicalTime const& time,
                                      OrderType receivedOrderType, SupplementalReflectInfo reflectInfo) = 0;
  virtual void reflectAttributeValues(ObjectInstanceHandle objectInstance,
                                      AttributeHandleValueMap const& attributeValues,
                                      VariableLengthData const& userSuppliedTag, OrderType sentOrderType,
                                      TransportationType transportationType, LogicalTime const& time,
                                      OrderType receivedOrderType, MessageRetractionHandle retraction,
                                      SupplementalReflectInfo reflectInfo) = 0;
  virtual void receiveInteraction(InteractionClassHandle interactionClass,
                                  ParameterHandleValueMap const& parameterValues,
                                  VariableLengthData const& userSuppliedTag, OrderType sentOrderType,
                                  TransportationType transportationType,
                                  SupplementalReceiveInfo receiveInfo) = 0;
  virtual void receiveInteraction(InteractionClassHandle interactionClass,
                                  ParameterHandleValueMap const& parameterValues,
                                  VariableLengthData const& userSuppliedTag, OrderType sentOrderType,
                                  TransportationType transportationType, LogicalTime const& time,
                                  OrderType receivedOrderType, SupplementalReceiveInfo receiveInfo) = 0;
  virtual void receiveInteraction(InteractionClassHandle interactionClass,
                                  ParameterHandleValueMap const& parameterValues,
                                  VariableLengthData const& userSuppliedTag, OrderType sentOrderType,
                                  TransportationType transportationType, LogicalTime const& time,
                                  OrderType receivedOrderType, MessageRetractionHandle retraction,
                                  SupplementalReceiveInfo receiveInfo) = 0;
  virtual void removeObjectInstance(ObjectInstanceHandle objectInstance,
                                    VariableLengthData const& userSuppliedTag, OrderType sentOrderType,
                                    SupplementalRemoveInfo removeInfo) = 0;
  virtual void removeObjectInstance(ObjectInstanceHandle objectInstance,
                                    VariableLengthData const& userSuppliedTag, OrderType sentOrderType,
                                    LogicalTime const& time, OrderType receivedOrderType,
                                    SupplementalRemoveInfo removeInfo) = 0;
  virtual void removeObjectInstance(ObjectInstanceHandle objectInstance,
                                    VariableLengthData const& userSuppliedTag, OrderType sentOrderType,
                                    LogicalTime const& time, OrderType receivedOrderType,
                                    MessageRetractionHandle retraction,
                                    SupplementalRemoveInfo removeInfo) = 0;
  virtual void attributesInScope(ObjectInstanceHandle objectInstance,
                                 AttributeHandleSet const& attributes) = 0;
  virtual void attributesOutOfScope(ObjectInstanceHandle objectInstance,
                                    AttributeHandleSet const& attributes) = 0;
  virtual void provideAttributeValueUpdate(ObjectInstanceHandle objectInstance,
                                           AttributeHandleSet const& attributes,
                                           VariableLengthData const& userSuppliedTag) = 0;
  virtual void turnUpdatesOnForObjectInstance(ObjectInstanceHandle objectInstance,
                                              AttributeHandleSet const& attributes) = 0;
  virtual void turnUpdatesOnForObjectInstance(ObjectInstanceHandle objectInstance,
                                              AttributeHandleSet const& attributes,
                                              std::wstring const& updateRateDesignator) = 0;
  virtual void turnUpdatesOffForObjectInstance(ObjectInstanceHandle objectInstance,
                                               AttributeHandleSet const& attributes) = 0;
  virtual void confirmAttributeTransportationTypeChange(ObjectInstanceHandle objectInstance,
                                                        AttributeHandleSet attributes,
                                                        TransportationType transportationType) = 0;
  virtual void reportAttributeTransportationType(ObjectInstanceHandle objectInstance,
                                                 AttributeHandle attribute,
                                                 TransportationType transportationType) = 0;
  virtual void confirmInteractionTransportationTypeChange(InteractionClassHandle interactionClass,
                                                          TransportationType transportationType) = 0;
  virtual void reportInteractionTransportationType(FederateHandle federate,
                                                   InteractionClassHandle interactionClass,
                                                   TransportationType transportationType) = 0;

  // Ownership management
  virtual void requestAttributeOwnershipAssumption(ObjectInstanceHandle objectInstance,
                                                   AttributeHandleSet const& attributes,
                                                   VariableLengthData const& userSuppliedTag) = 0;
  virtual void requestDivestitureConfirmation(ObjectInstanceHandle objectInstance,
                                              AttributeHandleSet const& attributes) = 0;
  virtual void attributeOwnershipAcquisitionNotification(ObjectInstanceHandle objectInstance,
                                                         AttributeHandleSet const& attributes,
                                                         VariableLengthData const& userSuppliedTag) = 0;
  virtual void attributeOwnershipUnavailable(ObjectInstanceHandle objectInstance,
                                             AttributeHandleSet const& attributes) = 0;
  virtual void requestAttributeOwnershipRelease(ObjectInstanceHandle objectInstance,
                                                AttributeHandleSet const& attributes,
                                                VariableLengthData const& userSuppliedTag) = 0;
  virtual void confirmAttributeOwnershipAcquisitionCancellation(ObjectInstanceHandle objectInstance,
                                                                AttributeHandleSet const& attributes) = 0;
  virtual void informAttributeOwnership(ObjectInstanceHandle objectInstance, AttributeHandle attribute,
                                        FederateHandle federate) = 0;
  virtual void attributeIsNotOwned(ObjectInstanceHandle objectInstance, AttributeHandle attribute) = 0;
  virtual void attributeIsOwnedByRTI(ObjectInstanceHandle objectInstance, AttributeHandle attribute) = 0;

  // Time management
  virtual void timeRegulationEnabled(LogicalTime const& time) = 0;
  virtual void timeConstrainedEnabled(LogicalTime const& time) = 0;
  virtual void timeAdvanceGrant(LogicalTime const& time) = 0;
  virtual void requestRetraction(MessageRetractionHandle retraction) = 0;
};

}  // namespace rti1516e

#include <devsfed-exception-specifications.h>

#endif
