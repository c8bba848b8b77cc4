/** CD++ writes "never" as 32767:59:59:999. */
const INFINITE_MS = 32768 * 3_600_000 - 1;

const DECIMAL = String.raw`(?:\d+(?:\.\d*)?|\.\d+)(?:e[-+]?\d{1,3})?`;
const SECONDS = new RegExp(`^${DECIMAL}$`, 'i');
const THREE_FIELDS = /^(\d{1,9}):(\d{1,9}):(\d{1,12})(\.\d*)?$/;
const FOUR_OR_FIVE_FIELDS = new RegExp(
  String.raw`^(\d{1,9}):(\d{1,9}):(\d{1,12}):(\d{1,15})(?::(${DECIMAL}))?$`,
  'i',
);

export const TIME_FORMS =
  'write hours:minutes:seconds:milliseconds, as in 00:01:30:000, or seconds, as in 90';

/**
 * Reads `h:m:s:ms`, with a fifth field for a fraction of a millisecond, or `h:m:s.fraction`, or seconds.
 * Gives the float64 nearest to the decimal, Infinity for CD++'s infinity, and undefined for anything else.
 */
export function parseTime(text: string): number | undefined {
  if (SECONDS.test(text)) return Number(text);
  const fields = FOUR_OR_FIVE_FIELDS.exec(text);
  if (fields) {
    const ms = wholeSeconds(fields) * 1000 + Number(fields[4]);
    if (!Number.isSafeInteger(ms)) return undefined;
    if (fields[5] !== undefined) return withFraction(ms, fields[5]);
    return ms === INFINITE_MS ? Infinity : ms / 1000;
  }
  const short = THREE_FIELDS.exec(text);
  if (short) return Number(`${wholeSeconds(short)}${short[4] ?? ''}`);
  return /^(\.\.\.|inf|infinity)$/i.test(text) ? Infinity : undefined;
}

function wholeSeconds([, hours, minutes, seconds]: RegExpExecArray): number {
  return Number(hours) * 3600 + Number(minutes) * 60 + Number(seconds);
}

/** A decimal as a whole number of units of 10^-places. */
function scaled(decimal: string, shift: number): { units: bigint; places: number } {
  const [mantissa = '', exponent = '0'] = decimal.toLowerCase().split('e');
  const [whole = '', fraction = ''] = mantissa.split('.');
  const places = fraction.length - Number(exponent) - shift;
  const units = BigInt(whole + fraction);
  return places < 0 ? { units: units * 10n ** BigInt(-places), places: 0 } : { units, places };
}

/** Adds in decimal, so that the result is rounded only once. */
function withFraction(ms: number, fraction: string): number {
  const { units, places } = scaled(fraction, 0);
  return Number(`${BigInt(ms) * 10n ** BigInt(places) + units}e-${places + 3}`);
}

const pad = (value: number | bigint, width: number): string => String(value).padStart(width, '0');

function clock(ms: number): string {
  const seconds = Math.floor(ms / 1000);
  const minutes = Math.floor(seconds / 60);
  return `${pad(Math.floor(minutes / 60), 2)}:${pad(minutes % 60, 2)}:${pad(seconds % 60, 2)}:${pad(ms % 1000, 3)}`;
}

/** `hh:mm:ss:mmm`, with a fifth field only for a fraction of a millisecond. `parseTime` undoes it exactly. */
export function formatTime(seconds: number): string {
  if (seconds === Infinity) return '...';
  if (!(seconds >= 0 && seconds < 1e12)) return String(seconds);
  const ms = Math.round(seconds * 1000);
  if (ms / 1000 === seconds) return ms === INFINITE_MS ? `${clock(ms)}:0` : clock(ms);
  const { units, places } = scaled(String(seconds), 3);
  const perMs = 10n ** BigInt(places);
  return `${clock(Number(units / perMs))}:0.${pad(units % perMs, places)}`;
}
