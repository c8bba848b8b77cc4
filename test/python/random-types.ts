// Random data types of every kind, each with values that fit it.
import fc from 'fast-check';
import type { DataTypeDefinition } from '../../fom/module.js';

export interface RandomType {
  name: string;
  value: fc.Arbitrary<unknown>;
  /** An array of it is given as this. */
  run?: (length: number) => fc.Arbitrary<unknown>;
}

const bytes = (length: number) => fc.uint8Array({ minLength: length, maxLength: length });
const text = (max: number) => (length: number) =>
  fc
    .array(fc.integer({ min: 1, max }), { minLength: length, maxLength: length })
    .map((codes) => String.fromCharCode(...codes));
const whole = (bits: number, signed: boolean) => {
  const min = signed ? -(2n ** BigInt(bits - 1)) : 0n;
  return fc
    .bigInt({ min, max: min + 2n ** BigInt(bits) - 1n })
    .map((value) => (bits === 64 ? value : Number(value)));
};

export function randomTypes(seed: number, count: number) {
  const draws = fc.sample(fc.noBias(fc.nat()), { seed, numRuns: 40 * count });
  const below = (limit: number) => draws.pop()! % limit;
  const pick = <T>(items: readonly T[]) => items[below(items.length)]!;
  const definitions: DataTypeDefinition[] = [
    { kind: 'basic', name: 'Three', size: 24 },
    { kind: 'basic', name: 'Small', size: 8, interpretation: 'Integer in the range [-128, 127]' },
    ...[16, 32, 64].map((bits) => ({
      kind: 'array' as const,
      name: `Pad${bits}`,
      dataType: 'HLAoctet',
      encoding: `RPRpaddingTo${bits}Array`,
    })),
  ];
  const leaves: RandomType[] = [
    { name: 'HLAoctet', value: whole(8, false), run: bytes },
    { name: 'HLAASCIIchar', value: text(0xff)(1), run: text(0xff) },
    { name: 'HLAunicodeChar', value: text(0xffff)(1), run: text(0xffff) },
    { name: 'HLAunicodeString', value: fc.string({ unit: 'binary' }) },
    { name: 'HLAboolean', value: fc.boolean() },
    { name: 'Three', value: bytes(3) },
    { name: 'Small', value: whole(8, true) },
    ...['BE', 'LE'].flatMap((end) => [
      { name: `HLAfloat32${end}`, value: fc.float() },
      { name: `HLAfloat64${end}`, value: fc.double() },
      ...[16, 32, 64].flatMap((bits) => [
        { name: `HLAinteger${bits}${end}`, value: whole(bits, true) },
        { name: `HLAunsignedInteger${bits}${end}`, value: whole(bits, false) },
      ]),
    ]),
  ];
  const types = [...leaves];
  const part = () => pick(below(4) === 0 ? leaves.slice(0, 3) : below(2) ? leaves : types);
  const list = (element: Pick<RandomType, 'value' | 'run'>, length: number) =>
    element.run?.(length) ?? fc.array(element.value, { minLength: length, maxLength: length });

  const enumerated = (name: string) => {
    const representation = pick(['HLAoctet', 'HLAinteger16LE', 'HLAinteger32BE', 'HLAinteger64BE']);
    const enumerators = ['A', 'B', 'C', 'D'].map((one, index) => ({
      name: one,
      values: [`${index}`, `0x1${index}`],
    }));
    definitions.push({ kind: 'enumerated', name, representation, enumerators });
    return { name, value: fc.constantFrom<unknown>('A', 'B', 'C', 'D', 1, 17, 99) };
  };
  const simple = (name: string) => {
    const base = pick(leaves);
    definitions.push({ kind: 'simple', name, representation: base.name });
    return { ...base, name };
  };
  const array = (name: string) => {
    const element = part();
    const cardinality = pick(['2', 'Dynamic', '[1..3]', '2, Dynamic']);
    const encoding = pick([
      undefined,
      'HLAfixedArray',
      'HLAvariableArray',
      'RPRlengthlessArray',
      'RPRunpaddedLengthlessVarArray',
      'RPRnullTerminatedArray',
    ]);
    definitions.push({ kind: 'array', name, dataType: element.name, cardinality, encoding });
    const row = (cardinality === '2' ? fc.constantFrom(2, 2, 2, 1) : fc.nat(3)).chain((length) =>
      list(element, length),
    );
    return { name, value: cardinality.includes(',') ? list({ value: row }, 2) : row };
  };
  const record = (name: string) => {
    const fields = ['class', 'two words', 'x'].slice(below(3)).map((field) => [field, part()] as const);
    const declared = fields.map(([field, type]) => ({ name: field, dataType: type.name }));
    if (below(2)) declared.splice(1, 0, { name: 'padding', dataType: pick(['Pad16', 'Pad32', 'Pad64']) });
    definitions.push({ kind: 'fixedRecord', name, fields: declared });
    return { name, value: fc.record(Object.fromEntries(fields.map(([field, type]) => [field, type.value]))) };
  };
  const variant = (name: string) => {
    const isBoolean = below(4) === 0;
    const key = isBoolean ? { name: 'HLAboolean', value: fc.boolean() } : enumerated(`${name}Key`);
    const [first, second] = [part(), part()];
    const alternatives = [
      {
        enumerator: isBoolean ? 'HLAtrue' : pick(['A', '[A .. B]', 'B, C']),
        name: 'first',
        dataType: first.name,
      },
      {
        enumerator: pick([isBoolean ? 'HLAfalse' : 'D', 'HLAother']),
        name: 'second',
        dataType: below(4) ? second.name : undefined,
      },
    ];
    const encoding = pick([undefined, 'HLAextendableVariantRecord', 'RPRextendedVariantRecord']);
    definitions.push({
      kind: 'variantRecord',
      name,
      discriminant: 'is',
      dataType: key.name,
      encoding,
      alternatives,
    });
    return { name, value: fc.record({ is: key.value, first: first.value, second: second.value }) };
  };
  for (let index = 0; index < count; index++)
    types.push(
      pick([enumerated, simple, array, array, array, record, record, variant, variant])(`T${index}`),
    );
  return { definitions, types };
}
