import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { overridesOf } from '../../cdpp-adapter/overrides.js';
import { planRun } from '../../federation/plan/plan.js';
import { devsfed, folder } from '../support/cli.js';
import { startRtiCommand } from '../support/combinations.js';

const ticker = (type: string, keys = '') =>
  `[top] components : gen@${type}  out : out  link : out@gen out\n[gen] ${keys}`;

const federation = (more = '', west = 'model: late.ma, models: late.ts') => `version: 1
stop: 1
${more}
federates:
  East: { model: stock.ma }
  west: { ${west} }
links: [East.out -> east, west.out -> west]`;

const FILES = {
  'stock.ma': ticker('Generator', 'distribution : constant  value : 1'),
  'late.ma': ticker('Late'),
  'late.ts': `import { Atomic } from 'devsfed/devs';
    export class Late extends Atomic {
      out = this.outPort('out');
      initialize() { this.holdIn('on', 0.123456789); }
      output() { this.out.send(this.parameters.number('initial', 1) / this.parameters.number('divisor', 3)); }
    }`,
  'f.yaml': federation(),
  'stock.yaml': federation('', 'model: stock.ma'),
  'engine.yaml': federation('', 'engine: [node, none.js]'),
  'free.yaml': federation('realtime: { mode: free-running }'),
};

const flags = (...set: string[]) => ['--format', 'csv', ...set.flatMap((one) => ['--set', one])];
const valuesOn = (port: string, csv: string) =>
  csv.split('\n').flatMap((line) => (line.split(',')[1] === port ? [line.split(',')[2]] : []));

test.each([
  ['gem.value', 'no model has a section [gem]: did you mean gen?'],
  ['eats.gen.value', 'there is no federate eats: did you mean East?'],
  ['east.value', 'no model has a section [east]: for one federate, write FEDERATE.SECTION.KEY=VALUE'],
  ['East.gem.value', 'the model has no section [gem]: did you mean gen?'],
  ['west.gen.value', 'west has no model file to change'],
])('the plan refuses %s', (name, message) => {
  const path = join(folder(FILES), 'engine.yaml');
  expect(() => planRun(path, { set: overridesOf({ [name]: 2 }) })).toThrow(`--set ${name}=2: ${message}`);
});

test("a federate's own override wins, and leaves another with the same file alone", () => {
  const set = overridesOf({ 'EAST.gen.value': 3, 'gen.value': 2, 'west.gen.initial': 5 });
  const { federates } = planRun(join(folder(FILES), 'stock.yaml'), { set }).file;
  const words = [...federates.values()].map(({ spec }: any) =>
    ['value', 'initial'].map((key) => spec.sections.get('gen').words(key)[0]?.text),
  );
  expect(words).toEqual([
    ['3', undefined],
    ['2', '5'],
  ]);
});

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
