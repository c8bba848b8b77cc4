// What a run and a study both need of Slurm.

export const NEEDS_ALLOCATION = '--launcher slurm needs an allocation; run this under salloc or sbatch';

export const isAllocated = (env = process.env): boolean => Boolean(env.SLURM_JOB_ID);

export const allocatedNodes = (env = process.env): number => Number(env.SLURM_JOB_NUM_NODES) || 1;

/** Runs `command` as one step of the allocation. `node` is a host's name, or a node's position from 0. */
export function srun(jobName: string, node: string | number, command: readonly string[]): string[] {
  return [
    'srun',
    '--nodes=1',
    '--ntasks=1',
    // The steps on a node share its cores. Bound to cores, they might all get the same one.
    '--cpu-bind=none',
    // Without it a step waits for free cores, and so for steps that may be waiting for it.
    '--overlap',
    `--job-name=${jobName}`,
    typeof node === 'string' ? `--nodelist=${node}` : `--relative=${node}`,
    ...command,
  ];
}
