import { RunError } from '../base/errors.js';
import type { Tick } from '../base/ticks.js';
import { formatTime } from '../base/time-text.js';
import { FLOAT_TIME, INTEGER_TIME, type LogicalTime } from '../hla/logical-time.js';

/** Engines count in seconds, and a federation in seconds or in ticks. Every time between them passes here. */
export class TimeScale {
  /** Set while the federation has integer time. */
  private tick: Tick | undefined;

  constructor(private readonly known?: Tick) {}

  /** Takes the time of the federation that has been joined, whoever created it. */
  adopt({ logicalTimeImplementationName: name }: { logicalTimeImplementationName: string }): void {
    if (name === FLOAT_TIME.name) return;
    if (!this.known)
      throw new RunError('the federation has integer time of an unknown unit; set "time-unit", such as 1us');
    this.tick = this.known;
  }

  toSeconds(time: LogicalTime): number {
    if (!this.tick) return Number(time);
    return time === INTEGER_TIME.final ? Number.MAX_VALUE : this.tick.seconds(time);
  }

  /** The time of a message that has come. */
  ofInput(time: LogicalTime): number {
    const seconds = this.toSeconds(time);
    if (this.tick && this.floor(seconds) !== time)
      throw new RunError(`an engine's time has too few digits for tick ${time}; count from a later origin`);
    return seconds;
  }

  /** The time of an event, which is never moved. */
  ofEvent(seconds: number): LogicalTime {
    const { tick } = this;
    if (!tick || tick.divides(seconds)) return this.floor(seconds);
    throw new RunError(
      `its event at ${formatTime(seconds)} lies between two ticks of the federation, which are ${String(tick)} ` +
        'apart; round the delays of the model to whole ticks, or set a finer "time-unit" or "time: float"',
    );
  }

  /** The federation's last time that is not after this one. */
  floor(seconds: number): LogicalTime {
    const { tick } = this;
    if (!tick) return seconds;
    return seconds >= tick.seconds(INTEGER_TIME.final) ? INTEGER_TIME.final : tick.floor(seconds);
  }

  /** The federation's first time after this one. */
  after(seconds: number): LogicalTime {
    return this.tick ? INTEGER_TIME.after(this.floor(seconds)) : FLOAT_TIME.after(FLOAT_TIME.from(seconds)!);
  }
}
