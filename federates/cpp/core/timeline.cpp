#include "timeline.h"

#include <algorithm>
#include <limits>

namespace devsfed {
namespace {

bool isAdvance(Call service) {
  return service == Call::timeAdvanceRequest || service == Call::timeAdvanceRequestAvailable ||
         service == Call::nextMessageRequest || service == Call::nextMessageRequestAvailable ||
         service == Call::flushQueueRequest;
}

bool isGrant(Callback service) {
  return service == Callback::timeAdvanceGrant || service == Callback::flushQueueGrant;
}

Time finalTimeLike(Time time) {
  return time.isInteger() ? Time(std::numeric_limits<std::int64_t>::max())
                          : Time(std::numeric_limits<double>::max());
}

/** Stops at the final time. Neither is negative. */
Time sumOf(Time time, Time interval) {
  const Time last = finalTimeLike(time);
  if (!time.isInteger()) return Time(std::min(time.asReal() + interval.asReal(), last.asReal()));
  return Time(time.asInteger() + std::min(interval.asInteger(), last.asInteger() - time.asInteger()));
}

}  // namespace

void Timeline::requireAllowed(Call service) const {
  const bool advance = isAdvance(service);
  const bool regulation = service == Call::enableTimeRegulation,
             constraint = service == Call::enableTimeConstrained;
  const bool needsRegulation = service == Call::modifyLookahead || service == Call::queryLookahead ||
                               service == Call::disableTimeRegulation || service == Call::retract;
  if (enablingRegulation && (advance || regulation || needsRegulation)) {
    refuse(needsRegulation ? "TimeRegulationIsNotEnabled" : "RequestForTimeRegulationPending",
           "this federate has yet to be given timeRegulationEnabled");
  }
  if (enablingConstraint && (advance || constraint || service == Call::disableTimeConstrained)) {
    refuse(advance || constraint ? "RequestForTimeConstrainedPending" : "TimeConstrainedIsNotEnabled",
           "this federate has yet to be given timeConstrainedEnabled");
  }
  if (request && (advance || regulation || constraint || service == Call::modifyLookahead))
    refuse("InTimeAdvancingState", "this federate has yet to be given the grant of its last request");
}

void Timeline::begin(Call service, Time time) {
  if (service == Call::enableTimeRegulation) enablingRegulation = true;
  if (service == Call::enableTimeConstrained) enablingConstraint = true;
  if (isAdvance(service))
    request = {time, service == Call::timeAdvanceRequest || service == Call::nextMessageRequest};
}

void Timeline::cancel(Call service) {
  if (service == Call::enableTimeRegulation) enablingRegulation = false;
  if (service == Call::enableTimeConstrained) enablingConstraint = false;
  if (isAdvance(service)) request.reset();
}

void Timeline::arrive(Callback service, Reader arguments) {
  if (!isGrant(service)) return;
  grants++;
  if (!known || !request) return forget();
  known->now = arguments.number();
  known->floor = floorAfter(known->now);
}

void Timeline::deliver(Callback service, Reader arguments) {
  if (isGrant(service)) {
    request.reset();
  } else if (service == Callback::timeRegulationEnabled) {
    enablingRegulation = false;
  } else if (service == Callback::timeConstrainedEnabled) {
    enablingConstraint = false;
  } else {
    return;
  }
  told = arguments.number();
}

std::optional<Time> Timeline::timeWhilePending() const {
  return request || enablingRegulation ? told : std::nullopt;
}

void Timeline::join(Time initial) {
  *this = {};
  told = initial;
}

void Timeline::learn(const Permit& permit) {
  known = Known{permit.time, {permit.floor, permit.floorIsClosed}, permit.lookahead};
  // A request that a restore or the MOM has made in its name moves the floor in a way that it cannot follow.
  if (permit.waiting && !request) forget();
}

bool Timeline::isTime(Time time) const {
  return time.isInteger() == known->now.isInteger() && time.asReal() >= 0 && !(finalTimeLike(time) < time);
}

bool Timeline::maySendAt(Time time) const {
  const Floor floor = request && isTime(request->time) ? floorAfter(request->time) : known->floor;
  return floor.time < time || (floor.time == time && !floor.closed);
}

Timeline::Floor Timeline::floorAfter(Time granted) const {
  const Time ahead = known->lookahead ? sumOf(granted, *known->lookahead) : granted;
  const bool closed = ahead == finalTimeLike(ahead) || (ahead == granted && request->closes);
  const Floor& before = known->floor;
  return before.time < ahead || (before.time == ahead && closed) ? Floor{ahead, closed} : before;
}

}  // namespace devsfed
