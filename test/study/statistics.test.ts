import { join } from 'node:path';
import { describe, expect, it } from 'vitest';
import * as queue from '../../examples/queue/models.js';
import { EmbeddedEngine } from '../../cdpp-adapter/embedded.js';
import { readModel } from '../../cdpp-adapter/ma.js';
import { simulate } from '../../cdpp-adapter/standalone.js';
import { Design, parseFactor, parseSeeds } from '../../federation/study/design.js';
import { workerCommands } from '../../federation/study/placement.js';
import { pairedDifference, Results } from '../../federation/study/results.js';
import { criticalT, estimate } from '../../federation/study/statistics.js';
import { Tally } from '../../federation/study/tally.js';
import { studyProgressLine } from '../../launcher/study-progress.js';
import { ROOT } from '../support/cli.js';

describe('statistics', () => {
  it.each([
    [1, 12.7062047],
    [2, 4.3026527],
    [3, 3.1824463],
    [4, 2.7764451],
    [9, 2.2621572],
    [19, 2.0930241],
    [30, 2.0422725],
    [1000, 1.9623391],
  ])("has Student's t for %i degrees of freedom", (degrees, t) =>
    expect(criticalT(degrees)).toBeCloseTo(t, 6),
  );

  it('gives no mean of nothing, no interval of one sample, and no width to equal samples', () => {
    expect(estimate([])).toEqual({ runs: 0 });
    expect(estimate([4])).toEqual({ runs: 1, mean: 4 });
    expect(estimate([0.1, 0.1, 0.1])).toEqual({ runs: 3, mean: 0.1, low: 0.1, high: 0.1 });
    expect(estimate([1e9 + 1, 1e9 + 2, 1e9 + 3]).high! - 1e9).toBeCloseTo(2 + 4.3026527 / Math.sqrt(3), 5);
  });

  it("covers an M/M/1 queue's mean time in the system with about 95% of its intervals", () => {
    const spec = readModel(join(ROOT, 'examples/queue/queue.ma'));
    const meanOf = (seed: number) => {
      const tally = new Tally(200);
      simulate(new EmbeddedEngine(spec, queue, seed, { measure: tally.emit }), [], 4000, () => {});
      return tally.figures()[0].mean!;
    };
    const [theory, studies] = [1 / (1 / 5 - 1 / 10), 300];
    const covering = Array.from({ length: studies }, (_, study) =>
      estimate([1, 2, 3, 4].map((run) => meanOf(4 * study + run))),
    ).filter(({ low, high }) => low! <= theory && theory <= high!);
    // The normal quantile in place of Student's would cover about 86%.
    expect(covering.length / studies).toBeGreaterThan(0.92);
    expect(covering.length / studies).toBeLessThan(0.98);
  });

  it('counts every event from the warm-up on, and averages only finite numbers', () => {
    const tally = new Tally(2);
    tally.emit(1.999, 'a', '100');
    for (const value of ['1', '?', 'inf', '1e999', '0x10', '', '3', '[1,2]']) tally.emit(2, 'a', value);
    tally.emit(3, 'b', 'red');
    for (const value of [0.5, -Infinity, NaN]) tally.emit(3, 'c', value);
    expect(tally.figures()).toEqual([
      { port: 'a', count: 8, numbers: 2, mean: 2, min: 1, max: 3, last: '[1,2]' },
      { port: 'b', count: 1, numbers: 0, last: 'red' },
      { port: 'c', count: 3, numbers: 1, mean: 0.5, min: 0.5, max: 0.5, last: '?' },
    ]);
  });

  it('tells a port that is always silent from one that is so in some runs', () => {
    const results = new Results(
      new Design([], [1, 2]),
      ['never', 'once'],
      ({ seed }) => (seed === 1 ? [{ port: 'once', count: 1, numbers: 1, mean: 1, last: '1' }] : []),
      [],
    );
    expect(results.caveats()).toEqual([
      'port never has no events in any run, and so has no mean',
      'port once has no events in 1 of 2 runs, and its mean leaves those runs out',
    ]);
  });

  it('compares two settings on the seeds that both have', () => {
    const design = new Design([parseFactor('a.b=1,2')], [1, 2, 3]);
    const { summaries } = new Results(
      design,
      [],
      ({ setting, seed }) =>
        setting[0] === '1' && seed === 2
          ? undefined
          : [{ port: 'x', count: 1, numbers: 1, mean: 100 * seed + Number(setting[0]), last: '' }],
      [],
    );
    expect(pairedDifference(summaries[1], summaries[0])).toEqual({ runs: 2, mean: 1, low: 1, high: 1 });
  });
});

describe('the design', () => {
  it('reads lists of seeds', () => {
    expect(parseSeeds('9-12, 5,1,10')).toEqual([1, 5, 9, 10, 11, 12]);
    expect(parseSeeds('-2--1,0')).toEqual([-2, -1, 0]);
    for (const text of ['', '1,', '5-1', '1.5', 'a', '1-2-3', '99999999999999999999'])
      expect(() => parseSeeds(text), text).toThrow('such as 1-20');
    expect(() => parseSeeds('1-99999999999')).toThrow('at most 1,000,000 runs');
  });

  it('parts values at the commas that are not theirs', () => {
    expect(parseFactor('a.b=[1,2], (3,4),x\\,y,00:00:01:000,p=q').values).toEqual([
      '[1,2]',
      '(3,4)',
      'x,y',
      '00:00:01:000',
      'p=q',
    ]);
    expect(() => parseFactor('a.b')).toThrow('SECTION.KEY=VALUES');
    expect(() => parseFactor('a.b=1,,2')).toThrow('empty');
    expect(() => parseFactor('a.b=1,2,1')).toThrow('1 is there twice');
    expect(() => new Design(['a.b=1', 'A.b=2'].map(parseFactor), [1])).toThrow('names a.b twice');
  });

  it('has each combination once with each seed, the trial runs first', () => {
    const design = new Design(['a.x=1,2', 'a.y=3,4'].map(parseFactor), [7, 8]);
    const runs = design.runs().map(({ setting, seed }) => setting.join('') + seed);
    expect(runs).toEqual(['137', '147', '237', '138', '247', '148', '238', '248']);
  });
});

it('gives each core of a Slurm allocation a worker, node by node', () => {
  const env = { SLURM_JOB_ID: '1', SLURM_JOB_CPUS_PER_NODE: '2(x2),1' };
  const nodes = (jobs?: number) =>
    workerCommands(jobs, 'slurm', env).map((words) => /relative=(\d+)/.exec(words.join())![1]);
  expect(nodes()).toEqual(['0', '1', '2', '0', '1']);
  expect(nodes(2)).toEqual(['0', '1']);
  expect(() => workerCommands(1, 'slurm', {})).toThrow('needs an allocation');
});

it('judges the time left from the runs that were made, not those of the journal', () => {
  expect(studyProgressLine(50, 100, 2, 10, 4)).toBe(
    '[############------------] 50 of 100 runs, 2 failed, 20 s left',
  );
});
