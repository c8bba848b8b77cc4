// A model as seen from outside, where times are seconds and values are text.
#pragma once

#include "scheduler.h"

namespace devsfed {

inline double toSeconds(Millis time) {
  return time == NEVER ? std::numeric_limits<double>::infinity() : static_cast<double>(time) / 1000;
}

/// The first whole millisecond that is not before this time.
Millis toMillis(double seconds);

class Engine {
 public:
  explicit Engine(const Description& model);

  Millis next() const { return inputs_.empty() ? scheduler_->next() : inputTime_; }
  std::string nextKey() const;
  /// An input that was sent for this round. One between two milliseconds waits for the later one.
  void give(const TimedInput& input, int round, const std::string& key);
  void round(Millis now, int number, const std::string& limit, Exit& exit);
  /// Every round that is left of this time.
  void finish(Millis now, Exit& exit);

 private:
  struct Input {
    const std::vector<Route>* routes;
    double value;
    std::string key;
  };

  Network network_;
  std::unique_ptr<Scheduler> scheduler_;
  std::vector<Input> inputs_;
  Millis inputTime_ = 0;
};

}  // namespace devsfed
