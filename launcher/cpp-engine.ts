import { Complaint } from '../base/complaint.js';
import { RunError } from '../base/errors.js';
import type { CppModel } from '../cdpp-adapter/cpp/choose.js';
import type { Engine } from '../devs/engine.js';
import { PreparedEngine } from '../wrappers/prepared-engine.js';
import { type EngineFailure, ProcessEngine } from '../wrappers/process-engine.js';
import type { FederationFile, ModelEntry } from './federation-file/read.js';
import { logAs, say } from './terminal.js';

/** Compiles the C++ atomics of an entry, and starts them as an engine. */
export function startCppEngine(
  { name, env, pipe }: ModelEntry,
  model: CppModel,
  file: FederationFile,
  fail: (error: Error) => void,
): Engine {
  const complaint = new Complaint((line) => line.trim() && logAs(name, line));
  const explained = (failure: EngineFailure): Error => {
    const error = failure.exit && complaint.errorFor(failure.exit);
    return error instanceof RunError ? new RunError(`${name} failed: ${error.message}`) : (error ?? failure);
  };
  const events = { log: complaint.hear, fail: (failure: EngineFailure) => fail(explained(failure)) };
  async function prepare(): Promise<() => ProcessEngine> {
    const { programOf } = await import('../cdpp-adapter/cpp/program.js');
    const program = await programOf(model, file.seed, say, { run: file });
    return () =>
      new ProcessEngine(name, { ...program, env: { ...env, ...program.env }, pipe, time: 'seconds' }, events);
  }
  return new PreparedEngine(prepare(), 'is being compiled', fail);
}
