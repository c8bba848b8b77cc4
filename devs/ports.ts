import type { Model } from './coupled.js';

/** A value that arrived on an input port. */
export interface Message<T = unknown> {
  /** The port on which the value arrived. */
  readonly port: InPort<T>;
  /** The value that was sent. */
  readonly value: T;
}

/** All that reaches a model in one microstep: by port name, then by sender, then in the order of sending. */
export type Bag<T = unknown> = readonly Message<T>[];

/** An input port, which carries values of type `T`. A model makes one with `inPort`. */
export class InPort<T = unknown> {
  /** Tells an input port from an output port. */
  readonly direction = 'in';

  constructor(
    /** The model that has this port. */
    readonly model: Model,
    /** The port's name. */
    readonly name: string,
  ) {}

  /** The values in the bag that arrived on this port. */
  valuesIn(bag: Bag): T[] {
    const values: T[] = [];
    for (const message of bag) if (message.port === this) values.push(message.value as T);
    return values;
  }
}

/** An output port, which carries values of type `T`. A model makes one with `outPort`. */
export class OutPort<T = unknown> {
  /** Tells an output port from an input port. */
  readonly direction = 'out';
  /** Takes each value that is sent. The simulator sets it, and a model leaves it alone. */
  deliver: ((value: unknown) => void) | undefined = undefined;

  constructor(
    /** The model that has this port. */
    readonly model: Model,
    /** The port's name. */
    readonly name: string,
  ) {}

  /** Sends a value on this port. Only an atomic model's `output()` may send. */
  send(value: T): void {
    if (!this.deliver) throw new Error(`only output() of an atomic model may send on ${this.name}`);
    this.deliver(value);
  }
}

/** An input or an output port. */
export type Port<T = unknown> = InPort<T> | OutPort<T>;

/** The ports of one model, by name. */
export class Ports {
  /** The input ports, by name. */
  readonly inputs = new Map<string, InPort>();
  /** The output ports, by name. */
  readonly outputs = new Map<string, OutPort>();

  /** Adds a port, and returns it. It throws if the name is taken. */
  add<P extends Port>(port: P): P {
    const named: Map<string, Port> = port.direction === 'in' ? this.inputs : this.outputs;
    if (named.has(port.name)) throw new Error(`there are two ${port.direction}put ports named ${port.name}`);
    named.set(port.name, port);
    return port;
  }
}
