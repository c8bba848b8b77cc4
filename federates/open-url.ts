import { connect, isIP, type Socket } from 'node:net';
import type * as Ws from 'ws';
import { causeOf } from '../base/errors.js';
import { readText } from '../base/files.js';
import { requirePackage } from '../base/require.js';
import { fedproAddress, isFedproUrl, urlProblem } from '../hla/addresses.js';
import { RtiException } from '../hla/exceptions.js';
import type { FederateEnd, RtiEnd } from '../hla/link.js';
import { LocalWire } from '../hla/local-wire.js';
import {
  CLOSE_TIMEOUT_MS,
  MAX_FRAME_BYTES,
  type WebSocketLike,
  WebSocketWire,
  type Wire,
} from '../hla/wire.js';
import type { FedproOptions } from './fedpro.js';

/**
 * The settings of `connect`. Their defaults come from DEVSFED_TOKEN, DEVSFED_CA and DEVSFED_SILENCE_LIMIT.
 */
export interface ConnectOptions extends FedproOptions {
  /** The certificates to trust for TLS, in PEM, in place of the system's. */
  ca?: string;
}

/** A callback holds more than the call that caused it. */
const MAX_INCOMING_BYTES = 2 * MAX_FRAME_BYTES;
/** A new try finds a restored link sooner than TCP's ever longer waits would. */
const DIAL_TIMEOUT_MS = 8000;

/** Opens a session with the RTI at this URL. Only the protocol that it names is loaded. */
export async function openUrl(url: string, client: FederateEnd, given: ConnectOptions): Promise<RtiEnd> {
  const problem = urlProblem(url);
  if (problem) throw new RtiException('ConnectionFailed', problem);
  const options = withEnvironment(given);
  if (!isFedproUrl(url)) {
    const { openNative } = await import('./websocket.js');
    return openNative(url, client, { ...options, createSocket: webSockets(options), dialLocally });
  }
  const [{ openFedpro }, dial] = await Promise.all([import('./fedpro.js'), fedproDial(url, options)]);
  return openFedpro(url, dial, client, options);
}

export function withEnvironment(options: ConnectOptions): ConnectOptions {
  const { DEVSFED_TOKEN, DEVSFED_TOKEN_FILE, DEVSFED_CA, DEVSFED_SILENCE_LIMIT } = process.env;
  const read = (path?: string): string | undefined => (path ? readText(path).trim() : undefined);
  try {
    const silenceLimit = DEVSFED_SILENCE_LIMIT ? Number(DEVSFED_SILENCE_LIMIT) : undefined;
    if (silenceLimit !== undefined && !(silenceLimit > 0))
      throw new Error('DEVSFED_SILENCE_LIMIT must be a number of seconds above 0');
    return {
      ...options,
      token: options.token ?? (DEVSFED_TOKEN || read(DEVSFED_TOKEN_FILE)),
      ca: options.ca ?? read(DEVSFED_CA),
      silenceLimit: options.silenceLimit ?? silenceLimit,
    };
  } catch (error) {
    throw new RtiException('ConnectionFailed', causeOf(error));
  }
}

function webSockets({ ca }: ConnectOptions): (url: string, protocols?: string[]) => WebSocketLike {
  const { WebSocket } = requirePackage('ws') as typeof Ws;
  const options = {
    ca,
    maxPayload: MAX_INCOMING_BYTES,
    perMessageDeflate: false,
    handshakeTimeout: DIAL_TIMEOUT_MS,
    closeTimeout: CLOSE_TIMEOUT_MS,
  } as Ws.ClientOptions;
  return (url, protocols) => {
    const webSocket = new WebSocket(url, protocols, options);
    return webSocket.once('upgrade', ({ socket }) => Object.assign(webSocket, { ownPort: socket.localPort }));
  };
}

const dialLocally = (name: string): Wire => LocalWire.dial(name, MAX_INCOMING_BYTES);

async function fedproDial(url: string, options: ConnectOptions): Promise<() => Wire> {
  const { protocol, host, port } = fedproAddress(url);
  if (protocol.startsWith('websocket')) {
    const createSocket = webSockets(options);
    return () => new WebSocketWire(createSocket(url.slice('fedpro+'.length)));
  }
  const [tls, { StreamWire }] = await Promise.all([
    protocol === 'tls' ? import('node:tls') : undefined,
    import('../hla/fedpro/stream-wire.js'),
  ]);
  const servername = isIP(host) ? undefined : host;
  return () => {
    const socket: Socket = tls
      ? tls.connect({ host, port, servername, ca: options.ca })
      : connect(port, host);
    socket.setTimeout(DIAL_TIMEOUT_MS, () => socket.destroy(new Error('no answer')));
    socket.once('data', () => socket.setTimeout(0));
    return new StreamWire(socket, MAX_INCOMING_BYTES);
  };
}
