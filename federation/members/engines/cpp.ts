import { Complaint } from '../../../base/complaint.js';
import { RunError } from '../../../base/errors.js';
import type { CppModel } from '../../../cdpp-adapter/cpp/choose.js';
import type { KeyLog } from '../../../cdpp-adapter/cpp/program.js';
import type { Engine } from '../../../devs/engine.js';
import { PreparedEngine } from '../../../wrappers/prepared-engine.js';
import { type EngineFailure, ProcessEngine } from '../../../wrappers/process-engine.js';
import type { FederationFile, ModelEntry } from '../../file/types.js';
import { renamedStreams } from '../../plan/seeds.js';
import type { EngineHost } from './host.js';

const watched = new WeakMap<FederationFile, { log: KeyLog; models: Set<CppModel> }>();

/** A C++ atomic may read the section of one in another part, so the engines of a run are judged together. */
function watchKeys(file: FederationFile, model: CppModel, newLog: () => KeyLog, host: EngineHost): KeyLog {
  if (!watched.has(file)) {
    const run = { log: newLog(), models: new Set<CppModel>() };
    watched.set(file, run);
    host.atEnd(() => {
      if (!host.warnsOfUnread) return;
      const keysRead = run.log.read();
      for (const warning of new Set([...run.models].flatMap(({ spec }) => keysRead.warnings(spec))))
        host.log.say(warning);
    });
  }
  const { log, models } = watched.get(file)!;
  models.add(model);
  return log;
}

/** Compiles the C++ atomics of an entry, and starts them as an engine. */
export function startCppEngine(
  { name, env, pipe, set }: ModelEntry,
  model: CppModel,
  file: FederationFile,
  host: EngineHost,
): Engine {
  const {
    fail,
    warnsOfUnread,
    log: { say, logAs },
  } = host;
  const complaint = new Complaint((line) => line.trim() && logAs(name, line));
  const explained = (failure: EngineFailure): Error => {
    const error = failure.exit && complaint.errorFor(failure.exit);
    return error instanceof RunError ? new RunError(`${name} failed: ${error.message}`) : (error ?? failure);
  };
  const events = { log: complaint.hear, fail: (failure: EngineFailure) => fail(explained(failure)) };
  async function prepare(): Promise<() => ProcessEngine> {
    const { KeyLog, programOf } = await import('../../../cdpp-adapter/cpp/program.js');
    const keyLog =
      warnsOfUnread || set.length > 0 ? watchKeys(file, model, () => new KeyLog(), host) : undefined;
    if (set.length > 0)
      host.atEnd(() =>
        keyLog!
          .read()
          .report(model.spec, 'end')
          .forEach((line) => logAs(name, line)),
      );
    const program = await programOf(model, file.seed, say, {
      run: file,
      streams: renamedStreams(file, name),
      keyLog,
    });
    return () =>
      new ProcessEngine(name, { ...program, env: { ...env, ...program.env }, pipe, time: 'seconds' }, events);
  }
  return new PreparedEngine(prepare(), 'is being compiled', fail);
}
