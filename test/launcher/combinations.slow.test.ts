import { describe, expect, test } from 'vitest';
import { Tick, unitIn } from '../../base/ticks.js';
import { join } from '../../index.js';
import { readFederationFile } from '../../federation/file/read.js';
import { planOf } from '../../federation/plan/plan.js';
import { queryStatus, statusText } from '../../launcher/status.js';
import { wire } from '../../federation/plan/wiring.js';
import { devsfed, startDevsfed } from '../support/cli.js';
import { generator, project, startRtiCommand } from '../support/combinations.js';

const GEN = 'federates: { gen: { model: gen.ma } }\nlinks: [gen.out -> out]';
const read = (yaml: string) => readFederationFile(`${project(yaml).cwd}/f.yaml`);

describe('integer time', () => {
  test('ticks convert exactly', () => {
    const tick = Tick.parse('10 µs')!;
    expect([String(tick), tick.seconds(30_000n), tick.floor(0.3), tick.floor(0.300019)]).toEqual([
      '10us',
      0.3,
      30_000n,
      30_001n,
    ]);
    expect([0.3, 0.1 + 0.2].map((time) => tick.divides(time))).toEqual([true, false]);
    expect(['0us', 'fortnight', ''].map((text) => Tick.parse(text))).toEqual([
      undefined,
      undefined,
      undefined,
    ]);
  });

  test.each([
    ['Microseconds since the beginning of the federation execution.', 'microseconds'],
    ['in milli-seconds', 'milliseconds'],
    ['tenths of seconds', undefined],
    ['steps of 10 milliseconds', undefined],
    ['seconds and nanoseconds', undefined],
  ])('the unit of "%s" is %s', (prose, unit) => expect(unitIn(prose)).toBe(unit));

  test.each([
    [GEN, 'HLAfloat64Time'],
    [`time: integer\n${GEN}`, 'HLAinteger64Time'],
    ['stop: 1\nfederates: { a: { command: [a] } }', 'HLAinteger64Time'],
    ['stop: 1\ntime: float\nfederates: { a: { command: [a] } }', 'HLAfloat64Time'],
  ])("the FOM's type is taken only where it is needed: %s", (yaml, name) =>
    expect(wire(read(`fom: micro.xml\n${yaml}`)).timeName).toBe(name),
  );

  test('an event between two ticks fails the run, after the events before it', async () => {
    const run = await devsfed(['run', 'f.yaml'], project(`stop: 1\ntime-unit: 100ms\n${GEN}`));
    expect(run.stderr).toContain('its event at 00:00:00:250 lies between two ticks');
    expect([run.code, run.stdout]).toEqual([1, '00:00:00:000 out 0.00000\n']);
  });
});

test.each([
  ['realtime: { mode: free-running }', { paused: true }, '--paused cannot hold'],
  ['time: integer', {}, 'names no unit'],
  ['time: float\ntime-unit: 1us', {}, 'is for integer time'],
  ['time-unit: 1s', { save: 'a', saveAt: 0.5 }, '--save-at 00:00:00:500 lies between'],
  ['time-unit: 1ms\nrealtime: { mode: free-running }', {}, 'count microseconds'],
])('%s with %o is refused', (head, options, message) => {
  const file = read(`${head}\n${GEN}`);
  expect(() => planOf(file, options)).toThrow(message);
});

test.each([
  ['', 1, 2],
  ['time-unit: 1ms', 1n, 2000n],
])('a late model takes part from the present (%s)', async (head, lookahead, present) => {
  const yaml = `stop: 3.5\n${head}\nfederates: { gen: { model: gen.ma, late: true } }\nlinks: [gen.out -> out]`;
  const place = project(yaml, { 'gen.ma': generator(0.75) });
  const { url } = await startRtiCommand([], place);
  const fom = [
    {
      name: 'empty.xml',
      content: Buffer.from('<objectModel xmlns="http://standards.ieee.org/IEEE1516-2010"/>'),
    },
  ];
  const peer = await join({ rti: url, federation: 'f', name: 'peer', fom, lookahead } as any);
  await peer.advanceTo(present as any);
  const late = startDevsfed(['join', 'f.yaml', 'gen', '--rti', url], place);
  await late.sees(/joined at 00:00:02:00\d.*3 of its outputs/);
  await peer.leave();
  expect(await late.ended).toMatchObject({
    code: 0,
    stdout: '00:00:02:250 out 3.00000\n00:00:03:000 out 4.00000\n',
  });
});

test('joins must agree, and status tells the lateness of a paced run', async () => {
  const place = project(
    'stop: 0.25\nfederates: { a: { model: gen.ma }, b: { model: gen.ma } }\nlinks: [b.out -> out]',
  );
  const { url } = await startRtiCommand([], place);
  const joinAs = (...args: string[]) =>
    devsfed(['join', 'f.yaml', ...args, '--rti', url, '--realtime', '5'], place);
  const first = joinAs('a');
  await expect
    .poll(async () => statusText(await queryStatus(url, undefined)), { timeout: 30_000 })
    .toContain('paced at scale 5: lateness 0 ms now');
  expect(await Promise.all([joinAs('b', '--stop', '2'), joinAs('b', '--seed', '3')])).toMatchObject([
    { code: 2, stderr: expect.stringContaining('the stop time of f is 0.25, but here it is 2') },
    { code: 2, stderr: expect.stringContaining('the seed of f is not set, but here it is 3') },
  ]);
  expect(await Promise.all([first, joinAs('b')])).toMatchObject([
    { code: 0, stdout: '00:00:00:000 out 0.00000\n00:00:00:250 out 1.00000\n' },
    { code: 0 },
  ]);
});

test('a join fails when its RTI falls too far behind the clock', async () => {
  const place = project(`stop: 1\n${GEN}`);
  const { url } = await startRtiCommand(['--realtime', '1e9', '--max-lateness', '0'], place);
  const { code, stderr } = await devsfed(['join', 'f.yaml', 'gen', '--rti', url], place);
  expect([code, stderr]).toEqual([1, expect.stringContaining('behind the clock')]);
});

test('a free-running node reports the inputs that the stop time cuts off', async () => {
  const links = '[gen.out -> gen2.stop, { from: gen.out, to: out, delay: 5 }]';
  const target = generator(9).replace('out : out', 'in : stop\nout : out');
  const yaml = `stop: 0.25\nrealtime: { mode: free-running }\nfederates: { gen: { model: gen.ma }, gen2: { model: b.ma } }\nlinks: ${links}`;
  const { stderr } = await devsfed(['run', 'f.yaml'], project(yaml, { 'b.ma': target }));
  expect(stderr).toMatch(/gen2 dropped \d inputs? on stop that came after the stop time/);
  expect(stderr).toContain('dropped 2 inputs due after the stop time');
});
