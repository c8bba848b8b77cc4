// What it costs a run to be watched or recorded.
import { writeFileSync } from 'node:fs';
import { checkOutput } from './split/federations.js';
import { DEVSFED, execute, pathOf, Process, scratch } from './support/programs.js';
import { alternate, ratio, summarise } from './support/statistics.js';
import { type Cell, checkEqual, progress, type Suite } from './support/suite.js';
import { judge } from './support/target.js';

const ATOMICS = pathOf('split/atomics.ts', import.meta.url);

/** Parts in a row, which do next to no work, so that messages come as fast as they can. */
const WORKLOADS = [
  { name: 'stream', stages: 1, jobs: 60_000 },
  { name: 'pipeline', stages: 7, jobs: 6000 },
];

async function prepare(
  name: string,
  stages: number,
  jobs: number,
): Promise<{ file: string; expected: string[] }> {
  const numbers = Array.from({ length: stages }, (_, index) => index + 1);
  const lines = [
    '[top]',
    `components : p0@Source ${numbers.map((number) => `p${number}@Stage`).join(' ')}`,
    'out : out',
    ...numbers.map((number) => `link : out@p${number - 1} in@p${number}`),
    `link : out@p${stages} out`,
    '[p0]',
    `jobs : ${jobs}`,
    `[p${stages}]`,
    `every : ${jobs / 10}`,
  ];
  const folder = scratch(name);
  writeFileSync(`${folder}.ma`, `${lines.join('\n')}\n`);
  await execute([...DEVSFED, 'split', `${folder}.ma`, '--models', ATOMICS, '--out', folder]);
  const { output } = await execute([...DEVSFED, 'simulate', '-m', `${folder}.ma`, '--models', ATOMICS]);
  return { file: `${folder}/federation.yaml`, expected: output };
}

/** Asks as an open page does, until the run has gone. Returns whether it has seen the end. */
async function watch(run: Process): Promise<boolean> {
  const [url] = await run.line(/http:\S+/);
  for (;;) {
    const state = await fetch(`${url}next`).then(
      (answer) => answer.text(),
      () => undefined,
    );
    if (state === undefined || state.includes('"phase":"ended"')) return state !== undefined;
  }
}

const suite: Suite = async ({ runs, quick, wants }) => {
  const rows: Cell[][] = [];
  for (const { name, stages, jobs: all } of WORKLOADS.filter((one) => wants(one.name))) {
    progress(name);
    const jobs = quick ? all / 20 : all;
    const { file, expected } = await prepare(name, stages, jobs);
    const timed =
      (...options: string[]) =>
      async (): Promise<number> => {
        const start = performance.now();
        const run = new Process({ command: [...DEVSFED, 'run', file, ...options] });
        if (options.includes('--monitor')) checkEqual('whether the page saw the end', await watch(run), true);
        checkOutput(await run.result(), expected);
        return (performance.now() - start) / 1000;
      };
    const sides = [timed(), timed('--monitor'), timed('--record', scratch(`${name}.jsonl`))];
    const [plain, watched, recorded] = (await alternate(runs, sides)).map(summarise);
    const cost = ratio(watched, plain);
    rows.push([
      name,
      jobs * stages + 10,
      plain,
      watched,
      cost,
      judge(cost, { atMost: 1.1 }),
      recorded,
      ratio(recorded, plain),
    ]);
  }
  const columns = [
    'Workload',
    'Messages',
    'Plain, s',
    'Watched, s',
    'Ratio',
    'Target',
    'Recorded, s',
    'Ratio',
  ];
  return { page: 'internals/performance.md', tables: [{ columns, rows }] };
};

export default suite;
