import { clientOverrides, isFedproUrl } from '../../hla/addresses.js';
import type { Access } from '../run/supervisor.js';

/** How the processes that a launcher starts reach an RTI that runs elsewhere. */
export function accessTo(url: string): Access {
  if (!isFedproUrl(url)) return { environment: { DEVSFED_RTI: url } };
  const overrides = clientOverrides(url, process.env.FEDPRO_CLIENT_OVERRIDES);
  return { environment: { DEVSFED_RTI: url, FEDPRO_CLIENT_OVERRIDES: overrides } };
}
