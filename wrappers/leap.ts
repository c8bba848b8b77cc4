import type { Engine, PortEvent, Turn } from '../devs/engine.js';
import type { KeyedEvent } from './keys.js';

/** A place in superdense time. */
export interface Round {
  readonly time: number;
  readonly round: number;
  /** For an engine with order keys: the place within the round. */
  readonly key?: string | undefined;
}

/** How far an engine may go with no further grant, because no input can come. */
export interface Horizon {
  /** For as long as it has no output. The answer to one might come at once. */
  readonly quiet: number;
  /** Whatever it sends. */
  readonly firm: number;
  /** For an engine with order keys: in this round it may do only what has a smaller key. */
  readonly limit?: string | undefined;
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

  constructor(private readonly horizon: Horizon) {}

  /** Notes a round's result. Returns the round to do after it, if the leap goes on. */
  after({ time, round }: Round, { outputs, next }: Turn): Round | undefined {
    this.time = time;
    this.round = round;
    this.next = next;
    if (outputs.length > 0) this.outputs.push({ time, round, events: [...outputs] });
    for (const { value } of outputs) this.characters += OVERHEAD + value.length;
    const limit = this.characters > 0 ? this.horizon.firm : this.horizon.quiet;
    if (next >= limit || this.characters > MOST_CHARACTERS || this.isLong()) return undefined;
    return next === time && (round + 1) % ROUNDS_PER_LOOK === 0 ? undefined : following(this, next);
  }

  /** Does the rounds of an engine in this process. If one throws, those before it stand. */
  take(
    engine: { round(...args: Parameters<Engine['round']>): Turn },
    from: Round,
    inputs: readonly PortEvent[],
  ): this {
    let at = this.after(from, engine.round(from.time, from.round, inputs));
    while (at) at = this.after(at, engine.round(at.time, at.round, NONE));
    return this;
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
  let at = step.after(from, await engine.round(from.time, from.round, inputs));
  while (at) at = step.after(at, await engine.round(at.time, at.round, NONE));
  return step;
}
