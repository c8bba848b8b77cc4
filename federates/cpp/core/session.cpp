#include "session.h"

#include <unistd.h>

#include <set>

#include "complaints.h"

namespace devsfed {
namespace {

// These three agree with the RTI's: see docs/internals/back-pressure.md.
constexpr std::size_t windowBytes = 1 << 20, fullBacklogBytes = 4 << 20, mostCallBytes = 64 << 20;
/** Beyond this a batch goes out at once, so that the RTI can work while the federate goes on. */
constexpr std::size_t fullBatchBytes = 32 << 10;
constexpr double replyCode = 0, refusalCode = -1;
constexpr double forever = 1e9;
/** How long a federate that ends waits for the next answer to its last sends. */
constexpr double lastWordsSeconds = 10;

/** A federate may leave `main` without disconnecting, and what it has sent must still arrive. */
class OpenSessions {
 public:
  void add(Session* session) {
    change([&] { sessions.emplace(getpid(), session); });
  }
  void remove(Session* session) {
    change([&] { sessions.erase({getpid(), session}); });
  }

  void closeAll() {
    change([&] {
      // The child of a fork has only copies of its parent's.
      for (const auto& [process, session] : sessions)
        if (process == getpid()) session->close();
    });
  }

 private:
  template <class Change>
  void change(Change work) {
    const std::lock_guard<std::mutex> guard(mutex);
    work();
  }

  std::mutex mutex;
  std::set<std::pair<pid_t, Session*>> sessions;
};

/** Never destroyed, as a federate's static objects may hold sessions. */
OpenSessions& openSessions() {
  static OpenSessions* const all = new OpenSessions;
  return *all;
}

// This runs after the destructors of the federate's static objects, which may still resign.
__attribute__((destructor)) void closeAtExit() { openSessions().closeAll(); }

std::string unconfirmed(std::size_t calls) {
  return "the RTI has not confirmed the last " + std::to_string(calls) + " calls of this federate";
}

/** A signal handler may have called `exit` while its thread held the mutex. */
Lock lockUnlessStuck(std::mutex& mutex) {
  Lock lock(mutex, std::defer_lock);
  for (const Deadline limit = inSeconds(2); !lock.try_lock() && Clock::now() < limit;)
    std::this_thread::sleep_for(std::chrono::microseconds(100));
  return lock;
}

}  // namespace

Session::Session(Settings settings, std::function<bool(Callback, Reader)> watch)
    : watch(std::move(watch)), connection(std::move(settings), *this) {
  openSessions().add(this);
}

Session::~Session() {
  openSessions().remove(this);
  close();
}

void Session::close() {
  Lock held = lockUnlessStuck(connection.mutex);
  if (!held) return;
  // Callbacks that nobody will take must not be what holds the RTI up.
  connection.channel.withhold(false);
  connection.flush(true);
  Deadline limit;
  for (std::size_t left = 0; isOpen() && unanswered.size() > static_cast<std::size_t>(waitingCallers);) {
    if (std::exchange(left, unanswered.size()) != unanswered.size()) limit = inSeconds(lastWordsSeconds);
    if (connection.await(held, limit) || Clock::now() < limit) continue;
    lateRefusal = unconfirmed(left);
    break;
  }
  if (inDoubt > 0) lateRefusal = whyEnded + "; " + unconfirmed(std::exchange(inDoubt, 0));
  if (!lateRefusal.empty()) complain(std::exchange(lateRefusal, ""));
  held.unlock();
  connection.close();
}

void Session::requireSound() {
  if (!isOpen()) {
    inDoubt = 0;
    refuse("NotConnected", whyEnded);
  }
  if (!lateRefusal.empty()) refuse("RTIinternalError", std::exchange(lateRefusal, ""));
}

void Session::add(const EncodedCall& encoded, Outcome* outcome) {
  if (encoded.bytes.size() > mostCallBytes)
    refuse("RTIinternalError", std::string(nameOf(encoded.service)) + " is over the limit of 64 MiB");
  connection.channel.add(encoded.bytes);
  unanswered.push_back({encoded.service, encoded.bytes.size() + overheadBytes, outcome});
  unansweredBytes += unanswered.back().bytes;
  calls++;
}

Session::Answer Session::call(Lock& lock, const EncodedCall& encoded) {
  requireSound();
  Outcome outcome;
  outcome.answer.number = calls;
  add(encoded, &outcome);
  connection.flush(true);
  inBurst = false;
  waitingCallers++;
  while (!outcome.known && isOpen()) connection.await(lock, inSeconds(forever));
  waitingCallers--;
  if (!outcome.known) requireSound();
  if (outcome.refusal) throw *outcome.refusal;
  return std::move(outcome.answer);
}

bool Session::mayPost(Lock& lock) {
  while (unansweredBytes >= windowBytes && isOpen()) {
    connection.flush(true);
    connection.await(lock, inSeconds(forever));
  }
  requireSound();
  return waitingCallers == 0;
}

std::uint64_t Session::post(const EncodedCall& encoded, Urgency urgency) {
  add(encoded, nullptr);
  const bool first = urgency == Urgency::soon && !std::exchange(inBurst, true);
  if (urgency == Urgency::now || first || connection.channel.batchBytes() >= fullBatchBytes) {
    connection.flush(unansweredBytes > windowBytes / 4);
  } else {
    connection.flushLater(urgency == Urgency::soon);
  }
  return calls - 1;
}

bool Session::awaitCallback(Lock& lock, Deadline deadline) {
  // A federate that answers each of many waiting callbacks gets its answers batched.
  if (hasCallbacks()) return true;
  connection.flush(false);
  inBurst = false;
  while (!hasCallbacks() && isOpen() && connection.await(lock, deadline)) continue;
  return hasCallbacks();
}

Arrival Session::takeCallback() {
  Arrival next = std::move(arrivals.front());
  arrivals.pop_front();
  if (next.service == Callback::connectionLost) inDoubt = 0;
  arrivalBytes -= next.arguments.size() + overheadBytes;
  if (full && arrivalBytes <= fullBacklogBytes / 2) connection.channel.withhold(full = false);
  return next;
}

void Session::take(Bytes answersAndCallbacks) {
  for (Reader items(answersAndCallbacks); !items.rest.empty();) {
    Reader item(items.skip());
    item.array();
    const double code = item.number().asReal();
    if (code == replyCode || code == refusalCode) {
      answer(code == refusalCode, item);
    } else if (watch(static_cast<Callback>(code), item)) {
      queue(static_cast<Callback>(code), item.rest);
    }
  }
}

void Session::answer(bool refused, Reader content) {
  if (unanswered.empty()) refuse("RTIinternalError", "it has answered a call that was never made");
  const Unanswered oldest = unanswered.front();
  unanswered.pop_front();
  unansweredBytes -= oldest.bytes;
  std::optional<Refusal> refusal;
  if (refused) refusal = Refusal{content.get<std::string>(), content.get<std::string>()};
  if (Outcome* const outcome = oldest.outcome) {
    outcome->answer.result = content.rest;
    outcome->answer.nextCallback = arrived;
    outcome->refusal = std::move(refusal);
    outcome->known = true;
    return;
  }
  // An update may cross the deletion of its object by another federate, and then concerns nobody.
  if (!refusal || refusal->name == "ObjectInstanceNotKnown" || !lateRefusal.empty()) return;
  lateRefusal =
      std::string("the RTI has refused an earlier ") + nameOf(oldest.service) + ": " + refusal->message;
}

void Session::queue(Callback service, Bytes arguments) {
  arrivals.push_back({service, arrived++, std::string(arguments)});
  arrivalBytes += arguments.size() + overheadBytes;
  if (!full && arrivalBytes > fullBacklogBytes) connection.channel.withhold(full = true);
}

void Session::lose(const std::string& reason) {
  whyEnded = reason;
  for (const Unanswered& one : unanswered) inDoubt += !one.outcome && one.service != Call::returnPermits;
  unanswered.clear();
  Writer arguments;
  write(arguments, reason);
  queue(Callback::connectionLost, arguments.bytes);
}

}  // namespace devsfed
