#include "hla13/time-rules.h"

#include <algorithm>

namespace devsfed::hla13 {

void TimeRules::enableRegulation(Ambassador& rti, Time wantedStart, Time wantedLookahead) {
  requireNotEnablingRegulation();
  rti.enableTimeRegulation(wantedLookahead);
  start = wantedStart;
  lookahead = wantedLookahead;
  lookaheadIsDue = false;
}

void TimeRules::requireNotEnablingRegulation(const char* exception) const {
  if (start) refuse(exception, "this federate has yet to be given timeRegulationEnabled");
}

bool TimeRules::regulationEnabled(Ambassador& rti, Time time) {
  if (start && time < *start && advanceToStart(rti)) return false;
  start.reset();
  applyLookahead(rti);
  return true;
}

void TimeRules::constraintEnabled(Ambassador& rti) {
  if (!std::exchange(startWaitsForConstraint, false)) return;
  rti.timeAdvanceRequestAvailable(*start);
}

bool TimeRules::advanceToStart(Ambassador& rti) {
  try {
    rti.timeAdvanceRequestAvailable(*start);
    return true;
  } catch (const Refusal& refusal) {
    // After any other refusal, as during a save, it regulates from where it is, and the callback says so.
    return startWaitsForConstraint = refusal.name == "RequestForTimeConstrainedPending";
  }
}

bool TimeRules::granted(Ambassador& rti, Time time) {
  const auto isPast = [&](const Received& each) { return !(time < each.time); };
  retractable.erase(std::remove_if(retractable.begin(), retractable.end(), isPast), retractable.end());
  applyLookahead(rti);
  return std::exchange(start, {}).has_value();
}

void TimeRules::modifyLookahead(Ambassador& rti, Time wanted) {
  try {
    rti.modifyLookahead(wanted);
    lookaheadIsDue = false;
  } catch (const Refusal& refusal) {
    if (refusal.name != "InTimeAdvancingState" && refusal.name != "TimeRegulationIsNotEnabled") throw;
    lookaheadIsDue = start || refusal.name == "InTimeAdvancingState";
  }
  lookahead = wanted;
}

void TimeRules::applyLookahead(Ambassador& rti) {
  try {
    if (lookaheadIsDue) rti.modifyLookahead(*lookahead);
    lookaheadIsDue = false;
  } catch (const Refusal& refusal) {
    // A save has begun right behind the grant, or it does not regulate. The grant must not be lost over that.
    lookaheadIsDue = refusal.name != "TimeRegulationIsNotEnabled";
  }
}

std::optional<Time> TimeRules::queryLookahead(Ambassador& rti) const {
  try {
    return rti.queryLookahead();
  } catch (const Refusal& refusal) {
    if (refusal.name != "TimeRegulationIsNotEnabled") throw;
    return lookahead;
  }
}

std::optional<Handle> TimeRules::senderOf(Retraction message) const {
  for (const Received& each : retractable)
    if (each.message == message) return each.sender;
  return std::nullopt;
}

void TimeRules::save(Writer& out) const {
  write(out, start);
  write(out, startWaitsForConstraint);
  write(out, lookahead);
  write(out, lookaheadIsDue);
  write(out, static_cast<std::uint32_t>(retractable.size()));
  for (const auto& [message, sender, time] : retractable) {
    write(out, message);
    write(out, sender);
    write(out, time);
  }
}

void TimeRules::restore(Reader& in) {
  read(in, start);
  read(in, startWaitsForConstraint);
  read(in, lookahead);
  read(in, lookaheadIsDue);
  retractable.clear();
  for (auto left = in.get<std::uint32_t>(); left > 0; --left)
    retractable.push_back({in.get<Retraction>(), in.get<Handle>(), in.get<Time>()});
}

}  // namespace devsfed::hla13
