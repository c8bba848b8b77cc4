import { RunError } from '../../base/errors.js';
import type { PortEvent } from '../../devs/engine.js';
import { MAX_ROUNDS } from '../../devs/simulator.js';
import type { TimedEvent } from '../ev.js';
import { checkPorts } from '../standalone.js';
import { formatTime } from '../../base/time-text.js';
import { checkTime, readValue, writeValue } from './precision.js';
import type { Run } from './run.js';
import { type FileEvent, type StockOptions, Workspace } from './workspace.js';

/** A model that never ends must not fill the memory. */
const MAX_OUTPUTS = 5_000_000;

export interface StockRun extends StockOptions {
  readonly events: readonly TimedEvent[];
  /** Inclusive; Infinity to run until the model is passive. */
  readonly stop: number;
}

/** The outputs of one run of a whole model on a CD++ binary. Throws for each failure that CD++ hides. */
export async function runStock(options: StockRun): Promise<FileEvent[]> {
  const workspace = new Workspace(options);
  checkPorts(workspace.top, options.events);
  const events = options.events.filter(({ time }) => time <= options.stop);
  for (const { time } of events) checkTime(time);
  const written = events.map((event) => ({ ...event, value: writeValue(event) }));
  try {
    return await outputsOf(await workspace.start(workspace.text, written, options.stop));
  } finally {
    await workspace.close();
  }
}

async function outputsOf(run: Run): Promise<FileEvent[]> {
  const outputs: FileEvent[] = [];
  let rounds = 0;
  const keep = (time: number, events: readonly PortEvent[]): void => {
    for (const { port, value } of events) outputs.push({ time, port, value: readValue(value) });
  };
  await run.delay();
  keep(0, run.lateOutputs);
  for (let step; (step = await run.step());) {
    const { time } = step;
    keep(time, step.outputs);
    rounds = (await run.delay()) === 0 ? rounds + 1 : 0;
    keep(time, run.lateOutputs);
    checkEnding(time, outputs.length, rounds);
  }
  return outputs;
}

/** Throws for a whole model that shows no sign of ending. `rounds` are those so far at this time. */
export function checkEnding(time: number, outputs: number, rounds: number): void {
  if (outputs > MAX_OUTPUTS) {
    throw new RunError(
      `the model has given ${MAX_OUTPUTS} outputs by ${formatTime(time)}; stop it earlier with -t`,
    );
  }
  if (rounds > MAX_ROUNDS) {
    throw new RunError(`a zero-delay loop at ${formatTime(time)} has not ended after ${MAX_ROUNDS} rounds`);
  }
}
