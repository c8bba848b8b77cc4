import { appendFileSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { Inputs } from '../../federation/study/inputs.js';
import { Journal } from '../../federation/study/journal.js';
import { folder } from '../support/cli.js';

const order = (seed: number) => ({ set: ['a.x=é'], seed });
const success = (seed: number) => ({ ports: [{ port: 'p', count: seed, numbers: 0, last: 'é' }] });

function study(files: Record<string, string> = {}) {
  const dir = folder({ 'f.yaml': 'e: { engine: [python3, engine.py] }', ...files });
  const [file, path] = [join(dir, 'f.yaml'), join(dir, 'study.journal')];
  const open = () => new Journal(path, new Inputs({ kind: 'federation', file }, [file], []));
  const add = (...seeds: number[]) => {
    const journal = open();
    for (const seed of seeds) journal.add(order(seed), success(seed));
    journal.close();
  };
  return { dir, path, open, add };
}

test('a journal that is cut at any byte keeps its whole lines, and can be added to', () => {
  const { path, open, add } = study();
  add(1, 2);
  const whole = readFileSync(path);
  const ends = [whole.lastIndexOf('\n', whole.length - 2), whole.length - 1];
  for (let length = 0; length <= whole.length; length++) {
    writeFileSync(path, whole.subarray(0, length));
    add(3);
    const journal = open();
    const expected = [length >= ends[0] && success(1), length >= ends[1] && success(2), success(3)];
    expect([1, 2, 3].map((seed) => journal.get(order(seed)) ?? false)).toEqual(expected);
  }
});

test('a file that is no journal, or one of another version, is refused', () => {
  expect(study({ 'study.journal': 'my notes' }).open).toThrow('is not the journal of a study');
  const later = '{"format":"devsfed study journal","version":2}\n';
  expect(study({ 'study.journal': later }).open).toThrow('another version');
});

test.each([
  ['engine.py', false],
  ['lib/rates.py', false],
  ['my table.csv', false],
  ['plot.py', true],
])('after a change to %s, the runs are kept: %s', (name, kept) => {
  const { dir, open, add } = study({
    'engine.py': 'from lib.rates import rate\n# See plot.py\n',
    'lib/rates.py': 'rate = open("my table.csv").read()\n',
    'my table.csv': '1',
    'plot.py': '',
  });
  add(1);
  appendFileSync(join(dir, name), '2');
  expect(open().get(order(1)) !== undefined).toBe(kept);
});
