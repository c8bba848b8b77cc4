import { choices, RunError } from '../base/errors.js';
import { Heap } from '../base/heap.js';
import { causeWithLine } from '../base/user-frame.js';
import { Atomic, CORE, type Core, settlePhase } from './atomic.js';
import { type Coupled, networkOf } from './coupled.js';
import type { Network } from './flatten.js';
import type { Host, RealTime, Violation } from './host.js';
import { checkMethods, refusePromise } from './mistakes.js';
import type { InPort } from './ports.js';
import { timeBetween } from './time.js';

/** Time must move on after this many microsteps. */
export const MAX_ROUNDS = 1_000_000;
/** The members of an endless loop are those that are active in its last rounds. */
const WATCHED_ROUNDS = 1000;
const LAST_RANK = 2 ** 30 - 1;

/** The settings of a `Simulator`. */
export interface SimulatorOptions {
  /** Decides the stream behind each model's `random()`. Default 0. */
  readonly seed?: number;
  /**
   * Gives the random streams of some models other names than their paths. A stream follows from its name and
   * the seed.
   */
  readonly streams?: ReadonlyMap<string, string>;
  /** How errors write a time. */
  readonly formatTime?: (seconds: number) => string;
  /** Gives each receiver its own copy of an object. By default they share it. */
  readonly copy?: (value: object) => unknown;
  /** Hears of each broken timing rule. */
  readonly onViolation?: (violation: Violation) => void;
  /** Links the models to a clock. `runInRealTime` sets it. */
  readonly realTime?: RealTime;
}

/** A value on an output port of the whole model. */
export interface Output {
  /** The name of the output port. */
  readonly port: string;
  /** The value that was sent. */
  readonly value: unknown;
  /** The path of the atomic model that sent it. */
  readonly sender: string;
}

interface Ranked {
  readonly rank: number;
}

/** An atomic model as the simulator sees it. */
class Node {
  heapIndex = -1;
  /** The time under which it is queued. `core.next` changes during a transition. */
  next = Infinity;
  last = 0;
  /** It has sent its outputs and owes the transition. */
  fired = false;
  bag: (Ranked & { port: InPort; value: unknown })[] | undefined = undefined;
  sorted = true;
  readonly core: Core;
  readonly hasTimeAdvance: boolean;

  constructor(
    readonly model: Atomic,
    readonly path: string,
  ) {
    this.core = model[CORE];
    this.hasTimeAdvance = model.timeAdvance !== undefined;
  }
}

/** Where one port's values go. */
class Fanout {
  readonly inputs: (Ranked & { node: Node; port: InPort })[] = [];
  readonly outputs: (Ranked & { port: string })[] = [];
}

/** Carries one value to a model at a set time. As a model of its own, it costs other runs nothing. */
class Courier extends Atomic {
  constructor(override readonly output: () => void) {
    super();
  }
}

const byRank = (a: Ranked, b: Ranked): number => a.rank - b.rank;

/**
 * Runs a Parallel DEVS model. A microstep is `computeOutputs`, any number of `inject`, and
 * `computeTransitions`. It costs O(log n) for each model that takes part, and nothing for the others.
 */
export class Simulator {
  private time = 0;
  private rounds = 0;
  private readonly later = new Heap<Node>((a, b) => a.next < b.next);
  /** Models with an event at the current time. Zero delays are common, so these bypass the heap. */
  private due: Node[] = [];
  /** Models that have fired or have inputs. */
  private active: Node[] = [];
  private sending: Node | undefined;
  private outputs: (Ranked & Output)[] = [];
  private readonly looping = new Set<string>();
  private readonly inputs = new Map<string, Fanout>();

  constructor(
    model: Coupled | Network<Atomic>,
    private readonly options: SimulatorOptions = {},
  ) {
    const network = 'routes' in model ? model : networkOf(model);
    const checked = new Set<unknown>();
    for (const node of this.wire(network)) {
      try {
        const { constructor } = node.model;
        if (!checked.has(constructor)) checkMethods(node.model, node.core.ports.outputs.size > 0);
        checked.add(constructor);
        refusePromise(node.model.initialize(), 'initialize');
        this.schedule(node);
      } catch (error) {
        throw this.failure(node, error);
      }
    }
  }

  /**
   * The time of the next internal event, or Infinity. A model that has sent its outputs and awaits its
   * transition does not count.
   */
  get nextTime(): number {
    return this.due.length > 0 ? this.time : (this.later.peek()?.next ?? Infinity);
  }

  /** Lets the models that are due at `time` send, and returns what leaves the whole model. */
  computeOutputs(time: number): readonly Output[] {
    this.moveTo(time);
    const { due, later } = this;
    while (later.peek()?.next === time) due.push(later.pop()!);
    if (due.length === 0) return [];
    if (++this.rounds > MAX_ROUNDS - WATCHED_ROUNDS) this.watchLoop();
    this.due = [];
    this.outputs = [];
    try {
      for (const node of due) {
        if (!node.bag) this.active.push(node);
        node.fired = true;
        node.core.now = time;
        this.sending = node;
        node.core.atRest = false;
        refusePromise(node.model.output(), 'output');
        if (node.core.next !== time) throw new Error('output() cannot change the schedule: a transition can');
      }
    } catch (error) {
      throw this.failure(this.sending!, error);
    } finally {
      this.sending = undefined;
    }
    return this.outputs.length > 1 ? this.outputs.sort(byRank) : this.outputs;
  }

  /** Puts a value from outside into the bags of the coming transitions. */
  inject(port: string, value: unknown): void {
    const fanout = this.inputs.get(port);
    if (!fanout) throw new RunError(`the model has no input port ${port}: ${choices(this.inputs.keys())}`);
    this.deliver(fanout, value);
  }

  /** Changes the state of every model that has fired or has inputs. */
  computeTransitions(time: number): void {
    this.moveTo(time);
    const { active } = this;
    if (active.length === 0) return;
    this.active = [];
    let index = 0;
    try {
      for (; index < active.length; index++) this.transition(active[index]!);
    } catch (error) {
      throw this.failure(active[index]!, error);
    }
  }

  /** Runs all events up to and including `stop`. */
  run(stop = Infinity, onOutput?: (time: number, port: string, value: unknown) => void): void {
    for (let time = this.nextTime; time <= stop && time < Infinity; time = this.nextTime) {
      for (const { port, value } of this.computeOutputs(time)) onOutput?.(time, port, value);
      this.computeTransitions(time);
    }
  }

  private wire({ inputs, atomics, routes }: Network<Atomic>): Iterable<Node> {
    const nodes = new Map<Atomic, Node>();
    const fanouts = new Map<Atomic | undefined, Map<string, Fanout>>([[undefined, this.inputs]]);
    const host = this.hostFor(nodes);
    for (const port of inputs) this.inputs.set(port, new Fanout());
    for (const [model, path] of atomics) {
      const node = new Node(model, path);
      if (node.core.path !== undefined) throw new Error(`${path} has been simulated before: make a new one`);
      node.core.path = path;
      node.core.host = host;
      node.core.seed = this.options.seed ?? 0;
      node.core.stream = this.options.streams?.get(path);
      nodes.set(model, node);
      fanouts.set(model, this.openOutputs(node));
    }
    for (const { from, to, rank } of routes) {
      const fanout = fanouts.get(from.model)!.get(from.port)!;
      const node = to.model && nodes.get(to.model);
      if (node) fanout.inputs.push({ node, port: node.core.ports.inputs.get(to.port)!, rank });
      else fanout.outputs.push({ port: to.port, rank });
    }
    return nodes.values();
  }

  private hostFor(nodes: ReadonlyMap<unknown, Node>): Host {
    const { realTime, onViolation = () => undefined } = this.options;
    const deliver = (port: InPort, value: unknown): void => {
      const fanout = new Fanout();
      fanout.inputs.push({ node: nodes.get(port.model)!, port, rank: LAST_RANK });
      this.deliver(fanout, value);
    };
    const deliverAt: Host['deliverAt'] = (time, port, value) => {
      const courier = new Node(new Courier(() => deliver(port, value)), nodes.get(port.model)!.path);
      const schedule = (next: number): void => {
        if (courier.fired) return;
        courier.core.next = next;
        this.schedule(courier);
      };
      schedule(time);
      return () => schedule(Infinity);
    };
    return { realTime, report: onViolation, deliver, deliverAt };
  }

  private openOutputs(node: Node): Map<string, Fanout> {
    const fanouts = new Map<string, Fanout>();
    for (const [name, port] of node.core.ports.outputs) {
      const fanout = new Fanout();
      fanouts.set(name, fanout);
      port.deliver = (value) => {
        if (this.sending !== node) throw new Error(`only output() may send on ${name}`);
        this.deliver(fanout, value);
        for (const { port, rank } of fanout.outputs) {
          this.outputs.push({ port, value: this.own(value), sender: node.path, rank });
        }
      };
    }
    return fanouts;
  }

  private deliver(fanout: Fanout, value: unknown): void {
    for (const { node, port, rank } of fanout.inputs) {
      const message = { port, value: this.own(value), rank };
      const { bag } = node;
      if (bag) {
        if (rank < bag[bag.length - 1]!.rank) node.sorted = false;
        bag.push(message);
      } else {
        node.bag = [message];
        if (!node.fired) this.active.push(node);
      }
    }
  }

  private own(value: unknown): unknown {
    return typeof value === 'object' && value && this.options.copy ? this.options.copy(value) : value;
  }

  private transition(node: Node): void {
    const { model, core, bag } = node;
    if (!node.sorted) bag!.sort(byRank);
    node.sorted = true;
    node.bag = undefined;
    core.atRest = false;
    if (node.fired) {
      node.fired = false;
      node.next = core.next = Infinity;
      core.expired = !node.hasTimeAdvance;
      core.check?.(true);
      if (bag) refusePromise(model.confluentTransition(bag), 'confluentTransition');
      else refusePromise(model.internalTransition(), 'internalTransition');
      settlePhase(model, core);
    } else {
      core.now = this.time;
      core.check?.(false);
      refusePromise(
        model.externalTransition?.(bag!, timeBetween(node.last, this.time)),
        'externalTransition',
      );
    }
    node.last = this.time;
    this.schedule(node);
  }

  private schedule(node: Node): void {
    if (node.hasTimeAdvance) node.core.schedule(node.model.timeAdvance!());
    node.core.atRest = true;
    const { next } = node.core;
    if (next === node.next) return;
    // An input that is injected without `computeOutputs` can call off an event that is already due.
    if (node.next === this.time && node.heapIndex < 0) this.due.splice(this.due.indexOf(node), 1);
    node.next = next;
    if (next === this.time || next === Infinity) this.later.remove(node);
    else this.later.place(node);
    if (next === this.time) this.due.push(node);
  }

  private moveTo(time: number): void {
    if (time === this.time) return;
    const limit = this.active.some((node) => node.fired) ? this.time : this.nextTime;
    if (!(time > this.time && time <= limit && time < Infinity)) {
      const range = `${this.format(this.time)} to ${this.format(limit)}`;
      throw new RunError(`cannot move to time ${time}: the model can only take a time from ${range}`);
    }
    this.time = time;
    this.rounds = 0;
    if (this.looping.size > 0) this.looping.clear();
  }

  private watchLoop(): void {
    for (const node of this.due) this.looping.add(node.path);
    if (this.rounds <= MAX_ROUNDS) return;
    const members = [...this.looping].sort();
    const names = members.slice(0, 12).join(', ') + (members.length > 12 ? ', ...' : '');
    throw new RunError(
      `time stands still at ${this.format(this.time)}: ${MAX_ROUNDS.toLocaleString('en')} rounds of a ` +
        `zero-delay loop through ${names}. Give one of them a delay.`,
    );
  }

  private failure(node: Node, cause: unknown): RunError {
    return new RunError(`${node.path} at ${this.format(this.time)}: ${causeWithLine(cause)}`, { cause });
  }

  private format(time: number): string {
    return this.options.formatTime?.(time) ?? `${time} s`;
  }
}
