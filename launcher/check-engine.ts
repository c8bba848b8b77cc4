import { RunError } from '../base/errors.js';
import type { PortEvent } from '../devs/engine.js';
import { checkEngine } from '../wrappers/engine-check.js';
import type { EngineProgram } from '../wrappers/process-engine.js';
import { withKits } from '../federation/members/engines/start.js';
import { logAs } from './terminal.js';

export interface EngineCheckOptions extends Pick<EngineProgram, 'pipe' | 'time'> {
  readonly input?: PortEvent[];
}

export async function reportOnEngine(
  command: string[],
  { pipe, time, input }: EngineCheckOptions,
): Promise<void> {
  const program = { command, pipe, time, env: withKits() };
  const { problems, summary } = await checkEngine(program, {
    inputs: input,
    log: (line) => logAs('engine', line),
  });
  if (problems.length > 0) throw new RunError(problems.join('\n'));
  process.stdout.write(`${summary}\n`);
}
