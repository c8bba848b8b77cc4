// What a study costs beyond its simulations, and how it scales with --jobs.
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { DEVSFED, execute, pathOf, scratch } from './support/programs.js';
import { alternate, ratio, summarise } from './support/statistics.js';
import { type Cell, checkEqual, type Options, progress, type Report } from './support/suite.js';
import { judge } from './support/target.js';

const MODEL = pathOf('../examples/queue/queue.ma', import.meta.url);
const MODELS = pathOf('../examples/queue/models.ts', import.meta.url);
/** About 5,000 customers. */
const STOP = 50_000;

const built = (path: string): string => JSON.stringify(new URL(`../dist/${path}`, import.meta.url).href);

/** The same runs in one loop, with the module loaded once. Prints the loop's seconds and the number of events. */
const BARE = `
import { importUserModule } from ${built('base/loader.js')};
import { EmbeddedEngine } from ${built('cdpp-adapter/embedded.js')};
import { readModel } from ${built('cdpp-adapter/ma.js')};
import { simulate } from ${built('cdpp-adapter/standalone.js')};
const [model, models, stop, seeds] = process.argv.slice(2);
const [spec, classes] = [readModel(model), await importUserModule(models)];
let events = 0;
const start = performance.now();
for (let seed = 1; seed <= Number(seeds); seed++)
  simulate(new EmbeddedEngine(spec, classes, seed), [], Number(stop), () => events++);
console.log((performance.now() - start) / 1000, events);
`;

interface Sample {
  readonly seconds: number;
  readonly events: number;
}

async function bare(seeds: number): Promise<Sample> {
  const script = scratch('bare.mjs');
  writeFileSync(script, BARE);
  const { output } = await execute(['node', script, MODEL, MODELS, String(STOP), String(seeds)]);
  const [seconds, events] = output[0]!.split(' ').map(Number);
  return { seconds: seconds!, events: events! };
}

let studies = 0;

/** The whole command, from its start to its exit. */
async function study(seeds: number, jobs: number): Promise<Sample> {
  const out = scratch(`study-${++studies}`);
  const flags = Object.entries({ models: MODELS, stop: STOP, seeds: `1-${seeds}`, jobs, out });
  const { seconds } = await execute([
    ...DEVSFED,
    'study',
    MODEL,
    ...flags.map(([name, value]) => `--${name}=${value}`),
  ]);
  const rows = readFileSync(join(out, 'runs.csv'), 'utf8').trim().split('\n').slice(1);
  return { seconds, events: rows.reduce((sum, row) => sum + Number(row.split(',')[2]), 0) };
}

export default async function studySuite({ runs, quick, wants }: Options): Promise<Report> {
  const seeds = quick ? 20 : 1000;
  const title = `${seeds.toLocaleString('en')} replications, s`;
  const cases = [
    {
      name: 'replications',
      title: `${title}: one job, and the bare simulations`,
      other: () => bare(seeds),
      target: { atMost: 2 },
    },
    {
      name: 'jobs',
      title: `${title}: one job, and two`,
      other: () => study(seeds, 2),
      target: { atLeast: 1.7 },
    },
  ];
  const rows: Cell[][] = [];
  for (const one of cases.filter(({ name }) => wants(name))) {
    progress(`  ${one.name}`);
    const sides = await alternate(runs, [() => study(seeds, 1), one.other]);
    for (const { events } of sides.flat()) checkEqual('the number of events', events, sides[0]![0]!.events);
    const [first, second] = sides.map((samples) => summarise(samples.map(({ seconds }) => seconds)));
    rows.push([one.title, first, second, ratio(first, second), judge(ratio(first, second), one.target)]);
  }
  return {
    page: 'internals/performance.md',
    tables: [{ columns: ['Figure', 'First', 'Second', 'Ratio', 'Target'], rows }],
  };
}
