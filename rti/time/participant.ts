// All that time management knows of the rest of the RTI.
import type { HeapItem } from '../../base/heap.js';
import { type Instant, isBefore } from '../../hla/instant.js';
import type { CallbackArguments, CallbackName } from '../../hla/services/table.js';
import type { Message } from './message.js';
import type { Timeline } from './timeline.js';

/** A federate, as time management sees it. */
export interface Participant {
  readonly name: string;
  readonly timeline: Timeline;
  /** Its place among those that regulate, by the first instant at which it could send. */
  readonly boundEntry: Entry;
  /** Its place among those that wait, by the instant from which there is something to give it. */
  readonly waitEntry: Entry;
  /** It waits for other federates at a synchronization point. */
  readonly isSynchronizing: boolean;
  notify<N extends CallbackName>(name: N, args: CallbackArguments<N>): void;
  /** Hands over a message that time management has let through. */
  deliver(message: Message, args: readonly unknown[]): void;
  /** Makes its later calls wait, until the same cause releases them. */
  holdCalls(cause: object): void;
  releaseCalls(cause: object): void;
}

/** Those that are joined. */
export interface Participants {
  readonly federates: ReadonlyMap<unknown, Participant>;
  federateNamed(name: string): Participant | undefined;
}

/** A participant's entry in a heap. */
export interface Entry extends HeapItem {
  at: Instant;
  readonly federate: Participant;
}

export const byInstant = (a: Entry, b: Entry): boolean => isBefore(a.at, b.at);
