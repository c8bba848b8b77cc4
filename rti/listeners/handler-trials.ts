import { Waiting } from './waiting.js';

/** Enough for timeRegulationEnabled, timeConstrainedEnabled and the first three grants. */
const TRIALS = 5;
const DELAY_MS = 50;
const PROMPT_MS = 100;

/**
 * Finds out whether a federate calls from its handlers, which the protocol does not show. The first few time
 * callbacks are delayed a little. A call that does not come then, but promptly after the callback, is from its handler.
 */
export class HandlerTrials {
  private left = TRIALS;
  private promptUntil = -Infinity;

  /** Whether a call that comes now follows promptly on a delayed callback. */
  get isPrompt(): boolean {
    return performance.now() < this.promptUntil;
  }

  /** The delay of a time callback, if a trial is left. `release` ends it. */
  begin(release: () => void): Waiting | undefined {
    if (this.left === 0) return undefined;
    this.left--;
    return new Waiting(DELAY_MS, () => {
      release();
      this.promptUntil = performance.now() + PROMPT_MS;
    });
  }

  /** The next call tells nothing about this trial's handler. */
  dismiss(): void {
    this.promptUntil = -Infinity;
  }

  stop(): void {
    this.left = 0;
  }
}
