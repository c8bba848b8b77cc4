import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { InputError } from '../../base/errors.js';
import { readEvents } from '../../cdpp-adapter/ev.js';
import { readModel } from '../../cdpp-adapter/ma.js';
import { modelWarnings } from '../../cdpp-adapter/warnings.js';
import { ObjectModel } from '../../fom/object-model.js';
import { readFom } from '../../fom/read.js';
import { writeTypes } from '../../fom/typescript.js';
import { readFederationFile } from '../../federation/file/read.js';
import { wire } from '../../federation/plan/wiring.js';
import { ProtocolViolation, readEngineLine } from '../../wrappers/protocol.js';
import { folder, ROOT } from '../support/cli.js';

const RUNS = { seed: Number(process.env.FUZZ_SEED ?? 1), numRuns: Number(process.env.FUZZ_RUNS ?? 300) };
const example = (path: string) => readFileSync(join(ROOT, 'examples', path), 'utf8');
const vending = () =>
  folder(
    Object.fromEntries(
      ['interface.ma', 'controller.ma', 'atomics.ts', 'vending.fed'].map((name) => [
        name,
        example(`vending/${name}`),
      ]),
    ),
  );

const ODD = [
  '',
  '\0',
  '\n',
  ' ',
  '__proto__',
  'constructor',
  '-1',
  '1e999',
  'NaN',
  '\ud800',
  '#macro(x)',
  '#include(f)',
  '&a',
  '*a',
  '[top]',
  '<!--',
  '&x;',
  ...'()[]{}<>@:,."\'%',
];
const edits = fc.array(
  fc.tuple(fc.nat().noBias(), fc.nat(3), fc.oneof(fc.constantFrom(...ODD), fc.nat().noBias())),
  { minLength: 1, maxLength: 4 },
);

/** Replaces some words by odd ones, or by others from the same text. */
function damaged(text: string, changes: [number, number, string | number][]): string {
  const words = text.match(/\w+|\s+|[^]/g)!;
  for (const [at, count, word] of changes)
    words.splice(at % words.length, count, typeof word === 'number' ? words[word % words.length] : word);
  return words.join('');
}

const readWholeFom = (path: string) => writeTypes(ObjectModel.of([readFom(readFileSync(path), path)]));

test.each<[string, (path: string) => unknown]>([
  ['vending/vending.ma', (path) => modelWarnings(readModel(path))],
  ['vending/input.ev', (path) => readEvents(path)],
  ['vending/vending.fed', readWholeFom],
  ['airspace/airspace.xml', readWholeFom],
  ['vending/federation.yaml', (path) => wire(readFederationFile(path))],
])('a damaged %s is read, or refused with its name and a cause', { timeout: 0 }, async (name, read) => {
  const path = join(vending(), 'f');
  const text = example(name);
  let refused = 0;
  const property = fc.asyncProperty(edits, async (changes) => {
    await new Promise(setImmediate);
    writeFileSync(path, damaged(text, changes));
    try {
      read(path);
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      expect(error.message).toContain(path);
      expect(error.message).not.toMatch(/undefined|\[object/);
      refused++;
    }
  });
  await fc.assert(property, RUNS);
  expect(refused).toBeGreaterThan(RUNS.numRuns / 10);
});

test('a damaged line of an engine gives a valid time or a violation', () => {
  const lines = fc.constantFrom(
    'OutputAvailable 00:00:01:500 out 1',
    'TimeAdvanceRequest 2.5',
    'Reached 3 1',
  );
  const property = fc.property(lines, edits, (line, changes) => {
    try {
      const message = readEngineLine(damaged(line, changes), true);
      return !message || !('time' in message) || message.time >= 0;
    } catch (error) {
      return error instanceof ProtocolViolation;
    }
  });
  fc.assert(property, RUNS);
});

const levels = (count: number, level: (index: number) => string) =>
  Array.from({ length: count }, (_, index) => level(index)).join('\n');

test.each<[string, string, (path: string) => unknown, RegExp]>([
  ['nested YAML', '['.repeat(50_000), readFederationFile, /nested/],
  [
    'YAML aliases',
    `a0: &a0 [x]\n${levels(30, (n) => `a${n + 1}: &a${n + 1} [*a${n}, *a${n}, *a${n}]`)}`,
    readFederationFile,
    /alias/,
  ],
  ['a large federation file', `# ${'x'.repeat(17 * 2 ** 20)}`, readFederationFile, /over 16 MiB/],
  ['a nested FED', `(FED (objects ${'(class a '.repeat(50_000)}`, readWholeFom, /deep/],
  ['nested XML', `<objectModel>${'<a>'.repeat(50_000)}`, readWholeFom, /deep/],
  [
    'nested models',
    `[top]\ncomponents : m0\n${levels(2000, (n) => `[m${n}]\ncomponents : m${n + 1}`)}`,
    readModel,
    /deep/,
  ],
])('%s is refused at a limit', (_name, text, read, message) => {
  const path = join(folder({ f: text }), 'f');
  expect(() => read(path)).toThrow(InputError);
  expect(() => read(path)).toThrow(message);
});
