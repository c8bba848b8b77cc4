// CD++'s random distributions.
#pragma once

#include <string>

#include "exceptions.h"

class Distribution {
 public:
  /// One of chi, constant, exponential, normal and poisson. Throws InvalidDistribution for any other name.
  static Distribution* create(const std::string& name);
  virtual ~Distribution() = default;

  /// The number of its parameters, and the key of each in the model file.
  int varCount() const;
  const std::string getVar(unsigned index) const;
  Distribution& setVar(unsigned index, float value);
  float get();

  struct Kind;

 protected:
  explicit Distribution(const std::string& name);

 private:
  const Kind* kind_;
  float values_[2] = {};
};

#define DEVSFED_DISTRIBUTION(Name, name) \
  struct Name : Distribution {           \
    Name() : Distribution(name) {}       \
  }
DEVSFED_DISTRIBUTION(ChiDistribution, "chi");
DEVSFED_DISTRIBUTION(ConstantDistribution, "constant");
DEVSFED_DISTRIBUTION(ExponentialDistribution, "exponential");
DEVSFED_DISTRIBUTION(NormalDistribution, "normal");
DEVSFED_DISTRIBUTION(PoissonDistribution, "poisson");
