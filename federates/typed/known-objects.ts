import { tolerate } from '../../hla/exceptions.js';
import type { LogicalTime } from '../../hla/logical-time.js';
import type { Handle, HandleSet } from '../../hla/types.js';
import type { RtiAmbassador } from '../ambassador.js';
import type { Catalogue, ClassCodec } from './catalogue.js';
import { Instance, type ObjectState } from './object-instance.js';
import type { Observer } from './observe.js';
import type { Timeline } from './timeline.js';
import type { Waits } from './waits.js';

/** Which object instances a typed federate knows and owns, through its own calls and through restores. */
export class KnownObjects {
  private byHandle = new Map<Handle, Instance>();
  /** By name. A restore brings the same instance back, as the user may still hold it. */
  private readonly saved = new Map<string, Instance>();
  /** By retraction handle, while the deletion may be retracted. */
  private readonly deleted = new Map<number, { object: Instance; time: LogicalTime }>();

  constructor(
    private readonly rti: RtiAmbassador,
    private readonly catalogue: Catalogue,
    private readonly waits: Waits,
    private readonly timeline: Timeline,
  ) {}

  readonly observer: Observer = {
    deleteObjectInstance: (retraction, handle, _tag, time) => {
      const object = this.get(handle);
      if (!object) return;
      this.remove(object);
      for (const [key, old] of this.deleted) {
        if (old.time > this.timeline.state.time) break;
        this.deleted.delete(key);
      }
      if (retraction !== undefined) this.deleted.set(retraction, { object, time: time! });
    },
    localDeleteObjectInstance: (_, handle) => this.byHandle.has(handle) && this.remove(this.get(handle)!),
    retract: (_, retraction) => {
      const revived = this.deleted.get(retraction)?.object;
      this.deleted.delete(retraction);
      if (revived) this.byHandle.set(revived.handle, Object.assign(revived, { gone: false }));
      for (const object of this.all()) object.retract(retraction);
      for (const { object } of this.deleted.values()) object.retract(retraction);
    },
    unconditionalAttributeOwnershipDivestiture: (_, handle, gone) => this.get(handle)?.changed(gone, false),
    confirmDivestiture: (_, handle, gone) => this.get(handle)?.changed(gone, false),
    attributeOwnershipDivestitureIfWanted: (gone, handle) => this.get(handle)?.changed(gone, false),
    cancelNegotiatedAttributeOwnershipDivestiture: (_, handle, attributes) =>
      this.get(handle)?.refuse('is no longer offered', attributes),
    unpublishObjectClass: (_, objectClass) => {
      for (const object of this.of(objectClass)) object.changed([...object.owned], false);
    },
    unpublishObjectClassAttributes: (_, objectClass, attributes) => {
      for (const object of this.of(objectClass)) object.changed(attributes, false);
    },
  };

  get(handle: Handle): Instance | undefined {
    return this.byHandle.get(handle);
  }

  all(): Instance[] {
    return [...this.byHandle.values()];
  }

  of(classHandle: Handle): Instance[] {
    return this.all().filter(({ objectClass }) => objectClass.handle === classHandle);
  }

  add(objectClass: ClassCodec, handle: Handle, name: string): Instance {
    const object = new Instance(this.rti, this.waits, this.catalogue, objectClass, handle, name);
    this.byHandle.set(handle, object);
    return object;
  }

  remove(object: Instance): void {
    this.byHandle.delete(object.handle);
    object.gone = true;
    object.refuse('has been deleted');
  }

  /** Asks the RTI which of these the federate owns. */
  async ownedOf(handle: Handle, attributes: HandleSet): Promise<Handle[]> {
    const owned = await Promise.all(
      attributes.map((one) => this.rti.isAttributeOwnedByFederate(handle, one)),
    );
    return attributes.filter((_, index) => owned[index]);
  }

  capture(): ObjectState[] {
    for (const object of this.all()) this.saved.set(object.name, object);
    return this.all().map((object) => object.capture());
  }

  async restore(given: readonly ObjectState[] | undefined): Promise<{ lost: Instance[]; found: Instance[] }> {
    const before = new Set(this.all());
    const byName = new Map([...this.all().map((one) => [one.name, one] as const), ...this.saved]);
    const states = given ?? (await Promise.all([...byName.values()].map((one) => this.ask(one)))).flat();
    const classes = await Promise.all(
      states.map(({ className }) => this.catalogue.find('object', className)),
    );
    for (const object of before) {
      object.gone = true;
      object.refuse('has been set back by a restore');
    }
    this.byHandle = new Map();
    this.deleted.clear();
    states.forEach((state, index) => {
      const same = byName.get(state.name);
      const object =
        same?.objectClass === classes[index] ? same! : this.add(classes[index]!, state.handle, state.name);
      object.restore(state);
      this.byHandle.set(state.handle, object);
    });
    return {
      lost: [...before].filter(({ gone }) => gone),
      found: this.all().filter((one) => !before.has(one)),
    };
  }

  /** For a save without the typed client's own state. The RTI keeps no values, so they are unknown. */
  private async ask({ name, objectClass }: Instance): Promise<ObjectState[]> {
    const handle = await this.rti.getObjectInstanceHandle(name).catch(tolerate('ObjectInstanceNotKnown'));
    if (typeof handle !== 'number') return [];
    const owned = await this.ownedOf(handle, objectClass.handles());
    return [{ handle, name, className: objectClass.name, owned, versions: [] }];
  }
}
