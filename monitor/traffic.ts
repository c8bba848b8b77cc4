import { compareText } from '../base/text.js';
import type { ObjectModel, Parameter } from '../fom/object-model.js';
import type { Traffic } from '../rti/tap.js';
import { isBefore } from '../hla/instant.js';

export type AnyClass = Traffic['ofClass'];

export function membersOf(ofClass: AnyClass): ReadonlyMap<number, Parameter> {
  return 'parameters' in ofClass ? ofClass.parameters : ofClass.attributes;
}

/** The class of that name in another model. */
export function classIn(model: ObjectModel, ofClass: AnyClass): AnyClass | undefined {
  return 'parameters' in ofClass ? model.interactionClass(ofClass.name) : model.objectClass(ofClass.name);
}

export const shortName = ({ name }: AnyClass): string => name.slice(name.indexOf('.') + 1);

export function inTimeOrder(a: Traffic, b: Traffic): number {
  if (isBefore(a.at, b.at)) return -1;
  return isBefore(b.at, a.at) ? 1 : compareText(a.sender, b.sender);
}

export function sizeOf({ values, tag }: Traffic): number {
  let size = tag.length;
  for (const bytes of values.values()) size += bytes.length;
  return size;
}
