// CD++'s functions of a Real. An argument outside a function's domain gives an undefined result.
#pragma once

#include <cmath>

#include "randlib.h"
#include "real.h"

inline namespace devsfed_cdpp {

#define DEVSFED_REAL_FUNCTION(name, standard) \
  inline Real name(const Real& x) { return std::standard(x.value()); }
DEVSFED_REAL_FUNCTION(abs, fabs)
DEVSFED_REAL_FUNCTION(acos, acos)
DEVSFED_REAL_FUNCTION(asin, asin)
DEVSFED_REAL_FUNCTION(atan, atan)
DEVSFED_REAL_FUNCTION(cos, cos)
DEVSFED_REAL_FUNCTION(cosh, cosh)
DEVSFED_REAL_FUNCTION(exp, exp)
DEVSFED_REAL_FUNCTION(ln, log)
DEVSFED_REAL_FUNCTION(log, log10)
DEVSFED_REAL_FUNCTION(round, round)
DEVSFED_REAL_FUNCTION(sin, sin)
DEVSFED_REAL_FUNCTION(sinh, sinh)
DEVSFED_REAL_FUNCTION(sqrt, sqrt)
DEVSFED_REAL_FUNCTION(tan, tan)
DEVSFED_REAL_FUNCTION(tanh, tanh)
DEVSFED_REAL_FUNCTION(trunc, floor)
DEVSFED_REAL_FUNCTION(truncUpper, ceil)

inline Real power(const Real& base, const Real& exponent) { return std::pow(base.value(), exponent.value()); }
inline Real fractional(const Real& x) { return x.value() - std::trunc(x.value()); }
inline Real sign(const Real& x) { return x.IsUndefined() ? x : Real((x > 0) - (x < 0)); }

inline Real uniform(const Real& low, const Real& high) {
  return low.value() <= high.value() ? genunf(low.value(), high.value()) : Real();
}
inline Real normal(const Real& mean, const Real& deviation) {
  return mean.IsDefined() && deviation.value() >= 0 ? gennor(mean.value(), deviation.value()) : Real();
}
inline Real exponential(const Real& mean) { return mean.value() >= 0 ? genexp(mean.value()) : Real(); }
inline Real chi(const Real& degrees) { return degrees > 0 ? genchi(degrees.value()) : Real(); }
inline Real poisson(const Real& mean) { return mean.value() >= 0 ? ignpoi(mean.value()) : Real(); }
inline Real binomial(const Real& trials, const Real& chance) {
  const bool valid = trials.value() >= 0 && chance.value() >= 0 && chance.value() <= 1;
  return valid ? ignbin(static_cast<long>(trials.value()), chance.value()) : Real();
}
inline Real randInt(const Real& most) { return round(uniform(0, most)); }
inline Real randomSign(const Real& x) { return x.IsUndefined() ? x : Real(genunf(-1, 1) >= 0 ? 1 : -1); }

}  // namespace devsfed_cdpp
