import { spawnSync } from 'node:child_process';
import { causeOf, InputError, RunError } from '../base/errors.js';
import { printable } from '../base/printable.js';
import type { CppModel } from '../cdpp-adapter/cpp/choose.js';
import { KeyLog, programOf } from '../cdpp-adapter/cpp/program.js';
import { simulateCpp } from '../cdpp-adapter/cpp/standalone.js';
import { eventsFor, printing, type SimulateOptions } from './simulate-io.js';
import { say } from './terminal.js';

/** `devsfed simulate` for a model with C++ atomics. */
export async function simulateCppModel(model: CppModel, options: SimulateOptions): Promise<void> {
  const { seed, stop = Infinity } = options;
  if (options.protocol) return serve(model, seed);
  if (options.l !== undefined)
    throw new InputError('there is no message log for C++ atomics; leave out -l, or record a split run');
  const events = eventsFor(model.spec, options);
  const log = (line: string): void => void process.stderr.write(printable(`${line}\n`));
  const keysRead = await printing(options, async ({ emit }) => {
    const read = await simulateCpp(model, { events, stop, seed, say, log }, emit);
    read.refuseUnread(model.spec);
    return read;
  });
  keysRead.warnings(model.spec).forEach((warning) => say(warning));
}

/** The engine takes over our pipes, and explains its own failures. */
async function serve(model: CppModel, seed: number | undefined): Promise<void> {
  const keyLog = new KeyLog();
  const { command, cwd, env } = await programOf(model, seed, say, { keyLog });
  const { status, signal, error } = spawnSync(command[0]!, command.slice(1), {
    cwd,
    env: { ...process.env, ...env },
    stdio: 'inherit',
  });
  if (status === null) throw new RunError(`the model's engine failed: ${error ? causeOf(error) : signal}`);
  if (status === 0) keyLog.read().refuseUnread(model.spec);
  process.exitCode = status;
}
