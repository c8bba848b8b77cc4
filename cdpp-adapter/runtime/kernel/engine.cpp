#include "engine.h"

#include <cmath>
#include <cstring>

#include "keys.h"
#include "lines.h"

namespace devsfed {
namespace {

double valueOf(const TimedInput& input) {
  if (input.value == "?") return undefinedValue();
  if (const std::optional<double> number = readNumber(input.value)) return *number;
  throw std::runtime_error("the input \"" + input.value + "\" on port " + input.port +
                           " is no number, and C++ atomics take only numbers");
}

/// Puts the input before all whose own time or round is later. Times sort as their bits do.
std::string delayedKey(double time, int round, const std::string& key) {
  std::int64_t bits;
  std::memcpy(&bits, &time, sizeof bits);
  std::string delayed(1, DELAYED_INPUT_STEP);
  appendOrdinal(delayed, bits);
  appendOrdinal(delayed, round);
  return delayed + key;
}

}  // namespace

Millis toMillis(double seconds) {
  // Beyond 2^53 milliseconds, a double no longer tells one from the next.
  if (seconds > 9e12) {
    std::string time;
    appendNumber(time, seconds);
    throw std::runtime_error("C++ atomics cannot take an input at " + time + " s: their time ends at 9e12 s");
  }
  const Millis nearest = std::llround(seconds * 1000);
  return toSeconds(nearest) < seconds ? nearest + 1 : nearest;
}

Engine::Engine(const Description& model)
    : network_(model),
      scheduler_(model.settings.parallelOrder ? parallelScheduler(network_) : classicScheduler(network_)) {}

std::string Engine::nextKey() const {
  return inputs_.empty() ? scheduler_->nextKey() : std::string(1, DELAYED_INPUT_STEP);
}

void Engine::give(const TimedInput& input, int round, const std::string& key) {
  inputTime_ = toMillis(input.time);
  inputs_.push_back({&network_.routesFrom(input.port), valueOf(input), key});
  if (toSeconds(inputTime_) == input.time) return;
  warn("C++ atomics count whole milliseconds, so an input between two of them takes effect at the later one");
  if (!key.empty()) inputs_.back().key = delayedKey(input.time, round, key);
}

void Engine::round(Millis now, int number, const std::string& limit, Exit& exit) {
  if (number > 0) {
    for (const Input& input : inputs_) scheduler_->inject(*input.routes, input.value, input.key);
    inputs_.clear();
  }
  scheduler_->round(now, number, limit, exit);
}

void Engine::finish(Millis now, Exit& exit) {
  for (int number = 0; next() == now; number++) round(now, number, {}, exit);
}

}  // namespace devsfed
