// Keeps a session's channel connected and moving, whatever the federate's own threads do.
//
// A thread that waits for the RTI reads the wire itself, since a hand-over between threads would cost as much
// as the round trip. The keeper, a thread of the library's, does what is left: it writes the calls of a
// federate that has gone quiet, reads while nobody else does, pings, and replaces a wire that drops or falls
// silent.
#pragma once

#include <condition_variable>
#include <functional>
#include <mutex>
#include <thread>

#include "channel.h"

namespace devsfed {

/** Of the connection's mutex, which guards all state of the core. */
using Lock = std::unique_lock<std::mutex>;

class Connection {
 public:
  /** Both are called with the mutex held. */
  class Listener {
   public:
    virtual void take(Bytes answersAndCallbacks) = 0;
    virtual void lose(const std::string& reason) = 0;

   protected:
    ~Listener() = default;
  };

  /** Throws ConnectionFailed or Unauthorized. */
  Connection(Settings settings, Listener& listener);
  ~Connection();

  /** Tells the RTI that the session is over. Call it without the mutex. */
  void close();
  bool isOpen() const { return !closed; }

  /** Waits until the RTI has been heard, or perhaps less. Returns false once the deadline has passed. */
  bool await(Lock& lock, Deadline deadline);
  /** The same for a change that another thread makes, and tells with `notify`. */
  bool awaitOthers(Lock& lock, Deadline deadline);
  /** For a change that will come even if the connection has ended. */
  void awaitChange(Lock& lock) { changed.wait(lock); }
  void notify() { changed.notify_all(); }

  void flush(bool hurried);
  /** Leaves the flush to the keeper: within a millisecond if `soon`, or else after its next pause. */
  void flushLater(bool soon);

  std::mutex mutex;
  Channel channel;

 private:
  void dial(Lock& lock);
  Hello greet(Lock& lock, std::shared_ptr<Wire> wire, int ownPort, const Patience& patience);
  bool read();
  void fail(const std::string& reason);

  void keep();
  void rest(Lock& lock, Deadline deadline, bool watching);
  void redial(Lock& lock);
  void wakeKeeper();

  const Settings settings;
  Listener& listener;
  std::condition_variable changed;
  std::atomic<bool> closed{false};
  /** The thread that sleeps on the wire. No other reads it then, or that thread would sleep on. */
  std::optional<std::thread::id> sleeper;

  double graceSeconds = 0;
  /** Counted by the keeper and not read from a clock, so that a stopped process blames nobody for it. */
  int silentSeconds = 0;
  /** Why the wire has ended, while there is no new one. */
  std::string fault;

  /** The federate has used the connection since the keeper's last round. */
  bool active = false;
  bool flushSoon = false;
  enum class Keeper { awake, napping, asleep } keeperState = Keeper::awake;
  int alarm[2] = {-1, -1};
  std::thread keeper;
};

/** Starts a thread that leaves all signals to the federate's own. */
std::thread startThread(std::function<void()> work);

}  // namespace devsfed
