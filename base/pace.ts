import { type Cancel, type Clock, wallClock } from './clock.js';
import { RunError } from './errors.js';

export interface PaceOptions {
  /** The clock to follow. By default it is the wall clock. */
  readonly clock?: Clock;
  /** Simulated seconds per second of the clock. Default 1. */
  readonly scale?: number;
  /** The run fails when it is more than this many seconds of the clock behind. By default it catches up. */
  readonly maxLateness?: number;
}

/** Buckets grow by 2% from a microsecond, which reaches beyond a day. */
const [SMALLEST, GROWTH, BUCKETS] = [1e-6, 1.02, 1300];

export const milliseconds = (seconds: number): string => `${Number((seconds * 1000).toPrecision(3))} ms`;

/** How far the events of a run were behind the clock, in seconds of the clock. */
export class Lateness {
  /** How many events have been measured. */
  count = 0;
  /** The lateness of the last event. */
  last = 0;
  /** The greatest lateness of any event. */
  max = 0;
  private readonly buckets = new Float64Array(BUCKETS);

  /** Counts one more event, which was this late. */
  add(seconds: number): void {
    this.count++;
    this.last = seconds;
    this.max = Math.max(this.max, seconds);
    const bucket = Math.ceil(Math.log(Math.max(seconds / SMALLEST, 1)) / Math.log(GROWTH));
    this.buckets[Math.min(bucket, BUCKETS - 1)]!++;
  }

  /**
   * Gives the lateness that this share of the events stayed within, accurate to 2%. `quantile(0.5)` is the
   * median.
   */
  quantile(share: number): number {
    let seen = 0;
    const bucket = this.buckets.findIndex((count) => (seen += count) >= share * this.count);
    return Math.min(SMALLEST * GROWTH ** bucket, this.max);
  }

  /** Sums the measurements up in one line of text. */
  toString(): string {
    const [median, p99, max] = [this.quantile(0.5), this.quantile(0.99), this.max].map(milliseconds);
    const times = `${this.count} event time${this.count === 1 ? '' : 's'}`;
    return `lateness over ${times}: median ${median}, p99 ${p99}, max ${max}`;
  }
}

/** Simulated time, laid over a clock. Every due time counts from the one origin, so nothing drifts. */
export class Pace {
  readonly lateness = new Lateness();
  readonly clock: Clock;
  readonly scale: number;
  maxLateness: number;
  /** The clock's time at simulated time 0. */
  origin = Infinity;

  constructor({ clock = wallClock, scale = 1, maxLateness = Infinity }: PaceOptions = {}) {
    if (!(scale > 0 && scale < Infinity)) throw new RangeError(`the scale must be above 0, not ${scale}`);
    this.clock = clock;
    this.scale = scale;
    this.maxLateness = maxLateness;
  }

  /** The simulated time that the clock shows; 0 until the origin. */
  now(): number {
    return Math.max(0, (this.clock.now() - this.origin) * this.scale);
  }

  /** Seconds of the clock since `time` was due; negative before. */
  behind(time: number): number {
    return this.clock.now() - this.due(time);
  }

  at(time: number, wake: () => void): Cancel {
    return this.clock.at(this.due(time), wake);
  }

  /** Notes that the work of `time` is being done now. Returns the failure, if that is too late. */
  record(time: number): RunError | undefined {
    const late = Math.max(0, this.behind(time));
    this.lateness.add(late);
    return late > this.maxLateness ? this.tooLate(time) : undefined;
  }

  tooLate(time: number): RunError {
    return new RunError(
      `at ${time} s the run fell ${milliseconds(this.behind(time))} behind the clock, and max-lateness is ` +
        `${milliseconds(this.maxLateness)}. Lower the scale or raise the limit; without one the run catches up`,
    );
  }

  private due(time: number): number {
    return this.origin + time / this.scale;
  }
}
