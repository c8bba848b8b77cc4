#pragma once

#include "../atomic.h"
#include "../distri.h"

inline namespace devsfed_cdpp {

/// Works on the latest job for a random time.
class CPU : public Atomic {
 public:
  CPU(const std::string& name = "CPU");
  std::string className() const override { return "CPU"; }

 protected:
  Model& initFunction() override { return *this; }
  Model& externalFunction(const ExternalMessage& message) override;
  Model& internalFunction(const InternalMessage& message) override;
  Model& outputFunction(const InternalMessage& message) override;

 private:
  Distribution& distribution() { return *dist; }

  const Port& in;
  Port& out;
  Distribution* dist;
  int pid;
};

}  // namespace devsfed_cdpp
