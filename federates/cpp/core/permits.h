// The calls that the RTI has promised to accept, so that a federate need not wait for their answers.
// "Permits" in docs/reference/protocol.md gives the rules.
#pragma once

#include <unordered_map>

#include "session.h"
#include "timeline.h"

namespace devsfed {

/** What a message is sent as or for. With neither, a permit is for requests to advance alone. */
struct Subject {
  std::optional<Handle> interactionClass, objectInstance;
};

/** All methods need the session's lock. */
class Permits {
 public:
  explicit Permits(Timeline& timeline) : timeline(timeline) {}

  /** What the RTI would do with a send. */
  enum class Verdict { unknown, receiveOrder, timestampOrder, tooEarly };
  /** May ask the RTI for a permit first. Unless the verdict is unknown, the next call may be posted. */
  Verdict judgeSend(Session& session, Lock& lock, Subject subject, const Values& values,
                    std::optional<Time> time);
  bool allowsAdvance(Session& session, Lock& lock, Time time);
  /** The handle that the RTI gives to the message of the call with this number. */
  Retraction retractionOf(std::uint64_t call) const { return firstRetraction + (call - firstCall); }

  /** Forgets what a call of the federate's own may change. */
  void beforeCall(Call service);
  void forget(Subject subject);
  void forgetAll();

 private:
  /** Both in ascending order. */
  struct Members {
    std::optional<Handles> sendable;
    Handles stamped;
  };

  const Members* obtain(Session& session, Lock& lock, Subject subject, bool timed);
  void ask(Session& session, Lock& lock, Subject subject);

  Timeline& timeline;
  std::unordered_map<std::uint64_t, Members> bySubject;
  /** Counts the times that permits were forgotten, which outdates one that is on its way. */
  std::uint64_t epoch = 0;
  /** After a denial this many calls go without asking. */
  int pause = 0;
  std::uint64_t firstCall = 0;
  Retraction firstRetraction = 0, lastRetraction = 0;
};

}  // namespace devsfed
