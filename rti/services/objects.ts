import { groupBy } from '../../base/group.js';
import type { ObjectClass } from '../../fom/object-model.js';
import { RtiException } from '../../hla/exceptions.js';
import { type Handle, type HandleValueMap, NO_TAG } from '../../hla/types.js';
import { setMembers } from '../declarations.js';
import { dropUnwanted } from '../delivery.js';
import type { Federate } from '../federate.js';
import {
  attributeOf,
  type InstanceAttribute,
  type ObjectInstance,
  ownedBy,
  PRIVILEGE,
  soughtBy,
} from '../objects/instance.js';
import { forget, type Passel, reflect, remove } from '../objects/messages.js';
import { setOwner } from '../objects/ownership.js';
import { requestValues, review } from '../objects/scope.js';
import { deletionOf } from '../retractions.js';
import { tell } from '../tap.js';
import { retractionOf } from '../time/message.js';
import type { Handlers } from './handlers.js';
import {
  classWith,
  knownObject,
  objectClassOf,
  requirePublished,
  select,
  selectOwned,
  transportationOf,
} from './lookup.js';
import { stamp, validTime } from './stamp.js';

const GIVEN_BY_RTI = /^(HLAobject\d+|HLA(federate|federation|manager)(\..*)?)$/;

export const objectServices = {
  reserveObjectInstanceName(federate, name) {
    const outcome = reserve(federate, [name]) ? 'Succeeded' : 'Failed';
    federate.notify(`objectInstanceNameReservation${outcome}`, [name]);
  },

  reserveMultipleObjectInstanceNames(federate, names) {
    if (names.length === 0) throw new RtiException('NameSetWasEmpty', 'give at least one name to reserve');
    const outcome = reserve(federate, names) ? 'Succeeded' : 'Failed';
    federate.notify(`multipleObjectInstanceNameReservation${outcome}`, [names]);
  },

  releaseObjectInstanceName: (federate, name) => release(federate, [name]),
  releaseMultipleObjectInstanceNames: release,

  registerObjectInstance(federate, handle, name) {
    const object = register(federate, objectClassOf(federate, handle), name);
    review(federate.federation, object);
    return object.handle;
  },

  updateAttributeValues(federate, handle, values, tag = NO_TAG, time) {
    const { object, attributes } = selectOwned(federate, handle, values.keys());
    if (time !== undefined) validTime(federate, time);
    const passels = passelsOf(federate, attributes, values, time !== undefined);
    // All that goes in time-stamp order has one retraction handle. Only this stamp can be refused.
    const timed = passels.some(({ like }) => like.order === 'timestamp')
      ? stamp(federate, time, 'timestamp')
      : undefined;
    passels.forEach((passel, part) => {
      const stamped = passel.like.order === 'timestamp' ? timed! : stamp(federate, time, 'receive');
      reflect(federate.federation, object, passel, tag, stamped, part);
    });
    const knowledge = object.known.get(federate.handle)!;
    if (!knowledge.updated) federate.count('objectInstancesUpdated', object.objectClass);
    knowledge.updated = true;
    for (const transportation of new Set(passels.map(({ like }) => like.transportation))) {
      federate.count('updatesSent', object.objectClass, transportation);
    }
    return timed && retractionOf(timed);
  },

  deleteObjectInstance(federate, handle, tag = NO_TAG, time) {
    const { federation } = federate;
    const object = knownObject(federate, handle);
    const privilege = object.attributes.get(PRIVILEGE);
    if (privilege?.owner !== federate.handle || object.deleted) {
      throw new RtiException('DeletePrivilegeNotHeld', `${federate.name} may not delete ${object.name}`);
    }
    const stamped = stamp(federate, time, privilege.order);
    const retractable = federation.retractions.open.get(stamped.sequence);
    if (retractable) retractable.deleted = deletionOf(federate, object);
    federate.count('objectInstancesDeleted', object.objectClass);
    remove(federation, object, federate.handle, tag, stamped);
    return retractionOf(stamped);
  },

  localDeleteObjectInstance(federate, handle) {
    const object = knownObject(federate, handle);
    if (ownedBy(object, federate.handle).length > 0) {
      throw new RtiException('FederateOwnsAttributes', `${federate.name} owns attributes of ${object.name}`);
    }
    if (soughtBy(object, federate.handle).length > 0) {
      throw new RtiException(
        'OwnershipAcquisitionPending',
        `${federate.name} is acquiring attributes of ${object.name}`,
      );
    }
    forget(federate, object);
    dropUnwanted(federate);
    review(federate.federation, object, federate);
  },

  requestAttributeValueUpdate(federate, handle, attributes, tag = NO_TAG) {
    requestValues(
      federate.federation,
      select(federate, handle, attributes).object,
      attributes,
      tag,
      federate.handle,
    );
  },

  requestClassAttributeValueUpdate(federate, handle, attributes, tag = NO_TAG) {
    const { federation } = federate;
    for (const object of federation.objects.under(classWith(federate, handle, attributes))) {
      requestValues(federation, object, attributes, tag, federate.handle);
    }
  },

  requestAttributeTransportationTypeChange(federate, handle, handles, transportation) {
    const { attributes } = selectOwned(federate, handle, handles);
    transportationOf(federate, transportation);
    for (const attribute of attributes) attribute.transportation = transportation;
    federate.notify('confirmAttributeTransportationTypeChange', [handle, handles, transportation]);
  },

  changeDefaultAttributeTransportationType(federate, handle, attributes, transportation) {
    classWith(federate, handle, attributes);
    setMembers(
      federate.declared.attributeTransportation,
      handle,
      attributes,
      transportationOf(federate, transportation).handle,
    );
  },

  queryAttributeTransportationType(federate, handle, attribute) {
    const { attributes, knownClass } = select(federate, handle, [attribute]);
    const { owner, transportation } = attributes[0]!;
    const defined = federate.federation.model.transportation(
      knownClass.attributes.get(attribute)!.transportation,
    )!;
    federate.notify('reportAttributeTransportationType', [
      handle,
      attribute,
      owner === undefined ? defined.handle : transportation,
    ]);
  },

  changeAttributeOrderType(federate, handle, attributes, order) {
    for (const attribute of selectOwned(federate, handle, attributes).attributes) attribute.order = order;
  },

  changeDefaultAttributeOrderType(federate, handle, attributes, order) {
    setMembers(
      federate.declared.attributeOrder,
      classWith(federate, handle, attributes).handle,
      attributes,
      order,
    );
  },
} satisfies Partial<Handlers>;

/** All the names or none. */
function reserve({ federation: { objects }, handle }: Federate, names: readonly string[]): boolean {
  const illegal = names.find((name) => name === '' || name.startsWith('HLA'));
  if (illegal !== undefined) {
    throw new RtiException(
      'IllegalName',
      `cannot reserve "${illegal}": a name is not empty and does not start with HLA`,
    );
  }
  if (names.some((name) => objects.reserved.has(name) || objects.byName.has(name))) return false;
  for (const name of names) objects.reserved.set(name, handle);
  return true;
}

function release(federate: Federate, names: readonly string[]): void {
  for (const name of names) requireReserved(federate, name);
  for (const name of names) federate.federation.objects.reserved.delete(name);
}

function requireReserved(federate: Federate, name: string): void {
  if (federate.federation.objects.reserved.get(name) === federate.handle) return;
  throw new RtiException(
    'ObjectInstanceNameNotReserved',
    `${federate.name} has not reserved the name ${name}`,
  );
}

/** In HLA 1.3 a name needs no reservation, and is free as soon as its object is deleted. */
function requireUsable(federate: Federate, name: string): void {
  const { byName, reserved } = federate.federation.objects;
  const in13 = federate.session.edition === 1.3;
  const namesake = byName.get(name);
  if (namesake && !(in13 && namesake.deleted))
    throw new RtiException('ObjectInstanceNameInUse', `an object named ${name} exists already`);
  if (!in13) return requireReserved(federate, name);
  if (GIVEN_BY_RTI.test(name) || (reserved.get(name) ?? federate.handle) !== federate.handle)
    throw new RtiException('ObjectInstanceNameInUse', `the name ${name} is reserved; choose another`);
}

/** The caller reviews the object once its regions are in place. */
export function register(
  federate: Federate,
  objectClass: ObjectClass,
  name: string | undefined,
): ObjectInstance {
  const { federation, declared } = federate;
  const { objects } = federation;
  requirePublished(federate, objectClass, []);
  if (name !== undefined) requireUsable(federate, name);
  const object = objects.create(objectClass.handle, federate.handle, name || undefined);
  objects.learn(federate, object, objectClass.handle);
  for (const handle of declared.publishedAttributes.get(objectClass.handle)!.keys()) {
    setOwner(federation, object, attributeOf(object, handle), federate.handle);
  }
  federate.count('objectInstancesRegistered', objectClass.handle);
  tell(federate, 'register', { ofClass: objectClass, object });
  return object;
}

/** Without a time stamp everything goes in receive order, so the attributes' orders do not split it. */
function passelsOf(
  { federation }: Federate,
  attributes: InstanceAttribute[],
  values: HandleValueMap,
  timed: boolean,
): Passel[] {
  const regionsOf = (attribute: InstanceAttribute): Handle[] =>
    federation.objects.updateRegions(attribute).map(({ handle }) => handle);
  const groups = groupBy(attributes, (one) => {
    const way = 2 * one.transportation + Number(timed && one.order === 'timestamp');
    return one.regions.length === 0
      ? way
      : regionsOf(one)
          .sort()
          .reduce<string | number>((key, region) => `${key},${region}`, way);
  });
  return [...groups.values()].map((group) => ({
    like: group[0]!,
    values: groups.size === 1 ? values : new Map(group.map(({ handle }) => [handle, values.get(handle)!])),
  }));
}
