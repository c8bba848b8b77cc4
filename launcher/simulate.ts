import { writeAll } from '../base/blocking-io.js';
import { InputError } from '../base/errors.js';
import { readText, refuseToOverwriteInput, replaceableFile } from '../base/files.js';
import { importUserModule } from '../base/loader.js';
import { OutputFile } from '../base/output-file.js';
import type { EventOrder } from '../cdpp-adapter/classic-order.js';
import { cppModelOf } from '../cdpp-adapter/cpp/choose.js';
import { loadEmbedded } from '../cdpp-adapter/embedded.js';
import { readEvents, type TimedEvent } from '../cdpp-adapter/ev.js';
import { UnreadOverride } from '../cdpp-adapter/keys-read.js';
import { readModel } from '../cdpp-adapter/ma.js';
import { formatOutput } from '../cdpp-adapter/output.js';
import type { Override } from '../cdpp-adapter/overrides.js';
import type { CoupledSpec } from '../cdpp-adapter/spec.js';
import { checkPorts, simulate } from '../cdpp-adapter/standalone.js';
import { formatTime } from '../base/time-text.js';
import { EventPrinter, type OutputFormat } from './event-printer.js';
import { ModelGuard } from '../federation/model/guard.js';
import { say } from './terminal.js';
import { violationPrinter } from '../federation/model/violations.js';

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

export async function simulateModel(options: SimulateOptions): Promise<void> {
  const spec = readModel(options.model, undefined, options.set);
  const cpp = cppModelOf(spec, options);
  if (cpp) return (await import('./simulate-cpp.js')).simulateCppModel(cpp, options);
  const asCdpp = options.s || options.w !== undefined || options.l !== undefined;
  const warnings = await ModelGuard.around(async (guard) => {
    if (asCdpp && !options.protocol) return simulateAsCdpp(spec, options).then(() => []);
    const serving = options.protocol ? await import('../wrappers/serve.js') : undefined;
    const onViolation = violationPrinter((line) => process.stderr.write(`${line}\n`));
    const streams = new Map(
      options.streams ? (JSON.parse(readText(options.streams)) as [string, string][]) : [],
    );
    const engine = await loadEmbedded(
      { ...options, model: spec, loaded: guard.loaded },
      { onViolation, streams },
    );
    const checkOverrides = (when: 'start' | 'end'): void => {
      const { keysRead } = engine;
      if (options.reportKeys) for (const line of keysRead.report(spec, when)) writeAll(2, `${line}\n`);
      else if (when === 'start') keysRead.refuseUnreadable(spec);
      else keysRead.refuseUnread(spec);
    };
    checkOverrides('start');
    if (serving) {
      await serving.serveEngine(engine, options.models === undefined ? undefined : guard);
      checkOverrides('end');
    } else {
      const events = eventsFor(spec, options);
      await printing(options, async ({ emit, flushNowAndThen }) => {
        await guard.simulate(engine, events, options.stop ?? Infinity, emit, flushNowAndThen);
        await guard.settle();
        checkOverrides('end');
      });
    }
    return engine.keysRead.warnings(spec);
  });
  // To a launcher, a line with our prefix is the reason for a failure.
  for (const warning of warnings) {
    if (options.protocol) process.stderr.write(`${warning}\n`);
    else say(warning);
  }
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

function giveUp(file: OutputFile, error: unknown): void {
  if (error instanceof UnreadOverride) file.discard();
  else file.abandon(say);
}

/** As CD++ does, it writes each line at once: a replay reads them while the run goes on. */
async function simulateAsCdpp(spec: CoupledSpec, options: SimulateOptions): Promise<void> {
  const { models, seed, stop = Infinity } = options;
  const { LoggingEngine } = await import('../cdpp-adapter/replay/batch.js');
  const engine = new LoggingEngine(spec, models === undefined ? {} : await importUserModule(models), seed);
  engine.keysRead.refuseUnreadable(spec);
  const events = eventsFor(spec, options);
  const output = open(options.output);
  const log = options.l === undefined ? undefined : open(options.l || undefined);
  if (log) {
    engine.kinds = options.L ?? 'YD';
    engine.write = (text) => writeAll(log.fd, text);
  }
  try {
    simulate(engine, events, stop, (time, port, value) => {
      const line = options.w ? `${formatTime(time)} ${port} ${value}` : formatOutput(time, port, value);
      writeAll(output.fd, `${line}\n`);
    });
    engine.flush();
    engine.keysRead.refuseUnread(spec);
  } catch (error) {
    for (const file of [output, log]) if (file) giveUp(file, error);
    throw error;
  }
  for (const file of [output, log]) file?.keep();
  if (options.s) writeAll(2, `\n${formatTime(engine.now)}\n`);
}

/** Checked before the output is opened, so that bad input leaves an earlier result as it is. */
export function eventsFor(spec: CoupledSpec, options: SimulateOptions): TimedEvent[] {
  const events = options.events === undefined ? [] : readEvents(options.events);
  checkPorts(spec, events);
  return events;
}

function open(path = '/dev/stdout'): OutputFile {
  refuseToOverwriteInput(path);
  // The compiler and Node's loader read such files without us.
  if (/\.([cm]?[jt]s|cpp|cc|cxx|h|hh|hpp)$/i.test(replaceableFile(path)?.target ?? ''))
    throw new InputError(`${path} is source code, and would be overwritten; choose another file`);
  return new OutputFile(path);
}
