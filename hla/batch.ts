import { afterMicrotasks } from '../base/turn.js';
import { Packer, PACKING_BYTES } from './quick-pack.js';

/** Beyond this a batch goes out at once, so that the receiver can work while the sender goes on. */
const FULL_BYTES = 64 * 1024;

/** The batches that have become due within `flushingAfter`. */
const due: Batch[] = [];
let gathering = false;

/** Sends what `work` writes as soon as it is done, which saves a server the wait for the end of the turn. */
export function flushingAfter<T>(work: (argument: T) => void, argument: T): void {
  gathering = true;
  try {
    work(argument);
  } finally {
    gathering = false;
    for (let index = 0; index < due.length; index++) due[index]!.endTurn();
    while (due.length > 0) due.pop();
  }
}

const allocate = (size: number): Uint8Array =>
  typeof Buffer === 'undefined' ? new Uint8Array(size) : Buffer.allocUnsafe(size);

/** Gathers all that is written in one turn of the event loop into one frame. */
export class Batch {
  /** Used for one frame after another, since memory that is new to the process costs more than a copy. */
  private out = new Packer(allocate(PACKING_BYTES));
  private scheduled = false;

  /** Each frame starts with `headerBytes` for `send` to fill in. */
  constructor(
    private readonly send: (frame: Uint8Array) => void,
    private readonly headerBytes = 0,
  ) {
    this.out.position = headerBytes;
  }

  get isEmpty(): boolean {
    return this.out.position === this.headerBytes;
  }

  /** A part that is not `urgent` waits for one that is, or for a flush. */
  add(part: Uint8Array, urgent = true): void {
    if (part.length >= FULL_BYTES) return this.flushWith(part);
    this.makeRoom(part.length);
    this.out.bytes.set(part, this.out.position);
    this.out.position += part.length;
    this.added(urgent);
  }

  /** Adds an array in MessagePack, and returns whether it could. */
  pack(id: number, args: readonly unknown[], urgent = true): boolean {
    this.makeRoom(PACKING_BYTES);
    if (!this.out.pack(id, args)) return false;
    this.added(urgent);
    return true;
  }

  flush(): void {
    if (!this.isEmpty) this.flushWith();
  }

  readonly endTurn = (): void => {
    this.scheduled = false;
    this.flush();
  };

  private added(urgent: boolean): void {
    if (this.out.position >= FULL_BYTES) this.flush();
    else if (urgent && !this.scheduled) {
      this.scheduled = true;
      if (gathering) due.push(this);
      else afterMicrotasks(this.endTurn);
    }
  }

  private makeRoom(size: number): void {
    const { bytes, position, room } = this.out;
    if (room >= size) return;
    this.out = new Packer(allocate(2 * (position + size)));
    this.out.bytes.set(bytes.subarray(0, position));
    this.out.position = position;
  }

  private flushWith(last?: Uint8Array): void {
    const { bytes, position } = this.out;
    const frame = allocate(position + (last?.length ?? 0));
    // For the usual few bytes, a loop is quicker than making a view.
    if (position > 48) frame.set(bytes.subarray(0, position));
    else for (let index = 0; index < position; index++) frame[index] = bytes[index]!;
    if (last) frame.set(last, position);
    this.out.position = this.headerBytes;
    this.send(frame);
  }
}
