import { type Action, ActionAtomic, type Bag, type Interval, type Location } from 'devsfed/devs';

/** Routes each packet with care while it has the time, and quickly once its queue is three quarters full. */
export class Switch extends ActionAtomic {
  readonly in = this.inPort('in');
  readonly complex = this.outPort('complex');
  readonly simple = this.outPort('simple');
  readonly dropped = this.outPort('dropped');
  private readonly capacity = this.parameters.number('capacity');
  private readonly queue: number[] = [];
  private readonly overflow: number[] = [];

  protected readonly locations: Location[] = [
    {
      name: 'crowded',
      guard: () => this.queue.length >= 0.75 * this.capacity,
      actions: [this.routing('simple', [3.2, 4], 3.2)],
    },
    { name: 'calm', guard: () => this.queue.length > 0, actions: [this.routing('complex', [6, 7.7], 7)] },
  ];

  protected override receive(bag: Bag): void {
    for (const packet of this.in.valuesIn(bag))
      (this.queue.length < this.capacity ? this.queue : this.overflow).push(packet);
  }

  private routing(name: 'simple' | 'complex', window: Interval, duration: number): Action {
    return {
      name,
      window,
      duration,
      output: () => {
        this[name].send(this.queue[0]!);
        for (const packet of this.overflow) this.dropped.send(packet);
      },
      effect: () => {
        this.queue.shift();
        this.overflow.length = 0;
      },
    };
  }
}
