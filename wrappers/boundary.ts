import type { TimedEvent } from '../cdpp-adapter/ev.js';
import type { Engine, PortEvent, Turn } from '../devs/engine.js';

// The federation's own ports are two more wrapped federates. Their names sort last, as outside input does in CD++.
export const INPUTS = '~inputs';
export const OUTPUTS = '~outputs';

/** Sends the events of an input file, which are in order of time, as outputs of round 0. */
export class EventSource implements Engine {
  private position = 0;

  constructor(private readonly events: readonly TimedEvent[]) {}

  start(): number {
    return this.events[this.position]?.time ?? Infinity;
  }

  round(time: number): Turn {
    const first = this.position;
    while (this.events[this.position]?.time === time) this.position++;
    return { outputs: this.events.slice(first, this.position), next: this.start() };
  }

  stop(): void {}
}

export type Emit = (time: number, port: string, value: string) => void;

/** Passes on what reaches the federation's output ports. */
export class EventSink implements Engine {
  busyWith: string | undefined;

  /** `room` gives a promise while no more events are wanted. */
  constructor(
    private readonly emit: Emit,
    private readonly room?: () => Promise<void> | undefined,
  ) {}

  start(): number {
    return Infinity;
  }

  round(time: number, _round: number, inputs: readonly PortEvent[]): Turn | Promise<Turn> {
    for (const { port, value } of inputs) this.emit(time, port, value);
    const turn = { outputs: [], next: Infinity };
    const wait = this.room?.();
    if (!wait) return turn;
    this.busyWith = 'waits for the program to take its events';
    return wait.then(() => turn).finally(() => (this.busyWith = undefined));
  }

  stop(): void {}
}
