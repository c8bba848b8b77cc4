import { type Instant, instant, isBefore } from '../../hla/instant.js';
import { LAST_ROUND } from '../../hla/logical-time.js';
import type { Participant } from './participant.js';
import type { Timeline } from './timeline.js';

/**
 * Gathers federates at one instant, as a save needs.
 *
 * Invariant: a federate that it binds gets no grant that needs everything before `at`, but does get the messages
 * before `at`. So when the barrier is reached, each of them waits in a request and has had exactly those.
 */
export interface Barrier {
  readonly at: Instant;
  binds(timeline: Timeline): boolean;
  /** All of them wait, and have had every message before `at`. */
  reached(): void;
}

/** Whether the barrier stops the pending request. */
export function isBarred(barrier: Barrier | undefined, timeline: Timeline): boolean {
  if (!barrier || !timeline.advancing || !barrier.binds(timeline)) return false;
  const request = timeline.request!;
  return !isBefore(timeline.need(request.service, timeline.target(request)), barrier.at);
}

/** The instant from which a barred federate can be given its next messages, if it has any to get. */
export function nextDeliveryBefore({ at }: Barrier, { queue: { head } }: Timeline): Instant | undefined {
  return head && isBefore(head, at) ? instant(head.time, LAST_ROUND) : undefined;
}

/** Whether it waits at the barrier with nothing more to get, given that nobody can send before `lowerBound`. */
export function hasArrived(barrier: Barrier, federate: Participant, lowerBound: Instant): boolean {
  const { timeline, waitEntry } = federate;
  return isBarred(barrier, timeline) && waitEntry.heapIndex < 0 && !isBefore(lowerBound, barrier.at);
}
