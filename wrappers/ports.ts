import type { FederateAmbassador, RtiAmbassador } from '../federates/ambassador.js';
import type { ObjectModel } from '../fom/object-model.js';
import { tolerate } from '../hla/exceptions.js';
import type { LogicalTime } from '../hla/logical-time.js';
import { type Handle, type HandleValueMap, NO_TAG, type OrderType } from '../hla/types.js';
import { Batches } from './batch.js';
import type { BoundInlet, Send } from './binding.js';
import { Inbox, type Waiting } from './inbox.js';
import { InteractionLinks } from './interaction-links.js';
import { type KeyedEvent, tagOf, ticketOf } from './keys.js';
import type { Round } from './leap.js';
import { replace } from './mapping.js';
import { ObjectLinks, type SavedObjects } from './object-links.js';
import { type Loop, portKey, type WrapperPlan } from './plan.js';
import { TimeScale } from './time-scale.js';

interface Arrival {
  readonly inlets: readonly BoundInlet[];
  readonly values: HandleValueMap;
  readonly sender: Handle;
  /** Absent in receive order. */
  readonly time: LogicalTime | undefined;
  readonly tag: Uint8Array;
  readonly number: number | undefined;
  readonly later: Round | undefined;
}

interface Targets {
  readonly sends: Send[];
  readonly loops: Loop[];
}

export interface SavedPorts {
  readonly handles: string;
  readonly inbox: readonly Waiting[];
  readonly objects: SavedObjects;
}

/** A wrapper's ports: what the RTI delivers becomes inputs, and outputs become interactions or updates. */
export class Ports {
  /** Set while the engine is in the federation's past: it hears of each output that is kept back. */
  withhold: (() => void) | undefined;
  private readonly interactions: InteractionLinks;
  private readonly objects: ObjectLinks;
  private readonly targets = new Map<string, Targets>();
  private readonly senders = new Map<Handle, string>();
  private readonly inbox = new Inbox();
  readonly batches = new Batches(this.inbox);
  /** The time of the latest round whose messages the RTI has delivered early. */
  deliveredUntil = 0;
  private arrivals: Arrival[] = [];
  /** The round of the messages that are coming, if it is later than that of the grant. */
  private later: Round | undefined;

  constructor(
    private readonly rti: RtiAmbassador,
    private readonly plan: WrapperPlan,
    model: ObjectModel,
    private readonly onError: (error: unknown) => void,
    private readonly scale = new TimeScale(),
  ) {
    this.interactions = new InteractionLinks(rti, model, scale);
    this.objects = new ObjectLinks(rti, model, scale);
  }

  readonly callbacks: FederateAmbassador = {
    receiveInteraction: (interaction, values, tag, _transportation, sender, time, _sent, order, number) =>
      this.arrive(this.interactions.inletsOf(interaction), values, tag, sender, time, order, number),
    reflectAttributeValues: (instance, values, tag, _transportation, sender, time, _sent, order, number) =>
      this.arrive(this.objects.inletsOf(instance, tag), values, tag, sender, time, order, number),
    laterRound: (time, round) => {
      this.later = { time: this.scale.toSeconds(time), round };
      this.deliveredUntil = this.later.time;
    },
    discoverObjectInstance: (instance, objectClass, name) =>
      this.objects.discover(instance, objectClass, name),
    removeObjectInstance: (instance) => this.objects.remove(instance),
    objectInstanceNameReservationSucceeded: () => this.objects.reserved(true),
    objectInstanceNameReservationFailed: () => this.objects.reserved(false),
    provideAttributeValueUpdate: (instance, attributes) =>
      void this.objects.provide(instance, attributes).catch(tolerate('SaveInProgress')).catch(this.onError),
  };

  /** When the next input that has come is due. */
  get nextTime(): number {
    return this.inbox.nextTime;
  }

  /** How many inputs have come that are not due yet. */
  get waiting(): number {
    return this.inbox.size;
  }

  /** Differs if the links or their handles do. */
  get handles(): string {
    const bindings = [...this.interactions.bindings, ...this.objects.bindings];
    const named = bindings.map(({ channel, classHandle, member }) =>
      [channel.className, classHandle, member].join(),
    );
    const delays = [...this.plan.inlets, ...this.plan.loops].map(({ port, delay }) => `${port}+${delay}`);
    return [...named, ...delays].sort().join(' ');
  }

  /** The engine orders the events of a round by keys, so each input needs one. */
  useKeys(): void {
    this.inbox.keyed = true;
  }

  /** Publishes and subscribes. */
  async declare(): Promise<void> {
    const { plan, interactions, objects } = this;
    for (const loop of plan.loops) this.targetsOf(loop.from).loops.push(loop);
    const [sends] = await Promise.all([
      Promise.all(
        plan.outlets.map(({ channel }) =>
          (channel.kind === 'object' ? objects : interactions).publish(channel),
        ),
      ),
      interactions.subscribe(plan.inlets.filter(({ channel }) => channel.kind === 'interaction')),
      objects.subscribe(plan.inlets.filter(({ channel }) => channel.kind === 'object')),
    ]);
    plan.outlets.forEach(({ port }, index) => this.targetsOf(port).sends.push(sends[index]!));
    await objects.register();
  }

  /** Reads what the RTI has delivered. What has no time stamp counts as sent `now`. */
  async collect(now: number): Promise<void> {
    const { arrivals } = this;
    this.arrivals = [];
    this.later = undefined;
    for (const { inlets, values, sender: handle, time, tag, number, later } of arrivals) {
      if (!this.senders.has(handle)) this.senders.set(handle, await this.nameOf(handle));
      const sender = this.senders.get(handle)!;
      const origin = {
        sender,
        sent: time === undefined ? (later?.time ?? now) : this.scale.ofInput(time),
        number,
        ticket: ticketOf(tag),
        later,
      };
      for (const inlet of inlets) {
        if (inlet.onlyFrom !== undefined && inlet.onlyFrom !== sender) continue;
        const value = inlet.binding.decode(values, sender);
        if (value !== undefined) this.inbox.add(inlet, value, origin);
      }
    }
  }

  /** All that has been collected and is due, in the fixed order. */
  takeInputs(time: number, round?: number): KeyedEvent[] {
    return this.inbox.take(time, round);
  }

  /** Does not wait for the RTI, so that the time request that follows shares the round trip. */
  send({ port, value, key, inner = false }: KeyedEvent, time: number, round = 0): boolean {
    const targets = this.targets.get(portKey(port));
    if (!targets) return false;
    const ticket = key === undefined ? undefined : { round, key, inner };
    for (const loop of targets.loops) {
      const origin = { sender: this.plan.name, sent: time, ticket: ticket && { ...ticket, inner: false } };
      this.inbox.add(loop, replace(loop.values, value), origin);
    }
    const tag = ticket ? tagOf(ticket) : NO_TAG;
    if (this.withhold && targets.sends.length > 0) this.withhold();
    else for (const send of targets.sends) send(value, time, tag).catch(this.onError);
    return true;
  }

  async save(now: number): Promise<SavedPorts> {
    await this.collect(now);
    return { handles: this.handles, inbox: this.inbox.save(), objects: this.objects.save() };
  }

  restore({ inbox, objects }: SavedPorts): void {
    this.arrivals = [];
    this.later = undefined;
    this.deliveredUntil = 0;
    this.senders.clear();
    this.inbox.restore(inbox);
    this.objects.restore(objects);
  }

  private arrive(
    inlets: readonly BoundInlet[],
    values: HandleValueMap,
    tag: Uint8Array,
    sender: Handle,
    stamp: LogicalTime | undefined,
    order: OrderType | undefined,
    number: number | undefined,
  ): void {
    const time = order === 'timestamp' ? stamp : undefined;
    this.arrivals.push({ inlets, values, sender, time, tag, number, later: this.later });
  }

  /** The RTI itself has no name, and another vendor's may forget that of a federate that has left. */
  private nameOf(federate: Handle): Promise<string> {
    return this.rti.getFederateName(federate).catch((error: unknown) => {
      tolerate('InvalidFederateHandle', 'FederateHandleNotKnown')(error);
      return '';
    });
  }

  private targetsOf(port: string): Targets {
    let targets = this.targets.get(portKey(port));
    if (!targets) this.targets.set(portKey(port), (targets = { sends: [], loops: [] }));
    return targets;
  }
}
