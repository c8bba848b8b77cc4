import { setTimeout as sleep } from 'node:timers/promises';
import { groupIsBusy } from '../base/activity.js';
import { type Exit, lastWords } from '../base/child.js';
import { causeOf, InputError } from '../base/errors.js';
import type { PortEvent } from '../devs/engine.js';
import {
  ABSOLUTE_ADVICE,
  causeOfWrongTime,
  DIGITS_ADVICE,
  failedTurnEnd,
  messageIn,
  nearMiss,
  quoted,
  unrounded,
} from './engine-mistakes.js';
import { EngineFailure, type EngineProgram, ProcessEngine } from './process-engine.js';
import { writeTime } from './protocol.js';

export interface CheckOptions {
  /** The list is sent twice, one input at a time. */
  readonly inputs?: readonly PortEvent[];
  /** A line that is no message. */
  log(line: string): void;
}

export interface CheckResult {
  readonly problems: string[];
  readonly summary: string;
}

const NAME = 'engine';
const MOST_TIMES = 100;
const MOST_ROUNDS_AT_ONE_TIME = 1000;
const DRIVE_MS = 3000;
/** How long an engine may sit idle in its turn, and how long it may compute, as when it compiles first. */
const IDLE_MS = 1500;
const BUSY_MS = 8000;
const REACTION_MS = 300;
const POLL_MS = 100;
const LINES_KEPT = 20;
/** An input at such a time shows an engine that loses digits. */
const AWKWARD = (Math.sqrt(5) - 1) / 2;

/** Drives an unknown engine for a bounded number of turns, and says which rules of the protocol it breaks. */
export async function checkEngine(program: EngineProgram, options: CheckOptions): Promise<CheckResult> {
  const check = new EngineCheck(program, options);
  try {
    return await check.run();
  } finally {
    await check.engine.stop();
  }
}

class EngineCheck {
  readonly engine: ProcessEngine;
  private readonly problems = new Set<string>();
  private readonly counts = { turn: 0, input: 0, output: 0 };
  /** The last lines of this turn that were no messages. */
  private logged: string[] = [];
  /** The last line on its pipe up to a failure. */
  private lastLine = '';
  /** The line that ended this turn, if one has. */
  private turnEnd = '';
  private misspelling: string | undefined;
  private failure: EngineFailure | undefined;
  private exit: Exit | undefined;
  private now = 0;
  private next = Infinity;

  constructor(
    private readonly program: EngineProgram,
    private readonly options: CheckOptions,
  ) {
    this.engine = new ProcessEngine(NAME, program, {
      log: (line) => {
        if (this.logged.push(line) > LINES_KEPT) this.logged.shift();
        this.misspelling ??= nearMiss(line);
        options.log(line);
      },
      hear: (line) => {
        if (!this.failure) this.lastLine = line;
        const name = messageIn(line)?.name;
        if (name === 'TimeAdvanceRequest' || name === 'Done') this.turnEnd ||= line;
      },
      fail: (failure) => (this.failure = failure),
    });
    void this.engine.pipes.closed.then((exit) => (this.exit = exit));
  }

  async run(): Promise<CheckResult> {
    if ((await this.answer(this.engine.start())) && (await this.drive())) await this.dismiss();
    const problems = [...(this.misspelling ? [this.misspelling] : []), ...this.problems];
    return { problems, summary: this.summary(problems.length) };
  }

  /** False if the engine can go no further. */
  private async drive(): Promise<boolean> {
    const { inputs = [] } = this.options;
    const waiting = [...inputs, ...inputs];
    const started = performance.now();
    let round = -1;
    // Whether time stands still is worth a longer look.
    const inTime = (): boolean => performance.now() - started < (round > 1 ? 5 : 1) * DRIVE_MS;
    let wasInput = false;
    for (let times = 0; times < MOST_TIMES + 4 * inputs.length && inTime();) {
      const at = this.inputTime();
      const takesInput: boolean = at > this.now && at < this.next && (!wasInput || this.next === Infinity);
      const bag: PortEvent[] = takesInput ? waiting.splice(0, 1) : [];
      wasInput = bag.length > 0;
      const time = wasInput ? at : this.next;
      if (time === Infinity) break;
      if (time > this.now) {
        times++;
        // As in a federation, an input was sent in round 0 and arrives in round 1.
        round = bag.length;
      } else if (++round === MOST_ROUNDS_AT_ONE_TIME) {
        this.problems.add(this.stuck());
        break;
      }
      if (!(await this.play(time, round, bag))) return false;
    }
    return true;
  }

  /** The first input comes early, where lost digits show; later ones come late, where a relative time shows. */
  private inputTime(): number {
    const { now, next, counts } = this;
    const wait = counts.input === 0 ? AWKWARD : 1000 + AWKWARD;
    const time = now + Math.min(wait, (next - now) * AWKWARD);
    return this.program.time === 'cdpp' ? Math.round(time * 1000) / 1000 : time;
  }

  private async play(time: number, round: number, bag: PortEvent[]): Promise<boolean> {
    const before = this.next;
    this.now = time;
    this.logged = [];
    this.turnEnd = '';
    this.counts.input += bag.length;
    const turn = this.engine.round(time, round, bag).then(({ outputs, next }) => {
      this.counts.output += outputs.length;
      return next;
    });
    if (!(await this.answer(turn))) return false;
    const meant =
      this.counts.input === 1 && bag.length > 0 && this.next !== before && unrounded(time, this.next);
    if (meant)
      this.problems.add(
        `${quoted(this.turnEnd)} has too few digits for ${meant}, after an input at ${time}: ${DIGITS_ADVICE}`,
      );
    return true;
  }

  private stuck(): string {
    const what = `time stands still: ${MOST_ROUNDS_AT_ONE_TIME} turns in a row ended with ${quoted(this.turnEnd)}`;
    return `${what}. ${this.now > 0 ? `If that is a delay, ${ABSOLUTE_ADVICE}` : 'Each grant must do its event'}`;
  }

  /** False, with the problem noted, if the turn did not end well. */
  private async answer(turn: Promise<number>): Promise<boolean> {
    const ended = turn.then(
      (next) => {
        this.next = next;
      },
      (error: unknown) => {
        if (!(error instanceof EngineFailure)) throw new InputError(causeOf(error));
      },
    );
    const outcome = await this.patiently(ended, IDLE_MS);
    if (outcome === 'settled' && !this.failure) {
      this.counts.turn++;
      return true;
    }
    const problem = this.failure
      ? this.explainFailure(this.failure)
      : await this.explainSilence(ended, outcome === 'busy');
    this.problems.add(problem);
    return false;
  }

  /** Waits until the engine has been idle for `idleMs`, or has computed for too long. */
  private async patiently(work: Promise<unknown>, idleMs: number): Promise<'settled' | 'idle' | 'busy'> {
    const started = performance.now();
    const settled = work.then(() => true);
    const { pid } = this.engine.pipes;
    for (let idle = 0; idle < idleMs; idle = pid && groupIsBusy(pid) ? 0 : idle + POLL_MS) {
      if (await Promise.race([settled, sleep(POLL_MS, false)])) return 'settled';
      if (performance.now() - started > BUSY_MS) return 'busy';
    }
    return 'idle';
  }

  private explainFailure(failure: EngineFailure): string {
    if (failure.exit && !this.engine.pipes.pid) throw new InputError(failure.exit.description);
    const what = failure.message.replace(/^\S+ failed (at \S+): its engine/, '$1 the engine');
    if (!failure.exit) return [what, causeOfWrongTime(this.lastLine, this.now)].filter(Boolean).join('. ');
    const advice =
      failure.exit.code === 0 ? 'It ended early: it must keep reading until it is sent Done' : '';
    return [what, this.hintInLog() ?? advice].filter(Boolean).join('\n');
  }

  private hintInLog(): string | undefined {
    const pipe = this.program.pipe === 'fifo' ? 'the pipe that DEVSFED_PIPE_OUT names' : 'standard output';
    return this.logged.map((line) => failedTurnEnd(line, pipe)).findLast(Boolean);
  }

  private async explainSilence(ended: Promise<void>, busy: boolean): Promise<string> {
    const { engine, counts } = this;
    const silence = `the engine ${engine.busyWith?.replace(/; (if it is not computing|it wrote ").*$/s, '')}`;
    if (/TimeAdvanceRequest|Done|OutputAvailable/.test(engine.unfinished))
      return `${quoted(engine.unfinished)} has no line end; end every message with \\n`;
    const hint = this.hintInLog();
    if (hint) return `${silence}: ${hint}`;
    if (busy) return `${silence}, and is still computing after ${BUSY_MS / 1000} s`;
    if (nearMiss(this.lastLine)) return silence;

    const first = counts.turn === 0;
    const greeting = `${silence}: it waits for a greeting, but none is sent; the engine writes first`;
    if (first && (await this.answersGreeting(ended))) return greeting;
    // A named pipe has no end of file here, but Done makes an engine exit too, and exiting flushes.
    const byEnd = this.program.pipe === 'stdio';
    engine.pipes.end(byEnd ? '' : 'Done\n');
    await this.patiently(engine.pipes.closed, 2 * REACTION_MS);
    if (this.exit && this.turnEnd)
      return (
        `${silence}: it does not flush. ${quoted(this.turnEnd)} turned up only once ` +
        `${byEnd ? 'its input was closed' : 'it was told to exit'}; flush the output after each turn`
      );
    const rule = 'every turn must end with TimeAdvanceRequest or Done, and a flush';
    return first && this.exit ? greeting : `${silence} after ${IDLE_MS / 1000} s idle: ${rule}`;
  }

  /** One that does not flush may answer a line too, but only by dying of it. */
  private async answersGreeting(ended: Promise<void>): Promise<boolean> {
    this.engine.pipes.write(`TimeAdvanceGrant ${writeTime(0, this.program.time)}\n`);
    await this.patiently(ended, REACTION_MS);
    if (this.engine.busyWith) return false;
    await this.patiently(this.engine.pipes.closed, REACTION_MS);
    return !this.exit;
  }

  /** Its input stays open, or the end of the input would hide that Done is ignored. */
  private async dismiss(): Promise<void> {
    const { pipes } = this.engine;
    // Gives an engine that speaks out of turn, or leaves too soon, the time to do so.
    await this.patiently(pipes.closed, POLL_MS);
    if (this.failure) return void this.problems.add(this.explainFailure(this.failure));
    if (this.exit)
      return void this.problems.add(
        `the engine ended early, after ${quoted(this.turnEnd)}; an input may still come, so it must keep reading until it is sent Done`,
      );
    pipes.write('Done\n');
    if ((await this.patiently(pipes.closed, IDLE_MS)) !== 'settled')
      return void this.problems.add('the engine ignores Done; it must exit when it reads that line');
    const { code, description } = await pipes.closed;
    if (code !== 0) this.problems.add(`after Done the engine ${description}${lastWords(pipes.tail)}`);
  }

  private summary(problems: number): string {
    const counted = (count: number, noun: string): string => `${count} ${noun}${count === 1 ? '' : 's'}`;
    const counts = Object.entries(this.counts).map(([noun, count]) => counted(count, noun));
    const verdict = problems === 0 ? 'the engine keeps the protocol' : counted(problems, 'problem');
    const bags = this.engine.takesBags ? ', with whole bags' : '';
    const untried =
      problems === 0 && this.counts.input === 0 ? '; no input was tried (--input PORT=VALUE)' : '';
    return `${verdict}: ${counts.join(', ')}, up to time ${this.now}${bags}${untried}`;
  }
}
