import { isBefore } from '../hla/instant.js';
import type { Inbox, Waiting } from './inbox.js';
import { type Bag, type Round, ROUNDS_PER_LOOK } from './leap.js';
import { hasLineBreak } from './protocol.js';

const FEWEST_BAGS = 8;
const MOST_BAGS = 1024;
const MOST_CHARACTERS = 2 ** 18;

/** Lends an engine the inputs of later rounds, and takes back those that it has not reached. */
export class Batches {
  /** Follows how many bags the engine gets through in a turn, as the rest have to be sent again. */
  private size = MOST_BAGS;
  private lent: Bag<Waiting>[] = [];

  constructor(private readonly inbox: Inbox) {}

  /** Takes bags out of the inbox, in order. No input may still come for a time before `until`. */
  lend(until: number): readonly Bag[] {
    const { inbox } = this;
    this.lent = [];
    let characters = 0;
    while (inbox.nextTime < until && this.lent.length < this.size && characters < MOST_CHARACTERS) {
      const { time, round } = inbox.nextRound;
      const inputs = inbox.take(time, round);
      // What may end the run, an endless loop or a value that no line can hold, does so in a turn of its own.
      if (round >= ROUNDS_PER_LOOK || inputs.some(({ value }) => hasLineBreak(value))) {
        inbox.putBack(inputs);
        break;
      }
      for (const { value } of inputs) characters += value.length;
      this.lent.push({ time, round, inputs });
    }
    return this.lent;
  }

  /** Returns the bags that the engine has taken on its way to this round. */
  settle({ time, round }: Round): readonly Bag[] {
    const { lent } = this;
    const taken = lent.filter((bag) => !isBefore({ time, round }, bag));
    for (const { inputs } of lent.slice(taken.length)) this.inbox.putBack(inputs);
    if (taken.length < lent.length || taken.length === this.size)
      this.size = Math.min(Math.max(2 * taken.length, FEWEST_BAGS), MOST_BAGS);
    this.lent = [];
    return taken;
  }
}
