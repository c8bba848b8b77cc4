#include "hla13/relay.h"

namespace devsfed::hla13 {
namespace {

RTI::OrderType handleOf(std::optional<OrderType> order) {
  return order == OrderType::timestamp ? kTimestamp : kReceive;
}

}  // namespace

RTI::FederateAmbassador& Relay::federate() {
  if (RTI::FederateAmbassador* const joined = member.federate) return *joined;
  refuse("ConcurrentAccessAttempted", "another thread has joined or resigned during tick");
}

RTI::Region* Relay::regionOf(const Conveyed& extents, Handles RoutingSpace::*members, Handle bound) {
  if (!extents || extents->empty()) return nullptr;
  Handles dimensions;
  // A sender of a later edition may give each region other dimensions.
  for (const auto& extent : *extents)
    for (const ConveyedRange& range : extent)
      if (std::find(dimensions.begin(), dimensions.end(), range.dimension) == dimensions.end())
        dimensions.push_back(range.dimension);
  sentRegion.shape(member.locked()->regions.spaceOf(rti(), members, bound), dimensions, extents->size());
  for (std::size_t extent = 0; extent < extents->size(); ++extent)
    for (const auto [dimension, lower, upper] : (*extents)[extent])
      sentRegion.draft[sentRegion.indexOf(extent, dimension)] = {lower, upper};
  sentRegion.notified = sentRegion.draft;
  return sentRegion.face();
}

RTI::EventRetractionHandle Relay::noted(std::optional<Retraction> message, Handle sender, Time time) {
  if (message) member.locked()->timeRules.received(*message, sender, time);
  return {message.value_or(0), sender};
}

void Relay::connectionLost(const std::string& reason) {
  refuse("RTIinternalError", "the connection to the RTI is lost: " + reason);
}

void Relay::federateResigned(const std::string& reason) {
  member.leave();
  refuse("RTIinternalError", "the RTI has resigned this federate: " + reason);
}

void Relay::synchronizationPointRegistrationSucceeded(const std::string& label) {
  federate().synchronizationPointRegistrationSucceeded(unescaped(label).c_str());
}

void Relay::synchronizationPointRegistrationFailed(const std::string& label, SynchronizationFailure) {
  federate().synchronizationPointRegistrationFailed(unescaped(label).c_str());
}

void Relay::announceSynchronizationPoint(const std::string& label, Bytes tag) {
  federate().announceSynchronizationPoint(unescaped(label).c_str(), std::string(tag).c_str());
}

void Relay::federationSynchronized(const std::string& label, const Handles&) {
  federate().federationSynchronized(unescaped(label).c_str());
}

void Relay::initiateFederateSave(const std::string& label, std::optional<Time>) {
  try {
    federate().initiateFederateSave(unescaped(label).c_str());
  } catch (const RTI::UnableToPerformSave&) {
    rti().federateSaveBegun();
    rti().federateSaveNotComplete();
  }
}

void Relay::federationSaved() { federate().federationSaved(); }

void Relay::federationNotSaved(SaveFailure) { federate().federationNotSaved(); }

void Relay::requestFederationRestoreSucceeded(const std::string& label) {
  federate().requestFederationRestoreSucceeded(unescaped(label).c_str());
}

void Relay::requestFederationRestoreFailed(const std::string& label) {
  federate().requestFederationRestoreFailed(unescaped(label).c_str(),
                                            "there is no such save, or other federates made it");
}

void Relay::federationRestoreBegun() { federate().federationRestoreBegun(); }

void Relay::initiateFederateRestore(const std::string& label, const std::string&, Handle handle) {
  stateBeforeRestore = member.state();
  // Now already, as a federate asks for its regions by their tokens while it restores itself.
  member.restoreState(rti().fetchFederateState().value_or(OwnedBytes()).bytes);
  member.handle = handle;
  try {
    federate().initiateFederateRestore(unescaped(label).c_str(), handle);
  } catch (const RTI::CouldNotRestore&) {
    rti().federateRestoreNotComplete();
  } catch (const RTI::SpecifiedSaveLabelDoesNotExist&) {
    rti().federateRestoreNotComplete();
    throw;
  }
}

void Relay::federationRestored() {
  stateBeforeRestore.clear();
  federate().federationRestored();
}

void Relay::federationNotRestored(RestoreFailure) {
  if (!stateBeforeRestore.empty()) member.restoreState(std::exchange(stateBeforeRestore, {}));
  federate().federationNotRestored();
}

void Relay::startRegistrationForObjectClass(Handle objectClass) {
  federate().startRegistrationForObjectClass(objectClass);
}

void Relay::stopRegistrationForObjectClass(Handle objectClass) {
  federate().stopRegistrationForObjectClass(objectClass);
}

void Relay::turnInteractionsOn(Handle interactionClass) { federate().turnInteractionsOn(interactionClass); }

void Relay::turnInteractionsOff(Handle interactionClass) { federate().turnInteractionsOff(interactionClass); }

void Relay::discoverObjectInstance(Handle object, Handle objectClass, const std::string& name, Handle) {
  federate().discoverObjectInstance(object, objectClass, unescaped(name).c_str());
}

void Relay::reflectAttributeValues(Handle object, const Values& values, Bytes tag, Handle transportation,
                                   Handle sender, std::optional<Time> time, std::optional<OrderType>,
                                   std::optional<OrderType> order, std::optional<Retraction> message,
                                   const Conveyed& regions) {
  const Handle first = values.empty() ? 0 : values.front().first;
  attributeValues.receive(
      values, {transportation, handleOf(order), regionOf(regions, &RoutingSpace::attributes, first)});
  if (order != OrderType::timestamp)
    return federate().reflectAttributeValues(object, attributeValues, std::string(tag).c_str());
  federate().reflectAttributeValues(object, attributeValues, *member.times.to(*time),
                                    std::string(tag).c_str(), noted(message, sender, *time));
}

void Relay::receiveInteraction(Handle interactionClass, const Values& values, Bytes tag,
                               Handle transportation, Handle sender, std::optional<Time> time,
                               std::optional<OrderType>, std::optional<OrderType> order,
                               std::optional<Retraction> message, const Conveyed& regions) {
  parameterValues.receive(values, {transportation, handleOf(order),
                                   regionOf(regions, &RoutingSpace::interactionClasses, interactionClass)});
  if (order != OrderType::timestamp)
    return federate().receiveInteraction(interactionClass, parameterValues, std::string(tag).c_str());
  federate().receiveInteraction(interactionClass, parameterValues, *member.times.to(*time),
                                std::string(tag).c_str(), noted(message, sender, *time));
}

void Relay::removeObjectInstance(Handle object, Bytes tag, Handle sender, std::optional<Time> time,
                                 std::optional<OrderType>, std::optional<OrderType> order,
                                 std::optional<Retraction> message) {
  member.locked()->regions.forgetObject(object);
  if (order != OrderType::timestamp) return federate().removeObjectInstance(object, std::string(tag).c_str());
  federate().removeObjectInstance(object, *member.times.to(*time), std::string(tag).c_str(),
                                  noted(message, sender, *time));
}

void Relay::attributesInScope(Handle object, const Handles& attributes) {
  federate().attributesInScope(object, AttributeSet(attributes));
}

void Relay::attributesOutOfScope(Handle object, const Handles& attributes) {
  federate().attributesOutOfScope(object, AttributeSet(attributes));
}

void Relay::provideAttributeValueUpdate(Handle object, const Handles& attributes, Bytes) {
  federate().provideAttributeValueUpdate(object, AttributeSet(attributes));
}

void Relay::turnUpdatesOnForObjectInstance(Handle object, const Handles& attributes,
                                           const std::optional<std::string>&) {
  federate().turnUpdatesOnForObjectInstance(object, AttributeSet(attributes));
}

void Relay::turnUpdatesOffForObjectInstance(Handle object, const Handles& attributes) {
  federate().turnUpdatesOffForObjectInstance(object, AttributeSet(attributes));
}

void Relay::requestAttributeOwnershipAssumption(Handle object, const Handles& attributes, Bytes tag) {
  federate().requestAttributeOwnershipAssumption(object, AttributeSet(attributes), std::string(tag).c_str());
}

void Relay::requestDivestitureConfirmation(Handle object, const Handles& attributes, Bytes) {
  // For a federate of this edition the RTI has completed the divestiture already.
  federate().attributeOwnershipDivestitureNotification(object, AttributeSet(attributes));
}

void Relay::attributeOwnershipAcquisitionNotification(Handle object, const Handles& attributes, Bytes) {
  federate().attributeOwnershipAcquisitionNotification(object, AttributeSet(attributes));
}

void Relay::attributeOwnershipUnavailable(Handle object, const Handles& attributes, Bytes) {
  federate().attributeOwnershipUnavailable(object, AttributeSet(attributes));
}

void Relay::requestAttributeOwnershipRelease(Handle object, const Handles& attributes, Bytes tag) {
  federate().requestAttributeOwnershipRelease(object, AttributeSet(attributes), std::string(tag).c_str());
}

void Relay::confirmAttributeOwnershipAcquisitionCancellation(Handle object, const Handles& attributes) {
  federate().confirmAttributeOwnershipAcquisitionCancellation(object, AttributeSet(attributes));
}

void Relay::informAttributeOwnership(Handle object, const Handles& attributes, Handle owner) {
  for (const Handle attribute : attributes) federate().informAttributeOwnership(object, attribute, owner);
}

void Relay::attributeIsNotOwned(Handle object, const Handles& attributes) {
  for (const Handle attribute : attributes) federate().attributeIsNotOwned(object, attribute);
}

void Relay::attributeIsOwnedByRTI(Handle object, const Handles& attributes) {
  for (const Handle attribute : attributes) federate().attributeOwnedByRTI(object, attribute);
}

void Relay::timeRegulationEnabled(Time time) {
  if (member.locked()->timeRules.regulationEnabled(rti(), time))
    federate().timeRegulationEnabled(*member.times.to(time));
}

void Relay::timeConstrainedEnabled(Time time) {
  member.locked()->timeRules.constraintEnabled(rti());
  federate().timeConstrainedEnabled(*member.times.to(time));
}

void Relay::flushQueueGrant(Time time, Time) { timeAdvanceGrant(time); }

void Relay::timeAdvanceGrant(Time time) {
  if (member.locked()->timeRules.granted(rti(), time))
    return federate().timeRegulationEnabled(*member.times.to(time));
  federate().timeAdvanceGrant(*member.times.to(time));
}

void Relay::requestRetraction(Retraction message) {
  const auto sender = member.locked()->timeRules.senderOf(message);
  // What came in receive order came without a handle, so the federate could not tell which message is meant.
  if (sender) federate().requestRetraction({message, *sender});
}

}  // namespace devsfed::hla13
