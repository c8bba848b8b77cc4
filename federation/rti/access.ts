import { clientOverrides, isFedproUrl } from '../../hla/addresses.js';

/** How other processes reach the RTI. */
export interface Access {
  readonly environment: Readonly<Record<string, string>>;
  readonly fedproUrl?: string;
  /** Spares a federate whose process has ended the wait for it to resume its session. */
  endSessionOf?(federation: string, federate: string, reason: string): Promise<void>;
}

/** How the processes that a launcher starts reach an RTI that runs elsewhere. */
export function accessTo(url: string): Access {
  if (!isFedproUrl(url)) return { environment: { DEVSFED_RTI: url } };
  const overrides = clientOverrides(url, process.env.FEDPRO_CLIENT_OVERRIDES);
  return { environment: { DEVSFED_RTI: url, FEDPRO_CLIENT_OVERRIDES: overrides } };
}
