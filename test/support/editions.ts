import { expect } from 'vitest';
import type { FomSource } from '../../hla/types.js';
import { RtiExec } from '../../rti/rti-exec.js';
import { direct } from './core.js';

/** An RTI core with a federation named f, which federates of any edition join. */
export function mixedFederation(modules: FomSource[], time?: string) {
  const clock = { now: 0 };
  const rti = new RtiExec({ clock: () => clock.now });
  direct(rti, () => undefined).call('createFederationExecution', 'f', modules, time);

  function join(name: string, version = 'HLA 1.3', added?: FomSource[]) {
    const log: any[][] = [];
    const link = direct(rti, (callback, args) => log.push([callback, ...args]));
    const settings = link.call('connect', { additionalSettings: `API.version=${version}` });
    const handle: number = link.call('joinFederationExecution', name, name, 'f', added).federateHandle;
    return { ...link, handle, settings, heard: () => log.splice(0) };
  }
  return { rti, clock, join };
}

export type Joined = ReturnType<ReturnType<typeof mixedFederation>['join']>;

export const named = (name: string) => expect.objectContaining({ name });
