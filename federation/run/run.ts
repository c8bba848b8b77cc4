import { InputError, RunError } from '../../base/errors.js';
import { plansOf } from '../../monitor/console/serve.js';
import type { RtiExec, RtiObserver } from '../../rti/rti-exec.js';
import { compileFederates } from '../members/cpp-federates.js';
import type { Caller } from '../members/member.js';
import { isPublic, type OwnRtiOptions, wantsSaving } from '../plan/options.js';
import type { Plan } from '../plan/plan.js';
import { accessTo } from '../rti/access.js';
import { isStandard } from '../rti/open-control.js';
import { jarPlaces } from '../plan/jars.js';
import { OwnRti } from '../rti/own-rti.js';
import { Supervisor } from './supervisor.js';

export interface RunCaller extends Caller {
  readonly signal?: AbortSignal;
  /** Is shown the run's own RTI as the run begins. What it returns is called as the run ends. */
  readonly observe?: (rti: RtiExec) => () => void;
}

/** The one way to run a federation. Rejects with an InputError, a RunError or the reason of the signal. */
export async function runPlan(plan: Plan, caller: RunCaller): Promise<void> {
  const { rti } = plan;
  for (const remark of remarksOn(plan)) caller.log.say(remark);
  const here = plan.seats.filter(({ place }) => place === 'here').map(({ entry }) => entry);
  await compileFederates(plan.file, here, caller.log.say, caller.signal);
  if (typeof rti !== 'string') return runOnOwnRti(plan, rti, caller);
  return new Supervisor(plan, { rti, access: async () => accessTo(rti) }, caller).run(caller.signal);
}

function* remarksOn({ file, wiring, rti, seats, warnings }: Plan): Generator<string> {
  for (const warning of warnings) yield `warning: ${warning}`;
  if (wiring.timeName === 'HLAinteger64Time' && !file.time && !file.timeUnit)
    yield `time counts in ticks of ${String(wiring.tick)}, as the FOM says; for seconds, set "time: float"`;
  if (typeof rti === 'string' && isStandard(rti) && seats.some(({ name }) => wiring.plans.has(name))) {
    yield (
      'warning: the Federate Protocol has no rounds, so where events of one time cross a link with no delay, ' +
      'the result may differ from that of the unsplit model, and from run to run'
    );
  }
}

async function runOnOwnRti(plan: Plan, settings: OwnRtiOptions, caller: RunCaller): Promise<void> {
  const { file, wiring, options } = plan;
  // The RTI knows more of why our own save or restore failed than it can tell a federate.
  let problem: Error | undefined;
  const saveProblem: RtiObserver['saveProblem'] = (_federation, why, step) =>
    (problem = step === 'restore' ? new InputError(why) : new RunError(why));
  const fomJar = [...(settings.fomJar ?? []), ...jarPlaces(file)];
  const rti = new OwnRti(
    { ...settings, fomJar },
    wiring.modules,
    caller.log,
    wantsSaving(options) ? { saveProblem } : {},
  );
  const supervisor = new Supervisor(plan, { rti: rti.core, access: rti.access }, caller);
  async function run(signal: AbortSignal | undefined): Promise<void> {
    const endObserving = caller.observe?.(rti.core);
    try {
      // From the model that has been read already.
      const federation = rti.core.create(file.name, wiring.model, wiring.timeName);
      plansOf.set(federation, wiring.plans);
      await supervisor.run(signal);
    } catch (error) {
      throw problem ?? error;
    } finally {
      endObserving?.();
    }
  }
  try {
    const watching = await rti.watch({ name: file.name, file, wiring, engineState: supervisor.busyWith });
    if (isPublic(options)) await rti.announce();
    await (watching ? watching.attend(caller.signal, run) : run(caller.signal));
  } finally {
    await rti.close();
  }
}
