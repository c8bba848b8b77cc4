// Order keys, by which the parts of a classic CD++ model take turns within a round; see docs/internals/classic-order.md.
import type { PortEvent } from '../devs/engine.js';

export interface KeyedEvent extends PortEvent {
  readonly key?: string | undefined;
  /** An output for another part of the same model, which takes it within the same round. */
  readonly inner?: boolean;
}

/** What travels with an output that has a key. */
export interface Ticket {
  readonly round: number;
  readonly key: string;
  readonly inner: boolean;
}

export const KEY = /^[#-}]+$/;
/** After every key. */
const NO_LIMIT = '~';

const TAG = /^devsfed\.key\.1 (\d{1,9}) ([#-}]+)( inner)?$/;

/** The user-supplied tag of the message. */
export function tagOf({ round, key, inner }: Ticket): Uint8Array {
  return Buffer.from(`devsfed.key.1 ${round} ${key}${inner ? ' inner' : ''}`, 'latin1');
}

export function ticketOf(tag: Uint8Array): Ticket | undefined {
  if (tag.length === 0) return undefined;
  const match = TAG.exec(Buffer.from(tag.buffer, tag.byteOffset, tag.length).toString('latin1'));
  return match ? { round: Number(match[1]), key: match[2]!, inner: match[3] !== undefined } : undefined;
}

/** The RTI writes "just after a key" with NUL characters, which no line should hold. */
export const limitText = (limit: string | undefined): string => limit?.replace(/\0+$/, '!') ?? NO_LIMIT;

/** A letter for the number of digits, and then the digits, so that the texts sort as the numbers do. */
function ordinal(number: number): string {
  const digits = String(number);
  return String.fromCharCode(96 + digits.length) + digits;
}

/** Sorts the outputs of a classic model as it gave them. The comma of a key may stand only once in another. */
export const placeOf = ({ round, key }: Ticket): string => ordinal(round) + key.replace(',', '-');

/** No link's `order` is further below 0. */
const LEAST_ORDER = -1e15;

/**
 * The key of an input from outside the model. Such inputs come before internal events, in the order of a bag.
 * Every part that a message reaches makes the same key of it.
 */
export function inputKey(order: number, sender: string, sequence: number, place: string | undefined): string {
  const name = Buffer.from(sender, 'utf16le').swap16().toString('hex');
  const source = place === undefined ? `${name}.${ordinal(sequence)}` : `-${place}.${name}`;
  return `0${ordinal(order - LEAST_ORDER)}${source}`;
}
