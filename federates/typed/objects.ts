import { PRIVILEGE_TO_DELETE } from '../../fom/module.js';
import { isException, RtiException, tolerate } from '../../hla/exceptions.js';
import type { LogicalTime } from '../../hla/logical-time.js';
import type { AttributeRegions, Handle, HandleSet, HandleValueMap } from '../../hla/types.js';
import type { FederateAmbassador, RtiAmbassador } from '../ambassador.js';
import type { BadValue, Catalogue, ClassCodec, Values } from './catalogue.js';
import { provenanceOf, WATCH_TAG } from './current-values.js';
import { KnownObjects } from './known-objects.js';
import type { Instance, ObjectInstance, ObjectState } from './object-instance.js';
import type { Observer } from './observe.js';
import { checkOptions } from './options.js';
import { Reflections } from './reflections.js';
import type { Region } from './region.js';
import type { Timeline } from './timeline.js';
import type { Waits } from './waits.js';

/** What comes with a message besides its values. */
export interface Delivery {
  /** The message's time stamp, if it has one. */
  readonly time: LogicalTime | undefined;
  /** The bytes that the sender gave as its tag. */
  readonly tag: Uint8Array;
  /** The handle of the federate that sent the message. */
  readonly sender: Handle;
}

/** The settings of `Federate.register`. */
export interface Registration<Attributes = Values> {
  /** The object's name. By default the RTI chooses one. */
  readonly name?: string;
  /** The attributes that this federate is to own; by default all. */
  readonly attributes?: readonly (keyof Attributes)[];
  /** Limits the attributes to a region: an update is delivered only where the regions overlap. */
  readonly region?: Region;
  /**
   * Is called when another federate wants these attributes. Return false to keep them. By default they are
   * released.
   */
  release?(object: ObjectInstance<Attributes>, attributes: (keyof Attributes)[]): boolean;
}

/** The settings and handlers of `Federate.watch`. */
export interface Watch<Attributes = Values> extends Omit<Registration<Attributes>, 'name' | 'attributes'> {
  /** The attributes to subscribe to; by default all. */
  readonly attributes?: readonly (keyof Attributes)[];
  /** Is called when the federate learns of an object. */
  discover?(object: ObjectInstance<Attributes>): void;
  /** Is called with the attributes that an update has brought. */
  reflect?(object: ObjectInstance<Attributes>, changed: Partial<Attributes>, delivery: Delivery): void;
  /** Is called when an object has been deleted. */
  remove?(object: ObjectInstance<Attributes>): void;
  /** Is called when the owner offers these attributes, or has left. Call `object.acquire` to take them. */
  offered?(object: ObjectInstance<Attributes>, attributes: (keyof Attributes)[]): void;
}

/** The object instances that a typed federate knows, and its answers to the RTI's questions about them. */
export class Objects {
  readonly known: KnownObjects;
  private watches = new Map<Handle, { objectClass: ClassCodec; watch: Watch }>();
  private readonly registrations = new WeakMap<Instance, Registration>();
  /** Discovered by a subscription through the standard's services, and not watched so far. */
  private readonly unwatched = new Map<Handle, { classHandle: Handle; name: string }>();
  private readonly reflections: Reflections;
  /** Answers that a save has got in the way of. */
  private readonly postponed: (() => Promise<unknown>)[] = [];

  constructor(
    private readonly rti: RtiAmbassador,
    private readonly catalogue: Catalogue,
    private readonly waits: Waits,
    private readonly timeline: Timeline,
    private readonly badValue: BadValue,
    private readonly fail: (error: unknown) => void,
  ) {
    this.known = new KnownObjects(rti, catalogue, waits, timeline);
    this.reflections = new Reflections(
      rti,
      timeline,
      (...message) => this.reflect(...message),
      (call) => this.answer(call),
    );
  }

  async register(className: string, registration: Registration): Promise<Instance> {
    const { rti } = this;
    checkOptions('register', registration, ['name', 'attributes', 'region', 'release']);
    const { name, region } = registration;
    const objectClass = await this.catalogue.find('object', className, registration.attributes);
    const attributes = objectClass.handles(registration.attributes);
    await rti.publishObjectClassAttributes(objectClass.handle, attributes);
    // The reservation also fails if this federate holds the name already, as it does after a deletion.
    if (name !== undefined) await this.waits.after(`name ${name}`, () => rti.reserveObjectInstanceName(name));
    let handle: Handle;
    try {
      handle = await (region
        ? rti.registerObjectInstanceWithRegions(
            objectClass.handle,
            within(region, objectClass, registration),
            name,
          )
        : rti.registerObjectInstance(objectClass.handle, name));
    } catch (error) {
      if (!isException(error, 'ObjectInstanceNameInUse', 'ObjectInstanceNameNotReserved')) throw error;
      throw new RtiException('ObjectInstanceNameInUse', `${name} is taken`);
    }
    const object = this.known.add(objectClass, handle, name ?? '');
    this.registrations.set(object, registration);
    object.changed([...attributes, ...objectClass.handles([PRIVILEGE_TO_DELETE])], true);
    // The RTI gives it all that the federate publishes of the class, also for other objects.
    const others = objectClass.handles().filter((attribute) => !object.owned.has(attribute));
    const [given, owned] = await Promise.all([
      name ?? rti.getObjectInstanceName(handle),
      this.known.ownedOf(handle, others),
    ]);
    object.name = given;
    object.changed(owned, true);
    return object;
  }

  async watch(className: string, watch: Watch): Promise<void> {
    checkOptions('watch', watch, [
      'reflect',
      'discover',
      'remove',
      'offered',
      'release',
      'attributes',
      'region',
    ]);
    const { rti } = this;
    await this.catalogue.refresh();
    const objectClass = await this.catalogue.find('object', className);
    const { handle } = objectClass;
    const attributes = objectClass.handles(watch.attributes);
    const regions = watch.region && within(watch.region, objectClass, watch);
    this.watches.set(handle, { objectClass, watch });
    for (const object of this.known.of(handle)) if (!this.registrations.has(object)) watch.discover?.(object);
    for (const [object, { classHandle, name }] of this.unwatched)
      if (classHandle === handle) this.discover(object, classHandle, name);
    await Promise.all(
      regions
        ? [
            rti.subscribeObjectClassAttributesWithRegions(handle, regions),
            rti.requestAttributeValueUpdateWithRegions(handle, regions, WATCH_TAG),
          ]
        : [
            rti.subscribeObjectClassAttributes(handle, attributes),
            rti.requestClassAttributeValueUpdate(handle, attributes, WATCH_TAG),
          ],
    );
  }

  /** Returns what tells the watchers, which must wait until the whole federate is restored. */
  async restore(saved: readonly ObjectState[] | undefined): Promise<() => void> {
    this.watches = new Map([...this.watches.values()].map((one) => [one.objectClass.handle, one]));
    this.unwatched.clear();
    this.reflections.clear();
    const { lost, found } = await this.known.restore(saved);
    const watched = (object: Instance): boolean => !this.registrations.has(object);
    return () => {
      for (const object of lost.filter(watched)) this.watchOf(object).remove?.(object);
      for (const object of found.filter(watched)) this.watchOf(object).discover?.(object);
    };
  }

  readonly observer: Observer = {
    updateAttributeValues: (retraction, handle, values, tag, time) => {
      const { state, domain } = this.timeline;
      if (tag && provenanceOf(tag, domain)) return;
      // Without a retraction handle it went in receive order, and holds at once.
      const stamp = retraction === undefined ? undefined : time;
      this.known.get(handle)?.record(values, state.time, stamp, retraction);
    },
    localDeleteObjectInstance: (_, handle) => this.unwatched.delete(handle),
  };

  readonly callbacks: FederateAmbassador = {
    objectInstanceNameReservationSucceeded: (name) => this.waits.settle(`name ${name}`),
    objectInstanceNameReservationFailed: (name) => this.waits.settle(`name ${name}`),
    discoverObjectInstance: (handle, classHandle, name) => this.discover(handle, classHandle, name),
    reflectAttributeValues: (
      handle,
      encoded,
      tag,
      _transportation,
      sender,
      time,
      _sent,
      _received,
      retraction,
    ) =>
      this.about(handle, (object) =>
        this.reflections.take(object, encoded, { time, tag, sender }, retraction),
      ),
    removeObjectInstance: (handle) => {
      this.unwatched.delete(handle);
      this.about(handle, (object, watch) => {
        this.known.remove(object);
        watch.remove?.(object);
      });
    },
    requestRetraction: (retraction) => {
      for (const object of this.known.all()) {
        const unknown = object.retract(retraction);
        if (unknown.length > 0)
          this.answer(() => this.rti.requestAttributeValueUpdate(object.handle, unknown, WATCH_TAG));
      }
    },
    federationSaved: () => this.resume(),
    federationNotSaved: () => this.resume(),
    timeAdvanceGrant: (time) => this.reflections.reach(time),
    flushQueueGrant: (time) => this.reflections.reach(time),
    provideAttributeValueUpdate: (handle, attributes, tag) =>
      this.about(handle, (object) => this.reflections.provide(object, attributes, tag)),
    confirmAttributeOwnershipAcquisitionCancellation: (handle, attributes) =>
      this.about(handle, (object) => object.refuse('is no longer asked for', attributes)),
    attributeOwnershipAcquisitionNotification: (handle, attributes) =>
      this.about(handle, (object) => object.changed(attributes, true)),
    attributeOwnershipUnavailable: (handle, attributes) =>
      this.about(handle, (object) => object.refuse('was not released by its owner', attributes)),
    requestAttributeOwnershipAssumption: (handle, attributes) =>
      this.about(handle, (object, watch) => watch.offered?.(object, object.objectClass.names(attributes))),
    requestDivestitureConfirmation: (handle, attributes) =>
      this.about(handle, (object) => this.divest(object, attributes)),
    requestAttributeOwnershipRelease: (handle, attributes) =>
      this.about(handle, (object, { release }) => {
        if (release?.(object, object.objectClass.names(attributes)) ?? true) this.divest(object, attributes);
        else this.answer(() => this.rti.attributeOwnershipReleaseDenied(handle, attributes));
      }),
  };

  private discover(handle: Handle, classHandle: Handle, name: string): void {
    const watched = this.watches.get(classHandle);
    if (!watched) return void this.unwatched.set(handle, { classHandle, name });
    this.unwatched.delete(handle);
    const object = this.known.add(watched.objectClass, handle, name);
    watched.watch.discover?.(object);
  }

  private reflect(object: Instance, encoded: HandleValueMap, delivery: Delivery, retraction?: number): void {
    let sound = encoded;
    const changed = object.objectClass.decode(encoded, ({ name, handle }, cause) => {
      sound = new Map([...sound].filter(([attribute]) => attribute !== handle));
      this.badValue(delivery.sender, `${name} of ${object.name}`, cause);
    });
    if (sound.size === 0) return;
    object.record(sound, this.timeline.state.time, delivery.time, retraction);
    this.watchOf(object).reflect?.(object, changed, delivery);
  }

  private watchOf(object: Instance): Watch {
    const watch = this.watches.get(object.objectClass.handle)?.watch ?? {};
    const registration = this.registrations.get(object);
    return registration ? { ...watch, ...registration } : watch;
  }

  private about(handle: Handle, work: (object: Instance, watch: Watch) => void): void {
    const object = this.known.get(handle);
    if (object) work(object, this.watchOf(object));
  }

  private resume(): void {
    for (const call of this.postponed.splice(0)) this.answer(call);
  }

  private divest(object: Instance, attributes: HandleSet): void {
    this.answer(() => this.rti.attributeOwnershipDivestitureIfWanted(object.handle, attributes));
  }

  /** The question may have crossed the federate's own deletion, hand-over or resignation, or a restore. */
  private answer(call: () => Promise<unknown>): void {
    call()
      .catch((error: unknown) => {
        if (!isException(error, 'SaveInProgress')) throw error;
        this.postponed.push(call);
      })
      .catch(
        tolerate(
          'ObjectInstanceNotKnown',
          'AttributeNotOwned',
          'FederateNotExecutionMember',
          'NotConnected',
          'RestoreInProgress',
        ),
      )
      .catch(this.fail);
  }
}

/** The privilege to delete has no dimensions, so it is left out unless it is asked for. */
function within(region: Region, objectClass: ClassCodec, { attributes }: Watch): AttributeRegions[] {
  const [privilege] = objectClass.handles([PRIVILEGE_TO_DELETE]);
  const handles = objectClass.handles(attributes).filter((handle) => attributes || handle !== privilege);
  return [{ attributes: handles, regions: [region.handle] }];
}
