import { Queue } from '../base/queue.js';
import { OVERHEAD_BYTES } from './link.js';

/** Both protocols number their frames, and go on with 0 after this. */
const LAST_NUMBER = 2 ** 31 - 1;

export function numberAfter(number: number, steps = 1): number {
  return (number + steps) & LAST_NUMBER;
}

/** Whether `number` is `goal` or comes after it, although the numbers go round. */
export const hasReached = (number: number, goal: number): boolean => numberAfter(number, -goal) < 2 ** 30;

/** The frames that the other end has not confirmed, kept to be sent again on a new connection. */
export class History {
  bytes = 0;
  private readonly frames = new Queue<Uint8Array | null>();
  /** The last confirmed frame that had been kept. */
  private forgotten: number;

  /** `confirmed` is the number before that of the first frame. */
  constructor(private confirmed = 0) {
    this.forgotten = confirmed;
  }

  get oldest(): number {
    return numberAfter(this.confirmed);
  }

  /** The number of the frame that is added next. */
  get next(): number {
    return numberAfter(this.confirmed, this.frames.size + 1);
  }

  add(frame: Uint8Array): void {
    this.frames.push(frame);
    this.bytes += frame.length + OVERHEAD_BYTES;
  }

  /** Uses up a number, for a frame that is not worth sending again. */
  skip(): void {
    this.frames.push(null);
  }

  /** Forgets the frames up to this one. False if later ones have been forgotten, or it was never sent. */
  confirm(number: number): boolean {
    let count = numberAfter(number, -this.confirmed);
    if (number < 0) return false;
    if (count > this.frames.size)
      return numberAfter(number, -this.forgotten) <= numberAfter(this.confirmed, -this.forgotten);
    for (; count > 0; count--) {
      const frame = this.frames.shift();
      this.confirmed = numberAfter(this.confirmed);
      if (!frame) continue;
      this.bytes -= frame.length + OVERHEAD_BYTES;
      this.forgotten = this.confirmed;
    }
    return true;
  }

  unconfirmed(): Uint8Array[] {
    return this.frames.values().filter((frame) => frame !== null);
  }
}
