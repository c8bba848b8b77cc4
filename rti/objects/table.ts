import { allClasses } from '../../fom/module.js';
import type { ObjectClass } from '../../fom/object-model.js';
import type { Handle } from '../../hla/types.js';
import type { Region, Regions } from '../distribution/regions.js';
import type { Federate } from '../federate.js';
import {
  inOrder,
  type InstanceAttribute,
  type Knowledge,
  knowledgeOf,
  NONE,
  type ObjectInstance,
} from './instance.js';
import { LastValues } from './last-values.js';

/** A federation's object instances, with the indexes that find them. */
export class ObjectTable {
  readonly all = new Map<Handle, ObjectInstance>();
  readonly byName = new Map<string, ObjectInstance>();
  /** The federate that holds each reserved name. */
  readonly reserved = new Map<string, Handle>();
  readonly values = new LastValues();
  lastHandle = 0;
  private readonly byClass = new Map<Handle, Set<ObjectInstance>>();

  constructor(private readonly regions: Regions) {}

  create(objectClass: Handle, registrar: Handle, givenName?: string): ObjectInstance {
    const handle = ++this.lastHandle;
    // No federate can reserve a name that starts with HLA.
    const name = givenName ?? `HLAobject${handle}`;
    const object: ObjectInstance = {
      handle,
      name,
      objectClass,
      registrar,
      attributes: new Map(),
      known: new Map(),
      deleted: false,
    };
    this.add(object);
    return object;
  }

  add(object: ObjectInstance): void {
    const { handle, name, objectClass } = object;
    this.all.set(handle, object);
    this.byName.set(name, object);
    this.byClass.set(objectClass, (this.byClass.get(objectClass) ?? new Set<ObjectInstance>()).add(object));
  }

  clear(): void {
    for (const index of [this.all, this.byName, this.byClass, this.reserved]) index.clear();
    this.values.forgetAll();
  }

  /** Those registered as this class or a subclass. */
  under(objectClass: ObjectClass): ObjectInstance[] {
    return inOrder(
      allClasses([objectClass]).flatMap(({ handle }) => [...(this.byClass.get(handle) ?? NONE)]),
    );
  }

  /** Holds every object that is updated with a region that overlaps one of these. */
  near(regions: Iterable<Region>, into = new Set<ObjectInstance>()): Set<ObjectInstance> {
    for (const region of regions) {
      for (const { objects } of this.regions.near(region))
        for (const handle of objects) into.add(this.all.get(handle)!);
    }
    return into;
  }

  learn(federate: Federate, object: ObjectInstance, objectClass: Handle): Knowledge {
    const knowledge = knowledgeOf(objectClass);
    object.known.set(federate.handle, knowledge);
    federate.known.add(object);
    return knowledge;
  }

  forget(federate: Federate, object: ObjectInstance): void {
    object.known.delete(federate.handle);
    federate.known.delete(object);
    this.dissociate(object, object.attributes.values(), ({ owner }) => owner === federate.handle);
    this.dropIfForgotten(object);
  }

  dropIfForgotten(object: ObjectInstance): void {
    if (!object.deleted || object.known.size > 0 || !this.all.delete(object.handle)) return;
    this.values.forget(object.handle);
    // An HLA 1.3 federate may have given the name to a new object already.
    if (this.byName.get(object.name) === object) this.byName.delete(object.name);
    this.byClass.get(object.objectClass)!.delete(object);
  }

  associate(object: ObjectInstance, attribute: InstanceAttribute, regions: readonly Region[]): void {
    attribute.regions = [...new Set([...attribute.regions, ...regions.map(({ handle }) => handle)])];
    for (const { objects } of regions) objects.add(object.handle);
  }

  dissociate(
    object: ObjectInstance,
    attributes: Iterable<InstanceAttribute>,
    unwanted: (region: Region) => boolean,
  ): void {
    const dropped = new Set<Handle>();
    for (const attribute of attributes) {
      if (attribute.regions.length === 0) continue;
      for (const handle of attribute.regions)
        if (unwanted(this.regions.all.get(handle)!)) dropped.add(handle);
      attribute.regions = attribute.regions.filter((handle) => !dropped.has(handle));
    }
    if (dropped.size === 0) return;
    for (const { regions } of object.attributes.values())
      for (const handle of regions) dropped.delete(handle);
    for (const handle of dropped) this.regions.all.get(handle)!.objects.delete(object.handle);
  }

  updateRegions({ regions, owner }: InstanceAttribute): readonly Region[] {
    if (regions.length === 0) return NONE;
    return regions.map((handle) => this.regions.all.get(handle)!).filter((region) => region.owner === owner);
  }
}
