import { once } from 'node:events';
import { basename, dirname, extname, join } from 'node:path';
import { InputError } from '../base/errors.js';
import type { FomFile } from '../hla/types.js';
import { Pacer } from '../rti/pacer.js';
import { readModules } from './fom-files.js';
import { DEFAULT_PORTS } from './listen-options.js';
import { OwnRti } from '../federation/rti/own-rti.js';
import { flagOf, type OwnRtiOptions } from '../federation/plan/options.js';
import type { TimeSettings } from '../federation/file/types.js';
import { type RealTimeFlags, withFlags } from '../federation/plan/overrides.js';
import { abortOnSignal, Interrupted, log, say } from './terminal.js';
import { chosenTime } from '../federation/file/time-type.js';

export interface HostOptions extends OwnRtiOptions, RealTimeFlags, TimeSettings {
  readonly name?: string;
}

const FOR_FEDERATION_FILES = [
  'stop',
  'seed',
  'set',
  'format',
  'cutOff',
  'models',
  'save',
  'saveAt',
  'restore',
  'rti',
  'launcher',
  'sshConfig',
];

/** Creates the federation of these FOM files, and serves outside federates until Ctrl-C. */
export async function host(paths: readonly [string, ...string[]], options: HostOptions): Promise<void> {
  const stray = FOR_FEDERATION_FILES.find((option) => option in options);
  if (stray) throw new InputError(`${flagOf(stray)} needs a federation file, not FOM files`);
  if (options.time === 'float' && options.timeUnit)
    throw new InputError('--time-unit is for integer time; leave out one of it and --time float');
  const { files, model } = readModules(paths);
  const { name = basename(paths[0], extname(paths[0])), saves = join(dirname(paths[0]), 'saves') } = options;
  const realTime = withFlags(undefined, options);
  const controller = abortOnSignal();
  const rti = hostRti({ ...options, saves }, files);
  async function serve(signal: AbortSignal): Promise<void> {
    const federation = rti.core.create(name, model, chosenTime(options));
    const fail = (error: Error): void => controller.abort(error);
    const pacer = realTime && new Pacer(rti.core, federation, { ...realTime, tick: options.timeUnit, fail });
    try {
      await rti.announce();
      say(`the federation ${name} waits for federates; Ctrl-C ends it`);
      if (!signal.aborted) await once(signal, 'abort');
      if (!(signal.reason instanceof Interrupted)) throw signal.reason;
    } finally {
      pacer?.stop();
    }
  }
  try {
    const watching = await rti.watch({ name });
    await (watching ? watching.attend(controller.signal, serve) : serve(controller.signal));
  } finally {
    await rti.close();
  }
}

/** Serves any number of federations until Ctrl-C. */
export async function serveRti(options: HostOptions): Promise<void> {
  const realTime = withFlags(undefined, options);
  const { signal } = abortOnSignal();
  const rti = hostRti(options, []);
  if (realTime) rti.core.watchers.add((federation) => new Pacer(rti.core, federation, realTime));
  async function serve(until: AbortSignal): Promise<void> {
    await rti.announce();
    if (!until.aborted) await once(until, 'abort');
  }
  try {
    const watching = await rti.watch();
    await (watching && options.record !== undefined ? watching.attend(signal, serve) : serve(signal));
  } finally {
    await rti.close();
  }
}

function hostRti(options: OwnRtiOptions, modules: readonly FomFile[]): OwnRti {
  // Whoever asks for a free port wants to run beside other RTIs, and a fixed second port would prevent that.
  return new OwnRti(options.port === 0 ? options : { ...DEFAULT_PORTS, ...options }, modules, log, {
    federateLost: (federation, name, why) => say(`${federation} lost ${name}: ${why}`),
    saveProblem: (federation, message) => say(`${federation}: ${message}`),
  });
}
