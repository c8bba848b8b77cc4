import { devstone, queues, type Workload } from './models.js';
import type { Timer } from './simulators.js';

const [WIDTH, DEPTH, LINES] = [20, 20, 100];

export const WORKLOADS: readonly Workload[] = [
  ...(['LI', 'HI', 'HO'] as const).map((shape) => devstone(shape, WIDTH, DEPTH)),
  queues(LINES),
];

/** Simulators differ a hundredfold, so each gets as many cycles as fill the time. */
export async function cyclesToFill(seconds: number, timer: Timer): Promise<number> {
  for (let cycles = 1; ;) {
    const took = await timer(cycles);
    if (took < 0.7 * seconds) cycles = Math.ceil((cycles * seconds) / Math.max(took, seconds / 20));
    // Unless twice the cycles take nearly twice as long, the time went on warming up or on a busy machine.
    else if ((await timer(2 * cycles)) > 1.5 * took) return cycles;
    else cycles *= 2;
  }
}

export async function rateOf(workload: Workload, timer: Timer, cycles: number): Promise<number> {
  return (cycles * (workload.internals + workload.externals)) / (await timer(cycles)) / 1000;
}
