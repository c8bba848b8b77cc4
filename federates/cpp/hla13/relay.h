// Hands the RTI's callbacks to the federate, in the form that HLA 1.3 has for them.
#pragma once

#include "hla13/member.h"

namespace devsfed::hla13 {

class Relay final : public Callbacks {
 public:
  explicit Relay(Member& given) : member(given) {}

 private:
  using Conveyed = std::optional<std::vector<std::vector<ConveyedRange>>>;

  void connectionLost(const std::string& reason) override;
  void federateResigned(const std::string& reason) override;
  void synchronizationPointRegistrationSucceeded(const std::string& label) override;
  void synchronizationPointRegistrationFailed(const std::string& label, SynchronizationFailure) override;
  void announceSynchronizationPoint(const std::string& label, Bytes tag) override;
  void federationSynchronized(const std::string& label, const Handles&) override;
  void initiateFederateSave(const std::string& label, std::optional<Time>) override;
  void federationSaved() override;
  void federationNotSaved(SaveFailure) override;
  void requestFederationRestoreSucceeded(const std::string& label) override;
  void requestFederationRestoreFailed(const std::string& label) override;
  void federationRestoreBegun() override;
  void initiateFederateRestore(const std::string& label, const std::string&, Handle handle) override;
  void federationRestored() override;
  void federationNotRestored(RestoreFailure) override;

  void startRegistrationForObjectClass(Handle objectClass) override;
  void stopRegistrationForObjectClass(Handle objectClass) override;
  void turnInteractionsOn(Handle interactionClass) override;
  void turnInteractionsOff(Handle interactionClass) override;

  void discoverObjectInstance(Handle object, Handle objectClass, const std::string& name, Handle) override;
  void reflectAttributeValues(Handle object, const Values& values, Bytes tag, Handle transportation,
                              Handle sender, std::optional<Time> time, std::optional<OrderType>,
                              std::optional<OrderType> order, std::optional<Retraction> message,
                              const Conveyed& regions) override;
  void receiveInteraction(Handle interactionClass, const Values& values, Bytes tag, Handle transportation,
                          Handle sender, std::optional<Time> time, std::optional<OrderType>,
                          std::optional<OrderType> order, std::optional<Retraction> message,
                          const Conveyed& regions) override;
  void removeObjectInstance(Handle object, Bytes tag, Handle sender, std::optional<Time> time,
                            std::optional<OrderType>, std::optional<OrderType> order,
                            std::optional<Retraction> message) override;
  void attributesInScope(Handle object, const Handles& attributes) override;
  void attributesOutOfScope(Handle object, const Handles& attributes) override;
  void provideAttributeValueUpdate(Handle object, const Handles& attributes, Bytes) override;
  void turnUpdatesOnForObjectInstance(Handle object, const Handles& attributes,
                                      const std::optional<std::string>&) override;
  void turnUpdatesOffForObjectInstance(Handle object, const Handles& attributes) override;

  void requestAttributeOwnershipAssumption(Handle object, const Handles& attributes, Bytes tag) override;
  void requestDivestitureConfirmation(Handle object, const Handles& attributes, Bytes) override;
  void attributeOwnershipAcquisitionNotification(Handle object, const Handles& attributes, Bytes) override;
  void attributeOwnershipUnavailable(Handle object, const Handles& attributes, Bytes) override;
  void requestAttributeOwnershipRelease(Handle object, const Handles& attributes, Bytes tag) override;
  void confirmAttributeOwnershipAcquisitionCancellation(Handle object, const Handles& attributes) override;
  void informAttributeOwnership(Handle object, const Handles& attributes, Handle owner) override;
  void attributeIsNotOwned(Handle object, const Handles& attributes) override;
  void attributeIsOwnedByRTI(Handle object, const Handles& attributes) override;

  void timeRegulationEnabled(Time time) override;
  void timeConstrainedEnabled(Time time) override;
  void flushQueueGrant(Time time, Time) override;
  void timeAdvanceGrant(Time time) override;
  void requestRetraction(Retraction message) override;

  Ambassador& rti() { return *member.connection; }
  RTI::FederateAmbassador& federate();
  RTI::Region* regionOf(const Conveyed& extents, Handles RoutingSpace::*members, Handle bound);
  RTI::EventRetractionHandle noted(std::optional<Retraction> message, Handle sender, Time time);

  Member& member;
  /** Kept during a restore, in case it fails. */
  std::string stateBeforeRestore;
  // What the present callback is given.
  AttributeValues attributeValues;
  ParameterValues parameterValues;
  Region sentRegion;
};

}  // namespace devsfed::hla13
