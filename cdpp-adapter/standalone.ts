import { choices, InputError } from '../base/errors.js';
import type { EmbeddedEngine } from './embedded.js';
import type { TimedEvent } from './ev.js';
import type { CoupledSpec } from './spec.js';

type Emit = (time: number, port: string, value: string) => void;

export function checkPorts(spec: CoupledSpec, events: readonly TimedEvent[]): void {
  const known = new Set(spec.inputs);
  const stray = events.find(({ port }) => !known.has(port));
  if (!stray) return;
  const { port, line, file = 'events' } = stray;
  throw new InputError(`the model has no input port ${port}: ${choices(known)}`, { file, line });
}

/** Runs a whole model up to and including `stop`. The events are in order of time. */
export function simulate(
  engine: EmbeddedEngine,
  events: readonly TimedEvent[],
  stop: number,
  emit: Emit,
): void {
  const instants = instantsOf(engine, events, stop, emit);
  while (!instants.next().done);
}

/** The same run, which pauses after each instant. */
export function* instantsOf(
  engine: EmbeddedEngine,
  events: readonly TimedEvent[],
  stop: number,
  emit: Emit,
): Generator<void> {
  checkPorts(engine.spec, events);
  const none: readonly TimedEvent[] = [];
  let next = engine.start();
  let taken = 0;
  const play = (time: number, round: number, inputs: readonly TimedEvent[]): void => {
    const turn = engine.round(time, round, inputs);
    for (const { port, value } of turn.outputs) emit(time, port, value);
    next = turn.next;
  };
  for (;;) {
    const time = Math.min(next, events[taken]?.time ?? Infinity);
    if (time > stop || time === Infinity) return;
    if (next === time) play(time, 0, none);
    // The file's events count as outputs of round 0, so they arrive in round 1.
    const first = taken;
    while (events[taken]?.time === time) taken++;
    play(time, 1, taken > first ? events.slice(first, taken) : none);
    for (let round = 2; next === time; round++) play(time, round, none);
    yield;
  }
}
