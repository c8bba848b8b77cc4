import { afterMicrotasks } from '../base/turn.js';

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

/** Gathers all that is written in one turn of the event loop into one frame. */
export class Batch {
  private parts: Uint8Array[] = [];
  private bytes = 0;
  private scheduled = false;

  /** Each frame starts with `headerBytes` for `send` to fill in. */
  constructor(
    private readonly send: (frame: Uint8Array) => void,
    private readonly headerBytes = 0,
  ) {}

  get isEmpty(): boolean {
    return this.bytes === 0;
  }

  /** A part that is not `urgent` waits for one that is, or for a flush. */
  add(part: Uint8Array, urgent = true): void {
    this.parts.push(part);
    this.bytes += part.length;
    if (this.bytes >= FULL_BYTES) this.flush();
    else if (urgent && !this.scheduled) {
      this.scheduled = true;
      if (gathering) due.push(this);
      else afterMicrotasks(this.endTurn);
    }
  }

  flush(): void {
    const { parts, bytes, headerBytes } = this;
    if (bytes === 0) return;
    this.parts = [];
    this.bytes = 0;
    this.send(parts.length === 1 && headerBytes === 0 ? parts[0]! : concatenate(parts, headerBytes, bytes));
  }

  readonly endTurn = (): void => {
    this.scheduled = false;
    this.flush();
  };
}

function concatenate(parts: Uint8Array[], offset: number, bytes: number): Uint8Array {
  const size = offset + bytes;
  const whole = typeof Buffer === 'undefined' ? new Uint8Array(size) : Buffer.allocUnsafe(size);
  for (const part of parts) {
    whole.set(part, offset);
    offset += part.length;
  }
  return whole;
}
