// The two orders of simultaneous events, behind one interface.
#pragma once

#include <memory>
#include <string>
#include <vector>

#include "network.h"

namespace devsfed {

/// Takes what leaves the model.
class Exit {
 public:
  virtual ~Exit() = default;
  /// `key` is empty unless keys are in use. Returns whether the model may go on without a new turn.
  virtual bool leave(const RouteDescription& route, double value, const std::string& key) = 0;
};

/// Runs the atomic models round by round, as docs/reference/engine-protocol.md defines rounds.
class Scheduler {
 public:
  virtual ~Scheduler() = default;
  /// The time at which it wants its next round, which may be the current one.
  virtual Millis next() const = 0;
  /// The key of the next thing that it will do, if its order has keys.
  virtual std::string nextKey() const { return {}; }
  /// An input for the coming round. Those without keys count in the order of the calls.
  virtual void inject(const std::vector<Route>& routes, double value, const std::string& key) = 0;
  /// With a `limit`, it does only what has a smaller key, and gives each output its key.
  virtual void round(Millis now, int number, const std::string& limit, Exit& exit) = 0;
};

/// A zero-delay loop counts as endless after this many turns.
constexpr std::int64_t MOST_ZERO_DELAYS = 1'000'000;

/// Both initialize the atomic models.
std::unique_ptr<Scheduler> classicScheduler(Network& network);
std::unique_ptr<Scheduler> parallelScheduler(Network& network);

}  // namespace devsfed
