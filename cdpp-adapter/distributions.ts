import { choices } from '../base/errors.js';
import type { Parameters } from '../devs/parameters.js';
import { exponential, gamma, normal, poisson, type Uniform } from '../devs/variates.js';

export type Distribution = (uniform: Uniform) => number;

type Reader = (number: (name: string) => number) => Distribution;

const DISTRIBUTIONS = new Map<string, Reader>(
  Object.entries<Reader>({
    constant: (number) => {
      const value = number('value');
      return () => value;
    },
    normal: (number) => {
      const [mean, deviation] = [number('mean'), number('deviation')];
      return (uniform) => mean + deviation * normal(uniform);
    },
    exponential: (number) => {
      const mean = number('mean');
      return (uniform) => mean * exponential(uniform);
    },
    poisson: (number) => {
      const mean = number('mean');
      if (mean < 0) throw new Error('the mean of a poisson distribution cannot be negative');
      return (uniform) => poisson(mean, uniform);
    },
    chi: (number) => {
      const degrees = number('degreesfreedom');
      if (degrees <= 0) throw new Error('degreesfreedom must be above 0');
      return (uniform) => 2 * gamma(degrees / 2, uniform);
    },
  }),
);

/** The distribution that a model's parameters describe. CD++'s `chi` is chi-squared. */
export function readDistribution(parameters: Parameters): Distribution {
  const name = parameters.text('distribution');
  const reader = DISTRIBUTIONS.get(name);
  if (!reader) throw new Error(`unknown distribution ${name}: ${choices(DISTRIBUTIONS.keys())}`);
  return reader((key) => {
    const value = parameters.number(key);
    if (!Number.isFinite(value)) throw new Error(`${key} is too large`);
    return value;
  });
}
