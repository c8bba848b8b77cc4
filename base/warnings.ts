// What a reader skips, guesses or cannot type. Readers call `warn`, and a command decides whether anybody hears.
import type { Place } from './errors.js';

type Listener = (place: Place | undefined, text: string) => void;

let listener: Listener | undefined;

export function warn(place: Place | undefined, text: string): void {
  listener?.(place, text);
}

/** Lets a reader spare itself a search for what nobody would hear. */
export const warningsAreHeard = (): boolean => listener !== undefined;

export function hearWarnings(hear: Listener | undefined): void {
  listener = hear;
}

/** Reads what is no file of the user's. */
export const quietly = <T>(read: () => T): T => heardBy(undefined, read);

/** Reads, and holds the warnings back until `release` is called. */
export function withholding<T>(read: () => T): { value: T; release: () => void } {
  const held: Parameters<Listener>[] = [];
  const value = heardBy(listener && ((...warning) => held.push(warning)), read);
  return { value, release: () => held.forEach((warning) => warn(...warning)) };
}

function heardBy<T>(hear: Listener | undefined, read: () => T): T {
  const earlier = listener;
  listener = hear;
  try {
    return read();
  } finally {
    listener = earlier;
  }
}
