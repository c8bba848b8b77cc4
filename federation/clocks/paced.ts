import { RunError } from '../../base/errors.js';
import type { Driver } from '../../devs/real-time/driver.js';
import type { RtiExec } from '../../rti/rti-exec.js';
import { Pacer } from '../../rti/pacer.js';
import { EventSink } from '../../wrappers/boundary.js';
import type { WrapperPlan } from '../../wrappers/plan.js';
import { DriverFeed } from '../../wrappers/real-time/driver-feed.js';
import { LiveFederate } from '../../wrappers/real-time/live-federate.js';
import { Wrapper, type WrapperSetting } from '../../wrappers/wrapper.js';
import type { DriverEntry } from '../file/real-time.js';
import type { FederationFile } from '../file/read.js';
import { settingOf } from '../members/setting.js';
import { logAs, say } from '../../launcher/terminal.js';
import type { Wiring } from '../plan/wiring.js';
import { explainedAs, type Mode, type Overseer, type StandIn } from './clock.js';

/** The RTI holds each grant until the wall clock gets there. Wrappers and engines notice nothing. */
export class PacedMode implements Mode {
  /** From the federation's creation on. Its `behind` and `pace.lateness` can be read at any time. */
  pacer: Pacer | undefined;
  private overseer!: Overseer;

  constructor(
    private readonly file: FederationFile,
    private readonly wiring: Wiring,
    private readonly rti: RtiExec,
  ) {}

  takesOver(name: string): boolean {
    return this.file.federates.get(name)?.kind === 'driver';
  }

  begin(overseer: Overseer): void {
    const { file, rti } = this;
    this.overseer = overseer;
    const isIdle = (name: string): boolean => this.takesOver(name) || overseer.isIdle(name);
    const federation = rti.federation(file.name);
    // The one that the run's terms have set up cannot know which engines are idle.
    federation.pacer?.remove();
    this.pacer = new Pacer(rti, federation, {
      ...file.realTime,
      tick: this.wiring.tick,
      fail: overseer.fail,
      isIdle,
    });
  }

  standIn(plan: WrapperPlan): StandIn {
    const setting = settingOf(this.file, this.wiring, plan.name, this.rti, say);
    const entry = this.file.federates.get(plan.name) as DriverEntry;
    return new PacedDriver(entry, plan, setting, this.pacer!, this.overseer);
  }

  end(): void {
    this.pacer?.stop();
    const lateness = this.pacer?.pace.lateness;
    if (lateness?.count) say(String(lateness));
  }
}

/** A driver is two federates: a wrapper that hears outputs at their time, and a live one that sends. */
class PacedDriver implements StandIn {
  private readonly sender: LiveFederate;
  private driver: Driver | undefined;
  private wrapper: Wrapper | undefined;

  constructor(
    private readonly entry: DriverEntry,
    private readonly plan: WrapperPlan,
    private readonly setting: WrapperSetting,
    private readonly pacer: Pacer,
    private readonly overseer: Overseer,
  ) {
    this.sender = new LiveFederate({ ...plan, name: `${plan.name}.live`, inlets: [] }, setting);
  }

  async run(): Promise<void> {
    const { entry, plan, sender, pacer } = this;
    const { loadDriver } = await import('../members/load-driver.js');
    const driver = (this.driver = await sender.unlessFailed(loadDriver(entry)));
    const fail = (error: unknown): void => sender.fail(explainedAs(plan.name, error));
    const feed = new DriverFeed(driver, plan, {
      send(event) {
        const now = pacer.seconds(pacer.now);
        sender.ports.send(event, now);
        // These are the driver's links to itself.
        for (const { port, value } of sender.ports.takeInputs(now)) driver.write?.(port, value, now);
      },
      log: (text) => logAs(plan.name, text),
      fail,
    });
    await sender.join('DEVS driver');
    await sender.unlessFailed(feed.open().catch(fail));
    const sink = new EventSink((time, port, value) => driver.write?.(port, value, time));
    this.wrapper = await Wrapper.join({ ...plan, outlets: [], loops: [] }, sink, this.setting);
    const feeding = async (): Promise<void> => {
      await this.overseer.untilStarted();
      feed.start();
      await feed.ended;
      await sender.leave();
    };
    await sender.unlessFailed(Promise.all([this.wrapper.run().then(() => feed.finish()), feeding()]));
  }

  async stop(): Promise<void> {
    const { driver } = this;
    this.driver = undefined;
    this.sender.fail(new RunError('it was stopped'));
    this.wrapper?.abort();
    await driver?.close?.();
  }
}
