import type { Credentials } from '../types.js';

/** The standard's one kind of credentials that holds a secret: an HLAunicodeString. */
const PASSWORD = 'HLAplainTextPassword';

export function credentialsOf(token: string): Credentials {
  const data = Buffer.alloc(4 + 2 * token.length);
  data.writeUInt32BE(token.length);
  data.set(Buffer.from(token, 'utf16le').swap16(), 4);
  return { type: PASSWORD, data };
}

/** Credentials of any other type are read as UTF-8. */
export function tokenIn({ type, data }: Credentials): string {
  const bytes = Buffer.from(data);
  const unicode = type === PASSWORD && bytes.length >= 4 && bytes.length === 4 + 2 * bytes.readUInt32BE();
  return unicode ? bytes.subarray(4).swap16().toString('utf16le') : bytes.toString();
}

/**
 * FEDPRO_CLIENT_SETTINGS that make an unchanged Evolved client present the token. `API.version` is the one setting
 * that it takes from the environment and sends on. The value may hold no comma or equals sign, hence the hex.
 */
export function settingsWithToken(token: string, earlier: string | undefined): string {
  const setting = `API.version=IEEE 1516-2010\ndevsfed.token:${Buffer.from(token).toString('hex')}`;
  return earlier ? `${earlier},${setting}` : setting;
}

/** The token among the additional settings of a connect call. One that the federate gives itself counts first. */
export function tokenInSettings(settings: string): string | undefined {
  const plain = /(?:^|[\n,])\s*devsfed\.token=([^\r\n,]*)/.exec(settings)?.[1];
  const hex = /^devsfed\.token:([\da-f]+)$/m.exec(settings)?.[1];
  return plain ?? (hex && Buffer.from(hex, 'hex').toString());
}
