import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { devsfed, folder, startDevsfed } from '../support/cli.js';
import { cpu } from '../support/replay.js';

test('a bad event file leaves the output file as it was', async () => {
  const cwd = folder({ 'm.ma': cpu(1), 'e.ev': '0:0:1:0 nowhere 1\n', 'o.out': 'earlier' });
  const { code, stderr } = await devsfed(['simulate', '-mm.ma', '-ee.ev', '-oo.out'], { cwd });
  expect([code, readFileSync(join(cwd, 'o.out'), 'utf8')]).toEqual([2, 'earlier']);
  expect(stderr).toContain('e.ev:1: the model has no input port nowhere');
});

test('Ctrl-C ends a model that never ends, with a models file too', async () => {
  const cwd = folder({
    'm.ma':
      '[top] components : g@Generator  out : out  link : out@g out  [g] distribution : constant  value : 1',
    'none.ts': 'export {};',
  });
  const running = startDevsfed(['simulate', '-mm.ma', '--models', 'none.ts'], { cwd });
  await running.sees(/out 1\.0/);
  running.child.kill('SIGINT');
  expect((await running.ended).signal).toBe('SIGINT');
});

test('the model is named with or without -m, and only once', async () => {
  const cwd = folder({
    'm.ma':
      '[top] components : g@Generator  out : out  link : out@g out  [g] distribution : constant  value : 1',
  });
  const simulate = (...args: string[]) => devsfed(['simulate', '-t', '2', ...args], { cwd });
  const plain = await simulate('m.ma');
  expect(plain).toMatchObject({ code: 0, stdout: expect.stringContaining('out 1.0') });
  expect((await simulate('-mm.ma')).stdout).toBe(plain.stdout);
  expect(await simulate()).toMatchObject({ code: 2, stderr: expect.stringContaining('name the .ma file') });
  expect(await simulate('-mm.ma', 'e.ev')).toMatchObject({
    code: 2,
    stderr: expect.stringContaining('not both m.ma and e.ev'),
  });
});
