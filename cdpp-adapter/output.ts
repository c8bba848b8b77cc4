import { formatTime } from '../base/time-text.js';
import { isNumberText } from './value.js';

/** A line of a CD++ output file, without its end. Numbers get five decimals, and other text passes. */
export function formatOutput(time: number, port: string, value: string): string {
  return `${formatTime(time)} ${port} ${isNumberText(value) ? fiveDecimals(value) : value}`;
}

/** As C's `%.5f`, which differs from `toFixed` for -0, for huge numbers and for exact halves. */
function fiveDecimals(text: string): string {
  if (/^-?(0|[1-9]\d*)$/.test(text)) return `${text}.00000`;
  const value = Number(text);
  if (!Number.isFinite(value)) return text;
  if (Object.is(value, -0)) return '-0.00000';
  if (Math.abs(value) >= 1e21) return `${BigInt(value)}.00000`;
  const isHalf = Math.abs(value * 64) % 2 === 1;
  const truncated = isHalf ? value.toFixed(6).slice(0, -1) : '';
  return /[02468]$/.test(truncated) ? truncated : value.toFixed(5);
}

/** A spreadsheet would take text that starts with one of `=+-@` for a formula. */
export function csvField(text: string): string {
  const safe = /^[=+\-@\t]/.test(text) && !isNumberText(text) && text !== '-inf' ? `'${text}` : text;
  return /[",\r\n]/.test(safe) ? `"${safe.replaceAll('"', '""')}"` : safe;
}
