import { rmSync } from 'node:fs';
import { Child, type Program } from '../../base/child.js';
import { Complaint } from '../../base/complaint.js';
import { RunError } from '../../base/errors.js';
import { LineSplitter } from '../../base/lines.js';
import { temporaryFolder } from '../../base/reaper.js';
import type { TimedEvent } from '../ev.js';
import type { KeysRead } from '../keys-read.js';
import { checkPorts } from '../standalone.js';
import type { Built } from './build.js';
import type { CppModel } from './choose.js';
import { describeRun } from './description.js';
import { KeyLog, programOf } from './program.js';

type Print = (line: string) => void;
type Emit = (time: number, port: string, value: string) => void;

export interface CppRun {
  readonly events: readonly TimedEvent[];
  /** Inclusive. Below 0, the models are only constructed and initialized. */
  readonly stop: number;
  readonly seed: number | undefined;
  /** The compiled atomics, from a caller that makes many runs. */
  readonly built?: Built;
  /** For our own messages, and for what the models print. */
  readonly say: Print;
  readonly log: Print;
}

/** Runs a whole model with C++ atomics, in a process of its own and with no RTI. Gives the keys that they read. */
export async function simulateCpp(model: CppModel, run: CppRun, emit: Emit): Promise<KeysRead> {
  checkPorts(model.spec, run.events);
  // A study makes thousands of runs in one process, and each has a copy of the model and its events.
  const scratch = temporaryFolder();
  try {
    const keyLog = new KeyLog(scratch);
    const alone = describeRun(run.events, run.stop);
    const program = await programOf(model, run.seed, run.say, { alone, keyLog, built: run.built, scratch });
    await runToEnd(program, run.log, emit);
    return keyLog.read();
  } finally {
    rmSync(scratch, { recursive: true, force: true });
  }
}

/** Finds what only the classes can tell: unknown types, ports and missing parameters. */
export async function tryCpp(model: CppModel, seed: number | undefined, say: Print): Promise<void> {
  const ignore = (): void => undefined;
  await simulateCpp(model, { events: [], stop: -1, seed, say, log: ignore }, ignore);
}

async function runToEnd(program: Program, log: Print, emit: Emit): Promise<void> {
  const complaint = new Complaint((line) => line.trim() && log(line));
  const child = new Child(program, complaint.hear, 'ignore');
  let ended = false;
  const lines = new LineSplitter((line) => {
    ended = line === 'end';
    if (ended) return;
    const [first, last] = [line.indexOf(' '), line.lastIndexOf(' ')];
    emit(Number(line.slice(0, first)), line.slice(first + 1, last), line.slice(last + 1));
  });
  try {
    for await (const chunk of child.process.stdout!) lines.push(chunk as Buffer);
  } catch (error) {
    await child.end();
    throw error;
  }
  const exit = await child.exited;
  if (exit.code !== 0)
    throw complaint.errorFor(exit) ?? new RunError(`the model's engine ${exit.description}`);
  if (!ended) throw new RunError('a model ended the process before the end of the run, as with _exit(0)');
}
