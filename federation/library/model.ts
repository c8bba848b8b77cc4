import { setImmediate as turn } from 'node:timers/promises';
import { InputError } from '../../base/errors.js';
import { quietly } from '../../base/warnings.js';
import { readEvents, type TimedEvent } from '../../cdpp-adapter/ev.js';
import { readModel } from '../../cdpp-adapter/ma.js';
import { checkPorts } from '../../cdpp-adapter/standalone.js';
import { decodeValue, encodeValue } from '../../cdpp-adapter/value.js';
import { Coupled } from '../../devs/coupled.js';
import { Simulator } from '../../devs/simulator.js';
import { readFederationFile } from '../file/read.js';
import { type Plan, planOf } from '../plan/plan.js';
import { eventsOf } from './events.js';
import { sourceOf } from './federation.js';
import { inOrder, overridesFrom } from './options.js';
import type { ModelSettings, PortValue } from './types.js';

export function modelEvents(model: string | Coupled, settings: ModelSettings): AsyncIterable<PortValue> {
  if (typeof model === 'string') return eventsOf(() => planOfModel(model, settings), settings);
  if (model instanceof Coupled) return simulate(model, settings);
  throw new InputError('give the path of a .ma file, or a Coupled model');
}

/** A federation of one, so that the model has a process of its own and cannot harm the caller's. */
function planOfModel(model: string, settings: ModelSettings): Plan {
  const { models, ...overrides } = overridesFrom(settings, ['events', 'order']);
  const spec = quietly(() => readModel(model, undefined, overrides.set));
  const events = timedEvents(settings);
  checkPorts(spec, events);
  const federation = {
    federates: { model: { model, models, order: settings.order } },
    links: [
      ...spec.inputs.map((port) => ({ from: `.${port}`, to: `model.${port}` })),
      ...spec.outputs.map((port) => ({ from: `model.${port}`, to: `.${port}` })),
    ],
  };
  return planOf(
    {
      ...readFederationFile(sourceOf(federation), undefined, overrides.set),
      inputs: { path: 'events', events },
    },
    overrides,
  );
}

function timedEvents({ events = [] }: ModelSettings): TimedEvent[] {
  if (typeof events === 'string') return readEvents(events);
  return inOrder(events).map(({ time, port, value }, index) => {
    const text = encodeValue(value);
    if (text === undefined)
      throw new InputError(
        `the value for ${port} at ${time} s must be a number, a tuple, text or plain data`,
      );
    return { time, port: port.toLowerCase(), value: text, line: index + 1 };
  });
}

/** So that a timer can abort a model that has no outputs. */
const STEPS_PER_TURN = 1024;

/** An object cannot move to another process. It runs here, a step ahead of the caller at most. */
async function* simulate(model: Coupled, settings: ModelSettings): AsyncGenerator<PortValue, void> {
  const { stop = Infinity, seed, ...ofFiles } = overridesFrom(settings, ['events']);
  const [stray] = Object.entries(ofFiles).find(([, value]) => value !== undefined) ?? [];
  if (stray) throw new InputError(`"${stray}" is for a .ma file; build the Coupled model as you want it`);
  const { events = [], signal } = settings;
  const inputs =
    typeof events === 'string'
      ? readEvents(events).map((event) => ({ ...event, value: decodeValue(event.value) }))
      : inOrder(events);
  const simulator = new Simulator(model, { seed });
  for (let step = 1, taken = 0; ; step++) {
    if (step % STEPS_PER_TURN === 0) await turn();
    signal?.throwIfAborted();
    const time = Math.min(simulator.nextTime, inputs[taken]?.time ?? Infinity);
    if (time > stop || time === Infinity) return;
    for (const { port, value } of simulator.computeOutputs(time)) yield { time, port, value };
    for (; inputs[taken]?.time === time; taken++) simulator.inject(inputs[taken]!.port, inputs[taken]!.value);
    simulator.computeTransitions(time);
  }
}
