import { setTimeout as sleep } from 'node:timers/promises';
import { causeOf, RunError } from '../../base/errors.js';
import { deferred } from '../../base/turn.js';
import { RESIGNED_BY_OPERATOR } from '../../hla/run-terms.js';
import type { FederateStatus } from '../../hla/types.js';
import type { SaveSummary } from '../../rti/save/restores.js';
import { EndlessRounds } from '../../wrappers/wrapper.js';
import { CLOCKS } from '../clocks/clocks.js';
import { SharedEngines } from '../members/engines/shared.js';
import { classOf } from '../members/kinds.js';
import type { Caller, Member, Run } from '../members/member.js';
import { wantsSaving } from '../plan/options.js';
import type { Plan } from '../plan/plan.js';
import { termsOf } from '../plan/terms.js';
import type { Control } from '../rti/control.js';
import { openControl } from '../rti/open-control.js';
import { explainLoop, StallWatch } from '../stall.js';
import { Losses } from './losses.js';
import { OverrideCheck } from './override-check.js';
import { awaitOutsiders, directSaving, inspectSave, leaversOf, SAVING } from './saving.js';

const POLL_MS = 1000;
const DRAIN_MS = 1500;
/** For a federate that was made to resign to hear of it, before it is ended. */
const LAST_WORDS_MS = 1000;

/** Runs the members of a plan to the end, and leaves nothing behind however that comes. */
export class Supervisor {
  private control: Control | undefined;
  private readonly members = new Map<string, Member>();
  private readonly losses: Losses;
  private readonly overrides: OverrideCheck;
  private readonly lastChecks: (() => void)[] = [];
  private readonly failure = deferred<never>();
  private readonly failed = new Set<string>();
  /** Optional federates that have failed, and those that the operator has made resign. */
  private readonly dropped = new Set<string>();
  private endClock: (() => void) | undefined;
  private simulated = false;
  private over = false;

  constructor(
    private readonly plan: Plan,
    private readonly way: Pick<Run, 'rti' | 'access'>,
    private readonly caller: Caller,
  ) {
    this.losses = new Losses(plan, caller.log);
    this.overrides = new OverrideCheck(plan.file, caller.log, this.failure.reject);
  }

  readonly busyWith = (name: string): string | undefined => this.members.get(name)?.busyWith;

  async run(signal?: AbortSignal): Promise<void> {
    signal?.throwIfAborted();
    const abort = (): void => this.failure.reject(signal!.reason);
    signal?.addEventListener('abort', abort);
    const stalls = new StallWatch(this.busyWith);
    const timer = setInterval(() => void this.look(stalls).catch(this.failure.reject), POLL_MS);
    try {
      await Promise.race([this.failure.promise, this.runAll()]);
    } catch (error) {
      if (!signal?.aborted) await this.drain();
      throw error instanceof EndlessRounds
        ? explainLoop(error, await this.control?.status(), this.plan.wiring.tick)
        : error;
    } finally {
      clearInterval(timer);
      signal?.removeEventListener('abort', abort);
      await this.cleanUp();
    }
    for (const check of this.lastChecks) check();
    const refusal = this.overrides.finish();
    if (!refusal) return;
    if (!this.caller.onUnreadOverride) throw refusal;
    this.caller.onUnreadOverride(refusal);
  }

  private async runAll(): Promise<void> {
    const { plan, members } = this;
    const { file, wiring, options, awaited } = plan;
    const { rti } = this.way;
    const { log } = this.caller;
    const terms = await termsOf(file, wiring, typeof rti === 'string');
    const classes = await Promise.all(plan.seats.map((seat) => classOf(seat, plan)));
    const control = (this.control = await this.openControl());
    if (this.over) return control.close();
    const restored = await inspectSave(options, file.stop, control, wiring.tick);
    if (this.over) return;
    const leavers = restored ? leaversOf(file, restored, log) : [];
    const run = this.runFor(control);
    plan.seats.forEach((seat, index) => {
      if (!leavers.includes(seat.name)) members.set(seat.name, new classes[index]!(seat, run));
    });
    await control.setUp(wiring, wantsSaving(options) ? [...awaited, SAVING] : awaited, terms);
    for (const name of leavers) await control.excuse(name);
    if (this.over) return;
    const isIdle = (name: string): boolean => members.get(name)?.idle === true;
    this.endClock = CLOCKS[plan.clock]({ plan, rti, log, isIdle, fail: this.failure.reject });
    await Promise.all([...members].map(async ([name, member]) => this.attend(name, member.join?.())));
    if (this.over) return;
    const running = new Map([...members].map(([name, member]) => [name, this.attend(name, member.run())]));
    const saved = wantsSaving(options) && this.directSaving(control, running, restored);
    await Promise.all([this.untilSimulated(running), saved, ...running.values()]);
    this.losses.throwIfAny();
  }

  private openControl(): Promise<Control> {
    const { plan, losses, failure } = this;
    const awaited = async (): Promise<readonly string[]> => (await this.control?.status())?.awaited ?? [];
    return openControl(this.way.rti, plan, {
      federateLost: (name, fault) => {
        if (fault === RESIGNED_BY_OPERATOR && (this.members.has(name) || plan.file.federates.has(name)))
          return this.goOnWithout(name);
        // A member of the file reports its own end, and better.
        if (this.over || (this.members.has(name) && plan.file.federates.has(name))) return;
        losses.noteLost(name, fault, awaited).catch(failure.reject);
      },
      federateWarning: (kind, name, text) => losses.noteWarning(kind, name, text),
      connectionLost: (fault) => failure.reject(new RunError(fault)),
    });
  }

  private runFor(control: Control): Run {
    const { plan, members } = this;
    const mayLack = (name: string): boolean => plan.wiring.plans.has(name) && !members.get(name)?.join;
    return {
      ...this.caller,
      ...this.way,
      log: this.overrides.log,
      plan,
      control,
      fail: (name, error) => this.fail(name, error),
      atEnd: (check) => this.lastChecks.push(check),
      sharedEngines: new SharedEngines(plan.file),
      untilSubscribed: () => control.untilReady(plan.awaited.filter(mayLack)),
    };
  }

  private async untilSimulated(running: ReadonlyMap<string, Promise<void>>): Promise<void> {
    const deciding = [...this.members].filter(([, { role }]) => role !== 'follower');
    await Promise.all(deciding.map(async ([name]) => running.get(name)));
    this.simulated = deciding.some(([, { role }]) => role === 'leader');
  }

  private directSaving(
    control: Control,
    running: ReadonlyMap<string, Promise<void>>,
    restored: SaveSummary | undefined,
  ): Promise<void> {
    const { file, options, awaited } = this.plan;
    const { log } = this.caller;
    const able = [...this.members].flatMap(([name, { saves }]) =>
      saves ? [{ name, saves, ended: running.get(name)! }] : [],
    );
    // Best one that the run cannot do without.
    const director = able.find(({ name }) => !file.federates.get(name)?.optional) ?? able[0];
    async function ready(): Promise<void> {
      await control.untilReady(awaited);
      if (restored && file.open) await awaitOutsiders(restored, awaited, control, log);
    }
    return directSaving(options, director, control, ready, log);
  }

  private async attend(name: string, work: Promise<void> | undefined): Promise<void> {
    await work?.catch((error: unknown) => this.fail(name, error));
  }

  private fail(name: string, error: unknown): void {
    if (this.over || this.dropped.has(name)) return;
    this.failed.add(name);
    if (error instanceof EndlessRounds || !this.plan.file.federates.get(name)?.optional)
      return this.failure.reject(error);
    this.dropped.add(name);
    this.caller.log.say(`${causeOf(error)}\nThe run goes on, as ${name} is optional.`);
    this.members
      .get(name)
      ?.stop()
      .catch((cause: unknown) => this.caller.log.say(`warning: ${name} did not close: ${causeOf(cause)}`));
  }

  /** The operator has made this federate resign. The others finish, and then the run says that it is incomplete. */
  private goOnWithout(name: string): void {
    if (this.over) return;
    this.dropped.add(name);
    this.losses.noteRemoved(name);
    setTimeout(() => void this.members.get(name)?.stop(), LAST_WORDS_MS).unref();
  }

  private async look(stalls: StallWatch): Promise<void> {
    const { control } = this;
    const status = await control?.status();
    if (!control || !status || this.over) return;
    if (status.lateness?.failure) throw new RunError(status.lateness.failure);
    for (const name of status.awaited) if (this.dropped.has(name)) await control.excuse(name);
    for (const sentence of stalls.look(status)) this.caller.log.say(sentence);
    const end = this.simulated ? this.plan.file.stop : undefined;
    await Promise.all([...this.members.values()].map(async (member) => member.look?.(status, end)));
  }

  /** Members in this process that lag behind a failed one get a moment to turn what it had sent into outputs. */
  private async drain(): Promise<void> {
    const busy = ({ name, request }: FederateStatus): boolean =>
      !request && this.members.get(name)?.join !== undefined && !this.failed.has(name);
    const deadline = performance.now() + DRAIN_MS;
    while (performance.now() < deadline) {
      const status = await this.control?.status().catch(() => undefined);
      if (!status || status.awaited.length > 0 || !status.federates.some(busy)) return;
      await sleep(10);
    }
  }

  private async cleanUp(): Promise<void> {
    this.over = true;
    this.endClock?.();
    // A user's driver may throw as it closes, and all else must be freed nevertheless.
    const stops = [...this.members.values()].map((member) => member.stop());
    await Promise.allSettled(stops);
    await this.control?.close();
    await Promise.all(stops);
  }
}
