import { allClasses, type DataTypeDefinition } from '../../fom/module.js';
import type { Attribute, InteractionClass, ObjectModel } from '../../fom/object-model.js';
import type { Handle } from '../../hla/types.js';
import { type ByClass, lineage } from '../../rti/declarations.js';
import type { FedExec } from '../../rti/fed-exec.js';
import type { Federate } from '../../rti/federate.js';
import { byName } from '../federate-rows.js';
import { type AnyClass, membersOf, shortName } from '../traffic.js';
import { classesOf, findClass, finderOf, isBuiltIn, leafOf, namesOf, unknown } from './names.js';
import type { ClassRow, ClassView, DefinitionView, Delivery, FomView, Parties, TypeRow } from './views.js';

const kindOf = (ofClass: AnyClass): ClassRow['kind'] => ('parameters' in ofClass ? 'interaction' : 'object');

export const isDirected = (table: ByClass<unknown>, interaction: Handle): boolean =>
  [...table.values()].some((interactions) => interactions.has(interaction));

export function publishes({ declared }: Federate, ofClass: AnyClass, attribute?: Handle): boolean {
  const { handle } = ofClass;
  if ('parameters' in ofClass)
    return declared.publishedInteractions.has(handle) || isDirected(declared.publishedDirected, handle);
  const attributes = declared.publishedAttributes.get(handle);
  return attributes !== undefined && (attribute === undefined || attributes.has(attribute));
}

export function subscribes({ declared }: Federate, ofClass: AnyClass, attribute?: Handle): boolean {
  const { handle } = ofClass;
  if ('parameters' in ofClass)
    return declared.subscribedInteractions.has(handle) || isDirected(declared.subscribedDirected, handle);
  const attributes = declared.subscribedAttributes.get(handle);
  return attributes !== undefined && (attribute === undefined || attributes.has(attribute));
}

function partiesOf({ federates }: FedExec, ofClass: AnyClass, attribute?: Handle): Parties {
  const all = [...federates.values()];
  return {
    publishers: namesOf(all.filter((one) => publishes(one, ofClass, attribute))),
    subscribers: namesOf(all.filter((one) => subscribes(one, ofClass, attribute))),
  };
}

/**
 * The classes and data types that a search finds, with the superclasses that lead to them. Without a search that is
 * all of them, but for the standard's data types and those management classes that nobody uses.
 */
export function fomView(federation: FedExec, { find = '' }: { find?: string }): FomView {
  const { model, federates } = federation;
  const searching = find.trim() !== '';
  const finds = finderOf(find);
  const rows = new Map<AnyClass, ClassRow>();
  const wanted = new Set<AnyClass>();
  for (const ofClass of allClasses<AnyClass>(classesOf(federation).filter(({ parent }) => !parent))) {
    const inherited = ofClass.parent && membersOf(ofClass.parent);
    const found = [...membersOf(ofClass).values()]
      .filter(
        ({ handle, name, dataType = '' }) =>
          searching && !inherited?.has(handle) && [name, dataType].some(finds),
      )
      .map(({ name }) => name);
    const parties = partiesOf(federation, ofClass);
    const users = [...parties.publishers, ...parties.subscribers];
    const line = lineage(ofClass);
    rows.set(ofClass, {
      kind: kindOf(ofClass),
      name: ofClass.name,
      depth: line.length - 1,
      found,
      ...parties,
    });
    const isWanted = searching
      ? found.length > 0 || finds(shortName(ofClass)) || users.includes(find.trim())
      : users.length > 0 || !isBuiltIn(ofClass);
    if (isWanted) for (const one of line) wanted.add(one);
  }
  const dataTypes = [...model.dataTypes.values()].filter((type) =>
    searching
      ? finds(type.name) || typeRow(type).parts.some(({ name }) => finds(name))
      : !type.name.startsWith('HLA'),
  );
  return {
    classes: [...rows].flatMap(([ofClass, row]) => (wanted.has(ofClass) ? [row] : [])),
    dataTypes: dataTypes.map(({ name }) => name).sort(byName),
    federates: namesOf(federates.values()),
  };
}

/** `type` can only be a data type; `name` is a class if there is one. */
export function definitionView(federation: FedExec, asked: { name?: string; type?: string }): DefinitionView {
  const { model } = federation;
  const name = asked.type ?? asked.name ?? '';
  const classes = asked.type === undefined ? classesOf(federation) : [];
  const isType = model.dataTypes.has(name) && !classes.some((one) => leafOf(one) === name);
  if (isType) return { dataTypes: typesFrom(model, name) };
  const ofClass = findClass(classes, name);
  if (ofClass) return { class: classView(federation, ofClass) };
  const names = [...classes.filter((one) => !isBuiltIn(one)).map(leafOf), ...model.dataTypes.keys()];
  throw unknown(asked.type === undefined ? 'class or data type' : 'data type', name, names);
}

function deliveryOf({ order, transportation, dimensions }: Attribute | InteractionClass): Delivery {
  return { order, transportation, dimensions: dimensions.map(({ name }) => name) };
}

function classView(federation: FedExec, ofClass: AnyClass): ClassView {
  const members = [...membersOf(ofClass).values()].map(({ handle, name, dataType }) => {
    const origin = lineage(ofClass).findLast((one) => membersOf(one).has(handle))!;
    const row = { name, dataType, inheritedFrom: origin === ofClass ? undefined : leafOf(origin) };
    if ('parameters' in ofClass) return row;
    return {
      ...row,
      ...deliveryOf(ofClass.attributes.get(handle)!),
      ...partiesOf(federation, ofClass, handle),
    };
  });
  return {
    kind: kindOf(ofClass),
    name: ofClass.name,
    ...('parameters' in ofClass && deliveryOf(ofClass)),
    ...partiesOf(federation, ofClass),
    members,
  };
}

function typesFrom({ dataTypes }: ObjectModel, first: string): TypeRow[] {
  const names = new Set([first]);
  const rows: TypeRow[] = [];
  for (const name of names) {
    const type = dataTypes.get(name);
    const row = type ? typeRow(type) : { name, summary: 'not defined in the FOM', parts: [] };
    rows.push(row);
    for (const { dataType } of row.parts) if (dataType !== undefined) names.add(dataType);
  }
  return rows;
}

function typeRow(type: DataTypeDefinition): TypeRow {
  const row = (parts: TypeRow['parts'], ...words: (string | undefined)[]): TypeRow => ({
    name: type.name,
    summary: words.filter(Boolean).join(', '),
    parts,
  });
  switch (type.kind) {
    case 'basic':
      return row(
        [],
        type.size ? `${type.size} bits` : 'basic',
        type.endian && `${type.endian.toLowerCase()}-endian`,
      );
    case 'simple':
      return row([], type.representation ?? 'simple');
    case 'enumerated': {
      const parts = type.enumerators.map(({ name, values }) => ({ name, value: values.join(', ') }));
      return row(parts, 'enumeration', type.representation);
    }
    case 'array':
      return row(
        [{ name: 'element', dataType: type.dataType }],
        `array [${type.cardinality ?? 'Dynamic'}]`,
        type.encoding,
      );
    case 'fixedRecord':
      return row(type.fields, 'record');
    case 'variantRecord': {
      const cases = type.alternatives.map(({ enumerator, name, dataType }) => ({
        name: `${name ?? 'nothing'} (if ${enumerator})`,
        dataType,
      }));
      return row(
        [{ name: type.discriminant ?? 'discriminant', dataType: type.dataType }, ...cases],
        'variant record',
      );
    }
  }
}
