import { openSync } from 'node:fs';
import { format } from 'node:util';
import { writeAll } from '../base/blocking-io.js';
import { causeOf, InputError } from '../base/errors.js';
import { importUserModule } from '../base/loader.js';
import type { EventOrder } from '../cdpp-adapter/classic-order.js';
import { cppModelOf } from '../cdpp-adapter/cpp/choose.js';
import { loadEmbedded } from '../cdpp-adapter/embedded.js';
import { readEvents, type TimedEvent } from '../cdpp-adapter/ev.js';
import { readModel } from '../cdpp-adapter/ma.js';
import { formatOutput } from '../cdpp-adapter/output.js';
import type { CoupledSpec } from '../cdpp-adapter/spec.js';
import { checkPorts, simulate } from '../cdpp-adapter/standalone.js';
import { formatTime } from '../cdpp-adapter/time.js';
import type { Violation } from '../devs/host.js';
import { EventPrinter } from './event-printer.js';

export interface SimulateOptions {
  readonly model: string;
  readonly events?: string;
  readonly output?: string;
  readonly stop?: number;
  readonly models?: string;
  readonly order?: EventOrder;
  readonly seed?: number;
  readonly protocol?: boolean;
  /** The options of CD++ that a replay passes, by their letters. */
  readonly s?: boolean;
  readonly w?: string;
  readonly l?: string;
  readonly L?: string;
}

export async function simulateModel(options: SimulateOptions): Promise<void> {
  const spec = readModel(options.model);
  const cpp = cppModelOf(spec, options);
  if (cpp) return (await import('./simulate-cpp.js')).simulateCppModel(cpp, options);
  keepModelsOffStandardOutput();
  const timing = { onViolation: violationPrinter((line) => process.stderr.write(`${line}\n`)) };
  if (options.protocol) {
    const [{ serveEngine }, engine] = await Promise.all([
      import('../wrappers/serve.js'),
      loadEmbedded({ ...options, model: spec }, timing),
    ]);
    return serveEngine(engine);
  }
  if (options.s || options.w !== undefined || options.l !== undefined) return simulateAsCdpp(spec, options);
  const engine = await loadEmbedded({ ...options, model: spec }, timing);
  const events = eventsFor(spec, options);
  const printer = new EventPrinter(open(options.output), options.output);
  try {
    simulate(engine, events, options.stop ?? Infinity, printer.emit);
  } finally {
    printer.flush();
  }
}

/** As CD++ does, it writes each line at once: a replay reads them while the run goes on. */
async function simulateAsCdpp(spec: CoupledSpec, options: SimulateOptions): Promise<void> {
  const { models, seed, stop = Infinity } = options;
  const { LoggingEngine } = await import('../cdpp-adapter/replay/batch.js');
  const engine = new LoggingEngine(spec, models === undefined ? {} : await importUserModule(models), seed);
  const events = eventsFor(spec, options);
  if (options.l !== undefined) {
    const log = open(options.l || undefined);
    engine.kinds = options.L ?? 'YD';
    engine.write = (text) => writeAll(log, text);
  }
  const output = open(options.output);
  simulate(engine, events, stop, (time, port, value) => {
    const line = options.w ? `${formatTime(time)} ${port} ${value}` : formatOutput(time, port, value);
    writeAll(output, `${line}\n`);
  });
  engine.flush();
  if (options.s) writeAll(2, `\n${formatTime(engine.now)}\n`);
}

/** Checked before the output is opened, so that bad input leaves an earlier result as it is. */
export function eventsFor(spec: CoupledSpec, options: SimulateOptions): TimedEvent[] {
  const events = options.events === undefined ? [] : readEvents(options.events);
  checkPorts(spec, events);
  return events;
}

const VIOLATIONS_SHOWN = 10;

/** An overloaded run breaks rules by the thousand, and printing them all would make it later still. */
export function violationPrinter(print: (line: string) => void): (violation: Violation) => void {
  let count = 0;
  return ({ source, time, message }) => {
    if (++count <= VIOLATIONS_SHOWN) print(`timing error: ${source} at ${formatTime(time)}: ${message}`);
    else if (count === VIOLATIONS_SHOWN + 1) print('further timing errors are not shown');
  };
}

/** What users' models print for debugging is no output event. */
export function keepModelsOffStandardOutput(): void {
  console.log =
    console.info =
    console.debug =
      (...args: unknown[]) => void process.stderr.write(`${format(...args)}\n`);
}

export function open(path = '/dev/stdout'): number {
  try {
    return path === '/dev/stdout' ? 1 : openSync(path, 'w');
  } catch (error) {
    throw new InputError(`cannot write ${path}: ${causeOf(error)}`);
  }
}
