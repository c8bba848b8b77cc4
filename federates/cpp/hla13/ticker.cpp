#include "hla13/ticker.h"

#include <cmath>

namespace devsfed::hla13 {
namespace {

/** A stream of callbacks must not keep a federate in tick() for ever. */
constexpr double kLongestTick = 0.1;
constexpr double kPause = 0.001;
constexpr auto kAtOnce = std::chrono::microseconds(100);
constexpr int kSpinsBeforePause = 2;

}  // namespace

template <class Evoke>
bool Ticker::tick(Evoke evoke) {
  if (ticking.exchange(true)) throw RTI::ConcurrentAccessAttempted("tick was called during tick");
  struct Ending {
    std::atomic<bool>& ticking;
    ~Ending() { ticking = false; }
  } ending{ticking};
  try {
    return member.federate && evoke(*member.connection);
  } catch (const Refusal& refusal) {
    raise(refusal, "");
  } catch (const RTI::SpecifiedSaveLabelDoesNotExist&) {
    throw;
  } catch (const RTI::Exception& thrown) {
    throw RTI::RTIinternalError(
        (std::string("a callback has thrown ") + thrown._name + ": " + thrown._reason).c_str());
  }
}

/**
 * Most federates wait with `while (!granted) tick();`, which would take a processor from the RTI. So a tick
 * that follows others at once waits a moment for its first callback.
 */
bool Ticker::deliverWaiting() {
  return tick([&](Ambassador& rti) {
    spins = Clock::now() - returnedAt < kAtOnce ? std::min(spins + 1, kSpinsBeforePause) : 0;
    const bool more = rti.evokeCallback(relay, spins == kSpinsBeforePause ? kPause : 0) &&
                      rti.evokeMultipleCallbacks(relay, 0, kLongestTick);
    returnedAt = Clock::now();
    return more;
  });
}

bool Ticker::deliverFor(double least, double most) {
  if (!member.federate && least > 0) std::this_thread::sleep_until(inSeconds(least));
  return tick([&](Ambassador& rti) {
    // Federates that give the limits the other way round mean to wait for one callback.
    return least > most ? rti.evokeCallback(relay, least) : rti.evokeMultipleCallbacks(relay, least, most);
  });
}

bool Ticker::awaitAndDeliver() {
  return tick([&](Ambassador& rti) {
    return rti.evokeCallback(relay, HUGE_VAL) && rti.evokeMultipleCallbacks(relay, 0, kLongestTick);
  });
}

}  // namespace devsfed::hla13
