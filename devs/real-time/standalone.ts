import { causeOf, RunError } from '../../base/errors.js';
import type { Lateness } from '../../base/pace.js';
import type { Coupled } from '../coupled.js';
import { Simulator } from '../simulator.js';
import type { Driver, DriverContext, DriverKind, DriverOptions } from './driver.js';
import { Executor, type ExecutorOptions, type Stepper } from './executor.js';

/** The settings of `runInRealTime`. */
export interface RealTimeOptions extends ExecutorOptions<unknown> {
  /** The seed that gives each atomic model a random stream of its own. */
  readonly seed?: number;
  /** Each feeds the model's input ports and hears its output ports. Text that is JSON arrives as its value. */
  readonly drivers?: readonly (Driver | (DriverOptions & { readonly driver: DriverKind }))[];
  /** Stops the run when it is aborted. */
  readonly signal?: AbortSignal;
}

export async function run(model: Coupled, options: RealTimeOptions): Promise<Lateness> {
  const { seed, signal, onViolation } = options;
  const drivers = await Promise.all(
    (options.drivers ?? []).map(async (one) =>
      'driver' in one ? (await import('./drivers.js')).builtInDriver(one.driver, one) : one,
    ),
  );
  const executor = new Executor<unknown>({
    ...options,
    onOutput(time, port, value) {
      options.onOutput?.(time, port, value);
      for (const driver of drivers)
        driver.write?.(port, typeof value === 'string' ? value : JSON.stringify(value), time);
    },
  });
  const abort = (): void => executor.abort(signal!.reason);
  signal?.throwIfAborted();
  signal?.addEventListener('abort', abort);
  try {
    const opening = Promise.all(drivers.map(async (driver) => driver.open?.(contextFor(executor, model))));
    // A driver may wait for ever, as for a peer that never connects.
    await executor.unlessAborted(opening);
    await executor.run(engineOf(new Simulator(model, { seed, onViolation, realTime: executor })));
    return executor.pace.lateness;
  } finally {
    signal?.removeEventListener('abort', abort);
    await Promise.all(drivers.map(async (driver) => driver.close?.()));
  }
}

function engineOf(simulator: Simulator): Stepper<unknown> {
  return {
    start: () => simulator.nextTime,
    round(time, _round, inputs) {
      for (const { port, value } of inputs) simulator.inject(port, value);
      simulator.computeTransitions(time);
      const next = simulator.nextTime;
      return { outputs: next === time ? simulator.computeOutputs(time) : [], next };
    },
  };
}

function contextFor(executor: Executor<unknown>, model: Coupled): DriverContext {
  const log = (text: string): void => void process.stderr.write(`${text}\n`);
  return {
    post(port, text, validity) {
      if (model.ports.inputs.has(port)) executor.post(port, valueOf(text), { validity });
      else log(`the model has no input port ${port}, so an event was dropped`);
    },
    end: executor.hold(),
    fail: (cause) => executor.abort(new RunError(`a driver failed: ${causeOf(cause)}`, { cause })),
    log,
  };
}

function valueOf(text: string): unknown {
  try {
    return JSON.parse(text);
  } catch {
    return text;
  }
}
