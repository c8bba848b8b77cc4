// Where a definition stands in its file. It is kept apart, so that modules which say the same stay equal.
import type { Place } from '../base/errors.js';

const places = new WeakMap<object, Place>();

export function placed<T extends object>(place: Place, definition: T): T {
  places.set(definition, place);
  return definition;
}

export const placeOf = (definition: object): Place | undefined => places.get(definition);
