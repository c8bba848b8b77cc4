import type { Cancel } from '../base/clock.js';
import { Pace, type PaceOptions } from '../base/pace.js';
import { Tick } from '../base/ticks.js';
import { LAST_ROUND, type LogicalTime } from '../hla/logical-time.js';
import type { FederationStatus } from '../hla/types.js';
import type { FedExec } from './fed-exec.js';
import type { Participant } from './time/participant.js';
import type { RtiExec } from './rti-exec.js';
import type { Governor } from './time/governors.js';

export interface PacerOptions extends PaceOptions {
  /** The run is further behind than `maxLateness`. Without this, time stops and the status says why. */
  readonly fail?: (error: Error) => void;
  /** The step of an integer time. By default the FOM's unit, or else a second. */
  readonly tick?: Tick;
  /** Whether a wrapper that asks for the stop time has no later event, and so need not wait for it. */
  readonly isIdle?: (federate: string) => boolean;
}

/** Holds a federation's logical time to a clock. It changes when a grant comes, and never what it is. */
export class Pacer implements Governor {
  readonly pace: Pace;
  /** The latest time that was admitted. Its lateness is known once all its work is done. */
  private current = { time: -1, open: false };
  private alarm: { readonly time: number; readonly cancel: Cancel } | undefined;
  private stopped = false;
  private failure: string | undefined;
  /** Absent with float time. */
  private tick: Tick | undefined;
  /** The clock's reading for this turn of the event loop. */
  private frozen: number | undefined;
  private watchdog: Cancel | undefined;

  constructor(
    private readonly rti: RtiExec,
    private readonly federation: FedExec,
    private readonly options: PacerOptions,
  ) {
    this.pace = new Pace(options);
    if (typeof federation.domain.zero === 'bigint')
      this.tick = options.tick ?? Tick.parse(federation.model.timeUnit ?? 'seconds');
    federation.time.governors.add(this);
    federation.pacer = this;
  }

  /** Takes what a launcher knows and the RTI's host did not. */
  adopt({ tick, maxLateness = Infinity }: Pick<PacerOptions, 'tick' | 'maxLateness'>): void {
    if (this.tick) this.tick = this.options.tick ?? tick ?? this.tick;
    this.pace.maxLateness = Math.min(this.pace.maxLateness, maxLateness);
  }

  get lateness(): FederationStatus['lateness'] {
    const { pace, failure } = this;
    const now = Math.max(this.behind, 0);
    return { scale: pace.scale, now, max: Math.max(now, pace.lateness.max), ...(failure && { failure }) };
  }

  /** In whole milliseconds, which every engine can take. */
  get now(): LogicalTime {
    // It stands still for one turn, so that all receivers of a message, and all of a batch, get one time.
    if (this.frozen === undefined) queueMicrotask(() => (this.frozen = undefined));
    const now = (this.frozen ??= this.pace.now());
    const seconds = Math.floor(now * 1000 + 1e-6) / 1000;
    return this.tick ? this.tick.floor(seconds) : seconds;
  }

  /** Seconds of the clock by which the run is behind at this moment. */
  get behind(): number {
    return this.current.open ? this.pace.behind(this.current.time) : this.pace.lateness.last;
  }

  admits(logical: LogicalTime, federate: Participant): boolean {
    const { pace } = this;
    if (this.stopped) return false;
    // Nothing is asked before the start gate opens.
    if (pace.origin === Infinity) this.start();
    const time = this.seconds(logical);
    const final = logical === this.federation.domain.final;
    const leaving = final || asksForTheEnd(federate);
    if (time > this.current.time || leaving) this.finishCurrent();
    if (this.failure) return false;
    if (time <= this.current.time) return true;
    const idle = final || (leaving && this.options.isIdle?.(federate.name));
    if (idle && this.federation.senders.awaited(true).length === 0) return true;
    if (final) return false;
    if (pace.behind(time) < 0) {
      this.wakeAt(time);
      return false;
    }
    if (!leaving) this.open(time);
    return true;
  }

  /** Stops the clock and lets go of the federation, until the function that it returns is called. */
  suspend(): () => void {
    const { pace } = this;
    const { time } = this.federation;
    const [started, reached] = [pace.origin < Infinity, pace.now()];
    this.finishCurrent();
    this.alarm?.cancel();
    this.alarm = undefined;
    time.governors.delete(this);
    return () => {
      // Single steps during the pause may have led further. After a restore the clock starts anew.
      if (started && pace.origin < Infinity)
        pace.origin =
          pace.clock.now() - Math.max(reached, this.seconds(time.horizons.frontier.time)) / pace.scale;
      time.governors.add(this);
    };
  }

  /** Time stands still from now on, so that nobody runs ahead while a run is being ended. */
  stop(): void {
    this.stopped = true;
    this.rest();
  }

  /** Cancels its timers, as nobody is left to wait for them. */
  rest(): void {
    this.alarm?.cancel();
    this.alarm = undefined;
    this.watchdog?.();
  }

  /** Call when logical time is set back, as by a restore. The clock starts again there, with the next request. */
  restart(): void {
    this.rest();
    this.current = { time: -1, open: false };
    this.pace.origin = Infinity;
  }

  remove(): void {
    this.stop();
    this.federation.time.governors.delete(this);
    this.federation.pacer = undefined;
  }

  seconds(time: LogicalTime): number {
    return this.tick ? this.tick.seconds(time) : Number(time);
  }

  private fail(error: Error): void {
    if (this.options.fail) return this.options.fail(error);
    this.failure ??= error.message;
    this.stop();
  }

  /** A restored federation does not start from 0. */
  private start(): void {
    const { pace, federation } = this;
    pace.origin = pace.clock.now() - this.seconds(federation.time.horizons.frontier.time) / pace.scale;
  }

  private open(time: number): void {
    const { pace, federation } = this;
    this.current = { time, open: true };
    if (pace.maxLateness === Infinity) return;
    // An engine that hangs would otherwise never be found late.
    this.watchdog = pace.at(time + pace.maxLateness * pace.scale, () => {
      if (federation.federates.size > 0) this.fail(pace.tooLate(time));
    });
  }

  private finishCurrent(): void {
    const { current } = this;
    if (!current.open) return;
    current.open = false;
    this.watchdog?.();
    const tooLate = this.pace.record(current.time);
    if (tooLate) this.fail(tooLate);
  }

  private wakeAt(time: number): void {
    if (this.alarm && this.alarm.time <= time) return;
    this.alarm?.cancel();
    const cancel = this.pace.at(time, () => {
      this.alarm = undefined;
      this.federation.settle();
      this.rti.dispatch();
    });
    this.alarm = { time, cancel };
  }
}

/** A wrapper with nothing left to do before its stop time. */
function asksForTheEnd({ timeline }: Participant): boolean {
  return timeline.request?.at.round === LAST_ROUND && timeline.queue.size === 0;
}
