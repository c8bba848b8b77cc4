import { codecFor, type Codec } from '../fom/encoding.js';
import type { ObjectModel } from '../fom/object-model.js';
import type { Channel } from './plan.js';

/** What an interaction with no parameter gives to a port. */
export const SIGNAL = '1';

/** Turns a port's text into a parameter's bytes and back. */
export interface Mapping {
  encode(value: string, time: number): Uint8Array;
  /** Undefined if the bytes are meant for another port. */
  decode(bytes: Uint8Array): string | undefined;
}

export function mappingFor(
  model: ObjectModel,
  { dataType, eventPort, values }: Pick<Channel, 'dataType' | 'eventPort' | 'values'>,
): Mapping {
  const codec = codecFor(model, dataType);
  if (eventPort === undefined) {
    return {
      encode: (text) => codec.encode(fromText(codec, replace(values, text))),
      decode: (bytes) => replace(values, toText(codec, bytes)),
    };
  }
  return {
    encode: (eventValue, eventTime) => codec.encode({ eventTime, eventPort, eventValue }),
    decode(bytes) {
      const event = codec.decode(bytes) as { eventPort: string; eventValue: string };
      return event.eventPort === eventPort ? replace(values, event.eventValue) : undefined;
    },
  };
}

/** Numbers match by value, so that 0 stands for 0.00000 too. */
export function replace(values: ReadonlyMap<string, string> | undefined, text: string): string {
  if (!values) return text;
  return values.get(text) ?? [...values].find(([from]) => toNumber(from) === toNumber(text))?.[1] ?? text;
}

function toNumber(text: string): number {
  const infinite = /^\s*([+-]?)inf(inity)?\s*$/i.exec(text);
  if (infinite) return infinite[1] === '-' ? -Infinity : Infinity;
  return text.trim() ? Number(text) : NaN;
}

function numberFrom(text: string): number {
  const number = toNumber(text);
  if (Number.isNaN(number) && !/^\s*(\?|nan)\s*$/i.test(text)) throw new Error(`"${text}" is not a number`);
  return number;
}

/** Digits are read as such, since a float would lose the last of a large number. */
function wholeFrom(text: string): bigint {
  const digits = /^\s*([+-]?\d+)(\.0*)?\s*$/.exec(text)?.[1];
  if (digits === undefined && !Number.isInteger(numberFrom(text)))
    throw new Error(`"${text}" is not a whole number`);
  return BigInt(digits ?? numberFrom(text));
}

function truthFrom(text: string): boolean {
  if (/^\s*(true|false)\s*$/i.test(text)) return /true/i.test(text);
  if (Number.isNaN(numberFrom(text))) throw new Error(`"${text}" is neither true nor false`);
  return numberFrom(text) !== 0;
}

function fromText({ kind }: Codec, text: string): unknown {
  switch (kind) {
    case 'string':
      return text;
    case 'enum':
      return text.trim();
    case 'number':
      return numberFrom(text);
    case 'bigint':
      return wholeFrom(text);
    case 'boolean':
      return truthFrom(text);
    case 'bytes':
      return new TextEncoder().encode(text);
    default:
      return JSON.parse(text);
  }
}

export function toText(codec: Codec, bytes: Uint8Array): string {
  const value = codec.decode(bytes);
  if (typeof value === 'boolean') return value ? '1' : '0';
  if (typeof value === 'number') return String(bytes.length === 4 ? shortestFloat32(value) : value);
  if (value instanceof Uint8Array) return new TextDecoder().decode(value);
  if (typeof value !== 'object') return String(value);
  return JSON.stringify(value, (_key, part: unknown) => {
    if (typeof part === 'bigint') return Number.isSafeInteger(Number(part)) ? Number(part) : String(part);
    return part instanceof Uint8Array ? [...part] : part;
  });
}

/** The sender of a 32-bit 0.1 meant 0.1, not 0.10000000149. */
function shortestFloat32(value: number): number {
  for (let digits = 1; digits < 10 && !Number.isInteger(value); digits++) {
    const short = Number(value.toPrecision(digits));
    if (Math.fround(short) === value) return short;
  }
  return value;
}
