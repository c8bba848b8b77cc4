// The routing spaces of HLA 1.3. A space is a named set of dimensions, and two spaces may share a dimension.
import type { Dimension, ObjectModel } from './object-model.js';
import { interactionRoot, objectRoot } from './roots.js';

export interface Space {
  readonly name: string;
  readonly dimensions: readonly Dimension[];
  /** Those that are bound to it, by handle. */
  readonly attributes: number[];
  readonly interactionClasses: number[];
}

/** The space that a file with spaces gives to each attribute or interaction class that it has, by handle. */
type Bindings = Map<number, string | undefined>;

/**
 * First the spaces that modules declare. Each other set of dimensions in use makes a space too, which is named by
 * its dimensions with `_` between them.
 */
export function routingSpaces(model: ObjectModel): Space[] {
  const spaces: Space[] = [];
  const named = (name: string): Space | undefined =>
    spaces.find((space) => space.name.toLowerCase() === name.toLowerCase());
  const add = (name: string, dimensions: readonly Dimension[]): Space => {
    if (named(name)) return add(`${name}_`, dimensions);
    spaces.push({ name, dimensions, attributes: [], interactionClasses: [] });
    return spaces.at(-1)!;
  };
  const spaceOf = (declared: string | undefined, dimensions: readonly Dimension[]): Space | undefined => {
    if (declared !== undefined) return named(declared);
    if (dimensions.length === 0) return undefined;
    const sorted = dimensions.toSorted((a, b) => a.handle - b.handle);
    return (
      spaces.find((space) => sameSet(space.dimensions, sorted)) ??
      add(sorted.map(({ name }) => name).join('_'), sorted)
    );
  };

  for (const { name, dimensions } of model.modules.flatMap((module) => module.routingSpaces ?? []))
    if (!named(name)) add(name, [...new Set(dimensions.flatMap((one) => model.dimension(one) ?? []))]);
  const [ofAttribute, ofInteraction] = bindings(model);
  for (const { attributes, parent } of model.objectClasses.filter(isUsers)) {
    for (const { handle, dimensions } of attributes.values())
      if (!parent?.attributes.has(handle))
        spaceOf(ofAttribute.get(handle), dimensions)?.attributes.push(handle);
  }
  for (const { handle, dimensions, parent } of model.interactionClasses.filter(isUsers)) {
    // In HLA 1.3 a class does not inherit its space.
    const unbound = ofInteraction.has(handle) && dimensions.length === parent?.dimensions.length;
    spaceOf(ofInteraction.get(handle), unbound ? [] : dimensions)?.interactionClasses.push(handle);
  }
  return spaces;
}

const isUsers = ({ name }: { name: string }): boolean => name.split('.')[1] !== 'HLAmanager';

const sameSet = (a: readonly Dimension[], b: readonly Dimension[]): boolean =>
  a.length === b.length && a.every((dimension) => b.includes(dimension));

function bindings(model: ObjectModel): [attributes: Bindings, interactionClasses: Bindings] {
  const attributes: Bindings = new Map();
  const interactions: Bindings = new Map();
  const bind = (table: Bindings, handle: number, space: string | undefined): unknown =>
    table.set(handle, table.get(handle) ?? space);
  for (const module of model.modules.filter((one) => one.routingSpaces)) {
    for (const [path, definition] of withPaths(objectRoot(module))) {
      for (const { name, space } of definition.attributes)
        bind(attributes, model.objectClass(path)!.attribute(name)!.handle, space);
    }
    for (const [path, { space }] of withPaths(interactionRoot(module)))
      bind(interactions, model.interactionClass(path)!.handle, space);
  }
  return [attributes, interactions];
}

function withPaths<C extends { name: string; subclasses: C[] }>(tree: C, path = tree.name): [string, C][] {
  return [[path, tree], ...tree.subclasses.flatMap((child) => withPaths(child, `${path}.${child.name}`))];
}
