import { RunError } from '../../base/errors.js';
import type { Driver } from '../../devs/real-time/driver.js';
import type { RtiExec } from '../../rti/rti-exec.js';
import { EventSink } from '../../wrappers/boundary.js';
import type { WrapperPlan } from '../../wrappers/plan.js';
import { DriverFeed } from '../../wrappers/real-time/driver-feed.js';
import { LiveFederate } from '../../wrappers/real-time/live-federate.js';
import { Wrapper, type WrapperSetting } from '../../wrappers/wrapper.js';
import type { DriverEntry } from '../file/types.js';
import type { Seat } from '../plan/seats.js';
import { loadDriver } from './load-driver.js';
import { explainedAs, type Member, type Run, settingIn } from './member.js';

/** A driver of a paced run. It is two federates: a wrapper that hears outputs at their time, and a live one that sends. */
export default class DriverMember implements Member {
  readonly role = 'leader';
  readonly idle = true;
  private readonly entry: DriverEntry;
  private readonly plan: WrapperPlan;
  private readonly setting: WrapperSetting;
  private readonly sender: LiveFederate;
  private driver: Driver | undefined;
  private wrapper: Wrapper | undefined;

  constructor(
    { name, entry }: Seat,
    private readonly host: Run,
  ) {
    this.entry = entry as DriverEntry;
    this.plan = host.plan.wiring.plans.get(name)!;
    this.setting = settingIn(host, name);
    this.sender = new LiveFederate({ ...this.plan, name: `${name}.live`, inlets: [] }, this.setting);
  }

  async run(): Promise<void> {
    const { entry, plan, sender, host } = this;
    // A plan with a paced driver has an RTI of its own.
    const pacer = (host.rti as RtiExec).federation(host.plan.file.name).pacer!;
    const driver = (this.driver = await sender.unlessFailed(loadDriver(entry)));
    const fail = (error: unknown): void => sender.fail(explainedAs(plan.name, error));
    const feed = new DriverFeed(driver, plan, {
      send(event) {
        const now = pacer.seconds(pacer.now);
        sender.ports.send(event, now);
        // These are the driver's links to itself.
        for (const { port, value } of sender.ports.takeInputs(now)) driver.write?.(port, value, now);
      },
      log: (text) => host.log.logAs(plan.name, text),
      fail,
    });
    await sender.join('DEVS driver');
    await sender.unlessFailed(feed.open().catch(fail));
    const sink = new EventSink((time, port, value) => driver.write?.(port, value, time));
    this.wrapper = await Wrapper.join({ ...plan, outlets: [], loops: [] }, sink, this.setting);
    const feeding = async (): Promise<void> => {
      await host.control.untilReady(host.plan.awaited);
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
