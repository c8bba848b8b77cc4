#pragma once

#include "../atomic.h"

inline namespace devsfed_cdpp {

/// A crossing: a car leaves in a random direction after a second, unless another comes first.
class Trafico : public Atomic {
 public:
  Trafico(const std::string& name = "Trafico");
  std::string className() const override { return "Trafico"; }

 protected:
  Model& initFunction() override { return *this; }
  Model& externalFunction(const ExternalMessage& message) override;
  Model& internalFunction(const InternalMessage& message) override;
  Model& outputFunction(const InternalMessage& message) override;

 private:
  const Port& in;
  Port& east;
  Port& west;
  Port& north;
  Port& south;
  Time demoringTime;
};

}  // namespace devsfed_cdpp
