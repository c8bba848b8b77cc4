import { RunError } from '../../base/errors.js';
import type { Measure } from '../../cdpp-adapter/embedded.js';
import { encodeValue, isNumberText } from '../../cdpp-adapter/value.js';
import { RunningMean } from './statistics.js';

/** What one run sent to one output port, from the end of the warm-up. */
export interface PortFigures {
  readonly port: string;
  readonly count: number;
  /** How many of the events were finite numbers. The mean and the range are of those alone. */
  readonly numbers: number;
  readonly mean?: number;
  readonly min?: number;
  readonly max?: number;
  readonly last: string;
}

/** Sums up the output events of a run as they come, so that a long run needs no more memory than a short one. */
export class Tally {
  private readonly ports = new Map<string, { count: number; last: number | string; values: RunningMean }>();

  constructor(private readonly warmUp: number) {}

  readonly emit: Measure = (time, port, value) => {
    if (time < this.warmUp) return;
    let entry = this.ports.get(port);
    if (!entry) this.ports.set(port, (entry = { count: 0, last: '', values: new RunningMean() }));
    entry.count++;
    entry.last = value;
    const number = typeof value === 'number' ? value : isNumberText(value) ? Number(value) : NaN;
    if (Number.isFinite(number)) entry.values.add(number);
  };

  figures(): PortFigures[] {
    return [...this.ports].map(([port, { count, last: value, values }]) => {
      const last = typeof value === 'number' ? encodeValue(value)! : value;
      const { count: numbers, mean, min, max } = values;
      if (numbers === 0) return { port, count, numbers, last };
      if (Number.isNaN(mean)) throw new RunError(`the values on port ${port} are too large to be added up`);
      return { port, count, numbers, mean, min, max, last };
    });
  }
}
