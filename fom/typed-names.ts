// What the writers of TypeScript and Python types share.
import { EncodingError, layoutFor } from './encoding.js';
import type { ObjectModel, Parameter } from './object-model.js';
import type { Layout } from './octets.js';

/** Of members with one name, the last hides the others. */
export const visible = <T extends { name: string }>(members: Iterable<T>): T[] => [
  ...new Map([...members].map((one) => [one.name, one])).values(),
];

/** The classes by their names below the root, less the management classes. */
export function typedClasses(model: ObjectModel, kind: 'interaction' | 'object'): [string, Parameter[]][] {
  return visible<ObjectModel[`${typeof kind}Classes`][number]>(model[`${kind}Classes`]).flatMap((one) => {
    const [, ...path] = one.name.split('.');
    if (path.length === 0 || path[0] === 'HLAmanager') return [];
    return [[path.join('.'), visible(('attributes' in one ? one.attributes : one.parameters).values())]];
  });
}

/** Undefined for a type that cannot be encoded, whose values are bytes. */
export function usableLayout(model: ObjectModel, name: string | undefined): Layout | undefined {
  try {
    return name === undefined ? undefined : layoutFor(model, name);
  } catch (error) {
    if (error instanceof EncodingError) return undefined;
    throw error;
  }
}

/** Adds it to `taken`. It starts with no small letter, as most reserved words do. */
export function newIdentifier(name: string, taken: Set<string>): string {
  const stem = name
    .replace(/\W/g, '_')
    .replace(/^[a-z]/, (first) => first.toUpperCase())
    .replace(/^\d/, '_$&');
  let identifier = stem;
  for (let count = 2; taken.has(identifier); count++) identifier = `${stem}_${count}`;
  taken.add(identifier);
  return identifier;
}
