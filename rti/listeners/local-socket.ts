import { randomBytes } from 'node:crypto';
import { once } from 'node:events';
import { createServer, type Socket } from 'node:net';
import { LOCAL_NAME_LENGTH, localPath, LocalWire } from '../../hla/local-wire.js';
import type { Wire } from '../../hla/wire.js';
import { closeServer } from './port.js';
import { DEFAULT_MAX_CONNECTIONS, type ListenSettings } from './settings.js';

export interface LocalSocket {
  readonly name: string;
  connections(): number;
  close(): Promise<void>;
}

/**
 * A Unix socket, which costs less than TCP for each message. Only Linux has one that needs no file, and
 * so leaves none behind. Elsewhere, or if it cannot be opened, clients stay on the port.
 */
export async function openLocalSocket(
  { maxConnections = DEFAULT_MAX_CONNECTIONS }: ListenSettings,
  accept: (wire: Wire) => void,
): Promise<LocalSocket | undefined> {
  if (process.platform !== 'linux') return undefined;
  const name = `devsfed-${randomBytes(64).toString('hex')}`.slice(0, LOCAL_NAME_LENGTH);
  const sockets = new Set<Socket>();
  const server = createServer((socket) => {
    sockets.add(socket.once('close', () => sockets.delete(socket)));
    accept(new LocalWire(socket));
  });
  // A client that resumes has two connections for a moment.
  server.maxConnections = 2 * maxConnections;
  try {
    await once(server.listen({ path: localPath(name), backlog: maxConnections }), 'listening');
  } catch {
    return undefined;
  }
  server.on('error', () => undefined);
  return { name, connections: () => sockets.size, close: () => closeServer(server, sockets) };
}
