const CONFIDENCE = 0.95;

/** The mean of some samples and its confidence interval. No samples give no mean, and one gives no interval. */
export interface Estimate {
  readonly runs: number;
  readonly mean?: number;
  readonly low?: number;
  readonly high?: number;
}

/** The count, mean and range of numbers that come one at a time. */
export class RunningMean {
  count = 0;
  min = Infinity;
  max = -Infinity;
  private sum = 0;
  /** What rounding has taken from the sum (Neumaier's summation). */
  private lost = 0;

  add(value: number): void {
    const sum = this.sum + value;
    this.lost += Math.abs(this.sum) >= Math.abs(value) ? this.sum - sum + value : value - sum + this.sum;
    this.sum = sum;
    this.count++;
    if (value < this.min) this.min = value;
    if (value > this.max) this.max = value;
  }

  /** Kept within the range, so that equal numbers have exactly that number for their mean. */
  get mean(): number {
    return Math.min(Math.max((this.sum + this.lost) / this.count, this.min), this.max);
  }
}

/** Student's t interval, for samples that are independent of one another. */
export function estimate(samples: readonly number[]): Estimate {
  const runs = samples.length;
  if (runs === 0) return { runs };
  const running = new RunningMean();
  for (const sample of samples) running.add(sample);
  const { mean } = running;
  if (runs === 1) return { runs, mean };
  const variance = samples.reduce((sum, sample) => sum + (sample - mean) ** 2, 0) / (runs - 1);
  const halfWidth = criticalT(runs - 1) * Math.sqrt(variance / runs);
  return { runs, mean, low: mean - halfWidth, high: mean + halfWidth };
}

const criticalValues = new Map<number, number>();

/** The t that Student's distribution stays within, to either side, with the probability `CONFIDENCE`. */
export function criticalT(degrees: number): number {
  if (!criticalValues.has(degrees)) {
    let [below, above] = [0, Math.PI / 2];
    for (let step = 0; step < 64; step++) {
      const middle = (below + above) / 2;
      if (probabilityWithin(middle, degrees) < CONFIDENCE) below = middle;
      else above = middle;
    }
    criticalValues.set(degrees, Math.sqrt(degrees) * Math.tan(above));
  }
  return criticalValues.get(degrees)!;
}

/** P(|T| < √degrees · tan angle). For whole degrees of freedom it is a finite series in the angle's cosine. */
function probabilityWithin(angle: number, degrees: number): number {
  const cosine = Math.cos(angle);
  const isOdd = degrees % 2 === 1;
  let [sum, term] = [0, isOdd ? cosine : 1];
  for (let power = degrees % 2; power <= degrees - 2; power += 2) {
    sum += term;
    term *= (cosine * cosine * (power + 1)) / (power + 2);
  }
  return isOdd ? (2 / Math.PI) * (angle + Math.sin(angle) * sum) : Math.sin(angle) * sum;
}
