// Which handle each name has. Saves hold it, so that a release with more built-in names opens them too.
import {
  FIRST_DIMENSIONS,
  FIRST_INTERACTIONS,
  FIRST_OBJECTS,
  FIRST_TRANSPORTATIONS,
} from './first-built-ins.js';
import type { ClassEntry } from './merge-classes.js';
import type { Merge } from './merge.js';

type Kind =
  'objectClasses' | 'attributes' | 'interactionClasses' | 'parameters' | 'dimensions' | 'transportations';

/** The qualified names of each kind, in the order of their handles. */
export type Numbering = Readonly<Record<Kind, readonly string[]>>;

type Named = [name: string, entry: { handle: number; readonly fixed: boolean }];

const [objectClasses, attributes] = namesIn(FIRST_OBJECTS);
const [interactionClasses, parameters] = namesIn(FIRST_INTERACTIONS);

/** Every model starts from it, so a user's classes have the same handles in every release. */
export const FIRST_NUMBERING: Numbering = {
  objectClasses,
  attributes,
  interactionClasses,
  parameters,
  dimensions: FIRST_DIMENSIONS,
  transportations: FIRST_TRANSPORTATIONS,
};

function namesIn(outline: string): [classes: string[], members: string[]] {
  const [classes, members, path]: [string[], string[], string[]] = [[], [], []];
  for (const word of outline.trim().split(/\s+/)) {
    const [depth, name] = word.split(':');
    if (name) path.splice(Number(depth), Infinity, name);
    if (name) classes.push(path.join('.'));
    else members.push(`${classes.at(-1)}.${word}`);
  }
  return [classes, members];
}

/** Gives the handles: first to the names of `earlier`, then to the user's others, then to other built-in ones. */
export function renumber(merge: Merge, earlier: Numbering): Numbering {
  const [objects, attributes] = entriesUnder(merge.objects.root);
  const [interactions, parameters] = entriesUnder(merge.interactions.root);
  const rows = (kind: 'dimensions' | 'transportations'): Named[] =>
    merge[kind].entries.map((entry) => [entry.definition.name, entry]);
  return {
    objectClasses: number(objects, earlier.objectClasses),
    attributes: number(attributes, earlier.attributes),
    interactionClasses: number(interactions, earlier.interactionClasses),
    parameters: number(parameters, earlier.parameters),
    dimensions: number(rows('dimensions'), earlier.dimensions),
    transportations: number(rows('transportations'), earlier.transportations),
  };
}

function entriesUnder(entry: ClassEntry, classes: Named[] = [], members: Named[] = []): [Named[], Named[]] {
  classes.push([entry.path, entry]);
  for (const member of entry.members.entries)
    members.push([`${entry.path}.${member.definition.name}`, member]);
  for (const child of entry.subclasses.entries) entriesUnder(child, classes, members);
  return [classes, members];
}

function number(entries: Named[], earlier: readonly string[]): string[] {
  const places = new Map(earlier.map((name, index) => [name, index]));
  const ranked = entries
    .sort(([, a], [, b]) => a.handle - b.handle)
    .map(([name, entry]) => {
      const rank = places.get(name) ?? earlier.length + Number(entry.fixed);
      return { name, entry, rank };
    });
  return ranked
    .sort((a, b) => a.rank - b.rank)
    .map(({ name, entry }, index) => {
      entry.handle = index + 1;
      return name;
    });
}
