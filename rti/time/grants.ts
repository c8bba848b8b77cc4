// What a federate is given once the coordinator has found it safe.
import { LAST_ROUND, type LogicalTime } from '../../hla/logical-time.js';
import type { Participant } from './participant.js';
import { earlier, type Instant, instant, later } from '../../hla/instant.js';
import type { Queued } from './message-queue.js';

/** What is delivered early escapes back-pressure, so one grant brings only about this much of it. */
const EARLY_BYTES = 2 ** 18;

export function grantTime(federate: Participant, { time }: Instant): void {
  const delivered = deliver(federate, instant(time, LAST_ROUND));
  advance(federate, impliedRound(federate.timeline.now, time, delivered));
  federate.notify('timeAdvanceGrant', [time]);
}

/**
 * Grants a round. Nothing new reaches the federate before `horizon` unless it sends, and what it sends can come back
 * to it no earlier than `returns`. The grant carries two times, both cut short by the next queued message: until
 * the first it may go on as long as it sends nothing, and until the second (the firm horizon) even if it sends.
 */
export function grantRound(
  federate: Participant,
  target: Instant,
  horizon: LogicalTime,
  returns: LogicalTime,
  nextInput: Instant,
): void {
  const { timeline } = federate;
  deliver(federate, target);
  advance(federate, target);
  const { time, round } = target;
  if (!timeline.delays && !timeline.keyed) return federate.notify('roundGrant', [time, round]);
  if (timeline.deliverUntil !== undefined && !timeline.keyed && typeof time !== 'bigint')
    deliverEarly(federate, Math.min(Number(timeline.deliverUntil), Number(horizon), Number(returns)));
  const { head = nextInput } = timeline.queue;
  const ifSilent = typeof time === 'bigint' ? 0 : Math.min(Number(head.time), Number(horizon));
  const evenIfSending = Math.min(ifSilent, Number(returns));
  if (ifSilent > timeline.horizon) timeline.horizon = ifSilent;
  const limit = earlier(head, nextInput);
  const limited = timeline.keyed && limit.time === time && limit.round === round;
  federate.notify(
    'roundGrant',
    limited ? [time, round, ifSilent, evenIfSending, limit.key] : [time, round, ifSilent, evenIfSending],
  );
}

/** Delivers the messages before `until`, round by round. Nothing new can reach the federate before that time. */
function deliverEarly(federate: Participant, until: number): void {
  const { queue } = federate.timeline;
  const enough = queue.bytes - EARLY_BYTES;
  for (let at; (at = queue.head) && at.time < until && at.round < LAST_ROUND && queue.bytes > enough;) {
    federate.notify('laterRound', [at.time, at.round]);
    deliver(federate, at);
  }
}

export function grantFlush(federate: Participant, target: Instant, galt: LogicalTime = target.time): void {
  const { timeline } = federate;
  const safe = timeline.constrained && galt < target.time ? galt : target.time;
  const time = safe > timeline.now.time ? safe : timeline.now.time;
  advance(federate, impliedRound(timeline.now, time, deliver(federate)));
  federate.notify('flushQueueGrant', [time, target.time]);
}

/** Delivers the messages of the first time in its queue, while the grant has yet to wait. */
export function deliverOnTheWay(federate: Participant, target: Instant): void {
  const { timeline } = federate;
  // The messages that go out still decide the time of the grant.
  timeline.request = { service: timeline.request!.service, at: target };
  const complete = instant(timeline.queue.head!.time, LAST_ROUND);
  deliver(federate, complete);
  timeline.promise = later(timeline.promise, complete);
}

export function constrain(federate: Participant): void {
  const { timeline } = federate;
  timeline.request = undefined;
  timeline.constrained = true;
  timeline.promise = instant(timeline.now.time, 0);
  federate.notify('timeConstrainedEnabled', [timeline.now.time]);
}

export function deliver(federate: Participant, limit?: Instant): Queued[] {
  const due = federate.timeline.queue.take(limit);
  for (const { message } of due) federate.deliver(message, message.args);
  return due;
}

function advance({ timeline }: Participant, granted: Instant): void {
  const { service } = timeline.request!;
  timeline.request = undefined;
  timeline.now = granted;
  timeline.floor = timeline.firstSend(service, granted);
  timeline.promise = later(timeline.promise, timeline.need(service, granted));
}

/**
 * A standard federate knows no rounds, but its answers must come after their causes. Each further grant at
 * one time counts as a round too, so that a federate that polls for an answer lets the rounds go on.
 */
function impliedRound(now: Instant, time: LogicalTime, delivered: Queued[]): Instant {
  let round = now.time === time ? now.round + 1 : 0;
  for (const { at } of delivered) if (at.time === time) round = Math.max(round, at.round);
  return instant(time, Math.min(round, LAST_ROUND - 2));
}
