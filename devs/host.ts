import type { Cancel } from '../base/clock.js';
import type { InPort } from './ports.js';

/** A broken timing rule. The run goes on. */
export interface Violation {
  /** An internal event or an input outside its interval, a terminated action, or an input that went stale. */
  readonly kind: 'early' | 'late' | 'late-input' | 'missed' | 'stale';
  /** The model's path, or the port of a stale input. */
  readonly source: string;
  /** The simulated time at which the rule was broken. */
  readonly time: number;
  /** What has happened, in words. */
  readonly message: string;
}

/** What models may ask of an executor that follows a clock. */
export interface RealTime {
  /** The simulated seconds for each second of the clock. */
  readonly scale: number;
  /** The simulated time that the clock shows, which is past the time of the event in hand. */
  now(): number;
  /** Keeps the run from ending as idle. `abandon` is called if it ends before the release. */
  hold(abandon?: () => void): Cancel;
  /** Has `deliver` fill bags just before a round at the current time. */
  interrupt(deliver: () => void): void;
}

/** What a simulator does for models with timing rules. */
export interface Host {
  /** Absent in logical time. */
  readonly realTime: RealTime | undefined;
  report(violation: Violation): void;
  /** Puts a value into the coming bag of the port's model. */
  deliver(port: InPort, value: unknown): void;
  /** The same, at a later time. */
  deliverAt(time: number, port: InPort, value: unknown): Cancel;
}
