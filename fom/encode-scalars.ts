import { choices } from '../base/errors.js';
import type { BasicType, EnumeratedType } from './module.js';
import { expected, type Layout, Misfit, type Value } from './octets.js';

/** A basic type is described in prose, so what it is has to be told from its name and that prose. */
export function basicLayout(type: BasicType): Layout {
  const { name, size = 0 } = type;
  const little = type.endian === 'Little';
  const prose = `${type.encoding ?? ''} ${type.interpretation ?? ''}`;
  if (size <= 0 || size % 8 !== 0) throw new Misfit(`${name} needs a size that is a whole number of bytes`);
  if ((size === 32 || size === 64) && /float|double|ieee.*754|-precision/i.test(name + prose))
    return float(size / 8, little);
  if (![8, 16, 32, 64].includes(size)) return block(size / 8);
  const unsigned = /unsigned|octet|uint/i.test(name) || /unsigned|\[\s*0\s*,/i.test(prose);
  if (size === 64) return integer64(!unsigned, little);
  return integer(size / 8, !unsigned && (size > 8 || /signed|\[\s*-/i.test(prose)), little);
}

function float(size: number, little: boolean): Layout {
  return {
    kind: 'number',
    boundary: size,
    isFloat: true,
    write(out, value) {
      if (typeof value !== 'number') throw expected('a number', value);
      if (size === 4 && Number.isFinite(value) && !Number.isFinite(Math.fround(value))) {
        throw expected('a number that fits 32 bits', value);
      }
      const start = out.claim(size);
      if (size === 4) out.view.setFloat32(start, value, little);
      else out.view.setFloat64(start, value, little);
    },
    read: (source) =>
      size === 4
        ? source.view.getFloat32(source.take(4), little)
        : source.view.getFloat64(source.take(8), little),
  };
}

function integer(size: number, signed: boolean, little: boolean): Layout {
  const span = 2 ** (8 * size);
  const least = signed ? -span / 2 : 0;
  const most = least + span - 1;
  return {
    kind: 'number',
    boundary: size,
    unit: size === 1 && !signed ? 'byte' : undefined,
    write(out, value) {
      if (typeof value !== 'number' || !Number.isInteger(value) || value < least || value > most) {
        throw expected(`a whole number from ${least} to ${most}`, value);
      }
      const start = out.claim(size);
      if (size === 4) out.view.setUint32(start, value, little);
      else if (size === 2) out.view.setUint16(start, value, little);
      else out.bytes[start] = value;
    },
    read(source) {
      const { view } = source;
      const start = source.take(size);
      const bits =
        size === 4
          ? view.getUint32(start, little)
          : size === 2
            ? view.getUint16(start, little)
            : view.getUint8(start);
      return bits > most ? bits - span : bits;
    },
  };
}

function integer64(signed: boolean, little: boolean): Layout {
  const least = signed ? -(2n ** 63n) : 0n;
  const most = least + 2n ** 64n - 1n;
  return {
    kind: 'bigint',
    boundary: 8,
    write(out, value) {
      const whole = Number.isSafeInteger(value) ? BigInt(value as number) : value;
      if (typeof whole !== 'bigint' || whole < least || whole > most) {
        throw expected(`a bigint from ${least} to ${most}`, value);
      }
      const start = out.claim(8);
      out.view.setBigUint64(start, whole, little);
    },
    read: (source) =>
      signed
        ? source.view.getBigInt64(source.take(8), little)
        : source.view.getBigUint64(source.take(8), little),
  };
}

/** A basic type of a size that no number has. */
function block(size: number): Layout {
  return {
    kind: 'bytes',
    boundary: 2 ** Math.ceil(Math.log2(size)),
    write(out, value) {
      if (!(value instanceof Uint8Array) || value.length !== size) throw expected(`${size} bytes`, value);
      out.append(value);
    },
    read: (source) => source.copy(size),
  };
}

/** One UTF-16 code unit. An "ASCII" character may be any of Latin-1, as it may in other encoders. */
export function characterLayout(size: 1 | 2): Layout {
  const code = integer(size, false, false);
  return {
    kind: 'string',
    boundary: size,
    unit: 'character',
    write(out, value) {
      if (typeof value !== 'string' || value.length !== 1) throw expected('one character', value);
      if (size === 1 && value.charCodeAt(0) > 0xff) throw expected('an ASCII character', value);
      code.write(out, value.charCodeAt(0));
    },
    read: (source) => String.fromCharCode(code.read(source) as number),
  };
}

/** HLAboolean, RPRboolean and their like: false is 0 and true is 1. */
export function isBoolean({ enumerators }: EnumeratedType): boolean {
  const entries = enumerators.map(
    ({ name, values }) => `${name.toLowerCase().replace(/^hla/, '')}=${values.join()}`,
  );
  return entries.length === 2 && entries.includes('false=0') && entries.includes('true=1');
}

export function booleanLayout(base: Layout): Layout {
  return {
    kind: 'boolean',
    boundary: base.boundary,
    write(out, value) {
      if (typeof value !== 'boolean') throw expected('true or false', value);
      base.write(out, Number(value));
    },
    read: (source) => Number(base.read(source)) !== 0,
  };
}

/** Real federates send values that are newer than their FOM, so one without a name passes as it is. */
export function enumeratedLayout(type: EnumeratedType, base: Layout): Layout {
  const values = new Map<string, Value>();
  const names = new Map<Value, string>();
  for (const { name, values: written } of type.enumerators) {
    for (const value of written.map((text) => literal(text, base))) {
      if (!values.has(name)) values.set(name, value);
      if (!names.has(value)) names.set(value, name);
    }
  }
  return {
    kind: 'enum',
    boundary: base.boundary,
    write(out, value) {
      const named = values.get(value as string);
      if (
        named === undefined &&
        typeof value !== 'number' &&
        typeof value !== 'bigint' &&
        base.kind !== 'string'
      ) {
        throw expected(`an enumerator (${choices(values.keys())})`, value);
      }
      base.write(out, named ?? value);
    },
    read(source) {
      const value = base.read(source);
      return names.get(value) ?? value;
    },
  };
}

function literal(text: string, base: Layout): Value {
  if (base.kind === 'bigint' && /^(-?\d+|0x[\da-f]+)$/i.test(text)) return BigInt(text);
  return base.kind === 'number' && !Number.isNaN(Number(text)) ? Number(text) : text;
}
