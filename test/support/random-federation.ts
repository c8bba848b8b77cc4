import { join } from 'node:path';
import { EmbeddedEngine } from '../../cdpp-adapter/embedded.js';
import { readModel } from '../../cdpp-adapter/ma.js';
import { formatOutput } from '../../cdpp-adapter/output.js';
import type { Engine } from '../../devs/engine.js';
import { writeSplit } from '../../launcher/split.js';
import { Leap, type Leaper } from '../../wrappers/leap.js';
import { folder } from './cli.js';
import * as classes from './random-atomics.js';
import { randomCase, type RandomOptions } from './random-model.js';
import { traceText } from './trace.js';
import { logTo } from '../../federation/log.js';
import type { RunOptions } from '../../federation/plan/options.js';
import { planRun } from '../../federation/plan/plan.js';
import { runPlan } from '../../federation/run/run.js';

/** Splits a random model at random. `expected` is its output unsplit. */
export async function prepare(seed: number, options: RandomOptions) {
  const { model, events, stop, parts } = randomCase(seed, options);
  const dir = folder({ 'm.ma': model, 'e.ev': events });
  const { path } = await writeSplit(join(dir, 'm.ma'), join(dir, 'split'), {
    part: parts,
    events: join(dir, 'e.ev'),
    stop,
    fom: seed % 3 ? 'xml' : 'fed',
    classes: seed % 4 ? 'per-port' : 'per-federate',
  });
  return { path, stop, expected: traceText(model, events, { stop, classes }) };
}

/** Runs a federation file with its engines in this process. */
export async function federated(path: string, options: RunOptions = {}, adapt = leaping) {
  const lines: string[] = [];
  await runPlan(planRun(path, options), {
    log: logTo(console.error),
    emit: (time, port, value) => lines.push(formatOutput(time, port, value)),
    startEngine: (_file, entry: any) => adapt(new EmbeddedEngine(readModel(entry.model), classes)),
  });
  return lines;
}

/** As the engine is in a process of its own, where it does whole leaps. */
export function leaping(engine: EmbeddedEngine): Engine {
  const leap: Leaper['leap'] = (from, inputs, horizon) => new Leap(horizon).take(engine, from, inputs);
  return Object.assign(engine, { leap, takesBatches: true });
}
