import { type Exit, lastWords, type Program } from '../base/child.js';
import { RunError } from '../base/errors.js';
import { LineSplitter, MAX_LINE_LENGTH } from '../base/lines.js';
import { type Deferred, deferred } from '../base/turn.js';
import { formatTime } from '../base/time-text.js';
import { type Engine, type PortEvent, QUEUED, type Turn } from '../devs/engine.js';
import { BuriedMessages } from './buried-messages.js';
import { quoted } from './engine-mistakes.js';
import { FloodLimit } from './floods.js';
import { type KeyedEvent, limitText } from './keys.js';
import {
  type Horizon,
  type Leaper,
  leapByRounds,
  NO_HORIZON,
  type Outputs,
  type Round,
  type Step,
} from './leap.js';
import { type Log, openPipes, type PipeKind, type Pipes, type Reader } from './pipes.js';
import {
  type EngineMessage,
  ProtocolViolation,
  readEngineLine,
  type TimeFormat,
  writeBatch,
  writeEvent,
  writeTime,
} from './protocol.js';

export interface EngineProgram extends Program {
  readonly pipe: PipeKind;
  readonly time: TimeFormat;
}

/** An engine in a process that it shares. */
export interface SharedEngine {
  readonly time: TimeFormat;
  open(log: Log, read: Reader): Pipes;
}

export interface EngineEvents {
  /** A line that is no message. */
  log(line: string): void;
  /** Every line of its pipe, before the line is judged. */
  hear?(line: string): void;
  /** It has died or broken the protocol, in its turn or between turns. Called once. */
  fail(failure: EngineFailure): void;
}

export class EngineFailure extends RunError {
  constructor(
    message: string,
    readonly exit?: Exit,
  ) {
    super(message);
  }
}

const EXIT_GRACE_MS = 1000;

/** An engine in another process that speaks the line protocol. */
export class ProcessEngine implements Engine, Leaper {
  /** It has asked for whole bags. */
  takesBags = false;
  /** It has asked for a horizon with each round. */
  private leaps = false;
  private hasKeys = false;
  private batches = false;
  /** From the last `Key` line, for the message that follows it. */
  private key: Pick<KeyedEvent, 'key' | 'inner'> | undefined;
  private nextKey: string | undefined;
  private horizon = NO_HORIZON;
  readonly pipes: Pipes;
  private readonly lines: LineSplitter;
  private readonly buried = new BuriedMessages((problem) => this.fail(problem));
  private readonly firstTurn: Promise<number>;
  private turn: Deferred<number> | undefined;
  private outputs: Outputs[] = [];
  private readonly outputLimit = new FloodLimit('outputs', (what) => this.fail(what));
  /** Also for the lines that change nothing, such as empty ones. */
  private readonly logLimit = new FloodLimit('log lines', (what) => this.fail(what));
  private now = 0;
  private nowRound = 0;
  private next = Infinity;
  /** The message that opened its turn; none in the first. */
  private asked = '';
  private failure: EngineFailure | undefined;
  private exit: Exit | undefined;
  private stopped: Promise<void> | undefined;

  constructor(
    private readonly name: string,
    private readonly program: EngineProgram | SharedEngine,
    private readonly events: EngineEvents,
  ) {
    this.lines = new LineSplitter(
      (line) => this.read(line),
      (start) => this.fail(`wrote a line of over ${MAX_LINE_LENGTH / 2 ** 20} MiB: "${start}..."`),
    );
    this.turn = deferred();
    this.firstTurn = this.turn.promise;
    // A failure before start() is reported through `events`.
    this.firstTurn.catch(() => undefined);
    const log = (line: string): void => void (this.logLimit.admits(line) && events.log(line));
    const read: Reader = (chunk) => this.lines.push(chunk);
    this.pipes = 'open' in program ? program.open(log, read) : openPipes(program.pipe, program, log, read);
    void this.pipes.closed.then((exit) => this.ended(exit));
  }

  /** What it has yet to answer, in words. */
  get busyWith(): string | undefined {
    if (!this.turn) return undefined;
    const other = this.pipes.queuedBehind?.();
    if (other !== undefined) return `${QUEUED} ${other}`;
    const task = this.asked
      ? `has not answered ${quoted(lastLine(this.asked))}`
      : 'has not ended its first turn';
    const { unfinished } = this.lines;
    if (unfinished) return `${task}; it wrote ${quoted(unfinished)} with no line end`;
    return `${task}; if it is not computing, check that it flushes its output after each turn`;
  }

  /** What it has written since its last line end. */
  get unfinished(): string {
    return this.lines.unfinished;
  }

  get keyed(): boolean {
    return this.hasKeys && this.leaps && this.takesBags;
  }

  get takesBatches(): boolean {
    return this.batches && this.leaps && this.takesBags;
  }

  start(): Promise<number> {
    return this.firstTurn;
  }

  async round(time: number, round: number, inputs: readonly PortEvent[]): Promise<Turn> {
    const { outputs, next } = await this.step({ time, round }, inputs, NO_HORIZON);
    return { outputs: outputs[0]?.events ?? [], next };
  }

  leap(from: Round, inputs: readonly KeyedEvent[], horizon: Horizon): Promise<Step> {
    return this.leaps && this.takesBags
      ? this.step(from, inputs, horizon, this.keyed)
      : leapByRounds(this, from, inputs, horizon);
  }

  /** `finished`: the run has come to its end, so the engine may be writing results of its own. */
  stop(finished = false): Promise<void> {
    return (this.stopped ??= this.shutDown(finished));
  }

  private async step(
    { time, round }: Round,
    inputs: readonly KeyedEvent[],
    horizon: Horizon,
    keyed = false,
  ): Promise<Step> {
    this.now = time;
    this.nowRound = round;
    this.horizon = horizon;
    const at = writeTime(time, this.program.time);
    if (this.takesBags) {
      const bag = inputs.map(
        ({ port, value, key }) => (keyed ? `Key ${key}\n` : '') + writeEvent('BagEvent', at, port, value),
      );
      if (keyed) bag.push(`Key ${limitText(horizon.limit)}\n`);
      // Always in seconds, which lose no digits.
      const limits = horizon.quiet > time ? ` ${horizon.quiet} ${horizon.firm}` : '';
      await this.ask(`${writeBatch(horizon.batch)}${bag.join('')}Round ${at} ${round}${limits}\n`);
    } else {
      for (const { port, value } of inputs) await this.ask(writeEvent('NewEventArrived', at, port, value));
      if (this.next === time) await this.ask(`TimeAdvanceGrant ${at}\n`);
    }
    const nextKey = keyed ? (this.nextKey ?? '') : undefined;
    return {
      time: this.now,
      round: this.nowRound,
      outputs: this.outputs.splice(0),
      next: this.next,
      nextKey,
    };
  }

  private async shutDown(finished: boolean): Promise<void> {
    // In its own turn it is not listening.
    const grace = this.turn || this.failure ? 0 : EXIT_GRACE_MS;
    this.turn?.reject(new EngineFailure(`${this.name} was stopped`));
    this.turn = undefined;
    this.pipes.end('Done\n');
    const running = !this.exit;
    const exit = await this.pipes.stop(grace);
    if (finished && running && exit.code !== 0)
      this.events.log(
        `warning: after Done, for which it has ${grace / 1000} s, its engine ${exit.description}`,
      );
    await this.pipes.closed;
  }

  private ask(text: string): Promise<number> {
    if (this.exit) this.failByExit(this.exit);
    if (this.failure || this.stopped) throw this.failure ?? new EngineFailure(`${this.name} was stopped`);
    this.turn = deferred();
    this.asked = text;
    this.outputLimit.reset();
    this.logLimit.reset();
    this.pipes.write(text);
    return this.turn.promise;
  }

  private read(line: string): void {
    this.events.hear?.(line);
    if (this.failure) return;
    try {
      const message = readEngineLine(line, this.leaps, this.hasKeys);
      if (this.limitFor(message)?.admits(line) === false) return;
      if (!message) this.buried.logged(line, this.turn !== undefined);
      else this.buried.taken(line, message.name === 'TimeAdvanceRequest' || message.name === 'Done');
      if (message && !this.stopped && !this.failure) this.take(message);
      else if (!message && line.trim()) this.events.log(line);
    } catch (error) {
      if (!(error instanceof ProtocolViolation)) throw error;
      this.fail(`broke the protocol with ${quoted(line)}: ${error.message}`);
    }
  }

  private limitFor(message: EngineMessage | undefined): FloodLimit | undefined {
    if (message?.name === 'OutputAvailable') return this.outputLimit;
    const idle =
      !message ||
      message.name === 'Extension' ||
      (message.name === 'Key' && this.key) ||
      (message.name === 'Reached' && message.time === this.now && message.round === this.nowRound);
    return idle ? this.logLimit : undefined;
  }

  private take(message: EngineMessage): void {
    const { turn, now } = this;
    if (message.name === 'Extension') {
      this.takesBags ||= !this.asked && message.extension === 'bags';
      this.leaps ||= !this.asked && message.extension === 'horizon';
      this.hasKeys ||= !this.asked && message.extension === 'keys';
      this.batches ||= !this.asked && message.extension === 'batches';
      return;
    }
    if (!turn)
      throw new ProtocolViolation('its turn had ended; after TimeAdvanceRequest or Done it must wait');
    if (message.name === 'Reached') return this.reach(message);
    const { key } = this;
    this.key = message.name === 'Key' ? { key: message.key, inner: message.inner } : undefined;
    if (message.name === 'Key') return;
    if (message.name === 'OutputAvailable') {
      if (!this.asked)
        throw new ProtocolViolation('an output needs a grant or an input first; request time 0');
      if (message.time !== now)
        throw new ProtocolViolation(`an output must carry the current time, ${now}, in full`);
      const last = this.outputs.at(-1);
      const event = { port: message.port, value: message.value, ...key };
      if (last?.time === now && last.round === this.nowRound) last.events.push(event);
      else this.outputs.push({ time: now, round: this.nowRound, events: [event] });
      return;
    }
    const next = message.name === 'Done' ? Infinity : message.time;
    if (next < now)
      throw new ProtocolViolation(`that is in the past, as the time is ${now}; requests are absolute`);
    this.next = next;
    this.nextKey = key?.key;
    this.turn = undefined;
    turn.resolve(next);
  }

  private reach({ time, round }: Round): void {
    const limit = this.outputs.length > 0 ? this.horizon.firm : this.horizon.quiet;
    if (time >= limit) throw new ProtocolViolation(`it must stop before its horizon, ${limit}`);
    if (time < this.now || (time === this.now && round < this.nowRound))
      throw new ProtocolViolation(`that is in the past, as it was in round ${this.nowRound} at ${this.now}`);
    this.now = time;
    this.nowRound = round;
  }

  /** A passive engine that leaves quietly has done no harm unless an input comes for it. */
  private ended(exit: Exit): void {
    this.lines.end();
    this.exit = exit;
    if (exit.code !== 0 || this.turn || this.next !== Infinity) this.failByExit(exit);
  }

  private failByExit(exit: Exit): void {
    const early = exit.code === 0 ? ' before it was told Done' : '';
    this.fail(`${exit.description}${early}${lastWords(this.pipes.tail)}`, exit);
  }

  private fail(what: string, exit?: Exit): void {
    if (this.failure || this.stopped) return;
    this.failure = new EngineFailure(
      `${this.name} failed at ${formatTime(this.now)}: its engine ${what}`,
      exit,
    );
    this.events.fail(this.failure);
    this.turn?.reject(this.failure);
    this.turn = undefined;
  }
}

const lastLine = (text: string): string => text.trimEnd().split('\n').at(-1)!;
