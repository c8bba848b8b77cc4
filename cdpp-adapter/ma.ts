import { choices, InputError, type Place } from '../base/errors.js';
import { readInput } from '../base/files.js';
import { warn, warningsAreHeard } from '../base/warnings.js';
import type { End } from '../devs/flatten.js';
import { COMMENTS, preprocess } from './macros.js';
import { applyOverrides, type Override } from './overrides.js';
import { excerpt, parseSections, type Section, splitAt, type Word } from './sections.js';
import {
  type CellSpec,
  type CoupledSpec,
  LABEL_KEY,
  type LinkSpec,
  type ModelSpec,
  STRUCTURE_KEYS,
} from './spec.js';
import { modelTraps } from './warnings.js';

export { type CoupledSpec, type ModelSummary, summariseModel } from './spec.js';

const MAX_DEPTH = 1000;
/** A section that is used twice on each of a few levels makes billions of instances. */
const MAX_ELEMENTS = 2_000_000;

/** The tree of instances from `[top]` of a `.ma` file. It needs no model code. */
export function readModel(path: string, namedAt?: Place, overrides?: readonly Override[]): CoupledSpec {
  const top = parseModel(readInput(path, COMMENTS, namedAt), path, overrides);
  if (warningsAreHeard()) for (const [place, text] of modelTraps(top)) warn(place, text);
  return top;
}

export function parseModel(text: string, file: string, overrides: readonly Override[] = []): CoupledSpec {
  const sections = parseSections(preprocess(text, file));
  const top = sections.get('top');
  if (!top) {
    const found = [...sections.keys()].slice(0, 12).map((name) => `[${excerpt(name)}]`);
    const others = found.length > 0 ? `, only ${found.join(' ')}` : '';
    throw new InputError(`there is no [top] section${others}: a model starts at [top]`, { file });
  }
  applyOverrides(sections, overrides);
  checkSize(sections, top);
  return new Builder(sections).coupled(
    { name: 'top', label: 'top', path: '', place: top.heading.place },
    top,
  );
}

type Identity = Pick<ModelSpec, 'name' | 'label' | 'path' | 'place'>;
type Pair = readonly [from: Word, to: Word];

/** The words under `link`, two by two. */
function linkPairs(section: Section): Pair[] {
  const words = section.words('link');
  if (words.length % 2 === 1) {
    const odd = section.entries.find(({ key, words }) => key.text === 'link' && words.length % 2 === 1)!;
    const last = odd.words.at(-1)!;
    throw new InputError(
      `a link is a source and a target, but "${excerpt(last.text)}" is left over: a line with no key continues the link above it, and only % starts a comment`,
      last.place,
    );
  }
  return words.flatMap((word, index) => (index % 2 === 0 ? [[word, words[index + 1]!] as const] : []));
}

function declared(section: Section, key: 'in' | 'out'): Set<string> {
  return new Set(section.words(key).map(({ text }) => text));
}

/** Sorts the declared ports by how the model's links use them. */
function settleDirections(model: CoupledSpec): void {
  const used = (side: 'from' | 'to'): Set<string> =>
    new Set(model.links.filter((link) => link[side].model === model).map((link) => link[side].port));
  const [sources, targets] = [used('from'), used('to')];
  const settle = (ports: string[], key: 'in' | 'out', right: Set<string>, wrong: Set<string>): void => {
    for (const port of new Set([...declared(model.section, key), ...right])) {
      if (right.has(port) || !wrong.has(port)) ports.push(port);
    }
  };
  settle(model.inputs, 'in', sources, targets);
  settle(model.outputs, 'out', targets, sources);
}

/** Counts what the model expands to, a section at a time, before any of it is built. */
function checkSize(sections: ReadonlyMap<string, Section>, top: Section): void {
  const known = new Map<Section, { elements: number; depth: number }>();
  const ancestors = new Set<Section>();
  const measure = (section: Section, place: Place): { elements: number; depth: number } => {
    if (ancestors.has(section)) throw new InputError(`${section.name} contains itself`, place);
    const isCell = section !== top && section.words('type').length > 0;
    const size = known.get(section) ?? { elements: 0, depth: isCell ? 0 : 1 };
    if (ancestors.size + size.depth > MAX_DEPTH)
      throw new InputError(`models nest over ${MAX_DEPTH} deep`, place);
    if (known.has(section)) return size;
    for (const key of STRUCTURE_KEYS) size.elements += section.words(key).length;
    ancestors.add(section);
    for (const word of isCell ? [] : section.words('components')) {
      const inner = word.text.includes('@') ? undefined : sections.get(word.text);
      if (!inner) continue;
      const { elements, depth } = measure(inner, word.place);
      size.elements += elements;
      size.depth = Math.max(size.depth, depth + 1);
    }
    ancestors.delete(section);
    if (size.elements > MAX_ELEMENTS)
      throw new InputError(
        `the model expands to over ${MAX_ELEMENTS} components, ports and link ends`,
        place,
      );
    known.set(section, size);
    return size;
  };
  measure(top, top.heading.place);
}

class Builder {
  /** CD++'s names are global: this holds the latest instance of each. */
  private readonly loaded = new Map<string, ModelSpec>();
  private readonly ports = new Map<Section, Set<string>>();

  constructor(private readonly sections: ReadonlyMap<string, Section>) {}

  coupled(identity: Identity, section: Section): CoupledSpec {
    const { name, place } = identity;
    const listed = section.words('components');
    if (listed.length === 0) {
      throw new InputError(
        `[${name}] has no components: list them, or write ${name}@Type for an atomic model`,
        place,
      );
    }
    const empty = { inputs: [], outputs: [], components: [], links: [] };
    const model: CoupledSpec = { kind: 'coupled', ...identity, ...empty, section, sections: this.sections };
    this.loaded.set(name, model);
    const labels = this.labels(listed);
    for (const [index, word] of listed.entries()) {
      model.components.push(this.component(word, labels[index]!, model.path));
    }
    const children = new Map(model.components.map((component) => [component.name, component]));
    for (const pair of linkPairs(section)) model.links.push(this.link(pair, model, children));
    settleDirections(model);
    return model;
  }

  /** Of components with one name, links reach the last. It keeps the name, and the others get a number. */
  private labels(listed: readonly Word[]): string[] {
    const seen = new Map<string, number>();
    const labels = listed.toReversed().map(({ text }) => {
      const [name] = splitAt(text);
      const label = this.sections.get(name)?.words(LABEL_KEY)[0]?.text ?? name;
      const count = (seen.get(label) ?? 0) + 1;
      seen.set(label, count);
      return count === 1 ? label : `${label}~${count}`;
    });
    return labels.reverse();
  }

  private component({ text, place }: Word, label: string, parentPath: string): ModelSpec {
    const [name, type] = splitAt(text);
    if (name === '' || type === '') {
      throw new InputError(`"${excerpt(text)}" is no component: write name@Type without spaces`, place);
    }
    const identity = { name, label, place, path: parentPath ? `${parentPath}.${label}` : label };
    const section = this.sections.get(name);
    let model: ModelSpec;
    if (type !== undefined) model = { kind: 'atomic', ...identity, type, section };
    else if (!section) {
      const advice = 'add that section, or write name@Type for an atomic model';
      throw new InputError(`there is no [${excerpt(name)}] for this component: ${advice}`, place);
    } else if (section.words('type').length === 0) return this.coupled(identity, section);
    else model = this.cell(identity, section);
    this.loaded.set(name, model);
    return model;
  }

  private cell(identity: Identity, section: Section): CellSpec {
    const type = section.words('type')[0]!;
    if (type.text !== 'cell') {
      throw new InputError(
        `the type of a coupled model must be cell, not "${excerpt(type.text)}"`,
        type.place,
      );
    }
    const [inputs, outputs] = [[...declared(section, 'in')], [...declared(section, 'out')]];
    return { kind: 'cell', ...identity, section, inputs, outputs, linkCount: linkPairs(section).length };
  }

  private link(pair: Pair, owner: CoupledSpec, children: Map<string, ModelSpec>): LinkSpec {
    let fault: string | undefined;
    const resolve = ({ text, place }: Word): End<ModelSpec> => {
      const [port, name] = splitAt(text);
      if (port === '') throw new InputError(`"${excerpt(text)}" has no port: write port@component`, place);
      let model = name === undefined ? owner : children.get(name);
      if (name === owner.name || name === 'self') model ??= owner;
      if (model) this.checkPort(model, port, place);
      else {
        model = this.loaded.get(name!) ?? this.cellSpaceOf(name!);
        const known = `${owner.name} has no component "${excerpt(name!)}": ${choices(children.keys())}`;
        if (!model) throw new InputError(known, place);
        fault = `a link cannot reach into another model, and ${known}`;
      }
      return { model, port };
    };
    const [from, to] = [resolve(pair[0]), resolve(pair[1])];
    if (from.model === owner && to.model === owner) {
      fault = `a link cannot lead from ${from.port} straight to ${to.port} of the same model: put a component between`;
    }
    return { from, to, place: pair[0].place, fault };
  }

  /** The Cell-DEVS model of a cell such as `grid(4,4)`. */
  private cellSpaceOf(name: string): ModelSpec | undefined {
    const model = this.loaded.get(name.split('(', 1)[0]!);
    return model?.kind === 'cell' ? model : undefined;
  }

  private checkPort(model: ModelSpec, port: string, place: Place): void {
    // CD++ looks for the port on the latest model of that name, and an atomic's ports are not in the file.
    if (model.kind === 'atomic' || this.loaded.get(model.name)?.kind === 'atomic') return;
    const { section } = model;
    const ports =
      this.ports.get(section) ?? new Set([...declared(section, 'in'), ...declared(section, 'out')]);
    this.ports.set(section, ports);
    if (ports.has(port)) return;
    const advice = `declare it under in or out${ports.size > 0 ? `, or ${choices(ports)}` : ''}`;
    throw new InputError(`${model.name} has no port "${excerpt(port)}": ${advice}`, place);
  }
}
