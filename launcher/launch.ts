import { join as joinPath } from 'node:path';
import { choices, InputError, RunError } from '../base/errors.js';
import type { RtiObserver } from '../rti/rti-exec.js';
import type { Emit } from '../wrappers/boundary.js';
import { EventPrinter, type OutputFormat } from './event-printer.js';
import { type FederationFile, readFederationFile } from '../federation/file/read.js';
import { isStandard } from '../federation/rti/open-control.js';
import { accessTo } from '../federation/rti/access.js';
import { isPublic, OwnRti, type OwnRtiOptions } from '../federation/rti/own-rti.js';
import { type RealTimeFlags, withFlags } from '../federation/plan/real-time.js';
import { refuseCombinations } from '../federation/plan/refusals.js';
import { isRemote, listeningFor, type RemoteOptions } from '../federation/places/place.js';
import { checkSaveOptions, type SaveOptions, wantsSaving } from '../federation/run/saving.js';
import { type RunOptions, supervise } from '../federation/run/supervisor.js';
import { abortOnSignal, say, showProgressLine } from './terminal.js';
import { watchOption } from './watch-options.js';
import { inputWarnings, wire, type Wiring } from '../federation/plan/wiring.js';

export interface LaunchOptions extends SaveOptions, OwnRtiOptions, RealTimeFlags, RemoteOptions {
  readonly stop?: number;
  readonly seed?: number;
  readonly format?: OutputFormat;
  readonly cutOff?: number;
  readonly models?: string;
  /** An RTI that runs elsewhere. */
  readonly rti?: string;
}

type Attendant = Pick<RunOptions, 'emit' | 'signal'>;

/** Runs a whole federation on an RTI in this process. */
export async function runFederation(
  given: FederationFile,
  options: Attendant & Pick<RunOptions, 'startEngine'> & Omit<LaunchOptions, 'rti'> & { progress?: boolean },
): Promise<void> {
  const open = isPublic(options) || options.page !== undefined;
  const file = { ...given, open };
  const wiring = prepare(file, options);
  const { saves = joinPath(file.folder, 'saves') } = options;
  // The RTI knows more of why our own save or restore failed than it can tell a federate.
  let problem: string | undefined;
  const observer: RtiObserver = wantsSaving(options) ? { saveProblem: (_name, why) => (problem = why) } : {};
  const rti = new OwnRti({ ...options, ...listeningFor(file, options), saves }, wiring.modules, observer);
  async function run(more: Partial<RunOptions>): Promise<void> {
    // A driver may read the keyboard or write to the screen.
    const quiet = !options.progress || [...file.federates.values()].some(({ kind }) => kind === 'driver');
    const hideProgress = quiet
      ? undefined
      : (await import('./progress.js')).showProgress(rti.core, file, wiring.tick);
    // From the model that has been read already.
    rti.core.create(file.name, wiring.model, wiring.timeName);
    try {
      await supervise(file, wiring, { ...options, ...more, rti: rti.core, access: rti.access, open });
    } catch (error) {
      if (!problem) throw error;
      throw problem.startsWith('cannot restore') ? new InputError(problem) : new RunError(problem);
    } finally {
      hideProgress?.();
    }
  }
  try {
    const watching = await rti.watch({ name: file.name, file, wiring });
    if (isPublic(options)) await rti.announce();
    if (!watching) return await run({});
    await watching.attend(options.signal, (signal) =>
      run({ signal, startEngine: watching.noting(options.startEngine) }),
    );
  } finally {
    await rti.close();
  }
}

/** Runs the federates of a file: all of them, or `only` that one. */
export function launch(path: string, options: LaunchOptions, only?: string): Promise<void> {
  const file = read(path, options);
  const { rti } = options;
  checkSaveOptions(options, file.stop);
  if (only !== undefined && !file.federates.has(only))
    throw new InputError(`there is no federate ${only}; ${choices(file.federates.keys())}`, { file: path });
  if (rti === undefined)
    return onTerminal(options.format, (attendant) =>
      runFederation(file, { ...options, ...attendant, progress: process.stderr.isTTY }),
    );
  const watched = watchOption(options);
  if (watched)
    throw new InputError(
      `--${watched} needs the run's own RTI; leave out --rti, or give it to "devsfed rti"`,
    );
  if (
    only === undefined &&
    isStandard(rti) &&
    [...file.federates.values()].some((one) => isRemote(one, options))
  )
    throw new InputError(
      `federates on other hosts need the RTI's ws:// URL; or start each with "devsfed join"`,
    );
  const wiring = prepare({ ...file, open: true }, options);
  return onTerminal(options.format, (attendant) =>
    supervise({ ...file, open: true }, wiring, {
      ...options,
      ...attendant,
      only,
      rti,
      open: true,
      access: async () => accessTo(rti),
    }),
  );
}

function prepare(file: FederationFile, options: LaunchOptions): Wiring {
  const wiring = wire(file);
  refuseCombinations(file, options, wiring);
  if (wiring.timeName === 'HLAinteger64Time' && !file.time && !file.timeUnit)
    say(`time counts in ticks of ${String(wiring.tick)}, as the FOM says; for seconds, set "time: float"`);
  return wiring;
}

function read(path: string, options: LaunchOptions): FederationFile {
  const given = readFederationFile(path, options.models);
  const { stop = given.stop, seed = given.seed, cutOff = given.cutOff } = options;
  const file = { ...given, stop, seed, cutOff, realTime: withFlags(given.realTime, options) };
  for (const warning of inputWarnings(file)) say(`warning: ${warning}`);
  return file;
}

/** Prints the output events, those of a failed run too, and stops at Ctrl-C. */
async function onTerminal(
  format: OutputFormat | undefined,
  work: (attendant: Attendant) => Promise<void>,
): Promise<void> {
  const controller = abortOnSignal();
  const printer = new EventPrinter(format);
  try {
    const print = printer.live((error) => controller.abort(error));
    const printOnScreen: Emit = (...event) => {
      showProgressLine('');
      print(...event);
    };
    await work({ emit: process.stdout.isTTY ? printOnScreen : print, signal: controller.signal });
  } finally {
    printer.flush();
  }
}
