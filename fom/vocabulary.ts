// What the readers of all dialects share.
import { choices, InputError, type Place } from '../base/errors.js';
import { warn } from '../base/warnings.js';
import type { Order } from './module.js';

/** Far beyond any real model, and far below what would overflow the stack. */
export const MAX_DEPTH = 200;

export function checkDepth(depth: number, place: Place): void {
  if (depth > MAX_DEPTH)
    throw new InputError(`nested over ${MAX_DEPTH} levels deep; flatten the model`, place);
}

const squeeze = (word: string): string => word.toLowerCase().replace(/[\s_-]/g, '');

/** The entry that `word` spells, whatever its letter case and separators. Any other word gets a warning. */
export function spelling<T extends string>(
  word: string | undefined,
  entries: readonly T[],
  place: Place,
): T | undefined {
  if (word === undefined || /^N\/?A$/i.test(word)) return undefined;
  const found = entries.find((entry) => entry.toLowerCase() === squeeze(word));
  if (!found) warn(place, `"${shorten(word)}" is passed over; ${choices(entries)}`);
  return found;
}

export function orderOf(word: string | undefined, place: Place): Order | undefined {
  if (word === undefined) return undefined;
  if (/^(hla|fed)?(timestamp(ed|order)?|tso)$/.test(squeeze(word))) return 'timestamp';
  if (/^(hla|fed)?(receive(d|order)?|ro)$/.test(squeeze(word))) return 'receive';
  throw new InputError(`"${word}" is not an order; write Receive or TimeStamp`, place);
}

export function transportationOf(word: string | undefined): string | undefined {
  if (/^(hla|fed)?reliable$/.test(squeeze(word ?? ''))) return 'HLAreliable';
  return /^(hla|fed)?besteffort$/.test(squeeze(word ?? '')) ? 'HLAbestEffort' : word;
}

export const shorten = (text: string): string => (text.length > 40 ? `${text.slice(0, 40)}...` : text);

const MOST_NAMED = 8;

export function someOf(names: readonly string[]): string {
  const more = names.length > MOST_NAMED ? ` and ${names.length - MOST_NAMED} more` : '';
  return names.slice(0, MOST_NAMED).join(', ') + more;
}
