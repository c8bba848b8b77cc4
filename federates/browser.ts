// The client library for a web page: `devsfed/browser`.
import { DEFAULT_RTI_URL, isFedproUrl, urlProblem } from '../hla/addresses.js';
import { RtiException } from '../hla/exceptions.js';
import type { LogicalTime } from '../hla/logical-time.js';
import { createAmbassador, type FederateAmbassador, type RtiAmbassador } from './ambassador.js';
import type { ConnectionOptions } from './connection.js';
import type { AnyFom, Federate, FomTypes } from './typed/federate.js';
import { joinOn, type Membership } from './typed/join.js';
import { openNative } from './websocket.js';

export { standardCodec } from '../fom/standard-codec.js';
export type { LogicalTime } from '../hla/logical-time.js';
export { type Federate, type FederateAmbassador, type RtiAmbassador, RtiException };

/** The settings of `join`. */
export interface JoinOptions extends Membership, ConnectionOptions {
  /** The RTI to connect to. The default is the same as for `connect`. */
  readonly rti?: string;
}

/** The RTI that has served this module, or else one on this machine. */
function defaultUrl(): string {
  const served = /^http(s?:\/\/[^/]+)\/devsfed\.js$/.exec(import.meta.url);
  return served ? `ws${served[1]}` : DEFAULT_RTI_URL;
}

/** Connects to an RTI's ws:// or wss:// URL: by default to the RTI that has served this module. */
export async function connect(
  federate: FederateAmbassador,
  rti: string = defaultUrl(),
  options: ConnectionOptions = {},
): Promise<RtiAmbassador> {
  const problem = isFedproUrl(rti) ? "a browser needs the RTI's ws:// or wss:// URL" : urlProblem(rti);
  if (problem) throw new RtiException('ConnectionFailed', problem);
  return createAmbassador({ open: (client) => openNative(rti, client, options) }, federate);
}

/** Connects to an RTI and joins a federation, as a federate that works with names and plain values. */
export function join<Fom extends FomTypes = AnyFom, Time extends LogicalTime = number>(
  options: JoinOptions,
): Promise<Federate<Fom, Time>> {
  return joinOn({ connect: (callbacks) => connect(callbacks, options.rti, options) }, options);
}
