import { LAST_ROUND, type LogicalTime } from './logical-time.js';

/**
 * A point in superdense time. What is sent in round k has the instant (time, k + 1), so round 0 comes
 * before every message of its time, and LAST_ROUND after all of them.
 */
export interface Instant {
  readonly time: LogicalTime;
  readonly round: number;
  /** Divides a round further, for federates that take turns within it. No key comes before every key. */
  readonly key?: string | undefined;
}

export function instant(time: LogicalTime, round: number, key?: string): Instant {
  return round < LAST_ROUND ? { time, round, key } : { time, round: LAST_ROUND, key: undefined };
}

export function isBefore(a: Instant, b: Instant): boolean {
  if (a.time !== b.time) return a.time < b.time;
  if (a.round !== b.round) return a.round < b.round;
  return b.key !== undefined && (a.key ?? '') < b.key;
}

/** The very next instant within the same round. */
export function justAfter({ time, round, key = '' }: Instant): Instant {
  return instant(time, round, `${key}\0`);
}

/** The start of this round if the instant is that, or else of the next. */
export function wholeRound(at: Instant): Instant {
  return at.key ? instant(at.time, at.round + 1) : at;
}

export function earlier(a: Instant, b: Instant): Instant {
  return isBefore(b, a) ? b : a;
}

export function later(a: Instant, b: Instant): Instant {
  return isBefore(a, b) ? b : a;
}
