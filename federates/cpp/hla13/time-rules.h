// What the time management of HLA 1.3 has beyond that of the later editions.
#pragma once

#include "core/ambassador.h"

namespace devsfed::hla13 {

class TimeRules {
 public:
  /**
   * The RTI's service has no argument for the time at which regulation starts. So the library advances the
   * federate to `start`, and only then tells it that it regulates.
   */
  void enableRegulation(Ambassador& rti, Time start, Time lookahead);
  void requireNotEnablingRegulation(const char* exception = "RequestForTimeRegulationPending") const;
  /** On the RTI's timeRegulationEnabled. Returns whether the federate may be told now. */
  bool regulationEnabled(Ambassador& rti, Time time);
  /** On the RTI's timeConstrainedEnabled. */
  void constraintEnabled(Ambassador& rti);
  /** On a grant. Returns whether the federate is to be told of it as timeRegulationEnabled. */
  bool granted(Ambassador& rti, Time time);

  // 1.3 lets any federate have a lookahead, and change it at any moment.
  void modifyLookahead(Ambassador& rti, Time lookahead);
  std::optional<Time> queryLookahead(Ambassador& rti) const;

  // A retraction handle of 1.3 names the sender, which the RTI's request to retract leaves out.
  void received(Retraction message, Handle sender, Time time) {
    retractable.push_back({message, sender, time});
  }
  std::optional<Handle> senderOf(Retraction message) const;

  void save(Writer& out) const;
  void restore(Reader& in);

 private:
  struct Received {
    Retraction message;
    Handle sender;
    Time time;
  };

  bool advanceToStart(Ambassador& rti);
  void applyLookahead(Ambassador& rti);

  /** Present until the federate has been told that it regulates. */
  std::optional<Time> start;
  bool startWaitsForConstraint = false;
  std::optional<Time> lookahead;
  bool lookaheadIsDue = false;
  /** The messages that it has been given ahead of its time. */
  std::vector<Received> retractable;
};

}  // namespace devsfed::hla13
