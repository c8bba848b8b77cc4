import { hasReached } from '../../hla/history.js';
import type { PendingState } from '../../hla/link.js';
import type { Call, Callback, CallbackName, CallName } from '../../hla/services/table.js';
import { Waiting } from './waiting.js';

const STATE_ENDED_BY: { readonly [N in CallbackName]?: PendingState } = {
  timeAdvanceGrant: 'advance',
  flushQueueGrant: 'advance',
  timeRegulationEnabled: 'regulation',
  timeConstrainedEnabled: 'constraint',
};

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
const PATIENCE_MS = { most: 512, least: 32, leastOfSends: 128 };
const SILENCE_MS = { least: 1, most: 32, decay: 0.98 };
/** A federate that polls is never silent. */
const LONGEST_HOLD_MS = 200;

/**
 * Tells whether a Federate Protocol federate has been given its time callbacks. A client answers a callback after
 * the handler has run, so a call that comes before the answer is early, and is judged by the old state. But:
 *
 * - Pitch's clients let a call overtake answers, and a handler may wake a thread that calls first. So a call whose
 *   outcome depends on it waits a while for the answer.
 * - The call may come from the handler itself, which the protocol does not show. So the first few time callbacks
 *   are delayed a little. A call that does not come then, but promptly after the callback, is from its handler, and
 *   that federate's callbacks count as given once they are sent.
 * - A federate that has sent too early may well do so at every step, and would crawl. Its grants are held back while
 *   it goes on calling, so that those calls need not wait.
 *
 * Grants and messages are the same either way.
 */
export class Handover {
  /** The numbers of the frames that end each state, until they are answered. */
  private readonly ungiven = new Map<PendingState, number>();
  private lastSent: number | undefined;
  private trials = TRIALS;
  /** By call, so that one that is often early does not shorten the wait of those that are in time. */
  private readonly patience = new Map<CallName, number>();
  /** If not 0, a grant is held back until the federate has made no call for so many milliseconds. */
  private silence = 0;
  /** The last grant that went out before the federate had finished sending. */
  private missed: number | undefined;
  private holding = false;
  private lastCallAt = 0;
  private promptUntil = -Infinity;
  private delayed: Waiting | undefined;
  private calls: Waiting | undefined;
  private awaited: { readonly number: number; readonly wasSent: boolean } | undefined;

  constructor(private givenOnceSent = false) {}

  /** Whether the client has yet to answer a callback of any kind. */
  get hasUnanswered(): boolean {
    return this.lastSent !== undefined;
  }

  /** Whether a call is being kept waiting. */
  get awaitsAnswer(): boolean {
    return this.calls !== undefined;
  }

  isPending(state: PendingState): boolean {
    return !this.givenOnceSent && (this.ungiven.has(state) || (this.holding && state === 'advance'));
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
    if (this.silence > 0 && !this.delayed && STATE_ENDED_BY[name] === 'advance') this.holdUntilSilent();
    this.delayed?.actions.push(send);
    return this.delayed !== undefined;
  }

  /** Sends the callbacks that have been delayed. */
  release(): void {
    const { delayed } = this;
    this.delayed = undefined;
    this.holding = false;
    delayed?.end();
  }

  sending({ name }: Callback, number: number): void {
    const state = STATE_ENDED_BY[name];
    if (state) this.ungiven.set(state, number);
    this.lastSent = number;
  }

  /** Callbacks are handled in order, and one whose handler has thrown may get no answer of its own. */
  answered(number: number): void {
    const covers = (sent: number): boolean => number >= 0 && hasReached(number, sent);
    if (number === this.lastSent) this.lastSent = undefined;
    for (const [state, sent] of this.ungiven) if (covers(sent)) this.ungiven.delete(state);
    if (this.ungiven.size === 0) this.promptUntil = -Infinity;
    if (!this.awaited || !covers(this.awaited.number)) return;
    // It has handled a new callback while a call was under way, so it does not wait for its calls.
    this.givenOnceSent ||= !this.awaited.wasSent;
    this.serveCalls();
  }

  /**
   * Calls `serve` now or soon, and in the order of the calls. `received` is the last frame that the client had read.
   * `needsGrant` tells whether a send is allowed only after the grant.
   */
  call({ name }: Call, received: number, needsGrant: () => boolean, serve: () => void): void {
    if (this.calls) return void this.calls.actions.push(serve);
    if (this.silence > 0) this.lastCallAt = performance.now();
    if (this.holding) return serve();
    const wasSent = !this.delayed;
    if (!wasSent) this.promptUntil = -Infinity;
    this.release();
    if (this.givenOnceSent || this.ungiven.size === 0) return serve();
    const [, number] = [...this.ungiven].findLast(([state]) => AFFECTED[state].has(name)) ?? [];
    if (number === undefined || (SENDS.includes(name) && !needsGrant())) return serve();
    // `received` tells little: Pitch's C++ client may run a handler before it counts the frame.
    const prompt = received >= 0 && performance.now() < this.promptUntil;
    const patience = this.patience.get(name) ?? PATIENCE_MS.most;
    this.awaited = { number, wasSent };
    this.calls = new Waiting(patience, () => {
      this.givenOnceSent = prompt;
      this.trials = 0;
      const isSend = SENDS.includes(name);
      this.patience.set(name, Math.max(patience / 2, isSend ? PATIENCE_MS.leastOfSends : PATIENCE_MS.least));
      const isNewMiss = isSend && !prompt && this.missed !== number;
      if (isSend) this.missed = number;
      if (isNewMiss) this.silence = Math.min(2 * (this.silence || SILENCE_MS.least), SILENCE_MS.most);
      this.lastCallAt = performance.now();
      this.serveCalls();
    });
    this.calls.actions.push(serve);
  }

  /** From now on callbacks count as given once they are sent, and nothing waits. */
  close(): void {
    this.givenOnceSent = true;
    this.release();
    this.serveCalls();
  }

  private holdUntilSilent(): void {
    const latest = performance.now() + LONGEST_HOLD_MS;
    const left = (): number => Math.min(this.lastCallAt + this.silence, latest) - performance.now();
    if (left() <= 0) return;
    const look = (): void => (left() > 0 ? this.delayed!.expireIn(left(), look) : this.release());
    this.delayed = new Waiting(left(), look);
    this.holding = true;
    this.silence = Math.max(this.silence * SILENCE_MS.decay, SILENCE_MS.least);
  }

  private serveCalls(): void {
    const { calls } = this;
    this.calls = this.awaited = undefined;
    calls?.end();
  }
}
