/** A time or interval: a number in an HLAfloat64Time federation, a bigint in an HLAinteger64Time one. */
export type LogicalTime = number | bigint;

/** The two types of time that a federation can have: floating-point numbers or whole numbers. */
export type TimeImplementation = 'HLAfloat64Time' | 'HLAinteger64Time';

/** The arithmetic of one time implementation. Times of either kind compare with `<` and `===`. */
export interface TimeDomain {
  readonly name: TimeImplementation;
  readonly zero: LogicalTime;
  readonly final: LogicalTime;
  /** The value in this domain's own type, or undefined if it is no time. Infinity means the final time. */
  from(value: LogicalTime): LogicalTime | undefined;
  /** Stops at the final time. */
  add(time: LogicalTime, interval: LogicalTime): LogicalTime;
  subtract(later: LogicalTime, earlier: LogicalTime): LogicalTime;
  /** The least later time, or the final time again. */
  after(time: LogicalTime): LogicalTime;
}

const bits = new DataView(new ArrayBuffer(8));

export const FLOAT_TIME: TimeDomain = {
  name: 'HLAfloat64Time',
  zero: 0,
  final: Number.MAX_VALUE,
  // Adding zero turns -0 into 0.
  from: (value) => (value >= 0 ? Math.min(Number(value), Number.MAX_VALUE) + 0 : undefined),
  add: (time, interval) => Math.min((time as number) + (interval as number), Number.MAX_VALUE),
  subtract: (later, earlier) => (later as number) - (earlier as number),
  after(time) {
    bits.setFloat64(0, time as number);
    bits.setBigUint64(0, bits.getBigUint64(0) + 1n);
    return Math.min(bits.getFloat64(0), Number.MAX_VALUE);
  },
};

const MAX_INT64 = 2n ** 63n - 1n;
const clamp = (time: bigint): bigint => (time > MAX_INT64 ? MAX_INT64 : time);

export const INTEGER_TIME: TimeDomain = {
  name: 'HLAinteger64Time',
  zero: 0n,
  final: MAX_INT64,
  from(value) {
    if (value === Infinity) return MAX_INT64;
    const whole = typeof value === 'bigint' || Number.isInteger(value);
    return whole && value >= 0 && value <= MAX_INT64 ? BigInt(value) : undefined;
  },
  add: (time, interval) => clamp((time as bigint) + (interval as bigint)),
  subtract: (later, earlier) => (later as bigint) - (earlier as bigint),
  after: (time) => clamp((time as bigint) + 1n),
};

export function timeDomain(name: string): TimeDomain | undefined {
  return [FLOAT_TIME, INTEGER_TIME].find((domain) => domain.name === name);
}

/** A round after every real one: a request for it waits until nothing more can happen at that time. */
export const LAST_ROUND = 2 ** 30 - 1;
