#pragma once

#include "atomic.h"
#include "mainsimu.h"
#include "message.h"

// Washes one car for the time that its `duration` parameter gives.
class Bay : public Atomic {
 public:
  explicit Bay(const string& name)
      : Atomic(name),
        in(addInputPort("in")),
        out(addOutputPort("out")),
        duration(MainSimulator::Instance().getParameter(description(), "duration")) {}
  string className() const { return "Bay"; }

 protected:
  Model& initFunction() { return passivate(); }

  Model& externalFunction(const ExternalMessage& message) {
    car = message.value();
    return holdIn(active, duration);
  }

  Model& outputFunction(const InternalMessage& message) { return sendOutput(message.time(), out, car); }
  Model& internalFunction(const InternalMessage&) { return passivate(); }

 private:
  const Port& in;
  Port& out;
  const Time duration;
  Value car = 0;
};
