import { join } from 'node:path';
import { expect, test } from 'vitest';
import { parseEvents } from '../../cdpp-adapter/ev.js';
import { readModel } from '../../cdpp-adapter/ma.js';
import { readFederationFile } from '../../federation/file/read.js';
import { devsfed, folder } from '../support/cli.js';
import { warningsOf } from '../support/warnings.js';

const TOP = '[top] components : q@Queue in : i out : o link : i in@q out@q o';
const MODEL = `${TOP}\n[q] preparation : 0:0:1:0`;
const FEDERATION = 'inputs: e.ev\nfederates:\n  m: { model: m.ma }\nlinks: [i -> m.i, m.o -> o]';

test.each([
  [`${TOP}\n[q] a : 0,5`, 'is read as 0'],
  [`${TOP}\n[q] a : 1 preparation 5`, '"preparation" is passed over'],
  [`${TOP}\n[q] link : i in@q`, 'no effect in the section of the atomic model'],
  [`${TOP}\n[qq] a : 1`, '"[qq]" is the section of no component'],
  [`${TOP} [q] a : 1\n[top] b [q]`, 'stands before the first key'],
  [`\nseed : 1 ${TOP}`, 'stands before the first section'],
  [`${TOP}\n#include(none.inc)`, 'cannot find "none.inc"'],
  [`${TOP} % café\n[q] a : café`, 'Windows-1252'],
])('the model %j gets a warning', (text, warning) => {
  const path = join(folder({ 'm.ma': Buffer.from(text, 'latin1') }), 'm.ma');
  const found = warningsOf(() => readModel(path)).filter((line) => line.includes(warning));
  expect(found).toEqual([expect.stringMatching(/^m\.ma:2: /)]);
});

test('a flood of one kind is cut short, and hides no other', () => {
  const text = `${'1 a 2,5\n'.repeat(9)}0:0:1:0 0:0:2:0 a b 1`;
  expect(warningsOf(() => parseEvents(text, 'e.ev'), 1)).toEqual([
    'e.ev:1: "2,5" is read as 2, as in CD++',
    expect.stringContaining('e.ev:2: more of this kind'),
    expect.stringContaining('e.ev:10: the deadlines'),
  ]);
});

test.each(['run f.yaml', 'check f.yaml', 'simulate -m m.ma -e e.ev', 'verify m.ma -e e.ev'])(
  '%s warns once of each file',
  async (command) => {
    const cwd = folder({ 'm.ma': `${MODEL} preparation : 2`, 'e.ev': '1 i 2,75', 'f.yaml': FEDERATION });
    const { code, stderr } = await devsfed(command.split(' '), { cwd });
    expect([code, stderr.match(/[\w.]+:\d+(?=: )/g)?.sort()]).toEqual([0, ['e.ev:1', 'm.ma:2']]);
  },
);

test('the check of a federation finds an unknown atomic type', async () => {
  const cwd = folder({ 'm.ma': MODEL.replace('Queue', 'Qeue'), 'e.ev': '', 'f.yaml': FEDERATION });
  expect(await devsfed(['check', 'f.yaml'], { cwd })).toMatchObject({
    code: 2,
    stderr: expect.stringContaining('m.ma:1: unknown atomic type qeue'),
  });
});

const federation = (text: string) =>
  readFederationFile(join(folder({ 'lib/m.ma': MODEL, 'f.yaml': text }), 'f.yaml'));

test('a path from Windows is found', () => {
  expect(warningsOf(() => federation('federates: { m: { model: .\\lib\\m.ma } }'))).toEqual([]);
  expect(warningsOf(() => federation('federates: { m: { model: Lib\\M.MA } }'))).toEqual([
    expect.stringMatching(/^f\.yaml:1:.*lib\/m\.ma", whose letter case differs/),
  ]);
});

test('an anchor may be used often, but not to stand for billions of values', () => {
  const uses = Array.from({ length: 200 }, (_, index) => `  p${index}: *p\n`).join('');
  const { federates } = federation(
    `federates:\n  p: &p { model: lib/m.ma }\n${uses}  q: { <<: *p, optional: true }`,
  );
  expect([federates.size, federates.get('q')]).toMatchObject([202, { kind: 'model', optional: true }]);
  const levels = Array.from({ length: 40 }, (_, index) => `- &a${index + 1} [*a${index}, *a${index}]`);
  expect(() => federation(`links:\n- &a0 x\n${levels.join('\n')}`)).toThrow('the aliases stand for over');
});
