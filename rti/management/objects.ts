import type { ObjectClass } from '../../fom/object-model.js';
import { type Handle, NO_TAG, RELIABLE, RTI_HANDLE } from '../../hla/types.js';
import type { FedExec } from '../fed-exec.js';
import type { Federate } from '../federate.js';
import { messageOf } from '../time/message.js';
import { attributeOf, type Knowledge, NONE, type ObjectInstance, PRIVILEGE } from '../objects/instance.js';
import { remove } from '../objects/messages.js';
import { review } from '../objects/scope.js';
import { FEDERATE, FEDERATION, PERIODIC, type Readers } from './attributes.js';
import { pointRegion, rtiStamp } from './reports.js';
import { clockTime } from './stopwatch.js';
import { encodeFor, shortName } from './values.js';

const FEDERATION_NAME = 'HLAfederation';
const nameOf = ({ handle }: Federate): string => `HLAfederate.${handle}`;

/** The objects that stand for a federation and its federates. They are in its table like any others. */
export class ManagementObjects {
  private federateClass!: ObjectClass;
  private federationClass!: ObjectClass;
  /** The values that each watcher was last given. */
  private readonly told = new WeakMap<Knowledge, Map<Handle, unknown>>();
  private readonly requested = new Map<ObjectInstance, Set<Handle>>();

  constructor(private readonly federation: FedExec) {
    this.findClasses();
    this.register(this.federationClass, FEDERATION_NAME, FEDERATION);
  }

  /** The save may be of a release that had fewer built-in classes and attributes. */
  restored(): void {
    const { objects, federates } = this.federation;
    this.findClasses();
    this.requested.clear();
    own(objects.byName.get(FEDERATION_NAME)!, this.federationClass, FEDERATION);
    for (const federate of federates.values()) own(this.objectOf(federate), this.federateClass, FEDERATE);
  }

  get watched(): boolean {
    const { objectSubscribers } = this.federation;
    return (
      objectSubscribers.of(this.federateClass.handle).size +
        objectSubscribers.of(this.federationClass.handle).size >
      0
    );
  }

  join(federate: Federate): void {
    const { objects, regions } = this.federation;
    const object = this.register(this.federateClass, nameOf(federate), FEDERATE);
    const region = pointRegion(this.federation, { HLAfederate: federate.handle }, ++regions.lastHandle);
    regions.add(region);
    for (const attribute of object.attributes.values())
      if (attribute.handle !== PRIVILEGE) objects.associate(object, attribute, [region]);
    review(this.federation, object);
  }

  resign(federate: Federate): void {
    const { federation } = this;
    const object = this.objectOf(federate);
    this.requested.delete(object);
    const regions = new Set(
      [...object.attributes.values()].flatMap((one) => federation.objects.updateRegions(one)),
    );
    federation.objects.dissociate(object, object.attributes.values(), ({ owner }) => owner === RTI_HANDLE);
    for (const region of regions) if (region.owner === RTI_HANDLE) federation.regions.delete(region);
    remove(federation, object, RTI_HANDLE, NO_TAG, rtiStamp(federation));
  }

  /** The next refresh sends these, changed or not. */
  request(object: ObjectInstance, attributes: readonly Handle[]): void {
    if (this.watched)
      this.requested.set(object, new Set([...(this.requested.get(object) ?? NONE), ...attributes]));
  }

  requestPeriodic(federate: Federate): void {
    const handles = Object.keys(PERIODIC).map((name) => this.federateClass.attribute(`HLA${name}`)!.handle);
    this.request(this.objectOf(federate), handles);
  }

  /** Sends each watcher what has changed or was asked for. */
  refresh(): void {
    const { federation } = this;
    this.update(
      federation.objects.byName.get(FEDERATION_NAME)!,
      this.federationClass,
      FEDERATION,
      federation,
    );
    for (const federate of federation.federates.values()) {
      clockTime(federate);
      this.update(this.objectOf(federate), this.federateClass, FEDERATE, federate);
    }
    this.requested.clear();
  }

  private findClasses(): void {
    const { model } = this.federation;
    this.federateClass = model.objectClass('HLAmanager.HLAfederate')!;
    this.federationClass = model.objectClass('HLAmanager.HLAfederation')!;
  }

  private objectOf(federate: Federate): ObjectInstance {
    return this.federation.objects.byName.get(nameOf(federate))!;
  }

  private register(objectClass: ObjectClass, name: string, readers: object): ObjectInstance {
    const object = this.federation.objects.create(objectClass.handle, RTI_HANDLE, name);
    own(object, objectClass, readers);
    return object;
  }

  private update<S>(object: ObjectInstance, objectClass: ObjectClass, readers: Readers<S>, subject: S): void {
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
        if (handle === PRIVILEGE || object.attributes.get(handle)!.owner !== RTI_HANDLE) continue;
        const { name, dataType } = objectClass.attributes.get(handle)!;
        const key = shortName(name);
        const asked = requested?.has(handle);
        if (!asked && key in PERIODIC) continue;
        if (!current.has(handle)) current.set(handle, readers[key]!(subject));
        const value = current.get(handle);
        const comparable = Array.isArray(value) ? JSON.stringify(value) : value;
        if (!asked && told.has(handle) && told.get(handle) === comparable) continue;
        told.set(handle, comparable);
        values.set(handle, encodeFor(receiver, dataType!, value));
      }
      if (values.size === 0) continue;
      const args = [object.handle, values, NO_TAG, RELIABLE, RTI_HANDLE];
      federation.time.post(
        receiver,
        messageOf('reflectAttributeValues', args, rtiStamp(federation), objectClass.handle),
      );
    }
  }
}

function own(object: ObjectInstance, objectClass: ObjectClass, readers: object): void {
  const provided = Object.keys(readers).map((one) => objectClass.attribute(`HLA${one}`)!.handle);
  for (const handle of [PRIVILEGE, ...provided]) attributeOf(object, handle).owner = RTI_HANDLE;
}
