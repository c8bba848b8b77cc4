import type { LogicalTime } from '../../hla/logical-time.js';
import type { RtiAmbassador } from '../ambassador.js';
import type { Values } from './catalogue.js';
import type { ObjectInstance, Stamp } from './object-instance.js';
import type { Delivery, Registration, Watch } from './objects.js';
import type { Ranges, Region } from './region.js';

/** The shape of what `devsfed types` writes. */
export interface FomTypes {
  /** The parameters of each interaction class, by the name of the class. */
  interactions: object;
  /** The attributes of each object class, by the name of the class. */
  objects: object;
}

/**
 * The default in place of a FOM's types. It allows every name, which is then checked when the federate runs.
 */
export interface AnyFom {
  /** Any interaction class, with any parameters. */
  interactions: Record<string, Values>;
  /** Any object class, with any attributes. */
  objects: Record<string, Values>;
}

/** A joined federate that works with names and plain values. `Time` is bigint for HLAinteger64Time. */
export interface Federate<Fom extends FomTypes = AnyFom, Time extends LogicalTime = number> {
  /** The federate's name in the federation. */
  readonly name: string;
  /** The federate's logical time, which is that of its last grant. */
  readonly time: Time;
  /** The standard's services, for all that this interface leaves out. */
  readonly rti: RtiAmbassador;

  /**
   * Sends an interaction, and publishes its class at the first use. Sends take effect in the order of the
   * calls.
   */
  send<Class extends keyof Fom['interactions'] & string>(
    interactionClass: Class,
    parameters?: Partial<Fom['interactions'][Class]>,
    options?: Stamp & { region?: Region },
  ): Promise<void>;
  /**
   * Subscribes to an interaction class. `receive` is called with the decoded parameters of each interaction.
   */
  subscribe<Class extends keyof Fom['interactions'] & string>(
    interactionClass: Class,
    receive: (parameters: Partial<Fom['interactions'][Class]>, delivery: Delivery) => void,
    options?: { region?: Region },
  ): Promise<void>;
  /** Creates an object of a class, and publishes the attributes that the federate is to own. */
  register<Class extends keyof Fom['objects'] & string>(
    objectClass: Class,
    registration?: Registration<Fom['objects'][Class]>,
  ): Promise<ObjectInstance<Fom['objects'][Class]>>;
  /** Subscribes to an object class. The handlers hear of each object that appears, changes or is deleted. */
  watch<Class extends keyof Fom['objects'] & string>(
    objectClass: Class,
    watch: Watch<Fom['objects'][Class]>,
  ): Promise<void>;
  /** Makes a region, with which sends and subscriptions can be limited to a part of the FOM's dimensions. */
  createRegion(ranges: Ranges): Promise<Region>;

  /** Advances to a time. It resolves after the handlers of all messages up to that time have run. */
  advanceTo(time: Time): Promise<Time>;
  /** Advances to the next message, or to `limit`. False once nobody has anything left to send before that. */
  nextMessage(limit?: Time): Promise<boolean>;
  /** Waits at a synchronization point, until every federate has reached the point with this label. */
  synchronize(label: string): Promise<void>;
  /** Resigns and disconnects. A second call does nothing. */
  leave(): Promise<void>;
}
