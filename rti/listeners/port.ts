import { once } from 'node:events';
import {
  createServer as createHttpServer,
  type IncomingMessage,
  type RequestListener,
  STATUS_CODES,
} from 'node:http';
import { type AddressInfo, createServer, type Server, type Socket } from 'node:net';
import { createServer as createTlsServer } from 'node:tls';
import type * as Ws from 'ws';
import { causeOf, InputError, RunError } from '../../base/errors.js';
import { requirePackage } from '../../base/require.js';
import { LOOPBACK } from '../../hla/addresses.js';
import { NATIVE_PROTOCOL } from '../../hla/native-codec.js';
import { CLOSE_TIMEOUT_MS, MAX_FRAME_BYTES, type WebSocketLike } from '../../hla/wire.js';
import type { Refusal } from './guard.js';
import { DEFAULT_MAX_CONNECTIONS, GREETING_TIMEOUT_MS, type ListenSettings } from './settings.js';

const { WebSocketServer } = requirePackage('ws') as typeof Ws;

/** What is done with each kind of connection to a port. */
export interface Service {
  check(upgrade: IncomingMessage): Refusal | undefined;
  webSocket(webSocket: WebSocketLike, socket: Socket): void;
  request: RequestListener;
  /** Takes a connection that does not begin like HTTP. */
  stream?(socket: Socket): void;
  /** The number of connections that have moved from this port to another socket, and still count as its own. */
  elsewhere?(): number;
}

export interface Port {
  readonly number: number;
  close(): Promise<void>;
}

/** Finds hosts that have vanished. A stopped process still answers, because its kernel does. */
const KEEP_ALIVE_MS = 120_000;
/** Connections beyond the limit are told so, up to this many at a time; any more are just closed. */
const SPARE_CONNECTIONS = 64;
const LAST_WORDS_MS = 100;

/** Listens on one port, with or without TLS, for HTTP, WebSocket and plain streams. */
export async function openPort(port: number, settings: ListenSettings, service: Service): Promise<Port> {
  const { host = LOOPBACK, maxConnections = DEFAULT_MAX_CONNECTIONS } = settings;
  const sockets = new Set<Socket>();
  const webSockets = new WebSocketServer({
    noServer: true,
    clientTracking: false,
    maxPayload: MAX_FRAME_BYTES,
    closeTimeout: CLOSE_TIMEOUT_MS,
    handleProtocols: (offered) => offered.has(NATIVE_PROTOCOL) && NATIVE_PROTOCOL,
  } as Ws.ServerOptions);

  const http = createHttpServer((request, response) => {
    // A response may be a stream of events with long gaps.
    request.socket.setTimeout(0);
    service.request(request, response);
  });
  http.on('upgrade', (request: IncomingMessage, socket: Socket, head: Buffer) => {
    const refusal = service.check(request);
    if (refusal) refuse(socket, refusal);
    else webSockets.handleUpgrade(request, socket, head, (webSocket) => service.webSocket(webSocket, socket));
  });

  const server = serverFor(settings, (socket) => {
    const full = sockets.size + (service.elsewhere?.() ?? 0) > maxConnections;
    socket.on('error', () => socket.destroy());
    socket.setTimeout(GREETING_TIMEOUT_MS, () => socket.destroy());
    socket.once('data', (first: Buffer) => {
      if (full) return refuse(socket, { status: 503, text: `This RTI takes ${maxConnections} connections.` });
      socket.pause().unshift(first);
      // HTTP starts with a method, a frame with its length, and no frame is as long as those letters say.
      if (service.stream && !/^[A-Z]/.test(first.toString('latin1', 0, 1))) service.stream(socket);
      else http.emit('connection', socket);
      socket.resume();
    });
  });
  server.maxConnections = maxConnections + SPARE_CONNECTIONS;
  server.prependListener('connection', (socket: Socket) => {
    sockets.add(socket.setNoDelay(true).setKeepAlive(true, KEEP_ALIVE_MS));
    socket.once('close', () => sockets.delete(socket));
  });
  try {
    await once(server.listen({ port, host, backlog: maxConnections }), 'listening');
  } catch (error) {
    throw new RunError(`cannot listen on ${host}:${port}: ${causeOf(error)}`);
  }
  // Accepting fails while the process is out of file descriptors; those who are in must not suffer for it.
  server.on('error', () => undefined);

  return {
    number: (server.address() as AddressInfo).port,
    close: () => closeServer(server, sockets),
  };
}

export async function closeServer(server: Server, sockets: ReadonlySet<Socket>): Promise<void> {
  const timer = setTimeout(() => sockets.forEach((socket) => socket.destroy()), LAST_WORDS_MS);
  await new Promise((resolve) => server.close(resolve));
  clearTimeout(timer);
}

function serverFor({ tls }: ListenSettings, accept: (socket: Socket) => void): Server {
  if (!tls) return createServer(accept);
  try {
    const server = createTlsServer({ ...tls, handshakeTimeout: GREETING_TIMEOUT_MS }, accept);
    return server.on('tlsClientError', (_error, socket) => socket.destroy());
  } catch (error) {
    throw new InputError(`cannot use the TLS certificate and key, which must be PEM: ${causeOf(error)}`);
  }
}

function refuse(socket: Socket, { status, text }: Refusal): void {
  const head = `HTTP/1.1 ${status} ${STATUS_CODES[status]}\r\nConnection: close\r\nContent-Type: text/plain`;
  socket.end(`${head}\r\nContent-Length: ${text.length + 1}\r\n\r\n${text}\n`, () => socket.destroy());
}
