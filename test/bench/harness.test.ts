import { describe, expect, it } from 'vitest';
import { WORKLOADS } from '../../bench/rti/plan.js';
import { tablesOf } from '../../bench/rti/report.js';
import { BEHAVIOURS, type Kind, numbered } from '../../bench/rti/workloads.js';
import { checkOutput } from '../../bench/split/federations.js';
import { replaceBlock, writePage } from '../../bench/support/page.js';
import { Process } from '../../bench/support/programs.js';
import { requireKnown, Selection } from '../../bench/support/selection.js';
import { alternate, quantile, ratio, summarise, summariseTaken } from '../../bench/support/statistics.js';
import { formatTable } from '../../bench/support/table.js';
import { judge, withoutTargets } from '../../bench/support/target.js';

describe('statistics', () => {
  it('finds the median and the range in any order', () => {
    expect(summarise([100, 9, 20])).toMatchObject({ median: 20, min: 9, max: 100 });
    expect(summarise([4, 1, 3, 2]).median).toBe(2.5);
    expect(quantile([0, 10, 20, 30, 40], 0.9)).toBeCloseTo(36);
    expect(() => summarise([])).toThrow('no samples');
  });

  it('gives no figure and no verdict when a sample is missing', () => {
    const lead = ratio(summarise([6]), summariseTaken([2, undefined]));
    expect(judge(lead, { atLeast: 3 })).toBe('≥ 3');
    expect(judge(ratio(summarise([6]), summariseTaken([2])), { atLeast: 3 })).toBe('≥ 3, met');
    expect(judge(2.9, { atLeast: 3 })).toBe('≥ 3, missed');
    expect(judge(3.1, { atMost: 3 })).toBe('≤ 3, missed');
  });

  it('measures in turn', async () => {
    let turn = 0;
    const next = async () => turn++;
    expect(await alternate(2, [next, next])).toEqual([
      [0, 2],
      [1, 3],
    ]);
  });

  it('shows a median with half its range', () => {
    const rows = [['a', summarise([9000, 10_004, 11_000]), undefined]];
    expect(formatTable({ columns: ['x', 'y', 'z'], rows }).split('\n')[2]).toBe(
      '| a   | 10,000 ±10% |   - |',
    );
  });

  it('replaces one block of a page', () => {
    const block = (suite: string, text: string) => `<!-- bench:${suite} -->\n\n${text}\n\n<!-- /bench -->\n`;
    const page = block('a', '1') + block('b', '2') + block('c', '3');
    expect(replaceBlock(page, 'b', '$&')).toBe(block('a', '1') + block('b', '$&') + block('c', '3'));
    expect(() => replaceBlock(page, 'd', '')).toThrow('no block');
  });

  it('keeps the figures of a page when every peer was left out', async () => {
    const report = { page: 'absent.md', tables: [{ columns: ['Seconds'], rows: [] }] };
    await expect(writePage('cdpp-link', report, '')).rejects.toThrow('has measured nothing');
  });
});

describe('what is run and shown', () => {
  it('lets --only pick workloads, contenders or both', () => {
    const picked = (...names: string[]) => {
      const selection = new Selection(names);
      const contenders = selection.contenders(['sdk', 'node']);
      const workloads = ['ring-2', 'ring-8', 'stream'].filter(selection.wants);
      selection.requireMatch();
      return [...contenders, ...workloads].join();
    };
    expect(picked('ring')).toBe('sdk,node,ring-2,ring-8');
    expect(picked('node')).toBe('node,ring-2,ring-8,stream');
    expect(picked('ring-8', 'sdk', 'stream')).toBe('sdk,ring-8,stream');
    expect(() => picked('rin', 'node')).toThrow('names no workload');
  });

  it('refuses a name that no suite knows, although others match', () => {
    const check = (...names: string[]) => {
      const [one, other] = [new Selection(names), new Selection(names)];
      one.contenders(['sdk', 'node']);
      one.wants('ring-2');
      other.wants('steps');
      requireKnown(names, [one, other]);
    };
    expect(() => check('ring', 'steps', 'node')).not.toThrow();
    expect(() => check('ring', 'stepps')).toThrow('no workload or contender stepps');
  });

  it('shows the contenders that ran, and keeps targets out of the docs', () => {
    const run = (perSecond: number, earlyPerSecond?: number) => [
      { perSecond, earlyPerSecond, hubMegabytes: 1 },
    ];
    const runs = new Map([
      ['sdk', run(400)],
      ['openrti', run(100)],
      ['node', run(200, 90)],
      ['python', run(50)],
    ] as const);
    const [headline, , clients] = tablesOf([
      { workload: WORKLOADS.find(({ name }) => name === 'steps-8')!, runs },
    ]);
    const lastLine = (table: any) => formatTable(table).split('\n').at(-1)!.replace(/ +/g, ' ');
    expect(lastLine(headline)).toBe('| steps-8 | 400 | 100 | 4 | ≥ 3, met |');
    expect(lastLine(clients)).toBe('| steps-8 | 90 | 200 | 0.45 | second 2 / OpenRTI ≥ 1, missed | 50 |');
    expect(lastLine(withoutTargets(clients!))).toBe('| steps-8 | 90 | 200 | 0.45 | 50 |');
  });
});

describe('checks of results', () => {
  function federate(kind: Kind) {
    const role = { kind, index: 1, federates: 3, warmUpSeconds: 0, seconds: 1, messages: 10 };
    const services = { send: async () => {}, timeAdvanceRequest() {}, nextMessageRequestAvailable() {} };
    return BEHAVIOURS[kind](role, services, () => {});
  }

  it.each(['ping-pong', 'stream'] as const)('catch a lost or cut message in %s', (kind) => {
    const one = federate(kind);
    one.receive!(numbered(0), undefined);
    expect(() => one.receive!(numbered(2), undefined)).toThrow('a sequence number is 2, not 1');
    expect(() => one.receive!(numbered(2).subarray(0, 8), undefined)).toThrow('the size of a message');
  });

  it('catch a skipped step', () => {
    const one = federate('steps');
    one.grant!(1);
    expect(() => one.grant!(3)).toThrow('a granted time is 3, not 2');
  });

  it('catch a token at the wrong time, and a grant without its token', () => {
    const one = federate('ring');
    one.receive!(numbered(1), 1);
    one.grant!(1);
    expect(() => one.receive!(numbered(4), 5)).toThrow("the token's time is 5, not 4");
    expect(() => one.grant!(4)).toThrow('the count of tokens');
  });

  it('catch a federation whose output differs, and a model with none', () => {
    checkOutput(['a', 'b'], ['a', 'b']);
    expect(() => checkOutput(['b', 'a'], ['a', 'b'])).toThrow('output event 1');
    expect(() => checkOutput(['a', 'b'], ['a'])).toThrow('the count of output events');
    expect(() => checkOutput([], [])).toThrow('has output');
  });

  it('fail a run when a federate exits before its result', async () => {
    const failing = new Process({
      command: ['node', '-e', 'console.error("wrong result"); process.exit(1)'],
    });
    await expect(failing.line(/^result /)).rejects.toThrow(/exited with code 1[^]*wrong result/);
  });
});
