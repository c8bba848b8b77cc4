import { Heap, type HeapItem } from '../../base/heap.js';
import { LAST_ROUND, type LogicalTime, type TimeDomain } from '../../hla/logical-time.js';
import type { Federate } from '../federate.js';
import type { LinkedSenders } from '../linked-senders.js';
import { inReceiveOrder, type Message, weightOf, withSerial } from '../message.js';
import { Congestion } from './congestion.js';
import { constrain, deliverOnTheWay, grantFlush, grantRound, grantTime } from './grants.js';
import { InStep, isUnbound } from './in-step.js';
import { earlier, type Instant, instant, isBefore, later, wholeRound } from '../../hla/instant.js';
import { delayed, earliestFrom, isClear, isInTheWay, Reach } from './reach.js';
import { type Request, REQUESTS, type Timeline } from './timeline.js';

/** A federate's entry in one of the two heaps. */
export interface Entry extends HeapItem {
  at: Instant;
  readonly federate: Federate;
}

/** Holds time back for a reason outside the federation, such as the wall clock or a user's pause. */
export interface Governor {
  /** Asked before each grant or delivery that is safe. After a no, it calls `settle` when that may change. */
  admits(time: LogicalTime, federate: Federate): boolean;
  /** The time to give to a message that has none, if the governor knows what time it is. */
  readonly now?: LogicalTime;
}

/** Gathers federates for a save: each that it binds waits in its first request that needs all before `at`. */
export interface Barrier {
  readonly at: Instant;
  binds(timeline: Timeline): boolean;
  /** All of them wait, and have had every message before `at`. */
  reached(): void;
}

const byInstant = (a: Entry, b: Entry): boolean => isBefore(a.at, b.at);

/**
 * Decides every grant of a federation.
 *
 * A regulating federate's bound is the first instant at which it could send if nothing new reached it.
 * A new message can wake it earlier, but only to send later than that message. So the least bound is the
 * fixed point: nobody will ever send before it. A federate's own bound never stands in the way of its own
 * request, so this one horizon serves for all, and a grant costs two heap updates however many there are.
 * A federate that has declared who can affect it goes by the bounds of those alone.
 */
export class Coordinator {
  /** While set, no request to advance is granted. */
  onHold = false;
  /** While set, nothing is granted or delivered: a save or restore is in progress. */
  frozen = false;
  /** Some federate has declared its delays, and so gets horizons. */
  mayRunAhead = false;
  readonly governors = new Set<Governor>();
  readonly congestion = new Congestion();
  readonly reach: Reach;
  private readonly bounds = new Heap(byInstant);
  private readonly waiting = new Heap(byInstant);
  private readonly inStep = new InStep(() => this.isInStep());
  private barrier: Barrier | undefined;
  readonly start: Instant;
  private readonly end: Instant;

  constructor(
    private readonly domain: TimeDomain,
    private readonly federates: ReadonlyMap<unknown, Federate>,
    private readonly senders: LinkedSenders,
  ) {
    this.reach = new Reach(federates);
    this.start = instant(domain.zero, 0);
    this.end = instant(domain.final, LAST_ROUND);
  }

  /** Nobody can send anything before this. */
  get horizon(): Instant {
    return this.bounds.peek()?.at ?? this.end;
  }

  /** The latest promise made to a constrained federate: whoever starts to send must not go below it. */
  get frontier(): Instant {
    let frontier = this.start;
    for (const { timeline } of this.federates.values()) {
      if (timeline.constrained)
        frontier = later(frontier, later(timeline.past, instant(timeline.horizon, 0)));
    }
    return frontier;
  }

  get isPaced(): boolean {
    return [...this.governors].some(({ now }) => now !== undefined);
  }

  noteDelays(federate: Federate): void {
    this.mayRunAhead = true;
    this.reach.forget();
    this.update(federate);
  }

  /** Call before serving a call that depends on the present time. It may make that call wait. */
  requirePresent(federate: Federate): void {
    if (isUnbound(federate.timeline) && !this.onHold && !this.frozen) this.inStep.require(federate);
  }

  /** A host calls it a few times a second, with its clock in milliseconds. */
  tick(now: number): void {
    for (const receiver of this.congestion.giveWay(now, this.governors.size > 0))
      this.relieve(receiver, true);
  }

  /** Call after any change to a federate's timeline. */
  update(federate: Federate): void {
    const unbound = isUnbound(federate.timeline);
    this.reach.noteUnbound(federate, unbound);
    if (!unbound) this.inStep.forget(federate);
    this.place(federate);
    this.relieve(federate);
  }

  /** Replaces the barrier, or without one lifts it. */
  bar(barrier?: Barrier): void {
    this.barrier = barrier;
    for (const federate of this.federates.values()) this.update(federate);
  }

  remove(federate: Federate): void {
    this.bounds.remove(federate.boundEntry);
    this.waiting.remove(federate.waitEntry);
    this.reach.noteUnbound(federate, false);
    this.inStep.forget(federate);
    this.congestion.forget(federate);
    this.relieve(federate, true);
  }

  /** Gives every grant and delivery that is safe. */
  settle(): void {
    if (this.frozen) return this.inStep.review(true);
    if (!this.onHold) for (let federate; (federate = this.due());) this.serve(federate);
    if (this.barrier && this.isReached(this.barrier)) this.barrier.reached();
    this.inStep.review(this.frozen);
  }

  /** Delivers a message now or queues it, as its order and the receiver's state demand. */
  post(receiver: Federate, message: Message): void {
    const { timeline } = receiver;
    if (!timeline.constrained) return receiver.deliver(message, inReceiveOrder(message));
    const sender = timeline.inRounds ? receiver.federation.federateNamed(message.sender) : undefined;
    const sent = message.at ?? (timeline.inRounds ? this.entryOf(sender, message.time) : undefined);
    if (sent) {
      const at = timeline.keyed ? sent : wholeRound(sent);
      const queued = timeline.keyed && !message.at?.key ? withSerial(message) : message;
      this.senders.noteMessage(sender, receiver, queued);
      timeline.queue.add(queued, timeline.delays ? neededAt(timeline, message, at) : at);
      if (timeline.request) this.update(receiver);
    } else if (timeline.advancing || timeline.asynchronous) return receiver.deliver(message, message.args);
    else {
      timeline.held.push(message);
      timeline.heldBytes += weightOf(message);
    }
    this.congestion.noteSent(message.sender, receiver);
  }

  /** Posts again what was held back, after a change that may let it through. */
  release(federate: Federate): void {
    const { timeline } = federate;
    timeline.heldBytes = 0;
    if (timeline.held.length > 0) for (const message of timeline.held.splice(0)) this.post(federate, message);
    if (!timeline.constrained) for (const { message } of timeline.queue.take()) this.post(federate, message);
    this.relieve(federate);
  }

  /** The first instant, from `time` on, that is in nobody's past. */
  present(time: LogicalTime): Instant {
    let at = later(this.frontier, instant(time, 1));
    for (const { now } of this.governors) if (now !== undefined) at = later(at, instant(now, 1));
    return this.opened(at);
  }

  /**
   * Where a message in receive order reaches federates in rounds. They may be anywhere up to a regulating
   * sender's promise, so only that instant is the same in every run.
   */
  entryOf(sender: Federate | undefined, time: LogicalTime): Instant {
    const timeline = sender?.timeline;
    // A request for the next message promises no time in particular.
    const wakeable = timeline?.request && REQUESTS[timeline.request.service].next;
    if (timeline?.lookahead === undefined || wakeable || timeline.delays) return this.present(time);
    return this.opened(later(timeline.sendFloor, instant(time, 1)));
  }

  /** The greatest available logical time: the first at which another federate could still send. */
  galt(federate: Federate): LogicalTime | undefined {
    const { horizon } = this;
    let least: Instant | undefined;
    for (const { at, federate: other } of this.bounds.values()) {
      if (other === federate) continue;
      const { request, constrained } = other.timeline;
      const wakeable = request && constrained && REQUESTS[request.service].next;
      const bound = wakeable ? earlier(at, other.timeline.firstSend(request.service, horizon)) : at;
      least = least ? earlier(least, bound) : bound;
    }
    return least?.time;
  }

  /** The least incoming time stamp: the first at which a message could still be delivered. */
  lits(federate: Federate): LogicalTime | undefined {
    const galt = this.galt(federate);
    const queued = federate.timeline.queue.head?.time;
    return queued !== undefined && (galt === undefined || queued < galt) ? queued : galt;
  }

  /** The federates that hold this one's request back. */
  blockers(federate: Federate): Federate[] {
    const { timeline } = federate;
    const { request } = timeline;
    const slow = this.congestion.paused.get(federate);
    if (slow || !request) return slow ? [slow] : [];
    const need = timeline.need(request.service, timeline.target(request));
    const upstream = this.reach.sheltered.get(federate)?.filter((source) => isInTheWay(source, need)) ?? [];
    const behind =
      upstream.length > 0 ? upstream : this.bounds.values().filter(({ at }) => isBefore(at, need));
    const full = this.congestion.holding(federate);
    if (full.length > 0) return full;
    return behind.length === 0 && this.endsRun(federate)
      ? this.senders.awaited()
      : behind.map((one) => one.federate);
  }

  /** Nothing more can happen in the last round of a time. */
  private opened(at: Instant): Instant {
    return at.round === LAST_ROUND ? instant(this.domain.after(at.time), 1) : at;
  }

  private isInStep(): boolean {
    const { time } = this.horizon;
    return [...this.federates.values()].every(
      ({ timeline }) =>
        !timeline.delays ||
        (timeline.past.time <= time &&
          (timeline.request !== undefined || timeline.horizon <= timeline.now.time)),
    );
  }

  private place(federate: Federate): void {
    const { timeline, boundEntry, waitEntry } = federate;
    if (timeline.lookahead === undefined) this.bounds.remove(boundEntry);
    else {
      if (boundEntry.heapIndex < 0) this.reach.forget();
      boundEntry.at = timeline.bound;
      this.bounds.place(boundEntry);
    }
    const wakesAt = timeline.request && this.wakesAt(timeline, timeline.request);
    if (!wakesAt || this.congestion.holding(federate).length > 0) this.waiting.remove(waitEntry);
    else {
      waitEntry.at = wakesAt;
      this.waiting.place(waitEntry);
    }
  }

  private relieve(receiver: Federate, gone?: boolean): void {
    const senders = this.congestion.review(receiver, gone);
    if (!senders) return;
    for (const name of senders) {
      const sender = receiver.federation.federateNamed(name);
      if (sender) this.place(sender);
    }
  }

  private admitted({ time }: Instant, federate: Federate): boolean {
    for (const governor of this.governors) if (!governor.admits(time, federate)) return false;
    return true;
  }

  private isBarred(timeline: Timeline): boolean {
    const { barrier } = this;
    if (!barrier || !timeline.advancing || !barrier.binds(timeline)) return false;
    const request = timeline.request!;
    return !isBefore(timeline.need(request.service, timeline.target(request)), barrier.at);
  }

  private isReached({ at, binds }: Barrier): boolean {
    // Those that the start gate awaits have yet to live through the time before it.
    if (this.federates.size === 0 || (this.onHold && isBefore(this.start, at))) return false;
    return [...this.federates.values()].every(
      (federate) =>
        !binds(federate.timeline) ||
        (this.isBarred(federate.timeline) &&
          federate.waitEntry.heapIndex < 0 &&
          !isBefore(this.horizon, at) &&
          (at === this.start || this.admitted(at, federate))),
    );
  }

  /** The horizon from which there is something to do for a waiting federate, unless a barrier stops it. */
  private wakesAt(timeline: Timeline, request: Request): Instant | undefined {
    const { service } = request;
    const { head } = timeline.queue;
    if (this.isBarred(timeline))
      return head && isBefore(head, this.barrier!.at) ? instant(head.time, LAST_ROUND) : undefined;
    const free = service === 'flushQueueRequest' || (!timeline.constrained && timeline.advancing);
    if (free) return this.start;
    const need = timeline.need(service, timeline.target(request));
    // On the way to a distant grant, the messages of a time go out as soon as that time is complete.
    return head && head.time < need.time ? instant(head.time, LAST_ROUND) : need;
  }

  /** The next federate for which there is something to do. */
  private due(): Federate | undefined {
    const first = this.waiting.peek();
    if (!first) return undefined;
    const safe = !isBefore(this.horizon, first.at);
    const next = safe && this.endsRun(first.federate) ? this.unlessAwaiting(first) : first;
    // A governor expects all to move in step, as an input from outside may come at any time.
    if (this.governors.size > 0)
      return safe && next && this.admitted(next.at, next.federate) ? next.federate : undefined;
    if (safe) return next?.federate;
    for (const [federate, sources] of this.reach.sheltered) {
      const { at, heapIndex } = federate.waitEntry;
      // Only the end of the run waits for all.
      if (heapIndex >= 0 && !this.isEnd(at) && federate.timeline.inRounds && isClear(sources, at))
        return federate;
    }
    return undefined;
  }

  /** Whether its grant would be a wrapper's last, or promise anybody that nothing will ever come. */
  private endsRun({ timeline, waitEntry: { at } }: Federate): boolean {
    return (
      at.time === this.domain.final ||
      (at.round === LAST_ROUND && timeline.request?.at.round === LAST_ROUND && timeline.delays !== undefined)
    );
  }

  /** While a linked sender is awaited, only those go on that do not end the run. A pacer decides for itself. */
  private unlessAwaiting(first: Entry): Entry | undefined {
    if (!this.mayRunAhead || this.isPaced || this.senders.awaited().length === 0) return first;
    const { horizon } = this;
    return this.waiting
      .values()
      .find(({ at, federate }) => !isBefore(horizon, at) && !this.endsRun(federate));
  }

  private isEnd({ time, round }: Instant): boolean {
    return round === LAST_ROUND || time === this.domain.final;
  }

  private serve(federate: Federate): void {
    const { timeline, waitEntry } = federate;
    const request = timeline.request!;
    const { service } = request;
    const target = timeline.target(request);
    // Governors have admitted the next step only.
    const safe = this.governors.size > 0 ? waitEntry.at : later(waitEntry.at, this.horizon);
    if (service === 'flushQueueRequest') grantFlush(federate, target, this.galt(federate));
    else if (service === 'enableTimeConstrained') constrain(federate);
    else if (
      this.isBarred(timeline) ||
      (timeline.constrained && isBefore(safe, timeline.need(service, target)))
    ) {
      deliverOnTheWay(federate, target);
    } else if (service === 'nextRoundRequest') {
      if (target.round === LAST_ROUND && timeline.delays) this.senders.finish(federate);
      const nextInput = this.nextInput(federate);
      const horizon = this.horizonOf(federate, target, nextInput);
      grantRound(federate, target, horizon, this.reach.echo(federate, target), nextInput);
    } else grantTime(federate, target);
    this.update(federate);
  }

  /** The first instant at which something new can reach it, as long as it sends nothing itself. */
  private nextInput(federate: Federate): Instant {
    const sources = this.reach.sheltered.get(federate);
    if (!sources) return this.bounds.peekWithout(federate.boundEntry)?.at ?? this.end;
    let first = this.end;
    for (const source of sources) first = earlier(first, earliestFrom(source) ?? first);
    return first;
  }

  /** The time until which it may go on without a grant. */
  private horizonOf(federate: Federate, granted: Instant, nextInput: Instant): LogicalTime {
    if (typeof granted.time === 'bigint') return granted.time;
    const inStep = this.governors.size > 0 || this.inStep.wanted;
    if (!federate.timeline.delays || inStep || granted.round === LAST_ROUND) return granted.time;
    // An input from the monitor has to enter beyond every horizon, so none reaches much further than now.
    const horizon = instant(this.domain.add(granted.time, granted.time + 1), 0);
    return earlier(earlier(horizon, this.barrier?.at ?? horizon), nextInput).time;
  }
}

/** A message on a delayed link waits until the receiver needs it. It keeps its time stamp. */
function neededAt({ delays, promise }: Timeline, { sender }: Message, at: Instant): Instant {
  const delay = delays!.get(sender) ?? 0;
  return later(promise, delay < Infinity ? delayed(at, delay) : at);
}
