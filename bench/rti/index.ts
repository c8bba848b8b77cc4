import { type Options, progress, type Report } from '../support/suite.js';
import { CONTENDERS, type Name, prepareContenders } from './contenders.js';
import { measure, type Measurement } from './measure.js';
import { isInEveryRun, sizeOf, WORKLOADS } from './plan.js';
import { drawRates, type Result, tablesOf } from './report.js';

export default async function rti(options: Options): Promise<Report> {
  const names = options.contenders(CONTENDERS);
  const workloads = WORKLOADS.filter(({ name }) => options.wants(name));
  const contenders = await prepareContenders(workloads.length > 0 ? names : []);
  const results: Result[] = [];
  for (const workload of workloads) {
    progress(`  ${workload.name}`);
    const runs = new Map<Name, Measurement[]>([...contenders.keys()].map((name) => [name, []]));
    for (let run = 0; run < options.runs; run++) {
      for (const [name, contender] of contenders) {
        if (run > 0 && !isInEveryRun(name, workload)) continue;
        runs.get(name)!.push(await measure(contender, sizeOf(name, workload, options.quick)));
      }
    }
    results.push({ workload, runs });
  }
  return {
    page: 'internals/performance.md',
    tables: tablesOf(results),
    plots: [{ file: 'performance.svg', draw: () => drawRates(results) }],
  };
}
