import type { Host } from './host.js';
import { refusePromise } from './mistakes.js';
import { type Parameters, parametersOf, type ParameterValues } from './parameters.js';
import { type Bag, InPort, OutPort, Ports } from './ports.js';
import { randomStream } from './random.js';
import { addTime, timeBetween } from './time.js';

/** A registered symbol, so that models made with another copy of this package work too. */
export const CORE = Symbol.for('devsfed.atomic.1');

/** What a model shares with its simulator. It is kept off the model, where any field name is the user's. */
export class Core {
  readonly ports = new Ports();
  /** Known once a simulator has taken the model. */
  path: string | undefined = undefined;
  host: Host | undefined = undefined;
  /** Lets a model with timing rules check them before each transition. */
  check: ((internal: boolean) => void) | undefined = undefined;
  seed = 0;
  /** The name of its random stream, if that is not its path. */
  stream: string | undefined = undefined;
  /** The simulator is not running it, and would not notice a new schedule. */
  atRest = false;
  now = 0;
  next = Infinity;
  /** The phase comes from a `holdIn` whose event has happened. */
  expired = false;

  schedule(delay: number): void {
    if (typeof delay !== 'number' || !(delay >= 0)) {
      throw new Error(`a delay must be a number of seconds, 0 or more, not ${String(delay)}`);
    }
    this.checkRunning();
    this.next = addTime(this.now, delay);
  }

  checkRunning(): void {
    if (this.atRest) throw new Error(`only a transition of ${this.path} can change its schedule`);
  }
}

/** An atomic model of Parallel DEVS. Its state is the fields of the subclass. It starts passive. */
export abstract class Atomic {
  readonly #core = new Core();
  #random: (() => number) | undefined;
  /** The model's settings, from its section of the `.ma` file or from the argument of its constructor. */
  protected readonly parameters: Parameters;
  /** The name given to the last `holdIn`, or `passive`. */
  phase = 'passive';

  constructor(parameters: Parameters | ParameterValues = {}) {
    this.parameters = parametersOf(parameters);
  }

  get [CORE](): Core {
    return this.#core;
  }

  /** Runs once at time 0, before any event. */
  initialize(): void {}

  /**
   * The output function λ: sends the outputs of the scheduled event. It runs just before the internal or
   * confluent transition.
   */
  output(): void {}

  /**
   * The internal transition δint: the scheduled event happens. The model is passive afterwards unless it
   * calls `holdIn`.
   */
  internalTransition(): void {}

  /**
   * The external transition δext: inputs arrive, `elapsed` seconds after the last transition. The scheduled
   * event stays unless you change it.
   */
  externalTransition?(bag: Bag, elapsed: number): void;

  /** The confluent transition δcon: inputs arrive just when the scheduled event happens. */
  confluentTransition(bag: Bag): void {
    refusePromise(this.internalTransition(), 'internalTransition');
    settlePhase(this, this.#core);
    refusePromise(this.externalTransition?.(bag, 0), 'externalTransition');
  }

  /**
   * The time advance function ta. Define it to derive the delay from the state after each transition, in
   * place of calling `holdIn`.
   */
  timeAdvance?(): number;

  /** Declares an input port, as in `readonly jobs = this.inPort('jobs')`. */
  protected inPort<T = number>(name: string): InPort<T> {
    return this.#core.ports.add(new InPort<T>(this, name));
  }

  /** Declares an output port, as in `readonly done = this.outPort('done')`. */
  protected outPort<T = number>(name: string): OutPort<T> {
    return this.#core.ports.add(new OutPort<T>(this, name));
  }

  /** Schedules the next internal event in `delay` seconds, in place of any other. */
  protected holdIn(phase: string, delay: number): void {
    this.#core.schedule(delay);
    this.#core.expired = false;
    this.phase = phase;
  }

  /** Cancels the next internal event. */
  protected passivate(): void {
    this.#core.checkRunning();
    this.#core.next = Infinity;
    this.phase = 'passive';
  }

  /** The simulated time, in seconds. */
  protected get now(): number {
    return this.#core.now;
  }

  /** The seconds from now to the next internal event, which DEVS calls σ. */
  protected get sigma(): number {
    return timeBetween(this.#core.now, this.#core.next);
  }

  /** A uniform number in [0, 1) from this model's own stream, which the seed and the model's path decide. */
  protected random(): number {
    const { path, seed, stream } = this.#core;
    if (path === undefined) throw new Error('random() is not ready in a constructor: use initialize()');
    return (this.#random ??= randomStream(seed, stream ?? path))();
  }
}

export function isAtomic(model: object): model is Atomic {
  return CORE in model;
}

/** After an internal transition that did not call `holdIn`, the model is passive. */
export function settlePhase(model: Atomic, core: Core): void {
  if (core.expired) model.phase = 'passive';
  core.expired = false;
}
