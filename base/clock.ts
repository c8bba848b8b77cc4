import { Heap } from './heap.js';

/** A function that calls off what was scheduled. */
export type Cancel = () => void;

/** A source of time, in seconds. All real-time code is given one, so that tests can run on a virtual clock. */
export interface Clock {
  /** Gives the clock's reading, in seconds. */
  now(): number;
  /** Calls `wake` once, no sooner than `time`, and never before it has returned. */
  at(time: number, wake: () => void): Cancel;
}

/** Node's timers count whole milliseconds and err by about one either way, so they end this much early. */
const TIMER_MARGIN = 2e-3;
const LONGEST_TIMER_MS = 2 ** 31 - 1;
/** The rest is slept in naps, between which the event loop takes its input. */
const NAP = 0.25e-3;
/** A nap overruns by about this much, so none is taken this close to the time. */
const NAP_OVERRUN = 0.12e-3;

/** Nobody ever signals it, so a wait on it is a sleep. */
let sleepCell: Int32Array | undefined;

function nap(seconds: number): void {
  Atomics.wait((sleepCell ??= new Int32Array(new SharedArrayBuffer(4))), 0, 0, seconds * 1000);
}

/** The times that are being approached. A nap blocks the thread, so it must not outlast any of them. */
const near = new Set<{ readonly time: number }>();

export const wallClock: Clock = {
  now: () => performance.now() / 1000,

  at(time, wake) {
    const self = { time };
    let timer: NodeJS.Timeout | undefined;
    let immediate: NodeJS.Immediate | undefined;
    const approach = (): void => {
      const left = time - wallClock.now();
      if (left > TIMER_MARGIN + 1e-3) {
        timer = setTimeout(approach, Math.min((left - TIMER_MARGIN) * 1000, LONGEST_TIMER_MS));
      } else {
        near.add(self);
        immediate = setImmediate(arrive);
      }
    };
    const arrive = (): void => {
      const now = wallClock.now();
      if (now >= time) {
        near.delete(self);
        return wake();
      }
      let spare = NAP;
      for (const other of near) spare = Math.min(spare, other.time - now - NAP_OVERRUN);
      if (spare > 0) nap(spare);
      immediate = setImmediate(arrive);
    };
    approach();
    return () => {
      near.delete(self);
      clearTimeout(timer);
      clearImmediate(immediate);
    };
  },
};

interface Alarm {
  heapIndex: number;
  readonly time: number;
  readonly sequence: number;
  readonly wake: () => void;
}

/** A clock that moves only when it is told to. */
export class VirtualClock implements Clock {
  private time = 0;
  private sequence = 0;
  private readonly alarms = new Heap<Alarm>((a, b) => (a.time - b.time || a.sequence - b.sequence) < 0);

  now(): number {
    return this.time;
  }

  at(time: number, wake: () => void): Cancel {
    const alarm = { heapIndex: -1, time, sequence: this.sequence++, wake };
    this.alarms.place(alarm);
    return () => this.alarms.remove(alarm);
  }

  /** Moves the clock on without running what is scheduled, as a long computation does. */
  spend(seconds: number): void {
    this.time += seconds;
  }

  /** Moves the clock to a time. Each function that `at` has scheduled on the way runs at its own time. */
  async advanceTo(time: number): Promise<void> {
    for (;;) {
      await new Promise((resolve) => setImmediate(resolve));
      const alarm = this.alarms.peek();
      if (!alarm || alarm.time > Math.max(time, this.time)) break;
      this.alarms.pop();
      this.time = Math.max(this.time, alarm.time);
      alarm.wake();
    }
    this.time = Math.max(this.time, time);
  }
}
