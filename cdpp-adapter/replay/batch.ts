import type { PortEvent, Turn } from '../../devs/engine.js';
import { timeBetween } from '../../devs/time.js';
import { EmbeddedEngine } from '../embedded.js';
import { formatTime } from '../../base/time-text.js';
import { logLine } from './log.js';

/** The embedded engine, telling in the lines of CD++'s log what top sends to the root. */
export class LoggingEngine extends EmbeddedEngine {
  /** The letters of the messages to log. */
  kinds = '';
  /** The time of the latest microstep. */
  now = 0;
  private text = '';

  /** Gets the log before each microstep, when the outputs that it mentions have been handed over. */
  write: (text: string) => void = () => undefined;

  override start(): number {
    const next = super.start();
    this.log('D', formatTime(next));
    return next;
  }

  override round(time: number, round: number, inputs: readonly PortEvent[]): Turn {
    this.now = time;
    this.flush();
    const turn = super.round(time, round, inputs);
    const { next, outputs } = turn;
    if (round > 0) this.log('D', formatTime(next === Infinity ? next : timeBetween(time, next)));
    for (const { port, value } of outputs) this.log('Y', port, value);
    if (next === time) this.log('D', formatTime(0));
    return turn;
  }

  flush(): void {
    const { text } = this;
    this.text = '';
    if (text) this.write(text);
  }

  private log(kind: Parameters<typeof logLine>[0], ...content: string[]): void {
    if (this.kinds.includes(kind)) this.text += logLine(kind, this.now, ...content);
  }
}
