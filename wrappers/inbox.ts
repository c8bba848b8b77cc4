import { Heap } from '../base/heap.js';
import { compareText } from '../base/text.js';
import type { PortEvent } from '../devs/engine.js';
import { addTime } from '../devs/time.js';
import { inputKey, placeOf, type Ticket } from './keys.js';
import type { Round } from './leap.js';
import type { Target } from './plan.js';

/** Where an input comes from. */
export interface Origin {
  readonly sender: string;
  readonly sent: number;
  /** The RTI's count of the sender's messages, which it tells a wrapper with order keys. */
  readonly number?: number | undefined;
  readonly ticket?: Ticket | undefined;
  /** The round to which it belongs, if the RTI has delivered it before that round's grant. */
  readonly later?: Round | undefined;
}

/** An input that the engine has not had yet. */
export interface Waiting extends PortEvent {
  readonly due: number;
  readonly order: number;
  readonly sender: string;
  readonly sequence: number;
  /** If its sender has order keys: its place among the outputs of the sender's whole model. */
  readonly place?: string | undefined;
  /** If its sender has order keys, or it has come early: the round before which it is not due. */
  readonly round?: number | undefined;
  /** If the receiver has order keys. */
  readonly key?: string | undefined;
  heapIndex: number;
}

/** Outputs with keys come first, and by their keys, so that the names of the parts do not matter. */
function compare(a: Waiting, b: Waiting): number {
  return (
    a.due - b.due ||
    a.order - b.order ||
    compareText(a.place ?? '~', b.place ?? '~') ||
    compareText(a.sender, b.sender) ||
    a.sequence - b.sequence
  );
}

/** Holds a wrapper's inputs until they are due, and puts them in the fixed order. */
export class Inbox {
  /** The engine has order keys. */
  keyed = false;
  private readonly waiting = new Heap<Waiting>((a, b) => compare(a, b) < 0);
  /** Those that may have come before their round. */
  private readonly early = new Heap<Waiting>((a, b) => (a.due - b.due || a.round! - b.round!) < 0);
  private sequence = 0;

  get size(): number {
    return this.waiting.size + this.early.size;
  }

  /** When the next input is due; Infinity if there is none. */
  get nextTime(): number {
    return Math.min(this.waiting.peek()?.due ?? Infinity, this.early.peek()?.due ?? Infinity);
  }

  /** The round in which the next input is due. Inputs are outputs of the round before, so it is never 0. */
  get nextRound(): Round {
    const time = this.nextTime;
    const round = this.waiting.peek()?.due === time ? 1 : (this.early.peek()?.round ?? 1);
    return { time, round: Math.max(round, 1) };
  }

  add({ port, order, delay }: Target, value: string, { sender, sent, number, ticket, later }: Origin): void {
    const due = addTime(sent, delay);
    const sequence = this.sequence++;
    const inner = this.keyed && ticket?.inner === true && delay === 0;
    const place = ticket && placeOf(ticket);
    let round = ticket && due === sent ? ticket.round + (inner ? 0 : 1) : undefined;
    if (later && due <= later.time) round = Math.max(round ?? 0, later.round);
    let key: string | undefined;
    if (this.keyed) key = inner ? ticket.key : inputKey(order, sender, number ?? sequence, place);
    this.keep({ port, value, due, order, sender, sequence, place, round, key, heapIndex: -1 });
  }

  take(time: number, round = Infinity): Waiting[] {
    const { waiting, early } = this;
    for (let first; (first = early.peek()) && (first.due - time || first.round! - round) <= 0;)
      waiting.place(early.pop()!);
    const inputs = [];
    while ((waiting.peek()?.due ?? Infinity) <= time) inputs.push(waiting.pop()!);
    return inputs;
  }

  putBack(inputs: readonly Waiting[]): void {
    for (const input of inputs) this.keep(input);
  }

  save(): Waiting[] {
    return [...this.waiting.values(), ...this.early.values()].sort(compare);
  }

  restore(saved: readonly Waiting[]): void {
    for (const heap of [this.waiting, this.early]) while (heap.size > 0) heap.pop();
    for (const input of saved) this.keep({ ...input, sequence: this.sequence++, heapIndex: -1 });
  }

  private keep(input: Waiting): void {
    (input.round === undefined ? this.waiting : this.early).place(input);
  }
}
