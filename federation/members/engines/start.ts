import { delimiter, resolve } from 'node:path';
import type { Program } from '../../../base/child.js';
import { Complaint } from '../../../base/complaint.js';
import { InputError } from '../../../base/errors.js';
import { temporaryFile } from '../../../base/reaper.js';
import { isUnreadWarning } from '../../../cdpp-adapter/keys-read.js';
import { overrideText } from '../../../cdpp-adapter/overrides.js';
import type { Engine } from '../../../devs/engine.js';
import type { WrapperPlan } from '../../../wrappers/plan.js';
import { ProcessEngine } from '../../../wrappers/process-engine.js';
import { startCdpp } from './cdpp.js';
import { startCppEngine } from './cpp.js';
import type { EngineEntry, FederationFile, ModelEntry } from '../../file/types.js';
import { CLI, KITS } from '../../package.js';
import { renamedStreams, seedVariable } from '../../plan/seeds.js';
import type { EngineHost } from './host.js';
import type { PartSetup } from './shared-main.js';

export type WrappedEntry = ModelEntry | EngineEntry;

/** Lets an engine import or include a kit with no copy of its own. A copy of its own is found first. */
export function withKits(env: Program['env'] = {}): Record<string, string> {
  const extended = (name: string): string =>
    [env[name] ?? process.env[name], KITS].filter(Boolean).join(delimiter);
  return {
    DEVSFED_KITS: KITS,
    ...env,
    PYTHONPATH: extended('PYTHONPATH'),
    CPLUS_INCLUDE_PATH: extended('CPLUS_INCLUDE_PATH'),
  };
}

export function startEngine(
  file: FederationFile,
  given: WrappedEntry,
  plan: WrapperPlan,
  host: EngineHost,
): Engine {
  const {
    fail,
    warnsOfUnread,
    log: { logAs },
  } = host;
  const entry = { ...given, env: { ...seedVariable(file, given.name), ...given.env } };
  const { name, env, pipe } = entry;
  if (entry.kind === 'engine') {
    const program = { command: entry.command, cwd: file.folder, env: withKits(env), pipe, time: entry.time };
    return new ProcessEngine(name, program, { log: (line) => logAs(name, line), fail });
  }
  if (entry.cdpp) return startCdpp(file, entry, plan, host);
  if (entry.cpp) return startCppEngine(entry, entry.cpp, file, host);
  const setup: PartSetup = {
    model: resolve(entry.model),
    models: entry.models && resolve(entry.models),
    seed: file.seed,
    set: entry.set,
    streams: [...renamedStreams(file, name)],
    env,
  };
  const complaint = new Complaint((line) => {
    if (warnsOfUnread || !isUnreadWarning(line)) logAs(name, line);
  });
  return new ProcessEngine(
    name,
    host.sharedEngines?.engineFor(name, setup) ?? {
      ...programFor(setup),
      cwd: file.folder,
      pipe,
      time: 'seconds',
    },
    {
      log: complaint.hear,
      fail: (failure) =>
        fail(failure.exit?.code === 2 && complaint.text ? new InputError(complaint.text) : failure),
    },
  );
}

/** An embedded engine in a process of its own. */
function programFor({ model, models, seed, set = [], streams, env }: PartSetup): Program {
  const command = ['node', CLI, 'simulate', '--protocol', '--model', model];
  if (models !== undefined) command.push('--models', models);
  if (seed !== undefined) command.push('--seed', String(seed));
  if (set.length > 0) command.push('--report-keys', ...set.map((one) => `--set=${overrideText(one)}`));
  if (streams.length > 0) command.push('--streams', temporaryFile('streams', JSON.stringify(streams)));
  return { command, env: { ...env, DEVSFED_WARNED: '1' } };
}
