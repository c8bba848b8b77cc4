import { Heap } from '../../base/heap.js';
import { compareText } from '../../base/text.js';
import { type Message, weightOf } from './message.js';
import { type Instant, isBefore } from '../../hla/instant.js';

export interface Queued {
  readonly at: Instant;
  readonly message: Message;
  readonly bytes: number;
  heapIndex: number;
}

/** The order among messages of one time, which depends on neither arrival nor joining order. */
function bySender({ message: a }: Queued, { message: b }: Queued): number {
  return compareText(a.sender, b.sender) || a.sequence - b.sequence || a.part - b.part;
}

function precedes(a: Queued, b: Queued): boolean {
  return isBefore(a.at, b.at) || (!isBefore(b.at, a.at) && bySender(a, b) < 0);
}

/** One federate's time-stamp-order queue. */
export class MessageQueue {
  bytes = 0;
  private readonly heap = new Heap(precedes);

  get size(): number {
    return this.heap.size;
  }

  get head(): Instant | undefined {
    return this.heap.peek()?.at;
  }

  /** In no particular order. */
  values(): readonly Queued[] {
    return this.heap.values();
  }

  add(message: Message, at: Instant): void {
    const bytes = weightOf(message);
    this.bytes += bytes;
    this.heap.place({ at, message, bytes, heapIndex: -1 });
  }

  /** Takes all up to and including `limit`, or all there is. Rounds do not show in the order. */
  take(limit?: Instant): Queued[] {
    const taken: Queued[] = [];
    while (this.head && !(limit && isBefore(limit, this.head))) taken.push(this.heap.pop()!);
    for (const { bytes } of taken) this.bytes -= bytes;
    if (taken.length < 2) return taken;
    return taken.sort((a, b) => (a.at.time === b.at.time ? bySender(a, b) : a.at.time < b.at.time ? -1 : 1));
  }

  /** Returns how many it dropped. */
  drop(unwanted: (message: Message) => boolean): number {
    const dropped = this.heap.values().filter(({ message }) => unwanted(message));
    for (const queued of dropped) {
      this.heap.remove(queued);
      this.bytes -= queued.bytes;
    }
    return dropped.length;
  }
}
