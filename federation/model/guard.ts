// Users' TypeScript models run in a process of ours. They may not print into its output, end it or outlast it.
import { syncBuiltinESMExports } from 'node:module';
import timers from 'node:timers';
import { promiseHooks } from 'node:v8';
import { RunError } from '../../base/errors.js';
import { printable } from '../../base/printable.js';
import { causeWithLine } from '../../base/user-frame.js';
import type { EmbeddedEngine } from '../../cdpp-adapter/embedded.js';
import type { TimedEvent } from '../../cdpp-adapter/ev.js';
import { instantsOf } from '../../cdpp-adapter/standalone.js';
import type { Emit } from '../../wrappers/boundary.js';

let lineIsOpen = false;

/** What users' models print for debugging is no output event. */
function divertStandardOutput(): void {
  process.stdout.write = (chunk: string | Uint8Array, ...rest: unknown[]): boolean => {
    const text = printable(typeof chunk === 'string' ? chunk : Buffer.from(chunk).toString());
    if (text) lineIsOpen = !text.endsWith('\n');
    return process.stderr.write(
      text,
      rest.find((one) => typeof one === 'function') as (() => void) | undefined,
    );
  };
}

type Undo = () => void;

function replace(owner: object, name: string, value: unknown): Undo {
  const original: unknown = Reflect.get(owner, name);
  Reflect.set(owner, name, value);
  return () => Reflect.set(owner, name, original);
}

const TIMERS = ['setTimeout', 'setInterval', 'setImmediate'];
const { setImmediate } = timers;

/** Turns every way in which a model can leave a run into a failure of that run. */
export class ModelGuard {
  /** Kept, since the model may catch what is thrown at it. */
  private failure: RunError | undefined;
  private madePromise = false;
  private readonly undo: Undo[] = [];

  /** Runs `work`, which loads models and runs them, under a guard. */
  static async around<T>(work: (guard: ModelGuard) => Promise<T>): Promise<T> {
    const guard = new ModelGuard();
    try {
      const result = await work(guard);
      await guard.settle();
      return result;
    } finally {
      for (const undo of guard.undo.reverse()) undo();
      syncBuiltinESMExports();
      if (lineIsOpen) process.stderr.write('\n');
      lineIsOpen = false;
    }
  }

  private constructor() {
    divertStandardOutput();
    const leave = (call: string): never =>
      this.refuse(`${call} was called before the end of the run; to stop, passivate`);
    const kill = process.kill.bind(process);
    const onRejection = (error: unknown): void => this.note('a promise of a model was rejected: ', error);
    const onException = (error: unknown): void => this.note('a callback of a model failed: ', error);
    const others = process.listeners('uncaughtException');
    process.removeAllListeners('uncaughtException');
    process.on('unhandledRejection', onRejection).on('uncaughtException', onException);
    this.undo.push(
      replace(process, 'exit', () => leave('process.exit()')),
      replace(process, 'abort', () => leave('process.abort()')),
      replace(process, 'kill', (pid: number, signal?: string | number) =>
        pid === process.pid && signal !== 0 ? leave('process.kill()') : kill(pid, signal),
      ),
      () => {
        process.off('unhandledRejection', onRejection).off('uncaughtException', onException);
        for (const listener of others) process.on('uncaughtException', listener);
      },
    );
    syncBuiltinESMExports();
  }

  /** Call it once the models are loaded: a module may wait while it loads, but a model may not. */
  readonly loaded = (): void => {
    for (const name of TIMERS) {
      const refusal = (): never =>
        this.refuse(`${name}() follows the wall clock, not simulated time: use holdIn`);
      this.undo.push(replace(globalThis, name, refusal), replace(timers, name, refusal));
    }
    syncBuiltinESMExports();
    this.undo.push(promiseHooks.onInit(() => (this.madePromise = true)) as Undo);
  };

  /** A rejection shows only in a turn of the event loop, which is too slow to take without cause. */
  get needsSettling(): boolean {
    return this.madePromise || this.failure !== undefined;
  }

  /** Throws what has gone wrong outside the models' own methods. */
  async settle(): Promise<void> {
    await new Promise((resolve) => setImmediate(resolve));
    this.madePromise = false;
    if (this.failure) throw this.failure;
  }

  /** As `settle`, but it gives the failure and forgets it, so that other models can go on under this guard. */
  async takeFailure(): Promise<RunError | undefined> {
    await this.settle().catch(() => undefined);
    const { failure } = this;
    this.failure = undefined;
    this.madePromise = false;
    return failure;
  }

  /** Runs a whole model, and calls `between` after each instant. */
  async simulate(
    engine: EmbeddedEngine,
    events: readonly TimedEvent[],
    stop: number,
    emit: Emit,
    between?: () => void,
  ): Promise<void> {
    const instants = instantsOf(engine, events, stop, emit);
    while (!instants.next().done) {
      between?.();
      if (this.needsSettling) await this.settle();
    }
  }

  private note(what: string, error: unknown): void {
    this.failure ??= new RunError(what + causeWithLine(error));
  }

  private refuse(message: string): never {
    const error = new Error(message);
    this.note('', error);
    throw error;
  }
}
