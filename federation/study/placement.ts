// Where a study's workers run: on this machine, or on the nodes of a Slurm allocation.
import { availableParallelism } from 'node:os';
import { join } from 'node:path';
import { InputError } from '../../base/errors.js';
import { PACKAGE_ROOT } from '../package.js';
import { allocatedNodes, isAllocated, NEEDS_ALLOCATION, srun } from '../slurm.js';

const WORKER = [process.execPath, join(PACKAGE_ROOT, 'dist/federation/study/worker.js')];

/** The command that starts each worker. By default there is one for each core. */
export function workerCommands(jobs?: number, launcher?: 'slurm', env = process.env): string[][] {
  if (!launcher) return Array.from({ length: jobs ?? availableParallelism() }, () => WORKER);
  if (!isAllocated(env)) throw new InputError(NEEDS_ALLOCATION);
  const nodes = nodeOfEachCore(env);
  return Array.from({ length: jobs ?? nodes.length }, (_, index) =>
    srun('devsfed-study', nodes[index % nodes.length]!, WORKER),
  );
}

/** The first core of each node, then the second, and so on. Slurm writes 4, 4 and 2 cores as `4(x2),2`. */
function nodeOfEachCore(env: NodeJS.ProcessEnv): number[] {
  const groups = env.SLURM_JOB_CPUS_PER_NODE || `1(x${allocatedNodes(env)})`;
  const cores = [...groups.matchAll(/(\d+)(?:\(x(\d+)\))?/g)].flatMap(([, count, nodes = 1]) =>
    Array<number>(Number(nodes)).fill(Number(count)),
  );
  return Array.from({ length: Math.max(...cores) }).flatMap((_, core) =>
    cores.flatMap((count, node) => (core < count ? [node] : [])),
  );
}
