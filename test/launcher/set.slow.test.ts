import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { devsfed, folder, ROOT } from '../support/cli.js';
import { SENDING_CELL } from '../support/replay.js';
import { NO_HOSTS, testHosts } from '../support/test-hosts.js';
import { watched } from '../support/processes.js';
import { lacks } from '../support/tools.js';

const GENERATOR =
  '[top] components : g@Generator  out : out  link : out@g out  [g] distribution : constant  value : 1';
const alone = (keys: string) => `stop: 1\nfederates:\n  a: { model: m.ma, ${keys} }\nlinks: [a.out -> out]`;
const FROM_SEVEN = '00:00:00:000 out 7.00000\n00:00:00:750 out 8.00000\n';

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
