import { join } from 'node:path';
import { expect, it } from 'vitest';
import { readModel } from '../../cdpp-adapter/ma.js';
import { splitModel } from '../../cdpp-adapter/split.js';
import { folder } from '../support/cli.js';

const MODEL = '[top]\ncomponents : a@queue b@queue box\n[box]\ncomponents : x@queue y@queue\n';

/** Each list of `sharers` shares one variable. */
function cut(sharers: string[][], parts: Record<string, string[]> = {}) {
  const bonds = sharers.map((members, index) => ({ members, shared: `the variable v${index}` }));
  const top = readModel(join(folder({ 'm.ma': MODEL }), 'm.ma'));
  const split = splitModel(top, new Map(Object.entries(parts)), { sharing: { bonds, say: () => undefined } });
  return Object.fromEntries(split.parts.map(({ name, members }) => [name, members]));
}

it('moves only the models that share', () => {
  expect(cut([['a', 'box.y']])).toEqual({ a: ['a', 'box.y'], b: ['b'], box: ['box.x'] });
});

it('takes an unnamed coupled model apart rather than refuse a cut', () => {
  const sharers = [
    ['a', 'box.x'],
    ['b', 'box.y'],
  ];
  expect(cut(sharers, { p: ['a'], q: ['b'] })).toEqual({ p: ['a', 'box.x'], q: ['b', 'box.y'] });
});

it('refuses to part models that share through a third', () => {
  const sharers = [
    ['a', 'box.x'],
    ['b', 'box.x'],
  ];
  expect(() => cut(sharers, { p: ['a'], q: ['b'] })).toThrow(
    'a and box.x share the variable v0; b and box.x share the variable v1, so having them in the parts p and q',
  );
});

it.each([
  [['a', 'b'], false],
  [['a', 'b', 'box.x'], true],
])('advises a seed for %j only if that would part some of them: %s', (members, advised) => {
  const bonds = [
    { members: ['a', 'b'], shared: 'the variable total' },
    { members, shared: 'the random stream', remedy: 'give --seed' },
  ];
  const notes: string[] = [];
  const top = readModel(join(folder({ 'm.ma': MODEL }), 'm.ma'));
  splitModel(top, new Map(), { sharing: { bonds, say: (note) => void notes.push(note) } });
  expect(notes.map((note) => note.includes('give --seed'))).toEqual([false, advised]);
});
