import { type Cancel, wallClock } from '../../base/clock.js';
import { RunError } from '../../base/errors.js';
import { deferred } from '../../base/turn.js';
import type { Engine, PortEvent } from '../../devs/engine.js';
import { Executor, type ExecutorOptions, type Urgency } from '../../devs/real-time/executor.js';
import type { FederateAmbassador } from '../../federates/ambassador.js';
import { tolerate } from '../../hla/exceptions.js';
import type { Handle } from '../../hla/types.js';
import type { Emit } from '../boundary.js';
import type { Target, WrapperPlan } from '../plan.js';
import type { WrapperSetting } from '../wrapper.js';
import { LiveFederate } from './live-federate.js';
import { SynchronizedClock } from './synchronized-clock.js';

export interface NodeSetting extends WrapperSetting, Omit<ExecutorOptions<string>, 'stop' | 'onOutput'> {
  /** The federates that must be ready before time starts. */
  readonly awaited: readonly string[];
  /** Those of them that are nodes. */
  readonly nodes: readonly string[];
  /** One for each of the plan's inlets, and then for each of its loops. */
  readonly urgencies: readonly Urgency[];
}

type Receive = NonNullable<FederateAmbassador['receiveInteraction']>;

/** The synchronization point whose tag is the RTI's clock at time 0, and which a node achieves at its end. */
const RUN = 'devsfed.free-running.1';
/** Time for the tag to reach every node. */
const LEAD_SECONDS = 0.2;

/** A federate that asks for no grants: it follows its own clock, which it keeps set to the RTI's. */
export class FreeNode {
  readonly executor: Executor<string>;
  readonly clock: SynchronizedClock;
  private readonly federate: LiveFederate;
  private readonly targets: readonly Target[];
  private readonly allReady = deferred();
  private readonly origin = deferred<number | undefined>();
  private readonly allDone = deferred();
  private readonly unlinked = new Set<string>();
  /** Reading may wait for the RTI, and inputs must keep their order. */
  private reading = Promise.resolve();
  private alarm: Cancel | undefined;
  private take: Executor<string>['post'] = (...input) => this.executor.post(...input);

  constructor(
    private readonly plan: WrapperPlan,
    private readonly setting: NodeSetting,
  ) {
    // An input's port is the number of its link, so that it keeps that link's urgency.
    const inlets = plan.inlets.map((inlet, index) => ({ ...inlet, port: String(index) }));
    const loops = plan.loops.map((loop, index) => ({ ...loop, port: String(inlets.length + index) }));
    this.targets = [...plan.inlets, ...plan.loops];
    this.federate = new LiveFederate({ ...plan, inlets, loops }, setting);
    const readRemote = async (): Promise<number> => (await this.federate.rti.queryClock()) / 1000;
    this.clock = new SynchronizedClock(setting.clock ?? wallClock, readRemote);
    this.executor = new Executor({
      ...setting,
      clock: this.clock,
      onOutput: (time, port, value) => this.send({ port, value }, time),
    });
  }

  /** Runs an engine to the stop time. */
  async run(engine: Engine): Promise<void> {
    const { executor, federate } = this;
    const first = await federate.unlessFailed(engine.start());
    const origin = await this.start();
    // Only the stop time says that no other node will send any more.
    executor.hold();
    await this.finish(executor.run({ start: () => first, round: engine.round.bind(engine) }, origin));
  }

  /** For the edge of the federation, which has no state: it passes on each input that is still valid. */
  async relay(emit: Emit, feed?: { start(): void; finish(): void }): Promise<void> {
    const { executor, setting } = this;
    this.take = (port, value, urgency) => {
      if (executor.isValid(port, urgency!)) emit(urgency!.sent!, port, value);
    };
    await this.start();
    const reached = deferred();
    const alarms = [
      executor.pace.at(0, () => feed?.start()),
      executor.pace.at(setting.stop, reached.resolve),
    ];
    const ended = reached.promise.then(() => feed?.finish());
    await this.finish(ended).finally(() => alarms.forEach((cancel) => cancel()));
  }

  send(output: PortEvent, time: number): void {
    if (!this.federate.ports.send(output, time) && !this.unlinked.has(output.port)) {
      this.unlinked.add(output.port);
      this.setting.unlinked(output.port);
    }
    if (this.plan.loops.length > 0) this.read();
  }

  abort(error: unknown): void {
    this.clock.stop();
    this.alarm?.();
    this.executor.abort(error);
    this.federate.fail(error);
  }

  /** Joins, says that it is ready, and takes the origin that the first node to see all ready proposes. */
  private async start(): Promise<number> {
    const { federate, setting, plan } = this;
    await federate.join('DEVS real-time node', this.callbacks());
    await this.clock.synchronize();
    const { rti } = federate;
    await rti.awaitFederates(setting.federation, setting.awaited);
    await rti.excuseFederate(setting.federation, plan.name);
    await federate.unlessFailed(this.allReady.promise);
    // The machine is quieter now than while the others were starting.
    await this.clock.synchronize();
    const handles = await Promise.all(
      setting.nodes.map((name) => rti.getFederateHandle(name).catch(tolerate('NameNotFound'))),
    );
    const tag = new TextEncoder().encode(String(this.clock.now() + LEAD_SECONDS));
    const members = handles.filter((handle): handle is Handle => handle !== undefined);
    await rti.registerFederationSynchronizationPoint(RUN, tag, members);
    const origin = await federate.unlessFailed(this.origin.promise);
    if (origin === undefined) throw new RunError(`${setting.federation} has started without it`);
    this.executor.pace.origin = origin;
    this.read();
    return origin;
  }

  private callbacks(): FederateAmbassador {
    const { federate } = this;
    const missing = new Set(this.setting.awaited);
    /** With no time management all comes in receive order, but the sender's time still counts. */
    const timed =
      (name: 'receiveInteraction' | 'reflectAttributeValues'): Receive =>
      (what, values, tag, transportation, sender, time, sent) => {
        federate.ports.callbacks[name]!(what, values, tag, transportation, sender, time, sent, 'timestamp');
        this.read();
      };
    return {
      receiveInteraction: timed('receiveInteraction'),
      reflectAttributeValues: timed('reflectAttributeValues'),
      federateReady: (name) => missing.delete(name) && missing.size === 0 && this.allReady.resolve(),
      announceSynchronizationPoint: (label, tag) => {
        if (label === RUN) this.origin.resolve(Number(new TextDecoder().decode(tag)));
        else federate.rti.synchronizationPointAchieved(label).catch(federate.fail);
      },
      // If another node came first, its announcement has come already.
      synchronizationPointRegistrationFailed: () => this.origin.resolve(undefined),
      federationSynchronized: (label) => label === RUN && this.allDone.resolve(),
    };
  }

  /** It stays until all are done, so that what was sent up to the stop time still reaches the edge. */
  private async finish(work: Promise<void>): Promise<void> {
    const { federate } = this;
    await federate.unlessFailed(work);
    await federate.rti.synchronizationPointAchieved(RUN);
    await federate.unlessFailed(this.allDone.promise);
    this.read();
    await this.reading;
    this.reportUnused();
    this.clock.stop();
    this.alarm?.();
    await federate.leave();
  }

  private reportUnused(): void {
    const { setting } = this;
    const inputs = (count: number): string => `${count} input${count === 1 ? '' : 's'}`;
    const late = this.executor.abandonInputs();
    if (late.length > 0)
      setting.warn(
        `dropped ${inputs(late.length)} on ${[...new Set(late)].join(', ')} that came after the stop time`,
      );
    const { waiting } = this.federate.ports;
    if (waiting > 0) setting.warn(`dropped ${inputs(waiting)} due after the stop time`);
  }

  /** Hands on what has come, but nothing before the time at which it was sent, plus its link's delay. */
  private read(): void {
    const { executor, federate, targets, setting } = this;
    const { ports } = federate;
    const work = async (): Promise<void> => {
      await ports.collect(executor.stamp());
      for (
        let sent = ports.nextTime;
        sent <= setting.stop && executor.pace.behind(sent) >= 0;
        sent = ports.nextTime
      ) {
        for (const { port: link, value } of ports.takeInputs(sent))
          this.take(targets[Number(link)]!.port, value, { ...setting.urgencies[Number(link)], sent });
      }
      this.alarm?.();
      if (ports.nextTime <= setting.stop && ports.nextTime < Infinity)
        this.alarm = executor.pace.at(ports.nextTime, () => this.read());
    };
    this.reading = this.reading.then(work).catch(federate.fail);
  }
}
