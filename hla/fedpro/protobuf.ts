import protobuf, { type Reader, type Writer } from 'protobufjs/minimal.js';
import { causeOf } from '../../base/errors.js';
import { RtiException } from '../exceptions.js';
import { FLOAT_TIME, type TimeDomain } from '../logical-time.js';
import type { FomSource } from '../types.js';
import { MAX_CALL_BYTES, MAX_VALUES } from '../wire.js';
import { HandleTable } from './handles.js';

const VARINT = 0;
const FIXED64 = 1;
const DELIMITED = 2;

/** What one session's messages mean beyond their bytes. */
export class Context {
  readonly handles: HandleTable;
  readonly retractions: HandleTable;
  /** That of the federation which was joined last. */
  domain: TimeDomain = FLOAT_TIME;
  /** Counts the fields of the message that is being read. */
  fields = 0;
  /** The bytes that its FOM modules may still take once they are unpacked or opened. */
  room = 0;

  /** `openModule` finds a FOM module that a client names by URL. `noteUnzipped` sees each that is no archive. */
  constructor(
    side: 'rti' | 'client',
    readonly openModule: (url: string) => FomSource = (url) => url,
    readonly noteUnzipped: (module: FomSource) => void = () => undefined,
  ) {
    this.handles = new HandleTable(4, 2 ** 31, side === 'client');
    this.retractions = new HandleTable(8, 2 ** 52, side === 'client');
  }
}

/** A protobuf type, and how its values look in TypeScript. */
export interface Type<T = unknown> {
  readonly wireType: number;
  /** The value is an array, and each member is a field. */
  readonly repeated?: true;
  /** The value of a field that is left out is undefined, and not the type's default. */
  readonly optional?: true;
  write(writer: Writer, value: T, context: Context): void;
  read(reader: Reader, context: Context): T;
}

function scalar<T>(name: 'string' | 'bytes' | 'bool' | 'uint32' | 'double', wireType: number): Type<T> {
  return {
    wireType,
    write: (writer, value) => void writer[name](value as never),
    read: (reader) => reader[name]() as T,
  };
}

export const STRING = scalar<string>('string', DELIMITED);
export const BYTES = scalar<Uint8Array>('bytes', DELIMITED);
export const BOOL = scalar<boolean>('bool', VARINT);
export const UINT32 = scalar<number>('uint32', VARINT);
export const DOUBLE = scalar<number>('double', FIXED64);

export const repeated = (type: Type): Type => ({ ...type, repeated: true });
export const optional = (type: Type): Type => ({ ...type, optional: true });

/** The same bytes as `type`, standing for another value. */
export function mapped<T, Raw>(
  type: Type<Raw>,
  toRaw: (value: T, context: Context) => Raw,
  fromRaw: (raw: Raw, context: Context) => T,
): Type<T> {
  return {
    wireType: type.wireType,
    write: (writer, value, context) => type.write(writer, toRaw(value, context), context),
    read: (reader, context) => fromRaw(type.read(reader, context), context),
  };
}

/** Zeros read as the default of any type: no text, no members, 0 or false. */
const ZEROS = Buffer.alloc(8);

/** A message whose fields are numbered from 1, as all in this protocol are. Its value lists theirs. */
export function message(fields: readonly Type[]): Type<readonly unknown[]> {
  return {
    wireType: DELIMITED,
    write(writer, values, context) {
      writer.fork();
      for (let index = 0; index < fields.length; index++) {
        const type = fields[index]!;
        const value = values[index];
        if (value === undefined) continue;
        if (!type.repeated) writeField(writer, index + 1, type, value, context);
        else for (const member of value as unknown[]) writeField(writer, index + 1, type, member, context);
      }
      writer.ldelim();
    },
    read(reader, context) {
      const end = reader.uint32() + reader.pos;
      const values = new Array<unknown>(fields.length);
      while (reader.pos < end) {
        if (++context.fields > MAX_VALUES) throw new Error(`it holds over ${MAX_VALUES} values`);
        const tag = reader.uint32();
        const index = (tag >>> 3) - 1;
        const type = fields[index];
        // A later edition may add fields.
        if (type?.wireType !== (tag & 7)) reader.skipType(tag & 7);
        else if (type.repeated) ((values[index] ??= []) as unknown[]).push(type.read(reader, context));
        else values[index] = type.read(reader, context);
      }
      if (reader.pos !== end) throw new Error('a field runs past the end of its message');
      for (let index = 0; index < fields.length; index++) {
        const type = fields[index]!;
        if (values[index] !== undefined || type.optional) continue;
        values[index] = type.repeated ? [] : type.read(new protobuf.BufferReader(ZEROS), context);
      }
      return values;
    },
  };
}

/** A message of one field. */
export function wrapped<T>(type: Type<T>): Type<T> {
  return mapped(
    message([type]),
    (value) => [value],
    ([value]) => value as T,
  );
}

/** A message as an object. The names are in the order of the fields. */
export function record<T extends object>(fields: Record<keyof T, Type>): Type<T> {
  const names = Object.keys(fields) as (keyof T)[];
  return mapped(
    message(Object.values(fields)),
    (value) => names.map((name) => value[name]),
    (values) => Object.fromEntries(names.map((name, index) => [name, values[index]])) as T,
  );
}

function writeField(writer: Writer, number: number, type: Type, value: unknown, context: Context): void {
  type.write(writer.uint32((number << 3) | type.wireType), value, context);
}

/** A payload is a message with one field set, whose number says what the payload is. */
export function encodeChoice(number: number, type: Type, value: unknown, context: Context): Uint8Array {
  const writer = protobuf.Writer.create();
  writeField(writer, number, type, value, context);
  return writer.finish();
}

export function decodeChoice<T>(
  payload: Uint8Array,
  context: Context,
  take: (number: number, read: <V>(type: Type<V>) => V) => T,
): T {
  const reader = protobuf.Reader.create(payload);
  context.fields = 0;
  context.room = MAX_CALL_BYTES;
  try {
    const tag = reader.uint32();
    if ((tag & 7) !== DELIMITED) throw new Error('its payload is no call, callback or result');
    return take(tag >>> 3, (type) => type.read(reader, context));
  } catch (error) {
    throw error instanceof RtiException ? error : new Error(`it is bad protobuf: ${causeOf(error)}`);
  }
}
