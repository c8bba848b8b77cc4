import { expect, test } from 'vitest';
import { readDistribution } from '../../cdpp-adapter/distributions.js';
import { Atomic, Coupled, Distributions, Simulator } from '../../devs/index.js';
import { parametersOf } from '../../devs/parameters.js';
import { randomStream } from '../../devs/random.js';

type Draw = (draw: Distributions) => number;
type Cdf = (x: number) => number;

/** Simpson's rule. */
function integral(density: Cdf, from: number, to: number, steps = 400): number {
  const width = (to - from) / steps;
  let sum = density(from) + density(to);
  for (let step = 1; step < steps; step++) sum += density(from + step * width) * (step % 2 ? 4 : 2);
  return (sum * width) / 3;
}

const phi: Cdf = (x) => 0.5 + integral((t) => Math.exp((-t * t) / 2), 0, x) / Math.sqrt(2 * Math.PI);

const logFactorials = [0];
for (let n = 1; n <= 6000; n++) logFactorials.push(logFactorials[n - 1] + Math.log(n));

const summed =
  (logMass: Cdf): Cdf =>
  (x) => {
    let sum = 0;
    for (let k = 0; k <= x; k++) sum += Math.exp(logMass(k));
    return sum;
  };
const poisson = (mean: number) => summed((k) => k * Math.log(mean) - mean - logFactorials[k]);
const binomial = (n: number, p: number) =>
  summed(
    (k) =>
      logFactorials[n] -
      logFactorials[k] -
      logFactorials[n - k] +
      k * Math.log(p) +
      (n - k) * Math.log(1 - p),
  );

const INVERTED: [string, Draw, Cdf][] = [
  ['uniform', (d) => d.uniform(-1, 3), (x) => (x + 1) / 4],
  ['integer', (d) => d.integer(-2, 3), (x) => (x + 3) / 6],
  ['exponential', (d) => d.exponential(2), (x) => 1 - Math.exp(-x / 2)],
  ['normal', (d) => d.normal(3, 2), (x) => phi((x - 3) / 2)],
  ['lognormal', (d) => d.lognormal(1, 0.5), (x) => phi((Math.log(x) - 1) / 0.5)],
  ['triangular', (d) => d.triangular(1, 2, 5), (x) => (x < 2 ? (x - 1) ** 2 / 4 : 1 - (5 - x) ** 2 / 12)],
  ['weibull', (d) => d.weibull(1.5, 2), (x) => 1 - Math.exp(-((x / 2) ** 1.5))],
  ['poisson 3', (d) => d.poisson(3), poisson(3)],
  ['poisson 300', (d) => d.poisson(300), poisson(300)],
  ['binomial 10, 0.3', (d) => d.binomial(10, 0.3), binomial(10, 0.3)],
  ['binomial 300, 0.99', (d) => d.binomial(300, 0.99), binomial(300, 0.99)],
  ['bernoulli', (d) => Number(!d.bernoulli(0.3)), (x) => [0.3, 1][x]],
  ['choice', (d) => d.choice([0, 1, 2]), (x) => (x + 1) / 3],
  ['weighted choice', (d) => d.choice([0, 1, 2, 3], [1, 0, 3, 0]), (x) => [0.25, NaN, 1, NaN][x]],
];
const REJECTING: [string, Draw, Cdf][] = [
  ['gamma 0.5', (d) => d.gamma(0.5, 2), (x) => 2 * phi(Math.sqrt(x)) - 1],
  ['erlang', (d) => d.erlang(3, 6), (x) => 1 - poisson(x / 2)(2)],
  ['poisson 2000', (d) => d.poisson(2000), poisson(2000)],
  ['binomial 5000, 0.2', (d) => d.binomial(5000, 0.2), binomial(5000, 0.2)],
];

test.each([...INVERTED, ...REJECTING])(
  '%s follows its distribution, and takes one number a draw',
  (name, one, cdf) => {
    const [size, stream] = [10_000, randomStream(1, name)];
    let taken = 0;
    const draw = new Distributions(() => (taken++, stream()));
    const sample = Array.from({ length: size }, () => one(draw)).sort((a, b) => a - b);
    expect(taken).toBe(size);
    // Kolmogorov and Smirnov's bound at the level 0.001, at 100 quantiles.
    for (let index = 99; index < size; index += 100) {
      const share = (sample.lastIndexOf(sample[index]) + 1) / size;
      expect(Math.abs(share - cdf(sample[index]))).toBeLessThan(1.95 / Math.sqrt(size));
    }
  },
);

test.each(INVERTED)('%s rises with the uniform number, and is finite at its ends', (_, one) => {
  const uniforms = [0, ...Array.from({ length: 199 }, (_, index) => (index + 1) / 200), 1 - 2 ** -53];
  const values = uniforms.map((u) => one(new Distributions(() => u)));
  expect(values.every(Number.isFinite)).toBe(true);
  expect(values).toEqual(values.toSorted((a, b) => a - b));
});

test.each([
  [1e-10, -6.361340902404056],
  [0.001, -3.090232306167813],
  [0.3, -0.5244005127080407],
  [0.975, 1.959963984540054],
  [0.99, 2.326347874040841],
])('the normal quantile of %d is %d', (u, quantile) => {
  expect(Math.abs(new Distributions(() => u).normal(0, 1) / quantile - 1)).toBeLessThan(1.2e-9);
});

test.each([0, 0.4, 1 - 2 ** -53])('a distribution with no spread gives its one value at %d', (u) => {
  const d = new Distributions(() => u);
  expect([d.uniform(2, 2), d.integer(2, 2), d.normal(2, 0), d.triangular(2, 2, 2), d.binomial(2, 1)]).toEqual(
    [2, 2, 2, 2, 2],
  );
  expect([d.poisson(0), d.binomial(0, 0.5), d.binomial(9, 0), d.binomial(999, 1)]).toEqual([0, 0, 0, 999]);
});

test.each<[Draw, string]>([
  [(d) => d.uniform(2, 1), 'uniform: min (2) must not be above max (1)'],
  [(d) => d.integer(0, 1.5), 'integer: max must be a whole number, not 1.5'],
  [(d) => d.exponential('2' as any), 'exponential: mean must be a number, 0 or more, not "2"'],
  [(d) => d.normal(1, undefined as any), 'normal: deviation must be a number, 0 or more, not undefined'],
  [(d) => d.lognormal(NaN, 1), 'lognormal: mu must be a finite number, not NaN'],
  [(d) => d.triangular(1, 5, 2), 'triangular: mode (5) must be from min (1) to max (2)'],
  [(d) => d.gamma(0, 1), 'gamma: shape must be a number above 0, not 0'],
  [(d) => d.erlang(1.5, 1), 'erlang: stages must be a whole number above 0, not 1.5'],
  [(d) => d.weibull(1, -1), 'weibull: scale must be a number, 0 or more, not -1'],
  [(d) => d.poisson(Infinity), 'poisson: mean must be a number from 0 to 1e15, not Infinity'],
  [(d) => d.binomial(3, 30), 'binomial: chance must be a number from 0 to 1, not 30'],
  [(d) => d.choice([]), 'choice: values must be an array that is not empty'],
  [(d) => d.choice([1, 2], [1]), 'choice: there are 2 values but 1 weights'],
  [(d) => d.choice([1, 2], [0, 0]), 'choice: the sum of the weights must be a number above 0, not 0'],
])('impossible parameters are refused (%#)', (one, message) => {
  expect(() => one(new Distributions(() => 0.5))).toThrow(message);
});

test('an atomic model draws from the stream of its seed and path', () => {
  class Once extends Atomic {
    private readonly draw = new Distributions(() => this.random());
    override initialize() {
      this.holdIn('on', this.draw.uniform(0, 1));
    }
  }
  const top = new Coupled();
  top.add('once', new Once());
  expect(new Simulator(top, { seed: 7 }).nextTime).toBeCloseTo(randomStream(7, 'once')(), 8);
});

test.each<[Record<string, string | number>, number]>([
  [{ distribution: 'normal', mean: 3, deviation: 2 }, 3.213078460917648],
  [{ distribution: 'exponential', mean: 2 }, 1.6502518049762982],
  [{ distribution: 'poisson', mean: 1000 }, 988],
  [{ distribution: 'chi', degreesfreedom: 1 }, 0.12378596961906191],
])('stock atomics keep their seeded draws of %j', (values, first) => {
  expect(readDistribution(parametersOf(values))(randomStream(1, 'stock'))).toBeCloseTo(first, 12);
});
