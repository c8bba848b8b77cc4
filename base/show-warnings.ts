import { resolve } from 'node:path';
import { at } from './errors.js';
import { hearWarnings } from './warnings.js';

/** Warnings are of one kind if they differ only in what they quote and in their numbers. */
const kindOf = (text: string): string => text.replace(/"[^"]*"|<[^>]*>|[-+]?[\d.]+/g, '');

/** How many of a kind a run shows for each file. */
export const WARNINGS_OF_A_KIND = 5;

/** From now on `show` gets each warning once, however often its file is read, and `most` of a kind a file. */
export function showWarnings(show: (line: string) => void, most = Infinity): void {
  const shown = new Map<string, Set<string>>();
  hearWarnings((place, text) => {
    const kind = `${place ? resolve(place.file) : ''}\0${kindOf(text)}`;
    const ofKind = shown.get(kind) ?? new Set();
    const key = `${place?.line}\0${text}`;
    if (ofKind.size > most || ofKind.has(key)) return;
    shown.set(kind, ofKind.add(key));
    const line = ofKind.size > most ? 'more of this kind follow; "devsfed check" lists them all' : text;
    show(at(place, line).replace(/\p{Cc}/gu, '?'));
  });
}
