import { alternate, ratio, summariseTaken } from '../support/statistics.js';
import { type Cell, type Options, progress, type Report } from '../support/suite.js';
import { judge } from '../support/target.js';
import { type Comparison, COMPARISONS } from './comparisons.js';
import { TooSlow } from './federations.js';

const QUICK_SCALE = 1 / 20;

async function compare(comparison: Comparison, { runs, quick }: Options): Promise<Cell[][]> {
  try {
    const sides = await alternate(runs, await comparison.prepare(quick ? QUICK_SCALE : 1));
    return comparison.figures.map(({ title, of, target }) => {
      const [first, second] = sides.map((samples) => summariseTaken(samples.map((sample) => sample[of])));
      return [title, first, second, ratio(first, second), judge(ratio(first, second), target)];
    });
  } catch (error) {
    if (!(error instanceof TooSlow)) throw error;
    return comparison.figures.map(({ title }) => [
      title,
      undefined,
      undefined,
      undefined,
      `missed: ${error.message}`,
    ]);
  }
}

export default async function split(options: Options): Promise<Report> {
  const rows: Cell[][] = [];
  for (const comparison of COMPARISONS.filter(({ name }) => options.wants(name))) {
    progress(`  ${comparison.name}`);
    rows.push(...(await compare(comparison, options)));
  }
  return {
    page: 'internals/performance.md',
    tables: [{ columns: ['Figure', 'First', 'Second', 'Ratio', 'Target'], rows }],
  };
}
