import { join } from 'node:path';
import { expect, test } from 'vitest';
import { overridesOf } from '../../cdpp-adapter/overrides.js';
import { planRun } from '../../federation/plan/plan.js';
import { InputError, runFederation, runModel } from '../../index.js';
import { folder } from '../support/cli.js';
import { FILES } from '../support/overrides.js';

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

async function valuesOf(events: AsyncIterable<{ value: unknown }>) {
  const values = [];
  for await (const { value } of events) values.push(value);
  return values;
}

test('a program sets keys of a model and of a federation, where one reader is enough', async () => {
  const dir = folder(FILES);
  const set = { 'gen.value': 0.5, 'gen.initial': '6' };
  expect(await valuesOf(runModel(join(dir, 'stock.ma'), { stop: 1, set }))).toEqual([6, 7, 8]);
  expect(await valuesOf(runFederation(join(dir, 'f.yaml'), { set }))).toEqual([6, 2, 7, 8]);
});

test.each<[any, string]>([
  [{ 'gen.divisr': 2 }, '--set gen.divisr=2: no model reads divisr of [gen]: did you mean divisor?'],
  [{ 'gen.value': undefined }, 'set must give each key text or a number'],
  [new Map([['gen.value', 2]]), 'set must give each key text or a number'],
])('a program cannot set %o', async (set, message) => {
  const run = (async () => valuesOf(runFederation(join(folder(FILES), 'f.yaml'), { set })))();
  await expect(run).rejects.toThrow(message);
  await expect(run).rejects.toBeInstanceOf(InputError);
});
