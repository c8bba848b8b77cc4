// Calls with their answers, and the callbacks that wait for the federate.
#pragma once

#include "callbacks.h"
#include "connection.h"
#include "services.h"

namespace devsfed {

/** A callback as it came. */
struct Arrival {
  Callback service;
  /** Counts up through the session. */
  std::uint64_t number;
  std::string arguments;
};

/** All methods but the constructor, `lock` and `close` need the lock. */
class Session final : Connection::Listener {
 public:
  /** `watch` sees each callback as it arrives, with the lock held, and returns whether to queue it. */
  Session(Settings settings, std::function<bool(Callback, Reader)> watch);
  ~Session();

  Lock lock() { return Lock(connection.mutex); }
  /** Ends the session, once the RTI has taken all that was posted. */
  void close();
  bool isOpen() const { return connection.isOpen(); }

  struct Answer {
    std::string result;
    /** The number of the first callback that came after it. */
    std::uint64_t nextCallback = 0;
    /** That of the call. */
    std::uint64_t number = 0;
  };
  /** Waits for the answer, and throws it if it is a refusal. */
  Answer call(Lock& lock, const EncodedCall& encoded);

  /** When a posted call is written. */
  enum class Urgency {
    now,
    /** At once if it is the first since the federate last waited; the rest of a burst gathers briefly. */
    soon,
    /** With the next call, which is expected. */
    withNext,
  };
  /**
   * Waits until the RTI is not too far behind. Returns false while another thread waits for an answer, as
   * that call may change what the RTI will accept.
   */
  bool mayPost(Lock& lock);
  /** Makes a call without waiting for its answer, and returns its number. A refusal fails the next call. */
  std::uint64_t post(const EncodedCall& encoded, Urgency urgency);
  std::uint64_t nextCall() const { return calls; }

  /** Returns whether a callback is there. It does not wait for the deadline once the session has ended. */
  bool awaitCallback(Lock& lock, Deadline deadline);
  bool hasCallbacks() const { return !arrivals.empty(); }
  Arrival takeCallback();
  std::uint64_t nextCallback() const { return arrived; }

  bool awaitOthers(Lock& lock, Deadline deadline) { return connection.awaitOthers(lock, deadline); }
  void awaitChange(Lock& lock) { connection.awaitChange(lock); }
  void notify() { connection.notify(); }
  /** Throws if the session has ended, or once if a posted call has been refused. */
  void requireSound();

 private:
  struct Outcome {
    Answer answer;
    std::optional<Refusal> refusal;
    bool known = false;
  };
  struct Unanswered {
    Call service;
    std::size_t bytes;
    /** None for a posted call. */
    Outcome* outcome;
  };

  void add(const EncodedCall& encoded, Outcome* outcome);
  void take(Bytes answersAndCallbacks) override;
  void answer(bool refused, Reader content);
  void queue(Callback service, Bytes arguments);
  void lose(const std::string& reason) override;

  const std::function<bool(Callback, Reader)> watch;
  std::deque<Unanswered> unanswered;
  std::size_t unansweredBytes = 0;
  std::uint64_t calls = 0;
  int waitingCallers = 0;
  bool inBurst = false;
  /** Of a posted call, until the federate has been told. */
  std::string lateRefusal;
  /** Posted calls that were unanswered when the RTI was lost, until the federate is told of the loss. */
  std::size_t inDoubt = 0;

  std::deque<Arrival> arrivals;
  std::size_t arrivalBytes = 0;
  std::uint64_t arrived = 0;
  bool full = false;
  std::string whyEnded = "this federate has disconnected";

  // Last, as its thread uses all of the above.
  Connection connection;
};

}  // namespace devsfed
