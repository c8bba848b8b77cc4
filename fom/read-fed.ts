import { InputError } from '../base/errors.js';
import { warn } from '../base/warnings.js';
import { entries, keyword, type List, parseLists, warnOfEntry } from './lists.js';
import {
  createModule,
  type Delivery,
  type FomModule,
  type InteractionClassDefinition,
  type ObjectClassDefinition,
} from './module.js';
import { placed } from './places.js';
import { orderOf, shorten, transportationOf } from './vocabulary.js';

/** Routing spaces by lower-case name. */
type Spaces = Map<string, { name: string; dimensions: string[] }>;

const TOKEN = /;[^\n]*|[\n()]|"[^"\n]*"|[^\s();]+/g;

/** Reads an HLA 1.3 FED file. */
export function readFed(text: string, file: string): FomModule {
  const [fed, extra] = parseLists(text, file, TOKEN, 'FED');
  if (!fed || keyword(fed) !== 'fed') {
    throw new InputError('a FED file must start with "(FED"', fed?.place ?? { file, line: 1 });
  }
  if (extra) throw new InputError('this comes after the end of (FED ...); remove a ")" above', extra.place);
  const routingSpaces = section(fed, 'spaces', 'space').map((space) => ({
    name: nameOf(space),
    dimensions: entries(space, 'dimension').map(nameOf),
  }));
  const spaces: Spaces = new Map(routingSpaces.map((space) => [space.name.toLowerCase(), space]));
  expectNone(fed, ['class', 'attribute', 'parameter']);
  const module = createModule(file, {
    dialect: '1.3',
    objectClasses: section(fed, 'objects', 'class').map((list) => objectClass(list, spaces)),
    interactionClasses: section(fed, 'interactions', 'class').map((list) => interactionClass(list, spaces)),
    dimensions: [...new Set([...spaces.values()].flatMap((space) => space.dimensions))].map((name) => ({
      name,
    })),
    ...(spaces.size > 0 && { routingSpaces: [...spaces.values()] }),
  });
  warnOfStrays(fed);
  return module;
}

/** The number of words of each entry, with its keyword, and the entries that it may hold. */
const CONTENTS = new Map<string, [words: number, ...inner: string[]]>([
  ['fed', [1, 'federation', 'fedversion', 'spaces', 'objects', 'interactions']],
  ['spaces', [1, 'space']],
  ['space', [2, 'dimension']],
  ['dimension', [2]],
  ['objects', [1, 'class']],
  ['interactions', [1, 'class']],
  ['class', [5, 'class', 'attribute', 'parameter']],
  ['attribute', [5]],
  ['parameter', [2]],
]);

/** CERTI's security levels, which mean nothing to any other RTI. */
const SECURITY = ['federate', 'sec_level'];

function warnOfStrays(list: List): void {
  const [words, ...inner]: [number, ...string[]] = CONTENTS.get(keyword(list)) ?? [Infinity];
  const extra = list.words[words];
  if (extra)
    warn(list.place, `"${shorten(extra)}" is a word too many, and is passed over; check the brackets`);
  for (const entry of list.lists) {
    if (inner.includes(keyword(entry))) warnOfStrays(entry);
    else if (!SECURITY.includes(keyword(entry))) warnOfEntry(entry, list);
  }
}

function section(fed: List, name: string, entry: string): List[] {
  const lists = entries(fed, name);
  for (const list of lists) expectNone(list, ['attribute', 'parameter', 'objects', 'interactions']);
  return lists.flatMap((list) => entries(list, entry));
}

/** A misplaced bracket would otherwise drop entries without a word. */
function expectNone(list: List, keywords: string[]): void {
  const stray = list.lists.find((entry) => keywords.includes(keyword(entry)));
  if (!stray) return;
  const message = `(${keyword(stray)} ...) does not belong in this (${keyword(list)} ...); check the brackets`;
  throw new InputError(message, stray.place);
}

function nameOf(list: List): string {
  const name = list.words[1];
  if (!name) throw new InputError(`this ${keyword(list)} needs a name`, list.place);
  return name;
}

function delivery(list: List, spaces: Spaces): Delivery {
  const [, , word, order, space] = list.words;
  const transportation = transportationOf(word);
  if (transportation && transportation !== 'HLAreliable' && transportation !== 'HLAbestEffort') {
    throw new InputError(
      `"${shorten(transportation)}" is not a transportation; write reliable or best_effort`,
      list.place,
    );
  }
  return {
    transportation,
    order: orderOf(order, list.place),
    // An undeclared space is kept by name, to be reported as a dangling reference.
    dimensions: space === undefined ? undefined : (spaces.get(space.toLowerCase())?.dimensions ?? [space]),
    ...(space !== undefined && { space }),
  };
}

function members(list: List, word: string): List[] {
  const found = entries(list, word);
  for (const member of found) expectNone(member, ['class', word]);
  return found;
}

function objectClass(list: List, spaces: Spaces): ObjectClassDefinition {
  expectNone(list, ['parameter', 'interactions']);
  return {
    name: nameOf(list),
    attributes: members(list, 'attribute').map((entry) =>
      placed(entry.place, { name: nameOf(entry), ...delivery(entry, spaces) }),
    ),
    subclasses: entries(list, 'class').map((entry) => objectClass(entry, spaces)),
  };
}

function interactionClass(list: List, spaces: Spaces): InteractionClassDefinition {
  expectNone(list, ['attribute', 'objects']);
  return placed(list.place, {
    name: nameOf(list),
    ...delivery(list, spaces),
    parameters: members(list, 'parameter').map((entry) => ({ name: nameOf(entry) })),
    subclasses: entries(list, 'class').map((entry) => interactionClass(entry, spaces)),
  });
}
