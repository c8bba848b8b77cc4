import { randomStream } from './random.js';
import { binomial, countAt, exponential, gamma, normalQuantile, poisson, type Uniform } from './variates.js';

/** Up to this mean a count is found by adding up probabilities, the first of which is then far from underflow. */
const LARGEST_INVERTED_MEAN = 300;

const KINDS = {
  'a finite number': Number.isFinite,
  'a number, 0 or more': (value: number) => Number.isFinite(value) && value >= 0,
  'a number above 0': (value: number) => Number.isFinite(value) && value > 0,
  'a number from 0 to 1': (value: number) => Number.isFinite(value) && value >= 0 && value <= 1,
  'a number from 0 to 1e15': (value: number) => Number.isFinite(value) && value >= 0 && value <= 1e15,
  'a whole number': Number.isSafeInteger,
  'a whole number, 0 or more': (value: number) => Number.isSafeInteger(value) && value >= 0,
  'a whole number above 0': (value: number) => Number.isSafeInteger(value) && value > 0,
};

function check(method: string, name: string, value: number, kind: keyof typeof KINDS): void {
  if (KINDS[kind](value)) return;
  const shown = typeof value === 'string' ? JSON.stringify(value) : String(value);
  throw new RangeError(`${method}: ${name} must be ${kind}, not ${shown}`);
}

function checkRange(method: string, min: number, max: number, kind: keyof typeof KINDS): void {
  check(method, 'min', min, kind);
  check(method, 'max', max, kind);
  if (min > max) throw new RangeError(`${method}: min (${min}) must not be above max (${max})`);
}

/**
 * The usual distributions, as in `new Distributions(() => this.random())`. Each draw takes exactly one number of
 * the stream, so runs with the same seed stay in step whatever their parameters.
 */
export class Distributions {
  readonly #random: Uniform;

  /** `random` gives uniform numbers in [0, 1). */
  constructor(random: () => number) {
    if (typeof random !== 'function')
      throw new TypeError('Distributions needs a stream: write new Distributions(() => this.random())');
    this.#random = random;
  }

  /** Draws a number from `min` to `max`, all equally likely. */
  uniform(min: number, max: number): number {
    checkRange('uniform', min, max, 'a finite number');
    return min + (max - min) * this.#random();
  }

  /** Draws a whole number from `min` to `max`, both included. */
  integer(min: number, max: number): number {
    checkRange('integer', min, max, 'a whole number');
    return min + Math.floor((max - min + 1) * this.#random());
  }

  /** Draws from an exponential distribution. It takes the mean, not the rate. */
  exponential(mean: number): number {
    check('exponential', 'mean', mean, 'a number, 0 or more');
    return mean * exponential(this.#random);
  }

  /** Draws from a normal distribution. The result may be negative, which a delay must not be. */
  normal(mean: number, deviation: number): number {
    check('normal', 'mean', mean, 'a finite number');
    check('normal', 'deviation', deviation, 'a number, 0 or more');
    return mean + deviation * normalQuantile(this.#random());
  }

  /**
   * Draws from a log-normal distribution. `mu` and `sigma` are the mean and the deviation of its logarithm.
   */
  lognormal(mu: number, sigma: number): number {
    check('lognormal', 'mu', mu, 'a finite number');
    check('lognormal', 'sigma', sigma, 'a number, 0 or more');
    return Math.exp(this.normal(mu, sigma));
  }

  /** Draws a number from `min` to `max`, most likely near `mode`. */
  triangular(min: number, mode: number, max: number): number {
    checkRange('triangular', min, max, 'a finite number');
    check('triangular', 'mode', mode, 'a finite number');
    if (mode < min || mode > max)
      throw new RangeError(`triangular: mode (${mode}) must be from min (${min}) to max (${max})`);
    const along = (max - min) * this.#random();
    return along < mode - min
      ? min + Math.sqrt(along * (mode - min))
      : max - Math.sqrt((max - min - along) * (max - mode));
  }

  /** Draws from a gamma distribution, whose mean is `shape * scale`. */
  gamma(shape: number, scale: number): number {
    check('gamma', 'shape', shape, 'a number above 0');
    check('gamma', 'scale', scale, 'a number, 0 or more');
    return scale * gamma(shape, this.#substream());
  }

  /** Draws the sum of `stages` exponential times, which together have this mean. */
  erlang(stages: number, mean: number): number {
    check('erlang', 'stages', stages, 'a whole number above 0');
    check('erlang', 'mean', mean, 'a number, 0 or more');
    return this.gamma(stages, mean / stages);
  }

  /** Draws from a Weibull distribution, which exceeds x with the probability `exp(-(x / scale) ** shape)`. */
  weibull(shape: number, scale: number): number {
    check('weibull', 'shape', shape, 'a number above 0');
    check('weibull', 'scale', scale, 'a number, 0 or more');
    return scale * exponential(this.#random) ** (1 / shape);
  }

  /** Draws a count of arrivals from a Poisson distribution. */
  poisson(mean: number): number {
    check('poisson', 'mean', mean, 'a number from 0 to 1e15');
    if (mean > LARGEST_INVERTED_MEAN) return poisson(mean, this.#substream());
    return countAt(this.#random(), Math.exp(-mean), (count) => mean / count);
  }

  /** Draws how many of the trials succeed, each with this probability. */
  binomial(trials: number, chance: number): number {
    check('binomial', 'trials', trials, 'a whole number, 0 or more');
    check('binomial', 'chance', chance, 'a number from 0 to 1');
    if (trials * chance > LARGEST_INVERTED_MEAN) return binomial(trials, chance, this.#substream());
    const invert = (u: number, p: number): number =>
      countAt(
        u,
        Math.exp(trials * Math.log1p(-p)),
        (count) => ((trials + 1 - count) * p) / (count * (1 - p)),
      );
    // Counting the rarer outcome keeps the first probability from underflowing.
    return chance <= 0.5 ? invert(this.#random(), chance) : trials - invert(1 - this.#random(), 1 - chance);
  }

  /** Gives true with this probability. */
  bernoulli(chance: number): boolean {
    check('bernoulli', 'chance', chance, 'a number from 0 to 1');
    return this.#random() < chance;
  }

  /** Draws one of the values: all equally likely, or in proportion to their weights. */
  choice<T>(values: readonly T[], weights?: readonly number[]): T {
    if (!(values?.length > 0)) throw new RangeError('choice: values must be an array that is not empty');
    if (!weights) return values[this.integer(0, values.length - 1)]!;
    if (weights.length !== values.length)
      throw new RangeError(`choice: there are ${values.length} values but ${weights.length} weights`);
    for (const weight of weights) check('choice', 'a weight', weight, 'a number, 0 or more');
    const total = weights.reduce((sum, weight) => sum + weight);
    check('choice', 'the sum of the weights', total, 'a number above 0');
    const target = total * this.#random();
    let sum = 0;
    return values[weights.findIndex((weight) => (sum += weight) > target)]!;
  }

  /** For a method that rejects, and so needs any amount of numbers: one number seeds them all. */
  #substream(): Uniform {
    return randomStream(this.#random(), '');
  }
}
