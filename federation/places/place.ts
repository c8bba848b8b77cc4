// Where a federate runs, and the command that starts a node there.
import { randomBytes } from 'node:crypto';
import { basename, posix, resolve } from 'node:path';
import { InputError } from '../../base/errors.js';
import type { FederateEntry, FederationFile } from '../file/read.js';
import type { ListenOptions } from '../../launcher/listen-options.js';
import { CLI } from '../package.js';

export interface RemoteOptions {
  readonly launcher?: 'ssh' | 'slurm';
  readonly sshConfig?: string;
}

export function isRemote(entry: FederateEntry | undefined, { launcher }: RemoteOptions): boolean {
  return entry !== undefined && entry.kind !== 'driver' && (launcher === 'slurm' || entry.host !== undefined);
}

/** How to listen for the nodes of this run. If that is beyond loopback, a token is made unless there is one. */
export function listeningFor(file: FederationFile, options: RemoteOptions & ListenOptions): ListenOptions {
  const { env } = process;
  if (![...file.federates.values()].some((entry) => isRemote(entry, options))) return {};
  if (options.launcher === 'slurm' && !env.SLURM_JOB_ID)
    throw new InputError('--launcher slurm needs an allocation; run this under salloc or sbatch');
  // srun passes on output by lines, which no tunnel could use.
  const host = options.host ?? (options.launcher === 'slurm' ? '0.0.0.0' : undefined);
  if (host && !(options.allowAnonymous || options.tokenFile || env.DEVSFED_TOKEN || env.DEVSFED_TOKEN_FILE))
    env.DEVSFED_TOKEN = randomBytes(32).toString('base64url');
  return { host };
}

/** Prefers this very installation, which a shared file system has at the same path. */
const START = 'if [ -x "$1" ] && [ -f "$2" ]; then exec "$1" "$2" node; else exec devsfed node; fi';

const quote = (word: string): string => `'${word.replaceAll("'", `'\\''`)}'`;

export interface Placement {
  readonly command: readonly string[];
  /** Of the federation file, on that host. */
  readonly path: string;
}

export function placementOf(file: FederationFile, name: string, options: RemoteOptions): Placement {
  const { host } = file.federates.get(name)!;
  const node = ['sh', '-c', START, 'sh', process.execPath, CLI];
  const path = host?.folder ? posix.join(host.folder, basename(file.path)) : resolve(file.path);
  if (options.launcher === 'slurm') {
    const turn = [...file.federates.keys()].indexOf(name) % (Number(process.env.SLURM_JOB_NUM_NODES) || 1);
    const where = host ? `--nodelist=${host.name}` : `--relative=${turn}`;
    // Without --overlap a step waits for free CPUs, and so for federates that wait for it.
    return {
      path,
      command: ['srun', '--nodes=1', '--ntasks=1', '--overlap', `--job-name=${name}`, where, ...node],
    };
  }
  const config = options.sshConfig === undefined ? [] : ['-F', options.sshConfig];
  // Nobody is there to answer a prompt, and a host that has gone must not be waited for for ever.
  const settings = ['BatchMode=yes', 'ConnectTimeout=15', 'ServerAliveInterval=15', 'ServerAliveCountMax=4'];
  const flags = settings.flatMap((setting) => ['-o', setting]);
  return { path, command: ['ssh', '-T', ...config, ...flags, '--', host!.name, node.map(quote).join(' ')] };
}
