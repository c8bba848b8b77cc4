import { inspect } from 'node:util';
import { RunError } from '../base/errors.js';
import { importFresh, importUserModule } from '../base/loader.js';
import type { Engine, PortEvent, Turn } from '../devs/engine.js';
import { type Output, Simulator, type SimulatorOptions } from '../devs/simulator.js';
import { KeysRead } from './keys-read.js';
import { readModel } from './ma.js';
import { buildNetwork } from './network.js';
import type { Override } from './overrides.js';
import type { CoupledSpec } from './spec.js';
import { formatTime } from '../base/time-text.js';
import { copyValue, decodeValue, encodeValue } from './value.js';

/** Takes output events, with a number as it is and any other value as text. */
export type Measure = (time: number, port: string, value: number | string) => void;

interface Setting extends Pick<SimulatorOptions, 'onViolation' | 'realTime' | 'streams'> {
  /** Gets the outputs in place of the turns. Writing a number as text costs a quarter of a simple model's time. */
  readonly measure?: Measure;
}

export interface EmbeddedOptions {
  /** A `.ma` file, or what it holds. */
  readonly model: string | CoupledSpec;
  /** For a model that is given as a file. */
  readonly set?: readonly Override[];
  /** A `.ts` or `.js` module that exports atomic classes. */
  readonly models?: string;
  readonly seed?: number;
  /** Gives the module, and all that it imports, new state, as a new process would. */
  readonly fresh?: boolean;
  /** Called when the module has been loaded, before any model is made. */
  readonly loaded?: () => void;
}

export async function loadEmbedded(
  { model, set, models, seed, fresh, loaded }: EmbeddedOptions,
  setting?: Setting,
): Promise<EmbeddedEngine> {
  const spec = typeof model === 'string' ? readModel(model, undefined, set) : model;
  const classes = models === undefined ? {} : await (fresh ? importFresh : importUserModule)(models);
  loaded?.();
  return new EmbeddedEngine(spec, classes, seed, setting);
}

const NONE: readonly PortEvent[] = [];

/** Runs a CD++ model on the Parallel DEVS kernel. Values are text on the outside. */
export class EmbeddedEngine implements Engine {
  readonly keysRead = new KeysRead();
  private readonly simulator: Simulator;
  private readonly measure: Measure | undefined;

  constructor(
    readonly spec: CoupledSpec,
    classes: Record<string, unknown> = {},
    seed = 0,
    { measure, ...setting }: Setting = {},
  ) {
    this.measure = measure;
    this.simulator = new Simulator(buildNetwork(spec, classes, this.keysRead), {
      ...setting,
      seed,
      formatTime,
      copy: copyValue,
    });
  }

  start(): number {
    return this.simulator.nextTime;
  }

  /**
   * Ends the last microstep, with `inputs` in the same bags as what was sent inside, then begins the next one
   * if an event is due. Its transitions wait for the next round, whose inputs belong in their bags.
   */
  round(time: number, _round: number, inputs: readonly PortEvent[]): Turn {
    const next = this.transition(time, inputs);
    return next === time ? { outputs: this.emit(time), next } : { outputs: NONE, next };
  }

  /** One whole microstep with no input from outside. */
  grant(time: number): Turn {
    const outputs = this.emit(time);
    return { outputs, next: this.transition(time, NONE) };
  }

  /** An external transition only, even if an event is due at this time. */
  input(time: number, event: PortEvent): Turn {
    return { outputs: NONE, next: this.transition(time, [event]) };
  }

  /** It holds nothing but memory. */
  stop(): void {}

  private transition(time: number, inputs: readonly PortEvent[]): number {
    for (const { port, value } of inputs) this.simulator.inject(port.toLowerCase(), decodeValue(value));
    this.simulator.computeTransitions(time);
    return this.simulator.nextTime;
  }

  private emit(time: number): readonly PortEvent[] {
    const outputs = this.simulator.computeOutputs(time);
    if (outputs.length === 0) return NONE;
    if (!this.measure) return outputs.map((output) => asText(time, output));
    for (const output of outputs) {
      const { port, value } = output;
      this.measure(time, port, typeof value === 'number' ? value : asText(time, output).value);
    }
    return NONE;
  }
}

function asText(time: number, { port, value, sender }: Output): PortEvent {
  const text = encodeValue(value);
  if (text !== undefined) return { port, value: text };
  const shown = inspect(value, { depth: 1, breakLength: Infinity, maxArrayLength: 8, maxStringLength: 40 });
  throw new RunError(
    `${sender} at ${formatTime(time)}: ${shown} cannot leave through port ${port} unchanged. ` +
      'Send numbers, arrays of numbers, or data that JSON keeps as it is.',
  );
}
