// Finds what a user has named, and names it back.
import { choices, InputError } from '../../base/errors.js';
import { meantBy } from '../../base/spelling.js';
import type { FedExec } from '../../rti/fed-exec.js';
import type { Federate } from '../../rti/federate.js';
import type { RtiExec } from '../../rti/rti-exec.js';
import { byName } from '../federate-rows.js';
import { type AnyClass, shortName } from '../traffic.js';

export const leafOf = ({ name }: AnyClass): string => name.slice(name.lastIndexOf('.') + 1);

export const namesOf = (federates: Iterable<Federate>): string[] =>
  [...federates].map(({ name }) => name).sort(byName);

/** A test for text anywhere in a name, in any letter case. */
export function finderOf(text = ''): (name: string) => boolean {
  const pattern = new RegExp(text.trim().replace(/[\\^$.*+?()[\]{}|]/g, '\\$&'), 'i');
  return (name) => pattern.test(name);
}

export function unknown(what: string, name: string, names: readonly string[]): InputError {
  const meant = name.length < 200 && meantBy(name, names);
  return new InputError(
    `there is no ${what} named ${name}; ${meant ? `did you mean ${meant}?` : choices(names)}`,
  );
}

/** Without a name, the only one. */
export function federationOf({ federations }: RtiExec, name: string | undefined): FedExec {
  const names = [...federations.keys()].sort(byName);
  if (name === undefined && names.length === 0) throw new InputError('this RTI has no federations');
  if (name === undefined && names.length > 1)
    throw new InputError(`this RTI has several federations; with --federation, ${choices(names)}`);
  const federation = federations.get(name ?? names[0]!);
  if (!federation) throw unknown('federation', name!, names);
  return federation;
}

export function federateOf(federation: FedExec, name: string): Federate {
  const federate = federation.federateNamed(name);
  if (!federate) throw unknown('joined federate', name, namesOf(federation.federates.values()));
  return federate;
}

/** By its whole name, or by any end of it that only one class has. */
export function findClass<C extends AnyClass>(classes: readonly C[], name: string): C | undefined {
  const exact = classes.filter((one) => one.name === name || shortName(one) === name);
  const ending = `.${name.toLowerCase()}`;
  const found =
    exact.length > 0 ? exact : classes.filter((one) => `.${one.name.toLowerCase()}`.endsWith(ending));
  if (found.length > 1)
    throw new InputError(`several classes are named ${name}; ${choices(found.map((one) => one.name))}`);
  return found[0];
}

export function classOf<C extends AnyClass>(classes: readonly C[], name: string, what = 'class'): C {
  const found = findClass(classes, name);
  if (!found) throw unknown(what, name, classes.filter((one) => !isBuiltIn(one)).map(leafOf));
  return found;
}

export const classesOf = ({ model }: FedExec): AnyClass[] => [
  ...model.objectClasses,
  ...model.interactionClasses,
];

/** The roots and the management classes. */
export const isBuiltIn = (ofClass: AnyClass): boolean =>
  !ofClass.parent || /^(HLA)?manager(\.|$)/i.test(shortName(ofClass));
