import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { hasLiveLink, MARK } from '../../cdpp-adapter/live/detect.js';
import { planText } from '../../cdpp-adapter/live/plan.js';
import { parseModel } from '../../cdpp-adapter/ma.js';
import { splitModel } from '../../cdpp-adapter/split.js';
import { CLI, devsfed, folder, start } from '../support/cli.js';

const MODEL = `[top] components : far@CPU inner  in : a  out : result
  link : a in@far  a b@inner  out@far fed@inner  result@inner result
  [inner] components : near@CPU last@CPU  in : b fed  out : result
  link : b in@near  fed in@last  out@near in@last  out@last result
  [far] distribution : constant  value : 1
  [near] distribution : constant  value : 1
  [last] distribution : constant  value : 1`;

test('a linked binary is known by its content, wherever the command names it', () => {
  const cwd = folder({ 'bin/linked': `\0\x7f${MARK}1\0`, 'bin/plain': '\0', linked: '' });
  const has = (...command: string[]) => hasLiveLink({ command, cwd, env: { PATH: join(cwd, 'bin') } });
  expect([has('bin/linked'), has('linked'), has('nice', '-n5', './bin/linked')]).toEqual([true, true, true]);
  expect([has('plain'), has('./linked'), has('./bin'), has('./gone')]).toEqual([false, false, false, false]);
});

test('the kit has the first line of the plan that it will be given', async () => {
  const cwd = folder();
  expect((await devsfed(['kit', 'CD++'], { cwd })).code).toBe(0);
  const [first] = planText(parseModel(MODEL, 'm.ma'), {}).split('\n');
  expect(readFileSync(join(cwd, 'devsfed-cdpp.cpp'), 'utf8')).toContain(`"${first}"`);
});

test('the plan ranks the senders of a port that is fed from both sides of the cut', () => {
  const { parts } = splitModel(parseModel(MODEL, 'm.ma'), new Map([['rest', ['near', 'last']]]));
  const part = parseModel(parts.find(({ name }) => name === 'rest')!.text, 'rest.ma');
  expect(planText(part, { seed: 7, isPart: true }).trim().split('\n').slice(1)).toEqual([
    'part',
    'seed 7',
    'component inner.near',
    'component inner.last',
    'route 0 out 1 in 0',
    expect.stringMatching(/^route -1 \w+ 1 in 1$/),
  ]);
});

test('verify starts a linked binary once for the whole and once for each part', async () => {
  // The embedded engine stands in for the binary.
  const script = `#!/bin/sh
    # ${MARK}1
    grep seed "$DEVSFED_CDPP_PLAN" >> "$(dirname "$0")/calls"
    exec "${process.execPath}" "${CLI}" simulate --protocol "$1"\n`;
  const cwd = folder({ 'm.ma': MODEL, 'm.ev': '0 a 1\n5 a 2\n7 a 3\n7 a 4\n20 a 5\n', 'cd++': script });
  await start(['chmod', '+x', 'cd++'], { cwd }).ended;
  const args = 'verify m.ma -e m.ev -t 9 --seed 3 --cdpp ./cd++ --part rest=near,last'.split(' ');
  const { stdout, stderr } = await devsfed(args, { cwd });
  expect(stdout, stderr).toContain('2 parts give the same 3 output events');
  expect(readFileSync(join(cwd, 'calls'), 'utf8')).toBe('seed 3\n'.repeat(3));
}, 30_000);
