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
  const command = ['node', CLI, 'simulate', '--protocol', '--model', resolve(entry.model)];
  if (entry.models !== undefined) command.push('--models', resolve(entry.models));
  if (file.seed !== undefined) command.push('--seed', String(file.seed));
  if (entry.set.length > 0)
    command.push('--report-keys', ...entry.set.map((one) => `--set=${overrideText(one)}`));
  const streams = [...renamedStreams(file, name)];
  if (streams.length > 0)
    command.push('--streams', resolve(temporaryFile('streams', JSON.stringify(streams))));
  const complaint = new Complaint((line) => {
    if (warnsOfUnread || !isUnreadWarning(line)) logAs(name, line);
  });
  return new ProcessEngine(
    name,
    { command, cwd: file.folder, env: { ...env, DEVSFED_WARNED: '1' }, pipe, time: 'seconds' },
    {
      log: complaint.hear,
      fail: (failure) =>
        fail(failure.exit?.code === 2 && complaint.text ? new InputError(complaint.text) : failure),
    },
  );
}
