// A module's classes under one root with the standard's name, as the file formats want them.
import {
  type FomModule,
  INTERACTION_ROOT,
  type InteractionClassDefinition,
  isInteractionRoot,
  isObjectRoot,
  isPrivilegeToDelete,
  OBJECT_ROOT,
  type ObjectClassDefinition,
  PRIVILEGE_TO_DELETE,
} from './module.js';

export function objectRoot({ objectClasses }: FomModule): ObjectClassDefinition {
  const seen = new Set<string>();
  const roots = objectClasses.filter(({ name }) => isObjectRoot(name));
  return {
    ...roots[0],
    name: OBJECT_ROOT,
    attributes: roots
      .flatMap((root) => root.attributes)
      .map((each) => (isPrivilegeToDelete(each.name) ? { ...each, name: PRIVILEGE_TO_DELETE } : each))
      // Some files have the privilege under both its names.
      .filter(({ name }) => !seen.has(name) && seen.add(name)),
    subclasses: objectClasses.flatMap((each) => (isObjectRoot(each.name) ? each.subclasses : [each])),
  };
}

export function interactionRoot({ interactionClasses }: FomModule): InteractionClassDefinition {
  const roots = interactionClasses.filter(({ name }) => isInteractionRoot(name));
  return {
    ...roots[0],
    name: INTERACTION_ROOT,
    parameters: roots.flatMap((root) => root.parameters),
    subclasses: interactionClasses.flatMap((each) =>
      isInteractionRoot(each.name) ? each.subclasses : [each],
    ),
  };
}
