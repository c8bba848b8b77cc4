// A federate's place in time, as far as the library can tell it without asking. It follows
// rti/time/timeline.ts.
#pragma once

#include "callbacks.h"
#include "services.h"

namespace devsfed {

/**
 * The RTI ends a pending state when it sends the callback, but for the federate it lasts until that callback
 * is delivered. So the pending states follow deliveries, and the copy of the RTI's state follows arrivals.
 */
class Timeline {
 public:
  /** Throws if the service must wait for the end of a pending state. */
  void requireAllowed(Call service) const;
  /** Notes the pending state that a call begins. `time` is that of a request to advance. */
  void begin(Call service, Time time = {});
  /** The call that began a pending state has been refused. */
  void cancel(Call service);
  void arrive(Callback service, Reader arguments);
  void deliver(Callback service, Reader arguments);

  /** The time that the federate was last told, while the RTI's may be ahead of it. */
  std::optional<Time> timeWhilePending() const;
  void join(Time initial);

  void learn(const Permit& permit);
  void forget() { known.reset(); }
  std::uint64_t grantsArrived() const { return grants; }
  bool isKnown() const { return known.has_value(); }

  // These need it to be known.
  bool regulates() const { return known->lookahead.has_value(); }
  /** Whether the RTI takes this value as it is. */
  bool isTime(Time time) const;
  bool mayAskFor(Time time) const { return isTime(time) && !(time < known->now); }
  bool maySendAt(Time time) const;
  bool isAdvancing() const { return request.has_value(); }

 private:
  /** The federate has promised to send nothing before this time, nor at it if it is closed. */
  struct Floor {
    Time time;
    bool closed;
  };
  struct Known {
    Time now;
    Floor floor;
    std::optional<Time> lookahead;
  };
  struct Request {
    Time time;
    /** Its grant promises that no more messages will come at the granted time. */
    bool closes;
  };

  Floor floorAfter(Time granted) const;

  std::optional<Known> known;
  std::optional<Request> request;
  bool enablingRegulation = false, enablingConstraint = false;
  std::optional<Time> told;
  std::uint64_t grants = 0;
};

}  // namespace devsfed
