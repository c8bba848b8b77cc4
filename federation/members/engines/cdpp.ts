import { hasLiveLink } from '../../../cdpp-adapter/live/detect.js';
import type { LiveOptions } from '../../../cdpp-adapter/live/plan.js';
import { ReplayEngine } from '../../../cdpp-adapter/replay/engine.js';
import { runStock, type StockRun } from '../../../cdpp-adapter/replay/standalone.js';
import type { FileEvent } from '../../../cdpp-adapter/replay/workspace.js';
import type { Engine } from '../../../devs/engine.js';
import { LiveEngine, runLive } from '../../../wrappers/live-cdpp.js';
import type { WrapperPlan } from '../../../wrappers/plan.js';
import type { FederationFile, ModelEntry } from '../../file/types.js';
import { renamedStreams } from '../../plan/seeds.js';
import type { EngineHost } from './host.js';

/** The engine of an entry with `cdpp:`. A binary that has the live link runs once; any other is replayed. */
export function startCdpp(
  file: FederationFile,
  { name, model, set, env, cdpp = [] }: ModelEntry,
  { inlets, outlets, loops }: WrapperPlan,
  { fail, log: { logAs } }: EngineHost,
): Engine {
  const log = (line: string): void => logAs(name, line);
  const options = {
    name,
    model,
    set,
    command: cdpp,
    cwd: file.folder,
    env,
    linkedInputs: [...new Set([...inlets, ...loops].map(({ port }) => port))],
    linkedOutputs: [...new Set([...outlets.map(({ port }) => port), ...loops.map(({ from }) => from)])],
    isPart: [...file.federates.values()].filter(({ kind }) => kind === 'model').length > 1,
  };
  return hasLiveLink(options)
    ? new LiveEngine({ ...options, seed: file.seed, streams: renamedStreams(file, name) }, { log, fail })
    : new ReplayEngine({ ...options, stop: file.stop, log });
}

/** The outputs of a whole model on a CD++ binary of either kind. */
export function runOnCdpp(
  options: StockRun & LiveOptions,
  log: (line: string) => void,
): Promise<FileEvent[]> {
  return hasLiveLink(options) ? runLive(options, log) : runStock(options);
}
