import { execFileSync } from 'node:child_process';
import { join } from 'node:path';
import fc from 'fast-check';
import { beforeAll, describe, expect, test } from 'vitest';
import { codecFor, layoutFor } from '../../fom/encoding.js';
import { createModule } from '../../fom/module.js';
import { ObjectModel } from '../../fom/object-model.js';
import { Misfit, Reader } from '../../fom/octets.js';
import { ROOT } from '../support/cli.js';
import { lacks } from '../support/tools.js';
import { randomElementTypes } from './random-elements.js';
import { BUILD_TIMEOUT, buildProgram } from './support.js';

const SOURCE = join(ROOT, 'test/sdk/encoding.cpp');
const hex = (bytes: Uint8Array) => Buffer.from(bytes).toString('hex');

/** The bytes cut short, changed, and followed by more. */
const damaged = (bytes: Uint8Array) => [
  ...[0, 1, 3, bytes.length >> 1, -5, -2, -1].map((end) => bytes.slice(0, end)),
  ...[1, 0x80].map((bit) => bytes.map((byte, at) => (at % 7 === 3 ? byte ^ bit : byte))),
  Uint8Array.of(...bytes, 1),
];

// The oldest and the newest C++, as the program derives an element with std::auto_ptr and exception specifications.
describe.skipIf(lacks('g++')).each([
  ['plain', 'c++11'],
  ['address', 'c++20'],
] as const)('the C++ encoding helpers: %s, %s', (variant, standard) => {
  let program: string;
  beforeAll(async () => {
    program = await buildProgram('rti1516e', SOURCE, { variant, standard, flags: ['-pedantic'] });
  }, BUILD_TIMEOUT);
  const run = (name: string, input = '') =>
    execFileSync(program, [name], { input, encoding: 'utf8', maxBuffer: 2 ** 28 });

  test.each([
    ['pair surrogates, and refuse what is no character', 'characters'],
    ["read and write the caller's variables", 'values'],
    ["read and write the caller's elements", 'elements'],
    ['refuse wrong types, indexes and counts', 'misuse'],
    ["work with a user's own classes", 'derived'],
  ])('%s', (_, name) => expect(() => run(name)).not.toThrow());

  test.each([1, 2])(
    'equal the TypeScript encoders on random types, seed %i',
    (seed) => {
      const { definitions, types } = randomElementTypes(seed, 4, 25);
      const model = ObjectModel.of([createModule('random', { dataTypes: definitions })]);
      const decoded = (type: string, text: string) => {
        try {
          return text === 'refused'
            ? text
            : layoutFor(model, type).read(new Reader(Buffer.from(text, 'hex')));
        } catch (error) {
          if (error instanceof Misfit) return 'refused';
          throw error;
        }
      };
      // Each element first decodes the value before its own, so that nothing of its own may linger.
      const requests = types.flatMap(({ name, sample }, index) => {
        const samples = fc.sample(sample, { seed: seed * 1000 + index, numRuns: 4 });
        const encodings = samples.map(({ value }) => codecFor(model, name).encode(value));
        const decoding = (bytes: Uint8Array, isExact: boolean) => {
          return { name, line: `decode x${hex(bytes)}`, bytes: hex(bytes), isExact };
        };
        return samples.flatMap(({ words }, at) => [
          { name, line: `encode ${words}`, bytes: hex(encodings[at]!), isExact: true },
          decoding(encodings.at(at - 1)!, true),
          ...damaged(encodings[at]!).map((bytes) => decoding(bytes, false)),
        ]);
      });
      const answers = run('serve', requests.map(({ line }) => line).join('\n')).split('\n');
      requests.forEach(({ name, line, bytes, isExact }, index) => {
        if (isExact) expect(answers[index], `${name}: ${line}`).toBe(bytes);
        else expect(decoded(name, answers[index]!), `${name}: ${line}`).toEqual(decoded(name, bytes));
      });
      expect(answers.filter((answer) => answer === 'refused').length).toBeGreaterThan(2000);
      expect(answers.filter((answer) => answer !== 'refused').length).toBeGreaterThan(2000);
    },
    60_000,
  );
});
