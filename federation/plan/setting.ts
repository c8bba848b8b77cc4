import { canonicalText } from '../../cdpp-adapter/overrides.js';
import type { RtiLocation } from '../../federates/connect.js';
import type { WrapperSetting } from '../../wrappers/wrapper.js';
import type { FederationFile } from '../file/types.js';
import type { Wiring } from './wiring.js';

/** Every federate of a run, with those for the federation's own ports. Time waits for them all. */
export function namesOf(file: FederationFile, wiring: Wiring): string[] {
  return [...new Set([...file.federates.keys(), ...wiring.plans.keys()])];
}

/** The federate whose launcher runs this one. The federation's own ports go with the first that is not late. */
export function hostOf({ federates }: FederationFile, name: string): string {
  if (federates.has(name)) return name;
  const entries = [...federates.values()];
  return (entries.find(({ late }) => !late) ?? entries[0]!).name;
}

export const isLate = (file: FederationFile, name: string): boolean =>
  file.federates.get(hostOf(file, name))!.late === true;

/** What the file means for one wrapped federate. */
export function settingOf(
  file: FederationFile,
  wiring: Wiring,
  name: string,
  rti: RtiLocation,
  print: (line: string) => void,
): WrapperSetting {
  const entry = file.federates.get(name);
  return {
    rti,
    federation: file.name,
    modules: typeof rti === 'string' ? wiring.modules : [],
    model: wiring.model,
    peers: [...wiring.plans.values()],
    open: file.open,
    late: isLate(file, name),
    tick: wiring.tick,
    cutOff: file.cutOff,
    stop: file.stop,
    seed: file.seed,
    set: entry?.kind === 'model' ? canonicalText(entry.set) : undefined,
    maxRounds: file.maxRounds,
    warn: (message) => print(`warning: ${name} ${message}`),
    unlinked: (port) => {
      // A model's ports were checked against its links at the start; an engine's show only now.
      if (entry?.kind === 'engine')
        print(`warning: no link starts at ${name}.${port}, so its outputs are dropped`);
    },
  };
}
