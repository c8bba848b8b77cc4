import { RtiExec } from '../../rti/rti-exec.js';
import type { FederationFile } from '../../federation/file/read.js';
import type { RunOptions } from '../../federation/run/supervisor.js';
import { say } from '../terminal.js';
import type { Wiring } from '../../federation/plan/wiring.js';
import type { Mode } from '../../federation/clocks/clock.js';

/** The mode of a file that has real-time settings. An RTI elsewhere paces by itself, as the run's terms say. */
export async function chooseMode(
  file: FederationFile,
  wiring: Wiring,
  options: RunOptions,
): Promise<Mode | undefined> {
  const { rti } = options;
  if (file.realTime!.mode === 'paced')
    return rti instanceof RtiExec
      ? new (await import('../../federation/clocks/paced.js')).PacedMode(file, wiring, rti)
      : undefined;
  if (file.stop === Infinity) say('this free-running run has no stop time, so it goes on until Ctrl-C');
  return new (await import('../../federation/clocks/free-running.js')).FreeRunningMode(file, wiring, options);
}
