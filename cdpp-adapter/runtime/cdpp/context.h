// What the CD++ classes know of the atomic model that is running. CD++'s functions take no such argument.
#pragma once

#include <cstdint>

#include "../include/simulator.h"
#include "../kernel/component.h"

namespace devsfed {

/// The states of ranlib's generator and of `rand()`.
struct RandomStream {
  std::int64_t first;
  std::int64_t second;
  std::uint64_t congruential;
};

struct Context {
  const Instance& instance;
  const Settings& settings;
  /// Used only in a run with a seed.
  RandomStream stream;
  /// Null while the model is being constructed.
  AtomicComponent* component = nullptr;
  /// The model used the shared stream, which another part has. `rand()` cannot throw, so this waits.
  bool usedForeignStream = false;
};

/// Null while users' static variables are being initialised.
extern Context* current;

/// The stream that an atomic model has to itself in a run with a seed.
RandomStream ownStream(std::int64_t seed, const std::string& path);
/// Call it before the first model is constructed.
void startSharedStream(const Settings& settings);
/// The stream that the running model draws from.
RandomStream& currentStream();
/// What classic CD++ does for each new Distribution.
void restartSharedStream();
bool isDistribution(const std::string& name);

void registerStockAtomics();
/// Throws an InputError if no class is registered for the instance's type.
NewFunction constructorOf(const Instance& instance);
/// Throws an MException that blames the model file.
[[noreturn]] void rejectModelFile(const std::string& text);

}  // namespace devsfed
