// Whether a federation counts in seconds or in ticks.
import { Tick } from '../../base/ticks.js';
import type { ObjectModel } from '../../fom/object-model.js';
import type { TimeImplementation } from '../../hla/logical-time.js';
import type { FederationFile, TimeSettings } from './types.js';

export function tickOf({ timeUnit }: TimeSettings, model: ObjectModel): Tick | undefined {
  return timeUnit ?? Tick.parse(model.timeUnit ?? '');
}

/** Undefined if the user has not chosen. */
export function chosenTime({ time, timeUnit }: TimeSettings): TimeImplementation | undefined {
  if (time === 'float') return 'HLAfloat64Time';
  return time || timeUnit ? 'HLAinteger64Time' : undefined;
}

/**
 * The time of a file with wrapped federates. Ticks limit the times of their events, so a FOM's integer time is
 * taken only for the sake of other federates.
 */
export function timeOfWrapped(file: FederationFile, model: ObjectModel): TimeImplementation {
  const entries = [...file.federates.values()];
  const recorded = entries.find((entry) => entry.kind === 'replay')?.recordedTime;
  const shared =
    entries.some(({ kind }) => kind === 'command') ||
    (file.open && file.links.some(({ from, to }) => from.kind !== 'port' || to.kind !== 'port'));
  const ofFom = shared && model.timeUnit ? model.timeImplementation : undefined;
  return chosenTime(file) ?? recorded ?? ofFom ?? 'HLAfloat64Time';
}
