import { existsSync, readFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { readModel } from '../../cdpp-adapter/ma.js';
import { parseTime } from '../../base/time-text.js';
import { CORPUS, devsfed, folder } from '../support/cli.js';
import { editFederation } from './scripted.js';

// Each public repository is a folder of its own name in here.
const MODELS = process.env.DEVSFED_CDPP_MODELS ?? '';
const CASES = join(CORPUS, 'cdpp-runs/cases.json');
const ready = Boolean(MODELS && CORPUS) && existsSync(CASES);
const cases: any[] = ready ? JSON.parse(readFileSync(CASES, 'utf8')) : [];

async function expectEvents(args: string[], recorded: string[]) {
  const { code, stdout, stderr } = await devsfed(args);
  expect(code, stderr).toBe(0);
  const fields = (line: string) => line.trim().split(/\s+/);
  const got = stdout.split('\n').filter(Boolean).map(fields);
  const wanted = recorded.map(fields);
  const withoutValue = ([time, port]: string[]) => [parseTime(time), port];
  expect(got.map(withoutValue)).toEqual(wanted.map(withoutValue));
  // Old recordings have six significant digits, and we print five decimals.
  const isOff = ([, , value]: string[], index: number) =>
    !(Math.abs(Number(value) - Number(got[index][2])) <= 1e-5 * Math.max(1, Math.abs(Number(value))));
  expect(wanted.filter(isOff)).toEqual([]);
}

describe.skipIf(!ready)('recorded runs of public models (need DEVSFED_CDPP_MODELS)', () => {
  test.each(cases)('$repo $recording, alone and split', async (one) => {
    const repo = join(MODELS, basename(one.repo));
    const dir = folder(one.inputs ? { 'used.ev': one.inputs.join('\n') } : {});
    const events = one.inputs ? join(dir, 'used.ev') : one.ev && join(repo, one.ev);
    const model = join(repo, one.ma);
    const options = ['-t', one.stop, '--models', join(repo, one.atomics), ...(events ? ['-e', events] : [])];
    await expectEvents(['simulate', '-m', model, ...options], one.outputs);
    const split = await devsfed(['split', model, ...options, '--out', join(dir, 'parts')]);
    expect(split.code, split.stderr).toBe(0);
    await expectEvents(['run', join(dir, 'parts/federation.yaml')], one.outputs);
  });

  test.each(['', '1', '2', '3'])(
    "the thesis's machine in two processes over named pipes: run %s",
    async (run) => {
      const one = cases.find(({ repo, ma }) => repo.endsWith('/CDPP-VENDING') && /couple\.ma$/i.test(ma));
      const model = join(MODELS, 'CDPP-VENDING', one.ma);
      const front = ['coin', 'item', 'changemaker', 'balance'];
      const back = readModel(model).components.filter(({ name }) => !front.includes(name));
      const dir = folder();
      const split = await devsfed([
        ...['split', model, '-e', join(CORPUS, `vending/couple${run}.ev`), '--out', dir],
        ...['--part', `interface=${front}`, '--part', `controller=${back.map(({ name }) => name)}`],
      ]);
      expect(split.code, split.stderr).toBe(0);
      const path = join(dir, 'federation.yaml');
      editFederation(path, ({ federates }) => {
        expect(Object.keys(federates)).toEqual(['interface', 'controller']);
        for (const entry of Object.values<any>(federates)) entry.pipe = 'fifo';
      });
      const recorded = readFileSync(join(CORPUS, `vending/coupleout${run}`), 'latin1')
        .trim()
        .split('\n');
      await expectEvents(['run', path], recorded);
    },
  );
});
