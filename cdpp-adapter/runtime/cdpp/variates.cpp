// Random variates by the algorithms that ranlib uses, so that a stream gives the numbers of classic CD++.
// The coefficients are those of the papers. Which variables are single precision is part of the result.
#include <algorithm>
#include <cmath>
#include <initializer_list>

#include "../include/randlib.h"
#include "context.h"

namespace {

void requireArgument(bool holds, const char* complaint) {
  if (!holds) devsfed::rejectModelFile(complaint);
}

/// The coefficients go from the highest power down to the constant.
float polynomial(float x, std::initializer_list<float> coefficients) {
  float sum = 0;
  for (const float coefficient : coefficients) sum = sum * x + coefficient;
  return sum;
}

/// A double exponential variate as its size, and a uniform one in (-1, 1) that has its sign.
struct Laplace {
  float size = sexpo();
  float side = 2 * ranf() - 1;
  float value() const { return side < 0 ? -size : size; }
};

// Ahrens and Dieter, "Extensions of Forsythe's method for random sampling from the normal distribution",
// Mathematics of Computation 27, 1973: algorithm FL with 32 intervals.
constexpr float NORMAL_EDGES[] = {
    0.0,       3.917609E-2, 7.841241E-2, 0.11777,   0.1573107, 0.1970991, 0.2372021, 0.2776904,
    0.3186394, 0.36013,     0.4022501,   0.4450965, 0.4887764, 0.5334097, 0.5791322, 0.626099,
    0.6744898, 0.7245144,   0.7764218,   0.8305109, 0.8871466, 0.9467818, 1.00999,   1.077516,
    1.150349,  1.229859,    1.318011,    1.417797,  1.534121,  1.67594,   1.862732,  2.153875};
constexpr float NORMAL_THRESHOLDS[] = {
    7.673828E-4, 2.30687E-3,  3.860618E-3, 5.438454E-3, 7.0507E-3,   8.708396E-3, 1.042357E-2, 1.220953E-2,
    1.408125E-2, 1.605579E-2, 1.81529E-2,  2.039573E-2, 2.281177E-2, 2.543407E-2, 2.830296E-2, 3.146822E-2,
    3.499233E-2, 3.895483E-2, 4.345878E-2, 4.864035E-2, 5.468334E-2, 6.184222E-2, 7.047983E-2, 8.113195E-2,
    9.462444E-2, 0.1123001,   0.136498,    0.1716886,   0.2276241,   0.330498,    0.5847031};
constexpr float NORMAL_SLOPES[] = {
    3.920617E-2, 3.932705E-2, 3.951E-2,    3.975703E-2, 4.007093E-2, 4.045533E-2, 4.091481E-2, 4.145507E-2,
    4.208311E-2, 4.280748E-2, 4.363863E-2, 4.458932E-2, 4.567523E-2, 4.691571E-2, 4.833487E-2, 4.996298E-2,
    5.183859E-2, 5.401138E-2, 5.654656E-2, 5.95313E-2,  6.308489E-2, 6.737503E-2, 7.264544E-2, 7.926471E-2,
    8.781922E-2, 9.930398E-2, 0.11556,     0.1404344,   0.1836142,   0.2790016,   0.7010474};
constexpr float NORMAL_TAIL_WIDTHS[] = {
    0.2636843, 0.2425085, 0.2255674, 0.2116342, 0.1999243, 0.1899108, 0.1812252, 0.1736014, 0.1668419,
    0.1607967, 0.1553497, 0.1504094, 0.1459026, 0.14177,   0.1379632, 0.1344418, 0.1311722, 0.128126,
    0.1252791, 0.1226109, 0.1201036, 0.1177417, 0.1155119, 0.1134023, 0.1114027, 0.1095039};

/// Forsythe's test of the point `offset` past `edge`: is a falling run of uniform numbers of odd length?
bool passesForsythe(float edge, float offset, float uniform) {
  auto bound = static_cast<float>((0.5 * offset + edge) * offset);
  while (uniform <= bound) {
    bound = ranf();
    if (uniform < bound) return false;
    uniform = ranf();
  }
  return true;
}

float normalCentre(int interval, float uniform) {
  const float edge = NORMAL_EDGES[interval];
  const float threshold = NORMAL_THRESHOLDS[interval];
  for (; uniform <= threshold; uniform = ranf()) {
    const float offset = ranf() * (NORMAL_EDGES[interval + 1] - edge);
    if (passesForsythe(edge, offset, uniform)) return edge + offset;
  }
  return edge + (uniform - threshold) * NORMAL_SLOPES[interval];
}

float normalTail(float uniform) {
  float edge = NORMAL_EDGES[31];
  int interval = 0;
  while ((uniform *= 2) < 1 && interval < 25) edge += NORMAL_TAIL_WIDTHS[interval++];
  for (uniform -= 1;; uniform = ranf()) {
    const float offset = uniform * NORMAL_TAIL_WIDTHS[interval];
    if (passesForsythe(edge, offset, ranf())) return edge + offset;
  }
}

/// Ahrens and Dieter, "Computer methods for sampling from gamma, beta, Poisson and binomial distributions",
/// Computing 12, 1974: algorithm GS, for a shape below 1.
float smallGamma(float shape) {
  const auto range = static_cast<float>(1 + 0.3678794 * shape);
  for (;;) {
    const float p = range * ranf();
    const auto x = static_cast<float>(p < 1 ? std::exp(std::log(double{p}) / shape)
                                            : -std::log(double{(range - p) / shape}));
    if (sexpo() >= (p < 1 ? x : (1.0 - shape) * std::log(double{x}))) return x;
  }
}

/// Ahrens and Dieter, "Generating gamma variates by a modified rejection technique", CACM 25(1), 1982:
/// algorithm GD.
float largeGamma(float shape) {
  const float s2 = shape - 0.5f;
  const float s = std::sqrt(s2);
  const float normal = snorm();
  const float root = s + 0.5f * normal;
  if (normal >= 0) return root * root;
  const float uniform = ranf();
  if ((5.656854f - 12 * s) * uniform <= normal * normal * normal) return root * root;

  const float q0 = polynomial(
      1 / shape, {2.424E-4, 2.4511E-4, -7.388E-5, 1.44121E-3, 8.01191E-3, 2.083148E-2, 4.166669E-2, 0});
  const auto logQuotient = [&](float t) -> float {
    const float v = t / (s + s);
    if (std::fabs(v) > 0.25) return q0 - s * t + 0.25 * t * t + (s2 + s2) * std::log(1.0 + v);
    return q0 + 0.5 * t * t *
                    polynomial(v, {0.1233795, -0.1367177, 0.1423657, -0.1662921, 0.2000062, -0.250003,
                                   0.3333333, 0});
  };
  if (root > 0 && std::log(1.0 - uniform) <= logQuotient(normal)) return root * root;

  const bool low = shape <= 3.686, high = shape > 13.022;
  const float centre = low ? 0.463 + s + 0.178 * s2 : high ? 1.77 : 1.654 + 7.6E-3 * s2;
  const float spread = low ? 1.235 : high ? 0.75 : 1.68 / s + 0.275;
  const float height = low ? 0.195 / s - 0.079 + 0.16 * s : high ? 0.1515 / s : 0.062 / s + 0.024;
  for (;;) {
    const Laplace hat;
    const float t = centre + spread * hat.value();
    if (t < -0.7187449) continue;
    const double q = logQuotient(t);
    if (q <= 0 || height * std::fabs(hat.side) > std::expm1(q) * std::exp(hat.size - 0.5 * t * t)) continue;
    const float x = s + 0.5f * t;
    return x * x;
  }
}

// Ahrens and Dieter, "Computer generation of Poisson deviates from modified normal distributions",
// ACM TOMS 8(2), 1982: inversion for a mean below 10, and algorithm PD from there on.
long smallPoisson(float mean) {
  for (;;) {
    const float uniform = ranf();
    auto term = static_cast<float>(std::exp(-double{mean}));
    float sum = term;
    for (int count = 0; count <= 35; sum += term) {
      if (uniform <= sum) return count;
      term = term * mean / static_cast<float>(++count);
    }
  }
}

double poissonChance(double mean, double count) {
  return std::exp(count * std::log(mean) - mean - std::lgamma(count + 1));
}

/// The chance that a normal variate of the same mean and variance is cut to `count`.
double discreteNormalChance(double mean, double count) {
  const double b1 = 1 / (24 * mean), b2 = 0.3 * b1 * b1, c3 = b1 * b2 / 7;
  const double c2 = b2 - 15 * c3, c1 = b1 - 6 * b2 + 45 * c3, c0 = 1 - b1 + 3 * b2 - 15 * c3;
  const double square = (count + 0.5 - mean) * (count + 0.5 - mean) / mean;
  return 0.3989423 / std::sqrt(mean) * (((c3 * square + c2) * square + c1) * square + c0) *
         std::exp(-square / 2);
}

long largePoisson(float mean) {
  const float deviation = std::sqrt(mean);
  const float normal = mean + deviation * snorm();
  if (normal >= 0) {
    const auto count = static_cast<long>(normal);
    if (count >= static_cast<long>(mean - 1.1484)) return count;
    const float gap = mean - static_cast<float>(count);
    const float uniform = ranf();
    if (6 * mean * mean * uniform >= gap * gap * gap) return count;
    if (discreteNormalChance(mean, count) * (1 - uniform) <= poissonChance(mean, count)) return count;
  }
  for (;;) {
    const Laplace hat;
    const float t = 1.8f + hat.value();
    if (t <= -0.6744) continue;
    const auto count = static_cast<long>(mean + deviation * t);
    const double excess = poissonChance(mean, count) - discreteNormalChance(mean, count);
    if (0.1069 / mean * std::fabs(hat.side) <= excess * std::exp(hat.size)) return count;
  }
}

/// Inversion, for a chance of at most a half and a mean below 30.
long smallBinomial(long trials, float chance) {
  const float odds = chance / (1 - chance);
  for (;;) {
    auto term = static_cast<float>(std::pow(1.0 - chance, trials));
    float uniform = ranf();
    for (long count = 0; count <= std::min(trials, 110L);) {
      if (uniform < term) return count;
      uniform -= term;
      count++;
      term *= odds * static_cast<float>(trials + 1) / static_cast<float>(count) - odds;
    }
  }
}

}  // namespace

float ranf() { return static_cast<float>(static_cast<double>(ignlgi()) * 4.656613057E-10); }

float genunf(float low, float high) {
  requireArgument(low <= high, "the bounds of a uniform distribution are the wrong way round");
  return static_cast<float>(low + (double{high} - low) * ranf());
}

long ignuin(long low, long high) {
  constexpr long LARGEST = 2147483561;
  requireArgument(low <= high && high - low <= LARGEST, "the bounds of ignuin are reversed or too far apart");
  if (low == high) return low;
  const long size = high - low + 1;
  for (;;) {
    const long draw = ignlgi() - 1;
    if (draw <= LARGEST / size * size) return low + draw % size;
  }
}

float snorm() {
  const float uniform = ranf();
  const bool negative = uniform > 0.5;
  const float scaled = 32 * (2 * uniform - (negative ? 1 : 0));
  const int interval = std::min(static_cast<int>(scaled), 31);
  const float size =
      interval == 0 ? normalTail(scaled) : normalCentre(interval - 1, scaled - static_cast<float>(interval));
  return negative ? -size : size;
}

float gennor(float mean, float deviation) {
  requireArgument(deviation >= 0, "the deviation of a normal distribution cannot be negative");
  return static_cast<float>(double{deviation} * snorm() + mean);
}

/// Ahrens and Dieter, "Computer methods for sampling from the exponential and normal distributions",
/// CACM 15(10), 1972: algorithm SA.
float sexpo() {
  // The partial sums of (ln 2)^k / k!.
  constexpr float SUMS[] = {0.6931472, 0.9333737, 0.9888778, 0.9984959, 0.9998293, 0.9999833, 0.9999986, 1};
  float whole = 0;
  float uniform = ranf();
  while ((uniform *= 2) < 1) whole += SUMS[0];
  uniform -= 1;
  if (uniform <= SUMS[0]) return whole + uniform;
  float least = ranf();
  for (int k = 0; uniform > SUMS[k]; k++) least = std::min(least, ranf());
  return static_cast<float>(whole + double{least} * SUMS[0]);
}

float genexp(float mean) {
  requireArgument(mean >= 0, "the mean of an exponential distribution cannot be negative");
  return sexpo() * mean;
}

float sgamma(float shape) {
  requireArgument(shape > 0, "the shape of a gamma distribution must be above 0");
  return shape < 1 ? smallGamma(shape) : largeGamma(shape);
}

float gengam(float rate, float shape) {
  requireArgument(rate > 0, "the rate of a gamma distribution must be above 0");
  return sgamma(shape) / rate;
}

float genchi(float degrees) {
  requireArgument(degrees > 0, "degreesfreedom must be above 0");
  return 2 * sgamma(degrees / 2);
}

long ignpoi(float mean) {
  requireArgument(mean >= 0, "the mean of a poisson distribution cannot be negative");
  return mean < 10 ? smallPoisson(mean) : largePoisson(mean);
}

/// From a mean of 30 on this adds up smaller variates: the right distribution, but not ranlib's numbers.
long ignbin(long trials, float chance) {
  requireArgument(trials >= 0 && chance >= 0 && chance <= 1, "a binomial distribution is out of range");
  if (chance > 0.5) return trials - ignbin(trials, 1 - chance);
  if (static_cast<float>(trials) * chance < 30) return smallBinomial(trials, chance);
  const long firstHalf = ignbin(trials / 2, chance);
  return firstHalf + ignbin(trials - trials / 2, chance);
}
