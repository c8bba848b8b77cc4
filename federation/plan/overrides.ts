import { InputError } from '../../base/errors.js';
import type { Override } from '../../cdpp-adapter/overrides.js';
import type { FederationFile, RealTimeSettings } from '../file/types.js';

export interface RealTimeFlags {
  /** The scale; true for that of the file. */
  readonly realtime?: number | true;
  readonly maxLateness?: number;
}

/** What the command line or a program changes in a file. Nodes read the file again, and are sent these. */
export interface Overrides extends RealTimeFlags {
  readonly stop?: number;
  readonly seed?: number;
  readonly cutOff?: number;
  /** A folder of C++ atomics, in place of those that the file names. */
  readonly models?: string;
  /** Other values for keys of the models. */
  readonly set?: readonly Override[];
}

export function overridesIn({
  stop,
  seed,
  cutOff,
  models,
  set,
  realtime,
  maxLateness,
}: Overrides): Overrides {
  return { stop, seed, cutOff, models, set, realtime, maxLateness };
}

export function withOverrides(file: FederationFile, overrides: Overrides): FederationFile {
  const { stop = file.stop, seed = file.seed, cutOff = file.cutOff } = overrides;
  return { ...file, stop, seed, cutOff, realTime: withFlags(file.realTime, overrides) };
}

const PACED: RealTimeSettings = { mode: 'paced', scale: 1, dispatch: 'rate-monotonic' };

export function withFlags(
  given: RealTimeSettings | undefined,
  { realtime, maxLateness }: RealTimeFlags,
): RealTimeSettings | undefined {
  if (!given && realtime === undefined) {
    if (maxLateness !== undefined) throw new InputError('--max-lateness needs --realtime');
    return undefined;
  }
  const settings = given ?? PACED;
  const scale = typeof realtime === 'number' ? realtime : settings.scale;
  return { ...settings, scale, maxLateness: maxLateness ?? settings.maxLateness };
}
