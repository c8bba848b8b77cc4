import { randomBytes } from 'node:crypto';
import { existsSync, statSync } from 'node:fs';
import { resolve } from 'node:path';
import { InputError } from '../../base/errors.js';
import { readText } from '../../base/files.js';
import { clientOverrides } from '../../hla/addresses.js';
import { serveConsole } from '../../monitor/console/serve.js';
import { listen as openListener, type Listener } from '../../rti/listeners/index.js';
import type { ListenSettings } from '../../rti/listeners/settings.js';
import type { RtiExec } from '../../rti/rti-exec.js';
import type { ListenOptions } from '../plan/options.js';

export interface Listening extends Listener {
  /** What a federate that is started from here needs to find the RTI and get in. It may hold the token. */
  readonly environment: Record<string, string>;
}

/** Serves the RTI as the command line asks. A port that is not given is any free one. */
export async function listen(rti: RtiExec, options: ListenOptions = {}): Promise<Listening> {
  const { fomFolder, tlsCert, tlsCa = tlsCert } = options;
  if (fomFolder !== undefined && !statSync(fomFolder, { throwIfNoEntry: false })?.isDirectory())
    throw new InputError(`--fom-folder: ${fomFolder} is not a folder`);
  const absent = options.fomJar?.find((jar) => !existsSync(jar));
  if (absent !== undefined) throw new InputError(`--fom-jar: ${absent} does not exist`);
  const token = tokenOf(options);
  const tls = tlsOf(options);
  const listener = await openListener(rti, { ...options, token, tls, serveConsole });
  const environment = {
    DEVSFED_RTI: listener.url,
    FEDPRO_CLIENT_OVERRIDES: clientOverrides(listener.fedproUrl, process.env.FEDPRO_CLIENT_OVERRIDES),
    ...(token && { DEVSFED_TOKEN: token }),
    ...(tlsCa && { DEVSFED_CA: resolve(tlsCa) }),
  };
  return { ...listener, environment };
}

export function tokenOf({
  tokenFile,
  makesToken,
}: Pick<ListenOptions, 'tokenFile' | 'makesToken'>): string | undefined {
  const { DEVSFED_TOKEN, DEVSFED_TOKEN_FILE } = process.env;
  const file = tokenFile ?? (DEVSFED_TOKEN ? undefined : DEVSFED_TOKEN_FILE || undefined);
  if (file === undefined)
    return DEVSFED_TOKEN || (makesToken ? randomBytes(32).toString('base64url') : undefined);
  const token = readText(file).trim();
  if (!token) throw new InputError('it holds no token; write a long random one there', { file });
  return token;
}

function tlsOf({ tlsCert, tlsKey }: ListenOptions): ListenSettings['tls'] {
  if (tlsCert === undefined && tlsKey === undefined) return undefined;
  if (tlsCert === undefined || tlsKey === undefined)
    throw new InputError('TLS needs both --tls-cert and --tls-key');
  return { cert: readText(tlsCert), key: readText(tlsKey) };
}
