import { writeFileSync } from 'node:fs';
import { resolve } from 'node:path';
import { formatOutput } from '../cdpp-adapter/output.js';
import { formatTime } from '../base/time-text.js';
import { DEVSFED, execute, scratch } from './support/programs.js';
import { alternate, summarise } from './support/statistics.js';
import { type Cell, checkEqual, type Options, progress, type Report } from './support/suite.js';

const MODEL = `[top]
components : cpu@CPU
in : in
out : out
link : in in@cpu
link : out@cpu out
[cpu]
distribution : constant
value : 0.5
`;

const WAYS = [
  { name: 'live', variable: 'CDPP_LIVE_BIN', sizes: [300, 3000, 30_000] },
  { name: 'replay', variable: 'CDPP_BIN', sizes: [30, 100, 300] },
];

/** Splits the model with one input a second, and gives the measure of a run in seconds. */
async function prepare(binary: string, name: string, inputs: number): Promise<() => Promise<number>> {
  const [model, events, folder] = [scratch('cpu.ma'), scratch('cpu.ev'), scratch(`${name}-${inputs}`)];
  const jobs = Array.from({ length: inputs }, (_, job) => job);
  writeFileSync(model, MODEL);
  writeFileSync(events, jobs.map((job) => `${formatTime(job)} in ${job}\n`).join(''));
  await execute([...DEVSFED, 'split', model, '-e', events, '--out', folder, '--cdpp', resolve(binary)]);
  return async () => {
    const { output, seconds } = await execute([...DEVSFED, 'run', `${folder}/federation.yaml`]);
    checkEqual('the number of outputs', output.length, inputs);
    for (const job of jobs) checkEqual('an output', output[job], formatOutput(job + 0.5, 'out', String(job)));
    return seconds;
  };
}

/** How the time of a run on a real CD++ grows with its inputs. */
export default async function cdppLink({ runs, quick, wants }: Options): Promise<Report> {
  const rows: Cell[][] = [];
  for (const { name, variable, sizes: all } of WAYS.filter((way) => wants(way.name))) {
    const binary = process.env[variable];
    progress(binary ? `  ${name}` : `  ${name} is left out: set ${variable}`);
    if (!binary) continue;
    const sizes = quick ? all.slice(0, 2) : all;
    const measures = [];
    for (const inputs of sizes) measures.push(await prepare(binary, name, inputs));
    const times = (await alternate(runs, measures)).map(summarise);
    for (const [index, time] of times.entries()) {
      const before = times[index - 1];
      const added = before && (1000 * (time.median - before.median)) / (sizes[index]! - sizes[index - 1]!);
      rows.push([name, sizes[index], time, added]);
    }
  }
  return {
    page: 'internals/performance.md',
    tables: [{ columns: ['Way', 'Inputs', 'Seconds', 'Milliseconds for each added input'], rows }],
  };
}
