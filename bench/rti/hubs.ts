import { once } from 'node:events';
import { type AddressInfo, connect, createServer } from 'node:net';
import { join } from 'node:path';
import { setTimeout } from 'node:timers/promises';
import { LOOPBACK } from '../../hla/addresses.js';
import { DEVSFED, Process } from '../support/programs.js';

/** The process of an RTI, and where federates find it. */
export interface Hub {
  readonly hub: Process;
  readonly url: string;
}

export async function startDevsfed(scheme: 'ws' | 'fedpro'): Promise<Hub> {
  const hub = new Process({ command: [...DEVSFED, 'rti', '--port', '0', '--fedpro-port', '0'] });
  const [url] = await hub.line(new RegExp(`${scheme}://[\\d.]+:\\d+`));
  return { hub, url };
}

async function freePort(): Promise<number> {
  const server = createServer();
  await once(server.listen(0, LOOPBACK), 'listening');
  const { port } = server.address() as AddressInfo;
  await once(server.close(), 'close');
  return port;
}

async function accepts(port: number): Promise<boolean> {
  const socket = connect(port, LOOPBACK);
  return once(socket, 'connect')
    .then(
      () => true,
      () => false,
    )
    .finally(() => socket.destroy());
}

export async function startOpenRti(prefix: string): Promise<Hub> {
  const port = await freePort();
  const url = `rti://${LOOPBACK}:${port}`;
  // Without -i it would listen on every interface.
  const hub = new Process({ command: [join(prefix, 'bin', 'rtinode'), '-i', url] });
  while (!(await accepts(port))) await Promise.race([setTimeout(10), hub.failure()]);
  return { hub, url };
}
