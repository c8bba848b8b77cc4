import type { Cancel } from '../../base/clock.js';
import { RunError } from '../../base/errors.js';
import { Pace, type PaceOptions } from '../../base/pace.js';
import type { Engine, PortEvent } from '../engine.js';
import type { RealTime, Violation } from '../host.js';
import { MAX_ROUNDS } from '../simulator.js';
import { addTime, timeBetween } from '../time.js';
import { Inbox } from './inbox.js';

export interface ExecutorOptions<V> extends PaceOptions {
  /** The last time to simulate. */
  readonly stop?: number;
  /** The confluent window: all that arrives within this many simulated seconds of an event is one bag. */
  readonly window?: number;
  /** Is called with each value on an output port of the whole model. */
  readonly onOutput?: (time: number, port: string, value: V) => void;
  /** Is called for each broken timing rule. */
  readonly onViolation?: (violation: Violation) => void;
}

export interface Urgency {
  /** Of the inputs that wait, the highest goes first. Default 0. */
  readonly priority?: number;
  /** The input is dropped as stale unless it is consumed within this many simulated seconds. */
  readonly validity?: number;
  /** When it was sent, from which its validity counts. By default when it arrives. */
  readonly sent?: number;
}

/** Whoever made the engine stops it. */
export type Stepper<V> = Pick<Engine<V>, 'start' | 'round'>;

interface Arrival<V> {
  readonly time: number;
  readonly priority: number;
  readonly urgency: Urgency;
  readonly content: PortEvent<V> | (() => void);
}

/** Moves an engine through time as a clock does, and gives it inputs as they arrive. */
export class Executor<V> implements RealTime {
  readonly pace: Pace;
  private readonly inbox = new Inbox<Arrival<V>>();
  private readonly holds = new Set<{ readonly abandon?: () => void }>();
  /** The time of the last event, which is when it was due and not when it was handled. */
  private time = 0;
  private round = 0;
  private next = Infinity;
  private failure: { readonly error: unknown } | undefined;
  private rouse: (() => void) | undefined;

  constructor(private readonly options: ExecutorOptions<V> = {}) {
    this.pace = new Pace(options);
  }

  get scale(): number {
    return this.pace.scale;
  }

  now(): number {
    return this.pace.now();
  }

  /** The current time in whole microseconds, for an event from outside. */
  stamp(): number {
    return Math.floor(addTime(0, this.now()) * 1e6 + 1e-3) / 1e6;
  }

  post(port: string, value: V, urgency: Urgency = {}): void {
    const time = this.stamp();
    const { priority = 0, validity, sent = time } = urgency;
    this.add({ time, priority, urgency: { validity, sent }, content: { port, value } });
  }

  /** Whether an input may still be consumed. One that may not is reported. */
  isValid(port: string, { validity = Infinity, sent }: Urgency): boolean {
    if (validity === Infinity || sent === undefined) return true;
    const age = timeBetween(sent, this.now());
    if (age <= validity) return true;
    const message = `an input that was valid for ${validity} s was dropped, ${age} s old`;
    this.options.onViolation?.({ kind: 'stale', source: port, time: this.stamp(), message });
    return false;
  }

  /** Removes the inputs that wait, and gives their ports. */
  abandonInputs(): string[] {
    return this.inbox
      .take(Infinity)
      .flatMap(({ content }) => (typeof content === 'function' ? [] : content.port));
  }

  interrupt(deliver: () => void): void {
    this.add({ time: this.stamp(), priority: 0, urgency: {}, content: deliver });
  }

  hold(abandon?: () => void): Cancel {
    const hold = { abandon };
    this.holds.add(hold);
    return () => {
      if (this.holds.delete(hold)) this.rouse?.();
    };
  }

  /** Makes `run` fail. */
  abort(error: unknown): void {
    this.failure ??= { error };
    this.rouse?.();
  }

  /** Waits for work that comes before `run`, but fails as soon as `abort` is called. */
  unlessAborted(work: Promise<unknown>): Promise<void> {
    return new Promise((resolve, reject) => {
      this.rouse = () => this.failure && reject(this.failure.error as Error);
      this.rouse();
      work.then(() => resolve(), reject);
    });
  }

  /** Runs to the stop time, or until the engine is idle and nothing holds it. Time 0 is by default now. */
  async run(engine: Stepper<V>, origin?: number): Promise<void> {
    const { pace, inbox, holds } = this;
    const { stop = Infinity } = this.options;
    try {
      this.next = await engine.start();
      pace.origin = origin ?? pace.clock.now();
      for (;;) {
        if (this.failure) throw this.failure.error;
        const time = Math.min(this.next, Math.max(this.time, inbox.head?.time ?? Infinity));
        if (time === Infinity && holds.size === 0) return;
        // Even when it is late it lets the event loop turn, or it would never see an urgent input.
        const before = inbox.head;
        if (!(await this.sleep(Math.min(time, stop))) || inbox.head !== before) continue;
        if (time > stop) return;
        await this.step(engine, time);
      }
    } finally {
      for (const { abandon } of [...holds]) abandon?.();
    }
  }

  private add(arrival: Arrival<V>): void {
    this.inbox.add(arrival);
    this.rouse?.();
  }

  /** False if something happened first. */
  private sleep(time: number): Promise<boolean> {
    return new Promise((resolve) => {
      const end = (reached: boolean): void => {
        this.rouse = undefined;
        resolve(reached);
      };
      const cancel = this.pace.at(time, () => end(true));
      this.rouse = () => {
        // A flood of inputs must not put off an event that is due.
        if (!this.failure && this.pace.behind(time) >= 0) return;
        cancel();
        end(false);
      };
    });
  }

  private async sleepThrough(time: number): Promise<void> {
    while (!this.failure && !(await this.sleep(time)));
    if (this.failure) throw this.failure.error;
  }

  /** Handles the event at `first`, together with all that falls into its window. */
  private async step(engine: Stepper<V>, first: number): Promise<void> {
    const { window = 0, stop = Infinity } = this.options;
    const close = Math.min(addTime(first, window), stop);
    const internal = this.next <= close;
    const time = internal ? this.next : first;
    if (time > this.time) this.round = 0;
    this.time = time;
    if (time > first) await this.sleepThrough(time);
    const tooLate = this.pace.record(time);
    if (tooLate) throw tooLate;
    // Outputs leave on time. Only the transition waits for the window to close.
    if (internal) await this.play(engine, []);
    if (close > time) await this.sleepThrough(close);
    const arrivals = this.inbox.take(close, window > 0 ? undefined : this.inbox.head?.priority);
    const inputs = arrivals.flatMap((arrival) => this.consume(arrival));
    this.round ||= 1;
    if (inputs.length > 0 || arrivals.some(isInterrupt)) await this.play(engine, inputs);
    while (this.next === time) await this.play(engine, []);
  }

  private consume({ content, urgency }: Arrival<V>): PortEvent<V>[] {
    if (typeof content !== 'function') return this.isValid(content.port, urgency) ? [content] : [];
    content();
    return [];
  }

  private async play(engine: Stepper<V>, inputs: readonly PortEvent<V>[]): Promise<void> {
    const { time } = this;
    if (this.round > 2 * MAX_ROUNDS) throw new RunError(`a zero-delay loop at ${time} s does not end`);
    const { outputs, next } = await engine.round(time, this.round++, inputs);
    this.next = next;
    for (const { port, value } of outputs) this.options.onOutput?.(time, port, value);
  }
}

const isInterrupt = ({ content }: Arrival<unknown>): boolean => typeof content === 'function';
