import type { FomFile } from '../../hla/types.js';

/** How an RTI listens. docs/guides/security.md explains each setting. */
export interface ListenSettings {
  /** The address to listen on. Default: 127.0.0.1. */
  host?: string;
  /** The port for devsfed's own client libraries. Default: any free port. */
  port?: number;
  /** The port for clients of the Federate Protocol. Default: any free port. */
  fedproPort?: number;
  /** The secret that every client must present. */
  token?: string;
  /** Lets it listen beyond the loopback address without a token. */
  allowAnonymous?: boolean;
  /** Web pages that may connect although they come from elsewhere, such as `http://localhost:5173`. */
  allowOrigin?: readonly string[];
  /** A certificate chain and its key, in PEM. With them both ports speak only TLS. */
  tls?: { cert: string; key: string };
  /** Seconds for which a federate whose connection has closed may come back. Default: 3. */
  resumeGrace?: number;
  /** Seconds of silence after which a federate counts as lost. Default: 0, which is never. */
  liveness?: number;
  /** Federate Protocol clients may call from within a callback, so a callback counts as given once it is sent. */
  callsInCallbacks?: boolean;
  /** The most connections that each port accepts. Default: 4096. */
  maxConnections?: number;
  /** The only folder in which FOM modules that clients name by URL are looked for. */
  fomFolder?: string;
  /** Modules that clients may name by their file names. */
  modules?: readonly FomFile[];
}

export const DEFAULT_MAX_CONNECTIONS = 4096;
/** How long a new connection has to say what it wants, and to present its token. */
export const GREETING_TIMEOUT_MS = 30_000;
/** The most that a client may send before it has presented the token. */
export const MAX_STRANGER_BYTES = 64 * 1024;
