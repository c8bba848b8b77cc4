// How late a periodic event is, beside the loops that one would write by hand.
import { type Clock, Coupled, runInRealTime } from 'devsfed/devs';
import { wallClock } from '../../base/clock.js';
import { Periodic } from '../../examples/confluent-window/models.js';
import { plotSvg } from '../support/plot.js';
import { compileScript, execute, pathOf } from '../support/programs.js';
import { quantile } from '../support/statistics.js';
import { type Cell, checkEqual, progress } from '../support/suite.js';
import {
  type Findings,
  GENERATOR_MODELS,
  generatorFile,
  OTHER,
  OURS,
  runFederation,
  target,
  THIRD,
} from './support.js';

const PERIOD = 0.01;
const PER_SECOND = 1 / PERIOD;

interface Series {
  /** Milliseconds after its due time, for each event. */
  readonly late: number[];
  /** Percent of one core. */
  readonly cpu: number;
}

async function executor(seconds: number): Promise<Series> {
  const top = new Coupled();
  top.connect(top.add('generator', new Periodic({ period: PERIOD })).job, top.outPort('job'));
  // Only the first alarm is taken from the executor, so a drift of its own would show.
  let first: number | undefined;
  const clock: Clock = {
    now: wallClock.now,
    at(time, wake) {
      first ??= time;
      return wallClock.at(time, wake);
    },
  };
  const late: number[] = [];
  const before = process.cpuUsage();
  const onOutput = (): number => late.push(1000 * (wallClock.now() - first! - late.length * PERIOD));
  await runInRealTime(top, { clock, stop: seconds, onOutput });
  checkEqual('the number of events', late.length, seconds * PER_SECOND);
  const { user, system } = process.cpuUsage(before);
  return { late, cpu: (user + system) / 1e4 / seconds };
}

async function timerLoop(program: string[], kind: string, seconds: number): Promise<Series> {
  const { output } = await execute([...program, kind, String(PERIOD), String(seconds * PER_SECOND)]);
  return JSON.parse(output[0]!) as Series;
}

/** The run's own report, which counts until the engine has answered and the output has been printed. */
async function pacedRow(seconds: number): Promise<Cell[]> {
  const federates = { g: { model: 'g.ma', models: GENERATOR_MODELS } };
  const federation = { realtime: { mode: 'paced' }, stop: seconds, federates, links: ['g.job -> job'] };
  const { output, errors } = await runFederation(federation, { 'g.ma': generatorFile(PERIOD) });
  checkEqual('the number of outputs', output.length, seconds * PER_SECOND);
  const figures = /median (\S+) ms, p99 (\S+) ms, max (\S+) ms/.exec(errors.join())!.slice(1).map(Number);
  return [`paced federation, ${seconds} s, to the end of each event`, ...figures, undefined, undefined];
}

function row(name: string, { late, cpu }: Series): Cell[] {
  const drift = quantile(late.slice(-PER_SECOND), 0.5) - quantile(late.slice(0, PER_SECOND), 0.5);
  const errors = late.map(Math.abs);
  return [name, ...[0.5, 0.99, 1].map((share) => quantile(errors, share)), Math.abs(drift), cpu];
}

export async function measureLateness(quick: boolean): Promise<Findings> {
  const seconds = quick ? 3 : 60;
  progress(`lateness over ${seconds} s`);
  const loop = await compileScript(pathOf('timer-loop.ts', import.meta.url));
  const all = await Promise.all([
    executor(seconds),
    timerLoop(loop, 'plain', seconds),
    timerLoop(loop, 'corrected', seconds),
  ]);
  const names = ['devsfed executor', 'plain setTimeout loop', 'setTimeout to the due time'];
  const rows = [...all.map((series, index) => row(names[index]!, series)), await pacedRow(quick ? 1 : 10)];
  const columns = [
    `an event every ${PERIOD * 1000} ms for ${seconds} s`,
    'median ms off',
    'p99 ms',
    'max ms',
    'drift ms',
    '% of a core',
  ];
  const points = all.flatMap(({ late }, index) =>
    Array.from({ length: seconds }, (_, second) => {
      const errors = late.slice(second * PER_SECOND, (second + 1) * PER_SECOND).map(Math.abs);
      const [low, median, high] = [0.1, 0.5, 0.9].map((share) => Math.max(1e-3, quantile(errors, share)));
      return { name: names[index], colour: [OURS, OTHER, THIRD][index], x: second + 1, low, median, high };
    }),
  );
  const draw = (): Promise<string> =>
    plotSvg((Plot) => ({
      marginRight: 160,
      height: 320,
      x: { label: 'seconds into the run' },
      y: {
        type: 'log',
        grid: true,
        tickFormat: '~g',
        ticks: [0.001, 0.01, 0.1, 1, 10, 100, 1000],
        domain: [0.001, 10_000],
        label: 'ms from the due time: median, 10th to 90th percentile',
      },
      color: { type: 'identity' },
      marks: [
        Plot.area(points, { z: 'name', x1: 'x', y1: 'low', y2: 'high', fill: 'colour', fillOpacity: 0.15 }),
        Plot.line(points, { x: 'x', y: 'median', stroke: 'colour' }),
        Plot.text(
          points,
          Plot.selectLast({
            x: 'x',
            y: 'median',
            z: 'name',
            text: 'name',
            fill: 'colour',
            textAnchor: 'start',
            dx: 6,
          }),
        ),
      ],
    }));
  const [, median, p99, , drift] = rows[0] as number[];
  const targets = [
    target('median lateness of a model alone, ms', median, { atMost: 0.2 }),
    target('p99 lateness, ms', p99, { atMost: 2 }),
    target('drift, ms', drift, { atMost: 1 }),
  ];
  return { targets, tables: [{ columns, rows }], plots: [{ file: 'real-time-lateness.svg', draw }] };
}
