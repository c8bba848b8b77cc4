// Speaks TLS to the RTI on behalf of a program that cannot, such as one that is linked to the C++ libraries.
import { once } from 'node:events';
import { type AddressInfo, connect, createServer, isIP, type Socket } from 'node:net';
import { connect as connectTls } from 'node:tls';
import { causeOf } from '../../base/errors.js';
import { readText } from '../../base/files.js';
import { LOOPBACK, withoutBrackets } from '../../hla/addresses.js';

type Log = (line: string) => void;

/** The same kind of URL, for a plain port on this machine. */
export const loopbackUrl = (url: string, port: number): string =>
  `${new URL(url).protocol.replace(/(?<=ws|fedpro)s:$/, ':')}//${LOOPBACK}:${port}`;

/** Gives a function that connects to the URL's port, with TLS if the URL asks for it. */
export function dialer(url: string, caFile: string | undefined, log: Log): () => Socket {
  const { protocol, hostname, port } = new URL(url);
  const host = withoutBrackets(hostname);
  if (!/(ws|fedpro)s:$/.test(protocol))
    return () => connect({ host, port: Number(port || 80), noDelay: true });
  const ca = caFile ? readText(caFile) : undefined;
  let hasComplained = false;
  return () => {
    const socket = connectTls({
      host,
      port: Number(port || 443),
      ca,
      servername: isIP(host) ? undefined : host,
    });
    // All that the program sees is a connection that closes.
    const complain = (error: Error): void => {
      if (!hasComplained) log(`cannot connect to ${url}: ${causeOf(error)}`);
      hasComplained = true;
    };
    return socket
      .setNoDelay(true)
      .once('error', complain)
      .once('secureConnect', () => socket.off('error', complain));
  };
}

export interface Relay {
  /** Stands for the RTI's wss:// URL. */
  readonly url: string;
  readonly close: () => void;
}

/** It adds no token, so whoever connects to it gets no further than by the RTI's own port. */
export async function openRelay(url: string, caFile: string | undefined, log: Log): Promise<Relay> {
  const dial = dialer(url, caFile, log);
  const sockets = new Set<Socket>();
  const server = createServer({ noDelay: true }, (near) => {
    const far = dial();
    for (const [from, to] of [[near, far] as const, [far, near] as const]) {
      sockets.add(from);
      from.on('error', () => to.destroy()).on('close', () => sockets.delete(from));
      from.pipe(to);
    }
  });
  await once(server.listen(0, LOOPBACK), 'listening');
  return {
    url: loopbackUrl(url, (server.address() as AddressInfo).port) + new URL(url).pathname.replace(/^\/$/, ''),
    close() {
      server.close();
      for (const socket of sockets) socket.destroy();
    },
  };
}
