#pragma once

#include "../atomic.h"
#include "../distri.h"

inline namespace devsfed_cdpp {

/// Sends numbered jobs from time 0, at random intervals, until it is stopped.
class Generator : public Atomic {
 public:
  Generator(const std::string& name = "Generator");
  std::string className() const override { return "Generator"; }

 protected:
  Model& initFunction() override;
  Model& externalFunction(const ExternalMessage& message) override;
  Model& internalFunction(const InternalMessage& message) override;
  Model& outputFunction(const InternalMessage& message) override;

 private:
  Distribution& distribution() { return *dist; }

  Port& out;
  Distribution* dist;
  int pid;
  int initial;
  int increment;
};

}  // namespace devsfed_cdpp
