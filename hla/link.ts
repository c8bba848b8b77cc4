import type { RtiException } from './exceptions.js';
import type { Call, Callback } from './services/table.js';

/** A federate with this much still to take in slows those that send to it, until half of it is left. */
export const FULL_BACKLOG_BYTES = 4 * 2 ** 20;
/** What a waiting message is reckoned to cost beyond its content. */
export const OVERHEAD_BYTES = 128;

/** The RTI as a client sees it, whatever lies between them. */
export interface RtiEnd {
  /** Every call that does not throw gets one answer, and answers come in the order of the calls. */
  call(service: Call, args: unknown[]): void;
  /** Ends the link. A federate that is still joined counts as lost. */
  close(reason: string): void;
  /** Somebody waits for an answer. Without this call, a link that has it may leave answers for a second. */
  hurry?(): void;
  /** Says how many bytes of callbacks the federate has yet to take in. */
  behind?(bytes: number): void;
}

/** The states that a callback ends: an advance by its grant, the others by their `Enabled` callbacks. */
export type PendingState = 'advance' | 'regulation' | 'constraint';

/** A client as the RTI sees it. A call's answer comes before the callbacks that the call causes. */
export interface FederateEnd {
  reply(result: unknown): void;
  refuse(exception: RtiException): void;
  /**
   * All who get one message get the same array, so that a codec can encode it once. It is `alone` if neither the
   * callback before it nor the next has that array.
   */
  callback(service: Callback, args: readonly unknown[], alone?: boolean): void;
  /** While it is paused the client's calls wait unanswered, so whoever reads them should not read many more. */
  pause?(paused: boolean): void;
  /** Whether the callback that ends this state has been sent, but the federate has yet to be given it. */
  isPending?(state: PendingState): boolean;
}
