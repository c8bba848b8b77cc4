import { join } from 'node:path';
import { causeOf, InputError } from '../../base/errors.js';
import type { Source } from '../file/types.js';
import { planRun } from '../plan/plan.js';
import { eventsOf } from './events.js';
import { overridesFrom } from './options.js';
import type { FederationSettings, PortValue } from './types.js';

export function federationEvents(
  federation: string | object,
  settings: FederationSettings,
): AsyncIterable<PortValue> {
  const isPath = typeof federation === 'string';
  const overrides = overridesFrom(settings, isPath ? [] : ['folder']);
  const source = isPath ? federation : sourceOf(federation, settings.folder);
  return eventsOf(() => planRun(source, overrides), settings);
}

/** JSON is YAML, so an object goes through the same checks as a file, and can be sent to nodes. */
export function sourceOf(federation: object, folder = '.'): Source {
  // An empty value counts as absent, and no limit is the default wherever there is a limit.
  const plain = (_key: string, value: unknown): unknown =>
    value === null || value === Infinity ? '' : value;
  try {
    return { path: join(folder, 'federation'), text: JSON.stringify(federation, plain) ?? '' };
  } catch (error) {
    throw new InputError(`a federation must be plain data, as a file is: ${causeOf(error)}`);
  }
}
