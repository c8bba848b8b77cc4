import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { devsfed, folder, ROOT } from '../support/cli.js';
import { startRtiCommand } from '../support/combinations.js';
import { FILES, flags, valuesOn } from '../support/overrides.js';
import { SENDING_CELL } from '../support/replay.js';
import { NO_HOSTS, testHosts } from '../support/test-hosts.js';
import { watched } from '../support/processes.js';
import { lacks } from '../support/tools.js';

const GENERATOR =
  '[top] components : g@Generator  out : out  link : out@g out  [g] distribution : constant  value : 1';
const alone = (keys: string) => `stop: 1\nfederates:\n  a: { model: m.ma, ${keys} }\nlinks: [a.out -> out]`;
const FROM_SEVEN = '00:00:00:000 out 7.00000\n00:00:00:750 out 8.00000\n';

describe('run', () => {
  test.each(['f.yaml', 'free.yaml'])(
    '%s takes keys that one model or all read, and prints every digit',
    async (file) => {
      const args = ['run', file, ...flags('gen.initial=2', 'gen.divisor=7', 'east.gen.value=0.75')];
      const { code, stdout, stderr } = await devsfed(args, { cwd: folder(FILES) });
      expect(code, stderr).toBe(0);
      expect(stderr).not.toMatch(/keys read|warning/);
      expect([valuesOn('east', stdout), valuesOn('west', stdout)]).toEqual([['2', '3'], [String(2 / 7)]]);
      if (file === 'f.yaml') expect(stdout).toContain('\n0.123456789,west,');
    },
  );

  test.each([
    ['f.yaml', 'gen.divisr=2', 'divisr of [gen]: did you mean divisor?', []],
    ['free.yaml', 'west.gen.value=2', 'value of [gen]: choose from initial, divisor', []],
    // This run would never end by itself.
    ['stock.yaml', 'gen.valeu=2', 'valeu of [gen]: did you mean value?', ['--stop', '...']],
  ])('%s refuses %s', async (file, set, message, more) => {
    const { code, stderr } = await devsfed(['run', file, ...flags(set), ...more], { cwd: folder(FILES) });
    expect(code).toBe(2);
    expect(stderr.match(/^devsfed: .*/gm)).toEqual([`devsfed: --set ${set}: no model reads ${message}`]);
  });

  test('a restore needs the overrides of the save, even if they show only later', async () => {
    const cwd = folder(FILES);
    const run = (...args: string[]) => devsfed(['run', 'f.yaml', ...args], { cwd });
    expect((await run('--save', 's', '--save-at', '0.1', ...flags('gen.divisor=4'))).code).toBe(0);
    const [same, other] = await Promise.all([
      run('--restore', 's', ...flags('GEN.Divisor=4')),
      run('--restore', 's'),
    ]);
    expect([same.code, valuesOn('west', same.stdout)]).toEqual([0, ['0.25']]);
    expect([other.code === 0, other.stdout]).toEqual([false, '']);
    expect(other.stderr).toContain('it was saved with --set gen.divisor=4; restore it so');
  });
});

test('joins must agree on their overrides', async () => {
  const cwd = folder(FILES);
  const { url, stop } = await startRtiCommand([], { cwd });
  const join = (name: string, set: string) =>
    devsfed(['join', 'f.yaml', name, '--rti', url, ...flags(set)], { cwd });
  const sets = ['west.gen.divisor=2', 'west.gen.divisor=4'];
  const joins = [join('East', sets[0]), join('west', sets[1])];
  const loser = await Promise.race(joins.map((one, index) => one.then(() => index)));
  expect((await joins[loser]).stderr).toContain(
    `the --set of f is ${sets[1 - loser]}, but here it is ${sets[loser]}`,
  );
  joins[loser] = join(['East', 'west'][loser], sets[1 - loser]);
  const [east, west] = await Promise.all(joins);
  await stop();
  expect([east.code, west.code, valuesOn('west', east.stdout)]).toEqual([0, 0, [['0.25', '0.5'][loser]]]);
});

test('verify keeps a federation with the values, and none if a key is not read', async () => {
  const cwd = folder(FILES);
  const verify = (set: string, out: string) =>
    devsfed(['verify', 'late.ma', '--models', 'late.ts', '--set', set, '--out', out], { cwd });
  const [good, bad] = await Promise.all([verify('gen.divisor=8', 'good'), verify('gen.divisr=8', 'bad')]);
  expect([good.code, bad.code, existsSync(join(cwd, 'bad'))]).toEqual([0, 2, false]);
  expect(
    valuesOn('out', (await devsfed(['run', 'good/federation.yaml', ...flags()], { cwd })).stdout),
  ).toEqual(['0.125']);
});

describe.skipIf(lacks('g++'))('C++ atomics (need a compiler)', { timeout: 180_000 }, () => {
  const [model, events] = ['ma', 'ev'].map((kind) => join(ROOT, `examples/carwash/carwash.${kind}`));

  test('get the value alone, split, and in the parts that verify keeps', async () => {
    const cwd = folder();
    const run = (...args: string[]) => devsfed(args, { cwd });
    const set = ['--set', 'Till.Price=0.123456789'];
    const whole = await run('simulate', '-m', model, '-e', events, '--format', 'csv', ...set);
    expect(whole.stdout).toContain(`,takings,${Math.fround(0.123456789)}\n`);
    await run('split', model, '-e', events, '--out', 'plain');
    expect((await run('verify', model, '-e', events, '--out', 'kept', ...set)).code).toBe(0);
    for (const args of [['plain/federation.yaml', ...set], ['kept/federation.yaml']])
      expect(await run('run', ...args, '--format', 'csv')).toMatchObject({
        code: 0,
        stdout: whole.stdout,
        stderr: '',
      });

    const stderr = 'devsfed: --set till.prize=2: no model reads prize of [till]: did you mean price?\n';
    for (const args of [
      ['run', 'plain/federation.yaml'],
      ['simulate', '-m', model, '-oo.out'],
      ['verify', model],
    ])
      expect(await run(...args, '--set', 'till.prize=2')).toMatchObject({ code: 2, stderr });
    expect(existsSync(join(cwd, 'o.out'))).toBe(false);
  });
});

for (const variable of ['CDPP_BIN', 'CDPP_LIVE_BIN']) {
  const binary = process.env[variable]!;
  describe.skipIf(!binary)(`the CD++ binary in ${variable}`, () => {
    test('gets the values, with a warning that they may not be read', async () => {
      const cwd = folder({ 'm.ma': GENERATOR, 'f.yaml': alone(`cdpp: ${JSON.stringify(binary)}`) });
      const set = ['g.value=0.75', 'a.g.initial=7', 'g.valeu=2'].flatMap((one) => ['--set', one]);
      const { code, stdout, stderr } = await devsfed(['run', 'f.yaml', ...set], { cwd });
      expect([code, stdout], stderr).toEqual([0, FROM_SEVEN]);
      expect(stderr).toContain(
        'warning: --set g.value=0.75: cannot tell whether a CD++ binary reads this key\n',
      );
      expect(stderr).toMatch(/g.valeu=2: .*, which the model file lacks: did you mean value\?/);
    });

    test('takes another rule of a Cell-DEVS model', async () => {
      const cwd = folder({ 'm.ma': SENDING_CELL, 'e.ev': '00:00:01:000 in 3\n' });
      const set = ['--set', 'take.rule={ 5 * portValue(thisPort) } 250 { t }'];
      const verified = await devsfed(
        ['verify', 'm.ma', '-ee.ev', '-t2', '--cdpp', binary, '--out', 'kept', ...set],
        { cwd },
      );
      expect(verified.code, verified.stderr).toBe(0);
      expect(verified.stderr).toContain('cannot tell whether a CD++ binary reads this key');
      expect((await devsfed(['run', 'kept/federation.yaml'], { cwd })).stdout).toContain(
        '00:00:01:250 out 15.00000',
      );
    });
  });
}

test('each of many parts gets the values', async () => {
  const names = Array.from({ length: 12 }, (_, index) => `p${index}`);
  const federates = names.map((name) => `${name}: { model: m.ma }`);
  const links = names.map((name) => `${name}.out -> ${name}`);
  const cwd = folder({
    'm.ma': GENERATOR,
    'f.yaml': `stop: 0\nfederates: { ${federates} }\nlinks: [${links}]`,
  });
  const run = (...set: string[]) =>
    devsfed(['run', 'f.yaml', ...set.flatMap((one) => ['--set', one])], { cwd });
  const { code, stdout, stderr } = await run('g.initial=7', 'p11.g.initial=9');
  expect([code, stderr]).toEqual([0, '']);
  const expected = names.map((name) => `00:00:00:000 ${name} ${name === 'p11' ? 9 : 7}.00000`);
  expect(stdout.trim().split('\n').sort()).toEqual(expected.sort());
  expect(await run('p11.g.mean=9')).toMatchObject({
    code: 2,
    stderr: expect.stringContaining('no model reads mean'),
  });
});

describe.skipIf(NO_HOSTS)('a test host (it needs root, iproute2 and sshd)', () => {
  const net = testHosts();
  const files = { 'm.ma': GENERATOR, 'f.yaml': alone('host: one') };
  const run = (...args: string[]) =>
    watched(files, ['run', 'f.yaml', ...net.sshOptions(), ...args], {}, net.onHub).ended;

  test('gets the values, and tells of a key that is not read', async () => {
    expect(await run('--set', 'g.value=0.75', '--set', 'a.g.initial=7')).toMatchObject({
      code: 0,
      stdout: FROM_SEVEN,
      stderr: '',
    });
    expect(await run('--set', 'g.mean=2')).toMatchObject({
      code: 2,
      stderr: expect.stringContaining('no model reads mean'),
    });
  });
});
