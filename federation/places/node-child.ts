import { hostname } from 'node:os';
import { Child, type Exit } from '../../base/child.js';
import type { FederationFile } from '../file/read.js';
import type { Access } from '../run/supervisor.js';
import { GREETING, type Order, orderFor } from './order.js';
import { placementOf, type RemoteOptions } from './place.js';
import { serveTunnel } from './tunnel.js';

/** For the node to end its own processes, before ssh or srun is ended. */
const CLEAN_UP_MS = 2500;

/** The ssh or srun through which a node runs. The node ends when its standard input does, however that comes. */
export class NodeChild extends Child {
  constructor(
    file: FederationFile,
    name: string,
    access: Access,
    options: RemoteOptions,
    log: (line: string) => void,
  ) {
    const { command, path } = placementOf(file, name, options);
    super({ command }, log, 'pipe');
    const { environment, fedproUrl } = access;
    const urls = [environment.DEVSFED_RTI!, ...(fedproUrl ? [fedproUrl] : [])];
    const order: Order = { ...orderFor(file, name), path, environment, urls, way: wayTo(urls[0]!, options) };
    const { stdin, stdout } = this.process;
    stdin?.write(`${JSON.stringify(order)}\n`);
    let heard = '';
    const listen = (chunk: Buffer): void => {
      heard += chunk.toString('latin1');
      const start = heard.indexOf(GREETING);
      if (start < 0) return void (heard = heard.slice(-GREETING.length));
      stdout!.off('data', listen);
      if (order.way !== 'tunnel') return;
      stdout!.pause().unshift(Buffer.from(heard.slice(start + GREETING.length), 'latin1'));
      serveTunnel(stdout!, stdin!, urls);
    };
    stdout?.on('data', listen);
  }

  override end(): Promise<Exit> {
    this.process.stdin?.end();
    return super.end(CLEAN_UP_MS);
  }
}

function wayTo(url: string, { launcher }: RemoteOptions): Order['way'] {
  const { hostname: name, protocol } = new URL(url);
  if (/^(localhost|127\.[\d.]+|\[::1\])$/.test(name) && launcher !== 'slurm') return 'tunnel';
  // Other hosts often cannot resolve this one's name. A certificate needs the name, though.
  return name === hostname().toLowerCase() && protocol === 'ws:' ? 'back' : 'direct';
}
