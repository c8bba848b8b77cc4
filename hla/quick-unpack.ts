// Reads what quick-pack.ts writes, and checks it on the way. With msgpackr the bytes of a call are gone through
// twice, first to check them, and its code for every other type has to be compiled before a run is at full speed.

type ViewConstructor = new (buffer: ArrayBufferLike, offset: number, length: number) => Uint8Array;

/** In Node a federate gets Buffers, as it would from msgpackr. This makes them as `subarray` does, but sooner. */
const View: ViewConstructor =
  typeof Buffer === 'undefined' ? Uint8Array : (Reflect.get(Buffer, Symbol.species) as ViewConstructor);
const NO_BYTES = new View(new ArrayBuffer(0), 0, 0);

const eight = new Uint8Array(8);
const eightView = new DataView(eight.buffer);
/** The only words in messages. */
const RECEIVE = 'receive';
const TIMESTAMP = 'timestamp';

/** Reads a frame's arrays one by one, for as long as they hold only small, plain values. */
export class QuickReader {
  /** Where the next array begins. */
  start = 0;
  /** The first member of the array that was read last. */
  id: unknown;
  private position = 0;
  private plain = true;
  private readonly buffer: ArrayBufferLike;
  private readonly offset: number;

  constructor(private readonly bytes: Uint8Array) {
    this.buffer = bytes.buffer;
    this.offset = bytes.byteOffset;
  }

  /** The other members of the next array. Undefined at the end, or if the array is not for this reader. */
  next(): unknown[] | undefined {
    const { bytes } = this;
    if (this.start >= bytes.length) return undefined;
    const count = bytes[this.position++]! - 0x91;
    if (count < 0 || count > 14) return undefined;
    this.id = this.value();
    const args = new Array<unknown>(count);
    for (let index = 0; index < count; index++) args[index] = this.value();
    if (!this.plain || this.position > bytes.length) return undefined;
    this.start = this.position;
    return args;
  }

  private value(): unknown {
    const code = this.bytes[this.position++] ?? 0xc1;
    if (code < 0x80) return code;
    if (code < 0x90) return this.values(code & 0x0f);
    if (code === 0xc0) return undefined;
    if (code >= 0xc4 && code <= 0xc6) return this.binary(this.unsigned(1 << (code - 0xc4)));
    if (code >= 0xcc && code <= 0xce) return this.unsigned(1 << (code - 0xcc));
    if (code === 0xcb) return this.eightBytes().getFloat64(0);
    if (code === 0xd3) return this.eightBytes().getBigInt64(0);
    if (code === 0xa0 + TIMESTAMP.length) return this.word(TIMESTAMP);
    if (code === 0xa0 + RECEIVE.length) return this.word(RECEIVE);
    return this.giveUp();
  }

  private giveUp(): undefined {
    this.plain = false;
    this.position = this.bytes.length;
    return undefined;
  }

  private values(size: number): Map<number, Uint8Array> | undefined {
    const values = new Map<number, Uint8Array>();
    for (; size > 0; size--) {
      const code = this.bytes[this.position++] ?? 0xc1;
      const handle = code >= 0xcc && code <= 0xce ? this.unsigned(1 << (code - 0xcc)) : code;
      const kind = (this.bytes[this.position++] ?? 0) - 0xc4;
      if ((code >= 0x80 && (code < 0xcc || code > 0xce)) || kind < 0 || kind > 2) return this.giveUp();
      values.set(handle, this.binary(this.unsigned(1 << kind))!);
    }
    return values;
  }

  private unsigned(size: number): number {
    let value = 0;
    for (; size > 0; size--) value = value * 256 + (this.bytes[this.position++] ?? 0);
    return value;
  }

  private eightBytes(): DataView {
    for (let index = 0; index < 8; index++) eight[index] = this.bytes[this.position++] ?? 0;
    return eightView;
  }

  private binary(length: number): Uint8Array | undefined {
    const { position } = this;
    if (position + length > this.bytes.length) return this.giveUp();
    this.position += length;
    return length === 0 ? NO_BYTES : new View(this.buffer, this.offset + position, length);
  }

  private word(expected: string): string | undefined {
    for (let index = 0; index < expected.length; index++)
      if (this.bytes[this.position++] !== expected.charCodeAt(index)) return this.giveUp();
    return expected;
  }
}
