// HLA 1.3: the callbacks that a federate implements.
#ifndef DEVSFED_HLA13_FEDERATE_AMB_SERVICES_HH
#define DEVSFED_HLA13_FEDERATE_AMB_SERVICES_HH

#include "RTItypes.hh"

namespace rti13 {

/** Called only from within RTIambassador::tick. What a callback is given is valid until it returns. */
class RTI_EXPORT FederateAmbassador {
 public:
#if __cplusplus >= 201103L && !(__cplusplus >= 201703L && defined(DEVSFED_KEEP_THROW))
  // Federates declare theirs with `throw (FederateInternalError)`.
  virtual ~FederateAmbassador() noexcept(false) {}
#else
  virtual ~FederateAmbassador() {}
#endif

  // Federation management
  virtual void synchronizationPointRegistrationSucceeded(const char* label) = 0;
  virtual void synchronizationPointRegistrationFailed(const char* label) = 0;
  virtual void announceSynchronizationPoint(const char* label, const char* tag) = 0;
  virtual void federationSynchronized(const char* label) = 0;
  virtual void initiateFederateSave(const char* label) = 0;
  virtual void federationSaved() = 0;
  virtual void federationNotSaved() = 0;
  virtual void requestFederationRestoreSucceeded(const char* label) = 0;
  virtual void requestFederationRestoreFailed(const char* label, const char* reason) = 0;
  virtual void federationRestoreBegun() = 0;
  virtual void initiateFederateRestore(const char* label, FederateHandle federate) = 0;
  virtual void federationRestored() = 0;
  virtual void federationNotRestored() = 0;

  // Declaration management
  virtual void startRegistrationForObjectClass(ObjectClassHandle objectClass) = 0;
  virtual void stopRegistrationForObjectClass(ObjectClassHandle objectClass) = 0;
  virtual void turnInteractionsOn(InteractionClassHandle interactionClass) = 0;
  virtual void turnInteractionsOff(InteractionClassHandle interactionClass) = 0;

  // Object management
  virtual void discoverObjectInstance(ObjectHandle object, ObjectClassHandle objectClass,
                                      const char* name) = 0;
  virtual void reflectAttributeValues(ObjectHandle object, const AttributeHandleValuePairSet& values,
                                      const FedTime& time, const char* tag,
                                      EventRetractionHandle retraction) = 0;
  virtual void reflectAttributeValues(ObjectHandle object, const AttributeHandleValuePairSet& values,
                                      const char* tag) = 0;
  virtual void receiveInteraction(InteractionClassHandle interactionClass,
                                  const ParameterHandleValuePairSet& values, const FedTime& time,
                                  const char* tag, EventRetractionHandle retraction) = 0;
  virtual void receiveInteraction(InteractionClassHandle interactionClass,
                                  const ParameterHandleValuePairSet& values, const char* tag) = 0;
  virtual void removeObjectInstance(ObjectHandle object, const FedTime& time, const char* tag,
                                    EventRetractionHandle retraction) = 0;
  virtual void removeObjectInstance(ObjectHandle object, const char* tag) = 0;
  virtual void attributesInScope(ObjectHandle object, const AttributeHandleSet& attributes) = 0;
  virtual void attributesOutOfScope(ObjectHandle object, const AttributeHandleSet& attributes) = 0;
  virtual void provideAttributeValueUpdate(ObjectHandle object, const AttributeHandleSet& attributes) = 0;
  virtual void turnUpdatesOnForObjectInstance(ObjectHandle object, const AttributeHandleSet& attributes) = 0;
  virtual void turnUpdatesOffForObjectInstance(ObjectHandle object, const AttributeHandleSet& attributes) = 0;

  // Ownership management
  virtual void requestAttributeOwnershipAssumption(ObjectHandle object, const AttributeHandleSet& attributes,
                                                   const char* tag) = 0;
  virtual void attributeOwnershipDivestitureNotification(ObjectHandle object,
                                                         const AttributeHandleSet& attributes) = 0;
  virtual void attributeOwnershipAcquisitionNotification(ObjectHandle object,
                                                         const AttributeHandleSet& attributes) = 0;
  virtual void attributeOwnershipUnavailable(ObjectHandle object, const AttributeHandleSet& attributes) = 0;
  virtual void requestAttributeOwnershipRelease(ObjectHandle object, const AttributeHandleSet& attributes,
                                                const char* tag) = 0;
  virtual void confirmAttributeOwnershipAcquisitionCancellation(ObjectHandle object,
                                                                const AttributeHandleSet& attributes) = 0;
  virtual void informAttributeOwnership(ObjectHandle object, AttributeHandle attribute,
                                        FederateHandle owner) = 0;
  virtual void attributeIsNotOwned(ObjectHandle object, AttributeHandle attribute) = 0;
  virtual void attributeOwnedByRTI(ObjectHandle object, AttributeHandle attribute) = 0;

  // Time management
  virtual void timeRegulationEnabled(const FedTime& time) = 0;
  virtual void timeConstrainedEnabled(const FedTime& time) = 0;
  virtual void timeAdvanceGrant(const FedTime& time) = 0;
  virtual void requestRetraction(EventRetractionHandle retraction) = 0;
};

}  // namespace rti13

#endif
