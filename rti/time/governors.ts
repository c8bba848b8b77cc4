import type { LogicalTime } from '../../hla/logical-time.js';
import type { Participant } from './participant.js';

/** Holds time back for a reason outside the federation, such as the wall clock or a user's pause. */
export interface Governor {
  /** Asked before each grant or delivery that is safe. After a no, it calls `settle` when that may change. */
  admits(time: LogicalTime, federate: Participant): boolean;
  /** The time to give to a message that has none, if the governor knows what time it is. */
  readonly now?: LogicalTime;
}

/**
 * A federation's governors, in the order in which they are asked.
 *
 * Invariant: a governor changes when a grant comes, and never what it is. While there is one, only the earliest
 * request is served and nobody runs ahead, because an input from outside may come at any time.
 */
export class Governors extends Set<Governor> {
  /** One of them follows a clock. */
  get isPaced(): boolean {
    return [...this].some(({ now }) => now !== undefined);
  }

  admit(time: LogicalTime, federate: Participant): boolean {
    for (const governor of this) if (!governor.admits(time, federate)) return false;
    return true;
  }
}
