import { numberAfter } from '../../hla/history.js';
import { type PendingState, STATE_ENDED_BY } from '../../hla/link.js';
import type { Call, Callback, CallName } from '../../hla/services/table.js';

const REQUESTS: CallName[] = [
  'timeAdvanceRequest',
  'timeAdvanceRequestAvailable',
  'nextMessageRequest',
  'nextMessageRequestAvailable',
  'flushQueueRequest',
];
const OF_REGULATION: CallName[] = ['enableTimeRegulation', 'modifyLookahead', 'queryLogicalTime'];
const SENDS: CallName[] = [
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

/** Two for enabling, and three grants. */
const TRIALS = 5;
const DELAY_MS = 50;
const PROMPT_MS = 100;
const MOST_PATIENCE_MS = 256;

/**
 * Tells whether a Federate Protocol federate has been given its time callbacks. A client answers a callback only
 * after the handler has run. So a call that comes before the answer is too early, and has to be judged by the old
 * state, unless it comes from the handler or from a thread that the handler has woken. The protocol does not say
 * which. But a federate keeps to its habits, and two signs show the second kind, whose callbacks from then on count
 * as given once they are sent:
 *
 * - The answer arrives while the call is kept waiting. So callbacks have a thread of their own.
 * - Of the first few time callbacks each is delayed a little, and a call does not come then, but promptly after it.
 *
 * Either way, grants and messages are the same. Only whether an early call is refused depends on it.
 */
export class Handover {
  /** The numbers of the frames that end each state, until they are answered. */
  private readonly ungiven = new Map<PendingState, number>();
  private lastSent: number | undefined;
  private trials = TRIALS;
  private patience = MOST_PATIENCE_MS;
  private promptUntil = -Infinity;
  private delayed: Waiting | undefined;
  private calls: Waiting | undefined;

  constructor(private givenOnceSent = false) {}

  /** Whether the client has yet to answer a callback of any kind. */
  get hasUnanswered(): boolean {
    return this.lastSent !== undefined;
  }

  isPending(state: PendingState): boolean {
    return !this.givenOnceSent && this.ungiven.has(state);
  }

  /** True if the callback has to wait. Then `send` is called later. */
  delays({ name }: Callback, send: () => void): boolean {
    if (!this.delayed && !this.calls && STATE_ENDED_BY[name] && this.trials > 0 && !this.givenOnceSent) {
      this.trials--;
      this.delayed = new Waiting(DELAY_MS, () => {
        this.release();
        this.promptUntil = performance.now() + PROMPT_MS;
      });
    }
    this.delayed?.actions.push(send);
    return this.delayed !== undefined;
  }

  /** Sends the callbacks that have been delayed. */
  release(): void {
    const { delayed } = this;
    this.delayed = undefined;
    delayed?.end();
  }

  sending({ name }: Callback, number: number): void {
    const state = STATE_ENDED_BY[name];
    if (state) this.ungiven.set(state, number);
    this.lastSent = number;
  }

  /** Callbacks are handled in order, and one whose handler has thrown may get no answer of its own. */
  answered(number: number): void {
    if (number === this.lastSent) this.lastSent = undefined;
    for (const [state, sent] of this.ungiven) if (hasReached(number, sent)) this.ungiven.delete(state);
    if (this.ungiven.size === 0) this.promptUntil = -Infinity;
    if (this.calls) this.close();
  }

  /** Calls `serve` now or soon, and in the order of the calls. `received` is the last frame that the client had read. */
  call({ name }: Call, received: number, serve: () => void): void {
    if (this.calls) return void this.calls.actions.push(serve);
    if (this.delayed) this.promptUntil = -Infinity;
    this.release();
    if (this.givenOnceSent || this.ungiven.size === 0) return serve();
    const [, sent] = [...this.ungiven].find(([state]) => AFFECTED[state].has(name)) ?? [];
    if (sent === undefined) return serve();
    this.givenOnceSent = performance.now() < this.promptUntil && hasReached(received, sent);
    if (this.givenOnceSent) return serve();
    this.calls = new Waiting(this.patience, () => {
      this.trials = 0;
      // A federate that calls early at every step must not crawl.
      this.patience = Math.max(this.patience / 2, 1);
      this.serveCalls();
    });
    this.calls.actions.push(serve);
  }

  /** Nothing waits any longer, or ever again. */
  close(): void {
    this.givenOnceSent = true;
    this.release();
    this.serveCalls();
  }

  private serveCalls(): void {
    const { calls } = this;
    this.calls = undefined;
    calls?.end();
  }
}

const hasReached = (number: number, goal: number): boolean =>
  number >= 0 && numberAfter(number, -goal) < 2 ** 30;

/** Actions that wait, for some milliseconds at most. */
class Waiting {
  readonly actions: (() => void)[] = [];
  private readonly timer: NodeJS.Timeout;

  constructor(milliseconds: number, expire: () => void) {
    this.timer = setTimeout(expire, milliseconds);
  }

  end(): void {
    clearTimeout(this.timer);
    for (const action of this.actions) action();
  }
}
