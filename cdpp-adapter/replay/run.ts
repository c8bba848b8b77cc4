import { closeSync, existsSync, openSync, readSync } from 'node:fs';
import { finished } from 'node:stream/promises';
import { Child, type Exit, lastWords, type Program } from '../../base/child.js';
import { RunError } from '../../base/errors.js';
import { LineSplitter } from '../../base/lines.js';
import { Queue } from '../../base/queue.js';
import type { PortEvent } from '../../devs/engine.js';
import { excerpt } from '../sections.js';
import { parseTime } from '../../base/time-text.js';
import { type Begun, isLogLine, LogReader, type Mark } from './log.js';

/** With this many marks unread we stop reading, and the full pipe holds the program back. */
const READ_AHEAD = 4096;
/** How long a run may take to end by itself before its beginning is used. */
const GRACE_MS = 1000;
const TAIL_LINES = 12;

export interface Step extends Begun {
  /** The values are as printed. */
  readonly outputs: readonly PortEvent[];
}

/**
 * One process of CD++, read microstep by microstep. A failure is thrown only to a reader who gets as far as
 * it, so one that lies in a future that never comes does no harm.
 */
export class Run {
  /** What the transition functions sent in the microstep whose delay was read last. The values are as printed. */
  lateOutputs: readonly PortEvent[] = [];
  private now = 0;
  private readonly child: Child;
  private readonly log = new LogReader();
  private marks = new Queue<Mark>();
  private readonly lines = new Queue<string>();
  private readonly splitter = new LineSplitter((line) => line.trim() && this.lines.push(line));
  private readonly tail: string[] = [];
  private outputFd: number | undefined;
  private heardAt = performance.now();
  private readonly seen = { log: false, exception: false, finish: false };
  private hadGrace = false;
  private over = false;
  private failure: string | undefined;
  private wake: (() => void) | undefined;

  constructor(
    private readonly program: Program,
    private readonly outputFile: string,
    private readonly timeout: number,
  ) {
    this.child = new Child(program, (line) => this.readError(line), 'ignore');
    const { stdout, stderr, pid } = this.child.process;
    const lines = new LineSplitter((line) => this.readLog(line));
    stdout?.on('data', (chunk: Buffer) => {
      lines.push(chunk);
      if (this.marks.size >= READ_AHEAD) stdout.pause();
      this.wake?.();
    });
    const drained = pid ? [finished(stdout!), finished(stderr!)] : [];
    void Promise.allSettled(drained).then(async () => this.end(this.verdict(await this.child.exited)));
  }

  /** The delay that follows the initialisation, or the microstep that was taken last. */
  async delay(): Promise<number> {
    const mark = await this.peek();
    if (mark?.kind !== 'settled') throw this.error('left a microstep unfinished in its message log');
    this.marks.shift();
    this.lateOutputs = this.outputs(mark.outputCount);
    return mark.delay;
  }

  /** The time of the next microstep, or undefined if the run has come to its proper end. */
  async nextTime(): Promise<number | undefined> {
    const mark = (await this.peek()) as Begun | undefined;
    if (!mark && this.hasLine()) throw this.error('wrote more outputs than its message log shows');
    return mark?.time;
  }

  /** The next microstep, or undefined if the run has come to its proper end. */
  async step(): Promise<Step | undefined> {
    if ((await this.nextTime()) === undefined) return undefined;
    const mark = this.marks.shift() as Begun;
    this.now = mark.time;
    return { ...mark, outputs: this.outputs(mark.outputCount) };
  }

  async kill(): Promise<void> {
    this.end('was stopped');
    if (this.outputFd !== undefined) closeSync(this.outputFd);
    this.outputFd = undefined;
    this.marks = new Queue();
    this.child.process.stdout?.removeAllListeners('data').resume();
    await this.child.end();
  }

  private async peek(): Promise<Mark | undefined> {
    if (this.marks.size === 0) await this.awaitMark();
    if (!this.hadGrace) await this.awaitEnd();
    if (this.marks.size === 0 && this.failure) throw this.error(this.failure);
    return this.marks.peek();
  }

  private async awaitMark(): Promise<void> {
    this.heardAt = performance.now();
    this.child.process.stdout?.resume();
    while (this.marks.size === 0 && !this.over) {
      const left = this.heardAt + this.timeout * 1000 - performance.now();
      if (left > 0) await this.change(left);
      else this.end(`made no progress for ${this.timeout} s (DEVSFED_CDPP_TIMEOUT sets this limit)`);
    }
  }

  /** A script around the binary may still be at work on the output file. */
  private async awaitEnd(): Promise<void> {
    const until = performance.now() + GRACE_MS;
    while (!this.over && this.marks.size < READ_AHEAD && performance.now() < until) {
      await this.change(until - performance.now());
    }
    this.hadGrace = true;
  }

  private async change(limitMs: number): Promise<void> {
    let timer: NodeJS.Timeout | undefined;
    await new Promise<void>((resolve) => {
      this.wake = resolve;
      timer = setTimeout(resolve, Math.min(limitMs, 2 ** 30));
    });
    clearTimeout(timer);
  }

  private readLog(line: string): void {
    if (line.startsWith('Invalid parameter')) this.keep(line);
    if (this.over || !isLogLine(line)) return;
    this.heardAt = performance.now();
    for (const mark of this.log.read(line)) {
      this.seen.log = true;
      this.marks.push(mark);
    }
  }

  private readError(text: string): void {
    const line = text.replace(/At [\d:.e+-]+(\r|$)/g, '').trim();
    if (/Exception.*thrown!|Unknown Exception!/.test(line)) this.seen.exception = true;
    if (line.includes(':') && parseTime(line) !== undefined) this.seen.finish = true;
    else if (line) this.keep(line);
  }

  private keep(line: string): void {
    if (this.tail.push(line.slice(0, 500)) > TAIL_LINES) this.tail.shift();
  }

  /** CD++ exits with 0 after nearly every error. */
  private verdict({ code, description }: Exit): string | undefined {
    if (this.seen.exception) return 'reported an error';
    if (code !== 0) return description;
    if (!this.seen.log) return 'wrote no message log: replay needs a CD++ that takes -l "" -L -s -b and -w';
    if (this.seen.finish) return undefined;
    return (
      'ended early without a word, as it does when a message reaches an input port that has no link: ' +
      'run devsfed check on the model to find the port'
    );
  }

  private end(failure: string | undefined): void {
    if (!this.over) this.failure = failure;
    this.over = true;
    this.wake?.();
  }

  private hasLine(): boolean {
    if (this.lines.size > 0) return true;
    if (this.outputFd === undefined && !existsSync(this.outputFile)) return false;
    this.outputFd ??= openSync(this.outputFile, 'r');
    const buffer = Buffer.allocUnsafe(16 * 1024);
    for (let count; this.lines.size === 0 && (count = readSync(this.outputFd, buffer)) > 0;) {
      this.splitter.push(buffer.subarray(0, count));
    }
    if (this.lines.size === 0 && this.over) this.splitter.end();
    return this.lines.size > 0;
  }

  private outputs(count: number): PortEvent[] {
    return Array.from({ length: count }, () => this.output(this.now));
  }

  private output(time: number): PortEvent {
    if (!this.hasLine()) throw this.error(this.failure ?? 'wrote fewer outputs than its message log shows');
    const line = this.lines.shift()!;
    const [, when = '', port, value] = /^\s*(\S+)\s+(\S+)\s+(\S.*?)\s*$/.exec(line) ?? [];
    // An output file in the older form has no fraction of a millisecond.
    if (!port || !value || !(Math.abs((parseTime(when) ?? NaN) - time) < 0.001)) {
      throw this.error(`wrote the output "${excerpt(line)}", which its message log does not show`);
    }
    return { port: port.toLowerCase(), value };
  }

  private error(what: string): RunError {
    const subject = what.startsWith('could not start') ? '' : `${this.program.command[0]} `;
    return new RunError(`${subject}${what}${lastWords(this.tail)}`);
  }
}
