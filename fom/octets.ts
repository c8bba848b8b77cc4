// What the encoders of all data types share.

/** A decoded value of any data type. */
export type Value = number | bigint | boolean | string | Uint8Array | Value[] | { [field: string]: Value };
/** The sorts of plain value that a data type can have. */
export type Kind =
  'number' | 'bigint' | 'boolean' | 'string' | 'enum' | 'bytes' | 'array' | 'record' | 'variant';

/** How one data type lies in a buffer. Whoever calls `write` or `read` has aligned to `boundary` first. */
export interface Layout {
  kind: Kind;
  /** The standard's octet boundary value. */
  boundary: number;
  /** What an array of this type is given as, if not as an array. */
  unit?: 'byte' | 'character';
  /** Takes up room but holds no value. */
  isPadding?: boolean;
  isFloat?: boolean;
  write(out: Writer, value: unknown): void;
  read(source: Reader): Value;
}

/** A value or bytes that do not fit. Records and arrays add to the path as it passes through them. */
export class Misfit extends Error {
  path = '';
}

export function within(step: string, error: unknown): unknown {
  if (error instanceof Misfit) error.path = step + error.path;
  return error;
}

export function expected(what: string, value: unknown): Misfit {
  return new Misfit(`expected ${what}, got ${describe(value)}`);
}

function describe(value: unknown): string {
  if (value === undefined) return 'nothing';
  if (typeof value === 'string')
    return JSON.stringify(value.length > 40 ? `${value.slice(0, 40)}...` : value);
  if (Array.isArray(value)) return 'an array';
  return typeof value === 'object' && value !== null ? 'an object' : String(value);
}

export const roundUp = (offset: number, boundary: number): number => Math.ceil(offset / boundary) * boundary;

export class Writer {
  bytes = new Uint8Array(256);
  view = new DataView(this.bytes.buffer);
  offset = 0;

  /** Makes room and returns where it starts. It may replace `bytes` and `view`, so call it first. */
  claim(size: number): number {
    const start = this.offset;
    this.offset += size;
    if (this.offset > this.bytes.length) {
      const larger = new Uint8Array(this.offset * 2);
      larger.set(this.bytes);
      this.bytes = larger;
      this.view = new DataView(larger.buffer);
    }
    return start;
  }

  align(boundary: number): void {
    if (this.offset % boundary === 0) return;
    const start = this.claim(roundUp(this.offset, boundary) - this.offset);
    this.bytes.fill(0, start, this.offset);
  }

  count(value: number): void {
    const start = this.claim(4);
    this.view.setUint32(start, value);
  }

  append(bytes: Uint8Array): void {
    const start = this.claim(bytes.length);
    this.bytes.set(bytes, start);
  }

  since(start: number): Reader {
    return new Reader(this.bytes.subarray(start, this.offset));
  }
}

export class Reader {
  readonly view: DataView;
  offset = 0;
  end: number;

  constructor(readonly bytes: Uint8Array) {
    this.view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
    this.end = bytes.length;
  }

  get left(): number {
    return this.end - this.offset;
  }

  /** Passes over `size` bytes and returns where they start. */
  take(size: number): number {
    if (size > this.left)
      throw new Misfit(`needs ${size} bytes at offset ${this.offset}, but ${this.left} are left`);
    this.offset += size;
    return this.offset - size;
  }

  /** Padding that nothing follows may be missing. */
  align(boundary: number): void {
    this.offset = Math.min(roundUp(this.offset, boundary), this.end);
  }

  count(): number {
    return this.view.getUint32(this.take(4));
  }

  /** A copy, so that the value outlives a network buffer. */
  copy(size: number): Uint8Array {
    return new Uint8Array(this.bytes.subarray(this.take(size), this.offset));
  }
}
