import { Waiting } from './waiting.js';

const SILENCE_MS = { least: 1, most: 32, decay: 0.98 };
/** A federate that polls is never silent. */
const LONGEST_HOLD_MS = 200;

/**
 * A federate that has sent too early may well do so at every step, and would crawl. Its grants are held back while it
 * goes on calling, so that those calls need not wait.
 */
export class EarlySends {
  /** If not 0, a grant is held back until the federate has made no call for so many milliseconds. */
  private silence = 0;
  /** The last grant that went out before the federate had finished sending. */
  private missed: number | undefined;
  private lastCallAt = 0;

  called(): void {
    if (this.silence > 0) this.lastCallAt = performance.now();
  }

  /** A send has waited in vain for the answer to this grant. */
  missedBy(grant: number, fromHandler: boolean): void {
    if (!fromHandler && this.missed !== grant)
      this.silence = Math.min(2 * (this.silence || SILENCE_MS.least), SILENCE_MS.most);
    this.missed = grant;
  }

  /** The delay of a grant, if it is to be held. `release` ends it. */
  hold(release: () => void): Waiting | undefined {
    if (this.silence === 0) return undefined;
    const latest = performance.now() + LONGEST_HOLD_MS;
    const left = (): number => Math.min(this.lastCallAt + this.silence, latest) - performance.now();
    if (left() <= 0) return undefined;
    const look = (): void => (left() > 0 ? held.expireIn(left(), look) : release());
    const held = new Waiting(left(), look);
    this.silence = Math.max(this.silence * SILENCE_MS.decay, SILENCE_MS.least);
    return held;
  }
}
