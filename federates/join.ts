import { delimiter } from 'node:path';
import { readBytes } from '../base/files.js';
import type { FomModule } from '../fom/module.js';
import { isFedproUrl } from '../hla/addresses.js';
import type { LogicalTime } from '../hla/logical-time.js';
import type { FomSource } from '../hla/types.js';
import { connect, type RtiLocation } from './connect.js';
import type { ConnectOptions } from './open-url.js';
import type { AnyFom, Federate, FomTypes } from './typed/federate.js';
import type { Membership, Platform } from './typed/join.js';

/** The settings of `join`. */
export interface JoinOptions extends Membership, ConnectOptions {
  /** The RTI to connect to. The default is the same as for `connect`. */
  readonly rti?: RtiLocation;
}

/** Connects and joins. A federate that devsfed starts finds its RTI, federation and name in its environment. */
export async function join<Fom extends FomTypes = AnyFom, Time extends LogicalTime = number>(
  options: JoinOptions = {},
): Promise<Federate<Fom, Time>> {
  const { DEVSFED_RTI, DEVSFED_FEDERATION, DEVSFED_FEDERATE, DEVSFED_FOM } = process.env;
  const {
    rti = DEVSFED_RTI || undefined,
    federation = DEVSFED_FEDERATION || undefined,
    name = DEVSFED_FEDERATE || undefined,
  } = options;
  const platform: Platform = { connect: (callbacks) => connect(callbacks, rti, options) };
  // The standard has no service that gives the data types.
  if (typeof rti === 'string' && isFedproUrl(rti))
    platform.modules = () => readModules(options.fom ?? DEVSFED_FOM?.split(delimiter).filter(Boolean) ?? []);
  const { joinOn } = await import('./typed/join.js');
  return joinOn(platform, { ...options, federation, name });
}

async function readModules(sources: readonly FomSource[]): Promise<FomModule[]> {
  const { readFom } = await import('../fom/read.js');
  return sources.map((one) =>
    typeof one === 'string' ? readFom(readBytes(one), one) : readFom(one.content, one.name),
  );
}
