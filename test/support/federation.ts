import { describe, expect, onTestFinished } from 'vitest';
import { connect, type FomSource, type RtiAmbassador } from '../../index.js';
import type { FederateEnd } from '../../hla/link.js';
import { CALLBACKS } from '../../hla/services/table.js';
import { listen } from '../../rti/listeners/index.js';
import { RtiExec } from '../../rti/rti-exec.js';
import { MESSAGES_FOM } from './core.js';
import { pythonBridge } from './python-bridge.js';

export const WAYS_IN = ['in-process', 'native', 'fedpro'] as const;
export type WayIn = (typeof WAYS_IN)[number] | 'python';

let ways: readonly WayIn[] = WAYS_IN;

/** The tests that this file defines from now on take only this way in. */
export function useWayIn(way: WayIn) {
  ways = [way];
}

/** The Federate Protocol carries only the standard's services. */
export const waysWithExtensions = () => ways.filter((way) => way !== 'fedpro');

export interface Member extends RtiAmbassador {
  handle: number;
  /** Takes the callbacks that have come so far, as [name, ...arguments]. */
  heard(): Promise<any[][]>;
}

/** Runs the same tests over every way into the RTI. */
export function overEachWayIn(tests: (way: WayIn) => void) {
  describe.each(ways)('%s', tests);
}

/** An RTI with a federation named f, all closed after the test. */
export async function federation(way: WayIn, modules: FomSource[] = [MESSAGES_FOM], time?: string) {
  const clock = { now: 0 };
  const core = new RtiExec({ clock: () => clock.now });
  const rti = { ...(await listen(core)), connect: (client: FederateEnd) => core.connect(client) };
  const python = way === 'python' ? pythonBridge(rti.url) : undefined;
  const clients: RtiAmbassador[] = [];
  onTestFinished(async () => {
    for (const client of clients) client.close();
    await rti.close();
  });

  async function client(): Promise<Member> {
    const log: any[][] = [];
    const record =
      (name: string) =>
      (...args: unknown[]) => {
        while (args.length > 0 && args.at(-1) === undefined) args.pop();
        log.push([name, ...args.map(plain)]);
      };
    const callbacks = Object.fromEntries(Object.keys(CALLBACKS).map((name) => [name, record(name)]));
    const ambassador =
      way === 'python'
        ? python!(callbacks)
        : await connect(callbacks, { 'in-process': rti, native: rti.url, fedpro: rti.fedproUrl }[way]);
    clients.push(ambassador);
    const heard = async () => {
      // An answer comes after every callback that was caused before its call.
      await ambassador.destroyFederationExecution('no such federation').catch(() => undefined);
      await new Promise(setImmediate);
      return log.splice(0);
    };
    return { ...ambassador, handle: 0, heard };
  }

  async function join(name: string, added?: FomSource[]): Promise<Member> {
    const member = await client();
    member.handle = (await member.joinFederationExecution(name, 'test', 'f', added)).federateHandle;
    return member;
  }

  await (await client()).createFederationExecution('f', modules, time);
  return { rti, core, clock, client, join };
}

/** Buffers become plain Uint8Arrays, so that results compare equal whichever way they came. */
function plain(value: unknown): unknown {
  if (value instanceof Uint8Array) return Uint8Array.from(value);
  return value instanceof Map ? new Map([...value].map(([key, bytes]) => [key, plain(bytes)])) : value;
}

export const bytes = (...octets: number[]) => Uint8Array.from(octets);

export async function refused(call: Promise<unknown>, exception: string) {
  await expect(call).rejects.toMatchObject({ name: exception });
}
