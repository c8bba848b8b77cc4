import type * as Threads from 'node:worker_threads';
import type { Cancel } from '../../base/clock.js';
import { RunError } from '../../base/errors.js';
import { packageUrl } from '../../base/loader-source.js';
import { requirePackage } from '../../base/require.js';
import type { Core } from '../atomic.js';
import type { InPort } from '../ports.js';
import { addTime } from '../time.js';

/** Real work on another thread: a call of the default export of a `.ts` or `.js` file. */
export interface Activity {
  /** The file whose default export does the work. */
  readonly module: URL | string;
  /** The function's first argument. It is copied, as is the result. */
  readonly input?: unknown;
  /** The model's own port on which the result arrives. */
  readonly result: InPort;
}

/** The second argument of an activity's function. */
export interface ActivityContext {
  /** Blocks for simulated seconds. In logical time it returns at once, and the result comes that much later. */
  wait(seconds: number): void;
  /** Gives a uniform number in [0, 1). The numbers are the same in each run with the same seed. */
  random(): number;
}

export interface Job {
  readonly module: string;
  readonly input: unknown;
  readonly seed: number;
  readonly deadline: number;
  /** Absent in logical time. */
  readonly scale: number | undefined;
}

export type Outcome =
  | { readonly kind: 'result'; readonly value: unknown; readonly waited: number }
  | { readonly kind: 'failure'; readonly cause: string; readonly exited?: true }
  | { readonly kind: 'cancelled' };

/** The flags that a thread shares with its owner. */
export const [CANCELLED, ANSWERED, COMPUTING] = [0, 1, 2];

/** A thread that is loading or waiting hears of a cancellation, and serves again. Any other is killed. */
const PATIENCE_MS = 50;

/** Loaded at the first activity, as most runs have none. */
const threads = (): typeof Threads => requirePackage('node:worker_threads') as typeof Threads;

const idle = new Set<Thread>();
/** Threads that were cancelled and have not heard of it yet, as they are still loading. */
const ending = new Set<Thread>();

class Thread {
  private readonly flags = new Int32Array(new SharedArrayBuffer(12));
  private readonly port: Threads.MessagePort;
  private readonly worker: Threads.Worker;
  private onOutcome: ((outcome: Outcome) => void) | undefined;
  /** Runs when a cancelled job has ended. */
  private successor: (() => void) | undefined;

  constructor() {
    const { MessageChannel, Worker } = threads();
    const { port1, port2 } = new MessageChannel();
    this.port = port1.on('message', (outcome: Outcome) => this.finish(outcome));
    this.worker = new Worker(new URL('real-time/activity-thread.js', packageUrl('devsfed/devs')), {
      workerData: { port: port2, flags: this.flags },
      transferList: [port2],
      execArgv: [],
    });
    this.worker.on('error', ({ message }) => this.finish({ kind: 'failure', cause: message, exited: true }));
    this.worker.unref();
    this.port.unref();
  }

  start(job: Job, onOutcome: (outcome: Outcome) => void): Cancel {
    this.send(job);
    this.port.ref();
    this.onOutcome = onOutcome;
    return () => {
      if (this.onOutcome !== onOutcome) return;
      Atomics.store(this.flags, CANCELLED, 1);
      Atomics.notify(this.flags, CANCELLED);
      this.port.unref();
      const timer = setInterval(() => {
        if (!Atomics.load(this.flags, COMPUTING)) return;
        clearInterval(timer);
        this.port.close();
        this.onOutcome = undefined;
        void this.worker.terminate();
        this.makeWay();
      }, PATIENCE_MS).unref();
      if (!Atomics.load(this.flags, COMPUTING)) ending.add(this);
      this.onOutcome = () => clearInterval(timer);
    };
  }

  runToEnd(job: Job): Outcome {
    this.send(job);
    Atomics.wait(this.flags, ANSWERED, 0);
    const outcome = threads().receiveMessageOnPort(this.port)!.message as Outcome;
    this.finish(outcome);
    return outcome;
  }

  private send(job: Job): void {
    this.flags.fill(0);
    this.port.postMessage(job);
    idle.delete(this);
  }

  private finish(outcome: Outcome): void {
    const { onOutcome } = this;
    this.onOutcome = undefined;
    this.port.unref();
    if ('exited' in outcome) idle.delete(this);
    else idle.add(this);
    onOutcome?.(outcome);
    this.makeWay();
  }

  /** On a busy machine, a new thread for each job would leave none the time to load. */
  static run(job: Job, onOutcome: (outcome: Outcome) => void): Cancel {
    const [free] = idle;
    const busy = [...ending].find(({ successor }) => !successor);
    if (free || !busy) return (free ?? new Thread()).start(job, onOutcome);
    // The model may change its input while the job waits.
    const copy = structuredClone(job);
    let cancel = (): void => {
      busy.successor = undefined;
      busy.port.unref();
    };
    busy.port.ref();
    busy.successor = () => (cancel = Thread.run(copy, onOutcome));
    let cancelled = false;
    return () => {
      if (!cancelled) cancel();
      cancelled = true;
    };
  }

  private makeWay(): void {
    const { successor } = this;
    this.successor = undefined;
    ending.delete(this);
    successor?.();
  }
}

/** Starts an activity of the model whose core this is. */
export function startActivity(core: Core, activity: Activity, deadline: number, seed: number): Cancel {
  const { module, input, result } = activity;
  const host = core.host!;
  const { realTime } = host;
  if (core.ports.inputs.get(result.name) !== result) {
    throw new Error("an activity's result must go to one of the model's own input ports");
  }
  const job = { module: String(module), input, seed, deadline, scale: realTime?.scale };
  if (!realTime) {
    const [thread = new Thread()] = idle;
    const outcome = thread.runToEnd(job);
    if (outcome.kind === 'failure') throw new Error(`its activity failed: ${outcome.cause}`);
    if (outcome.kind === 'cancelled') return () => undefined;
    return host.deliverAt(addTime(core.now, outcome.waited), result, outcome.value);
  }

  let wanted = true;
  const stop = Thread.run(job, (outcome) => {
    realTime.interrupt(() => {
      if (!wanted || outcome.kind === 'cancelled') return;
      if (outcome.kind === 'failure')
        throw new RunError(`${core.path}: its activity failed: ${outcome.cause}`);
      host.deliver(result, outcome.value);
    });
    release();
  });
  const release = realTime.hold(stop);
  return () => {
    wanted = false;
    stop();
    release();
  };
}
