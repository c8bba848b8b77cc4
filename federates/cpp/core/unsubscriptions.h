// Messages may wait in the library while their federate unsubscribes. It must get only what it still wants.
#pragma once

#include "known-objects.h"

namespace devsfed {

class Unsubscriptions {
 public:
  struct Entry {
    /** `receiveInteraction` or `reflectAttributeValues`. */
    Callback messages;
    Handle unsubscribedClass;
    /** The RTI has taken account of it from the callback of this number on. */
    std::uint64_t nextCallback;
    std::optional<Subscription> remaining;
  };

  /** The kind of message that a service stops, if it is one that unsubscribes. */
  static std::optional<Callback> stoppedBy(Call service);

  void add(Entry entry) { entries.push_back(std::move(entry)); }
  /** Takes out of a message what is no longer wanted. Returns false if nothing is left to deliver. */
  bool trim(Arrival& callback, const KnownObjects& objects);

 private:
  /** In the order of the calls. */
  std::vector<Entry> entries;
};

}  // namespace devsfed
