import { type Action, ActionAtomic, Atomic, type Bag, type Interval, type Location } from 'devsfed/devs';

const PORTS = 4;
const BUFFER = 8;
/** A port says "off" while it can still take the flits that are on their way. */
const OFF_AT = BUFFER - 2;
const STAGE: Interval = [0.009, 0.011];
const LINK: Interval = [0.0009, 0.0011];

/** A whole packet. `path` is the port by which it enters the next switch, and then those by which it leaves. */
export interface Flit {
  readonly born: number;
  readonly path: readonly number[];
}

export class FlitSource extends Atomic {
  readonly out = this.outPort<Flit>('out');
  private readonly rate = this.parameters.number('rate');
  private count = 0;
  private path: number[] = [];

  override initialize(): void {
    const anyPort = (): number => Math.floor(this.random() * PORTS);
    this.path = [this.count % PORTS, anyPort(), anyPort()];
    this.holdIn('active', Math.max(0, this.count++ / this.rate - this.now));
  }

  override output(): void {
    this.out.send({ born: this.now, path: this.path });
  }

  override internalTransition(): void {
    this.initialize();
  }
}

/** In one cycle of five actions, each output port passes at most one flit. */
export class Switch extends ActionAtomic {
  readonly in = this.inPort<Flit>('in');
  readonly downstream = this.inPort<boolean[]>('downstream');
  readonly out = this.outPort<Flit>('out');
  readonly status = this.outPort<boolean[]>('status');
  readonly lost = this.outPort('lost');
  private readonly buffers = Array.from({ length: PORTS }, (): Flit[] => []);
  private open: boolean[] = this.buffers.map(() => true);
  private saidOff = false;
  /** Flits that found their buffer full, and how many of them it has reported. */
  losses = 0;
  private reported = 0;
  /** The flits that have passed each stage of this cycle. A terminated action leaves its stage empty. */
  private routed: Flit[] = [];
  private allocated: Flit[] = [];
  private granted: Flit[] = [];

  private readonly actions: Omit<Action, 'window'>[] = [
    {
      name: 'routing',
      effect: () => (this.routed = this.buffers.flatMap((buffer) => buffer.slice(0, 1))),
    },
    {
      name: 'channel allocation',
      effect: () => (this.allocated = this.routed.filter(({ path }) => this.open[path[1]!])),
    },
    {
      name: 'switch allocation',
      effect: () => {
        const oldestLast = this.allocated.toSorted((a, b) => b.born - a.born);
        this.granted = [...new Map(oldestLast.map((flit) => [flit.path[1], flit])).values()];
      },
    },
    {
      name: 'switch traversal',
      output: () => this.granted.forEach(({ born, path }) => this.out.send({ born, path: path.slice(1) })),
      effect: () => this.granted.forEach(({ path }) => this.buffers[path[0]!]!.shift()),
    },
    {
      name: 'status traversal',
      output: () => {
        this.status.send(this.hasRoom());
        if (this.losses > this.reported) this.lost.send(this.losses - this.reported);
      },
      effect: () => {
        this.saidOff = this.hasRoom().includes(false);
        this.reported = this.losses;
      },
    },
  ];

  protected readonly locations: Location[] = [
    {
      name: 'switching',
      guard: () => this.saidOff || this.buffers.some((buffer) => buffer.length > 0),
      actions: this.actions.map((action) => ({ ...action, window: STAGE })),
      leave: () => (this.routed = this.allocated = this.granted = []),
    },
  ];

  protected override receive(bag: Bag): void {
    this.open = this.downstream.valuesIn(bag).at(-1) ?? this.open;
    for (const flit of this.in.valuesIn(bag)) {
      const buffer = this.buffers[flit.path[0]!]!;
      if (buffer.length < BUFFER) buffer.push(flit);
      else this.losses++;
    }
  }

  private hasRoom(): boolean[] {
    return this.buffers.map((buffer) => buffer.length < OFF_AT);
  }
}

/** The links between the switches, one for each port. */
export class Bus extends ActionAtomic {
  readonly in = this.inPort<Flit>('in');
  readonly out = this.outPort<Flit>('out');
  private flits: Flit[] = [];

  protected readonly locations: Location[] = [
    {
      name: 'carrying',
      guard: () => this.flits.length > 0,
      actions: [
        {
          name: 'link traversal',
          window: LINK,
          output: () => this.flits.forEach((flit) => this.out.send(flit)),
          effect: () => (this.flits = []),
        },
      ],
    },
  ];

  protected override receive(bag: Bag): void {
    this.flits.push(...this.in.valuesIn(bag));
  }
}

export class Sink extends Atomic {
  readonly injected = this.inPort<Flit>('injected');
  readonly delivered = this.inPort<Flit>('delivered');
  readonly lost = this.inPort('lost');
  readonly report = this.outPort<number[]>('report');
  private readonly totals = { injected: 0, delivered: 0, lost: 0, latency: 0 };

  override initialize(): void {
    this.holdIn('counting', 1);
  }

  override externalTransition(bag: Bag): void {
    const { totals } = this;
    totals.injected += this.injected.valuesIn(bag).length;
    for (const count of this.lost.valuesIn(bag)) totals.lost += count;
    for (const { born } of this.delivered.valuesIn(bag)) {
      totals.delivered++;
      totals.latency += this.now - born;
    }
  }

  override output(): void {
    const { injected, delivered, lost, latency } = this.totals;
    const meanLatency = delivered > 0 ? (1000 * latency) / delivered : 0;
    this.report.send([injected, delivered, lost, Math.round(meanLatency)]);
  }

  override internalTransition(): void {
    this.initialize();
  }
}
