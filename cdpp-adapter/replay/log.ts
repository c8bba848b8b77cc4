import { formatTime, parseTime } from '../../base/time-text.js';
import { fractionOf, isWithin } from './precision.js';

/** Only what the root receives is of use: CD++ logs nothing for a model whose number is above 100, not even top. */
export const LOG_KINDS = 'YD';

/** A microstep of the whole model, up to the point where its outputs are sent and its transitions begin. */
export interface Begun {
  readonly kind: 'begun';
  readonly time: number;
  /** Some model had an internal event. If not, events of the file caused the microstep. */
  readonly due: boolean;
  readonly outputCount: number;
}

/** The transitions of a microstep, or the initialisation, are over. */
export interface Settled {
  readonly kind: 'settled';
  /** To the next internal event. Infinity when the model is passive. */
  readonly delay: number;
  /** How many outputs the transition functions have sent, which DEVS forbids and CD++ allows. */
  readonly outputCount: number;
}

export type Mark = Begun | Settled;

/** A model's own debugging text may stand before it on the line. */
const TO_ROOT = /\/ L \/ ([YD]) \/ (\S+) \/ top\(\d+\) \/ (\S+) .*Root\(\d+\)\s*$/;

export const isLogLine = (line: string): boolean => line.includes(' / L / ');

/**
 * Finds the microsteps in CD++'s message log. Top reports "done" with the delay to its next event after each
 * transition. When an event is due it first sends the outputs, and reports those done with a delay of zero.
 */
export class LogReader {
  private inTransition = true;
  private outputCount = 0;
  private last = { time: 0, delay: Infinity };

  read(line: string): Mark[] {
    const [, kind, when = '', content = ''] = (line.includes('Root(') && TO_ROOT.exec(line)) || [];
    if (kind === 'Y') this.outputCount++;
    const [time, delay] = kind === 'D' ? [parseTime(when), parseTime(content)] : [];
    if (time === undefined || delay === undefined) return [];
    const marks: Mark[] = [];
    const { outputCount, last } = this;
    this.outputCount = 0;
    if (!this.inTransition) {
      // An output alone shows no internal event, since an external function may have sent it.
      const isNear = Math.abs(time - last.time - last.delay) < 1e-7;
      const due = delay === 0 && ((outputCount > 0 && isNear) || this.wasAnnounced(time));
      marks.push({ kind: 'begun', time, due, outputCount: due ? outputCount : 0 });
      this.inTransition = due;
      if (due) return marks;
    }
    this.inTransition = false;
    this.last = { time, delay };
    return [...marks, { kind: 'settled', delay, outputCount }];
  }

  private wasAnnounced(time: number): boolean {
    const { last } = this;
    return isWithin(time, last.time + last.delay, Math.max(...[time, last.time, last.delay].map(fractionOf)));
  }
}

/** A line of the log for a message from top to the root, with its end. */
export function logLine(kind: 'Y' | 'D', time: number, ...content: string[]): string {
  return `0 / L / ${kind} / ${formatTime(time)} / top(01) / ${content.join(' / ')} / ParallelRoot(00)\n`;
}
