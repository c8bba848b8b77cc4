import { basename } from 'node:path';
import { at, type Place } from '../base/errors.js';
import { compareText } from '../base/text.js';
import { excerpt, looksLikeComment, type Section, splitAt } from './sections.js';
import { sideFilesOf } from './side-files.js';
import {
  type AtomicSpec,
  type CellSpec,
  type CoupledSpec,
  instancesOf,
  isOwnKey,
  type ModelSpec,
  RULE_KEYS,
  STOCK_TYPES,
  STRUCTURE_KEYS,
} from './spec.js';
import { leadingNumber } from './value.js';

type Warnings = Generator<[Place, string]>;

const isCoupledKey = (key: string): boolean =>
  STRUCTURE_KEYS.includes(key) || key === 'type' || isOwnKey(key);

/** What CD++ accepts in silence but the author is unlikely to mean, in the order of the lines. */
export function modelTraps(top: CoupledSpec): [Place, string][] {
  return [...allWarnings(top)].sort(
    ([a], [b]) => compareText(a.file, b.file) || (a.line ?? 0) - (b.line ?? 0),
  );
}

/** The traps, and what a stock CD++ would do otherwise than devsfed, each as `file:line: text`. */
export function modelWarnings(top: CoupledSpec): string[] {
  return [...new Set([...modelTraps(top), ...stockDifferences(top)].map(([place, text]) => at(place, text)))];
}

export function* stockDifferences(top: CoupledSpec): Warnings {
  for (const model of new Map(instancesOf(top).map((one) => [one.section, one])).values()) {
    if (model.kind === 'atomic') yield* roundedDelay(model);
    if (model.kind === 'cell') yield* capitalsInFileNames(model);
  }
}

function* allWarnings(top: CoupledSpec): Warnings {
  for (const { heading, name } of top.sections.values()) {
    if (heading.text.endsWith(']')) continue;
    yield [
      heading.place,
      `"${excerpt(heading.text)}" opens a section named "${excerpt(name)}": write [name] as one word`,
    ];
  }
  const first = new Map<string, Set<ModelSpec['kind']>>();
  const repeats = new Set<Place>();
  const instances = instancesOf(top);
  yield* unusedSections(top, instances);
  for (const model of instances) {
    if (first.has(model.name) && !repeats.has(model.place)) {
      repeats.add(model.place);
      const effect = 'the instances share one section, and CD++ binds a link to the one that it loaded last';
      yield [model.place, `the name ${model.name} is used more than once: ${effect}`];
    }
    if (first.get(model.name)?.has(model.kind)) continue;
    first.set(model.name, new Set(first.get(model.name)).add(model.kind));
    if (model.section) yield* falseComments(model.section);
    if (model.kind === 'atomic') yield* parameterTraps(model);
    else yield* portTraps(model);
    if (model.kind === 'coupled') yield* couplingTraps(model);
    if (model.kind === 'cell') yield* valueFileTraps(model);
  }
}

/** Files keep spare sections, and a part those of the other parts. One is suspect beside a model that has none. */
function* unusedSections(top: CoupledSpec, instances: readonly ModelSpec[]): Warnings {
  const bare = instances.find(({ section }) => !section);
  if (!bare || top.section.entries.some(({ key }) => isOwnKey(key.text))) return;
  const used = new Set(instances.map(({ section }) => section));
  for (const section of top.sections.values()) {
    const { heading, entries } = section;
    if (used.has(section) || !heading.text.endsWith(']') || entries.length === 0) continue;
    if (entries.some(({ key }) => isCoupledKey(key.text) || RULE_KEYS.includes(key.text))) continue;
    const names = `"${excerpt(heading.text)}" is the section of no component, while "${excerpt(bare.name)}" has none`;
    yield [heading.place, `${names}; check the name`];
  }
}

function* falseComments(section: Section): Warnings {
  for (const { key, words } of section.entries) {
    const word = words.find(({ text }) => looksLikeComment(text));
    if (!word || looksLikeComment(key.text) || key.text === 'rule') continue;
    yield [
      word.place,
      `only % starts a comment: "${excerpt(word.text)}" and the words after it are read as data`,
    ];
  }
}

function* parameterTraps({ section, name }: AtomicSpec): Warnings {
  if (!section) return;
  for (const { key, words } of section.entries) {
    const [word] = words;
    if (key.text === 'link' || key.text === 'components')
      yield [key.place, `"${key.text}" has no effect in the section of the atomic model "${name}"`];
    if (!word || looksLikeComment(key.text) || isCoupledKey(key.text)) continue;
    const parameter = `"${excerpt(key.text)}" of "${name}"`;
    const number = leadingNumber(word.text) ?? word.text;
    // A time has colons, and the name of a file may start with digits.
    if (number !== word.text && !/:|\.[a-z]\w*$/.test(word.text))
      yield [word.place, `${parameter} is "${excerpt(word.text)}", which as a number is read as ${number}`];
    const second = words[word.text.endsWith(':') ? 2 : 1];
    if (second && !looksLikeComment(second.text))
      yield [
        second.place,
        `only the first word of ${parameter} counts: "${excerpt(second.text)}" is passed over`,
      ];
    const used = section.words(key.text)[0]!;
    if (used.text !== word.text) {
      yield [
        word.place,
        `${key.text} of ${name} is set again: the first value, ${excerpt(used.text)}, counts`,
      ];
    }
    const fields = /^\d+:/.test(word.text) ? word.text.split(':') : [];
    if (fields.length > 1 && fields.length < 4) {
      yield [word.place, `a time needs four fields, h:m:s:ms: CD++ fills the missing ones with garbage`];
    } else if (fields[4] === '') yield [word.place, 'a fifth field that is not a whole number is dropped'];
  }
}

function* roundedDelay({ section, type }: AtomicSpec): Warnings {
  if (!section) return;
  const [value] = section.words('value');
  const isConstant = STOCK_TYPES.includes(type) && section.words('distribution')[0]?.text === 'constant';
  const delay = Number(value?.text);
  if (value && isConstant && Number.isFinite(delay) && Math.fround(delay) !== delay) {
    const rounded = Math.fround(delay).toPrecision(10);
    yield [value.place, `CD++ rounds the delay ${delay} to ${rounded}; the embedded engine keeps it exact`];
  }
}

/** The model's own ports that start a link. */
function linkedInputs(model: CoupledSpec | CellSpec): Set<string> {
  const sources = model.section.words('link').filter((_, index) => index % 2 === 0);
  const ends = sources.map(({ text }) => splitAt(text));
  return new Set(
    ends.filter(([, name]) => [undefined, 'self', model.name].includes(name)).map(([port]) => port),
  );
}

function* portTraps(model: CoupledSpec | CellSpec): Warnings {
  const linked = linkedInputs(model);
  const [inputs, outputs] = [new Set(model.inputs), new Set(model.outputs)];
  for (const key of ['in', 'out']) {
    for (const { text, place } of model.section.words(key)) {
      const port = `${excerpt(text)} of ${model.name}`;
      if (text.includes(',')) yield [place, `commas separate nothing: the port is named "${excerpt(text)}"`];
      if (inputs.has(text) && outputs.has(text)) {
        yield [place, `${port} is both an input and an output, which CD++ cannot tell apart: rename one`];
      } else if (!(key === 'in' ? inputs : outputs).has(text)) {
        yield [
          place,
          `${port} is declared under ${key}, but linked as an ${key === 'in' ? 'output' : 'input'}`,
        ];
      } else if (key === 'in' && !linked.has(text)) {
        yield [
          place,
          `the input port ${port} has no link: in CD++ a message to it ends the run, as if with success`,
        ];
      }
    }
  }
}

function* couplingTraps({ section, links, name }: CoupledSpec): Warnings {
  for (const { key } of section.entries) {
    if (isCoupledKey(key.text) || looksLikeComment(key.text)) continue;
    yield [key.place, `the key "${excerpt(key.text)}" has no effect on the coupled model ${name}`];
  }
  const seen = new Set<string>();
  for (const { from, to, place, fault } of links) {
    const ends = [from, to].map(({ model, port }) => `${port}@${model.path}`).join(' ');
    if (seen.has(ends)) yield [place, 'this link is repeated, so it delivers each message twice'];
    seen.add(ends);
    if (fault) yield [place, fault];
  }
}

function* valueFileTraps(model: CellSpec): Warnings {
  for (const { name, source, word } of sideFilesOf(model)) {
    if (source === undefined) yield [word.place, `cannot find the file ${excerpt(name)}`];
  }
}

function* capitalsInFileNames(model: CellSpec): Warnings {
  for (const { name, source, word } of sideFilesOf(model)) {
    if (source !== undefined && basename(source) !== basename(source).toLowerCase()) {
      yield [
        word.place,
        `CD++ asks for ${name} in lower case, and on Linux will not find ${basename(source)}`,
      ];
    }
  }
}
