import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { EmbeddedEngine } from '../../cdpp-adapter/embedded.js';
import { parseModel, readModel } from '../../cdpp-adapter/ma.js';
import { overridesOf, parseOverride } from '../../cdpp-adapter/overrides.js';
import { splitModel } from '../../cdpp-adapter/split.js';
import { devsfed, folder } from '../support/cli.js';
import { trace } from '../support/trace.js';

const MODEL = `[top] components : Gen@Generator  out : out  link : out@gen out
[Gen] distribution : constant  Value : 1  [spare] size : 1`;

const read = (text: string, ...set: string[]) => parseModel(text, 'm.ma', set.map(parseOverride));
const run = (...set: string[]) => trace(new EmbeddedEngine(read(MODEL, ...set)), [], 4);
const wordsOf = (spec: ReturnType<typeof read>, section: string, key: string) =>
  spec.sections
    .get(section)!
    .words(key)
    .map(({ text }) => text);

test('an override gives what the edited file gives, in any letter case, and the later of two counts', () => {
  const edited = MODEL.replace('Value : 1', 'value : 2  initial : 7');
  const expected = trace(new EmbeddedEngine(read(edited)), [], 4);
  expect(expected).toHaveLength(3);
  expect(run('gen.value=3', 'GEN.Value = 2', 'gen.initial=7')).toEqual(expected);
});

test('an atomic model needs no section in the file, and may come from an override', () => {
  const spec = read(MODEL, 'q.preparation=0:0:2:0', 'top.components=gen@Generator  q@Queue');
  expect(wordsOf(spec, 'q', 'preparation')).toEqual(['0:0:2:0']);
  expect(() => new EmbeddedEngine(spec).keysRead.refuseUnread(spec)).not.toThrow();
});

test('an override replaces every line of a key, those from a macro too', () => {
  const dir = folder({
    'm.ma':
      '#include(r.inc)\n[top] components : c\n[c] type : cell\n[r] rule : 1 1 { t }\n#macro(more)\nelse : x',
    'r.inc': '#BeginMacro(more)\nrule : 2 1 { t }\n#EndMacro',
  });
  const spec = readModel(
    join(dir, 'm.ma'),
    undefined,
    overridesOf({ 'r.rule': '0 100 { T }', 'c.width': 9 }),
  );
  expect(spec.sections.get('r')!.entries.map(({ key }) => key.text)).toEqual(['rule', 'else']);
  expect(wordsOf(spec, 'r', 'rule')).toEqual(['0', '100', '{', 't', '}']);
  expect(wordsOf(spec, 'c', 'width')).toEqual(['9']);
});

test('an override reaches the instance of a section that a part has renamed', () => {
  const twice =
    '[top] components : a b  [a] components : q@Queue  [b] components : q@Queue  [q] preparation : 1';
  const [part] = splitModel(read(twice), new Map([['both', ['a', 'b']]])).parts;
  const spec = read(part!.text, 'q.preparation=5');
  const values = [...spec.sections.keys()].flatMap((name) => wordsOf(spec, name, 'preparation'));
  expect(values).toEqual(['5', '5']);
});

test.each([
  ['mean=4', 'write SECTION.KEY=VALUE'],
  ['gen.value', 'write SECTION.KEY=VALUE'],
  ['gen.value=', 'the value is missing'],
  ['gen.value=5%', 'a value can hold no % comment'],
  ['gen.value=1 mean : 2', 'in a model file, this would begin another key or section'],
  ['gen.value=1 [top]', 'in a model file, this would begin another key or section'],
  ['gem.value=1', 'the model has no section [gem]: did you mean gen?'],
  ['nothing.value=1', 'the model has no section [nothing]: choose from top, gen, spare'],
  ['gen.value=x', 'value of gen is "x", not a number'],
  ['gen.valeu=1', 'no model reads valeu of [gen]: did you mean value?'],
  ['gen.mean=1', 'no model reads mean of [gen]: choose from distribution, value'],
  ['spare.size=2', 'no model reads size of [spare]: no key of that section is read'],
  ['top.size=2', 'no model reads size of [top]: choose from components, in, out, link'],
])('%s is refused before the run', (text, message) => {
  expect(() => {
    const spec = read(MODEL, text);
    new EmbeddedEngine(spec).keysRead.refuseUnreadable(spec);
  }).toThrow(`--set ${text}: ${message}`);
});

test('a key that a transition reads is taken, and one that none has read leaves no output', async () => {
  const cwd = folder({
    'm.ma': '[top] components : a@Late  out : out  link : out@a out',
    'late.ts': `import { Atomic } from 'devsfed/devs';
      export class Late extends Atomic {
        out = this.outPort('out');
        initialize() { this.holdIn('on', 1 / 3); }
        output() { this.out.send(this.parameters.number('Size', 1) / 3); }
      }`,
    'old.csv': 'earlier',
  });
  const simulate = (set: string, ...more: string[]) =>
    devsfed(['simulate', '-mm.ma', '--models', 'late.ts', '--format', 'csv', '--set', set, ...more], { cwd });
  const [good, ...bad] = await Promise.all([
    simulate('a.size=2'),
    simulate('a.sise=2', '-oold.csv'),
    simulate('a.sise=2', '-onew.csv'),
  ]);
  expect(good).toMatchObject({ code: 0, stderr: '' });
  expect(good.stdout).toMatch(/^time,port,value\n0\.333333333\d*,out,0\.6666666666666666\n$/);
  const stderr = 'devsfed: --set a.sise=2: no model reads sise of [a]: did you mean size?\n';
  for (const ending of bad) expect(ending).toMatchObject({ code: 2, stderr });
  expect(readdirSync(cwd).sort()).toEqual(['late.ts', 'm.ma', 'old.csv']);
  expect(readFileSync(join(cwd, 'old.csv'), 'utf8')).toBe('earlier');
});
