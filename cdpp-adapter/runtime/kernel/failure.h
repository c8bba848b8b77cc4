// Every way in which a model can end the process becomes one message with its name and time.
#pragma once

#include "component.h"

namespace devsfed {

/// The atomic model whose code is running, if any, and the simulated time.
struct Activity {
  const Instance* atomic = nullptr;
  Millis time = 0;
};
extern Activity activity;

/// Hands on the outputs so far. It may be called from a signal handler, so it must not allocate.
class Rescue {
 public:
  virtual ~Rescue() = default;
  virtual void rescueOutputs() = 0;
};
void setRescue(Rescue* rescue);

/// Catches crashes, calls of `exit` and exceptions that nothing else catches.
void catchFailures();
/// Reports the exception that is being handled, and ends the process.
[[noreturn]] void failWithCurrentException();
/// The results are complete. From here on a failure, as of a destructor, is only a warning.
void expectExit();

}  // namespace devsfed
