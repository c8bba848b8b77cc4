import { setTimeout as sleep } from 'node:timers/promises';
import { causeOf, RunError } from '../../base/errors.js';
import { deferred } from '../../base/turn.js';
import type { Engine } from '../../devs/engine.js';
import type { RtiLocation } from '../../federates/connect.js';
import type { FederateStatus } from '../../hla/types.js';
import { list } from '../../monitor/explain.js';
import { type Emit, EventSink, EventSource, INPUTS, OUTPUTS } from '../../wrappers/boundary.js';
import type { WrapperPlan } from '../../wrappers/plan.js';
import { ProcessEngine } from '../../wrappers/process-engine.js';
import { EndlessRounds, Wrapper } from '../../wrappers/wrapper.js';
import type { CommandFederate } from '../members/command.js';
import type { Control, ControlEvents } from '../rti/control.js';
import type { CommandEntry, FederationFile } from '../file/read.js';
import { playersOf, prepareCommand, remoteNode, runsElsewhere } from '../../launcher/members.js';
import { isStandard, openControl } from '../rti/open-control.js';
import { startEngine, type WrappedEntry } from '../members/engines/start.js';
import type { Mode, StandIn } from '../clocks/clock.js';
import type { RemoteOptions } from '../places/place.js';
import { termsOf } from '../plan/terms.js';
import {
  awaitOutsiders,
  type Director,
  directSaving,
  inspectSave,
  leaversOf,
  type SaveOptions,
  SAVING,
  wantsSaving,
} from './saving.js';
import { hostOf, isLate, namesOf, settingOf } from '../members/setting.js';
import { explainLoop, StallWatch } from './stall.js';
import { say } from '../../launcher/terminal.js';
import type { Wiring } from '../plan/wiring.js';

/** How other processes reach the RTI. */
export interface Access {
  readonly environment: Readonly<Record<string, string>>;
  readonly fedproUrl?: string;
  /** Spares a federate whose process has ended the wait for it to resume its session. */
  endSessionOf?(federation: string, federate: string, reason: string): Promise<void>;
}

export interface RunOptions extends SaveOptions, RemoteOptions {
  /** How wrappers reach the RTI. */
  readonly rti: RtiLocation;
  /** Asked for only if a process needs it. */
  readonly access: () => Promise<Access>;
  /** Federates that the file does not name may join. */
  readonly open?: boolean;
  /** The one federate to run here. By default all run here. */
  readonly only?: string;
  readonly emit: Emit;
  readonly signal?: AbortSignal;
  readonly startEngine?: typeof startEngine;
}

const POLL_MS = 1000;
const DRAIN_MS = 1500;

/** Runs federates of a federation file to the end, and leaves nothing behind however that comes. */
export function supervise(file: FederationFile, wiring: Wiring, options: RunOptions): Promise<void> {
  return new Supervisor(file, wiring, options).run();
}

class Supervisor {
  private control: Control | undefined;
  private mode: Mode | undefined;
  private readonly standIns = new Map<string, StandIn>();
  private readonly engines = new Map<string, Engine>();
  private readonly wrappers = new Map<string, Wrapper>();
  private readonly commands: CommandFederate[] = [];
  private readonly failure = deferred<never>();
  private readonly failed = new Set<string>();
  /** Optional federates that have failed. */
  private readonly dropped = new Set<string>();
  /** Wrapped federates that ran elsewhere and were lost. */
  private readonly lost: string[] = [];
  /** Those that had left before the save that is restored. */
  private leavers: string[] = [];
  /** Why the results are not to be trusted, although every federate has finished. */
  private readonly flaws: string[] = [];
  private modelsDone = false;
  private over = false;

  constructor(
    private readonly file: FederationFile,
    private readonly wiring: Wiring,
    private readonly options: RunOptions,
  ) {}

  async run(): Promise<void> {
    const { signal } = this.options;
    signal?.throwIfAborted();
    signal?.addEventListener('abort', () => this.failure.reject(signal.reason));
    const stalls = new StallWatch((name) => this.engines.get(name)?.busyWith);
    const timer = setInterval(() => void this.look(stalls).catch(this.failure.reject), POLL_MS);
    try {
      await Promise.race([this.failure.promise, this.runAll()]);
    } catch (error) {
      if (!signal?.aborted) await this.drain();
      throw error instanceof EndlessRounds
        ? explainLoop(error, await this.control?.status(), this.wiring.tick)
        : error;
    } finally {
      clearInterval(timer);
      await this.cleanUp();
    }
  }

  private runsHere(name: string): boolean {
    const { only } = this.options;
    if (this.leavers.includes(name)) return false;
    return only === undefined || only === hostOf(this.file, name);
  }

  /** Time waits for a late federate only once its own launcher has begun. */
  private isAwaited(name: string): boolean {
    return this.runsHere(name) || !isLate(this.file, name);
  }

  private async runAll(): Promise<void> {
    const { file, wiring, options } = this;
    const names = namesOf(file, wiring).filter((name) => this.isAwaited(name));
    const terms = await termsOf(file, wiring, typeof options.rti === 'string');
    const players = await playersOf(file, wiring, options, (name) => this.runsHere(name));
    const ours = [...wiring.plans.values()].filter(({ name }) => this.runsHere(name) && !players.has(name));
    const here = ours.filter(({ name }) => !runsElsewhere(file, name, options));
    const mode =
      file.realTime &&
      (await (await import('../../launcher/real-time/choose-mode.js')).chooseMode(file, wiring, options));
    const events: ControlEvents = {
      federateLost: (name, fault) => this.noteLost(name, fault),
      federateWarning: (kind, name, text) => this.noteWarning(kind, name, text),
      connectionLost: (fault) => this.failure.reject(new RunError(fault)),
    };
    const control = await openControl(options.rti, file.name, events, wiring, here.length > 0);
    this.control = control;
    if (this.over) return control.close();
    const restored = await inspectSave(options, file.stop, control, wiring.tick);
    if (this.over) return;
    if (restored) this.leavers = leaversOf(file, restored);
    const stays = ({ name }: WrapperPlan): boolean => this.runsHere(name);
    const plans = here.filter((plan) => stays(plan) && !mode?.takesOver(plan.name));
    for (const plan of plans) this.engines.set(plan.name, this.engineOf(plan));
    const saving = wantsSaving(options);
    await control.setUp(wiring, saving ? [...names, SAVING] : names, terms);
    for (const name of this.leavers) await control.excuse(name);
    if (mode && !this.over) this.begin(mode, here.filter(stays), () => control.untilReady(names));
    for (const { name } of ours.filter((plan) => stays(plan) && !here.includes(plan)))
      this.standIns.set(name, remoteNode(file, name, options, control));
    for (const [name, player] of players) if (this.runsHere(name)) this.standIns.set(name, player);
    await Promise.all(plans.map((plan) => this.attend(plan.name, this.join(plan, names))));
    if (this.over) return;
    const running = [
      ...[...this.wrappers].map(([name, wrapper]) => this.attend(name, this.runWrapper(name, wrapper))),
      ...[...this.standIns].map(([name, standIn]) => this.attend(name, standIn.run())),
    ];
    const models = Promise.all(running).then(() => (this.modelsDone = ours.length > 0));
    const ready = async (): Promise<void> => {
      await control.untilReady(names);
      if (restored && options.open) await awaitOutsiders(restored, names, control);
    };
    const saved = saving && directSaving(options, this.director(running), control, ready);
    await Promise.all([models, saved, this.runCommands(control)]);
    if (this.lost.length > 0)
      throw new RunError(`the results are incomplete, because ${list(this.lost)} did not finish`);
    if (this.flaws.length > 0)
      throw new RunError(`the results are incomplete, because ${this.flaws.join(', and ')}`);
  }

  /** One that the run cannot do without, if there is one. `running` starts with the wrappers' runs. */
  private director(running: readonly Promise<void>[]): Director | undefined {
    const all = [...this.wrappers].map(([name, { saves }], index) => ({
      name,
      saves,
      ended: running[index]!,
    }));
    return all.find(({ name }) => !this.file.federates.get(name)?.optional) ?? all[0];
  }

  private begin(mode: Mode, plans: readonly WrapperPlan[], untilStarted: () => Promise<void>): void {
    this.mode = mode;
    // Where others may yet join, the run lasts until its stop time.
    const isIdle = (name: string): boolean => !this.options.open && this.wrappers.get(name)?.idle === true;
    mode.begin?.({ fail: this.failure.reject, isIdle, untilStarted });
    for (const plan of plans) if (mode.takesOver(plan.name)) this.standIns.set(plan.name, mode.standIn(plan));
  }

  private engineOf(plan: WrapperPlan): Engine {
    const { name } = plan;
    const { file, options } = this;
    if (name === INPUTS) return new EventSource(file.inputs?.events ?? []);
    if (name === OUTPUTS) return new EventSink(options.emit);
    const entry = file.federates.get(name) as WrappedEntry;
    return (options.startEngine ?? startEngine)(file, entry, plan, (error) => this.fail(name, error));
  }

  private async join(plan: WrapperPlan, names: readonly string[]): Promise<void> {
    const { file, wiring, options } = this;
    const { name } = plan;
    const freshEngine = async (): Promise<Engine> => {
      await this.engines.get(name)!.stop();
      if (this.over) throw new RunError('it was stopped');
      return this.engines.set(name, this.engineOf(plan)).get(name)!;
    };
    // Where all federates are wrappers of this launcher, nobody else can ask for a save.
    const alone = !options.open && names.length === wiring.plans.size;
    const journalled = name !== OUTPUTS && (!alone || wantsSaving(options));
    const wrapper = await Wrapper.join(plan, this.engines.get(name)!, {
      ...settingOf(file, wiring, name, options.rti, say),
      standardStart: isStandard(options.rti) ? () => this.control!.untilReady(names) : undefined,
      freshEngine: journalled ? freshEngine : undefined,
    });
    if (this.over || this.dropped.has(name)) wrapper.abort();
    else this.wrappers.set(name, wrapper);
  }

  private async runWrapper(name: string, wrapper: Wrapper): Promise<void> {
    await wrapper.run();
    const engine = this.engines.get(name)!;
    await (engine instanceof ProcessEngine ? engine.stop(true) : engine.stop());
  }

  private async runCommands(control: Control): Promise<void> {
    const { file, wiring, options } = this;
    const entries = [...file.federates.values()].filter(
      (entry): entry is CommandEntry => entry.kind === 'command' && this.runsHere(entry.name),
    );
    if (entries.length === 0) return;
    const alone = entries.length === 1;
    const starts = await Promise.all(
      entries.map((one) => prepareCommand(file, one, alone, options, control)),
    );
    // An ordinary federate may send as soon as it has joined, so every wrapper must have subscribed by then.
    await control.untilReady(
      [...wiring.plans.keys()].filter((name) =>
        this.runsHere(name) ? this.standIns.has(name) : this.isAwaited(name),
      ),
    );
    if (this.over) return;
    this.commands.push(...starts.map((start) => start()));
    await Promise.all(this.commands.map((command) => this.attend(command.name, command.finished())));
  }

  private attend(name: string, work: Promise<void>): Promise<void> {
    return work.catch((error: unknown) => this.fail(name, error));
  }

  private fail(name: string, error: unknown): void {
    if (this.over || this.dropped.has(name)) return;
    this.failed.add(name);
    if (error instanceof EndlessRounds || !this.file.federates.get(name)?.optional)
      return this.failure.reject(error);
    this.dropped.add(name);
    say(`${causeOf(error)}\nThe run goes on, as ${name} is optional.`);
    this.wrappers.get(name)?.abort();
    void (this.engines.get(name) ?? this.standIns.get(name))?.stop();
  }

  private noteLost(name: string, fault: string): void {
    if (this.over || (this.runsHere(name) && this.file.federates.has(name))) return;
    say(`${name} was lost: ${fault}`);
    const needed = this.wiring.plans.has(name) && !this.file.federates.get(name)?.optional;
    // One that is awaited again can still be restarted.
    const note = async (): Promise<void> => {
      if (needed && !(await this.control?.status())?.awaited.includes(name)) this.lost.push(name);
    };
    note().catch(this.failure.reject);
  }

  private noteWarning(kind: string, name: string, text: string): void {
    const entry = this.file.federates.get(name);
    if (kind === 'late' && entry?.kind === 'command' && entry.ready === 'joined') return;
    if (kind === 'notice') say(`warning: ${name} ${text}`);
    else this.flaws.push(`${name} ${text}${kind === 'late' ? '; give its entry "ready: advance"' : ''}`);
  }

  private async look(stalls: StallWatch): Promise<void> {
    const { control } = this;
    const status = await control?.status();
    if (!control || !status || this.over) return;
    if (status.lateness?.failure) throw new RunError(status.lateness.failure);
    for (const name of status.awaited) if (this.dropped.has(name)) await control.excuse(name);
    for (const sentence of stalls.look(status)) say(sentence);
    const end = this.modelsDone ? this.file.stop : undefined;
    await Promise.all(this.commands.map((command) => command.look(status, end, this.wiring.tick)));
  }

  /** Parts that lag behind a failed one get a moment to turn what it had sent into outputs. */
  private async drain(): Promise<void> {
    const busy = ({ name, request }: FederateStatus): boolean =>
      !request && this.wrappers.has(name) && !this.failed.has(name);
    const deadline = performance.now() + DRAIN_MS;
    while (performance.now() < deadline) {
      const status = await this.control?.status().catch(() => undefined);
      if (!status || status.awaited.length > 0 || !status.federates.some(busy)) return;
      await sleep(10);
    }
  }

  private async cleanUp(): Promise<void> {
    this.over = true;
    this.mode?.end?.();
    for (const wrapper of this.wrappers.values()) wrapper.abort();
    const members = [...this.engines.values(), ...this.standIns.values(), ...this.commands];
    await Promise.all(members.map(async (member) => member.stop()));
    await this.control?.close();
  }
}
