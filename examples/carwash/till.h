#pragma once

#include "atomic.h"
#include "mainsimu.h"
#include "message.h"
#include "strutil.h"

// Takes the `price` for each car, and reports the total half a minute later.
class Till : public Atomic {
 public:
  explicit Till(const string& name)
      : Atomic(name),
        car(addInputPort("car")),
        total(addOutputPort("total")),
        price(str2float(MainSimulator::Instance().getParameter(description(), "price"))) {}
  string className() const { return "Till"; }

 protected:
  Model& initFunction() { return passivate(); }

  Model& externalFunction(const ExternalMessage&) {
    takings += price;
    return holdIn(active, Time(0, 0, 30, 0));
  }

  Model& outputFunction(const InternalMessage& message) { return sendOutput(message.time(), total, takings); }
  Model& internalFunction(const InternalMessage&) { return passivate(); }

 private:
  const Port& car;
  Port& total;
  const Value price;
  Value takings = 0;
};
