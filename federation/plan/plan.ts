import { join } from 'node:path';
import { uncheckedOverrides } from '../../cdpp-adapter/keys-read.js';
import { readFederationFile } from '../file/read.js';
import type { FederationFile, RealTimeSettings, Source } from '../file/types.js';
import { isAllocated } from '../slurm.js';
import { idleOptionWarnings, isPublic, type OwnRtiOptions, type RunOptions } from './options.js';
import { withOverrides } from './overrides.js';
import { refuseCombinations } from './refusals.js';
import { isRemote, type Seat, seatsOf } from './seats.js';
import { isLate, namesOf } from './setting.js';
import { inputWarnings, wire, type Wiring } from './wiring.js';

export type ClockName = 'logical' | RealTimeSettings['mode'];

/** All that is decided before anything starts. */
export interface Plan {
  /** With the overrides applied. */
  readonly file: FederationFile;
  readonly wiring: Wiring;
  readonly options: RunOptions;
  readonly clock: ClockName;
  readonly seats: readonly Seat[];
  /** The federates that time waits for. A late one is among them only if this run starts it. */
  readonly awaited: readonly string[];
  /** The URL of an RTI elsewhere, or how to start one. */
  readonly rti: string | OwnRtiOptions;
  /** What is allowed, but more often a slip than meant. */
  readonly warnings: readonly string[];
}

export function planRun(source: string | Source, options: RunOptions = {}): Plan {
  return planOf(readFederationFile(source, options.models, options.set), options, isAllocated());
}

/** Does no I/O, and throws an InputError for whatever cannot work. `allocated`: inside a Slurm allocation. */
export function planOf(given: FederationFile, options: RunOptions = {}, allocated = false): Plan {
  const open = options.rti !== undefined || isPublic(options) || options.page !== undefined;
  const file = { ...withOverrides(given, options), open };
  const wiring = wire(file);
  const seats = seatsOf(file, wiring, options);
  refuseCombinations({ file, options, wiring, seats, allocated });
  const seated = new Set(seats.map(({ name }) => name));
  return {
    file,
    wiring,
    options,
    clock: file.realTime?.mode ?? 'logical',
    seats,
    awaited: namesOf(file, wiring).filter((name) => seated.has(name) || !isLate(file, name)),
    rti: options.rti ?? ownRti(file, seats, options),
    warnings: [...inputWarnings(file), ...overrideWarnings(seats), ...idleOptionWarnings(options)],
  };
}

/** One seat of a run whose launcher has made the whole plan, and given its warnings. */
export function planOfNode(file: FederationFile, name: string, rti: string): Plan {
  return {
    file,
    wiring: wire(file),
    options: {},
    clock: file.realTime?.mode ?? 'logical',
    seats: [{ name, entry: file.federates.get(name), place: 'here' }],
    awaited: [name],
    rti,
    warnings: [],
  };
}

function overrideWarnings(seats: readonly Seat[]): Set<string> {
  return new Set(
    seats.flatMap(({ entry }) =>
      entry?.kind === 'model' && entry.cdpp ? uncheckedOverrides(entry.spec) : [],
    ),
  );
}

function ownRti({ folder }: FederationFile, seats: readonly Seat[], options: RunOptions): OwnRtiOptions {
  const own = { ...options, saves: options.saves ?? join(folder, 'saves') };
  if (!seats.some(isRemote)) return own;
  // srun passes on output by lines, which no tunnel could use.
  const host = options.host ?? (options.launcher === 'slurm' ? '0.0.0.0' : undefined);
  return { ...own, host, makesToken: host !== undefined && !options.allowAnonymous };
}
