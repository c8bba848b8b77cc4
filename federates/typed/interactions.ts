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

type SendOptions = Stamp & { region?: Region };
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

  async send(name: string, parameters: object, options: SendOptions): Promise<void> {
    checkOptions('send', options, SEND);
    const ready = !this.backlog && this.published.get(name);
    const members = Object.keys(parameters);
    if (ready && ready.has(members)) return void (await this.transmit(ready, parameters, options));
    // The caller may change its values for the next send while this one waits.
    const values = snapshot({ ...parameters });
    const kept = { time: options.time, tag: snapshot(options.tag), region: options.region };
    try {
      await this.inTurn(name, members, (codec) => this.transmit(codec, values, kept));
    } catch (error) {
      throw retrace(error);
    }
  }

  async subscribe(name: string, receive: Receive, options: { region?: Region }): Promise<void> {
    checkOptions('subscribe', options, ['region']);
    if (typeof receive !== 'function')
      throw new TypeError(`the handler of ${name} must be a function of the parameters and the delivery`);
    const { region } = options;
    const codec = await this.catalogue.find('interaction', name);
    const earlier = this.receivers.get(codec.handle);
    const handlers = earlier && !earlier.lapsed ? earlier.handlers : [];
    // The handler comes first, as another RTI may deliver an interaction before it answers.
    this.receivers.set(codec.handle, { codec, handlers: [...handlers, receive], lapsed: false });
    try {
      await (region
        ? this.rti.subscribeInteractionClassWithRegions(codec.handle, [region.handle])
        : this.rti.subscribeInteractionClass(codec.handle));
    } catch (error) {
      const receiver = this.receivers.get(codec.handle);
      const place = receiver?.handlers.lastIndexOf(receive) ?? -1;
      if (place >= 0) receiver!.handlers.splice(place, 1);
      throw error;
    }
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

  private transmit(
    codec: ClassCodec,
    parameters: object,
    { tag, time, region }: SendOptions,
  ): Promise<unknown> {
    const values = codec.encode(parameters);
    return region
      ? this.rti.sendInteractionWithRegions(codec.handle, values, [region.handle], tag, time)
      : this.rti.sendInteraction(codec.handle, values, tag, time);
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

/** A deep copy of plain values. An instance of a class is kept as it is, as a copy would lose its getters. */
function snapshot<T>(value: T, copies = new Map<unknown, unknown>()): T {
  if (typeof value !== 'object' || value === null) return value;
  if (value instanceof Uint8Array) return new Uint8Array(value) as T;
  if (ArrayBuffer.isView(value)) return structuredClone(value);
  if (!Array.isArray(value) && Object.getPrototypeOf(value) !== Object.prototype) return value;
  if (copies.has(value)) return copies.get(value) as T;
  const copy = (Array.isArray(value) ? [...(value as unknown[])] : { ...value }) as Values;
  copies.set(value, copy);
  for (const key of Object.keys(copy)) copy[key] = snapshot(copy[key], copies);
  return copy as T;
}
