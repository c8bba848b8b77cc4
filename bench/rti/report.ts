import { plotSvg } from '../support/plot.js';
import { ratio, type Summary, summariseTaken } from '../support/statistics.js';
import type { Cell, Table } from '../support/suite.js';
import { formatCell, keepColumns } from '../support/table.js';
import { judge } from '../support/target.js';
import type { Name } from './contenders.js';
import type { Measurement } from './measure.js';
import type { Workload } from './plan.js';

export interface Result {
  readonly workload: Workload;
  readonly runs: ReadonlyMap<Name, readonly Measurement[]>;
}

const MOST_MEGABYTES = 150;
/** The share of its steady rate that a federation of two Node federates should reach after one second. */
const EARLY_SHARE = 0.7;
const HEADLINE = [
  { name: 'sdk', title: 'devsfed', colour: '#1f5fbf' },
  { name: 'openrti', title: 'OpenRTI', colour: '#d9822b' },
] as const;

const figure = ({ runs }: Result, name: Name, key: keyof Measurement = 'perSecond'): Summary | undefined =>
  summariseTaken(runs.get(name)?.map((run) => run[key]));

/** Without the rows and the columns that have no figure, as of a contender that was left out. */
function table(columns: string[], all: Cell[][]): Table {
  const rows = all.filter((row) => row.some((cell) => typeof cell === 'object'));
  return keepColumns({ columns, rows }, (_, index) => rows.some((row) => row[index] !== undefined));
}

function headlineRow(result: Result): Cell[] {
  const [ours, theirs] = HEADLINE.map(({ name }) => figure(result, name));
  const lead = ratio(ours, theirs);
  return [result.workload.name, ours, theirs, lead, ours && judge(lead, { atLeast: result.workload.target })];
}

function memoryRow(result: Result): Cell[] {
  const [ours, theirs] = HEADLINE.map(({ name }) => figure(result, name, 'hubMegabytes'));
  return [result.workload.name, ours, theirs, ours && judge(ours.max, { atMost: MOST_MEGABYTES })];
}

function nodeTarget(result: Result, early: Summary, share: number | undefined): Cell {
  const { name, federates } = result.workload;
  if (federates === 2) return judge(share, { atLeast: EARLY_SHARE });
  if (name !== 'steps-8') return undefined;
  return `second 2 / OpenRTI ${formatCell(judge(ratio(early, figure(result, 'openrti')), { atLeast: 1 }))}`;
}

function clientsRow(result: Result): Cell[] {
  const early = figure(result, 'node', 'earlyPerSecond');
  const steady = figure(result, 'node');
  const share = ratio(early, steady);
  const others = (['java', 'python', 'pitch'] as const).map((name) => figure(result, name));
  return [result.workload.name, early, steady, share, early && nodeTarget(result, early, share), ...others];
}

export function tablesOf(results: readonly Result[]): Table[] {
  const titles = HEADLINE.map(({ title }) => title);
  const node = ['Node, second 2', 'Node, steady', 'Second 2 / steady', 'Target'];
  const streams = results.filter(({ workload }) => workload.kind === 'stream');
  return [
    table(['C++, per second', ...titles, 'Ratio', 'Target'], results.map(headlineRow)),
    table(["The RTI's peak MB", ...titles, 'Target'], streams.map(memoryRow)),
    table(
      ['On devsfed, per second', ...node, 'Java', 'Python', "C++, Pitch's client"],
      results.map(clientsRow),
    ),
  ];
}

export function drawRates(results: readonly Result[]): Promise<string> {
  const points = results.flatMap((result) =>
    HEADLINE.flatMap(({ name, title }) => {
      const rate = figure(result, name);
      return rate ? [{ workload: result.workload.name, title, ...rate }] : [];
    }),
  );
  const titles = HEADLINE.map(({ title }) => title);
  const place = { fy: 'workload', y: 'title' };
  return plotSvg((Plot) => ({
    width: 720,
    height: 60 + 15 * points.length + 12 * results.length,
    marginLeft: 110,
    marginRight: 80,
    x: { type: 'log', grid: true, insetLeft: 10, insetRight: 50, label: 'per second: median and range' },
    y: { domain: titles, label: null, tickSize: 0 },
    fy: { domain: results.map(({ workload }) => workload.name), label: null },
    color: { domain: titles, range: HEADLINE.map(({ colour }) => colour) },
    marks: [
      Plot.frame({ stroke: '#dddddd' }),
      Plot.ruleY(points, { ...place, x1: 'min', x2: 'max', stroke: 'title', strokeWidth: 2 }),
      Plot.dot(points, { ...place, x: 'median', fill: 'title', r: 4 }),
      Plot.text(points, {
        ...place,
        x: 'max',
        text: ({ median }: Summary) => formatCell(median),
        textAnchor: 'start',
        dx: 7,
      }),
    ],
  }));
}
