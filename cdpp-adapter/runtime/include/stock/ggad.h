#pragma once

#include "../atomic.h"
#include "../exceptions.h"

inline namespace devsfed_cdpp {

/// CD++'s interpreter of state graphs. Registration files name it, but no model of this type can be run.
class Ggad : public Atomic {
 public:
  Ggad(const std::string& name = "Ggad") : Atomic(name) {
    throw MException("state graphs (GGAD) are not supported: write this atomic model in C++");
  }

 protected:
  Model& initFunction() override { return *this; }
  Model& externalFunction(const ExternalMessage&) override { return *this; }
  Model& internalFunction(const InternalMessage&) override { return *this; }
  Model& outputFunction(const InternalMessage&) override { return *this; }
};

}  // namespace devsfed_cdpp
