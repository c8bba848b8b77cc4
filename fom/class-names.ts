/**
 * The names to offer for an unknown one: without the root, and without the management classes. If it only lacks its
 * superclasses, these are just the classes that it could mean, which the list of a large FOM would cut off.
 */
export function usersClasses(classes: readonly { name: string }[], unknown: string): string[] {
  const names = classes
    .map(({ name }) => name.split('.').slice(1).join('.'))
    .filter((name) => name && !/^(HLA)?manager\b/i.test(name));
  const meant = names.filter((name) => `.${name}`.toLowerCase().endsWith(`.${unknown.toLowerCase()}`));
  return meant.length > 0 ? meant : names;
}
