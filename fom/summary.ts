import { at } from '../base/errors.js';
import { builtInModule } from './built-in.js';
import type { ClassEntry } from './merge-classes.js';
import { Merge } from './merge.js';
import { allClasses, type DataTypeDefinition, type Dialect, type FomModule } from './module.js';
import type { ObjectModel } from './object-model.js';
import { placeOf } from './places.js';
import { someOf } from './vocabulary.js';

export interface Counts {
  objectClasses: number;
  attributes: number;
  interactionClasses: number;
  parameters: number;
}

/** What is written in one module: no implied root, and no inherited member a second time. */
export function summarise(module: FomModule): { dialect: Dialect } & Counts {
  const objects = allClasses(module.objectClasses);
  const interactions = allClasses(module.interactionClasses);
  return {
    dialect: module.dialect,
    objectClasses: objects.length,
    attributes: objects.reduce((sum, each) => sum + each.attributes.length, 0),
    interactionClasses: interactions.length,
    parameters: interactions.reduce((sum, each) => sum + each.parameters.length, 0),
  };
}

/** The union of what the modules write. A built-in class or member counts only where one of them has it. */
export function countMerged(model: ObjectModel): Counts {
  const merge = new Merge(builtInModule());
  for (const module of model.modules) merge.add(module);
  const [objectClasses, attributes] = countWritten(merge.objects.root);
  const [interactionClasses, parameters] = countWritten(merge.interactions.root);
  return { objectClasses, attributes, interactionClasses, parameters };
}

function countWritten(entry: ClassEntry): [classes: number, members: number] {
  return entry.subclasses.entries
    .map(countWritten)
    .reduce(
      (sum, each) => [sum[0] + each[0], sum[1] + each[1]],
      [Number(entry.written), entry.members.entries.filter((member) => member.written).length],
    );
}

/** A warning for each kind of thing that a module uses and no module of the model defines. */
export function danglingReferences(model: ObjectModel): string[] {
  return model.modules.flatMap((module) => {
    const objects = allClasses(module.objectClasses);
    const interactions = allClasses(module.interactionClasses);
    const attributes = objects.flatMap((each) => each.attributes);
    const typed = [...attributes, ...interactions.flatMap((each) => each.parameters), ...module.dimensions];
    const warn = <T extends object>(
      kind: string,
      users: T[],
      used: (user: T) => (string | undefined)[] | undefined,
      find: (name: string) => unknown,
    ): string[] => {
      const lacks = (user: T): string[] =>
        (used(user) ?? []).flatMap((name) => (name === undefined || find(name) ? [] : name));
      const first = users.find((user) => lacks(user).length > 0);
      if (!first) return [];
      const names = someOf([...new Set(users.flatMap(lacks))]);
      const text = `this module uses ${kind} that no module defines: ${names}; add the module that does`;
      return [at(placeOf(first) ?? { file: module.name }, text)];
    };
    const typeUsers = [...typed, ...module.dataTypes, { name: 'time', dataType: module.timeType }];
    const delivered = [...attributes, ...interactions];
    return [
      ...warn(
        'data types',
        typeUsers,
        (user) => ('kind' in user ? typesIn(user) : [user.dataType]),
        (name) => model.dataTypes.get(name),
      ),
      ...warn(
        'dimensions',
        [...objects, ...delivered],
        (user) => user.dimensions,
        (name) => model.dimension(name),
      ),
      ...warn(
        'transportations',
        delivered,
        (user) => [user.transportation],
        (name) => model.transportation(name),
      ),
      ...warn(
        'interaction classes',
        objects,
        (user) => user.directedInteractions,
        (name) => model.interactionClass(name),
      ),
    ];
  });
}

export function typesIn(type: DataTypeDefinition): (string | undefined)[] {
  switch (type.kind) {
    case 'basic':
      return [];
    case 'simple':
    case 'enumerated':
      return [type.representation];
    case 'array':
      return [type.dataType];
    case 'fixedRecord':
      return type.fields.map((field) => field.dataType);
    case 'variantRecord':
      return [type, ...type.alternatives].map((each) => each.dataType);
  }
}
