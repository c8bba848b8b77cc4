import { Atomic, type Bag, RealTimeAtomic } from 'devsfed/devs';

type Estimate = [degrees: number, circumference: number];

/** Asks, and at the deadline takes the finest estimate that has come. */
export class Client extends Atomic {
  readonly estimate = this.inPort<Estimate>('estimate');
  readonly request = this.outPort('request');
  readonly best = this.outPort<Estimate>('best');
  readonly missed = this.outPort('missed');
  private readonly deadline = this.parameters.time('deadline');
  private readonly pause = this.parameters.time('pause');
  private estimates: Estimate[] = [];

  override initialize(): void {
    this.estimates = [];
    this.holdIn('pausing', this.pause);
  }

  override externalTransition(bag: Bag): void {
    if (this.phase === 'waiting') this.estimates.push(...this.estimate.valuesIn(bag));
  }

  override output(): void {
    const [finest] = this.estimates.toSorted(([a], [b]) => a - b);
    if (this.phase === 'pausing') this.request.send(this.deadline);
    else if (finest) this.best.send(finest);
    else this.missed.send(this.deadline);
  }

  override internalTransition(): void {
    if (this.phase === 'pausing') this.holdIn('waiting', this.deadline);
    else this.initialize();
  }
}

/** Runs chords.ts as an activity, which the deadline in the request cancels. */
export class Estimator extends RealTimeAtomic {
  readonly request = this.inPort('request');
  readonly result = this.inPort('result');
  readonly estimate = this.outPort<Estimate>('estimate');
  private readonly degrees = this.parameters.number('degrees');
  private circumference = 0;

  override externalTransition(bag: Bag<number>): void {
    for (const { port, value } of bag) {
      if (port === this.result) {
        this.circumference = value;
        this.holdIn('done', 0);
      } else {
        const module = new URL('chords.ts', import.meta.url);
        this.holdIn('working', value, { module, input: this.degrees, result: this.result });
      }
    }
  }

  override output(): void {
    if (this.phase === 'done') this.estimate.send([this.degrees, this.circumference]);
  }
}
