#include "unsubscriptions.h"

#include <algorithm>

namespace devsfed {

std::optional<Callback> Unsubscriptions::stoppedBy(Call service) {
  switch (service) {
    case Call::unsubscribeInteractionClass:
    case Call::unsubscribeInteractionClassWithRegions:
      return Callback::receiveInteraction;
    case Call::unsubscribeObjectClass:
    case Call::unsubscribeObjectClassAttributes:
    case Call::unsubscribeObjectClassAttributesWithRegions:
      return Callback::reflectAttributeValues;
    default:
      return std::nullopt;
  }
}

bool Unsubscriptions::trim(Arrival& callback, const KnownObjects& objects) {
  if (!entries.empty() && entries.back().nextCallback <= callback.number) entries.clear();
  for (const Entry& entry : entries) {
    if (entry.messages != callback.service || entry.nextCallback <= callback.number) continue;
    const bool isInteraction = callback.service == Callback::receiveInteraction;
    Reader in(callback.arguments);
    const auto subject = in.get<Handle>();
    const auto* object = isInteraction ? nullptr : objects.find(subject);
    if (isInteraction ? subject != entry.unsubscribedClass
                      : !object || object->knownClass != entry.unsubscribedClass)
      continue;
    if (!entry.remaining) return false;

    const Handles& members = entry.remaining->members;
    Values wanted;
    for (const auto& value : in.get<Values>())
      if (std::count(members.begin(), members.end(), value.first) > 0) wanted.push_back(value);
    if (wanted.empty() && !isInteraction) return false;
    Writer out;
    write(out, isInteraction ? entry.remaining->subscribedClass : subject);
    write(out, wanted);
    callback.arguments = std::move(out.bytes.append(in.rest));
  }
  return true;
}

}  // namespace devsfed
