import { alternate, ratio, summarise, type Summary } from '../support/statistics.js';
import { type Cell, type Options, progress, type Report } from '../support/suite.js';
import { judge } from '../support/target.js';
import { devstone, queues, type Workload } from './models.js';
import { findSimulators, type SimulatorName, type Timer } from './simulators.js';

const [WIDTH, DEPTH, LINES] = [20, 20, 100];

/** Simulators differ a hundredfold, so each gets as many cycles as fill the time. */
async function cyclesToFill(seconds: number, timer: Timer): Promise<number> {
  for (let cycles = 1; ;) {
    const took = await timer(cycles);
    if (took < 0.7 * seconds) cycles = Math.ceil((cycles * seconds) / Math.max(took, seconds / 20));
    // Unless twice the cycles take nearly twice as long, the time went on warming up or on a busy machine.
    else if ((await timer(2 * cycles)) > 1.5 * took) return cycles;
    else cycles *= 2;
  }
}

async function rateOf(workload: Workload, timer: Timer, cycles: number): Promise<number> {
  return (cycles * (workload.internals + workload.externals)) / (await timer(cycles)) / 1000;
}

export default async function kernel({ runs, quick, wants }: Options): Promise<Report> {
  const simulators = Object.entries(await findSimulators());
  const shapes = (['LI', 'HI', 'HO'] as const).map((shape) => devstone(shape, WIDTH, DEPTH));
  const inCode: Cell[][] = [];
  const fromFile: Cell[][] = [];
  const compiled: Cell[][] = [];
  for (const workload of [...shapes, queues(LINES)]) {
    const measures = new Map<string, () => Promise<number>>();
    for (const [name, simulator] of simulators) {
      if (!simulator || !wants(`${workload.name}-${name}`)) continue;
      const timer = await simulator(workload);
      const cycles = await cyclesToFill(quick ? 0.3 : 0.6, timer);
      measures.set(name, () => rateOf(workload, timer, cycles));
    }
    if (measures.size === 0) continue;
    progress(`  ${workload.name}`);
    const samples = await alternate(runs, [...measures.values()]);
    const { code, xdevs, cadmium, simulate, cpp, cdpp }: Partial<Record<SimulatorName, Summary>> =
      Object.fromEntries([...measures.keys()].map((name, index) => [name, summarise(samples[index]!)]));
    const [overXdevs, overCdpp] = [ratio(code, xdevs), ratio(simulate, cdpp)];
    inCode.push([workload.name, code, xdevs, cadmium, overXdevs, judge(overXdevs, { atLeast: 10 })]);
    fromFile.push([workload.name, simulate, cdpp, overCdpp, judge(overCdpp, { atLeast: 3 })]);
    compiled.push([workload.name, cpp, ratio(cpp, cdpp), judge(ratio(cpp, cdpp), { atLeast: 5 })]);
  }
  return {
    page: 'performance.md',
    tables: [
      {
        columns: [
          'Thousands a second, built in code',
          'devsfed',
          'xdevs.py',
          'Cadmium v2',
          '/ xdevs.py',
          'Target',
        ],
        rows: inCode,
      },
      {
        columns: [
          'Thousands a second, from a `.ma` file',
          '`devsfed simulate`',
          '`cd++`',
          '/ `cd++`',
          'Target',
        ],
        rows: fromFile,
      },
      {
        columns: ['Thousands a second, with C++ atomics', '`devsfed simulate`', '/ `cd++`', 'Target'],
        rows: compiled,
      },
    ],
  };
}
