// MessagePack for the few types of which messages and time requests consist. msgpackr tries every kind of
// object in turn before it comes to bytes, which made it a third of the cost of a message.

/** Anything larger is left to msgpackr, so that there is always room for a value that is begun. */
const MOST_BYTES = 2048;
const SPARE_BYTES = 512;
/** The room that `pack` needs. */
export const PACKING_BYTES = MOST_BYTES + SPARE_BYTES;

/** Writes into one stretch of memory, from `position` on. */
export class Packer {
  position = 0;
  private limit = 0;
  private readonly view: DataView;

  constructor(readonly bytes: Uint8Array) {
    this.view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
  }

  get room(): number {
    return this.bytes.length - this.position;
  }

  /** Writes the array of `id` and `args`. Returns false, having written nothing, unless all are small and plain. */
  pack(id: number, args: readonly unknown[]): boolean {
    if (args.length > 14) return false;
    const start = this.position;
    this.limit = start + MOST_BYTES;
    this.bytes[this.position++] = 0x90 + args.length + 1;
    this.number(id);
    for (let index = 0; index < args.length; index++) {
      if (this.value(args[index])) continue;
      this.position = start;
      return false;
    }
    return true;
  }

  private value(value: unknown): boolean {
    if (typeof value === 'number') this.number(value);
    else if (value === undefined) this.bytes[this.position++] = 0xc0;
    else if (typeof value === 'string') return this.word(value);
    else if (value instanceof Uint8Array) return this.binary(value);
    else return value instanceof Map && this.values(value as Map<unknown, unknown>);
    return true;
  }

  private number(value: number): void {
    const { bytes, position } = this;
    if (value >>> 0 !== value) {
      bytes[position] = 0xcb;
      this.view.setFloat64(position + 1, value);
      this.position += 9;
    } else if (value < 0x80) bytes[this.position++] = value;
    else {
      bytes[position] = 0xce;
      this.view.setUint32(position + 1, value);
      this.position += 5;
    }
  }

  private word(word: string): boolean {
    if (word.length > 15) return false;
    this.bytes[this.position++] = 0xa0 + word.length;
    for (let index = 0; index < word.length; index++) {
      const code = word.charCodeAt(index);
      if (code > 0x7f) return false;
      this.bytes[this.position++] = code;
    }
    return true;
  }

  private binary(content: Uint8Array): boolean {
    const { bytes } = this;
    const { length } = content;
    if (this.position + length > this.limit) return false;
    bytes[this.position++] = length > 0xff ? 0xc5 : 0xc4;
    if (length > 0xff) bytes[this.position++] = length >> 8;
    bytes[this.position++] = length;
    if (length > 0) bytes.set(content, this.position);
    this.position += length;
    return true;
  }

  private values(values: Map<unknown, unknown>): boolean {
    if (values.size > 15) return false;
    this.bytes[this.position++] = 0x80 + values.size;
    for (const [handle, content] of values) {
      if (typeof handle !== 'number' || !(content instanceof Uint8Array)) return false;
      this.number(handle);
      if (!this.binary(content)) return false;
    }
    return true;
  }
}

const SLAB_BYTES = 64 * 1024;
let slab = new Packer(new Uint8Array(SLAB_BYTES));

/** What `pack` writes, as bytes that stay as they are. */
export function quickPack(id: number, args: readonly unknown[]): Uint8Array | undefined {
  if (slab.room < PACKING_BYTES) slab = new Packer(new Uint8Array(SLAB_BYTES));
  const start = slab.position;
  return slab.pack(id, args) ? slab.bytes.subarray(start, slab.position) : undefined;
}
