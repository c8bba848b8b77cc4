import { inspect } from 'node:util';
import { choices, InputError } from '../../base/errors.js';
import { isSeed, SEED_FORM } from '../../base/seed.js';
import { parseTime } from '../../base/time-text.js';
import { type Override, overridesOf } from '../../cdpp-adapter/overrides.js';
import type { Overrides } from '../plan/overrides.js';
import type { PortValue, RunSettings } from './types.js';

const COMMON = ['stop', 'seed', 'set', 'models', 'signal', 'log'];

/** JavaScript callers have no compiler to catch a misspelt name. `own` are the names beyond the common ones. */
export function overridesFrom(settings: RunSettings, own: readonly string[]): Overrides {
  const known = [...COMMON, ...own];
  const stray = Object.keys(settings).find((key) => !known.includes(key));
  if (stray) throw new InputError(`there is no setting "${stray}"; ${choices(known)}`);
  const { seed, models } = settings;
  if (seed !== undefined && !isSeed(seed))
    throw new InputError(`seed must be ${SEED_FORM}, not ${inspect(seed)}`);
  return { stop: stopOf(settings), seed, set: setOf(settings), models };
}

function setOf({ set }: RunSettings): Override[] | undefined {
  if (set === undefined) return undefined;
  const isPlain = set !== null && typeof set === 'object' && !(Symbol.iterator in set);
  const isValue = (value: unknown): boolean => typeof value === 'string' || Number.isFinite(value);
  if (isPlain && Object.values(set).every(isValue)) return overridesOf(set);
  throw new InputError(
    `set must give each key text or a number, as in { 'server.mean': 4 }, not ${inspect(set)}`,
  );
}

function stopOf({ stop }: RunSettings): number | undefined {
  if (stop === undefined) return undefined;
  const time = typeof stop === 'string' ? parseTime(stop) : stop;
  if (typeof time === 'number' && time >= 0) return time;
  throw new InputError(`stop must be seconds from 0 on, or hh:mm:ss:ms, not ${inspect(stop)}`);
}

/** Checked, and in order of time. Those of one time keep their order. */
export function inOrder(events: readonly PortValue[]): PortValue[] {
  const bad = events.findIndex(
    ({ time, port }) => !(Number.isFinite(time) && time >= 0) || typeof port !== 'string',
  );
  if (bad >= 0) throw new InputError(`events[${bad}] needs a port, and a time in seconds from 0 on`);
  return events.toSorted((a, b) => a.time - b.time);
}
