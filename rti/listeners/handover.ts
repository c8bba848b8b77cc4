import type { PendingState } from '../../hla/link.js';
import type { Call, Callback, CallbackName } from '../../hla/services/table.js';
import { EarlySends } from './early-sends.js';
import { HandlerTrials } from './handler-trials.js';
import { OvertakenAnswers, SENDS } from './overtaken-answers.js';
import type { Waiting } from './waiting.js';

const STATE_ENDED_BY: { readonly [N in CallbackName]?: PendingState } = {
  timeAdvanceGrant: 'advance',
  flushQueueGrant: 'advance',
  timeRegulationEnabled: 'regulation',
  timeConstrainedEnabled: 'constraint',
};

/**
 * Tells whether a Federate Protocol federate has been given its time callbacks. A client answers a callback after
 * the handler has run, so a call that comes before the answer is early, and is judged by the old state. But:
 *
 * - The call may have overtaken the answer: see `OvertakenAnswers`.
 * - It may come from the handler itself: see `HandlerTrials`. Then callbacks count as given once they are sent.
 * - The federate may send early at every step: see `EarlySends`.
 *
 * Grants and messages are the same either way.
 */
export class Handover {
  private readonly answers = new OvertakenAnswers();
  private readonly trials = new HandlerTrials();
  private readonly earlySends = new EarlySends();
  private lastSent: number | undefined;
  /** The callbacks that wait, for a trial or behind a grant that is held. */
  private delayed: Waiting | undefined;
  private holding = false;

  constructor(private givenOnceSent = false) {}

  /** Whether the client has yet to answer a callback of any kind. */
  get hasUnanswered(): boolean {
    return this.lastSent !== undefined;
  }

  /** Whether a call is being kept waiting. */
  get awaitsAnswer(): boolean {
    return this.answers.isWaiting;
  }

  isPending(state: PendingState): boolean {
    return !this.givenOnceSent && (this.answers.ungiven.has(state) || (this.holding && state === 'advance'));
  }

  /** True if the callback has to wait. Then `send` is called later. */
  delays({ name }: Callback, send: () => void): boolean {
    const state = STATE_ENDED_BY[name];
    if (state && !this.answers.isWaiting && !this.givenOnceSent)
      this.delayed ??= this.trials.begin(() => this.release());
    if (state === 'advance' && !this.delayed) {
      this.delayed = this.earlySends.hold(() => this.release());
      this.holding = this.delayed !== undefined;
    }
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
    if (state) this.answers.ungiven.set(state, number);
    this.lastSent = number;
  }

  answered(number: number): void {
    if (number === this.lastSent) this.lastSent = undefined;
    const awaited = this.answers.answered(number);
    if (this.answers.ungiven.size === 0) this.trials.dismiss();
    if (!awaited) return;
    // It has handled a new callback while a call was under way, so it does not wait for its calls.
    this.givenOnceSent ||= !awaited.wasSent;
    this.answers.serveCalls();
  }

  /**
   * Calls `serve` now or soon, and in the order of the calls. `received` is the last frame that the client had read.
   * `needsGrant` tells whether a send is allowed only after the grant.
   */
  call({ name }: Call, received: number, needsGrant: () => boolean, serve: () => void): void {
    const { answers, trials, earlySends } = this;
    if (answers.isWaiting) return answers.serve(serve);
    earlySends.called();
    if (this.holding) return serve();
    const wasSent = !this.delayed;
    if (!wasSent) trials.dismiss();
    this.release();
    if (this.givenOnceSent || answers.ungiven.size === 0) return serve();
    const number = answers.frameAffecting(name);
    const isSend = SENDS.includes(name);
    if (number === undefined || (isSend && !needsGrant())) return serve();
    // `received` tells little: Pitch's C++ client may run a handler before it counts the frame.
    const fromHandler = received >= 0 && trials.isPrompt;
    answers.wait(name, { number, wasSent }, () => {
      this.givenOnceSent = fromHandler;
      trials.stop();
      if (isSend) earlySends.missedBy(number, fromHandler);
      earlySends.called();
    });
    answers.serve(serve);
  }

  /** From now on callbacks count as given once they are sent, and nothing waits. */
  close(): void {
    this.givenOnceSent = true;
    this.release();
    this.answers.serveCalls();
  }
}
