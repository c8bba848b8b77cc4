import type { Cancel } from '../../base/clock.js';
import { Atomic, CORE } from '../atomic.js';
import type { Violation } from '../host.js';
import type { Parameters, ParameterValues } from '../parameters.js';
import type { Bag } from '../ports.js';
import { addTime, timeBetween } from '../time.js';
import { type Activity, startActivity } from './activities.js';

/** The least and the most seconds that something may take. */
export type Interval = readonly [min: number, max: number];

/** Seconds since `start` by the clock, or in logical time if there is none. */
function elapsedSince(model: Atomic, start: number): number {
  const { host, now } = model[CORE];
  return timeBetween(start, Math.max(now, host?.realTime?.now() ?? now));
}

function report(model: Atomic, kind: Violation['kind'], message: string): void {
  const { host, path = '', now } = model[CORE];
  host?.report({ kind, source: path, time: now, message });
}

/** Whole microseconds keep the times of a run short to read. */
function draw([min, max]: Interval, uniform: number): number {
  return Math.min(max, Math.max(min, Math.round((min + uniform * (max - min)) * 1e6) / 1e6));
}

/** An atomic model of RT-DEVS: its time advance may be an interval, and it may run an activity meanwhile. */
export abstract class RealTimeAtomic extends Atomic {
  #bounds: { readonly start: number; readonly interval: Interval } | undefined;
  #cancel: Cancel | undefined;

  constructor(parameters?: Parameters | ParameterValues) {
    super(parameters);
    this[CORE].check = (internal) => this.#check(internal);
  }

  /**
   * Schedules the next internal event, and may start an activity. The activity is cancelled after `delay`, or
   * by the next change of schedule.
   */
  protected override holdIn(phase: string, delay: number, activity?: Activity): void {
    this.#release();
    super.holdIn(phase, delay);
    if (activity) this.#cancel = startActivity(this[CORE], activity, delay, this.random());
  }

  /**
   * Schedules the next internal event after `delay`, which by default is drawn from the interval. An event
   * outside the interval, or an input after it, is a `Violation`.
   */
  protected holdWithin(phase: string, interval: Interval, delay?: number): void {
    const [min, max] = interval;
    if (!(min >= 0 && min <= max)) throw new Error(`an interval needs 0 <= min <= max, not [${min}, ${max}]`);
    this.holdIn(phase, delay ?? (max === Infinity ? min : draw(interval, this.random())));
    this.#bounds = { start: this.now, interval };
  }

  protected override passivate(): void {
    this.#release();
    super.passivate();
  }

  #release(): void {
    this.#cancel?.();
    this.#bounds = this.#cancel = undefined;
  }

  #check(internal: boolean): void {
    const bounds = this.#bounds;
    if (internal) this.#release();
    if (!bounds) return;
    const [min, max] = bounds.interval;
    const elapsed = elapsedSince(this, bounds.start);
    if (elapsed <= max && (elapsed >= min || !internal)) return;
    const kind = !internal ? 'late-input' : elapsed < min ? 'early' : 'late';
    const event = internal ? 'its internal event' : 'an input';
    report(this, kind, `${event} came ${elapsed} s into ${this.phase}, outside [${min}, ${max}]`);
  }
}

/** One timed step of a `Location`. */
export interface Action {
  /** The action's name, by which reports refer to it. */
  readonly name: string;
  /** The least and the most seconds that the action may take, with `0 < min < max`. `max` may be Infinity. */
  readonly window: Interval;
  /**
   * The seconds that the action takes. By default they are drawn from the window, or are `min` if that has no
   * end.
   */
  readonly duration?: number;
  /** Sends the action's output, if the action ends inside its window. */
  output?(): void;
  /** Changes the model's state, if the action ends inside its window. */
  effect?(): void;
}

/** A state of an `ActionAtomic`, in which the model does a list of timed actions. */
export interface Location {
  /** The location's name, by which reports refer to it. */
  readonly name: string;
  /**
   * Tells whether the location applies. The model is in the first location whose guard holds, and is passive
   * if there is none.
   */
  guard(): boolean;
  /** What the model does in this location, in order. */
  readonly actions: readonly Action[];
  /** The seconds after entering the location at which the actions that are left are terminated. */
  readonly bound?: number;
  /** The internal transition, which follows the last action. */
  leave?(): void;
}

interface Running {
  readonly location: Location;
  readonly entered: number;
  readonly index: number;
  readonly start: number;
  readonly duration: number;
  /** The end of its window, or of the location's bound. */
  readonly limit: number;
}

/** An atomic model of action-level real-time DEVS (ALRT-DEVS). */
export abstract class ActionAtomic extends Atomic {
  /** The model's locations, in the order in which their guards are tried. */
  protected abstract readonly locations: readonly Location[];
  /** Whether an input that arrives just as an action ends is kept, or lost as in the published formalism. */
  protected readonly inputAtTie: 'keep' | 'lose' = 'keep';
  /** How many actions were terminated before they could end. */
  misses = 0;
  #running: Running | undefined;
  #inTime = false;
  /** The action's own computing took it past its window, which the next action is not to pay for. */
  #overran = false;

  /** Changes the state for these inputs. The guards then say whether the running action goes on. */
  protected receive?(bag: Bag): void;

  override initialize(): void {
    this.#begin(this.#locate(), 0, this.now);
  }

  override output(): void {
    const { location, index, start, duration, limit } = this.#running!;
    this.#inTime = duration <= limit && elapsedSince(this, start) <= limit;
    if (!this.#inTime) return;
    const sends = withheld(this, () => location.actions[index]!.output?.());
    this.#overran = elapsedSince(this, start) > limit;
    this.#inTime = !this.#overran;
    if (this.#inTime) for (const send of sends) send();
  }

  override internalTransition(): void {
    const { location, entered, index, start, limit } = this.#running!;
    const action = location.actions[index]!;
    if (this.#inTime) {
      const before = elapsedSince(this, start);
      action.effect?.();
      this.#overran = before <= limit && elapsedSince(this, start) > limit;
      if (this.#overran) report(this, 'late', `the effect of ${action.name} did not end within ${limit} s`);
    } else {
      this.misses++;
      report(this, 'missed', `${action.name} did not end within ${limit} s, and was terminated`);
    }
    if (index + 1 < location.actions.length) return this.#begin(location, index + 1, entered);
    location.leave?.();
    this.#begin(this.#locate(), 0, this.now);
  }

  override externalTransition(bag: Bag): void {
    this.receive?.(bag);
    const location = this.#locate();
    if (location !== this.#running?.location) this.#begin(location, 0, this.now);
  }

  override confluentTransition(bag: Bag): void {
    this.internalTransition();
    if (this.inputAtTie === 'keep') this.externalTransition(bag);
  }

  #locate(): Location | undefined {
    return this.locations.find((location) => location.guard());
  }

  #begin(location: Location | undefined, index: number, entered: number): void {
    const lag = this.#overran ? Math.ceil(elapsedSince(this, this.now) * 1e6) / 1e6 : 0;
    const start = addTime(this.now, lag);
    this.#overran = false;
    this.#running = undefined;
    if (!location) return this.passivate();
    const action = location.actions[index];
    if (!((location.bound ?? 1) > 0))
      throw new Error(`the bound of ${location.name} must be above 0, not ${location.bound}`);
    if (!action) throw new Error(`the location ${location.name} needs at least one action`);
    const [min, max] = action.window;
    if (!(min > 0 && min < max)) {
      throw new Error(`the window of ${action.name} needs 0 < min < max, not [${min}, ${max}]`);
    }
    const duration = Math.max(
      min,
      action.duration ?? (max === Infinity ? min : draw(action.window, this.random())),
    );
    const since = index === 0 ? start : entered;
    const end = addTime(since, location.bound ?? Infinity);
    const limit = end === Infinity ? max : Math.min(max, timeBetween(start, Math.max(start, end)));
    this.#running = { location, entered: since, index, start, duration, limit };
    this.holdIn(location.name, addTime(lag, Math.min(duration, limit)));
  }
}

/** Runs the work, and gives back what it sent without sending it. */
function withheld(model: Atomic, work: () => void): (() => void)[] {
  const sends: (() => void)[] = [];
  const ports = [...model[CORE].ports.outputs.values()].map((port) => ({ port, deliver: port.deliver }));
  for (const { port } of ports) port.deliver = (value) => void sends.push(() => port.send(value));
  try {
    work();
  } finally {
    for (const { port, deliver } of ports) port.deliver = deliver;
  }
  return sends;
}
