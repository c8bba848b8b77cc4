/**
 * Steps per second of the decimal grid at this time. With at most 15 digits, the error of a float64 sum stays
 * under half a step, so rounding to the grid gives the exact decimal result.
 */
function resolution(time: number): number {
  return time < 1e6 ? 1e9 : time < 1e9 ? 1e6 : 1e3;
}

/**
 * Adds a delay to a time, both in seconds, such that 0.1 + 0.2 is 0.3. The result is never earlier than
 * `time`.
 */
export function addTime(time: number, delay: number): number {
  const sum = time + delay;
  if (delay === 0 || sum >= 1e12) return sum;
  const steps = resolution(sum);
  return Math.max(time, Math.round(sum * steps) / steps);
}

/** Subtracts one time from a later one, both in seconds, such that 0.3 - 0.1 is 0.2. */
export function timeBetween(earlier: number, later: number): number {
  if (later >= 1e12) return later - earlier;
  const steps = resolution(later);
  return Math.round((later - earlier) * steps) / steps;
}
