import { InputError } from '../../base/errors.js';
import { buildEngine } from '../../cdpp-adapter/cpp/build.js';
import { parseOverride } from '../../cdpp-adapter/overrides.js';
import { type Emit, OUTPUTS } from '../../wrappers/boundary.js';
import { compileFederates } from '../members/cpp-federates.js';
import { type Plan, planRun } from '../plan/plan.js';
import type { RunOrder, SubjectOptions, Success } from './messages.js';
import { refuseLongWarmUp, type Subject } from './subject.js';

const MOST_REMARKS = 10;

/** A federation file, which runs as under `devsfed run`: each run has an RTI, engines and commands of its own. */
export class FederationSubject implements Subject {
  constructor(private readonly options: SubjectOptions) {}

  check(set: readonly string[]): readonly string[] {
    const { file, clock } = this.plan({ set, seed: 0 });
    const driver = [...file.federates.values()].find(({ kind }) => kind === 'driver');
    if (driver || clock === 'free-running') {
      const cause = driver ? `the driver ${driver.name}` : 'mode: free-running';
      throw new InputError(
        `${cause} makes results depend on the wall clock; a study needs a file without it`,
        {
          file: file.path,
        },
      );
    }
    refuseLongWarmUp(this.options.warmUp, file.stop);
    return file.links.flatMap(({ to }) => (to.kind === 'port' && to.federate === OUTPUTS ? [to.port] : []));
  }

  async prepare(set: readonly string[], say: (line: string) => void): Promise<void> {
    const { file, clock } = this.plan({ set, seed: 0 });
    if (clock === 'paced')
      say(`each run follows the wall clock; without "realtime:", ${file.path} runs faster`);
    for (const entry of file.federates.values())
      if (entry.kind === 'model' && entry.cpp && !entry.host) await buildEngine(entry.cpp.sources, say);
    await compileFederates(
      file,
      [...file.federates.values()].filter(({ host }) => !host),
      say,
    );
  }

  async run(order: RunOrder, emit: Emit): Promise<Omit<Success, 'ports'>> {
    const { runPlan } = await import('../run/run.js');
    const remarks = new Set<string>();
    const say = (line: string): void => void (remarks.size < MOST_REMARKS && remarks.add(line));
    let unread: string | undefined;
    const onUnreadOverride = ({ message }: Error): void => void (unread = message);
    // The error of a federate that fails has its last lines.
    await runPlan(this.plan(order), { emit, onUnreadOverride, log: { say, logAs: () => undefined } });
    return { unread, warnings: remarks.size > 0 ? [...remarks] : undefined };
  }

  private plan({ set, seed }: RunOrder): Plan {
    const { file, stop, models } = this.options;
    return planRun(file, { stop, seed, models, set: set.map(parseOverride) });
  }
}
