const NANOSECONDS = {
  nanoseconds: 1,
  microseconds: 1e3,
  milliseconds: 1e6,
  seconds: 1e9,
  minutes: 6e10,
  hours: 3.6e12,
};
export type TimeUnit = keyof typeof NANOSECONDS;
const UNITS = Object.keys(NANOSECONDS) as TimeUnit[];
const SYMBOLS: Record<TimeUnit, string> = {
  nanoseconds: 'ns',
  microseconds: 'us',
  milliseconds: 'ms',
  seconds: 's',
  minutes: 'min',
  hours: 'h',
};

export const TICK_FORMS = 'a whole number of ns, us, ms, s, min or h, such as 1us or 10ms';

/** The one unit that a FOM's prose names, unless a factor goes with it, as in "tenths of seconds". */
export function unitIn(prose: string): TimeUnit | undefined {
  const text = prose.replace(/(nano|micro|milli)[- ]/gi, '$1');
  const named = UNITS.filter((unit) => new RegExp(`\\b${unit}?\\b`, 'i').test(text));
  const scaled =
    /(\d|\b(ten|hundred|thousand|half|quarter)\w*)[\s-]*(of\s+)?(an?\s+)?\w*(second|minute|hour)/i;
  return named.length === 1 && !scaled.test(text) ? named[0] : undefined;
}

/** The step of an integer time. It converts between counts of ticks and seconds. */
export class Tick {
  // A fraction in lowest terms, so that a count becomes the double nearest to its decimal.
  private readonly numerator: number;
  private readonly denominator: number;

  constructor(readonly nanoseconds: number) {
    let [divisor, rest] = [nanoseconds, 1e9];
    while (rest > 0) [divisor, rest] = [rest, divisor % rest];
    this.numerator = nanoseconds / divisor;
    this.denominator = 1e9 / divisor;
  }

  /** Reads `us`, `10 ms` or `microseconds`. */
  static parse(text: string): Tick | undefined {
    const [, count, word] =
      /^([1-9]\d{0,5})?\s*([a-z]+)$/.exec(text.toLowerCase().replace(/[µμ]/, 'u')) ?? [];
    const unit = UNITS.find((one) => [one, one.slice(0, -1), SYMBOLS[one]].includes(word ?? ''));
    return unit && new Tick(Number(count ?? 1) * NANOSECONDS[unit]);
  }

  seconds(count: number | bigint): number {
    return (Number(count) * this.numerator) / this.denominator;
  }

  /** The last tick that is not after this time. */
  floor(seconds: number): bigint {
    const nearest = Math.round((seconds * this.denominator) / this.numerator);
    return BigInt(this.seconds(nearest) > seconds ? nearest - 1 : nearest);
  }

  /** Whether this time falls on a tick. */
  divides(seconds: number): boolean {
    return this.seconds(this.floor(seconds)) === seconds;
  }

  toString(): string {
    const unit = UNITS.findLast((one) => this.nanoseconds % NANOSECONDS[one] === 0)!;
    return `${this.nanoseconds / NANOSECONDS[unit]}${SYMBOLS[unit]}`;
  }
}
