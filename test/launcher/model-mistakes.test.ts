import { linkSync, readFileSync, symlinkSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { readModule } from '../../base/loader-source.js';
import { printable } from '../../base/printable.js';
import { Atomic } from '../../devs/atomic.js';
import { checkMethods } from '../../devs/mistakes.js';
import { BuriedMessages } from '../../wrappers/buried-messages.js';
import { devsfed, folder } from '../support/cli.js';

const MODEL = '[top]\ncomponents : t@Tick\nout : out\nlink : out@t out\n[t]\ngpa : 2\n';
const SIMULATE = ['simulate', '-m', 'm.ma', '--models', 'models.ts'];

/** Sends at 1, 2 and 3, and does `second` in its second transition. */
const ticking = (second: string, value = 'this.now') =>
  folder({
    'm.ma': MODEL,
    'f.yaml': 'federates:\n  m: { model: m.ma, models: models.ts }\nlinks:\n  - m.out -> out\n',
    'models.ts': `import { Atomic } from 'devsfed/devs';
      export class Tick extends Atomic {
        out = this.outPort('out');
        initialize() { this.holdIn('on', this.parameters.number('gap', 1)); }
        output() { this.out.send(${value}); }
        internalTransition() { if (this.now === 2) { ${second} } if (this.now < 3) this.initialize(); }
      }`,
  });

test.each([
  ['process.exit(0);', /process\.exit\(\).*models\.ts:6/],
  ['void Promise.reject(new Error("lost"));', /rejected: lost.*models\.ts:6/],
  ['setTimeout(() => {}, 1);', /setTimeout\(\).*models\.ts:6/],
])('%s fails simulate and run, with the outputs so far', async (code, message) => {
  const cwd = ticking(code);
  for (const ending of await Promise.all([devsfed(SIMULATE, { cwd }), devsfed(['run', 'f.yaml'], { cwd })])) {
    expect(ending.stderr).toMatch(message);
    expect(ending.stdout).toContain('00:00:02:000 out 2.00000');
    expect(ending.code).toBe(1);
  }
});

test('a misspelt or async method is refused, and a helper is not', () => {
  class Misspelt extends Atomic {
    externalTransiton() {}
  }
  class Waiting extends Atomic {
    override async output() {}
  }
  class Helped extends Atomic {
    init() {}
    override internalTransition() {
      this.init();
    }
  }
  expect(() => checkMethods(new Misspelt(), true)).toThrow('did you mean externalTransition()');
  expect(() => checkMethods(new Waiting(), true)).toThrow('output() is async');
  expect(() => checkMethods(new Helped(), true)).not.toThrow();
});

test('a namespace may hold only types', () => {
  const dir = folder({
    'types.ts': 'export namespace A { export type B = 1; export interface C { d: 2 } }\nexport const e = 1;',
    'values.ts': '\nnamespace A { export namespace B { export const c = 1; } }',
  });
  expect(readModule(join(dir, 'types.ts'))).toContain('const e');
  expect(() => readModule(join(dir, 'values.ts'))).toThrow('values.ts:2: the namespace A');
});

test('a buried output is lost unless it also comes by itself', () => {
  const problems: string[] = [];
  const buried = new BuriedMessages((problem) => problems.push(problem));
  buried.logged('sending OutputAvailable 1 out 1', true);
  buried.taken('OutputAvailable 1 out 1', false);
  buried.taken('TimeAdvanceRequest 2', true);
  buried.logged('.OutputAvailable 2 out 2', true);
  buried.taken('Done', true);
  expect(problems).toEqual([expect.stringContaining('".OutputAvailable 2 out 2"')]);
});

test('an unread parameter and a value printed as zero are warned of, and json has every digit', async () => {
  const cwd = ticking('process.stdout.write(".");', '3.2e-7');
  const [text, json] = await Promise.all([
    devsfed(SIMULATE, { cwd }),
    devsfed(['run', 'f.yaml', '--format', 'json'], { cwd }),
  ]);
  expect(text.stderr.match(/printed as zero/g)).toHaveLength(1);
  for (const { stderr } of [text, json])
    expect(stderr).toContain('m.ma:6: no model read the parameter gpa of [t]: did you mean gap?');
  expect(json.stdout).toBe(
    [1, 2, 3].map((time) => `{"time":${time},"port":"out","value":3.2e-7}\n`).join(''),
  );
});

test('of two federates with one model, the first keeps its random numbers and the second gets others', async () => {
  const cwd = ticking('', 'this.random()');
  const entry = '{ model: m.ma, models: models.ts }';
  writeFileSync(
    join(cwd, 'f.yaml'),
    `federates: { a: ${entry}, b: ${entry} }\nlinks: [a.out -> out, b.out -> other]`,
  );
  const [alone, both] = await Promise.all([devsfed(SIMULATE, { cwd }), devsfed(['run', 'f.yaml'], { cwd })]);
  expect(both.stdout.replace(/.* other .*\n/g, '')).toBe(alone.stdout);
  expect(new Set(both.stdout.match(/\S+$/gm)).size).toBe(6);
});

test('simulate -o spares its inputs under any name, and an earlier result if it fails', async () => {
  const cwd = ticking('throw new Error("no");');
  linkSync(join(cwd, 'm.ma'), join(cwd, 'hard'));
  symlinkSync('m.ma', join(cwd, 'soft'));
  writeFileSync(join(cwd, 'good'), 'earlier');
  const endings = await Promise.all(
    ['hard', 'soft', 'good'].map((to) => devsfed([...SIMULATE, '-o', to], { cwd })),
  );
  expect(endings.map(({ code }) => code)).toEqual([2, 2, 1]);
  const read = (name: string) => readFileSync(join(cwd, name), 'utf8');
  expect([read('m.ma'), read('good')]).toEqual([MODEL, 'earlier']);
  expect(read('good.partial')).toContain('out 2.00000');
});

test('escape codes are dropped or spelt out', () => {
  expect(printable('\x1b[31mred\x1b[0m\t\x1b]0;title\x07\r\n')).toBe('red\t\\u001b]0;title\\u0007\n');
});
