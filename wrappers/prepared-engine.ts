import { RunError } from '../base/errors.js';
import { deferred } from '../base/turn.js';
import type { Engine, PortEvent, Turn } from '../devs/engine.js';
import type { KeyedEvent } from './keys.js';
import type { Horizon, Leaper, Round, Step } from './leap.js';
import type { ProcessEngine } from './process-engine.js';

/** An engine whose process can start only after some work, such as compiling it. */
export class PreparedEngine implements Engine, Leaper {
  private engine: ProcessEngine | undefined;
  private readonly first = deferred<number>();
  private stopped = false;

  /** `preparing` gives the function that starts the process. `task` completes "whose engine". */
  constructor(
    preparing: Promise<() => ProcessEngine>,
    private readonly task: string,
    fail: (error: Error) => void,
  ) {
    // A failure is reported even if nobody has asked for the first event yet.
    this.first.promise.catch(() => undefined);
    preparing
      .then((start) => {
        if (!this.stopped) (this.engine = start()).start().then(this.first.resolve, this.first.reject);
      })
      .catch((error: Error) => {
        if (!this.stopped) fail(error);
        this.first.reject(error);
      });
  }

  get busyWith(): string | undefined {
    return this.engine ? this.engine.busyWith : this.task;
  }

  get keyed(): boolean {
    return this.engine?.keyed ?? false;
  }

  get takesBatches(): boolean {
    return this.engine?.takesBatches ?? false;
  }

  start(): Promise<number> {
    return this.first.promise;
  }

  round(time: number, round: number, inputs: readonly PortEvent[]): Promise<Turn> {
    return this.engine!.round(time, round, inputs);
  }

  leap(from: Round, inputs: readonly KeyedEvent[], horizon: Horizon): Promise<Step> {
    return this.engine!.leap(from, inputs, horizon);
  }

  async stop(): Promise<void> {
    this.stopped = true;
    this.first.reject(new RunError('it was stopped'));
    await this.engine?.stop();
  }
}
