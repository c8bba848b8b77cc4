import { resolve } from 'node:path';
import type * as v from 'valibot';
import { causeOf, choices } from '../../base/errors.js';
import { readBytes } from '../../base/files.js';
import { socketAddress } from '../../devs/real-time/driver.js';
import type { Common, DriverEntry, FederationFile, RealTimeSettings } from './types.js';
import { type FEDERATE, REAL_TIME } from './schema.js';
import type { Path, YamlFile } from './yaml-file.js';

export const DRIVER_KEYS = ['listen', 'connect', 'peer', 'format', 'options'] as const;

const SOCKET_KEYS = ['listen', 'connect', 'peer', 'format'];
const BUILT_IN = new Map([
  ['tcp', SOCKET_KEYS],
  ['udp', SOCKET_KEYS],
  ['keyboard', ['format']],
  ['screen', ['format']],
]);

export function readDriver(
  yaml: YamlFile,
  path: Path,
  entry: v.InferOutput<typeof FEDERATE>,
  beside: (file: string) => string,
): Omit<DriverEntry, keyof Common> {
  const given = entry.driver!;
  const place = [...path, 'driver'];
  const keys = BUILT_IN.get(given.toLowerCase());
  if (!keys && !/\.m?[jt]s$/i.test(given))
    throw yaml.error(
      place,
      `there is no driver ${given}; name a .ts or .js file, or ${choices(BUILT_IN.keys())}`,
    );
  if (!keys) readBytes(beside(given), yaml.place(place));
  const stray = DRIVER_KEYS.find((key) => entry[key] !== undefined && !(keys ?? ['options']).includes(key));
  if (stray) throw yaml.error([...path, stray], `${stray} does not go with ${given}; remove it`, 'key');
  const { listen, connect, peer, format } = entry;
  const settings = {
    listen,
    connect,
    peer,
    format,
    cwd: resolve(beside('.')),
    env: Object.fromEntries(entry.env ?? []),
  };
  try {
    if (keys === SOCKET_KEYS) socketAddress(settings);
  } catch (error) {
    throw yaml.error(path, causeOf(error), 'key');
  }
  const driver = keys ? given.toLowerCase() : resolve(beside(given));
  return { kind: 'driver', driver, own: !keys, settings, options: Object.fromEntries(entry.options ?? []) };
}

/** A driver makes no sense in logical time, so a file that has one is paced unless it says otherwise. */
export function readRealTime(
  yaml: YamlFile,
  given: object | undefined,
  federates: FederationFile['federates'],
): RealTimeSettings | undefined {
  if (!given && ![...federates.values()].some(({ kind }) => kind === 'driver')) return undefined;
  const { 'max-lateness': maxLateness, ...settings } = yaml.check(REAL_TIME, given ?? {}, ['realtime']);
  return { ...settings, maxLateness };
}
