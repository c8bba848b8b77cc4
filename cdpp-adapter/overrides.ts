// An override gives a key of a model file another value, as in `--set cpu.mean=4`, and leaves the file as it is.
import { choices, InputError, type Place } from '../base/errors.js';
import { meantBy } from '../base/spelling.js';
import { quietly } from '../base/warnings.js';
import { type Entry, excerpt, parseSections, Section, splitAt } from './sections.js';
import { isOwnKey, LABEL_KEY, nameInLabel } from './spec.js';

/** Plain data, so that it can be sent to another process. `section` and `key` are in lower case. */
export interface Override {
  readonly section: string;
  readonly key: string;
  readonly value: string;
  /** The federate that it was given for, which messages name too. */
  readonly federate?: string;
}

export const overrideText = ({ section, key, value }: Override): string => `${section}.${key}=${value}`;

/** What a message names in place of a file and a line. */
export function placeOf(override: Override): Place {
  const prefix = override.federate === undefined ? '' : `${override.federate}.`;
  return { file: `--set ${prefix}${excerpt(overrideText(override))}` };
}

/** Leaves out each override that a later one replaces. */
export const latestOf = (overrides: readonly Override[]): Override[] => [
  ...new Map(overrides.map((one) => [`${one.section}.${one.key}`, one])).values(),
];

/** The same text for the same overrides, whatever their order and letter case. Undefined for none. */
export function canonicalText(overrides: readonly Override[] = []): string | undefined {
  const texts = latestOf(overrides).map((one) => overrideText(one).toLowerCase());
  return texts.sort().join(', ') || undefined;
}

/** Reads `SECTION.KEY=VALUE`. The key is what follows the last dot of the name. */
export function parseOverride(text: string): Override {
  const place = { file: `--set ${excerpt(text)}` };
  const [, section, key, value] = /^\s*([^\s=][^=]*)\.([^\s=.]+)\s*=(.*)$/s.exec(text) ?? [];
  if (value === undefined) throw new InputError('write SECTION.KEY=VALUE, as in cpu.mean=4', place);
  const override = {
    section: section!.toLowerCase(),
    key: key!.toLowerCase(),
    value: value.trim().replace(/\s+/g, ' '),
  };
  if (isOwnKey(override.key)) throw new InputError('only devsfed split writes that key', place);
  entryOf(override);
  return override;
}

/** The overrides that a program gives, as in `{ 'cpu.mean': 4 }`. */
export function overridesOf(values: Readonly<Record<string, string | number>> = {}): Override[] {
  return Object.entries(values).map(([name, value]) => parseOverride(`${name}=${value}`));
}

/** The value is cut into words as it would be in the file. */
function entryOf(override: Override): Entry {
  const { key, value } = override;
  const place = placeOf(override);
  if (value === '') throw new InputError('the value is missing', place);
  if (/%|#(macro|include)/i.test(`${key} ${value}`))
    throw new InputError('a value can hold no % comment, #macro or #include: write it out', place);
  const sections = quietly(() => parseSections([{ text: `[only] ${key} : ${value}`, place }]));
  const [entry, ...others] = sections.get('only')!.entries;
  if (entry?.key.text === key && others.length === 0 && sections.size === 1) return entry;
  throw new InputError('in a model file, this would begin another key or section: set one at a time', place);
}

/** The names that an override may have. An atomic model need not have a section in the file. */
export function sectionNames(sections: ReadonlyMap<string, Section>): Set<string> {
  const names = new Set<string>();
  for (const section of sections.values()) {
    names.add(section.name).add(unsplitName(section));
    for (const { text } of section.words('components')) names.add(splitAt(text)[0]);
  }
  return names;
}

/** A part of a split model renames the second instance of a section. */
function unsplitName(section: Section): string {
  const [label] = section.words(LABEL_KEY);
  return label ? nameInLabel(label.text) : section.name;
}

/** The end of a message about a name that is not among `known`. */
export function advice(name: string, known: Iterable<string>): string {
  const names = [...known];
  const meant = meantBy(name, names);
  return meant ? `did you mean ${meant}?` : choices(names.map(excerpt));
}

/** Each replaces all that its section has under its key. Of two for one key, the later counts. */
export function applyOverrides(sections: Map<string, Section>, overrides: readonly Override[]): void {
  // New components bring the names of new sections.
  const inTurn = overrides.toSorted(
    (a, b) => Number(b.key === 'components') - Number(a.key === 'components'),
  );
  for (const override of inTurn) {
    const [name, place] = [override.section, placeOf(override)];
    const known = sectionNames(sections);
    if (!known.has(name))
      throw new InputError(`the model has no section [${excerpt(name)}]: ${advice(name, known)}`, place);
    const named = [...sections.values()].filter((one) => one.name === name || unsplitName(one) === name);
    if (!sections.has(name)) {
      named.push(new Section(name, { text: `[${name}]`, place }));
      sections.set(name, named.at(-1)!);
    }
    for (const section of named) section.replace({ ...entryOf(override), overrides: name });
  }
}
