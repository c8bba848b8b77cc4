#include "hla13/member.h"

#include <cstdlib>

#include "core/settings.h"

namespace devsfed::hla13 {
namespace {

constexpr Bytes kStateHeader = "devsfed HLA 1.3 state 1\n";

bool isSet(const char* variable) {
  const Bytes value = tagOf(std::getenv(variable));
  return !value.empty() && value != "0";
}

}  // namespace

Member::Member() : callsInCallbacks(isSet("DEVSFED_CALLS_IN_CALLBACKS")) {}

Ambassador& Member::connected() {
  if (Ambassador* const present = connection; present && present->isConnected()) return *present;
  leave();
  const std::lock_guard guard(mutex);
  connections.push_back(std::make_unique<Ambassador>("", Edition::hla13));
  return *(connection = connections.back().get());
}

Ambassador& Member::joined() {
  if (!federate) refuse("FederateNotExecutionMember", "join a federation first");
  return *connection;
}

void Member::requireNotInCallback() const {
  const Ambassador* const present = connection;
  if (callsInCallbacks || !present || !present->isInCallback()) return;
  refuse("ConcurrentAccessAttempted",
         "HLA 1.3 lets a callback call only the support services; set DEVSFED_CALLS_IN_CALLBACKS=1 to allow "
         "the others");
}

RTI::FederateHandle Member::join(Ambassador& rti, const std::string& name, const std::string& federation,
                                 RTI::FederateAmbassador* callbacks) {
  if (!callbacks) refuse("RTIinternalError", "the federate ambassador is a null pointer");
  JoinResult result;
  try {
    // Without a name it gets the one under which `devsfed run` awaits it.
    const bool named = !name.empty() && launchedAs(federation).empty();
    result = rti.joinFederationExecution(named ? std::optional(name) : std::nullopt, name, federation);
  } catch (const Refusal& refusal) {
    // In 1.3 the name is what later became the type, which federates may share.
    if (refusal.name != "FederateNameAlreadyInUse") throw;
    result = rti.joinFederationExecution(std::nullopt, name, federation);
  }
  times.join(result.logicalTimeImplementationName);
  handle = result.federateHandle;
  federate = callbacks;
  return result.federateHandle;
}

void Member::leave() {
  const std::lock_guard guard(mutex);
  federate = nullptr;
  regions.clear();
  timeRules = {};
}

std::string Member::state() {
  const std::lock_guard guard(mutex);
  Writer out;
  out.bytes = kStateHeader;
  write(out, handle.load());
  timeRules.save(out);
  regions.save(out);
  return out.bytes;
}

void Member::restoreState(Bytes saved) {
  const std::lock_guard guard(mutex);
  // The save was made by a federate that did not use this library.
  if (saved.substr(0, kStateHeader.size()) != kStateHeader) {
    timeRules = {};
    return regions.clear();
  }
  Reader in(saved.substr(kStateHeader.size()));
  handle = in.get<Handle>();
  timeRules.restore(in);
  regions.restore(in);
}

}  // namespace devsfed::hla13
