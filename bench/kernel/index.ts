import { alternate, ratio, summarise, type Summary } from '../support/statistics.js';
import { type Cell, type Options, progress, type Report } from '../support/suite.js';
import { judge } from '../support/target.js';
import { cyclesToFill, rateOf, WORKLOADS } from './rates.js';
import { findSimulators, type SimulatorName } from './simulators.js';

export default async function kernel({ runs, quick, wants }: Options): Promise<Report> {
  const simulators = Object.entries(await findSimulators());
  const inCode: Cell[][] = [];
  const fromFile: Cell[][] = [];
  for (const workload of WORKLOADS) {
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
    const { code, xdevs, cadmium, simulate, cdpp }: Partial<Record<SimulatorName, Summary>> =
      Object.fromEntries([...measures.keys()].map((name, index) => [name, summarise(samples[index]!)]));
    const [overXdevs, overCdpp] = [ratio(code, xdevs), ratio(simulate, cdpp)];
    inCode.push([workload.name, code, xdevs, cadmium, overXdevs, judge(overXdevs, { atLeast: 10 })]);
    fromFile.push([workload.name, simulate, cdpp, overCdpp, judge(overCdpp, { atLeast: 3 })]);
  }
  return {
    page: 'internals/performance.md',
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
    ],
  };
}
