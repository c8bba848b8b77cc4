import { InputError } from '../base/errors.js';
import { arrayLayout, isPadding, paddingLayout } from './encode-arrays.js';
import {
  discriminantOf,
  type Field,
  recordLayout,
  RPR_SIZES,
  selectors,
  variantLayout,
} from './encode-records.js';
import {
  basicLayout,
  booleanLayout,
  characterLayout,
  enumeratedLayout,
  isBoolean,
} from './encode-scalars.js';
import type { DataTypeDefinition, EnumeratedType, VariantRecordType } from './module.js';
import type { ObjectModel } from './object-model.js';
import { type Kind, type Layout, Misfit, Reader, roundUp, type Value, Writer } from './octets.js';
import { MAX_DEPTH } from './vocabulary.js';

export type { Value } from './octets.js';

/** Converts between plain values and the bytes of one data type of a FOM. */
export interface Codec {
  /** The sort of plain value that the data type has. */
  readonly kind: Kind;
  /** Gives the bytes of a value. It throws if the value does not fit the data type. */
  encode(value: unknown): Uint8Array;
  /** Gives the value that the bytes hold. It throws if they do not fit the data type. */
  decode(bytes: Uint8Array): Value;
}

/** A value or bytes that do not fit a data type, or a data type that cannot be encoded. */
export class EncodingError extends InputError {
  override name = 'EncodingError';
}

const compilers = new WeakMap<ObjectModel, Compiler>();

/** Converts between plain values and the bytes of one of the model's data types. */
export function codecFor(model: ObjectModel, dataType: string): Codec {
  return compilerFor(model).compiled(dataType).codec;
}

export function layoutFor(model: ObjectModel, dataType: string): Layout {
  return compilerFor(model).compiled(dataType).layout;
}

function compilerFor(model: ObjectModel): Compiler {
  let compiler = compilers.get(model);
  if (!compiler) compilers.set(model, (compiler = new Compiler(model.dataTypes)));
  return compiler;
}

function explained(error: unknown, verb: string, dataType: string): unknown {
  return error instanceof Misfit
    ? new EncodingError(`cannot ${verb} ${dataType}${error.path}: ${error.message}`)
    : error;
}

/** Kept between calls, as making a buffer costs more than filling it. Taken out while it is in use. */
let spare: Writer | undefined;
const MAX_SPARE_BYTES = 2 ** 16;

function toCodec(layout: Layout, dataType: string): Codec {
  return {
    kind: layout.kind,
    encode(value) {
      const out = spare ?? new Writer();
      spare = undefined;
      out.offset = 0;
      try {
        layout.write(out, value);
      } catch (error) {
        throw explained(error, 'encode', dataType);
      }
      if (out.bytes.length <= MAX_SPARE_BYTES) spare = out;
      return out.bytes.slice(0, out.offset);
    },
    decode(bytes) {
      const source = new Reader(bytes);
      try {
        const value = layout.read(source);
        // Some encoders pad the end. More than that means that the sender had another type in mind.
        if (bytes.length > roundUp(source.offset, layout.boundary))
          throw new Misfit(`${source.left} bytes are left over`);
        return value;
      } catch (error) {
        throw explained(error, 'decode', dataType);
      }
    },
  };
}

interface Compiled {
  layout: Layout;
  codec: Codec;
}

class Compiler {
  private readonly codecs = new Map<string, Compiled>();
  private readonly layouts = new Map<string, Layout>([
    ['HLAASCIIchar', characterLayout(1)],
    ['HLAunicodeChar', characterLayout(2)],
  ]);
  private readonly open = new Set<string>();

  constructor(private readonly types: ReadonlyMap<string, DataTypeDefinition>) {}

  compiled(name: string): Compiled {
    const known = this.codecs.get(name);
    if (known) return known;
    try {
      const layout = this.layout(name, name);
      const compiled = { layout, codec: toCodec(layout, name) };
      this.codecs.set(name, compiled);
      return compiled;
    } catch (error) {
      throw explained(error, 'use data type', name);
    }
  }

  private layout(name: string | undefined, user: string): Layout {
    if (name === undefined) throw new Misfit(`${user} names no data type`);
    const known = this.layouts.get(name);
    if (known) return known;
    const type = this.types.get(name);
    if (!type) throw new Misfit(`no module defines ${name}; add the module that does`);
    if (this.open.has(name)) throw new Misfit(`${name} contains itself`);
    if (this.open.size >= MAX_DEPTH) throw new Misfit(`it is nested over ${MAX_DEPTH} levels deep`);
    this.open.add(name);
    try {
      const layout = this.compile(type);
      this.layouts.set(name, layout);
      return layout;
    } finally {
      this.open.delete(name);
    }
  }

  private compile(type: DataTypeDefinition): Layout {
    switch (type.kind) {
      case 'basic':
        return basicLayout(type);
      case 'simple':
        return this.layout(type.representation, type.name);
      case 'enumerated': {
        const base = this.layout(type.representation, type.name);
        return isBoolean(type) ? booleanLayout(base) : enumeratedLayout(type, base);
      }
      case 'array':
        return isPadding(type)
          ? paddingLayout(type)
          : arrayLayout(type, this.layout(type.dataType, type.name));
      case 'fixedRecord':
        return recordLayout(type.fields.map(({ name, dataType }) => this.field(type, name, dataType)));
      case 'variantRecord':
        return this.variant(type);
    }
  }

  private field(owner: DataTypeDefinition, name: string, dataType: string | undefined): Field {
    const path = `${owner.name}.${name}`;
    const type = this.types.get(dataType ?? '');
    const size =
      type?.kind === 'array' && /lengthless/i.test(type.encoding ?? '') ? RPR_SIZES.get(path) : undefined;
    return { name, layout: this.layout(dataType, path), size };
  }

  private variant(type: VariantRecordType): Layout {
    const discriminant = this.field(type, discriminantOf(type), type.dataType);
    const choices = new Map<Value, Field | null>();
    for (const { keys, name, dataType } of variantCases(type, this.types)) {
      const field = dataType === undefined ? null : this.field(type, name, dataType);
      for (const key of keys) choices.set(key, field);
    }
    return variantLayout(type, discriminant, choices);
  }
}

export interface VariantCase {
  /** The plain values of the discriminant that select it, or `HLAother`. */
  keys: (string | boolean)[];
  name: string;
  dataType: string | undefined;
}

export function variantCases(
  type: VariantRecordType,
  types: ReadonlyMap<string, DataTypeDefinition>,
): VariantCase[] {
  const found = types.get(type.dataType ?? '');
  const enumeration: EnumeratedType | undefined = found?.kind === 'enumerated' ? found : undefined;
  const plain = (key: string): string | boolean =>
    enumeration && isBoolean(enumeration) && /(true|false)$/i.test(key) ? /true$/i.test(key) : key;
  return type.alternatives.map((alternative) => ({
    keys: selectors(alternative, enumeration).map(plain),
    name: alternative.name ?? 'value',
    dataType: alternative.dataType,
  }));
}
