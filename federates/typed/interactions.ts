import type { Handle } from '../../hla/types.js';
import type { FederateAmbassador, RtiAmbassador } from '../ambassador.js';
import { retrace } from '../answer.js';
import type { BadValue, Catalogue, ClassCodec, Values } from './catalogue.js';
import type { Stamp } from './object-instance.js';
import type { Delivery } from './objects.js';
import type { Observer } from './observe.js';
import { checkOptions, STAMP } from './options.js';
import type { Region } from './region.js';

const SEND = [...STAMP, 'region'];

type Receive = (parameters: Values, delivery: Delivery) => void;

interface Receiver {
  readonly codec: ClassCodec;
  readonly handlers: Receive[];
  /** The subscription has been undone, so a new one starts without these handlers. */
  lapsed: boolean;
}

/** What a typed federate sends and receives as interactions. */
export class Interactions {
  /** Set while sends wait for a class to be published. Whatever must come after them waits for it. */
  backlog: Promise<unknown> | undefined;
  private readonly published = new Map<string, ClassCodec>();
  private receivers = new Map<Handle, Receiver>();

  constructor(
    private readonly rti: RtiAmbassador,
    private readonly catalogue: Catalogue,
    private readonly badValue: BadValue,
  ) {}

  readonly observer: Observer = {
    unpublishInteractionClass: () => this.published.clear(),
    unsubscribeInteractionClass: (_, handle) => {
      const receiver = this.receivers.get(handle);
      if (receiver) receiver.lapsed = true;
    },
  };

  readonly callbacks: FederateAmbassador = {
    receiveInteraction: (handle, encoded, tag, _transportation, sender, time) => {
      const receiver = this.receivers.get(handle);
      if (!receiver) return;
      const parameters = receiver.codec.decode(encoded, ({ name }, cause) =>
        this.badValue(sender, `${name} of ${receiver.codec.name}`, cause),
      );
      for (const receive of receiver.handlers) receive(parameters, { time, tag, sender });
    },
  };

  async send(name: string, parameters: object, options: Stamp & { region?: Region }): Promise<void> {
    const { rti } = this;
    checkOptions('send', options, SEND);
    const { tag, time, region } = options;
    const transmit = (codec: ClassCodec): Promise<unknown> =>
      region
        ? rti.sendInteractionWithRegions(codec.handle, codec.encode(parameters), [region.handle], tag, time)
        : rti.sendInteraction(codec.handle, codec.encode(parameters), tag, time);
    const ready = !this.backlog && this.published.get(name);
    const members = Object.keys(parameters);
    if (ready && ready.has(members)) return void (await transmit(ready));
    try {
      await this.inTurn(name, members, transmit);
    } catch (error) {
      throw retrace(error);
    }
  }

  async subscribe(name: string, receive: Receive, region: Region | undefined): Promise<void> {
    const codec = await this.catalogue.find('interaction', name);
    const earlier = this.receivers.get(codec.handle);
    const handlers = earlier && !earlier.lapsed ? earlier.handlers : [];
    this.receivers.set(codec.handle, { codec, handlers: [...handlers, receive], lapsed: false });
    await (region
      ? this.rti.subscribeInteractionClassWithRegions(codec.handle, [region.handle])
      : this.rti.subscribeInteractionClass(codec.handle));
  }

  capture(): string[] {
    return [...this.receivers.values()].filter(({ lapsed }) => !lapsed).map(({ codec }) => codec.name);
  }

  restore(subscribed: readonly string[] | undefined): void {
    this.published.clear();
    this.receivers = new Map([...this.receivers.values()].map((one) => [one.codec.handle, one]));
    if (subscribed)
      for (const one of this.receivers.values()) one.lapsed = !subscribed.includes(one.codec.name);
  }

  private inTurn(
    name: string,
    members: string[],
    transmit: (codec: ClassCodec) => Promise<unknown>,
  ): Promise<unknown> {
    const turn = Promise.resolve(this.backlog).then(() => this.publish(name, members));
    const sent = turn.then(transmit);
    const release = (): void => {
      if (this.backlog === backlog) this.backlog = undefined;
    };
    const backlog = (this.backlog = turn.then(release, release));
    return sent;
  }

  private async publish(name: string, members: string[]): Promise<ClassCodec> {
    const codec = await this.catalogue.find('interaction', name, members);
    if (!this.published.has(name)) await this.rti.publishInteractionClass(codec.handle);
    this.published.set(name, codec);
    return codec;
  }
}
