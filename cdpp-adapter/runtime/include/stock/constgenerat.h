#pragma once

#include "../atomic.h"

inline namespace devsfed_cdpp {

/// Sends 0 once in every `frecuency`.
class ConstGenerator : public Atomic {
 public:
  ConstGenerator(const std::string& name = "ConstGenerator");
  std::string className() const override { return "ConstGenerator"; }

 protected:
  Model& initFunction() override;
  Model& externalFunction(const ExternalMessage&) override { return *this; }
  Model& internalFunction(const InternalMessage& message) override;
  Model& outputFunction(const InternalMessage& message) override;

 private:
  Port& out;
  Time preparationTime;
};

}  // namespace devsfed_cdpp
