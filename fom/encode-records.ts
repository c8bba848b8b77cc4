import { encodingName } from './encode-arrays.js';
import type { Alternative, EnumeratedType, VariantRecordType } from './module.js';
import { expected, type Layout, Misfit, Reader, type Value, within, type Writer } from './octets.js';

export interface Field {
  name: string;
  layout: Layout;
  /** In bytes, where earlier fields of the record tell it. */
  size?: (record: Fields) => number;
}

type Fields = Record<string, Value>;

/** RPR's two lengthless arrays that something follows. Only its prose says which field has their length. */
export const RPR_SIZES: ReadonlyMap<string, Field['size']> = new Map([
  ['SilentEntityStruct.EntityAppearance', (record: Fields) => 4 * Number(record.NumberOfAppearanceRecords)],
  ['SphericalHarmonicAntennaStruct.Coefficients', (record: Fields) => 4 * (Number(record.Order) + 1) ** 2],
]);

function asRecord(value: unknown): Fields {
  if (typeof value !== 'object' || !value || Array.isArray(value)) throw expected('an object', value);
  return value as Fields;
}

function writeField(out: Writer, { name, layout, size }: Field, record: Fields): void {
  try {
    out.align(layout.boundary);
    const start = out.offset;
    layout.write(out, record[name]);
    if (size && size(record) !== out.offset - start) {
      throw new Misfit(`has ${out.offset - start} bytes, but the fields before it call for ${size(record)}`);
    }
  } catch (error) {
    throw within(`.${name}`, error);
  }
}

function readField(source: Reader, { name, layout, size }: Field, record: Fields): void {
  try {
    source.align(layout.boundary);
    const value = layout.read(size ? new Reader(source.copy(size(record))) : source);
    if (layout.isPadding) return;
    if (name !== '__proto__') record[name] = value;
    else Object.defineProperty(record, name, { value, enumerable: true, writable: true, configurable: true });
  } catch (error) {
    throw within(`.${name}`, error);
  }
}

const widest = (fields: Field[]): number =>
  fields.reduce((most, { layout }) => Math.max(most, layout.boundary), 1);

export function recordLayout(fields: Field[]): Layout {
  return {
    kind: 'record',
    boundary: widest(fields),
    write(out, value) {
      const record = asRecord(value);
      for (const field of fields) writeField(out, field, record);
    },
    read(source) {
      const record: Fields = {};
      for (const field of fields) readField(source, field, record);
      return record;
    },
  };
}

export const OTHER = 'HLAother';
export const discriminantOf = (type: VariantRecordType): string => type.discriminant ?? 'discriminant';

/** The enumerators that select an alternative. `[A .. C]` is a stretch of the enumeration as it is listed. */
export function selectors({ enumerator }: Alternative, enumeration: EnumeratedType | undefined): string[] {
  return enumerator.split(',').flatMap((part) => {
    const ends = /^\[(.*)\]$/.exec(part.trim())?.[1]!.split('..');
    if (!ends) return [part.trim()];
    const names = enumeration?.enumerators.map(({ name }) => name) ?? [];
    const [first, last] = [ends[0]!, ends.at(-1)!].map((end) => names.indexOf(end.trim())) as [
      number,
      number,
    ];
    if (first < 0 || last < 0) throw new Misfit(`the range ${part.trim()} names an unknown enumerator`);
    return names.slice(first, last + 1);
  });
}

/**
 * The value is an object with the discriminant and the alternative that it selects. `choices` has that
 * alternative by the discriminant's plain value, or null where there is nothing to encode.
 */
export function variantLayout(
  type: VariantRecordType,
  discriminant: Field,
  choices: Map<Value, Field | null>,
): Layout {
  const alternatives = widest([...choices.values()].filter((field) => field !== null));
  const body = bodyOf(type, alternatives);
  const choose = (key: Value): Field | null =>
    (choices.has(key) ? choices.get(key) : choices.get(OTHER)) ?? null;
  return {
    kind: 'variant',
    boundary: Math.max(discriminant.layout.boundary, body.boundary),
    write(out, value) {
      const record = asRecord(value);
      const start = out.offset;
      writeField(out, discriminant, record);
      const key = record[discriminant.name]!;
      // An enumerator given by number selects as its name does.
      body.write(out, choose(choices.has(key) ? key : discriminant.layout.read(out.since(start))), record);
    },
    read(source) {
      const record: Fields = {};
      readField(source, discriminant, record);
      body.read(source, choose(record[discriminant.name]!), record);
      return record;
    },
  };
}

/** What follows the discriminant. */
interface Body {
  boundary: number;
  write(out: Writer, field: Field | null, record: Fields): void;
  read(source: Reader, field: Field | null, record: Fields): void;
}

function bodyOf({ name, encoding = 'HLAvariantRecord' }: VariantRecordType, boundary: number): Body {
  const known = encodingName(encoding);
  if (known === 'variantrecord') return plain(boundary);
  if (known === 'extendablevariantrecord') return sized(8);
  if (known === 'extendedvariantrecord' || known === 'exthlavariantrecord')
    return sized(Math.max(4, boundary));
  throw new Misfit(`${name} has an encoding of its own ("${encoding}"); send it as bytes`);
}

function plain(boundary: number): Body {
  return {
    boundary,
    write(out, field, record) {
      out.align(boundary);
      if (field) writeField(out, field, record);
    },
    read(source, field, record) {
      source.align(boundary);
      if (field) readField(source, field, record);
    },
  };
}

/** The alternative's length comes first, so that a reader can pass over one that it does not know. */
function sized(boundary: number): Body {
  return {
    boundary,
    write(out, field, record) {
      out.align(4);
      const lengthAt = out.offset;
      out.count(0);
      out.align(boundary);
      const start = out.offset;
      if (field) writeField(out, field, record);
      out.view.setUint32(lengthAt, out.offset - start);
    },
    read(source, field, record) {
      source.align(4);
      const length = source.count();
      source.align(boundary);
      const { end } = source;
      source.offset = source.take(length);
      source.end = source.offset + length;
      if (field) readField(source, field, record);
      source.offset = source.end;
      source.end = end;
    },
  };
}
