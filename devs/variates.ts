// How uniform numbers become those of other distributions. Seeded results depend on every step of these.

/** Uniform in [0, 1). */
export type Uniform = () => number;

export function exponential(uniform: Uniform): number {
  return -Math.log(1 - uniform());
}

/** Box and Muller. */
export function normal(uniform: Uniform): number {
  return Math.sqrt(2 * exponential(uniform)) * Math.cos(2 * Math.PI * uniform());
}

/** Marsaglia and Tsang, with scale 1. */
export function gamma(shape: number, uniform: Uniform): number {
  if (shape < 1) return gamma(shape + 1, uniform) * uniform() ** (1 / shape);
  const d = shape - 1 / 3;
  for (;;) {
    const x = normal(uniform);
    const v = (1 + x / Math.sqrt(9 * d)) ** 3;
    if (v > 0 && Math.log(uniform()) < (x * x) / 2 + d - d * v + d * Math.log(v)) return d * v;
  }
}

/** Counts the arrivals of a unit-rate process until `mean`, many at a stride while the end is far. */
export function poisson(mean: number, uniform: Uniform): number {
  let count = 0;
  let left = mean;
  // A stride stays ten standard deviations short of the end.
  while (left > 400) {
    const stride = Math.floor(left - 10 * Math.sqrt(left));
    left -= gamma(stride, uniform);
    count += stride;
  }
  while ((left -= exponential(uniform)) > 0) count++;
  return count;
}

/** Halves the trials at their median, a beta variate, until few are left (Knuth, section 3.4.1). */
export function binomial(trials: number, chance: number, uniform: Uniform): number {
  if (trials === 0) return 0;
  const rank = Math.ceil(trials / 2);
  const below = gamma(rank, uniform);
  const median = below / (below + gamma(trials + 1 - rank, uniform));
  return median >= chance
    ? binomial(rank - 1, chance / median, uniform)
    : rank + binomial(trials - rank, (chance - median) / (1 - median), uniform);
}

/** The count at which the probabilities add up to more than `u`. `ratio(k)` is P(k) / P(k - 1). */
export function countAt(u: number, chanceOfZero: number, ratio: (count: number) => number): number {
  let count = 0;
  for (let mass = chanceOfZero, sum = mass; sum <= u; sum += mass, count++) {
    mass *= ratio(count + 1);
    // Rounding may leave the whole sum just short of 1.
    if (sum + mass === sum) break;
  }
  return count;
}

// Acklam's rational approximations, highest power first.
const CENTRE_ABOVE = [
  -39.69683028665376, 220.9460984245205, -275.9285104469687, 138.357751867269, -30.66479806614716,
  2.506628277459239,
];
const CENTRE_BELOW = [
  -54.47609879822406, 161.5858368580409, -155.6989798598866, 66.80131188771972, -13.28068155288572, 1,
];
const TAIL_ABOVE = [
  -0.007784894002430293, -0.3223964580411365, -2.400758277161838, -2.549732539343734, 4.374664141464968,
  2.938163982698783,
];
const TAIL_BELOW = [0.007784695709041462, 0.3224671290700398, 2.445134137142996, 3.754408661907416, 1];
const TAIL = 0.02425;

const polynomial = (factors: readonly number[], x: number): number =>
  factors.reduce((sum, factor) => sum * x + factor);

/** The standard normal distribution's quantile, to a relative error of 1.2e-9. It is finite at 0 too. */
export function normalQuantile(u: number): number {
  const outside = Math.max(Math.min(u, 1 - u), 2 ** -54);
  const offset = u - 0.5;
  if (outside >= TAIL)
    return (offset * polynomial(CENTRE_ABOVE, offset ** 2)) / polynomial(CENTRE_BELOW, offset ** 2);
  const depth = Math.sqrt(-2 * Math.log(outside));
  return (-Math.sign(offset) * polynomial(TAIL_ABOVE, depth)) / polynomial(TAIL_BELOW, depth);
}
