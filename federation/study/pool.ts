import type { Outcome, RunOrder, SubjectOptions } from './messages.js';
import { WorkerProcess } from './worker-process.js';

/** A worker is given the orders for so long in advance, so that short runs do not wait for the pipe. */
const [AHEAD_MS, MOST_AHEAD] = [20, 16];
/** A run is remarked on when it has taken this long, and so many times as long as any other. */
const [SLOW_MS, SLOW_FACTOR] = [20_000, 10];
const WATCH_EVERY_MS = 100;

export interface PoolOptions<Task> {
  readonly subject: SubjectOptions;
  /** The command that starts each worker. */
  readonly commands: readonly (readonly string[])[];
  /** The seconds of wall-clock time after which a run fails. */
  readonly timeout?: number;
  readonly signal?: AbortSignal;
  orderFor(task: Task): RunOrder;
  /** What it throws ends all runs. */
  finished(task: Task, outcome: Outcome): void;
  /** Called once at most. */
  slow(task: Task, seconds: number): void;
}

/** Runs each task once, on long-lived worker processes. A worker that dies costs one run, and is replaced. */
export class Pool<Task> {
  /** The next task is the last. */
  private readonly queue: Task[];
  private readonly workers = new Set<WorkerProcess>();
  private readonly current = new Map<WorkerProcess, { readonly task: Task; readonly since: number }>();
  private typicalMs = 0;
  private longestMs = 0;
  private remarked = false;
  private failure: { readonly error: unknown } | undefined;

  constructor(
    tasks: readonly Task[],
    private readonly options: PoolOptions<Task>,
  ) {
    this.queue = tasks.toReversed();
  }

  /** No worker is left when it settles. */
  async run(): Promise<void> {
    const { commands, signal } = this.options;
    signal?.throwIfAborted();
    const onAbort = (): void => this.abort(signal!.reason);
    signal?.addEventListener('abort', onAbort);
    const timer = setInterval(() => this.watch(), WATCH_EVERY_MS);
    await Promise.all(commands.slice(0, this.queue.length).map((command) => this.keepBusy(command)));
    clearInterval(timer);
    signal?.removeEventListener('abort', onAbort);
    if (this.failure) throw this.failure.error;
  }

  private async keepBusy(command: readonly string[]): Promise<void> {
    while (this.queue.length > 0 && !this.failure) {
      const worker = new WorkerProcess(command, this.options.subject);
      this.workers.add(worker);
      try {
        await worker.ready;
        await this.feed(worker);
      } catch (error) {
        this.abort(error);
      }
      this.current.delete(worker);
      this.workers.delete(worker);
      await worker.end();
    }
  }

  private async feed(worker: WorkerProcess): Promise<void> {
    const sent: { task: Task; answer: Promise<Outcome | undefined> }[] = [];
    for (;;) {
      const ahead = this.longestMs === 0 ? 0 : Math.min(Math.floor(AHEAD_MS / this.typicalMs), MOST_AHEAD);
      while (sent.length <= ahead && this.queue.length > 0 && !worker.spent) {
        const task = this.queue.pop()!;
        sent.push({ task, answer: worker.run(this.options.orderFor(task)) });
      }
      const next = sent.shift();
      if (!next) return;
      const since = performance.now();
      this.current.set(worker, { task: next.task, since });
      const outcome = await next.answer;
      if (this.failure) return;
      if (outcome) {
        this.note(performance.now() - since);
        this.options.finished(next.task, outcome);
      } else this.queue.push(next.task);
    }
  }

  private note(ms: number): void {
    this.typicalMs += (ms - this.typicalMs) / (this.longestMs === 0 ? 1 : 8);
    this.longestMs = Math.max(this.longestMs, ms);
  }

  private watch(): void {
    const { timeout = Infinity } = this.options;
    for (const [worker, { task, since }] of this.current) {
      const ms = performance.now() - since;
      if (ms > timeout * 1000) worker.fail(`it did not end within the --timeout of ${timeout} s`);
      else if (
        !this.remarked &&
        timeout === Infinity &&
        ms > Math.max(SLOW_MS, SLOW_FACTOR * this.longestMs)
      ) {
        this.remarked = true;
        this.options.slow(task, Math.round(ms / 1000));
      }
    }
  }

  private abort(error: unknown): void {
    this.failure ??= { error };
    for (const worker of this.workers) worker.fail('the study was stopped');
  }
}
