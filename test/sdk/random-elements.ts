// Random nested data types that the C++ helpers have, with values for both them and the TypeScript encoders.
import fc from 'fast-check';
import type { DataTypeDefinition } from '../../fom/module.js';

/** `words` tell encoding.cpp how to make the element that has this value. */
interface Sample {
  value: any;
  words: string;
}

export interface ElementType {
  name: string;
  sample: fc.Arbitrary<Sample>;
  /** Makes the value of an array of these. */
  collect?: (values: any[]) => unknown;
}

const basic = <T>(
  name: string,
  values: fc.Arbitrary<T>,
  say: (value: T) => unknown = String,
): ElementType => ({
  name,
  sample: values.map((value) => ({ value, words: `${name} ${say(value)}` })),
});
const counted = (items: unknown[]) => [items.length, ...items].join(' ');
const codes = (text: string) => [...text].map((one) => one.codePointAt(0));
const character = (max: number) => fc.nat(max).map((code) => String.fromCharCode(code));
const real = (value: number) => (Object.is(value, -0) ? '-0' : value);
const signed = (bits: number) => fc.integer({ min: -(2 ** (bits - 1)), max: 2 ** (bits - 1) - 1 });

const LEAVES: ElementType[] = [
  ...['HLAoctet', 'HLAbyte'].map((name) => ({
    ...basic(name, fc.nat(0xff)),
    collect: (values: number[]) => Uint8Array.from(values),
  })),
  { ...basic('HLAASCIIchar', character(0xff), codes), collect: (values) => values.join('') },
  { ...basic('HLAunicodeChar', character(0xffff), codes), collect: (values) => values.join('') },
  basic('HLAASCIIstring', fc.string({ unit: character(0xff) }), (text) => counted(codes(text))),
  basic('HLAunicodeString', fc.string({ unit: 'binary' }), (text) => counted(codes(text))),
  basic('HLAopaqueData', fc.uint8Array(), (bytes) => counted([...bytes])),
  basic('HLAboolean', fc.boolean(), Number),
  ...['BE', 'LE'].flatMap((end) => [
    basic(`HLAoctetPair${end}`, fc.nat(0xffff)),
    basic(`HLAinteger16${end}`, signed(16)),
    basic(`HLAinteger32${end}`, signed(32)),
    basic(`HLAinteger64${end}`, fc.bigInt({ min: -(2n ** 63n), max: 2n ** 63n - 1n })),
    basic(`HLAfloat32${end}`, fc.float({ noNaN: true }), real),
    basic(`HLAfloat64${end}`, fc.double({ noNaN: true }), real),
  ]),
];

const wordsOf = (samples: Sample[]) => samples.map(({ words }) => words).join(' ');
const byField = (samples: Sample[]) => Object.fromEntries(samples.map(({ value }, at) => [`f${at}`, value]));
const KEYS = ['A', 'B', 'C', 'D'];

/** Each level is made of the types of the levels before it. */
export function randomElementTypes(seed: number, levels: number, perLevel: number) {
  const draws = fc.sample(fc.noBias(fc.nat()), { seed, numRuns: 20 * levels * perLevel });
  const below = (limit: number) => draws.pop()! % limit;
  const pick = <T>(items: readonly T[]) => items[below(items.length)]!;
  const definitions: DataTypeDefinition[] = [];
  const types = [...LEAVES];
  const parts = (most: number) => Array.from({ length: 1 + below(most) }, () => pick(types));

  function array(name: string): ElementType {
    const { name: dataType, sample, collect = (values) => values } = pick(types);
    const length = below(4) < 2 ? 0 : 1 + below(3);
    definitions.push({ kind: 'array', name, dataType, cardinality: String(length || 'Dynamic') });
    const items = fc.array(sample, { minLength: length, maxLength: length || 3 });
    return {
      name,
      sample: fc.tuple(sample, items).map(([prototype, all]) => ({
        value: collect(all.map(({ value }) => value)),
        words: `${length ? 'fixed' : 'variable'} ${all.length} ${wordsOf([prototype, ...all])}`,
      })),
    };
  }

  function record(name: string): ElementType {
    const own = parts(4);
    const fields = own.map((type, at) => ({ name: `f${at}`, dataType: type.name }));
    definitions.push({ kind: 'fixedRecord', name, fields });
    const samples = fc.tuple(...own.map(({ sample }) => sample));
    return {
      name,
      sample: samples.map((all) => ({ value: byField(all), words: `record ${all.length} ${wordsOf(all)}` })),
    };
  }

  /** The last key has no alternative. */
  function variant(name: string): ElementType {
    const own = parts(KEYS.length - 1);
    const representation = pick(['HLAoctet', 'HLAinteger16LE', 'HLAinteger32BE', 'HLAinteger64BE']);
    const enumerators = KEYS.map((key, at) => ({ name: key, values: [String(at)] }));
    const alternatives = own.map((type, at) => ({
      enumerator: KEYS[at]!,
      name: `f${at}`,
      dataType: type.name,
    }));
    definitions.push(
      { kind: 'enumerated', name: `${name}Key`, representation, enumerators },
      { kind: 'variantRecord', name, discriminant: 'is', dataType: `${name}Key`, alternatives },
    );
    return {
      name,
      sample: fc.tuple(fc.nat(own.length), ...own.map(({ sample }) => sample)).map(([key, ...all]) => ({
        value: { is: KEYS[key], ...byField(all) },
        words: [
          `variant ${all.length} ${representation} ${key}`,
          ...all.map(({ words }, at) => `${representation} ${at} ${words}`),
        ].join(' '),
      })),
    };
  }

  for (let level = 0; level < levels; level++)
    types.push(
      ...Array.from({ length: perLevel }, (_, at) => pick([array, record, variant])(`T${level}_${at}`)),
    );
  return { definitions, types };
}
