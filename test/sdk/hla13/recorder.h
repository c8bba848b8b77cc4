// A federate ambassador that writes each callback down as a line of text.
#pragma once

#include <RTI.hh>
#include <deque>
#include <fedtime.hh>
#include <functional>
#include <initializer_list>
#include <set>
#include <sstream>

using Handles = std::set<RTI::Handle>;

inline void show(std::ostream& out, const Handles& handles) {
  out << '{';
  for (RTI::Handle handle : handles) out << handle << ',';
  out << '}';
}

inline void show(std::ostream& out, const RTI::AttributeHandleSet& set) {
  Handles handles;
  for (RTI::ULong index = 0; index < set.size(); ++index) handles.insert(set.getHandle(index));
  show(out, handles);
}

template <class Set>
void showPairs(std::ostream& out, const Set& set) {
  for (RTI::ULong index = set.start(); set.valid(index); index = set.next(index)) {
    unsigned long length = 0;
    const char* value = set.getValuePointer(index, length);
    out << (index ? " " : "") << set.getHandle(index) << ' ' << std::string(value, length);
  }
}

inline void show(std::ostream& out, const RTI::AttributeHandleValuePairSet& set) { showPairs(out, set); }
inline void show(std::ostream& out, const RTI::ParameterHandleValuePairSet& set) { showPairs(out, set); }
inline void show(std::ostream& out, const RTI::FedTime& time) { out << time; }
inline void show(std::ostream& out, const char* text) { out << text; }
inline void show(std::ostream& out, RTI::ULong number) { out << number; }
inline void show(std::ostream& out, RTI::EventRetractionHandle handle) {
  out << handle.theSerialNumber << '@' << handle.sendingFederate;
}

template <class... Words>
std::string line(const Words&... words) {
  std::ostringstream out;
  ((show(out, words), out << ' '), ...);
  return out.str();
}

class Recorder : public RTI::FederateAmbassador {
 public:
  struct Entry {
    /** The callback's name and number of arguments, which tells its overloads apart. */
    std::string overload;
    std::string text;
  };
  std::deque<Entry> log;
  /** Called within each callback. */
  std::function<void()> within = [] {};
  /** The values that the present callback was given. */
  const RTI::AttributeHandleValuePairSet* attributeValues = nullptr;
  const RTI::ParameterHandleValuePairSet* parameterValues = nullptr;

  void synchronizationPointRegistrationSucceeded(const char* label) override { note(__func__, label); }
  void synchronizationPointRegistrationFailed(const char* label) override { note(__func__, label); }
  void announceSynchronizationPoint(const char* label, const char* tag) override {
    note(__func__, label, tag);
  }
  void federationSynchronized(const char* label) override { note(__func__, label); }
  void initiateFederateSave(const char* label) override { note(__func__, label); }
  void federationSaved() override { note(__func__); }
  void federationNotSaved() override { note(__func__); }
  void requestFederationRestoreSucceeded(const char* label) override { note(__func__, label); }
  void requestFederationRestoreFailed(const char* label, const char* reason) override {
    note(__func__, label, reason);
  }
  void federationRestoreBegun() override { note(__func__); }
  void initiateFederateRestore(const char* label, RTI::FederateHandle federate) override {
    note(__func__, label, federate);
  }
  void federationRestored() override { note(__func__); }
  void federationNotRestored() override { note(__func__); }
  void startRegistrationForObjectClass(RTI::ObjectClassHandle objectClass) override {
    note(__func__, objectClass);
  }
  void stopRegistrationForObjectClass(RTI::ObjectClassHandle objectClass) override {
    note(__func__, objectClass);
  }
  void turnInteractionsOn(RTI::InteractionClassHandle interactionClass) override {
    note(__func__, interactionClass);
  }
  void turnInteractionsOff(RTI::InteractionClassHandle interactionClass) override {
    note(__func__, interactionClass);
  }
  void discoverObjectInstance(RTI::ObjectHandle object, RTI::ObjectClassHandle objectClass,
                              const char* name) override {
    note(__func__, object, objectClass, name);
  }
  void reflectAttributeValues(RTI::ObjectHandle object, const RTI::AttributeHandleValuePairSet& values,
                              const RTI::FedTime& time, const char* tag,
                              RTI::EventRetractionHandle retraction) override {
    attributeValues = &values;
    note(__func__, object, values, time, tag, retraction);
  }
  void reflectAttributeValues(RTI::ObjectHandle object, const RTI::AttributeHandleValuePairSet& values,
                              const char* tag) override {
    attributeValues = &values;
    note(__func__, object, values, tag);
  }
  void receiveInteraction(RTI::InteractionClassHandle interactionClass,
                          const RTI::ParameterHandleValuePairSet& values, const RTI::FedTime& time,
                          const char* tag, RTI::EventRetractionHandle retraction) override {
    parameterValues = &values;
    note(__func__, interactionClass, values, time, tag, retraction);
  }
  void receiveInteraction(RTI::InteractionClassHandle interactionClass,
                          const RTI::ParameterHandleValuePairSet& values, const char* tag) override {
    parameterValues = &values;
    note(__func__, interactionClass, values, tag);
  }
  void removeObjectInstance(RTI::ObjectHandle object, const RTI::FedTime& time, const char* tag,
                            RTI::EventRetractionHandle retraction) override {
    note(__func__, object, time, tag, retraction);
  }
  void removeObjectInstance(RTI::ObjectHandle object, const char* tag) override {
    note(__func__, object, tag);
  }
  void attributesInScope(RTI::ObjectHandle object, const RTI::AttributeHandleSet& attributes) override {
    note(__func__, object, attributes);
  }
  void attributesOutOfScope(RTI::ObjectHandle object, const RTI::AttributeHandleSet& attributes) override {
    note(__func__, object, attributes);
  }
  void provideAttributeValueUpdate(RTI::ObjectHandle object,
                                   const RTI::AttributeHandleSet& attributes) override {
    note(__func__, object, attributes);
  }
  void turnUpdatesOnForObjectInstance(RTI::ObjectHandle object,
                                      const RTI::AttributeHandleSet& attributes) override {
    note(__func__, object, attributes);
  }
  void turnUpdatesOffForObjectInstance(RTI::ObjectHandle object,
                                       const RTI::AttributeHandleSet& attributes) override {
    note(__func__, object, attributes);
  }
  void requestAttributeOwnershipAssumption(RTI::ObjectHandle object,
                                           const RTI::AttributeHandleSet& attributes,
                                           const char* tag) override {
    note(__func__, object, attributes, tag);
  }
  void attributeOwnershipDivestitureNotification(RTI::ObjectHandle object,
                                                 const RTI::AttributeHandleSet& attributes) override {
    note(__func__, object, attributes);
  }
  void attributeOwnershipAcquisitionNotification(RTI::ObjectHandle object,
                                                 const RTI::AttributeHandleSet& attributes) override {
    note(__func__, object, attributes);
  }
  void attributeOwnershipUnavailable(RTI::ObjectHandle object,
                                     const RTI::AttributeHandleSet& attributes) override {
    note(__func__, object, attributes);
  }
  void requestAttributeOwnershipRelease(RTI::ObjectHandle object, const RTI::AttributeHandleSet& attributes,
                                        const char* tag) override {
    note(__func__, object, attributes, tag);
  }
  void confirmAttributeOwnershipAcquisitionCancellation(RTI::ObjectHandle object,
                                                        const RTI::AttributeHandleSet& attributes) override {
    note(__func__, object, attributes);
  }
  void informAttributeOwnership(RTI::ObjectHandle object, RTI::AttributeHandle attribute,
                                RTI::FederateHandle owner) override {
    note(__func__, object, attribute, owner);
  }
  void attributeIsNotOwned(RTI::ObjectHandle object, RTI::AttributeHandle attribute) override {
    note(__func__, object, attribute);
  }
  void attributeOwnedByRTI(RTI::ObjectHandle object, RTI::AttributeHandle attribute) override {
    note(__func__, object, attribute);
  }
  void timeRegulationEnabled(const RTI::FedTime& time) override { note(__func__, time); }
  void timeConstrainedEnabled(const RTI::FedTime& time) override { note(__func__, time); }
  void timeAdvanceGrant(const RTI::FedTime& time) override { note(__func__, time); }
  void requestRetraction(RTI::EventRetractionHandle retraction) override { note(__func__, retraction); }

 private:
  template <class... Arguments>
  void note(const char* name, const Arguments&... arguments) {
    log.push_back({name + ('/' + std::to_string(sizeof...(arguments))), line(name, arguments...)});
    within();
  }
};
