import { existsSync, readdirSync } from 'node:fs';
import { Command, InvalidArgumentError, Option } from 'commander';
import { causeOf, choices, InputError } from '../base/errors.js';
import { describeMachine } from './support/machine.js';
import { writePage } from './support/page.js';
import { requireKnown, Selection } from './support/selection.js';
import { type Report, progress, type Suite, type Table } from './support/suite.js';
import { formatTable } from './support/table.js';
import { withoutTargets } from './support/target.js';

interface Flags {
  runs?: number;
  only?: string[];
  quick?: boolean;
  json?: boolean;
  write?: boolean;
}

const DEFAULT_SUITE = 'rti';
const DEFAULT_RUNS = 5;

/** A suite is `NAME.ts` or `NAME/index.ts` in this folder. */
function findSuites(): Map<string, URL> {
  const entries = readdirSync(new URL('.', import.meta.url)).filter((entry) => entry !== 'main.ts');
  const candidates = entries.map((entry): [string, URL] => [
    entry.replace(/\.ts$/, ''),
    new URL(entry.endsWith('.ts') ? entry : `${entry}/index.ts`, import.meta.url),
  ]);
  return new Map(candidates.filter(([, url]) => existsSync(url)));
}

function parseRuns(text: string): number {
  if (!/^[1-9]\d*$/.test(text)) throw new InvalidArgumentError('Give a whole number above 0.');
  return Number(text);
}

async function runSuite(
  url: URL,
  runs: number,
  selection: Selection,
  { quick = false }: Flags,
): Promise<Report> {
  const { default: suite } = (await import(url.href)) as { default: Suite };
  const report = await suite({ runs, quick, wants: selection.wants, contenders: selection.contenders });
  selection.requireMatch();
  return report;
}

async function main(names: string[], flags: Flags): Promise<void> {
  const unknown = names.find((name) => !suites.has(name));
  if (unknown !== undefined) throw new InputError(`there is no suite ${unknown}: ${choices(suites.keys())}`);
  const runs = flags.runs ?? (flags.quick ? 1 : DEFAULT_RUNS);
  const machine = describeMachine();
  const results: Record<string, Report['tables']> = {};
  const selections: Selection[] = [];
  for (const name of names) {
    const selection = new Selection(flags.only);
    selections.push(selection);
    progress(`suite ${name}`);
    const report = await runSuite(suites.get(name)!, runs, selection, flags);
    const command = `npm run bench -- ${name} --runs ${runs}${flags.quick ? ' --quick' : ''}`;
    const tables = report.tables.filter(({ rows }) => rows.length > 0);
    const figures = (shown: Table[]): string =>
      [...shown.map(formatTable), `From \`${command}\` on ${machine}.`].join('\n\n');
    results[name] = tables;
    if (!flags.json) console.log(`${figures(tables)}\n`);
    if (flags.write) await writePage(name, report, figures(tables.map(withoutTargets)));
  }
  if (flags.json) console.log(JSON.stringify({ version: 1, machine, runs, suites: results }, null, 2));
  requireKnown(flags.only ?? [], selections);
}

const suites = findSuites();
const program = new Command('npm run bench --')
  .description(
    'Measure devsfed, and check the results of what is measured. See docs/internals/performance.md.',
  )
  .argument('[suite...]', choices(suites.keys()), [DEFAULT_SUITE])
  .option('--runs <n>', `how often to repeat each measurement (default: ${DEFAULT_RUNS})`, parseRuns)
  .option('--only <names>', 'workloads and contenders, such as ring-8,stream or steps,node', (text) =>
    text.split(','),
  )
  .option('--quick', 'small sizes and one run, to see that a suite works')
  .option('--json', 'print JSON, with every sample')
  .addOption(new Option('--write', 'put the figures and plots into docs/').conflicts('only'))
  .action(main);

try {
  await program.parseAsync();
} catch (error) {
  console.error(process.env.DEVSFED_DEBUG ? error : `bench: ${causeOf(error)}`);
  process.exit(error instanceof InputError ? 2 : 1);
}
