import type { TimedEvent } from '../cdpp-adapter/ev.js';
import { type LiveOptions, liveProgram } from '../cdpp-adapter/live/plan.js';
import { checkLinkedPorts } from '../cdpp-adapter/replay/refusals.js';
import { checkEnding, type StockRun } from '../cdpp-adapter/replay/standalone.js';
import { type FileEvent, type StockOptions, Workspace } from '../cdpp-adapter/replay/workspace.js';
import { checkPorts } from '../cdpp-adapter/standalone.js';
import { beforeStart, following } from './leap.js';
import { type EngineEvents, ProcessEngine } from './process-engine.js';

export interface LiveEngineOptions extends StockOptions, LiveOptions {
  readonly name: string;
  readonly linkedInputs?: readonly string[];
  readonly linkedOutputs?: readonly string[];
}

const lowerCased = (ports: readonly string[] = []): string[] => ports.map((port) => port.toLowerCase());

/** A CD++ binary with the live link: one process for the whole run. */
export class LiveEngine extends ProcessEngine {
  constructor(
    options: LiveEngineOptions,
    events: EngineEvents,
    private readonly workspace = new Workspace(options),
  ) {
    const { name, linkedInputs, linkedOutputs } = options;
    checkLinkedPorts(name, workspace.top, lowerCased(linkedInputs), lowerCased(linkedOutputs));
    super(name, { ...liveProgram(workspace, options), pipe: 'stdio', time: 'seconds' }, events);
  }

  override async stop(): Promise<void> {
    await super.stop();
    await this.workspace.close();
  }
}

/** The outputs of a whole model on a binary with the live link, with all their digits. */
export async function runLive(
  options: StockRun & LiveOptions,
  log: EngineEvents['log'],
): Promise<FileEvent[]> {
  const workspace = new Workspace(options);
  checkPorts(workspace.top, options.events);
  const name = 'the unsplit model';
  const engine = new LiveEngine({ ...options, name }, { log, fail: () => undefined }, workspace);
  try {
    return await outputsOf(engine, options.events, options.stop);
  } finally {
    await engine.stop();
  }
}

async function outputsOf(
  engine: LiveEngine,
  events: readonly TimedEvent[],
  stop: number,
): Promise<FileEvent[]> {
  const outputs: FileEvent[] = [];
  let step = beforeStart(await engine.start());
  for (let taken = 0; ;) {
    const first = taken;
    const arrival = events[taken]?.time ?? Infinity;
    let at = following(step, step.next);
    // The file's events count as outputs of round 0, so they arrive in round 1.
    if (arrival < at.time || (arrival === at.time && at.round > 0)) {
      at = { time: arrival, round: 1 };
      while (events[taken]?.time === arrival) taken++;
    }
    if (at.time > stop || at.time === Infinity) return outputs;
    const limit = Math.min(events[taken]?.time ?? Infinity, stop);
    step = await engine.leap(at, events.slice(first, taken), { quiet: limit, firm: limit });
    for (const { time, events: sent } of step.outputs) {
      for (const { port, value } of sent) outputs.push({ time, port, value });
    }
    checkEnding(step.time, outputs.length, step.round);
  }
}
