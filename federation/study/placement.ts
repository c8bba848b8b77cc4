// Where a study's workers run: on this machine, or on the nodes of a Slurm allocation.
import { availableParallelism } from 'node:os';
import { join } from 'node:path';
import { InputError } from '../../base/errors.js';
import { PACKAGE_ROOT } from '../package.js';

const WORKER = [process.execPath, join(PACKAGE_ROOT, 'dist/federation/study/worker.js')];

/** The command that starts each worker. By default there is one for each core. */
export function workerCommands(jobs?: number, launcher?: 'slurm', env = process.env): string[][] {
  if (!launcher) return Array.from({ length: jobs ?? availableParallelism() }, () => WORKER);
  if (!env.SLURM_JOB_ID)
    throw new InputError('--launcher slurm needs an allocation; run this under salloc or sbatch');
  const nodes = nodeOfEachCore(env);
  return Array.from({ length: jobs ?? nodes.length }, (_, index) => [
    'srun',
    '--nodes=1',
    '--ntasks=1',
    // The steps on a node share its cores. Bound to cores, they might all get the same one.
    '--overlap',
    '--cpu-bind=none',
    '--job-name=devsfed-study',
    `--relative=${nodes[index % nodes.length]}`,
    ...WORKER,
  ]);
}

/** The first core of each node, then the second, and so on. Slurm writes 4, 4 and 2 cores as `4(x2),2`. */
function nodeOfEachCore({ SLURM_JOB_CPUS_PER_NODE, SLURM_JOB_NUM_NODES }: NodeJS.ProcessEnv): number[] {
  const groups = SLURM_JOB_CPUS_PER_NODE || `1(x${Number(SLURM_JOB_NUM_NODES) || 1})`;
  const cores = [...groups.matchAll(/(\d+)(?:\(x(\d+)\))?/g)].flatMap(([, count, nodes = 1]) =>
    Array<number>(Number(nodes)).fill(Number(count)),
  );
  return Array.from({ length: Math.max(...cores) }).flatMap((_, core) =>
    cores.flatMap((count, node) => (core < count ? [node] : [])),
  );
}
