// Names as an HLA 1.3 federate spells them, whichever edition the modules are of.
import { PRIVILEGE_TO_DELETE } from './module.js';

const SPELLINGS = new Map([
  [PRIVILEGE_TO_DELETE, 'privilegeToDelete'],
  ['HLAreliable', 'reliable'],
  ['HLAbestEffort', 'best_effort'],
]);

/** Of a class, an attribute or a transportation type. */
export function nameIn13(name: string): string {
  return (
    SPELLINGS.get(name) ??
    name.replace(/^HLAobjectRoot\b/i, 'ObjectRoot').replace(/^HLAinteractionRoot\b/i, 'InteractionRoot')
  );
}

const folded = (name: string): string => nameIn13(name).toLowerCase();

/** The first that has this name in any letter case. */
export function inAnyCase<T extends { name: string }>(entries: Iterable<T>, name: string): T | undefined {
  const wanted = folded(name);
  return [...entries].find((entry) => folded(entry.name) === wanted);
}

/** The same for a class, whose root may be left out. `classes` starts with the root. */
export function classInAnyCase<C extends { name: string }>(
  classes: readonly C[],
  name: string,
): C | undefined {
  return inAnyCase(classes, name) ?? inAnyCase(classes, `${classes[0]!.name}.${name}`);
}
