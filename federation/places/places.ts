// The places where a node can run: the command that starts it there, and how it reaches the RTI.
import { hostname } from 'node:os';
import { basename, posix, resolve } from 'node:path';
import type { Program } from '../../base/child.js';
import { shellWord } from '../../base/printable.js';
import { CLI } from '../package.js';
import type { Plan } from '../plan/plan.js';
import type { PlaceName, Seat } from '../plan/seats.js';
import { allocatedNodes, srun } from '../slurm.js';
import type { Order } from './order.js';

/** How to start `devsfed node` for one federate. */
export interface Placement extends Pick<Order, 'path' | 'way'> {
  readonly program: Program;
}

/** `url` is the RTI's, as this host sees it. */
type Place = (seat: Seat, plan: Plan, url: string) => Placement;

const local: Place = ({ entry }, { file }) => ({
  program: { command: ['node', CLI, 'node'], env: entry!.env },
  path: file.path,
  way: 'direct',
});

/** Prefers this very installation, which a shared file system has at the same path. */
const START = 'if [ -x "$1" ] && [ -f "$2" ]; then exec "$1" "$2" node; else exec devsfed node; fi';
const NODE = ['sh', '-c', START, 'sh', process.execPath, CLI];

const ssh: Place = (seat, plan, url) => {
  const { sshConfig } = plan.options;
  const config = sshConfig === undefined ? [] : ['-F', sshConfig];
  // Nobody is there to answer a prompt, and a host that has gone must not be waited for for ever.
  const settings = ['BatchMode=yes', 'ConnectTimeout=15', 'ServerAliveInterval=15', 'ServerAliveCountMax=4'];
  const flags = settings.flatMap((setting) => ['-o', setting]);
  const command = [
    'ssh',
    '-T',
    ...config,
    ...flags,
    '--',
    seat.entry!.host!.name,
    NODE.map(shellWord).join(' '),
  ];
  const loopback = /^(localhost|127\.[\d.]+|\[::1\])$/.test(new URL(url).hostname);
  return {
    program: { command },
    path: pathThere(seat, plan),
    way: loopback ? 'tunnel' : wayOverNetwork(url),
  };
};

const slurm: Place = (seat, plan, url) => {
  const { name, entry } = seat;
  const turn = [...plan.file.federates.keys()].indexOf(name) % allocatedNodes();
  const command = srun(name, entry!.host?.name ?? turn, NODE);
  return { program: { command }, path: pathThere(seat, plan), way: wayOverNetwork(url) };
};

export const PLACES: Record<Exclude<PlaceName, 'here'>, Place> = { local, ssh, slurm };

function pathThere({ entry }: Seat, { file }: Plan): string {
  const folder = entry!.host?.folder;
  return folder ? posix.join(folder, basename(file.path)) : resolve(file.path);
}

/** Other hosts often cannot resolve this one's name. A certificate needs the name, though. */
function wayOverNetwork(url: string): Order['way'] {
  const { hostname: name, protocol } = new URL(url);
  return name === hostname().toLowerCase() && protocol === 'ws:' ? 'back' : 'direct';
}
