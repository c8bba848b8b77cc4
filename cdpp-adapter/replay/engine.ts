import { RunError } from '../../base/errors.js';
import type { Engine, PortEvent, Turn } from '../../devs/engine.js';
import { addTime } from '../../devs/time.js';
import { excerpt } from '../sections.js';
import { formatTime } from '../../base/time-text.js';
import { Harness } from './harness.js';
import { probeQueue } from './lanes.js';
import { checkTime, isWhole, LAST_TIME, Precision, readValue, WHOLE_MILLISECONDS } from './precision.js';
import {
  checkLinkedPorts,
  checkRepeats,
  checkRouted,
  partedStream,
  randomnessOf,
  USE_LIVE_LINK,
} from './refusals.js';
import type { Run, Step } from './run.js';
import { type StockOptions, Workspace } from './workspace.js';

export interface ReplayOptions extends StockOptions {
  /** The federate's name, for messages. */
  readonly name: string;
  readonly linkedInputs: readonly string[];
  readonly linkedOutputs: readonly string[];
  /** Inclusive; may be Infinity. */
  readonly stop: number;
  /** The federation has other CD++ models, which may have been one with this. */
  readonly isPart?: boolean;
  log(line: string): void;
}

/** A microstep that the federation has seen, and that every later run must repeat. */
interface Released {
  readonly time: number;
  /** Its number in the instant. Rounds in which this part does nothing do not count. */
  readonly microstep: number;
  readonly due: boolean;
  readonly outputs: string;
  /** What its transition functions sent, once they have run. */
  lateOutputs?: string;
}

const describe = (outputs: readonly PortEvent[]): string =>
  outputs.map(({ port, value }) => `${port} ${readValue(value)}`).join(', ') || 'no output';

const lowerCased = (ports: readonly string[]): Set<string> =>
  new Set(ports.map((port) => port.toLowerCase()));

/**
 * Makes an engine of a CD++ binary that can only run in batch. A run with all inputs so far shows what comes
 * next if no more arrive. An input discards that future, and starts another run from time 0.
 */
export class ReplayEngine implements Engine {
  private readonly workspace: Workspace;
  private readonly inputs: Set<string>;
  private readonly outputs: Set<string>;
  /** A part with no inputs has none: it runs once, as it is written. */
  private readonly harness: Harness | undefined;
  private readonly precision: Precision;
  private readonly history: Released[] = [];
  private run!: Run;
  private runCount = 0;
  /** The stop time of the current run. */
  private horizon = 0;
  private next = 0;
  private latest: Released | undefined;
  /** The latest microstep has sent its outputs, and its transitions wait for the inputs of the next round. */
  private isOpen = false;
  private readonly held: PortEvent[] = [];
  /** Sent by transition functions. They leave with the outputs of the next round. */
  private readonly late: PortEvent[] = [];
  private hasStockQueue = false;
  private isBusy = false;

  constructor(private readonly options: ReplayOptions) {
    this.workspace = new Workspace(options);
    const { top, text } = this.workspace;
    this.inputs = lowerCased(options.linkedInputs);
    this.outputs = lowerCased(options.linkedOutputs);
    checkLinkedPorts(options.name, top, this.inputs, this.outputs);
    checkRouted(options.name, top, this.inputs);
    this.harness = this.inputs.size > 0 ? new Harness(top, text) : undefined;
    this.precision = new Precision((line) => options.log(line));
  }

  /** What it is waiting for, in words. */
  get busyWith(): string | undefined {
    if (!this.isBusy) return undefined;
    const inputs = this.harness ? `, which replays ${this.harness.events.length} inputs` : '';
    return `is waiting for run ${this.runCount} of ${this.options.command[0]}${inputs}`;
  }

  start(): Promise<number> {
    return this.busily(async () => {
      const { name, isPart } = this.options;
      const random = randomnessOf(this.workspace.top);
      if (random && this.harness) await checkRepeats(name, random, this.workspace);
      if (random && isPart) this.precision.warn(partedStream(random));
      await this.replay(this.harness ? 1 : Infinity);
      this.next = await this.findNext(0);
      return this.late.length > 0 ? 0 : this.next;
    });
  }

  round(time: number, _round: number, inputs: readonly PortEvent[]): Promise<Turn> {
    return this.busily(async () => {
      // CD++ sends the outputs that are due before it takes any input, so inputs of round 0 wait.
      if (this.next === time && !this.isOpen) this.held.push(...inputs);
      else await this.transition(time, [...this.held.splice(0), ...inputs]);
      const due = this.next === time ? await this.emit(time) : [];
      return { outputs: [...this.late.splice(0), ...due], next: this.next };
    });
  }

  stop(): Promise<void> {
    return this.workspace.close();
  }

  private async busily<T>(work: () => Promise<T>): Promise<T> {
    this.isBusy = true;
    try {
      return await work();
    } finally {
      this.isBusy = false;
    }
  }

  private async transition(time: number, inputs: readonly PortEvent[]): Promise<void> {
    if (inputs.length > 0) await this.feed(time, inputs);
    else if (!this.isOpen) return;
    this.isOpen = false;
    this.next = await this.findNext(time);
  }

  private async feed(time: number, inputs: readonly PortEvent[]): Promise<void> {
    const bag = inputs.map((input) => ({
      port: input.port.toLowerCase(),
      value: this.precision.input(input),
    }));
    const stray = bag.find(({ port }) => !this.inputs.has(port));
    if (stray) throw new RunError(`an input came to ${stray.port}, which is no linked input port`);
    checkTime(time);
    this.precision.noteTime(time);
    for (const other of [this.history.findLast((step) => step.time < time)?.time, this.next]) {
      if (other !== undefined && other !== time && this.precision.near(time, other)) throw tooClose(time);
    }
    if (!this.isOpen) this.release(time, false, []);
    const { microstep } = this.latest!;
    if (microstep > 0 && !this.hasStockQueue) {
      await probeQueue(this.workspace);
      this.hasStockQueue = true;
    }
    this.harness!.add(time, microstep, bag);
    // The next input may be near, so this run looks only a little way ahead.
    await this.replay(time * 1.125 + 1);
  }

  private async emit(time: number): Promise<PortEvent[]> {
    if (time > this.horizon) await this.extend(time);
    const step = await this.step();
    if (!step?.due || !this.precision.near(time, step.time)) {
      if (!isWhole(time)) throw tooClose(time);
      throw unrepeatable(`the event that it had announced for ${formatTime(time)} did not come`);
    }
    this.release(time, true, step.outputs);
    this.isOpen = true;
    return this.checked(time, step.outputs);
  }

  private checked(time: number, outputs: readonly PortEvent[]): PortEvent[] {
    return outputs.map((output) => {
      if (this.outputs.has(output.port)) this.precision.checkOutput(time, output);
      return { port: output.port, value: readValue(output.value) };
    });
  }

  private async step(): Promise<Step | undefined> {
    const step = await this.run.step();
    return step && this.harness ? { ...step, outputs: this.harness.restore(step.outputs) } : step;
  }

  private release(time: number, due: boolean, outputs: readonly PortEvent[]): void {
    const microstep = this.latest?.time === time ? this.latest.microstep + 1 : 0;
    this.latest = { time, microstep, due, outputs: describe(outputs) };
    if (this.harness) this.history.push(this.latest);
  }

  /** Reads the end of the latest microstep, and gives the time of the next. */
  private async findNext(now: number): Promise<number> {
    const delay = await this.run.delay();
    this.takeLateOutputs(now);
    if (delay === 0) return now;
    let next = addTime(now, delay);
    if (!isWhole(next) || !isWhole(now) || !isWhole(delay)) next = await this.printedNext(now, next);
    // With nothing left to do in this run, a failure at its end lies in no future.
    if (next > this.horizon && (await this.run.nextTime()) !== undefined) {
      throw unrepeatable(`it had an event after ${formatTime(now)} that it had not announced`);
    }
    return next;
  }

  private takeLateOutputs(now: number): void {
    const outputs = this.harness?.restore(this.run.lateOutputs) ?? this.run.lateOutputs;
    if (this.latest) this.latest.lateOutputs = describe(outputs);
    this.late.push(...this.checked(now, outputs));
    for (const { port } of this.options.isPart ? outputs : []) {
      this.precision.warn(
        `the model sends on ${port} outside its output function. CD++ alone hands such an output to another ` +
          'component only at a later event, so the result may differ from the unsplit one. Send it from the ' +
          'output function',
      );
    }
  }

  /** A sum of rounded times is less exact than the time that CD++ prints for the event itself. */
  private async printedNext(now: number, estimate: number): Promise<number> {
    const mayLieBeyond = estimate < Infinity && estimate + 0.001 > this.horizon;
    if (mayLieBeyond && this.harness && this.horizon < this.options.stop) await this.extend(estimate);
    // If the run fails there, that counts only once the federation gets so far.
    const printed = await this.run.nextTime().catch(() => estimate);
    const next = printed ?? Infinity;
    this.precision.noteTime(next);
    if (this.harness && (next < now || this.precision.near(now, next))) throw tooClose(now);
    return Math.max(next, now);
  }

  private async extend(time: number): Promise<void> {
    await this.replay(time * 2 + 1);
    await this.run.delay();
  }

  /** Starts a run, and follows it up to the transitions of the latest microstep. */
  private async replay(horizon: number): Promise<void> {
    const { harness, workspace } = this;
    this.horizon = Math.min(Math.ceil(horizon), this.options.stop, LAST_TIME);
    this.runCount++;
    this.run = await workspace.start(harness?.text() ?? workspace.text, harness?.events ?? [], this.horizon);
    for (const [index, released] of this.history.entries()) {
      await this.run.delay();
      this.compareLate(this.history[index - 1]);
      this.compare(released, await this.step());
    }
  }

  private compareLate(released: Released | undefined): void {
    if (released?.lateOutputs === undefined) return;
    const { time, lateOutputs } = released;
    const found = describe(this.harness!.restore(this.run.lateOutputs));
    if (found === lateOutputs) return;
    throw unrepeatable(
      `it had given ${excerpt(lateOutputs)} at ${formatTime(time)}, and now gives ${excerpt(found)}`,
    );
  }

  private compare({ time, microstep, due, outputs }: Released, step: Step | undefined): void {
    const isOnTime = step !== undefined && this.precision.near(time, step.time);
    // Lanes are due in the later microsteps of an instant, so only the first tells.
    const isInStep = isOnTime && (microstep > 0 || step.due === due);
    if (isInStep && describe(step.outputs) === outputs) return;
    // An input that falls a hair before an internal event takes that event's microstep, which then has no outputs.
    const hasSlipped = !isInStep || step.outputs.length === 0;
    if (hasSlipped && !isWhole(time) && Math.abs(time - (step?.time ?? Infinity)) < 0.001)
      throw tooClose(time);
    const found = step ? `${excerpt(describe(step.outputs))} at ${formatTime(step.time)}` : 'nothing more';
    throw unrepeatable(`it had given ${excerpt(outputs)} at ${formatTime(time)}, and now gives ${found}`);
  }
}

function tooClose(time: number): RunError {
  return new RunError(
    `CD++ prints too few digits of a fraction of a millisecond to put the events around ${formatTime(time)} ` +
      `in order. ${WHOLE_MILLISECONDS}`,
  );
}

function unrepeatable(evidence: string): RunError {
  return new RunError(
    `the model does not repeat itself when CD++ runs it again: ${evidence}. Replay needs a deterministic ` +
      `model, with no use of the clock, of files that it changes, or of unseeded random numbers. ${USE_LIVE_LINK}, ` +
      'or put such components into a part with no inputs',
  );
}
