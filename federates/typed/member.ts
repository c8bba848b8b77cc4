import { causeOf } from '../../base/errors.js';
import { EncodingError } from '../../fom/encoding.js';
import { RtiException } from '../../hla/exceptions.js';
import type { LogicalTime, TimeDomain } from '../../hla/logical-time.js';
import type { FederateAmbassador, RtiAmbassador } from '../ambassador.js';
import type { BadValue, Catalogue, Values } from './catalogue.js';
import type { AnyFom, Federate } from './federate.js';
import { Interactions } from './interactions.js';
import type { ObjectInstance, Stamp } from './object-instance.js';
import { type Delivery, Objects, type Registration, type Watch } from './objects.js';
import { observe } from './observe.js';
import { type Ranges, type Region, Regions } from './region.js';
import { Saves } from './saves.js';
import { Synchronization } from './synchronization.js';
import { Timeline } from './timeline.js';
import { Waits } from './waits.js';

interface Setting {
  readonly catalogue: Catalogue;
  readonly domain: TimeDomain;
  /** Whether the RTI can put a federate's own state into a save. */
  readonly storesState: boolean;
  readonly onBadValue: (error: Error) => void;
}

/** The one implementation of Federate. The FOM's types exist only at compile time. */
export class Member implements Federate<AnyFom, LogicalTime> {
  readonly timeline: Timeline;
  private readonly waits = new Waits();
  private readonly interactions: Interactions;
  private readonly objects: Objects;
  private readonly regions: Regions;
  private readonly points: Synchronization;
  private readonly saves: Saves;
  private restoredName = '';
  private received = false;
  private leaving: Promise<void> | undefined;

  constructor(
    public name: string,
    readonly rti: RtiAmbassador,
    private readonly setting: Setting,
  ) {
    const { waits, badValue } = this;
    const { catalogue } = setting;
    const timeline = (this.timeline = new Timeline(rti, waits, setting.domain));
    const interactions = (this.interactions = new Interactions(rti, catalogue, badValue));
    const objects = (this.objects = new Objects(rti, catalogue, waits, timeline, badValue, (error) =>
      this.fail(error),
    ));
    const points = (this.points = new Synchronization(rti, waits));
    this.regions = new Regions(rti);
    this.saves = new Saves(rti, setting.storesState, () => ({
      time: timeline.state,
      points: points.capture(),
      objects: objects.known.capture(),
      subscribed: interactions.capture(),
    }));
    for (const part of [timeline, interactions, objects, objects.known, points, this.regions])
      observe(rti, part.observer);
    observe(rti, { resignFederationExecution: () => this.left('has left') });
  }

  get time(): LogicalTime {
    return this.timeline.state.time;
  }

  get callbacks(): FederateAmbassador[] {
    const received = (): void => void (this.received = true);
    const own: FederateAmbassador = {
      receiveInteraction: received,
      receiveDirectedInteraction: received,
      reflectAttributeValues: received,
      removeObjectInstance: received,
      initiateFederateRestore: (_label, name) => (this.restoredName = name),
      federateResigned: (reason) => this.left(`was resigned by the RTI: ${reason}`),
    };
    const { interactions, objects, timeline, points, saves } = this;
    return [own, ...[interactions, objects, timeline, points, saves].map((part) => part.callbacks)];
  }

  /** Takes on what held at the save. No callback may run meanwhile. */
  async restore(): Promise<void> {
    const picture = await this.saves.restored();
    await this.setting.catalogue.refresh();
    await this.regions.restore();
    const tellWatchers = await this.objects.restore(picture?.objects);
    this.name = this.restoredName;
    this.interactions.restore(picture?.subscribed);
    await this.timeline.restore(picture?.time);
    this.points.restore(picture?.points);
    tellWatchers();
  }

  send(name: string, parameters: object = {}, options: Stamp & { region?: Region } = {}): Promise<void> {
    return this.interactions.send(name, parameters, options);
  }

  subscribe(
    name: string,
    receive: (parameters: Values, delivery: Delivery) => void,
    options: { region?: Region } = {},
  ): Promise<void> {
    return this.interactions.subscribe(name, receive, options);
  }

  register(name: string, registration: Registration = {}): Promise<ObjectInstance> {
    return this.objects.register(name, registration);
  }

  watch(name: string, watch: Watch): Promise<void> {
    return this.objects.watch(name, watch);
  }

  createRegion(ranges: Ranges): Promise<Region> {
    return this.regions.create(ranges);
  }

  async advanceTo(time: LogicalTime): Promise<LogicalTime> {
    if (this.interactions.backlog) await this.interactions.backlog;
    await this.timeline.advance('timeAdvance', time);
    return this.time;
  }

  async nextMessage(limit: LogicalTime = this.timeline.domain.final): Promise<boolean> {
    const { state, domain } = this.timeline;
    // The RTI would grant the limit at once, which would read as "no message will come".
    if (!state.constrained && (limit >= domain.final || state.lookahead === undefined)) {
      const message = `nextMessage() cannot wait, as ${this.name} is not time-constrained: join with a lookahead, or with constrained: true`;
      throw new RtiException('TimeConstrainedIsNotEnabled', message);
    }
    if (!this.timeline.advancing) this.received = false;
    if (this.interactions.backlog) await this.interactions.backlog;
    await this.timeline.advance('nextMessage', limit);
    return this.time < domain.final && (this.time < limit || this.received);
  }

  async synchronize(label: string): Promise<void> {
    await this.interactions.backlog;
    await this.points.synchronize(label);
  }

  leave(): Promise<void> {
    return (this.leaving ??= this.resign().catch((error: unknown) => {
      // It may be tried again, as after a save.
      this.leaving = undefined;
      throw error;
    }));
  }

  private async resign(): Promise<void> {
    await this.interactions.backlog;
    await this.rti.resignFederationExecution('cancelThenDeleteThenDivest');
    await this.rti.disconnect();
  }

  /** Goes to whoever waits. If nobody does, it is thrown, so that it cannot pass unseen. */
  fail(error: unknown): void {
    if (!this.waits.fail(error)) throw error;
  }

  private left(how: string): void {
    this.waits.fail(new RtiException('NotConnected', `${this.name} ${how}`));
    for (const object of this.objects.known.all()) object.owned.clear();
  }

  private readonly badValue: BadValue = (sender, what, cause) => {
    this.rti
      .getFederateName(sender)
      .catch(() => `federate ${sender}`)
      .then((name) => {
        const message = `${this.name} passed over ${what}, as sent by ${name}: ${causeOf(cause)}`;
        this.setting.onBadValue(Object.assign(new EncodingError(message), { cause }));
      })
      .catch((error: unknown) => this.fail(error));
  };
}
