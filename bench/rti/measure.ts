import { peakMegabytes } from '../support/memory.js';
import { Process } from '../support/programs.js';
import type { Contender } from './contenders.js';
import { writeFom } from './fom.js';
import { type Role, roleToArguments } from './workloads.js';

export interface Measurement {
  readonly perSecond: number;
  /** In the second that follows the first, where the federate tells. */
  readonly earlyPerSecond: number | undefined;
  readonly hubMegabytes: number | undefined;
}

/** One run, on a hub of its own. A federate that sees a wrong result exits, which fails the run. */
export async function measure(contender: Contender, workload: Omit<Role, 'index'>): Promise<Measurement> {
  const fom = writeFom(workload);
  const { hub, url } = await contender.startHub();
  const program = contender.federate(url);
  const federates: Process[] = [];
  const start = (index: number): Promise<unknown> => {
    const command = [...program.command, fom, ...roleToArguments({ ...workload, index })];
    return (federates[index] = new Process({ ...program, command })).line(/^joined$/);
  };
  try {
    // The first creates the federation.
    await start(0);
    await Promise.all(Array.from({ length: workload.federates - 1 }, (_, index) => start(index + 1)));
    for (const { child } of federates) child.process.stdin!.write('go\n');
    const failures = [hub, ...federates].map((one) => one.failure());
    const [, count, seconds] = await Promise.race([federates[0]!.line(/^result (\S+) (\S+)$/), ...failures]);
    return {
      perSecond: Number(count) / Number(seconds),
      earlyPerSecond: Number(federates[0]!.output.join('\n').match(/^early (\S+)/m)?.[1]) || undefined,
      hubMegabytes: peakMegabytes(hub.child.process.pid!),
    };
  } finally {
    await Promise.all(federates.map(({ child }) => child.end()));
    await hub.child.end();
  }
}
