import { INPUTS, OUTPUTS } from '../../wrappers/boundary.js';
import type { FederateEntry, FederationFile } from '../file/types.js';
import type { RunOptions } from './options.js';
import { hostOf, namesOf } from './setting.js';
import type { Wiring } from './wiring.js';

/** `here` is the process of the run. The others are nodes: `local` on this machine. */
export type PlaceName = 'here' | 'local' | 'ssh' | 'slurm';

/** A federate that this run starts, and where. */
export interface Seat {
  readonly name: string;
  /** Undefined for the two federates that stand for the federation's own ports. */
  readonly entry: FederateEntry | undefined;
  readonly place: PlaceName;
}

export const isRemote = ({ place }: Seat): boolean => place === 'ssh' || place === 'slurm';

export const hasEngine = ({ name, entry }: Seat): boolean =>
  name === INPUTS || name === OUTPUTS || entry?.kind === 'model' || entry?.kind === 'engine';

export function seatsOf(file: FederationFile, wiring: Wiring, options: RunOptions): Seat[] {
  const { only } = options;
  return namesOf(file, wiring)
    .filter((name) => only === undefined || only === hostOf(file, name))
    .map((name) => {
      const entry = file.federates.get(name);
      // `join` runs its federate here, whatever host the file gives it.
      return { name, entry, place: entry && only === undefined ? placeOf(entry, file, options) : 'here' };
    });
}

function placeOf({ kind, host }: FederateEntry, file: FederationFile, { launcher }: RunOptions): PlaceName {
  if (kind === 'driver' || kind === 'replay') return 'here';
  if (launcher === 'slurm') return 'slurm';
  if (host) return 'ssh';
  // Models that follow clocks of their own must not wait for one another's turn in a process.
  return kind !== 'command' && file.realTime?.mode === 'free-running' ? 'local' : 'here';
}
