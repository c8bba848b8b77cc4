// Repeats its input after a second, and does its `deed` when the input is 2.
#include <cstdio>
#include <cstdlib>
#include <stdexcept>

#include "atomic.h"
#include "mainsimu.h"
#include "message.h"
#include "modeladm.h"

class Faulty : public Atomic {
 public:
  explicit Faulty(const string& name)
      : Atomic(name),
        in(addInputPort("in")),
        out(addOutputPort("out")),
        deed(MainSimulator::Instance().getParameter(description(), "deed")) {}

 protected:
  Model& initFunction() { return *this; }

  Model& externalFunction(const ExternalMessage& message) {
    held = message.value();
    if (deed == "echo") return sendOutput(message.time(), out, held);
    if (held != 2) return holdIn(active, Time(0, 0, 1, 0));
    if (deed == "throw") throw std::runtime_error("out of soap");
    if (deed == "crash") *nowhere = 1;
    if (deed == "exit") std::exit(0);
    if (deed == "print") std::printf("Done\nTimeAdvanceRequest 5");
    return holdIn(active, isLooping() ? Time::Zero : Time(0, 0, 1, 0));
  }

  Model& outputFunction(const InternalMessage& message) {
    return isLooping() ? *this : sendOutput(message.time(), out, held);
  }

  Model& internalFunction(const InternalMessage&) { return isLooping() ? *this : passivate(); }

 private:
  bool isLooping() const { return deed == "loop" && held == 2; }

  const Port& in;
  Port& out;
  const string deed;
  Value held = 0;
  int* volatile nowhere = nullptr;
};

void MainSimulator::registerNewAtomics() {
  SingleModelAdm::Instance().registerAtomic(NewAtomicFunction<Faulty>(), "Faulty");
}
