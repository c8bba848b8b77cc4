#pragma once

#include <list>

#include "../atomic.h"

inline namespace devsfed_cdpp {

/// Offers its head after `preparation`, and keeps it until `done`.
class Queue : public Atomic {
 public:
  Queue(const std::string& name = "Queue");
  std::string className() const override { return "Queue"; }

 protected:
  Model& initFunction() override;
  Model& externalFunction(const ExternalMessage& message) override;
  Model& internalFunction(const InternalMessage& message) override;
  Model& outputFunction(const InternalMessage& message) override;

 private:
  typedef std::list<Value> ElementList;

  const Port& in;
  const Port& done;
  Port& out;
  Time preparationTime;
  ElementList elements;
};

}  // namespace devsfed_cdpp
