import { LAST_ROUND, type LogicalTime, type TimeDomain } from '../../hla/logical-time.js';
import type { Message } from './message.js';
import { earlier, type Instant, instant, justAfter, later, wholeRound } from '../../hla/instant.js';
import { MessageQueue } from './message-queue.js';

/**
 * The ways to wait for time. `next`: a message brings the grant forward to its own time.
 * `closes`: the grant promises that no more messages will come at the granted time.
 */
export const REQUESTS = {
  timeAdvanceRequest: { next: false, closes: true },
  timeAdvanceRequestAvailable: { next: false, closes: false },
  nextMessageRequest: { next: true, closes: true },
  nextMessageRequestAvailable: { next: true, closes: false },
  flushQueueRequest: { next: true, closes: false },
  nextRoundRequest: { next: true, closes: false },
  enableTimeConstrained: { next: false, closes: false },
} as const;

export type RequestService = keyof typeof REQUESTS;

export interface Request {
  readonly service: RequestService;
  readonly at: Instant;
}

/** One federate's place in time, and the rules that depend on it alone. */
export class Timeline {
  /** Its last grant. Round -1 means that it has not had one at this time. */
  now: Instant;
  /** Present while it regulates. */
  lookahead: LogicalTime | undefined;
  constrained = false;
  asynchronous = false;
  inRounds = false;
  /** Its requests have keys, so what it sends in a round can reach others with keys in the same round. */
  keyed = false;
  request: Request | undefined;
  /** The number of messages that it has sent. */
  sent = 0;
  /** A federate that is not in rounds has sent to it. */
  hasOutsideInput = false;
  /** It has promised to send nothing before this. Never falls while it regulates. */
  floor: Instant;
  /** It has been promised that nothing will arrive before this. */
  promise: Instant;
  readonly queue = new MessageQueue();
  /** Receive-order messages that wait for its next request. */
  held: Message[] = [];
  heldBytes = 0;
  /** By sender name: how long after their time stamps it needs messages. Infinity if it gets none. */
  delays: ReadonlyMap<string, number> | undefined;
  /** It has been told that it may go on until this time without a grant. */
  horizon: LogicalTime;
  /** It has said that it has gone on without a grant, up to just before this. */
  reached: Instant;
  /** With its next round it wants the messages of later rounds, before this time. No result depends on it. */
  deliverUntil: LogicalTime | undefined;

  constructor(readonly domain: TimeDomain) {
    this.now = instant(domain.zero, -1);
    this.horizon = domain.zero;
    this.floor = this.promise = this.reached = instant(domain.zero, 0);
  }

  /** What is left of its horizon is given back. */
  noteReached(reached: Instant): void {
    this.reached = later(this.reached, reached);
    this.horizon = this.domain.zero;
  }

  /** Nothing new may reach it before this, whatever is left of its horizon. */
  get past(): Instant {
    return later(wholeRound(this.promise), this.reached);
  }

  get waitingBytes(): number {
    return this.queue.bytes + this.heldBytes;
  }

  get advancing(): boolean {
    return this.request !== undefined && this.request.service !== 'enableTimeConstrained';
  }

  /** Where the request would be granted, as the queue stands. */
  target({ service, at }: Request): Instant {
    const { head } = this.queue;
    return head && REQUESTS[service].next ? earlier(at, head) : at;
  }

  /** A grant at `target` is safe once nobody can send anything before the instant that this returns. */
  need(service: RequestService, target: Instant): Instant {
    if (service === 'nextRoundRequest')
      return this.keyed ? justAfter(target) : instant(target.time, target.round + 1);
    return instant(target.time, REQUESTS[service].closes ? LAST_ROUND : 0);
  }

  /** The first instant at which it could send after such a grant. It is never before the grant's need. */
  firstSend(service: RequestService, granted: Instant): Instant {
    const ahead = this.domain.add(granted.time, this.lookahead ?? this.domain.zero);
    // The final time stands for infinity, at which nothing happens.
    if (ahead === this.domain.final) return instant(ahead, LAST_ROUND);
    if (ahead > granted.time) return later(this.floor, instant(ahead, 1));
    if (this.keyed && service === 'nextRoundRequest') return later(this.floor, justAfter(granted));
    const round = REQUESTS[service].closes ? LAST_ROUND : Math.max(granted.round, 0) + 1;
    return later(this.floor, instant(granted.time, round));
  }

  /** The first instant at which it can send, unless a new message wakes it earlier. */
  get bound(): Instant {
    const { request } = this;
    return request ? this.firstSend(request.service, this.target(request)) : this.floor;
  }

  /** The first instant at which it may send right now: a pending request is a promise too. */
  get sendFloor(): Instant {
    const { request } = this;
    return request ? this.firstSend(request.service, request.at) : this.floor;
  }

  /** A lowered lookahead takes effect only as time advances, because the old promise stands. */
  get actualLookahead(): LogicalTime | undefined {
    const { domain, floor, lookahead, now } = this;
    if (lookahead === undefined || floor.time <= domain.add(now.time, lookahead)) return lookahead;
    return domain.subtract(floor.time, now.time);
  }
}
