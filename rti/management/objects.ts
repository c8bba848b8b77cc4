import type { ObjectClass, ObjectModel } from '../../fom/object-model.js';
import { type Handle, NO_TAG, RELIABLE, RTI_HANDLE } from '../../hla/types.js';
import type { FedExec } from '../fed-exec.js';
import type { Federate } from '../federate.js';
import { messageOf } from '../time/message.js';
import { attributeOf, type Knowledge, NONE, type ObjectInstance, PRIVILEGE } from '../objects/instance.js';
import { remove } from '../objects/messages.js';
import { review } from '../objects/scope.js';
import { PERIODIC } from './attributes.js';
import { type ManagedClass, managedClasses, type ManagedClasses } from './managed-classes.js';
import { pointRegion, rtiStamp } from './reports.js';
import { clockTime } from './stopwatch.js';

/** The objects that stand for a federation and its federates. They are in its table like any others. */
export class ManagementObjects {
  private found: { model: ObjectModel; classes: ManagedClasses };
  /** The values that each watcher was last given. */
  private readonly told = new WeakMap<Knowledge, Map<Handle, unknown>>();
  private readonly requested = new Map<ObjectInstance, Set<Handle>>();
  /** The class as it was when the RTI took the object's attributes. A module may add to it. */
  private readonly ownedAs = new WeakMap<ObjectInstance, ObjectClass>();

  constructor(private readonly federation: FedExec) {
    this.found = { model: federation.model, classes: managedClasses(federation.model) };
    this.claim(this.classes.ofFederation[0], federation);
  }

  /** The save may be of a release that had fewer built-in classes and attributes. */
  restored(): void {
    const { federation, classes } = this;
    this.requested.clear();
    this.claim(classes.ofFederation[0], federation);
    for (const federate of federation.federates.values()) this.claim(classes.ofFederate[0], federate);
  }

  get watched(): boolean {
    for (const handle of this.classes.handles)
      if (this.federation.objectSubscribers.of(handle).size > 0) return true;
    return false;
  }

  join(federate: Federate): void {
    const { objects, regions } = this.federation;
    const object = this.claim(this.classes.ofFederate[0], federate);
    const region = pointRegion(this.federation, { HLAfederate: federate.handle }, ++regions.lastHandle);
    regions.add(region);
    for (const attribute of object.attributes.values())
      if (attribute.handle !== PRIVILEGE) objects.associate(object, attribute, [region]);
    review(this.federation, object);
  }

  resign(federate: Federate): void {
    const { federation } = this;
    for (const managed of this.classes.ofFederate) {
      const object = this.objectOf(managed, federate);
      if (!object) continue;
      this.requested.delete(object);
      const regions = new Set(
        [...object.attributes.values()].flatMap((one) => federation.objects.updateRegions(one)),
      );
      federation.objects.dissociate(object, object.attributes.values(), ({ owner }) => owner === RTI_HANDLE);
      for (const region of regions) if (region.owner === RTI_HANDLE) federation.regions.delete(region);
      remove(federation, object, RTI_HANDLE, NO_TAG, rtiStamp(federation));
    }
  }

  /** The next refresh sends these, changed or not. */
  request(object: ObjectInstance, attributes: readonly Handle[]): void {
    if (this.watched)
      this.requested.set(object, new Set([...(this.requested.get(object) ?? NONE), ...attributes]));
  }

  requestPeriodic(federate: Federate): void {
    for (const managed of this.classes.ofFederate) {
      const object = this.objectOf(managed, federate);
      const handles = [...managed.keys].flatMap(([handle, key]) => (key in PERIODIC ? handle : []));
      if (object) this.request(object, handles);
    }
  }

  /** Sends each watcher what has changed or was asked for. */
  refresh(): void {
    const { federation, classes } = this;
    for (const managed of classes.ofFederation) this.update(managed, federation);
    for (const federate of federation.federates.values()) {
      clockTime(federate);
      for (const managed of classes.ofFederate) this.update(managed, federate);
    }
    this.requested.clear();
  }

  private get classes(): ManagedClasses {
    const { model } = this.federation;
    if (this.found.model !== model) this.found = { model, classes: managedClasses(model) };
    return this.found.classes;
  }

  private objectOf<S>({ nameOf }: ManagedClass<S>, subject: S): ObjectInstance | undefined {
    return this.federation.objects.byName.get(nameOf(subject));
  }

  /** Registers the object if it is not there, and takes the attributes that the RTI provides. */
  private claim<S>(managed: ManagedClass<S>, subject: S): ObjectInstance {
    const { objectClass, nameOf, keys } = managed;
    const object =
      this.objectOf(managed, subject) ??
      this.federation.objects.create(objectClass.handle, RTI_HANDLE, nameOf(subject));
    for (const handle of [PRIVILEGE, ...keys.keys()]) attributeOf(object, handle).owner = RTI_HANDLE;
    this.ownedAs.set(object, objectClass);
    return object;
  }

  private update<S>(managed: ManagedClass<S>, subject: S): void {
    const { federation } = this;
    const { objectClass } = managed;
    if (federation.objectSubscribers.of(objectClass.handle).size === 0) return;
    let object = this.objectOf(managed, subject);
    // HLA 1.3's objects come with their first subscriber, so that they use up no handles in other federations.
    if (!object || this.ownedAs.get(object) !== objectClass)
      review(federation, (object = this.claim(managed, subject)));
    this.reflect(object, managed, subject);
  }

  private reflect<S>(object: ObjectInstance, managed: ManagedClass<S>, subject: S): void {
    const { federation } = this;
    const requested = this.requested.get(object);
    // Each is read once, as reading a duration resets it.
    const current = new Map<Handle, unknown>();
    for (const [watcher, knowledge] of object.known) {
      const receiver = federation.federates.get(watcher)!;
      const told = this.told.get(knowledge) ?? new Map<Handle, unknown>();
      this.told.set(knowledge, told);
      const values = new Map<Handle, Uint8Array>();
      for (const handle of knowledge.scope.keys()) {
        const key = managed.keys.get(handle);
        const asked = requested?.has(handle);
        if (key === undefined || (!asked && key in PERIODIC)) continue;
        if (!current.has(handle)) current.set(handle, managed.readers[key]!(subject));
        const value = current.get(handle);
        const comparable = Array.isArray(value) ? JSON.stringify(value) : value;
        if (!asked && told.has(handle) && told.get(handle) === comparable) continue;
        told.set(handle, comparable);
        values.set(handle, managed.encode(receiver, handle, value));
      }
      if (values.size === 0) continue;
      const args = [object.handle, values, NO_TAG, RELIABLE, RTI_HANDLE];
      federation.time.post(
        receiver,
        messageOf('reflectAttributeValues', args, rtiStamp(federation), object.objectClass),
      );
    }
  }
}
