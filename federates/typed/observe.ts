import type { CallArguments, CallName, CallResult } from '../../hla/services/table.js';
import type { RtiAmbassador } from '../ambassador.js';
import type { Answer } from '../answer.js';

/** Hears of the calls that the RTI has accepted. */
export type Observer = { [N in CallName]?: (result: CallResult<N>, ...args: CallArguments<N>) => void };

type Service = (...args: unknown[]) => Answer<unknown>;

/** Makes the ambassador tell the observer, whether the typed client calls it or the user does. */
export function observe(rti: RtiAmbassador, observer: Observer): void {
  const services = rti as unknown as Record<string, Service>;
  for (const [name, hear] of Object.entries(observer as Record<string, (...args: unknown[]) => void>)) {
    const call = services[name]!;
    services[name] = (...args) => call(...args).tap((result) => hear(result, ...args));
  }
  rti.nextEventRequest = rti.nextMessageRequest;
  rti.nextEventRequestAvailable = rti.nextMessageRequestAvailable;
}
