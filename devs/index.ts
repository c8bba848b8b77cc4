import type { Lateness } from '../base/pace.js';
import type { Coupled } from './coupled.js';
import type { RealTimeOptions } from './real-time/standalone.js';

export { type Clock, VirtualClock } from '../base/clock.js';
export { Atomic } from './atomic.js';
export { Coupled, type Model } from './coupled.js';
export { Distributions } from './distributions.js';
export type { Violation } from './host.js';
export type { Parameters, ParameterValues } from './parameters.js';
export type { Bag, InPort, Message, OutPort } from './ports.js';
export type { Activity, ActivityContext } from './real-time/activities.js';
export type { Driver, DriverContext } from './real-time/driver.js';
export {
  type Action,
  ActionAtomic,
  type Interval,
  type Location,
  RealTimeAtomic,
} from './real-time/models.js';
export { type Output, Simulator, type SimulatorOptions } from './simulator.js';
export { addTime, timeBetween } from './time.js';
export type { Lateness, RealTimeOptions };

/** Runs a model against a clock, to the stop time or until it is idle and its drivers' inputs have ended. */
export async function runInRealTime(model: Coupled, options: RealTimeOptions = {}): Promise<Lateness> {
  // Every models file imports this module, and most never follow a clock.
  return (await import('./real-time/standalone.js')).run(model, options);
}
