// Times and lookaheads as people read them. Sums of floats leave long tails, as in 00:02:06:289:0.99999999999.
import { formatTime, parseTime } from '../base/time-text.js';

const DIGITS = 7;
const [LEAST_DECIMALS, MOST_DECIMALS] = [3, 12];
const WITH_FRACTION = /\b\d{2,}:\d\d:\d\d:\d{3}:0\.\d+/g;
const LOOKAHEAD = /(?<=\(its lookahead is )[^)]+/g;

/** Rounds each time in the text to seven digits, but never more coarsely than to a millisecond. */
export function roundTimes(text: string): string {
  return text.replace(LOOKAHEAD, roundNumber).replace(WITH_FRACTION, (exact) => {
    const seconds = parseTime(exact);
    if (seconds === undefined) return exact;
    const decimals = DIGITS - 1 - Math.floor(Math.log10(seconds));
    const rounded = Number(seconds.toFixed(Math.min(Math.max(decimals, LEAST_DECIMALS), MOST_DECIMALS)));
    return `${rounded === seconds ? '' : '≈'}${formatTime(rounded).replace(':0.', '.')}`;
  });
}

/** A whole number stays as it is. */
export function roundNumber(text: string): string {
  const rounded = Number(Number(text).toPrecision(DIGITS));
  return !text.includes('.') || rounded === Number(text) ? text : `≈${rounded}`;
}
