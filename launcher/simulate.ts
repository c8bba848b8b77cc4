import { writeAll } from '../base/blocking-io.js';
import { readText } from '../base/files.js';
import { importUserModule } from '../base/loader.js';
import { cppModelOf } from '../cdpp-adapter/cpp/choose.js';
import { loadEmbedded } from '../cdpp-adapter/embedded.js';
import { readModel } from '../cdpp-adapter/ma.js';
import { formatOutput } from '../cdpp-adapter/output.js';
import type { CoupledSpec } from '../cdpp-adapter/spec.js';
import { simulate } from '../cdpp-adapter/standalone.js';
import { formatTime } from '../base/time-text.js';
import { ModelGuard } from '../federation/model/guard.js';
import { say } from './terminal.js';
import { violationPrinter } from '../federation/model/violations.js';
import { eventsFor, giveUp, open, printing, type SimulateOptions } from './simulate-io.js';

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
