/** A value on a named port. Between engines, values are text. */
export interface PortEvent<V = string> {
  readonly port: string;
  readonly value: V;
}

/** What an engine did in one round. */
export interface Turn<V = string> {
  /** They reach their receivers in the next round at the same time. */
  readonly outputs: readonly PortEvent<V>[];
  /** When it wants its next round, in seconds: now for one more round at this time, Infinity when passive. */
  readonly next: number;
}

/**
 * A simulator that something else moves through time, one round (microstep) after another.
 *
 * It is called for round 0 of the time that it asked for, for the very next round when it asked for the
 * current time, and for any earlier round in which inputs reach it. Rounds in between are skipped.
 */
export interface Engine<V = string> {
  /** While a call has not returned: what the engine is doing, to follow "whose engine" in a message. */
  readonly busyWith?: string | undefined;
  /** The time of the first event. */
  start(): number | Promise<number>;
  /** Takes all that was sent to it in the round before, then does its own event if that is due now. */
  round(time: number, round: number, inputs: readonly PortEvent<V>[]): Turn<V> | Promise<Turn<V>>;
  /** Ends the engine and frees what it holds. Safe to call at any moment, and twice. */
  stop(): void | Promise<void>;
}

/** Starts `busyWith` of an engine that another engine holds up. */
export const QUEUED = 'waits for its turn in the process that it shares with';
