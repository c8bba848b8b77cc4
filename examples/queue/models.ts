import { Atomic, type Bag, Distributions } from 'devsfed/devs';

/** Customers arrive one by one, at exponential intervals. */
export class Arrivals extends Atomic {
  readonly out = this.outPort('out');
  private readonly mean = this.parameters.time('mean');
  private readonly draw = new Distributions(() => this.random());
  private customer = 0;

  override initialize(): void {
    this.internalTransition();
  }

  override output(): void {
    this.out.send(this.customer);
  }

  override internalTransition(): void {
    this.customer++;
    this.holdIn('waiting', this.draw.exponential(this.mean));
  }
}

/** Serves customers in the order of their arrival. As each one leaves, it sends the time since that arrival. */
export class Server extends Atomic {
  readonly in = this.inPort('in');
  readonly time = this.outPort('time');
  private readonly mean = this.parameters.time('mean');
  private readonly draw = new Distributions(() => this.random());
  /** When each customer in the system arrived. The first is being served. */
  private readonly arrivals: number[] = [];

  override externalTransition(bag: Bag): void {
    const wasIdle = this.arrivals.length === 0;
    this.arrivals.push(...bag.map(() => this.now));
    if (wasIdle) this.serve();
  }

  override output(): void {
    this.time.send(this.now - this.arrivals[0]!);
  }

  override internalTransition(): void {
    this.arrivals.shift();
    if (this.arrivals.length > 0) this.serve();
  }

  private serve(): void {
    this.holdIn('serving', this.draw.exponential(this.mean));
  }
}
