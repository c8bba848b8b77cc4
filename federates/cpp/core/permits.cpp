#include "permits.h"

#include <algorithm>

namespace devsfed {
namespace {

constexpr int callsAfterDenial = 64;

std::uint64_t keyOf(Subject subject) {
  return std::uint64_t{subject.interactionClass.value_or(0)} << 32 | subject.objectInstance.value_or(0);
}

bool holds(const Handles& sorted, Handle handle) {
  return std::binary_search(sorted.begin(), sorted.end(), handle);
}

bool isBetween(Call service, Call first, Call last) { return service >= first && service <= last; }

/** Whether a service leaves alone what may be sent, and when. Any that is not named here is taken not to. */
bool keepsPermits(Call service) {
  return isBetween(service, Call::registerFederationSynchronizationPoint,
                   Call::synchronizationPointAchieved) ||
         isBetween(service, Call::subscribeObjectClassAttributes, Call::requestClassAttributeValueUpdate) ||
         isBetween(service, Call::queryAttributeOwnership, Call::isAttributeOwnedByFederate) ||
         isBetween(service, Call::timeAdvanceRequest, Call::queryLITS) || service == Call::queryLookahead ||
         isBetween(service, Call::createRegion, Call::getNonRegulatedGrantSwitch);
}

}  // namespace

Permits::Verdict Permits::judgeSend(Session& session, Lock& lock, Subject subject, const Values& values,
                                    std::optional<Time> time) {
  const Members* members = obtain(session, lock, subject, time.has_value());
  if (!members || !members->sendable) return Verdict::unknown;
  bool stamped = subject.interactionClass && holds(members->stamped, *subject.interactionClass);
  for (const auto& value : values) {
    if (!holds(*members->sendable, value.first)) return Verdict::unknown;
    stamped = stamped || (subject.objectInstance && holds(members->stamped, value.first));
  }
  if (time && !timeline.isTime(*time)) return Verdict::unknown;
  if (!time || !stamped || !timeline.regulates()) return Verdict::receiveOrder;
  if (timeline.maySendAt(*time)) return Verdict::timestampOrder;
  // The RTI words the refusal better, but may have granted the request already, and then would not refuse.
  return timeline.isAdvancing() ? Verdict::tooEarly : Verdict::unknown;
}

bool Permits::allowsAdvance(Session& session, Lock& lock, Time time) {
  return obtain(session, lock, {}, true) && timeline.mayAskFor(time);
}

const Permits::Members* Permits::obtain(Session& session, Lock& lock, Subject subject, bool timed) {
  const auto held = [&]() -> const Members* {
    const auto found = bySubject.find(keyOf(subject));
    const bool numbered = keyOf(subject) == 0 || retractionOf(session.nextCall()) <= lastRetraction;
    return found == bySubject.end() || (timed && !(timeline.isKnown() && numbered)) ? nullptr
                                                                                    : &found->second;
  };
  if (!session.mayPost(lock)) return nullptr;
  if (const Members* members = held()) return members;
  if (pause > 0) {
    pause--;
    return nullptr;
  }
  ask(session, lock, subject);
  return session.mayPost(lock) ? held() : nullptr;
}

void Permits::ask(Session& session, Lock& lock, Subject subject) {
  const std::uint64_t asked = epoch, grants = timeline.grantsArrived();
  const Session::Answer answer =
      session.call(lock, encodeCall(Call::requestPermit, subject.interactionClass, subject.objectInstance));
  auto permit = Reader(answer.result).get<std::optional<Permit>>();
  if (!permit) return void(pause = callsAfterDenial);
  // The RTI numbers the messages of all permits so from now on, even if this one is outdated.
  firstCall = answer.number + 1;
  firstRetraction = permit->nextRetraction;
  lastRetraction = permit->lastRetraction;
  if (epoch != asked) return;
  // A grant may have come right behind the answer, and outdated what that says of time.
  if (timeline.grantsArrived() == grants) timeline.learn(*permit);
  bySubject[keyOf(subject)] = {std::move(permit->members), std::move(permit->stamped)};
}

void Permits::beforeCall(Call service) {
  if (!keepsPermits(service)) forgetAll();
}

void Permits::forget(Subject subject) {
  epoch++;
  bySubject.erase(keyOf(subject));
}

void Permits::forgetAll() {
  epoch++;
  if (!bySubject.empty()) bySubject = {};
  timeline.forget();
}

}  // namespace devsfed
