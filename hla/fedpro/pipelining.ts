// Our TypeScript client lets a program send calls without waiting for the callbacks of earlier ones. It tells the RTI
// so in a field that ends its connect call. The schema has no such field, so any other RTI skips it.

/** Field 2047 of `CallRequest`, with the value 1. */
const FIELD = Uint8Array.of(0xf8, 0x7f, 1);

export const withPipelining = (connect: Uint8Array): Uint8Array => Buffer.concat([connect, FIELD]);

export const saysItPipelines = (connect: Buffer): boolean => connect.subarray(-FIELD.length).equals(FIELD);
