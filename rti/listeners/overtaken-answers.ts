import { hasReached } from '../../hla/history.js';
import type { PendingState } from '../../hla/link.js';
import type { CallName } from '../../hla/services/table.js';
import { Waiting } from './waiting.js';

const REQUESTS: CallName[] = [
  'timeAdvanceRequest',
  'timeAdvanceRequestAvailable',
  'nextMessageRequest',
  'nextMessageRequestAvailable',
  'flushQueueRequest',
];
const OF_REGULATION: CallName[] = ['enableTimeRegulation', 'modifyLookahead', 'queryLogicalTime'];
export const SENDS: CallName[] = [
  'updateAttributeValues',
  'deleteObjectInstance',
  'sendInteraction',
  'sendInteractionWithRegions',
  'sendDirectedInteraction',
];

/** The calls whose outcome depends on each state. */
const AFFECTED: Record<PendingState, ReadonlySet<CallName>> = {
  advance: new Set([...REQUESTS, ...OF_REGULATION, ...SENDS, 'enableTimeConstrained']),
  regulation: new Set([...REQUESTS, ...OF_REGULATION, 'disableTimeRegulation', 'queryLookahead', 'retract']),
  constraint: new Set([...REQUESTS, 'enableTimeConstrained', 'disableTimeConstrained']),
};

const PATIENCE_MS = { most: 512, least: 32, leastOfSends: 128 };

interface Awaited {
  /** Of the callback's frame. */
  readonly number: number;
  /** Whether the callback had gone out when the call came. */
  readonly wasSent: boolean;
}

/**
 * Pitch's clients let a call overtake the answers to callbacks, and a handler may wake a thread that calls first. So
 * a call whose outcome depends on such an answer waits a while for it, and later calls wait behind that one.
 */
export class OvertakenAnswers {
  /** The numbers of the frames that end each state, until they are answered. */
  readonly ungiven = new Map<PendingState, number>();
  /** By call, so that one that is often early does not shorten the wait of those that are in time. */
  private readonly patience = new Map<CallName, number>();
  private calls: Waiting | undefined;
  private awaited: Awaited | undefined;

  get isWaiting(): boolean {
    return this.calls !== undefined;
  }

  /** The last unanswered frame on which the call's outcome depends. */
  frameAffecting(name: CallName): number | undefined {
    return [...this.ungiven].findLast(([state]) => AFFECTED[state].has(name))?.[1];
  }

  /** `giveUp` is called if the answer does not come in time, before the calls are served. */
  wait(name: CallName, awaited: Awaited, giveUp: () => void): void {
    const patience = this.patience.get(name) ?? PATIENCE_MS.most;
    const least = SENDS.includes(name) ? PATIENCE_MS.leastOfSends : PATIENCE_MS.least;
    this.awaited = awaited;
    this.calls = new Waiting(patience, () => {
      this.patience.set(name, Math.max(patience / 2, least));
      giveUp();
      this.serveCalls();
    });
  }

  /** Serves a call now, or after the wait. */
  serve(serve: () => void): void {
    if (this.calls) this.calls.actions.push(serve);
    else serve();
  }

  /**
   * Gives what the calls were waiting for, if this is it. Callbacks are handled in order, and one whose handler has
   * thrown may get no answer of its own.
   */
  answered(number: number): Awaited | undefined {
    const covers = (sent: number): boolean => number >= 0 && hasReached(number, sent);
    for (const [state, sent] of this.ungiven) if (covers(sent)) this.ungiven.delete(state);
    return this.awaited && covers(this.awaited.number) ? this.awaited : undefined;
  }

  serveCalls(): void {
    const { calls } = this;
    this.calls = this.awaited = undefined;
    calls?.end();
  }
}
