import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { devsfed, folder, ROOT } from '../support/cli.js';
import { lacks } from '../support/tools.js';

const MODELS = join(ROOT, 'test/cpp/faulty');

/** Two atomics in a row. The second does its `deed` on its second input. */
function project(deed: string, links = '') {
  const model = `[top]\ncomponents : a@Faulty b@Faulty\nin : in\nout : out\nlink : in in@a\nlink : out@a in@b
link : out@b out\n${links}\n[a]\ndeed : ${deed === 'echo' ? deed : 'none'}\n[b]\ndeed : ${deed}\n`;
  const cwd = folder({ 'm.ma': model, 'm.ev': '1 in 1\n10 in 2\n' });
  const options = ['m.ma', '-e', 'm.ev', '--models', MODELS];
  return {
    alone: () => devsfed(['simulate', '-m', ...options], { cwd }),
    async split() {
      const written = await devsfed(['split', ...options, '--out', 'fed'], { cwd });
      return written.code === 0 ? devsfed(['run', 'fed/federation.yaml'], { cwd }) : written;
    },
  };
}

describe.skipIf(lacks('g++'))('a C++ atomic that goes wrong (needs a C++ compiler)', () => {
  test.each([
    ['throw', 'out of soap'],
    ['crash', 'SIGSEGV'],
    ['exit', 'called exit()'],
    ['loop', 'time stands still'],
  ])('by %s: its name, the time and the outputs so far, alone and split', async (deed, cause) => {
    const { alone, split } = project(deed);
    for (const { code, stdout, stderr } of [await alone(), await split()]) {
      expect([code, stdout]).toEqual([1, '00:00:03:000 out 1.00000\n']);
      expect(stderr).toMatch(/b at 00:00:11:000: /);
      expect(stderr).toContain(cause);
    }
  });

  test('what it prints goes to the log, with or without a line end', async () => {
    const { alone, split } = project('print');
    for (const { code, stdout, stderr } of [await alone(), await split()]) {
      expect([code, stdout]).toEqual([0, '00:00:03:000 out 1.00000\n00:00:12:000 out 2.00000\n']);
      expect(stderr).toMatch(/Done\n.*TimeAdvanceRequest 5/);
    }
  });

  test('a loop of outputs from external functions is named', async () => {
    const { code, stderr } = await project('echo', 'link : out@b in@a').alone();
    expect([code, stderr]).toEqual([1, expect.stringContaining('endless loop of outputs from external')]);
  });

  test('a link to a port that the class lacks is refused with its line', async () => {
    const { code, stderr } = await project('none', 'link : out@a inn@b').split();
    expect([code, stderr]).toEqual([
      2,
      expect.stringContaining('m.ma:8: b has no input port inn: choose from in'),
    ]);
  });
});
