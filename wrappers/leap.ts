// A leap is the rounds that an engine does in one turn, with no grant in between. See docs/internals/time.md.
import type { Engine, PortEvent, Turn } from '../devs/engine.js';
import type { KeyedEvent } from './keys.js';

/** A place in superdense time. */
export interface Round {
  readonly time: number;
  readonly round: number;
  /** For an engine with order keys: the place within the round. */
  readonly key?: string | undefined;
}

/** The inputs of one round. */
export interface Bag<Input = PortEvent> extends Round {
  readonly inputs: readonly Input[];
}

/** How far an engine may go with no further grant, because no input can come but those of `batch`. */
export interface Horizon {
  /** The time before which it may go on until its first output, to which an answer might come at once. */
  readonly quiet: number;
  /** The time before which it may go on after an output too. */
  readonly firm: number;
  /** For an engine with order keys: in this round it may do only what has a smaller key. */
  readonly limit?: string | undefined;
  /** For an engine that takes batches: inputs of later rounds, in order. It takes those that it reaches. */
  readonly batch?: readonly Bag[] | undefined;
}

export const NO_HORIZON: Horizon = { quiet: 0, firm: 0 };

export interface Outputs extends Round {
  readonly events: KeyedEvent[];
}

/** The last round that an engine did, and the outputs on its way there. */
export interface Step extends Round {
  readonly outputs: Outputs[];
  readonly next: number;
  /** Present if the engine has order keys: that of the next thing that it will do. */
  readonly nextKey?: string | undefined;
}

/** An engine that can do a whole leap by itself, with no message for each round. */
export interface Leaper {
  /** Once it has started: whether it orders the events of a round by keys. */
  readonly keyed?: boolean;
  /** Once it has started: whether a horizon may have a batch. */
  readonly takesBatches?: boolean;
  leap(from: Round, inputs: readonly KeyedEvent[], horizon: Horizon): Step | Promise<Step>;
}

/** Rounds at one time between two looks at the limit on zero-delay loops. */
export const ROUNDS_PER_LOOK = 1000;
/** A leap ends after about this long, so that the run is seen to move, and can be paused. */
const LONGEST_MS = 100;
/** Or when its outputs, which all wait in memory, have this many characters. Each counts for some more. */
const MOST_CHARACTERS = 2 ** 16;
const OVERHEAD = 100;

export const beforeStart = (next: number): Step => ({ time: 0, round: -1, outputs: [], next });

export async function startOf(engine: Engine & Partial<Leaper>): Promise<Step> {
  const step = beforeStart(await engine.start());
  return engine.keyed ? { ...step, nextKey: '' } : step;
}

/** The round in which an engine goes on if no input comes. */
export function following({ time, round }: Round, next: number): Round {
  return next === time ? { time, round: round + 1 } : { time: next, round: 0 };
}

/** The same after a step. An engine with keys stays in its round, and has nothing to do in round 0. */
export function nextRoundOf(step: Step): Round {
  const { time, round, next, nextKey } = step;
  if (nextKey === undefined) return following(step, next);
  return { time: next, round: next === time ? Math.max(round, 1) : 1, key: nextKey };
}

/** A run of rounds that need no grant. It is the step so far. */
export class Leap implements Step {
  time = 0;
  round = -1;
  next = 0;
  readonly outputs: Outputs[] = [];
  private characters = 0;
  private count = 0;
  private deadline = 0;
  /** It does no further round at this time or later. */
  private limit = 0;
  private readonly batch: readonly Bag[];
  /** How many bags of the batch the engine has been given. */
  private given = 0;
  private nextBag: Bag | undefined;

  constructor(private readonly horizon: Horizon) {
    this.limit = horizon.quiet;
    this.batch = horizon.batch ?? [];
    this.nextBag = this.batch[0];
  }

  /** The last bag of the batch that the engine has been given, even if it has failed on it. */
  get lastBag(): Bag | undefined {
    return this.batch[this.given - 1];
  }

  /** Notes a round's result. Returns whether the leap goes on. */
  note(time: number, round: number, { outputs, next }: Turn): boolean {
    this.time = time;
    this.round = round;
    this.next = next;
    if (outputs.length > 0) this.keep(outputs);
    const coming = this.nextBag ? Math.min(this.nextBag.time, next) : next;
    if (coming >= this.limit || this.isLong()) return false;
    return next !== time || (round + 1) % ROUNDS_PER_LOOK !== 0;
  }

  /** Does the rounds of an engine in this process. If one throws, those before it stand. */
  take(
    engine: { round(...args: Parameters<Engine['round']>): Turn },
    from: Round,
    first: readonly PortEvent[],
  ): this {
    // An object for each round would cost as much as a light event.
    let { time, round } = from;
    for (let inputs = first; this.note(time, round, engine.round(time, round, inputs));) {
      const { next, nextBag: bag } = this;
      round = next === time ? round + 1 : 0;
      time = next;
      inputs = NONE;
      if (bag && (bag.time < time || (bag.time === time && bag.round === round))) {
        ({ time, round, inputs } = bag);
        this.nextBag = this.batch[++this.given];
      }
    }
    return this;
  }

  private keep(events: readonly PortEvent[]): void {
    this.outputs.push({ time: this.time, round: this.round, events: [...events] });
    for (const { value } of events) this.characters += OVERHEAD + value.length;
    this.limit = this.characters > MOST_CHARACTERS ? 0 : this.horizon.firm;
  }

  /** Reading the clock costs as much as a light event, so it is read less and less often. */
  private isLong(): boolean {
    const count = ++this.count;
    if ((count & (count - 1) & 255) !== 0) return false;
    this.deadline ||= performance.now() + LONGEST_MS;
    return performance.now() > this.deadline;
  }
}

const NONE: readonly PortEvent[] = [];

/** Does the round `from`, and as many more as the horizon allows. */
export function leap(
  engine: Engine & Partial<Leaper>,
  from: Round,
  inputs: readonly PortEvent[],
  horizon: Horizon,
): Step | Promise<Step> {
  return engine.leap ? engine.leap(from, inputs, horizon) : leapByRounds(engine, from, inputs, horizon);
}

/** It stops at the first output: going on would save no message to the engine, and a failure would lose it. */
export async function leapByRounds(
  engine: Engine,
  from: Round,
  inputs: readonly PortEvent[],
  { quiet }: Horizon,
): Promise<Step> {
  const step = new Leap({ quiet, firm: 0 });
  let goesOn = step.note(from.time, from.round, await engine.round(from.time, from.round, inputs));
  while (goesOn) {
    const { time, round } = following(step, step.next);
    goesOn = step.note(time, round, await engine.round(time, round, NONE));
  }
  return step;
}
