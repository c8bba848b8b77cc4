// The lines of a recording, as docs/guides/recording.md describes them.
import * as v from 'valibot';
import { LAST_ROUND } from '../../hla/logical-time.js';

export const FORMAT = 'devsfed recording';
export const VERSION = 1;

const hex = v.pipe(
  v.string(),
  v.check((text) => text.length % 2 === 0 && !/[^0-9a-f]/i.test(text), 'expected pairs of hex digits'),
);

/** JSON has no room for 64-bit integers, so an integer time is text. */
const time = v.union([
  v.pipe(v.number(), v.minValue(0), v.finite()),
  v.pipe(
    v.string(),
    v.regex(/^\d{1,19}$/),
    v.transform((digits) => BigInt(digits)),
  ),
]);

/** Unlike `v.record`, this keeps a member that is named `__proto__`. */
const values = v.pipe(
  v.custom<object>((given) => typeof given === 'object' && given !== null),
  v.transform((given): unknown => Object.entries(given)),
  v.array(v.tuple([v.string(), hex])),
);

export const HEADER = v.object({
  format: v.literal(FORMAT),
  version: v.literal(VERSION),
  federation: v.string(),
  time: v.picklist(['HLAfloat64Time', 'HLAinteger64Time']),
  federates: v.array(v.object({ name: v.string(), ports: v.boolean() })),
  types: v.array(v.object({ class: v.string(), member: v.string(), dataType: v.string() })),
});

const MESSAGE = v.object({
  kind: v.picklist(['interaction', 'directed', 'update', 'register', 'delete', 'subscribe']),
  time,
  round: v.pipe(v.number(), v.integer(), v.minValue(0), v.maxValue(LAST_ROUND)),
  from: v.string(),
  class: v.string(),
  object: v.optional(v.string()),
  values: v.optional(values, {}),
  tag: v.optional(hex, ''),
  order: v.optional(v.picklist(['timestamp', 'receive', 'live']), 'timestamp'),
  stamp: v.optional(time),
  injected: v.optional(v.boolean()),
});

export const LINE = v.variant('kind', [
  MESSAGE,
  v.object({ kind: v.literal('fom'), xml: v.string() }),
  v.object({ kind: v.literal('end'), failure: v.optional(v.literal(true)) }),
]);

export type Header = v.InferOutput<typeof HEADER>;
export type Line = v.InferOutput<typeof LINE>;
export type WrittenLine = v.InferInput<typeof LINE>;
export type RecordedMessage = v.InferOutput<typeof MESSAGE>;

export const toHex = (bytes: Uint8Array): string =>
  Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length).toString('hex');

export const fromHex = (text: string): Uint8Array => Buffer.from(text, 'hex');
