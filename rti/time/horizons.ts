import { Heap } from '../../base/heap.js';
import { earlier, type Instant, instant, isBefore, later } from '../../hla/instant.js';
import { LAST_ROUND, type LogicalTime, type TimeDomain } from '../../hla/logical-time.js';
import { byInstant, type Participant, type Participants } from './participant.js';
import { earliestFrom, isInTheWay, Reach } from './reach.js';
import { REQUESTS } from './timeline.js';

/**
 * Knows how early a new message can still come.
 *
 * A regulating federate's bound is the first instant at which it could send if nothing new reached it.
 * A new message can wake it earlier, but only to send later than that message.
 *
 * Invariant: nobody will ever send before the least bound. A federate's own bound never stands in the way of its
 * own request, so this one instant serves for all, and a grant costs two heap updates however many there are.
 * A federate that has declared who can affect it goes by the bounds of those alone.
 */
export class Horizons {
  readonly start: Instant;
  readonly reach: Reach;
  private readonly end: Instant;
  private readonly bounds = new Heap(byInstant);

  constructor(
    private readonly domain: TimeDomain,
    private readonly members: Participants,
  ) {
    this.reach = new Reach(members.federates);
    this.start = instant(domain.zero, 0);
    this.end = instant(domain.final, LAST_ROUND);
  }

  /** The least bound, known as the lower bound on time stamps (LBTS). */
  get lowerBound(): Instant {
    return this.bounds.peek()?.at ?? this.end;
  }

  /** The latest promise made to a constrained federate: whoever starts to send must not go below it. */
  get frontier(): Instant {
    let frontier = this.start;
    for (const { timeline } of this.members.federates.values()) {
      if (timeline.constrained)
        frontier = later(frontier, later(timeline.past, instant(timeline.horizon, 0)));
    }
    return frontier;
  }

  /** Takes note of its bound. */
  place({ timeline, boundEntry }: Participant): void {
    if (timeline.lookahead === undefined) return this.bounds.remove(boundEntry);
    if (boundEntry.heapIndex < 0) this.reach.forget();
    boundEntry.at = timeline.bound;
    this.bounds.place(boundEntry);
  }

  remove(federate: Participant): void {
    this.bounds.remove(federate.boundEntry);
    this.reach.noteUnbound(federate, false);
  }

  /** The greatest available logical time: the first at which another federate could still send. */
  galt(federate: Participant): LogicalTime | undefined {
    const { lowerBound } = this;
    let least: Instant | undefined;
    for (const { at, federate: other } of this.bounds.values()) {
      if (other === federate) continue;
      const { request, constrained } = other.timeline;
      const wakeable = request && constrained && REQUESTS[request.service].next;
      const bound = wakeable ? earlier(at, other.timeline.firstSend(request.service, lowerBound)) : at;
      least = least ? earlier(least, bound) : bound;
    }
    return least?.time;
  }

  /** The least incoming time stamp: the first at which a message could still be delivered. */
  lits(federate: Participant): LogicalTime | undefined {
    const galt = this.galt(federate);
    const queued = federate.timeline.queue.head?.time;
    return queued !== undefined && (galt === undefined || queued < galt) ? queued : galt;
  }

  /** Those that could still send to it before `need`. */
  behind(federate: Participant, need: Instant): Participant[] {
    const upstream = this.reach.upstream.get(federate)?.filter((source) => isInTheWay(source, need)) ?? [];
    const all = upstream.length > 0 ? upstream : this.bounds.values().filter(({ at }) => isBefore(at, need));
    return all.map((one) => one.federate);
  }

  /** The first instant at which something new can reach it, as long as it sends nothing itself. */
  nextInput(federate: Participant): Instant {
    const sources = this.reach.upstream.get(federate);
    if (!sources) return this.bounds.peekWithout(federate.boundEntry)?.at ?? this.end;
    let first = this.end;
    for (const source of sources) first = earlier(first, earliestFrom(source) ?? first);
    return first;
  }

  /** The time until which it may go on after this grant without another, which is `limit` at most. */
  horizonOf({ timeline }: Participant, granted: Instant, limit: Instant): LogicalTime {
    const { time, round } = granted;
    if (typeof time === 'bigint' || !timeline.delays || round === LAST_ROUND) return time;
    // An input from the monitor has to enter beyond every horizon. So no horizon goes past twice the time plus 1.
    return earlier(instant(this.domain.add(time, time + 1), 0), limit).time;
  }
}
