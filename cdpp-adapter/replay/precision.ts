import { RunError } from '../../base/errors.js';
import type { PortEvent } from '../../devs/engine.js';
import { excerpt } from '../sections.js';
import { formatTime } from '../../base/time-text.js';
import { decodeValue, encodeValue } from '../value.js';

/** A millisecond before CD++'s infinity. It hangs on an event after that. */
export const LAST_TIME = (32768 * 3_600_000 - 2) / 1000;

/** CD++ prints a value into 50 bytes. These decimals keep every digit of a double between the two bounds. */
export const VALUE_DECIMALS = 24;
const SMALLEST = 1e-8;
const LARGEST = 1e22;

/** Six digits are off by up to 5e-6 of the fraction. The rest allows for a few crossings of the cut. */
const FRACTION_ERROR = 2e-5;

export const WHOLE_MILLISECONDS =
  'Use delays of whole milliseconds (for a distribution, multiples of 0.125 s), add the live link to the binary (devsfed kit cdpp), or keep both components in one part';

export const isWhole = (time: number): boolean => Math.round(time * 1000) / 1000 === time;

/** The part of a time below a millisecond, in seconds. */
export const fractionOf = (time: number): number =>
  isWhole(time) ? 0 : time - Math.floor(time * 1000) / 1000;

/** Whether two times are the same but for the rounding of printed fractions of this size. */
export function isWithin(a: number, b: number, fraction: number): boolean {
  return a === b || (a < Infinity && Math.abs(a - b) <= fraction * FRACTION_ERROR + 4 * Number.EPSILON * a);
}

const isTuple = (value: unknown): value is number[] =>
  Array.isArray(value) && value.every((item) => typeof item === 'number');

/** A value as CD++ printed it, in its shortest form. */
export function readValue(text: string): string {
  return /^-?nan$/.test(text) ? '?' : (encodeValue(decodeValue(text)) ?? text);
}

/** The value as one word of an event file. CD++ would read `12abc` as 12 and say nothing. */
export function writeValue({ port, value }: PortEvent): string {
  const decoded = decodeValue(value.trim());
  const numbers = typeof decoded === 'number' ? [decoded] : decoded;
  if (isTuple(numbers) && !numbers.some((number) => Math.abs(number) > LARGEST)) return encodeValue(decoded)!;
  throw new RunError(
    `CD++ cannot take "${excerpt(value)}" on ${port}: send it numbers up to ${LARGEST}, or tuples of them`,
  );
}

export function checkTime(time: number): void {
  if (time <= LAST_TIME) return;
  throw new RunError(
    `CD++ cannot take an event at ${formatTime(time)}: its time ends at ${formatTime(LAST_TIME)}`,
  );
}

const fitsInSix = (number: number): boolean => Object.is(Number(number.toPrecision(6)), number);

/** Watches what crosses the border of one part for digits that CD++ does not print. */
export class Precision {
  /** The largest fraction of a millisecond so far, in seconds. */
  private fraction = 0;
  private tookLongTuple = false;
  private readonly said = new Set<string>();

  constructor(private readonly log: (line: string) => void) {}

  noteTime(time: number): void {
    this.fraction = Math.max(this.fraction, fractionOf(time));
  }

  /** Whether the printed digits cannot tell these times apart. */
  near(a: number, b: number): boolean {
    return isWithin(a, b, this.fraction);
  }

  input(event: PortEvent): string {
    const value = decodeValue(event.value);
    if (isTuple(value) && !value.every(fitsInSix)) this.tookLongTuple = true;
    return writeValue(event);
  }

  checkOutput(time: number, { port, value: text }: PortEvent): void {
    if (!isWhole(time)) this.warn('CD++ prints 6 digits of a fraction of a millisecond, so times may drift');
    const value = decodeValue(text);
    if (typeof value === 'number' && value !== 0 && Math.abs(value) < SMALLEST) {
      this.warn(`CD++ prints ${VALUE_DECIMALS} decimals, so values below ${SMALLEST} on ${port} lose digits`);
    }
    // A program that writes no space after a comma is not CD++'s printer, and cuts nothing.
    if (!isTuple(value) || /,\S/.test(text) || !value.every(fitsInSix)) return;
    const isFull = (item: number): boolean =>
      Number.isFinite(item) && (Math.abs(item) >= 1e6 || Number(item.toPrecision(5)) !== item);
    if (this.tookLongTuple || value.some(isFull)) {
      throw new RunError(
        `CD++ prints only 6 digits of each number in a tuple, so ${excerpt(text)} on ${port} may have lost some. ` +
          'Send the numbers one by one, or keep the sender and the receiver in one part',
      );
    }
    this.warn(`CD++ prints 6 digits of each number in a tuple, so those on ${port} may be rounded`);
  }

  /** Each text is said once. */
  warn(text: string): void {
    if (!this.said.has(text)) this.log(`warning: ${text}`);
    this.said.add(text);
  }
}
