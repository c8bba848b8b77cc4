import { once } from 'node:events';
import { type AddressInfo, connect, createServer } from 'node:net';
import { join } from 'node:path';
import { setTimeout } from 'node:timers/promises';
import { LOOPBACK } from '../../hla/addresses.js';
import { compileCpp, compileScript, DEVSFED, pathOf, Process } from '../support/programs.js';
import { progress } from '../support/suite.js';

/** An RTI with its federate program. */
export interface Contender {
  readonly name: 'native' | 'fedpro' | 'openrti' | 'floor';
  readonly federate: readonly string[];
  startHub(): Promise<{ hub: Process; url: string }>;
}

const here = (file: string): string => pathOf(file, import.meta.url);

/** For a hub that prints its URL. */
export function announced(command: readonly string[], scheme: string): Contender['startHub'] {
  return async () => {
    const hub = new Process({ command });
    const [url] = await hub.line(new RegExp(`${scheme}://[\\d.]+:\\d+`));
    return { hub, url };
  };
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

/** `prefix` has the headers and libraries of the IEEE 1516-2010 API. */
export function cppFederate(prefix: string): Promise<readonly string[]> {
  const libraries = join(prefix, 'lib');
  return compileCpp(here('federate.cpp'), [
    // The standard's headers have exception specifications, which C++17 dropped.
    '-std=c++14',
    `-isystem${join(prefix, 'include', 'rti1516e')}`,
    `-L${libraries}`,
    `-Wl,-rpath,${libraries}`,
    '-lrti1516e',
    '-lfedtime1516e',
  ]);
}

export async function openRti(prefix: string): Promise<Contender> {
  const federate = await cppFederate(prefix);
  async function startHub(): Promise<{ hub: Process; url: string }> {
    const port = await freePort();
    const url = `rti://${LOOPBACK}:${port}`;
    // Without -i it would listen on every interface.
    const hub = new Process({ command: [join(prefix, 'bin', 'rtinode'), '-i', url] });
    while (!(await accepts(port))) await Promise.race([setTimeout(10), hub.failure()]);
    return { hub, url };
  }
  return { name: 'openrti', federate, startHub };
}

export async function findContenders(): Promise<Contender[]> {
  const federate = await compileScript(here('federate.ts'));
  const floor = await compileScript(here('floor.ts'));
  const rti = [...DEVSFED, 'rti', '--port', '0', '--fedpro-port', '0'];
  const { OPENRTI_PREFIX } = process.env;
  if (!OPENRTI_PREFIX) progress('OpenRTI is left out: OPENRTI_PREFIX is not set');
  return [
    { name: 'native', federate, startHub: announced(rti, 'ws') },
    ...(OPENRTI_PREFIX ? [await openRti(OPENRTI_PREFIX)] : []),
    { name: 'fedpro', federate, startHub: announced(rti, 'fedpro') },
    { name: 'floor', federate: floor, startHub: announced(floor, 'ws') },
  ];
}
