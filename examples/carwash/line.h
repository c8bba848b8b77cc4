#pragma once

#include <list>

#include "atomic.h"
#include "message.h"

// Sends the first car on at once, and each further one when the bay is free again.
class Line : public Atomic {
 public:
  explicit Line(const string& name)
      : Atomic(name), in(addInputPort("in")), free(addInputPort("free")), out(addOutputPort("out")) {}
  string className() const { return "Line"; }

 protected:
  Model& initFunction() { return passivate(); }

  Model& externalFunction(const ExternalMessage& message) {
    if (message.port() == in) {
      cars.push_back(message.value());
    } else {
      bayIsFree = true;
    }
    return bayIsFree && !cars.empty() ? holdIn(active, Time::Zero) : *this;
  }

  Model& outputFunction(const InternalMessage& message) {
    return sendOutput(message.time(), out, cars.front());
  }

  Model& internalFunction(const InternalMessage&) {
    cars.pop_front();
    bayIsFree = false;
    return passivate();
  }

 private:
  const Port &in, &free;
  Port& out;
  std::list<Value> cars;
  bool bayIsFree = true;
};
