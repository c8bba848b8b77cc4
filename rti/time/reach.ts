import type { LogicalTime } from '../../hla/logical-time.js';
import type { Participant } from './participant.js';
import { type Instant, instant, isBefore } from '../../hla/instant.js';

/** A federate whose messages can lead to one for the receiver, no sooner than `delay` after their time. */
export interface Source {
  readonly federate: Participant;
  readonly delay: number;
}

/**
 * An instant no later than `delay` after this one. It errs on the early side by more than any rounding, as
 * the receiver adds the delay in its own way.
 */
export function delayed(at: Instant, delay: number): Instant {
  // Delays are seconds, of which integer time knows nothing.
  if (delay === 0 || typeof at.time === 'bigint') return at;
  const time = ((at.time as number) + delay) * (1 - 1e-10) - 1e-7;
  return time > at.time ? instant(Math.min(time, Number.MAX_VALUE), 1) : at;
}

const NOBODY: ReadonlyMap<Participant, Source[]> = new Map();

const delayBetween = (sender: Participant, receiver: Participant): number =>
  receiver.timeline.delays?.get(sender.name) ?? 0;

/** Who can affect whom, and how soon, as far as federates have declared it with declareDelays. */
export class Reach {
  private known: Map<Participant, Source[]> | undefined;
  /** For each federate that has declared delays, the least delay round any cycle through it. */
  private readonly cycles = new Map<Participant, number>();
  /** While one is joined no declared delay counts, as it may send to anyone at any moment. */
  private readonly unbound = new Set<Participant>();

  constructor(private readonly federates: ReadonlyMap<unknown, Participant>) {}

  /** The first time at which what it sends from now on could come back to it. */
  earliestReturn(federate: Participant, now: Instant): LogicalTime {
    return this.upstream.has(federate) ? delayed(now, this.cycles.get(federate)!).time : now.time;
  }

  /** Call when a federate starts to regulate or declares delays. When one leaves, the old table stays safe. */
  forget(): void {
    this.known = undefined;
  }

  noteUnbound(federate: Participant, unbound: boolean): void {
    if (unbound) this.unbound.add(federate);
    else if (this.unbound.size > 0) this.unbound.delete(federate);
  }

  /**
   * For each federate, all that can affect it. A federate is listed only if that may bring it an earlier grant or a
   * further horizon than the least bound would.
   */
  get upstream(): ReadonlyMap<Participant, Source[]> {
    if (this.unbound.size > 0) return NOBODY;
    if (this.known) return this.known;
    const all = [...this.federates.values()];
    const regulating = all.filter(({ timeline }) => timeline.lookahead !== undefined);
    this.known = new Map();
    this.cycles.clear();
    for (const receiver of all.filter(({ timeline }) => timeline.delays)) {
      const sources = sourcesOf(receiver, regulating);
      const ways = sources.map(({ federate, delay }) => delayBetween(receiver, federate) + delay);
      ways.push(receiver.timeline.delays!.get(receiver.name) ?? Infinity);
      this.cycles.set(receiver, Math.min(...ways));
      if (sources.some(({ delay }) => delay > 0) || !ways.includes(0))
        this.known.set(
          receiver,
          sources.filter(({ delay }) => delay < Infinity),
        );
    }
    return this.known;
  }
}

/** The first instant at which a message that this source causes could arrive; undefined if it has left. */
export function earliestFrom({ federate: { boundEntry }, delay }: Source): Instant | undefined {
  return boundEntry.heapIndex < 0 ? undefined : delayed(boundEntry.at, delay);
}

export function isInTheWay(source: Source, need: Instant): boolean {
  const earliest = earliestFrom(source);
  return earliest !== undefined && isBefore(earliest, need);
}

/** Whether no source is in the way. One that is moves to the front, as it will most likely be again. */
export function isClear(sources: Source[], need: Instant): boolean {
  const index = sources.findIndex((source) => isInTheWay(source, need));
  if (index > 0) [sources[0], sources[index]] = [sources[index]!, sources[0]!];
  return index < 0;
}

/** The least delay along any chain of senders, by Dijkstra's method. */
function sourcesOf(receiver: Participant, regulating: readonly Participant[]): Source[] {
  const others = regulating.filter((federate) => federate !== receiver);
  const open = new Set(others.map((federate) => ({ federate, delay: delayBetween(federate, receiver) })));
  const sources = [...open];
  while (open.size > 0) {
    const nearest = [...open].reduce((a, b) => (b.delay < a.delay ? b : a));
    open.delete(nearest);
    for (const source of open)
      source.delay = Math.min(source.delay, nearest.delay + delayBetween(source.federate, nearest.federate));
  }
  return sources;
}
