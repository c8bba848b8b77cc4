// C++ atomics: compiling and starting them, their runtime beside CD++, and what classic order costs a split.
import { cpSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { cyclesToFill, rateOf, WORKLOADS } from './kernel/rates.js';
import { fromFile } from './kernel/simulators.js';
import { DEVSFED, execute, pathOf, scratch } from './support/programs.js';
import { alternate, ratio, summarise } from './support/statistics.js';
import { type Cell, checkEqual, type Options, type Report, type Table } from './support/suite.js';
import { judge } from './support/target.js';

const EXAMPLE = pathOf('../examples/carwash', import.meta.url);

/** The example's shape in stock atomics, for the embedded engine. It too has six outputs. */
const STOCK = `[top]
components : line@Queue bay@CPU
in : car
out : clean takings
link : car in@line
link : out@line in@bay
link : out@bay done@line
link : out@bay clean
link : out@bay takings
[line]
preparation : 0:0:0:0
[bay]
distribution : constant
value : 240
`;

let folders = 0;
const freshFolder = (): string => scratch(`folder-${folders++}`);

async function simulate(model: string, cache: string): Promise<number> {
  const command = [...DEVSFED, 'simulate', '-m', model, '-e', join(EXAMPLE, 'carwash.ev')];
  const { output, seconds } = await execute(command, { DEVSFED_CACHE: cache });
  checkEqual('the count of outputs', output.length, 6);
  return seconds;
}

/** A copy of the example that no cache has seen. */
function newModel(): string {
  const folder = freshFolder();
  cpSync(EXAMPLE, folder, { recursive: true });
  writeFileSync(join(folder, 'till.h'), `\n// ${folder}\n`, { flag: 'a' });
  return join(folder, 'carwash.ma');
}

async function starts({ runs }: Options): Promise<Table> {
  const [cache, known, stock] = [freshFolder(), newModel(), scratch('stock.ma')];
  writeFileSync(stock, STOCK);
  await simulate(known, cache);
  const compiles = await alternate(runs, [
    () => simulate(newModel(), freshFolder()),
    () => simulate(newModel(), cache),
  ]);
  const cachedStarts = await alternate(4 * runs, [
    () => simulate(known, cache),
    () => simulate(stock, cache),
  ]);
  const [first, later, cached, embedded] = [...compiles, ...cachedStarts].map(summarise);
  const slower = ratio(cached, embedded);
  const rows: Cell[][] = [
    ['the first model on a machine, with the runtime', first, undefined, undefined],
    ['a further model, or one that has changed', later, undefined, undefined],
    ['a model in the cache', cached, slower, judge(slower, { atMost: 1.5 })],
    ['a model of stock atomics', embedded, undefined, undefined],
  ];
  return { columns: ['`devsfed simulate` of', 'Seconds', '/ stock', 'Target'], rows };
}

/** With a folder of C++ atomics, the stock ones are those of the C++ runtime too. */
async function speed({ runs, quick }: Options): Promise<Table> {
  const { CDPP_BIN } = process.env;
  const ours = [...DEVSFED, 'simulate', '--models', EXAMPLE, '--order', 'parallel'];
  const commands = [ours, ...(CDPP_BIN ? [[CDPP_BIN]] : [])];
  const rows: Cell[][] = [];
  for (const workload of WORKLOADS) {
    const measures = [];
    for (const command of commands) {
      const timer = await fromFile(command)(workload);
      const cycles = await cyclesToFill(quick ? 0.3 : 0.5, timer);
      measures.push(() => rateOf(workload, timer, cycles));
    }
    const [runtime, cdpp] = (await alternate(runs, measures)).map(summarise);
    rows.push([
      workload.name,
      runtime,
      cdpp,
      ratio(runtime, cdpp),
      judge(ratio(runtime, cdpp), { atLeast: 5 }),
    ]);
  }
  return {
    columns: ['Thousands of transitions a second', 'C++ runtime', '`cd++`', '/ `cd++`', 'Target'],
    rows,
  };
}

/** The example, cut through its loop, with cars that never meet one another. */
async function splits({ runs, quick }: Options): Promise<Table> {
  const cars = quick ? 300 : 3000;
  const events = scratch('cars.ev');
  writeFileSync(events, Array.from({ length: cars }, (_, car) => `${600 * car + 1} car ${car}\n`).join(''));
  const measures = [];
  for (const order of ['classic', 'parallel']) {
    const folder = freshFolder();
    const cut = ['--part', 'front=line', '--part', 'back=bay', '--order', order, '--out', folder];
    await execute([...DEVSFED, 'split', join(EXAMPLE, 'carwash.ma'), '-e', events, ...cut]);
    measures.push(async () => {
      const { output, seconds } = await execute([...DEVSFED, 'run', join(folder, 'federation.yaml')]);
      checkEqual('the count of outputs', output.length, 2 * cars);
      return seconds;
    });
  }
  const [classic, parallel] = (await alternate(runs, measures)).map(summarise);
  return {
    columns: ['Seconds for a split with no ties', 'Classic order', 'Parallel order', 'Classic / parallel'],
    rows: [[`3 parts, ${cars} cars`, classic, parallel, ratio(classic, parallel)]],
  };
}

export default async function cpp(options: Options): Promise<Report> {
  const tables = [];
  for (const [name, measure] of Object.entries({ starts, speed, splits }))
    if (options.wants(name)) tables.push(await measure(options));
  return { page: 'internals/performance.md', tables };
}
