#include "../include/distri.h"
#include "../include/randlib.h"
#include "context.h"

struct Distribution::Kind {
  const char* name;
  /// The second is null if there is only one.
  const char* keys[2];
  float (*draw)(const float* values);
};

namespace {

constexpr Distribution::Kind DISTRIBUTIONS[] = {
    {"chi", {"degreesfreedom"}, [](const float* values) { return genchi(values[0]); }},
    {"constant", {"value"}, [](const float* values) { return values[0]; }},
    {"exponential", {"mean"}, [](const float* values) { return genexp(values[0]); }},
    {"normal", {"mean", "deviation"}, [](const float* values) { return gennor(values[0], values[1]); }},
    {"poisson", {"mean"}, [](const float* values) { return static_cast<float>(ignpoi(values[0])); }},
};

const Distribution::Kind* distributionNamed(const std::string& name) {
  for (const Distribution::Kind& kind : DISTRIBUTIONS)
    if (name == kind.name) return &kind;
  return nullptr;
}

}  // namespace

bool devsfed::isDistribution(const std::string& name) { return distributionNamed(name) != nullptr; }

Distribution::Distribution(const std::string& name) : kind_(distributionNamed(lowerCase(name))) {
  if (!kind_) {
    InvalidDistribution error("unknown distribution " + name +
                              ": choose from chi, constant, exponential, normal, poisson");
    error.blamesModelFile = true;
    throw error;
  }
  devsfed::restartSharedStream();
}

Distribution* Distribution::create(const std::string& name) { return new Distribution(name); }

int Distribution::varCount() const { return kind_->keys[1] ? 2 : 1; }

const std::string Distribution::getVar(unsigned index) const {
  if (index >= static_cast<unsigned>(varCount()))
    throw MException(std::string("the distribution ") + kind_->name + " has no parameter " + int2Str(index));
  return kind_->keys[index];
}

Distribution& Distribution::setVar(unsigned index, float value) {
  getVar(index);
  values_[index] = value;
  return *this;
}

float Distribution::get() { return kind_->draw(values_); }
