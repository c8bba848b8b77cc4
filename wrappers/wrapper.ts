import { causeOf, RunError } from '../base/errors.js';
import type { Tick } from '../base/ticks.js';
import { deferred } from '../base/turn.js';
import { formatTime } from '../base/time-text.js';
import type { Engine } from '../devs/engine.js';
import type { FederateAmbassador, RtiAmbassador } from '../federates/ambassador.js';
import { connect, type RtiLocation } from '../federates/connect.js';
import type { ObjectModel } from '../fom/object-model.js';
import { isException } from '../hla/exceptions.js';
import { FLOAT_TIME, LAST_ROUND } from '../hla/logical-time.js';
import type { FomFile } from '../hla/types.js';
import { isBefore } from '../hla/instant.js';
import { delaysOf } from './delays.js';
import { onDismissal } from './dismissal.js';
import { type Grant, Grants } from './grants.js';
import { Journal } from './journal.js';
import type { KeyedEvent } from './keys.js';
import { beforeStart, following, leap, nextRoundOf, type Round, ROUNDS_PER_LOOK, startOf } from './leap.js';
import { outsideSendersOf, type WrapperPlan } from './plan.js';
import { Ports } from './ports.js';
import { EngineFailure } from './process-engine.js';
import { type Progress, Saves } from './saves.js';
import { TimeScale } from './time-scale.js';

/** What a wrapper needs besides its plan and its engine. */
export interface WrapperSetting {
  readonly rti: RtiLocation;
  readonly federation: string;
  readonly modules: readonly FomFile[];
  readonly model: ObjectModel;
  /** The plans of all wrappers. With them it runs ahead of those that cannot affect it. */
  readonly peers: readonly WrapperPlan[];
  /** Federates that the file does not name may join, at any time and between any two wrappers. */
  readonly open?: boolean | undefined;
  /** The seconds for which the end of the run waits for a silent sender; by default for ever. */
  readonly cutOff?: number | undefined;
  /** Inclusive; Infinity to run until all are idle. */
  readonly stop: number;
  readonly maxRounds: number;
  readonly seed?: number | undefined;
  /** The overrides of its model as one text, which a restore compares. */
  readonly set?: string | undefined;
  /** The step of time, should the federation have integer time. */
  readonly tick?: Tick | undefined;
  /** It may join a federation whose time has begun. */
  readonly late?: boolean;
  /** For an RTI without our extensions. No time passes until this resolves. */
  readonly standardStart?: () => Promise<void>;
  /** Ends the engine and starts another. If given, the wrapper keeps a journal, so that it can be restored. */
  readonly freshEngine?: () => Promise<Engine>;
  /** The engine has written to a port from which no link starts. Called once for each. */
  unlinked(port: string): void;
  warn(message: string): void;
}

const START: Round = { time: 0, round: 0 };

/** The rounds at one time have passed the limit. */
export class EndlessRounds extends RunError {
  constructor(
    readonly time: number,
    readonly round: number,
  ) {
    super(`a zero-delay loop at ${formatTime(time)} has not ended after ${round} rounds`);
  }
}

/** The federate that stands for one engine. */
export class Wrapper {
  readonly saves: Saves;
  private readonly scale: TimeScale;
  private readonly ports: Ports;
  private readonly grants: Grants;
  private readonly progress: Progress;
  private readonly regulating = deferred();
  private readonly constrained = deferred();
  private readonly unlinked = new Set<string>();
  /** How often an engine with keys has sent to another part at this time. */
  private turns = { time: 0, count: 0 };
  /** The first time that is not simulated. */
  private readonly end: number;
  /** The federation's time when it joined. */
  private start = 0;

  private constructor(
    private readonly plan: WrapperPlan,
    engine: Engine,
    private readonly setting: WrapperSetting,
    private readonly rti: RtiAmbassador,
  ) {
    const { freshEngine, warn, stop, seed, set } = setting;
    this.end = FLOAT_TIME.after(FLOAT_TIME.from(stop)!) as number;
    this.progress = { engine, step: beforeStart(0), journal: freshEngine && new Journal() };
    this.scale = new TimeScale(setting.tick);
    this.ports = new Ports(rti, plan, setting.model, this.fail, this.scale);
    this.grants = new Grants(rti, !setting.standardStart, this.fail, this.scale);
    const { grants, ports, progress, fail } = this;
    this.saves = new Saves({
      rti,
      grants,
      ports,
      scale: this.scale,
      progress,
      seed,
      set,
      freshEngine: () => freshEngine!(),
      warn,
      fail,
    });
  }

  /** From here on it misses no message, although its engine may still be starting. */
  static async join(plan: WrapperPlan, engine: Engine, setting: WrapperSetting): Promise<Wrapper> {
    const callbacks: FederateAmbassador = {};
    const wrapper = new Wrapper(plan, engine, setting, await connect(callbacks, setting.rti));
    Object.assign(callbacks, wrapper.callbacks);
    await wrapper.join().catch((error: unknown) => {
      wrapper.rti.close();
      wrapper.explain(error);
    });
    return wrapper;
  }

  /** Runs rounds until the stop time, or until all are idle. */
  async run(): Promise<void> {
    const { grants, progress, rti, setting } = this;
    try {
      progress.step = await startOf(progress.engine);
      if (this.keyed) this.useKeys();
      if (this.start > 0) await this.catchUp();
      if (setting.standardStart) {
        // The request shows our own RTI that it is ready, and promises nothing.
        await this.play(await grants.request({ time: 0, round: 0 }));
        await setting.standardStart();
      }
      for (;;) {
        grants.reached = progress.step.round < 0 ? START : progress.step;
        const wanted = this.wanted();
        // More inputs are fetched only as the last ones run out, so that the RTI's back-pressure still works.
        const runsOut = progress.step.outputs.length === 0 && wanted.time >= this.ports.deliveredUntil;
        grants.deliverUntil = runsOut && this.takesBatches ? this.end : undefined;
        const grant = await grants.request(wanted);
        // The saved run may have had an earlier stop time.
        const last = Math.min(this.scale.toSeconds(this.scale.floor(setting.stop)), Number.MAX_VALUE);
        const early = this.saves.wasRestored && grant.time < last;
        if (grant.round === LAST_ROUND && early) await this.declareSenders();
        else if (grant.round === LAST_ROUND || grant.time >= this.end) break;
        else await this.play(grant);
      }
      // Its objects stay, so that their last updates still reach slower federates.
      await rti.resignFederationExecution('unconditionallyDivestAttributes');
      await rti.disconnect();
    } catch (error) {
      this.explain(error);
    }
  }

  /** Whether only an input could give it more to do. */
  get idle(): boolean {
    const { step } = this.progress;
    return step.next === Infinity && step.outputs.length === 0 && this.ports.nextTime === Infinity;
  }

  /** Leaves without resigning, so that the others know that its results are incomplete. */
  abort(): void {
    this.fail(new RunError('it was stopped'));
    this.rti.close();
  }

  /** A late engine lives through the time before its start alone, so that its clock is the federation's. */
  private async catchUp(): Promise<void> {
    const { ports, grants, start } = this;
    let withheld = 0;
    ports.withhold = () => withheld++;
    for (let at = this.wanted(); at.time < start; at = this.wanted()) {
      grants.now = { time: at.time, round: at.round };
      await this.play({ ...at, quiet: start, firm: 0 });
    }
    ports.withhold = undefined;
    if (withheld > 0)
      this.setting.warn(
        `joined at ${formatTime(start)}, so ${withheld} of its outputs came too early to be sent`,
      );
  }

  private get keyed(): boolean {
    return this.progress.step.nextKey !== undefined;
  }

  private useKeys(): void {
    if (this.setting.standardStart)
      throw new RunError(
        "a part in classic order needs rounds, which the Federate Protocol lacks; use the RTI's ws:// URL",
      );
    this.ports.useKeys();
  }

  /** The round in which it has something to do, unless a message comes first. */
  private wanted(): Round {
    const { step } = this.progress;
    const key = this.keyed ? '' : undefined;
    const [held] = step.outputs;
    if (held) return { time: held.time, round: held.round, key };
    const { now } = this.grants;
    const reached = isBefore(now, step) ? step : now;
    const input = this.ports.nextTime;
    const next = Math.min(step.next, input);
    if (next >= this.end) return { time: this.setting.stop, round: LAST_ROUND, key };
    // Inputs are outputs of the round before, so none comes in round 0.
    if (next > reached.time && (this.keyed ? next === input : next < step.next))
      return { time: next, round: 1, key };
    if (this.keyed && next === step.next) return nextRoundOf(step);
    return { ...following(reached, Math.max(next, reached.time)), key };
  }

  private async play(grant: Grant): Promise<void> {
    const { ports, progress } = this;
    const { time, round } = grant;
    if (round >= this.setting.maxRounds) throw new EndlessRounds(time, round);
    await ports.collect(time);
    if (progress.step.outputs.length === 0) {
      const inputs = round > 0 ? ports.takeInputs(time, round) : [];
      if (inputs.length === 0 && progress.step.next !== time) return;
      await this.runEngine(grant, inputs);
    }
    // The outputs of a later round wait for its grant, which gives them their place in time.
    const { outputs } = progress.step;
    if (outputs[0]?.time !== time || outputs[0].round !== round) return;
    const { events } = outputs.shift()!;
    for (const event of events) if (!ports.send(event, time, round)) this.noteUnlinked(event.port);
    if (events.some(({ inner }) => inner)) this.countTurn(time);
  }

  /** Has the engine do the granted round, and as many more as the grant's horizon allows. */
  private async runEngine(grant: Grant, inputs: readonly KeyedEvent[]): Promise<void> {
    const { ports, progress, end } = this;
    const batch = this.takesBatches ? ports.batches.lend(Math.min(grant.firm, end)) : undefined;
    const quiet = this.mayLeap ? Math.min(grant.quiet, ports.nextTime, end) : 0;
    // The RTI knows nothing of links from the engine to itself.
    const firm = this.plan.loops.length > 0 ? 0 : Math.min(grant.firm, quiet);
    progress.step = await leap(progress.engine, grant, inputs, { quiet, firm, limit: grant.limit, batch });
    const taken = batch && ports.batches.settle(progress.step);
    progress.journal?.note(grant, inputs, progress.step, taken);
  }

  /** Running ahead must not carry a loop past its limit unseen. */
  private get mayLeap(): boolean {
    return this.setting.maxRounds % ROUNDS_PER_LOOK === 0;
  }

  /** A batch lies within a firm horizon, which an engine never has if its outputs may come back at once. */
  private get takesBatches(): boolean {
    const mayComeBack = this.plan.loops.length > 0 || this.setting.open;
    return this.progress.engine.takesBatches === true && this.mayLeap && !this.keyed && !mayComeBack;
  }

  /** A loop through parts with keys stays within one round. */
  private countTurn(time: number): void {
    if (this.turns.time !== time) this.turns = { time, count: 0 };
    if (++this.turns.count > this.setting.maxRounds) throw new EndlessRounds(time, this.setting.maxRounds);
  }

  private get callbacks(): FederateAmbassador {
    return {
      ...this.ports.callbacks,
      ...this.grants.callbacks,
      ...this.saves.callbacks,
      timeConstrainedEnabled: () => this.constrained.resolve(),
      timeRegulationEnabled: () => this.regulating.resolve(),
      ...onDismissal((error) => {
        this.constrained.resolve();
        this.regulating.resolve();
        this.fail(error);
      }),
    };
  }

  private async join(): Promise<void> {
    const { plan, setting, rti } = this;
    const { federation, modules } = setting;
    const joined = await rti.joinFederationExecution(plan.name, 'DEVS wrapper', federation, modules);
    this.scale.adopt(joined);
    // With no start gate, only regulating keeps the others from going on without it.
    if (plan.outlets.length > 0 || setting.standardStart || setting.late)
      await Promise.all([rti.enableTimeRegulation(0), this.regulating.promise]);
    await Promise.all([rti.enableTimeConstrained(), this.constrained.promise]);
    const start = (this.start = this.scale.toSeconds(await rti.queryLogicalTime()));
    if (start >= Math.min(this.end, Number.MAX_VALUE))
      throw new RunError(`${federation} is past the stop time`);
    if (start > 0 && !setting.late)
      throw new RunError(
        `${federation} has reached ${formatTime(start)} without it; to join so, set "late: true"`,
      );
    await this.ports.declare();
    // With no start gate, launchers see this switch in the MOM as the sign that it has subscribed.
    if (setting.standardStart) return rti.enableAsynchronousDelivery();
    const { peers, model, open } = setting;
    // Through a federate that has yet to join, what it sends may come back at once.
    const delays = open ? new Map([[plan.name, 0]]) : delaysOf(plan, peers, model);
    await Promise.all([rti.declareDelays([...delays.keys()], [...delays.values()]), this.declareSenders()]);
  }

  private declareSenders(): Promise<void> {
    const { names, anyone } = outsideSendersOf(this.plan);
    return this.rti.declareSenders(names, anyone, this.setting.cutOff ?? Infinity);
  }

  /** What is refused during a restore belongs to the course of events that the restore undoes. */
  private readonly fail = (error: unknown): void => {
    if (!isException(error, 'RestoreInProgress')) this.grants.fail(error);
  };

  private noteUnlinked(port: string): void {
    if (!this.unlinked.has(port)) this.setting.unlinked(port);
    this.unlinked.add(port);
  }

  /** Gives any failure the federate's name and time. */
  private explain(error: unknown): never {
    if (error instanceof EngineFailure || error instanceof EndlessRounds) throw error;
    throw new RunError(`${this.plan.name} failed at ${formatTime(this.grants.now.time)}: ${causeOf(error)}`);
  }
}
