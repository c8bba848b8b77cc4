import { InputError } from '../../base/errors.js';
import { allClasses } from '../../fom/module.js';
import type { Attribute, ObjectClass } from '../../fom/object-model.js';
import { type Handle, RTI_HANDLE } from '../../hla/types.js';
import { lineage } from '../../rti/declarations.js';
import type { FedExec } from '../../rti/fed-exec.js';
import { type ObjectInstance, PRIVILEGE } from '../../rti/objects/instance.js';
import { type Gap, LONGEST_VALUE_BYTES } from '../../rti/objects/last-values.js';
import { Decoder } from '../decoder.js';
import { showTime } from '../explain.js';
import { byName } from '../federate-rows.js';
import { shortName } from '../traffic.js';
import { linkTypesOf } from './link-types.js';
import { classOf, federateOf, finderOf, isBuiltIn, namesOf } from './names.js';
import type { AttributeRow, ObjectRow, ObjectsView } from './views.js';

const [USUAL_OBJECTS, MOST_OBJECTS] = [20, 500];
/** Of a value in a list. An object that is asked for by its name has its values whole. */
const SHOWN_CHARACTERS = 200;

const GAPS: Record<Gap, string> = {
  'not sent': 'no value has been sent',
  'not sent since the restore': 'no value has been sent since the restore',
  'too long': `the last value was longer than ${LONGEST_VALUE_BYTES} bytes, and was not kept`,
  'no room': 'the memory for values was full',
  retracted: 'the last update was retracted',
};

type Filters = Partial<Record<'name' | 'class' | 'owner' | 'find' | 'offset' | 'limit', string>>;

/** One page of the objects, oldest first. Only the values on that page are decoded. */
export function objectsView(federation: FedExec, filters: Filters): ObjectsView {
  const { model, objects, federates } = federation;
  const limit = whole('limit', filters.limit ?? USUAL_OBJECTS, 1, MOST_OBJECTS);
  const offset = whole('offset', filters.offset ?? 0, 0, Number.MAX_SAFE_INTEGER);
  const fits = filterFor(federation, filters);
  const counts = new Map<Handle, number>();
  const shown: ObjectInstance[] = [];
  let matching = 0;
  for (const object of filters.name === undefined
    ? objects.all.values()
    : [named(federation, filters.name)]) {
    if (object.deleted) continue;
    counts.set(object.objectClass, (counts.get(object.objectClass) ?? 0) + 1);
    if (fits(object) && matching++ >= offset && shown.length < limit) shown.push(object);
  }
  const totals = new Map<string, number>();
  for (const [handle, count] of counts) {
    for (const one of lineage(model.objectClass(handle)!).filter((one) => !isBuiltIn(one)))
      totals.set(shortName(one), (totals.get(shortName(one)) ?? 0) + count);
  }
  const decoder = new Decoder(federation, linkTypesOf(federation));
  const most = filters.name === undefined ? SHOWN_CHARACTERS : Infinity;
  return {
    matching,
    offset,
    objects: shown.map((object) => rowOf(federation, object, decoder, most)),
    classes: [...totals].map(([name, count]) => ({ name, count })).sort((a, b) => byName(a.name, b.name)),
    federates: namesOf(federates.values()),
  };
}

function whole(what: string, given: string | number, least: number, most: number): number {
  const number = Number(given);
  if (Number.isInteger(number) && number >= least && number <= most) return number;
  throw new InputError(`the ${what} must be a whole number from ${least} to ${most}`);
}

function named({ objects }: FedExec, name: string): ObjectInstance {
  const object = objects.byName.get(name);
  if (!object || object.deleted) throw new InputError(`there is no object named ${name}`);
  return object;
}

/** The RTI's management objects show only to one who asks for their class or name. */
function filterFor(federation: FedExec, filters: Filters): (object: ObjectInstance) => boolean {
  const { objectClasses } = federation.model;
  const classes =
    filters.class === undefined
      ? objectClasses.filter((one) => filters.name !== undefined || !one.parent || !isBuiltIn(one))
      : allClasses([classOf(objectClasses, filters.class, 'object class')]);
  const finds = finderOf(filters.find);
  const foundByClass = new Map(classes.map((one) => [one.handle, finds(shortName(one))]));
  const owner = filters.owner === undefined ? undefined : federateOf(federation, filters.owner).handle;
  return ({ objectClass, name, attributes }) => {
    const found = foundByClass.get(objectClass);
    if (found === undefined || !(found || finds(name))) return false;
    if (owner === undefined) return true;
    for (const attribute of attributes.values()) if (attribute.owner === owner) return true;
    return false;
  };
}

function rowOf(federation: FedExec, object: ObjectInstance, decoder: Decoder, most: number): ObjectRow {
  const ofClass: ObjectClass = federation.model.objectClass(object.objectClass)!;
  function attributeRow(attribute: Attribute): AttributeRow {
    const { handle, name } = attribute;
    const holder = object.attributes.get(handle)?.owner;
    const owner = holder === RTI_HANDLE ? 'the RTI' : federation.federateNames.get(holder ?? -1);
    const dataType = decoder.typeOf(ofClass, attribute);
    const last = federation.objects.values.of(object.handle, handle);
    if (typeof last === 'string') return { name, dataType, owner, unknown: GAPS[last] };
    const value = decoder.textOf(dataType, last.bytes);
    const time = last.time === undefined ? undefined : showTime(last.time);
    return {
      name,
      dataType,
      owner,
      value: value.slice(0, most),
      cut: value.length > most || undefined,
      time,
    };
  }
  const last = ({ handle }: Attribute): number => Number(handle === PRIVILEGE);
  const attributes = [...ofClass.attributes.values()].sort((a, b) => last(a) - last(b)).map(attributeRow);
  return { name: object.name, class: shortName(ofClass), attributes };
}
