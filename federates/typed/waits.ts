import { type Deferred, deferred } from '../../base/turn.js';
import { retrace } from '../answer.js';

/** Turns "call, then wait for a callback" into one promise. */
export class Waits {
  private readonly pending = new Map<string, Deferred<void>>();
  private failure: { error: unknown } | undefined;

  /** Makes the call, and resolves when `settle` is called with this key. */
  async after(key: string, call: () => Promise<unknown>): Promise<void> {
    if (this.failure) throw this.failure.error;
    const shared = this.pending.get(key);
    const wait = shared ?? deferred();
    this.pending.set(key, wait);
    try {
      // The callback implies the answer, so only a refusal has to be heard.
      call().catch(wait.reject);
      await wait.promise;
    } catch (error) {
      throw retrace(error);
    } finally {
      if (!shared && this.pending.get(key) === wait) this.pending.delete(key);
    }
  }

  has(key: string): boolean {
    return this.pending.has(key);
  }

  settle(key: string, error?: Error): void {
    const wait = this.pending.get(key);
    this.pending.delete(key);
    if (error) wait?.reject(error);
    else wait?.resolve();
  }

  /** Rejects every wait, and all later ones. Returns whether anybody was waiting. */
  fail(error: unknown): boolean {
    this.failure ??= { error };
    for (const wait of this.pending.values()) wait.reject(error);
    return this.pending.size > 0;
  }
}
