import { execFileSync } from 'node:child_process';
import { join } from 'node:path';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { codecFor, EncodingError } from '../../fom/encoding.js';
import { createModule } from '../../fom/module.js';
import { ObjectModel } from '../../fom/object-model.js';
import { ROOT } from '../support/cli.js';
import { lacks } from '../support/tools.js';
import { randomTypes } from './random-types.js';

type Case = [type: string, verb: 'encode' | 'decode', given: unknown];

/** In a result, a whole number is the same whatever its type. */
function tagged(value: unknown, isResult = false): unknown {
  if (value instanceof Uint8Array) return { $bytes: Buffer.from(value).toString('hex') };
  if (!isResult && Object.is(value, -0)) return { $float: '-0' };
  if (typeof value === 'bigint' || Number.isInteger(value)) return { $int: String(BigInt(value as number)) };
  if (typeof value === 'number') return Number.isFinite(value) ? value : { $float: String(value) };
  if (Array.isArray(value)) return value.map((one) => tagged(one, isResult));
  if (typeof value !== 'object' || !value) return value;
  return Object.fromEntries(Object.entries(value).map(([key, one]) => [key, tagged(one, isResult)]));
}

test.skipIf(lacks('python3')).each([1, 2, 3])(
  'the Python encoders equal ours on random types, seed %i',
  (seed) => {
    const { definitions, types } = randomTypes(seed, 150);
    const model = ObjectModel.of([createModule('random', { dataTypes: definitions })]);
    const ours = ([type, verb, given]: Case) => {
      try {
        return codecFor(model, type)[verb](given as Uint8Array);
      } catch (error) {
        if (error instanceof EncodingError) return null;
        throw error;
      }
    };
    const cases = types.flatMap(({ name, value }, index): Case[] => {
      const draw = <T>(from: fc.Arbitrary<T>, numRuns: number) =>
        fc.sample(from, { seed: seed * 1000 + index, numRuns });
      const misfits = draw(fc.constantFrom<unknown>('text', 0.5, -1, 70000, true, [], {}, null), 2);
      return [...draw(value, 5), ...misfits].flatMap((one): Case[] => {
        const bytes = ours([name, 'encode', one]) as Uint8Array | null;
        const received = bytes && [
          bytes,
          bytes.slice(0, -1),
          Uint8Array.of(...bytes, 0),
          bytes.map((byte, at) => (at % 5 === 3 ? byte ^ 1 : byte)),
        ];
        return [[name, 'encode', one], ...(received ?? []).map((given): Case => [name, 'decode', given])];
      });
    });
    const theirs = JSON.parse(
      execFileSync('python3', ['-B', join(ROOT, 'test/python/encode.py')], {
        input: JSON.stringify([[...model.dataTypes.values()], tagged(cases)]),
        env: { ...process.env, PYTHONPATH: join(ROOT, 'federates/python') },
        encoding: 'utf8',
        maxBuffer: 2 ** 28,
      }),
    );
    const results = cases.map(ours);
    cases.forEach((one, index) =>
      expect(theirs[index], `${one[1]} ${one[0]}`).toEqual(tagged(results[index], true)),
    );
    expect(results.filter((one) => one !== null).length).toBeGreaterThan(1500);
    expect(results.filter((one) => one === null).length).toBeGreaterThan(500);
  },
);
