#include "connection.h"

#include <fcntl.h>
#include <poll.h>
#include <sched.h>
#include <unistd.h>

#include <algorithm>
#include <csignal>

namespace devsfed {
namespace {

using namespace std::chrono_literals;

constexpr double openLimitSeconds = 10;
/** Seconds without an answer to a ping, after which a new connection is tried beside the old one. */
constexpr int firstDoubt = 3;
constexpr auto redialPause = 100ms;
/** The keeper's pause while the federate is active. Waking it for each call would cost more than the call. */
constexpr auto napTime = 10ms;
/** How long a burst of sends may gather. */
constexpr auto burstTime = 200us;

/** Gives up a mutex for its own lifetime. */
class Unlocked {
 public:
  explicit Unlocked(Lock& lock) : lock(lock) { lock.unlock(); }
  ~Unlocked() { lock.lock(); }

 private:
  Lock& lock;
};

}  // namespace

std::thread startThread(std::function<void()> work) {
  struct Blocked {
    sigset_t before;
    Blocked() {
      sigset_t all;
      sigfillset(&all);
      // A crash must still reach the federate's handler.
      for (const int fault : {SIGSEGV, SIGBUS, SIGFPE, SIGILL, SIGABRT}) sigdelset(&all, fault);
      pthread_sigmask(SIG_BLOCK, &all, &before);
    }
    ~Blocked() { pthread_sigmask(SIG_SETMASK, &before, nullptr); }
  } blocked;
  return std::thread(std::move(work));
}

Connection::Connection(Settings given, Listener& listener) : settings(std::move(given)), listener(listener) {
  Lock lock(mutex);
  try {
    dial(lock);
  } catch (const Ending& ending) {
    const char* exception = ending.status == 401 ? "Unauthorized" : "ConnectionFailed";
    const char* advice =
        ending.dropped && !ending.status ? "; start \"devsfed rti\", or set DEVSFED_RTI to its address" : "";
    refuse(exception, "cannot reach an RTI at " + settings.url + ": " + ending.reason + advice);
  }
  if (pipe(alarm) < 0) refuse("ConnectionFailed", "this process has too many open files");
  for (const int end : alarm) {
    fcntl(end, F_SETFD, FD_CLOEXEC);
    fcntl(end, F_SETFL, O_NONBLOCK);
  }
  keeper = startThread([this] { keep(); });
}

Connection::~Connection() {
  close();
  for (const int end : alarm) ::close(end);
}

void Connection::close() {
  Lock lock(mutex);
  closed = true;
  if (channel.wire) channel.wire->end(true);
  channel.wire.reset();
  notify();
  wakeKeeper();
  std::thread ending = std::move(keeper);
  lock.unlock();
  if (ending.joinable()) ending.join();
}

bool Connection::await(Lock& lock, Deadline deadline) {
  active = true;
  const std::thread::id self = std::this_thread::get_id();
  // The sleeper itself gets here from a signal handler that resigns or exits, and then must read too.
  if (sleeper.value_or(self) != self || !channel.wire) return awaitOthers(lock, deadline);
  if (Clock::now() >= deadline) {
    if (read()) return true;
    // A federate that polls in a loop must not keep the RTI from a core.
    const Unlocked unlocked(lock);
    sched_yield();
    return false;
  }
  const std::shared_ptr<Wire> wire = channel.wire;
  const bool writing = wire->hasUnsent();
  const auto interrupted = std::exchange(sleeper, self);
  {
    const Unlocked unlocked(lock);
    wire->sleep(deadline, writing);
  }
  sleeper = interrupted;
  read();
  notify();
  return true;
}

bool Connection::awaitOthers(Lock& lock, Deadline deadline) {
  return !closed && changed.wait_until(lock, deadline) == std::cv_status::no_timeout;
}

void Connection::flush(bool hurried) {
  channel.flush(hurried);
  if (channel.wire && channel.wire->hasUnsent()) wakeKeeper();
}

void Connection::flushLater(bool soon) {
  active = true;
  if (keeperState == Keeper::asleep || (soon && !flushSoon)) wakeKeeper();
  flushSoon = flushSoon || soon;
}

void Connection::dial(Lock& lock) {
  const Patience patience{inSeconds(openLimitSeconds), closed};
  std::shared_ptr<Wire> wire;
  {
    const Unlocked unlocked(lock);
    wire = Wire::toPort(settings, patience);
  }
  // An RTI that has spoken on the old wire meanwhile was merely busy.
  if (closed || (channel.wire && silentSeconds == 0)) return;
  const std::string name = greet(lock, wire, wire->ownPort(), patience).localSocket;
  if (name.empty()) return;
  try {
    wire = Wire::toLocalSocket(name);
  } catch (const Ending&) {
    // The port serves as well, if not so fast.
    return;
  }
  greet(lock, wire, 0, patience);
}

Hello Connection::greet(Lock& lock, std::shared_ptr<Wire> wire, int ownPort, const Patience& patience) {
  wire->send(channel.leave(ownPort));
  Bytes frame;
  {
    const Unlocked unlocked(lock);
    frame = wire->awaitFrame(patience);
  }
  // Those who waited for answers have left, and taken the places for them along.
  if (closed) {
    wire->end(true);
    throw Ending{false, "this federate has disconnected"};
  }
  const Hello hello(frame);
  channel.resume(std::move(wire), hello);
  graceSeconds = hello.graceSeconds;
  silentSeconds = 0;
  fault.clear();
  // Frames may have come with the hello.
  read();
  return hello;
}

bool Connection::read() {
  Wire* const wire = channel.wire.get();
  if (!wire) return false;
  bool heard = false;
  const auto takeFrames = [&] {
    for (std::optional<Bytes> frame; (frame = wire->nextFrame()); heard = true)
      listener.take(channel.take(*frame));
  };
  try {
    wire->writeRest();
    takeFrames();
    if (wire->fill()) heard = true;
    takeFrames();
    if (!heard) return false;
    silentSeconds = 0;
  } catch (const Ending& ending) {
    if (ending.dropped) {
      channel.leave(0);
      fault = ending.reason;
      silentSeconds = 0;
      wakeKeeper();
    } else {
      fail(ending.reason);
    }
  } catch (const Refusal& unreadable) {
    fail(unreadable.message);
  }
  notify();
  return true;
}

void Connection::fail(const std::string& reason) {
  if (closed.exchange(true)) return;
  if (channel.wire) channel.wire->end(true);
  channel.wire.reset();
  listener.lose("lost the RTI at " + settings.url + ": " + reason);
  notify();
  wakeKeeper();
}

void Connection::keep() {
  Lock lock(mutex);
  int doubt = firstDoubt;
  for (Deadline second = Clock::now() + 1s; !closed;) {
    const bool idle = !std::exchange(active, false) && channel.batchBytes() == 0;
    keeperState = idle && channel.wire ? Keeper::asleep : Keeper::napping;
    const Deadline round = Clock::now() + (channel.wire ? napTime : redialPause);
    rest(lock, keeperState == Keeper::asleep ? second : round, idle && !sleeper);
    keeperState = Keeper::awake;
    if (flushSoon) {
      const Unlocked unlocked(lock);
      std::this_thread::sleep_for(burstTime);
    }
    flushSoon = false;
    channel.flush(false);
    if (!sleeper) read();
    if (channel.wire) channel.wire->writeRest();

    const bool ticked = Clock::now() >= second;
    if (ticked) {
      second = Clock::now() + 1s;
      if (silentSeconds == 0) doubt = firstDoubt;
      if (silentSeconds >= std::max(settings.silenceLimit, graceSeconds))
        fail("no answer for " + std::to_string(silentSeconds) + " s");
      silentSeconds++;
      channel.ping();
    }
    // One large frame on a slow link looks like silence too, so each new try waits longer.
    const bool doubtful = ticked && silentSeconds > doubt;
    if (doubtful) doubt *= 2;
    if (!closed && (doubtful || !channel.wire)) redial(lock);
  }
}

void Connection::rest(Lock& lock, Deadline deadline, bool watching) {
  const std::shared_ptr<Wire> wire = channel.wire;
  const int events = (watching ? POLLIN : 0) | (wire && wire->hasUnsent() ? POLLOUT : 0);
  pollfd watched[] = {{alarm[0], POLLIN, 0},
                      {wire && events ? wire->socket : -1, static_cast<short>(events), 0}};
  const auto left = std::chrono::ceil<std::chrono::milliseconds>(deadline - Clock::now()).count();
  if (flushSoon) return;
  const Unlocked unlocked(lock);
  poll(watched, 2, static_cast<int>(std::max<decltype(+left)>(left, 0)));
  for (char rung[16]; watched[0].revents && ::read(alarm[0], rung, sizeof rung) > 0;) continue;
}

void Connection::redial(Lock& lock) {
  const Deadline begun = Clock::now();
  try {
    dial(lock);
  } catch (const Ending& ending) {
    // A try that has waited in vain counts as silence, but for no more than its own limit.
    const auto waited = std::chrono::duration<double>(Clock::now() - begun).count();
    if (!channel.wire || silentSeconds > 0)
      silentSeconds += static_cast<int>(std::min(waited, openLimitSeconds));
    if (channel.wire) return;
    if (!ending.dropped) return fail(ending.reason);
    if (silentSeconds > graceSeconds) fail(fault.empty() ? ending.reason : fault);
  }
}

void Connection::wakeKeeper() {
  if (keeperState == Keeper::awake) return;
  keeperState = Keeper::awake;
  // A full pipe wakes it as well.
  [[maybe_unused]] const auto written = ::write(alarm[1], "", 1);
}

}  // namespace devsfed
