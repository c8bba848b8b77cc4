import { describe, expect, test } from 'vitest';
import { parseTime } from '../../base/time-text.js';
import { readFederationFile } from '../../federation/file/read.js';
import { urgenciesOf } from '../../federation/plan/urgencies.js';
import { wire } from '../../federation/plan/wiring.js';
import { devsfed, folder, startDevsfed } from '../support/cli.js';

const MODELS = `import { Atomic } from 'devsfed/devs';
  export class Ticker extends Atomic {
    out = this.outPort('out');
    timeAdvance() { return 0.25; }
    output() { this.out.send(this.now); }
  }
  export class Echo extends Atomic {
    in = this.inPort('in');
    out = this.outPort('out');
    values = [];
    externalTransition(bag) {
      this.values = this.in.valuesIn(bag);
      if (this.values.includes(13)) throw new Error('unlucky');
      this.holdIn('busy', 0);
    }
    output() { for (const value of this.values) this.out.send(value); }
  }`;
const TICKER = '{ model: ticker.ma, models: models.js }';
const ECHO = '{ model: echo.ma, models: models.js }';
/** An engine with one event, at 0.25 s, over which it takes its time. */
const SLOW = `{ engine: [sh, -c, 'echo TimeAdvanceRequest 0.25; read line; sleep 0.4; echo OutputAvailable 0.25 out 1; echo Done; read line'] }`;

const project = (yaml: string, more = {}) => ({
  cwd: folder({
    'f.yaml': yaml,
    'models.js': MODELS,
    'ticker.ma': '[top]\ncomponents : t@Ticker\nout : out\nlink : out@t out\n',
    'echo.ma': '[top]\ncomponents : e@Echo\nin : in\nout : out\nlink : in in@e\nlink : out@e out\n',
    ...more,
  }),
});
const events = (stdout: string) =>
  stdout
    .trim()
    .split('\n')
    .map((line) => line.split(' '))
    .map(([time, port, value]) => ({ time: parseTime(time)!, port, value: Number(value) }));

describe('a paced run', () => {
  test('gives the same events, no sooner than the clock allows, wherever --realtime stands', async () => {
    const place = project(
      `stop: 1\nfederates: { a: ${TICKER}, b: ${ECHO} }\nlinks: [a.out -> b.in, b.out -> out]`,
    );
    const started = performance.now();
    const timed = async (...args: string[]) => ({
      ...(await devsfed(['run', ...args], place)),
      took: performance.now() - started,
    });
    const [plain, before, slow] = await Promise.all([
      timed('f.yaml'),
      timed('--realtime', 'f.yaml'),
      timed('f.yaml', '--realtime', '0.5'),
    ]);
    expect(events(plain.stdout)).toHaveLength(4);
    expect([before.stdout, slow.stdout]).toEqual([plain.stdout, plain.stdout]);
    expect(before.stderr).toMatch(/^devsfed: lateness over 4 event times: median .* ms\n$/);
    expect(slow.took).toBeGreaterThan(2000);
  });

  test('reports a slow engine, or fails on it, and ends when idle although its stop time is far', async () => {
    const place = project(`stop: 9999\nfederates: { a: ${SLOW} }\nlinks: [a.out -> out]`);
    const [patient, strict] = await Promise.all([
      devsfed(['run', 'f.yaml', '--realtime'], place),
      devsfed(['run', 'f.yaml', '--realtime', '--max-lateness', '0.1'], place),
    ]);
    expect(patient).toMatchObject({ code: 0, stdout: '00:00:00:250 out 1.00000\n' });
    expect(Number(/max (\S+) ms/.exec(patient.stderr)![1])).toBeGreaterThanOrEqual(400);
    expect(strict).toMatchObject({
      code: 1,
      stderr: expect.stringMatching(/at 0.25 s the run fell .* behind/),
    });
  });

  test('waits for the keyboard, and stamps each line with the current time', async () => {
    const place = project(
      `federates: { keys: { driver: keyboard }, b: ${ECHO} }\nlinks: [keys.say -> b.in, b.out -> out]`,
    );
    const { child, sees, ended } = startDevsfed(['run', 'f.yaml'], place);
    child.stdin!.write('say 1\n');
    await sees(/out 1/);
    setTimeout(() => child.stdin!.end('SAY 2\r\n'), 300);
    const { code, stdout } = await ended;
    const [first, second] = events(stdout);
    expect([code, first.value, second.value]).toEqual([0, 1, 2]);
    expect(second.time - first.time).toBeGreaterThan(0.29);
  });
});

describe('a free-running run', () => {
  const FREE = 'realtime: { mode: free-running }\n';

  test('works under rti and join, with an engine, a delay, a validity and a driver of the user', async () => {
    const place = project(
      `${FREE}stop: 1.6
federates: { b: ${ECHO}, a: ${TICKER}, slow: ${SLOW}, own: { driver: own.js, options: { word: hello } } }
links:
  - a.out -> tick
  - { from: own.x, to: b.in, delay: 0.5 }
  - { from: slow.out, to: b.in, validity: 0.3 }
  - b.out -> out
  - b.out -> own.y`,
      {
        'own.js': `export default ({ word }) => ({ open: (world) => world.post('x', '7'), write: (port, value) => console.log(word, port, value) })`,
      },
    );
    const [, url] = await startDevsfed(['rti', '--port', '0', '--fedpro-port', '0']).sees(/(ws:\S+\d)/);
    const ends = await Promise.all(
      ['b', 'a', 'slow', 'own'].map((name) => devsfed(['join', 'f.yaml', name, '--rti', url], place)),
    );
    expect(
      ends.map(({ code }) => code),
      JSON.stringify(ends),
    ).toEqual([0, 0, 0, 0]);
    const all = events(ends[0].stdout);
    expect(all.filter(({ port }) => port === 'tick').map(({ time }) => time)).toEqual([
      0.25, 0.5, 0.75, 1, 1.25, 1.5,
    ]);
    const echoed = all.filter(({ port }) => port === 'out');
    expect(echoed.map(({ value }) => value)).toEqual([7]);
    expect(echoed[0].time).toBeGreaterThanOrEqual(0.5);
    expect(ends[0].stderr).toMatch(
      /timing error: in at .*valid for 0.3 s was dropped[^]*1 timing error; clock set to within/,
    );
    expect(ends[3].stderr).toContain('hello y 7');
  });

  test('fails with one message when a node does', async () => {
    const place = project(
      `${FREE}stop: 50\ninputs: in.ev\nfederates: { a: ${TICKER}, b: ${ECHO} }\nlinks: [in -> b.in]`,
      { 'in.ev': '0.1 in 13' },
    );
    const { code, stderr } = await devsfed(['run', 'f.yaml'], place);
    expect(code).toBe(1);
    expect(stderr.replace(/.*time has not started.*\n/g, '')).toMatch(
      /^devsfed: b failed: e at 00:00:0\S+ unlucky \(\S*models.js:\d+\)\n$/,
    );
  });

  test("gives each input its own link's priority and validity", () => {
    const { cwd } = project(`realtime: { mode: free-running, dispatch: most-urgent-first }
federates: { a: { engine: a }, b: { engine: b } }
links:
  - { from: b.out, to: b.own, criticality: 2 }
  - { from: a.out, to: b.slow, period: 9, validity: 4 }
  - b.out -> a.in
  - { from: a.out, to: b.quick, period: 1 }`);
    const file = readFederationFile(`${cwd}/f.yaml`);
    const { inlets, loops } = wire(file).plans.get('b')!;
    const urgencies = urgenciesOf(file, 'b');
    expect(
      Object.fromEntries([...inlets, ...loops].map(({ port }, index) => [port, urgencies[index]])),
    ).toEqual({
      own: { priority: 2 },
      quick: { priority: 1 },
      slow: { priority: 0, validity: 4 },
    });
  });

  test('reports links that cannot be scheduled, at the scale of the run', async () => {
    const links =
      'links:\n  - { from: a.out, to: b.in, period: 0.25, wcet: 0.05 }\n  - { from: c.out, to: b.in, period: 9, wcet: 0.1 }';
    const check = (scale: number) =>
      devsfed(
        ['check', 'f.yaml'],
        project(
          `realtime: { mode: free-running, scale: ${scale} }\nfederates: { a: ${TICKER}, b: ${ECHO}, c: ${TICKER} }\n${links}`,
        ),
      );
    const [slow, fast] = await Promise.all([check(1), check(2)]);
    expect(slow.stderr).toBe('');
    expect(fast.stderr).toMatch(
      /f.yaml:4:5: the links into b cannot be scheduled rate-monotonic: .*150 ms or more, and its period is 125 ms/,
    );
  });
});

test('bad real-time settings get one message', async () => {
  const cases: [string, string[], RegExp][] = [
    [`federates: { a: ${TICKER} }`, ['--realtime', 'fast'], /Write a number above 0/],
    [`federates: { a: ${TICKER} }`, ['--realtime', '0'], /Write a number above 0/],
    [`federates: { a: ${TICKER} }`, ['--max-lateness', '1'], /needs --realtime/],
    [
      `realtime: { scale: -1 }\nfederates: { a: ${TICKER} }`,
      [],
      /f.yaml:1:20: scale must be a number above 0/,
    ],
    ['federates: { a: { driver: serial } }', [], /f.yaml:1:27: there is no driver serial/],
    ['federates: { a: { driver: tcp } }', [], /f.yaml:1:14: .*exactly one of listen and connect/],
    ['federates: { a: { driver: screen, listen: 1 } }', [], /listen does not go with screen/],
    ['federates: { a: { driver: models.js } }', [], /models.js: its default export must be a function/],
  ];
  await Promise.all(
    cases.map(async ([yaml, args, message]) => {
      const { code, stderr } = await devsfed(['run', 'f.yaml', ...args], project(yaml));
      expect([code, stderr]).toEqual([2, expect.stringMatching(message)]);
    }),
  );
});
