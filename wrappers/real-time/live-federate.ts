import { deferred } from '../../base/turn.js';
import type { FederateAmbassador, RtiAmbassador } from '../../federates/ambassador.js';
import { connect } from '../../federates/connect.js';
import { onDismissal } from '../dismissal.js';
import type { WrapperPlan } from '../plan.js';
import { Ports } from '../ports.js';
import { TimeScale } from '../time-scale.js';
import type { WrapperSetting } from '../wrapper.js';

/** A federate with ports and no time management: it sends at once, and receives as things come. */
export class LiveFederate {
  rti!: RtiAmbassador;
  ports!: Ports;
  private readonly failure = deferred<never>();

  constructor(
    private readonly plan: WrapperPlan,
    private readonly setting: WrapperSetting,
  ) {
    // Whoever waits through `unlessFailed` hears of it.
    this.failure.promise.catch(() => undefined);
  }

  async join(type: string, own: FederateAmbassador = {}): Promise<void> {
    const { plan, setting } = this;
    const callbacks = onDismissal(this.fail);
    const rti = (this.rti = await connect(callbacks, setting.rti));
    this.failure.promise.catch(() => rti.close());
    const scale = new TimeScale(setting.tick);
    this.ports = new Ports(rti, plan, setting.model, this.fail, scale);
    Object.assign(callbacks, this.ports.callbacks, own);
    scale.adopt(await rti.joinFederationExecution(plan.name, type, setting.federation, setting.modules));
    await this.unlessFailed(this.ports.declare());
  }

  /** It leaves without resigning, so that the others know that its results are incomplete. */
  readonly fail = (error: unknown): void => this.failure.reject(error);

  unlessFailed<T>(work: T | Promise<T>): Promise<T> {
    return Promise.race([this.failure.promise, work]);
  }

  async leave(): Promise<void> {
    await this.rti.resignFederationExecution('unconditionallyDivestAttributes');
    await this.rti.disconnect();
  }
}
