// The ambassador's callbacks: what is noted when they arrive, and their delivery to the federate.
#include <algorithm>

#include "ambassador.h"

namespace devsfed {
namespace {

/** These make sense to a federate that is not joined. */
bool isAboutConnection(Callback service) { return service <= Callback::federateResigned; }

}  // namespace

bool Ambassador::watch(Callback service, Reader arguments) {
  if (service == Callback::discoverObjectInstance) objects.expect(Reader(arguments).get<Handle>());
  timeline.arrive(service, arguments);
  if (service != Callback::permitsRecalled) return true;
  permits.forgetAll();
  session.post(encodeCall(Call::returnPermits), Session::Urgency::now);
  return false;
}

bool Ambassador::evokeCallback(Callbacks& to, double seconds) {
  Lock lock = session.lock();
  requireEvokable();
  deliverNext(lock, to, session.hasCallbacks() && enabled ? Deadline() : inSeconds(seconds));
  return enabled && session.hasCallbacks();
}

bool Ambassador::evokeMultipleCallbacks(Callbacks& to, double least, double most) {
  Lock lock = session.lock();
  requireEvokable();
  const Deadline soonest = inSeconds(least), latest = inSeconds(std::max(least, most));
  while (deliverNext(lock, to, soonest) && Clock::now() < latest) continue;
  return enabled && session.hasCallbacks();
}

void Ambassador::requireEvokable() {
  if (isInCallback()) refuse("CallNotAllowedFromWithinCallback", "a callback cannot evoke others");
  if (!session.hasCallbacks() || !enabled) session.requireSound();
}

void Ambassador::startCallbackThread(Callbacks& to) {
  const Lock starting = session.lock();
  callbackThread = startThread([this, &to] {
    Lock lock = session.lock();
    // After a lost connection there is still `connectionLost` to deliver, once callbacks are enabled.
    while (!stopping && (session.isOpen() || session.hasCallbacks())) {
      if (enabled && deliverer == std::thread::id()) {
        deliverNext(lock, to, inSeconds(60));
      } else {
        session.awaitChange(lock);
      }
    }
  });
}

void Ambassador::enableCallbacks(bool wanted) {
  Lock lock = session.lock();
  enabled = wanted;
  session.notify();
  // The federate counts on no callback running once they are disabled.
  while (!wanted && deliverer != std::thread::id() && !isInCallback()) session.awaitChange(lock);
}

bool Ambassador::deliverNext(Lock& lock, Callbacks& to, Deadline deadline) {
  // With a callback thread, a federate that evokes merely waits.
  const bool mine = !callbackThread.joinable() || callbackThread.get_id() == std::this_thread::get_id();
  const auto isMyTurn = [&] { return mine && enabled && !stopping && deliverer == std::thread::id(); };
  Arrival callback;
  do {
    while (!isMyTurn())
      if (!session.awaitOthers(lock, deadline)) return false;
    if (!session.awaitCallback(lock, deadline)) return false;
  } while (!isMyTurn() || !admit(callback = session.takeCallback()));

  struct Delivering {
    Ambassador& self;
    Lock& lock;
    const Arrival& callback;
    ~Delivering() {
      lock.lock();
      // Only now, as federates ask for the name of the object that is being removed.
      if (callback.service == Callback::removeObjectInstance)
        self.objects.remove(Reader(callback.arguments).get<Handle>());
      self.deliverer = std::thread::id();
      self.session.notify();
    }
  } delivering{*this, lock, callback};
  deliverer = std::this_thread::get_id();
  lock.unlock();
  Reader arguments(callback.arguments);
  dispatch(callback.service, arguments, to);
  return true;
}

/** Notes what a callback tells the federate. Returns false if the federate's own calls have outdated it. */
bool Ambassador::admit(Arrival& callback) {
  const Callback service = callback.service;
  const bool outdated =
      (callback.number < resignedAt && !isAboutConnection(service)) || objects.isDropped(callback);
  if (!session.hasCallbacks()) objects.forgetDropped();
  if (outdated || !unsubscriptions.trim(callback, objects)) return false;
  Reader in(callback.arguments);
  timeline.deliver(service, in);
  if (service == Callback::discoverObjectInstance) {
    const auto object = in.get<Handle>(), knownClass = in.get<Handle>();
    objects.add(object, knownClass, in.get<std::string>());
  } else if (service == Callback::removeObjectInstance) {
    permits.forget({{}, in.get<Handle>()});
  } else if (service == Callback::federationRestored || service == Callback::federateResigned) {
    permits.forgetAll();
    timeline = {};
    objects = {};
    lookedUp.clear();
  }
  return true;
}

void Ambassador::stop() {
  Lock lock = session.lock();
  stopping = true;
  lock.unlock();
  session.close();
  if (callbackThread.joinable() && !isInCallback()) callbackThread.join();
}

}  // namespace devsfed
