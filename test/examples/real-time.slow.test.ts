import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { parseTime } from '../../base/time-text.js';
import { Receiver } from '../../examples/alternating-bit/models.js';
import { Controller } from '../../examples/temperature/models.js';
import { around, type Event, logically, onClock } from '../devs/real-time/support.js';
import { devsfed, folder, startDevsfed } from '../support/cli.js';

async function copyOf(example: string) {
  const cwd = join(folder(), example);
  expect((await devsfed(['init', example, cwd])).code).toBe(0);
  return cwd;
}

/** Runs with standard input closed, and gives the values and times on each port. */
async function run(cwd: string, command: string, input = '') {
  const { child, ended } = startDevsfed(command.split(' '), { cwd });
  child.stdin!.end(input);
  const { code, stdout, stderr } = await ended;
  expect(code, stderr).toBe(0);
  const events = stdout.split('\n').map((line) => line.split(' '));
  const on = (name: string) => events.filter(([, port]) => port === name);
  const values = (name: string) => on(name).map(([, , value]) => JSON.parse(value.replace('?', 'null')));
  return { stdout, stderr, values, times: (name: string) => on(name).map(([time]) => parseTime(time)!) };
}

// These mostly wait for the wall clock, so they share their time.
test('the examples that follow the clock run as they are', async () => {
  const check = {
    async 'alternating-bit'(cwd: string) {
      const { values } = await run(cwd, 'run federation.yaml');
      const [missing = 0] = values('missing');
      expect(values('delivered')).toEqual([1, 2, 3, 4, 5, 6, 7, 8, 9, 10].slice(0, 10 - missing));
    },
    async 'confluent-window'(cwd: string) {
      const { values } = await run(cwd, 'run federation.yaml');
      const bags = values('bag');
      expect(bags.reduce((sum, size) => sum + size)).toBe(9);
      expect(Math.max(...bags)).toBeGreaterThan(1);
      expect(values('whole')).toHaveLength(1);
    },
    async delay(cwd: string) {
      expect((await run(cwd, 'run federation.yaml')).stdout).toBe(
        '00:00:10:000 confirm 1.00000\n00:00:17:000 out 42.00000\n',
      );
    },
    async 'multi-resolution'(cwd: string) {
      const { values } = await run(cwd, 'run federation.yaml');
      const best = values('best');
      expect(best.length + values('missed').length).toBe(10);
      for (const [degrees, length] of best)
        expect(length).toBeCloseTo((720 / degrees) * Math.sin((degrees * Math.PI) / 360), 4);
    },
    async 'network-on-chip'(cwd: string) {
      const { values, stderr } = await run(cwd, 'run federation.yaml');
      const reports = values('report');
      expect(reports.map(([injected]) => injected)).toEqual([40, 80, 120, 160]);
      if (!stderr.includes('timing error:')) expect(reports[3][1]).toBeGreaterThan(0);
    },
    async vending(cwd: string) {
      const { values, stderr } = await run(
        cwd,
        'run keyboard.yaml --realtime 20',
        'coin 2\nitem 102\ncoin abc\nkick\n',
      );
      expect(values('item_out')).toEqual([2]);
      expect(stderr).toMatch(/^balance 2$/m);
      expect(stderr).toMatch(/dropped coin: .*"abc" is not a number/);
      expect(stderr).toContain('no link starts at keys.kick; choose from coin, item, change');
    },
  };
  await Promise.all(Object.entries(check).map(async ([name, work]) => work(await copyOf(name))));
});

test('model continuity: the temperature control runs unchanged in all four stages', async () => {
  const cwd = await copyOf('temperature');
  const [alone, federated, paced, live] = await Promise.all([
    run(cwd, 'simulate -m building.ma -e guest.ev --models models.ts -t 300'),
    run(cwd, 'run federation.yaml'),
    run(cwd, 'run --realtime 100 federation.yaml'),
    run(cwd, 'run live.yaml --stop 120', 'guest [10,30]\n'),
  ]);
  expect(alone.values('temperature')).toHaveLength(299);
  expect(
    alone
      .values('temperature')
      .slice(-10)
      .map(([, degrees]) => Math.round(degrees)),
  ).toEqual([19, 19, 25, 19, 19, 19, 19, 19, 19, 19]);
  // The sensor of room 4 leaves out its reading at 70 s.
  expect([alone.times('error'), alone.values('error')]).toEqual([[73], [4]]);
  expect(federated.stdout).toBe(alone.stdout);
  expect(paced.stdout).toBe(alone.stdout);
  expect(paced.stderr).toMatch(/lateness over \d+ event times/);
  // Room 10 starts too warm for the schedule, and too cold for its guest.
  expect(live.values('command')).toEqual(
    expect.arrayContaining([
      [1, 1],
      [9, -1],
      [10, 1],
    ]),
  );
  expect(live.stderr).toMatch(/ s {2}14 \|.*1.*9.*\| 26/);
});

describe('in logical time and on a virtual clock', () => {
  test('the receiver delivers each frame once, each event inside its interval', async () => {
    const frames = ['[0,1,1]', '[0,1,1]', '[1,18,3]', 'noise', '[1,2,3]', '[0,3,3]'];
    const inputs = frames.map((frame, index): Event => [index + 1, 'frame', frame]);
    const { outputs, violations } = await onClock(around({ receiver: new Receiver() }), inputs);
    const on = (name: string) => outputs.filter(([, port]) => port === name).map(([, , value]) => value);
    expect([on('delivered'), on('ack'), violations]).toEqual([[1, 2, 3], [0, 0, 1, 0], []]);
  });

  test.each([
    [16, 16],
    [18, 31],
    [22, 35],
    [24, 23],
  ])('after a reading at 10 and one at %d, the first error is at %d', (second, error) => {
    const inputs: Event[] = [
      [1, 'setpoint', [1, 20]],
      [10, 'temperature', [1, 20]],
      [second, 'temperature', [1, 20]],
    ];
    expect(logically(around({ controller: new Controller({ room: 1 }) }), inputs).outputs).toEqual([
      [error, 'error', 1],
    ]);
  });

  test('each resolution wins some requests, and a seed repeats the run', async () => {
    const cwd = await copyOf('multi-resolution');
    const command = 'simulate -m circle.ma --models models.ts -t 30';
    const [first, second] = await Promise.all([run(cwd, command), run(cwd, command)]);
    expect(new Set(first.values('best').map(([degrees]) => degrees))).toEqual(new Set([10, 5, 2]));
    expect(second.stdout).toBe(first.stdout);
  });

  test('the network on chip loses nothing at 40 flits a second', async () => {
    const { values, stderr } = await run(
      await copyOf('network-on-chip'),
      'simulate -m chip.ma --models models.ts -t 10',
    );
    const [injected, delivered, lost, latency] = values('report')[9];
    expect([injected, lost, stderr]).toEqual([400, 0, '']);
    expect(delivered).toBeGreaterThan(380);
    // Two switches of four stages each, and a link.
    expect(latency).toBeGreaterThan(73);
  });
});
