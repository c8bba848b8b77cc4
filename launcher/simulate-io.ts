// What `simulate` reads and writes, whatever kind of atomics the model has.
import { InputError } from '../base/errors.js';
import { refuseToOverwriteInput, replaceableFile } from '../base/files.js';
import { OutputFile } from '../base/output-file.js';
import type { EventOrder } from '../cdpp-adapter/classic-order.js';
import { readEvents, type TimedEvent } from '../cdpp-adapter/ev.js';
import { UnreadOverride } from '../cdpp-adapter/keys-read.js';
import type { Override } from '../cdpp-adapter/overrides.js';
import type { CoupledSpec } from '../cdpp-adapter/spec.js';
import { checkPorts } from '../cdpp-adapter/standalone.js';
import { EventPrinter, type OutputFormat } from './event-printer.js';
import { say } from './terminal.js';

export interface SimulateOptions {
  readonly model: string;
  readonly events?: string;
  readonly output?: string;
  readonly stop?: number;
  readonly models?: string;
  readonly order?: EventOrder;
  readonly seed?: number;
  readonly set?: readonly Override[];
  readonly format?: OutputFormat;
  readonly protocol?: boolean;
  /** A file with other names for the random streams of some models. */
  readonly streams?: string;
  /** A launcher judges whether the overrides were read, and is told on standard error. */
  readonly reportKeys?: boolean;
  /** The options of CD++ that a replay passes, by their letters. */
  readonly s?: boolean;
  readonly w?: string;
  readonly l?: string;
  readonly L?: string;
}

/** Prints the events of a run, those of a failed one too. */
export async function printing<T>(
  { output, format }: SimulateOptions,
  run: (printer: EventPrinter) => Promise<T>,
): Promise<T> {
  const file = open(output);
  const printer = new EventPrinter(format, file.fd, output);
  let result: T;
  try {
    result = await run(printer).finally(() => printer.flush());
  } catch (error) {
    giveUp(file, error);
    throw error;
  }
  file.keep();
  return result;
}

export function giveUp(file: OutputFile, error: unknown): void {
  if (error instanceof UnreadOverride) file.discard();
  else file.abandon(say);
}

/** Checked before the output is opened, so that bad input leaves an earlier result as it is. */
export function eventsFor(spec: CoupledSpec, options: SimulateOptions): TimedEvent[] {
  const events = options.events === undefined ? [] : readEvents(options.events);
  checkPorts(spec, events);
  return events;
}

export function open(path = '/dev/stdout'): OutputFile {
  refuseToOverwriteInput(path);
  // The compiler and Node's loader read such files without us.
  if (/\.([cm]?[jt]s|cpp|cc|cxx|h|hh|hpp)$/i.test(replaceableFile(path)?.target ?? ''))
    throw new InputError(`${path} is source code, and would be overwritten; choose another file`);
  return new OutputFile(path);
}
