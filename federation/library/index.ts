// Every federate imports the package, and most run nothing. So all that a run needs is loaded by the first one.
import type { Coupled } from '../../devs/coupled.js';
import type { FederationSettings, ModelSettings, PortValue } from './types.js';

export type { FederationSettings, ModelSettings, PortValue, RunSettings } from './types.js';

/**
 * Runs a federation file, or an object with the same keys, and gives the events on its output ports. The run
 * starts with the iteration and ends with it. Bad input throws an InputError, a failed run a RunError.
 */
export async function* runFederation(
  federation: string | object,
  settings: FederationSettings = {},
): AsyncGenerator<PortValue, void> {
  yield* (await import('./federation.js')).federationEvents(federation, settings);
}

/** Runs a `.ma` file, or a model that the program has built, and gives its output events as `runFederation` does. */
export async function* runModel(
  model: string | Coupled,
  settings: ModelSettings = {},
): AsyncGenerator<PortValue, void> {
  yield* (await import('./model.js')).modelEvents(model, settings);
}
