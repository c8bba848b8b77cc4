// The ambassador's calls. delivery.cpp has its callbacks.
#include "ambassador.h"

namespace devsfed {
namespace {

constexpr auto promptly = std::chrono::milliseconds(1);

/** Federates look names up in every callback, since most RTIs answer that in the library. */
bool isFixedLookUp(Call service) {
  switch (service) {
    case Call::getObjectClassHandle:
    case Call::getObjectClassName:
    case Call::getAttributeHandle:
    case Call::getAttributeName:
    case Call::getInteractionClassHandle:
    case Call::getInteractionClassName:
    case Call::getParameterHandle:
    case Call::getParameterName:
    case Call::getTransportationTypeHandle:
    case Call::getTransportationTypeName:
    case Call::getDimensionHandle:
    case Call::getDimensionName:
    case Call::getDimensionUpperBound:
      return true;
    default:
      return false;
  }
}

std::optional<Retraction> retractionIn(const Session::Answer& answer) {
  return Reader(answer.result).get<std::optional<Retraction>>();
}

}  // namespace

Ambassador::Ambassador(const std::string& designator, Edition edition)
    : session(Settings(designator),
              [this](Callback service, Reader arguments) { return watch(service, arguments); }) {
  const char* version = edition == Edition::hla13 ? "API.version=HLA 1.3" : "API.version=IEEE 1516-2010";
  call(encodeCall(Call::connect, RtiConfiguration{version}));
}

Ambassador::~Ambassador() { stop(); }

void Ambassador::disconnect() {
  Services::disconnect();
  stop();
}

std::string Ambassador::call(const EncodedCall& encoded) {
  Lock lock = session.lock();
  if (const auto messages = Unsubscriptions::stoppedBy(encoded.service)) {
    unsubscribe(lock, encoded, *messages);
    return "";
  }
  if (!isFixedLookUp(encoded.service)) return call(lock, encoded).result;
  session.requireSound();
  const auto found = lookedUp.find(encoded.bytes);
  if (found != lookedUp.end()) return found->second;
  const std::string result = call(lock, encoded).result;
  return lookedUp[encoded.bytes] = result;
}

Session::Answer Ambassador::call(Lock& lock, const EncodedCall& encoded, Time requested) {
  session.requireSound();
  timeline.requireAllowed(encoded.service);
  permits.beforeCall(encoded.service);
  // Before the call, as another thread may deliver the callback that ends the state before this one wakes.
  timeline.begin(encoded.service, requested);
  try {
    return session.call(lock, encoded);
  } catch (const Refusal&) {
    timeline.cancel(encoded.service);
    throw;
  }
}

void Ambassador::unsubscribe(Lock& lock, const EncodedCall& encoded, Callback messages) {
  const std::uint64_t nextCallback = call(lock, encoded).nextCallback;
  if (!session.hasCallbacks()) return;
  Reader arguments(encoded.bytes);
  arguments.array();
  arguments.skip();  // the service
  const auto given = arguments.get<Handle>();
  const std::optional<Handle> none;
  const auto answer =
      call(lock, messages == Callback::receiveInteraction ? encodeCall(Call::querySubscription, given, none)
                                                          : encodeCall(Call::querySubscription, none, given));
  unsubscriptions.add(
      {messages, given, nextCallback, Reader(answer.result).get<std::optional<Subscription>>()});
}

/** For a call that has no effect on an object whose removal is on its way to the federate. */
Session::Answer Ambassador::callAbout(Lock& lock, Handle object, const EncodedCall& encoded) {
  const bool known = objects.find(object);
  try {
    return call(lock, encoded);
  } catch (const Refusal& refusal) {
    if (!known || refusal.name != "ObjectInstanceNotKnown") throw;
    return {"", session.nextCallback()};
  }
}

JoinResult Ambassador::joinFederationExecution(const std::optional<std::string>& federateName,
                                               const std::string& federateType,
                                               const std::string& federationName,
                                               const std::optional<std::vector<FomFile>>& fomModules) {
  const std::string awaited = federateName && !federateName->empty() ? "" : launchedAs(federationName);
  JoinResult result;
  try {
    result = Services::joinFederationExecution(awaited.empty() ? federateName : awaited, federateType,
                                               federationName, fomModules);
  } catch (const Refusal& refusal) {
    // One program may hold several federates.
    if (awaited.empty() || refusal.name != "FederateNameAlreadyInUse") throw;
    result = Services::joinFederationExecution(federateName, federateType, federationName, fomModules);
  }
  const Lock lock = session.lock();
  timeline.join(result.logicalTimeImplementationName == "HLAinteger64Time" ? Time(std::int64_t{0})
                                                                           : Time(0.0));
  return result;
}

void Ambassador::resignFederationExecution(std::optional<ResignAction> action) {
  Lock lock = session.lock();
  resignedAt = call(lock, encodeCall(Call::resignFederationExecution, action)).nextCallback;
  timeline = {};
  objects = {};
  lookedUp.clear();
}

Handle Ambassador::registerObjectInstance(Handle objectClass, const std::optional<std::string>& name) {
  return registered(Services::registerObjectInstance(objectClass, name), objectClass, name);
}

Handle Ambassador::registerObjectInstanceWithRegions(Handle objectClass,
                                                     const std::vector<AttributeRegions>& regions,
                                                     const std::optional<std::string>& name) {
  return registered(Services::registerObjectInstanceWithRegions(objectClass, regions, name), objectClass,
                    name);
}

Handle Ambassador::registered(Handle object, Handle objectClass, const std::optional<std::string>& name) {
  const Lock lock = session.lock();
  objects.add(object, objectClass, name.value_or(""));
  return object;
}

std::optional<Retraction> Ambassador::deleteObjectInstance(Handle object, std::optional<Bytes> tag,
                                                           std::optional<Time> time) {
  return retractionIn(remove(object, encodeCall(Call::deleteObjectInstance, object, tag, time)));
}

void Ambassador::localDeleteObjectInstance(Handle object) {
  remove(object, encodeCall(Call::localDeleteObjectInstance, object));
}

Session::Answer Ambassador::remove(Handle object, const EncodedCall& encoded) {
  Lock lock = session.lock();
  permits.forget({{}, object});
  const bool local = encoded.service == Call::localDeleteObjectInstance;
  Session::Answer answer = local ? callAbout(lock, object, encoded) : call(lock, encoded);
  objects.drop(object, answer.nextCallback);
  if (!session.hasCallbacks()) objects.forgetDropped();
  return answer;
}

void Ambassador::requestAttributeValueUpdate(Handle object, const Handles& attributes,
                                             std::optional<Bytes> tag) {
  Lock lock = session.lock();
  callAbout(lock, object, encodeCall(Call::requestAttributeValueUpdate, object, attributes, tag));
}

Handle Ambassador::getKnownObjectClassHandle(Handle object) {
  if (const Lock lock = session.lock(); const auto* known = objects.find(object)) return known->knownClass;
  return Services::getKnownObjectClassHandle(object);
}

void Ambassador::requireDiscovered(Handle object) {
  // For an object that is not known here this asks the RTI, whose answer comes after the discovery.
  getKnownObjectClassHandle(object);
  const Lock lock = session.lock();
  if (objects.find(object) || !objects.isExpected(object)) return;
  refuse("ObjectInstanceNotKnown",
         "this federate has yet to be given the discovery of object " + std::to_string(object));
}

Handle Ambassador::getObjectInstanceHandle(const std::string& name) {
  if (const Lock lock = session.lock(); const auto object = objects.named(name)) return *object;
  return Services::getObjectInstanceHandle(name);
}

std::string Ambassador::getObjectInstanceName(Handle object) {
  Lock lock = session.lock();
  if (const auto* known = objects.find(object); known && !known->name.empty()) return known->name;
  const auto name =
      Reader(call(lock, encodeCall(Call::getObjectInstanceName, object)).result).get<std::string>();
  if (const auto* known = objects.find(object)) objects.add(object, known->knownClass, name);
  return name;
}

std::optional<Retraction> Ambassador::updateAttributeValues(Handle object, const Values& values,
                                                            std::optional<Bytes> tag,
                                                            std::optional<Time> time) {
  return send(encodeCall(Call::updateAttributeValues, object, values, tag, time), {{}, object}, values, time);
}

std::optional<Retraction> Ambassador::sendInteraction(Handle interactionClass, const Values& values,
                                                      std::optional<Bytes> tag, std::optional<Time> time) {
  return send(encodeCall(Call::sendInteraction, interactionClass, values, tag, time), {interactionClass, {}},
              values, time);
}

std::optional<Retraction> Ambassador::send(const EncodedCall& encoded, Subject subject, const Values& values,
                                           std::optional<Time> time) {
  using Urgency = Session::Urgency;
  Lock lock = session.lock();
  switch (permits.judgeSend(session, lock, subject, values, time)) {
    case Permits::Verdict::receiveOrder:
      session.post(encoded, Urgency::soon);
      return {};
    case Permits::Verdict::timestampOrder: {
      const Deadline now = Clock::now();
      if (stampedAt && now - *stampedAt > promptly) advancesPromptly = false;
      stampedAt = now;
      return permits.retractionOf(
          session.post(encoded, advancesPromptly ? Urgency::withNext : Urgency::soon));
    }
    case Permits::Verdict::tooEarly:
      refuse(
          "InvalidLogicalTime",
          "this federate cannot send so early: while it waits for a grant, the limit is the time that it has "
          "asked for plus its lookahead");
    case Permits::Verdict::unknown:
      break;
  }
  // It may have come to own more attributes than its permit names.
  if (subject.objectInstance) permits.forget(subject);
  return retractionIn(callAbout(lock, subject.objectInstance.value_or(0), encoded));
}

void Ambassador::advance(Call service, Time time) {
  const EncodedCall encoded = encodeCall(service, time);
  Lock lock = session.lock();
  if (stampedAt) advancesPromptly = Clock::now() - *std::exchange(stampedAt, {}) <= promptly;
  if (!permits.allowsAdvance(session, lock, time)) return void(call(lock, encoded, time));
  timeline.requireAllowed(service);
  timeline.begin(service, time);
  session.post(encoded, Session::Urgency::now);
}

Time Ambassador::queryLogicalTime() {
  if (const Lock lock = session.lock(); const auto time = timeline.timeWhilePending()) return *time;
  return Services::queryLogicalTime();
}

}  // namespace devsfed
