// Options at their limits, and beside others.
import { existsSync } from 'node:fs';
import { isAbsolute, join, relative } from 'node:path';
import { expect, test, vi } from 'vitest';
import { temporaryFolder } from '../../base/reaper.js';
import { planRun } from '../../federation/plan/plan.js';
import { termsOf } from '../../federation/plan/terms.js';
import { seedOption } from '../../launcher/options.js';
import { RealTimeCommand } from '../../launcher/real-time-command.js';
import { prepareSplit } from '../../launcher/split.js';
import { devsfed, folder } from '../support/cli.js';

const source = (more = '') => ({ path: 'f.yaml', text: `${more}\nfederates: { a: { command: a } }` });

test('a file takes the seeds that --seed takes, as split writes them there', () => {
  const largest = '1000000000000000';
  expect(planRun(source(`seed: ${largest}`)).file.seed).toBe(seedOption(largest));
  expect(() => seedOption('1000000000000001')).toThrow('whole number');
  expect(() => planRun(source('seed: 1000000000000001'))).toThrow('seed must be a whole number');
});

test('--max-lateness inf lifts the limit of the file', async () => {
  const { file, wiring } = planRun(source('realtime: { max-lateness: 1 }'), { maxLateness: Infinity });
  expect(JSON.parse(JSON.stringify(await termsOf(file, wiring, false)))).not.toHaveProperty('maxLateness');
});

test.each([
  ['--realtime fom.xml', true],
  ['--realtime f.yaml', true],
  ['--realtime 1.e1 fom.xml', 10],
])('%s has a file', (line, realtime) => {
  const command = new RealTimeCommand().exitOverride().withRealTimeOptions().argument('<file>');
  command.parse(line.split(' '), { from: 'user' });
  expect([command.opts().realtime, command.args]).toEqual([realtime, [line.split(' ').at(-1)]]);
});

test("the options of a run's own RTI are not dropped in silence beside --rti", () => {
  const options = { saves: 'kept', tokenFile: 'token' };
  expect(planRun(source(), options).warnings).toEqual([]);
  expect(planRun(source(), { ...options, rti: 'ws://127.0.0.1:1' }).warnings).toEqual([
    '--token-file has no effect with --rti; set DEVSFED_TOKEN_FILE to present a token',
    '--saves has no effect with --rti; give it to "devsfed rti"',
  ]);
});

test("a model's own input.ev does not take the place of the events of a split", async () => {
  const dir = folder({
    'm.ma': '[top]\ncomponents : a@Reader\nin : in\nlink : in in@a\n[a]\nfile : input.ev',
    'input.ev': '00:00:01:000 in 1',
    'other.ev': '00:00:02:000 in 2',
  });
  const split = (events: string) =>
    prepareSplit(join(dir, 'm.ma'), join(dir, 'out'), {
      events: join(dir, events),
      fom: 'xml',
      classes: 'per-port',
    });
  await expect(split('other.ev')).rejects.toThrow('the model reads input.ev');
  (await split('input.ev')).write();
  expect(existsSync(join(dir, 'out/input.ev'))).toBe(true);
});

test('a relative TMPDIR gives paths that hold in any working folder', ({ onTestFinished }) => {
  vi.stubEnv('TMPDIR', relative('.', folder()));
  onTestFinished(() => void vi.unstubAllEnvs());
  expect(isAbsolute(temporaryFolder())).toBe(true);
});

test('what a models module prints stays out of check --json', async () => {
  const cwd = folder({
    'm.ma': '[top]\ncomponents : q@Queue\n[q]\npreparation : 0:0:1:0',
    'm.mjs': 'console.log("loaded"); export {};',
  });
  const { stdout, stderr } = await devsfed(['check', 'm.ma', '--models', 'm.mjs', '--json'], { cwd });
  expect([JSON.parse(stdout).atomics, stderr]).toEqual([1, 'loaded\n']);
});

test('an optional driver that fails, and throws as it closes, does not end the run', async () => {
  const cwd = folder({
    'f.yaml': 'stop: 0.1\nfederates:\n  d: { driver: d.mjs, optional: true }\n  s: { driver: screen }',
    'd.mjs': `export default () => ({ open() { throw new Error('no device'); }, close() { throw new Error('not open'); } });`,
  });
  const { code, stderr } = await devsfed(['run', 'f.yaml'], { cwd });
  expect([code, stderr]).toEqual([0, expect.stringContaining('warning: d did not close: not open')]);
});
