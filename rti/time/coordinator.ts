import { Heap } from '../../base/heap.js';
import { earlier, type Instant, instant, isBefore, later } from '../../hla/instant.js';
import { LAST_ROUND, type TimeDomain } from '../../hla/logical-time.js';
import { Arrivals } from './arrivals.js';
import { BackPressure } from './back-pressure.js';
import { type Barrier, hasArrived, isBarred, nextDeliveryBefore } from './barrier.js';
import { Governors } from './governors.js';
import { constrain, deliverOnTheWay, grantFlush, grantRound, grantTime } from './grants.js';
import { Horizons } from './horizons.js';
import { InStep, isUnbound } from './in-step.js';
import { inReceiveOrder, type Message, weightOf } from './message.js';
import { byInstant, type Participant, type Participants } from './participant.js';
import { isClear } from './reach.js';
import { RunEnd, type UnboundSenders } from './run-end.js';
import type { Request, Timeline } from './timeline.js';

/**
 * Decides every grant of a federation; docs/internals/time.md defines the terms.
 *
 * The horizons say whether a request is safe. Back-pressure, a barrier, the governors and the end of the run
 * can each make a safe request wait, and none can let an unsafe one through.
 */
export class Coordinator {
  /** While set, no request to advance is granted. */
  onHold = false;
  /** While set, nothing is granted or delivered: a save or restore is in progress. */
  frozen = false;
  /** Some federate has declared its delays, and so gets horizons. */
  mayRunAhead = false;
  readonly governors = new Governors();
  readonly horizons: Horizons;
  readonly arrivals: Arrivals;
  readonly backPressure: BackPressure;
  private readonly runEnd: RunEnd;
  private readonly inStep: InStep;
  private readonly waiting = new Heap(byInstant);
  private barrier: Barrier | undefined;

  constructor(
    domain: TimeDomain,
    private readonly members: Participants,
    senders: UnboundSenders,
  ) {
    this.horizons = new Horizons(domain, members);
    this.arrivals = new Arrivals(domain, this.horizons, this.governors, senders);
    this.backPressure = new BackPressure(members);
    this.runEnd = new RunEnd(domain, senders);
    this.inStep = new InStep(members, this.horizons);
  }

  noteDelays(federate: Participant): void {
    this.mayRunAhead = true;
    this.horizons.reach.forget();
    this.update(federate);
  }

  /** Call before serving a call that depends on the present time. It may make that call wait. */
  requirePresent(federate: Participant): void {
    if (isUnbound(federate.timeline) && !this.onHold && !this.frozen) this.inStep.require(federate);
  }

  /** A host calls it a few times a second, with its clock in milliseconds. */
  tick(now: number): void {
    for (const receiver of this.backPressure.giveWay(now, this.governors.size > 0))
      this.relieve(receiver, true);
  }

  /** Call after any change to a federate's timeline. */
  update(federate: Participant): void {
    const unbound = isUnbound(federate.timeline);
    this.horizons.reach.noteUnbound(federate, unbound);
    if (!unbound) this.inStep.forget(federate);
    this.place(federate);
    this.relieve(federate);
  }

  /** Replaces the barrier, or without one lifts it. */
  bar(barrier?: Barrier): void {
    this.barrier = barrier;
    for (const federate of this.members.federates.values()) this.update(federate);
  }

  /** Those that have yet to ask for the barrier's time, or that keep the others from it. */
  lateForBarrier(): Participant[] {
    const { barrier, members } = this;
    if (!barrier) return [];
    return [...members.federates.values()].filter(({ timeline }) =>
      barrier.binds(timeline)
        ? !isBarred(barrier, timeline)
        : timeline.lookahead !== undefined && isBefore(timeline.bound, barrier.at),
    );
  }

  remove(federate: Participant): void {
    this.horizons.remove(federate);
    this.waiting.remove(federate.waitEntry);
    this.inStep.forget(federate);
    this.backPressure.forget(federate);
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
  post(receiver: Participant, message: Message): void {
    const { timeline } = receiver;
    if (!timeline.constrained) return receiver.deliver(message, inReceiveOrder(message));
    const sender = timeline.inRounds ? this.members.federateNamed(message.sender) : undefined;
    if (this.arrivals.enqueue(sender, receiver, message)) {
      if (timeline.request) this.update(receiver);
    } else if (timeline.advancing || timeline.asynchronous) return receiver.deliver(message, message.args);
    else {
      timeline.held.push(message);
      timeline.heldBytes += weightOf(message);
    }
    this.backPressure.noteSent(message.sender, receiver);
  }

  /** Posts again what was held back, after a change that may let it through. */
  release(federate: Participant): void {
    const { timeline } = federate;
    timeline.heldBytes = 0;
    if (timeline.held.length > 0) for (const message of timeline.held.splice(0)) this.post(federate, message);
    if (!timeline.constrained) for (const { message } of timeline.queue.take()) this.post(federate, message);
    this.relieve(federate);
  }

  /** The federates that hold this one's request back. */
  blockers(federate: Participant): readonly Participant[] {
    const { timeline } = federate;
    const { request } = timeline;
    const slow = this.backPressure.paused.get(federate);
    if (slow || !request) return slow ? [slow] : [];
    const full = this.backPressure.holding(federate);
    if (full.length > 0) return full;
    const behind = this.horizons.behind(federate, timeline.need(request.service, timeline.target(request)));
    return behind.length === 0 && this.runEnd.isAskedBy(federate) ? this.runEnd.senders.awaited() : behind;
  }

  private place(federate: Participant): void {
    const { timeline, waitEntry } = federate;
    this.horizons.place(federate);
    const wakesAt = timeline.request && this.wakesAt(timeline, timeline.request);
    if (!wakesAt || this.backPressure.holding(federate).length > 0) this.waiting.remove(waitEntry);
    else {
      waitEntry.at = wakesAt;
      this.waiting.place(waitEntry);
    }
  }

  private relieve(receiver: Participant, gone?: boolean): void {
    const senders = this.backPressure.review(receiver, gone);
    if (!senders) return;
    for (const name of senders) {
      const sender = this.members.federateNamed(name);
      if (sender) this.place(sender);
    }
  }

  private isReached(barrier: Barrier): boolean {
    const { at } = barrier;
    const { start, lowerBound } = this.horizons;
    const { federates } = this.members;
    // Those that the start gate awaits have yet to live through the time before it.
    if (federates.size === 0 || (this.onHold && isBefore(start, at))) return false;
    return [...federates.values()].every(
      (federate) =>
        !barrier.binds(federate.timeline) ||
        (hasArrived(barrier, federate, lowerBound) &&
          (at === start || this.governors.admit(at.time, federate))),
    );
  }

  /** The lower bound from which there is something to do for a waiting federate, unless a barrier stops it. */
  private wakesAt(timeline: Timeline, request: Request): Instant | undefined {
    if (isBarred(this.barrier, timeline)) return nextDeliveryBefore(this.barrier!, timeline);
    const { service } = request;
    const { head } = timeline.queue;
    const free = service === 'flushQueueRequest' || (!timeline.constrained && timeline.advancing);
    if (free) return this.horizons.start;
    const need = timeline.need(service, timeline.target(request));
    // On the way to a distant grant, the messages of a time go out as soon as that time is complete.
    return head && head.time < need.time ? instant(head.time, LAST_ROUND) : need;
  }

  /** The next federate for which there is something to do. */
  private due(): Participant | undefined {
    const { waiting, governors, runEnd } = this;
    const first = waiting.peek();
    if (!first) return undefined;
    const { lowerBound, reach } = this.horizons;
    if (!isBefore(lowerBound, first.at)) {
      // A pacer decides for itself when the run ends.
      const ending = runEnd.isAskedBy(first.federate) && this.mayRunAhead && !governors.isPaced;
      const next = ending ? runEnd.choose(first, waiting.values(), lowerBound) : first;
      return next && governors.admit(next.at.time, next.federate) ? next.federate : undefined;
    }
    if (governors.size > 0) return undefined;
    for (const [federate, sources] of reach.upstream) {
      const { at, heapIndex } = federate.waitEntry;
      if (heapIndex >= 0 && !runEnd.waitsForAll(at) && federate.timeline.inRounds && isClear(sources, at))
        return federate;
    }
    return undefined;
  }

  private serve(federate: Participant): void {
    const { timeline, waitEntry } = federate;
    const request = timeline.request!;
    const { service } = request;
    const target = timeline.target(request);
    // Governors have admitted the next step only.
    const safe = this.governors.size > 0 ? waitEntry.at : later(waitEntry.at, this.horizons.lowerBound);
    if (service === 'flushQueueRequest') grantFlush(federate, target, this.horizons.galt(federate));
    else if (service === 'enableTimeConstrained') constrain(federate);
    else if (
      isBarred(this.barrier, timeline) ||
      (timeline.constrained && isBefore(safe, timeline.need(service, target)))
    ) {
      deliverOnTheWay(federate, target);
    } else if (service === 'nextRoundRequest') this.serveRound(federate, target);
    else grantTime(federate, target);
    this.update(federate);
  }

  private serveRound(federate: Participant, target: Instant): void {
    const { horizons, barrier } = this;
    if (target.round === LAST_ROUND && federate.timeline.delays) this.runEnd.senders.finish(federate.name);
    const nextInput = horizons.nextInput(federate);
    const inStep = this.governors.size > 0 || this.inStep.wanted;
    const limit = barrier ? earlier(nextInput, barrier.at) : nextInput;
    const horizon = inStep ? target.time : horizons.horizonOf(federate, target, limit);
    grantRound(federate, target, horizon, horizons.reach.earliestReturn(federate, target), nextInput);
  }
}
