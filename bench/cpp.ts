// What it takes to compile C++ atomics, and to start them from the cache.
import { cpSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { DEVSFED, execute, pathOf, scratch } from './support/programs.js';
import { alternate, ratio, summarise } from './support/statistics.js';
import { type Cell, checkEqual, type Options, type Report } from './support/suite.js';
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

export default async function cpp({ runs }: Options): Promise<Report> {
  const [cache, known, stock] = [freshFolder(), newModel(), scratch('stock.ma')];
  writeFileSync(stock, STOCK);
  await simulate(known, cache);
  const compiles = await alternate(runs, [
    () => simulate(newModel(), freshFolder()),
    () => simulate(newModel(), cache),
  ]);
  const starts = await alternate(4 * runs, [() => simulate(known, cache), () => simulate(stock, cache)]);
  const [first, later, cached, embedded] = [...compiles, ...starts].map(summarise);
  const slower = ratio(cached, embedded);
  const rows: Cell[][] = [
    ['the first model on a machine, with the runtime', first, undefined, undefined],
    ['a further model, or one that has changed', later, undefined, undefined],
    ['a model in the cache', cached, slower, judge(slower, { atMost: 1.5 })],
    ['a model of stock atomics', embedded, undefined, undefined],
  ];
  return {
    page: 'performance.md',
    tables: [{ columns: ['`devsfed simulate` of', 'Seconds', '/ stock', 'Target'], rows }],
  };
}
