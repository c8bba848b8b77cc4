import { groupBy } from '../base/group.js';
import type { Coupling, End } from '../devs/flatten.js';
import { Names } from './partition.js';
import { entryText, type Section } from './sections.js';
import {
  type CoupledSpec,
  instancesOf,
  isOwnKey,
  LABEL_KEY,
  type LinkSpec,
  type ModelSpec,
  parentsOf,
  routeName,
  type RouteSpec,
  RULE_KEYS,
  STRUCTURE_KEYS,
} from './spec.js';

/** The place of each model and link in the whole, so that a part need not go through all of them. */
export class Outline {
  readonly parents: ReadonlyMap<ModelSpec, CoupledSpec>;
  readonly owners = new Map<LinkSpec, CoupledSpec>();
  private readonly positions = new Map<ModelSpec | LinkSpec, number>();

  constructor(top: CoupledSpec) {
    this.parents = parentsOf(top);
    for (const model of instancesOf(top)) {
      this.positions.set(model, this.positions.size);
      if (model.kind !== 'coupled') continue;
      for (const link of model.links) {
        this.positions.set(link, this.positions.size);
        this.owners.set(link, model);
      }
    }
  }

  sorted<T extends ModelSpec | LinkSpec>(some: Iterable<T>): T[] {
    return [...some].sort((a, b) => this.positions.get(a)! - this.positions.get(b)!);
  }
}

/**
 * The model file of one part: the original hierarchy without what belongs to other parts. That keeps the
 * models' paths, and on a real CD++ the order of messages within the part.
 */
export class PartWriter {
  readonly inputs: string[] = [];
  readonly outputs: string[] = [];
  private readonly kept = new Set<ModelSpec>();
  private readonly keptLinks = new Set<LinkSpec>();
  private readonly addedLinks = new Map<ModelSpec, Coupling<ModelSpec>[]>();
  private readonly notes: string[] = [];
  private readonly portNames: Names;

  constructor(
    private readonly top: CoupledSpec,
    private readonly outline: Outline,
    leaves: readonly ModelSpec[],
    innerRoutes: readonly RouteSpec[],
  ) {
    for (const leaf of leaves) {
      for (let model: ModelSpec | undefined = leaf; model; model = outline.parents.get(model))
        this.kept.add(model);
    }
    for (const route of innerRoutes) {
      let trail: RouteSpec['trail'] | undefined = route.trail;
      for (; trail; trail = trail.before) this.keptLinks.add(trail.coupling);
    }
    const ends = [...this.keptLinks].flatMap(({ from, to }) => [from, to]);
    this.portNames = new Names(ends.filter(({ model }) => model.kind === 'coupled').map(({ port }) => port));
  }

  /** Links a port of a leaf through every level to a port of the part: the `shared` one, or else a new one. */
  expose(end: End<ModelSpec>, side: 'inputs' | 'outputs', shared?: string): string {
    const port = this.portNames.take(end.port, `${end.model.label}_${end.port}`);
    if (shared === undefined) this[side].push(port);
    let inner = end;
    for (let model = this.outline.parents.get(end.model); model; model = this.outline.parents.get(model)) {
      const outer = { model, port: model === this.top ? (shared ?? port) : port };
      const links = this.addedLinks.get(model) ?? [];
      links.push(side === 'inputs' ? { from: outer, to: inner } : { from: inner, to: outer });
      this.addedLinks.set(model, links);
      inner = outer;
    }
    return shared ?? port;
  }

  /** Adds a line to `[top]` that says something of the unsplit model. */
  note(key: string, ...words: (string | number)[]): void {
    this.notes.push(`${key} : ${words.join(' ')}`);
  }

  noteRoute(key: string, from: End<ModelSpec>, to: End<ModelSpec>, ...numbers: number[]): void {
    this.note(key, routeName(this.top, from, to), ...numbers);
  }

  /** With `allSections` it also holds those that it does not use itself, as C++ atomics may read any. */
  text(allSections: boolean): string {
    const { outline } = this;
    const models = outline.sorted(this.kept);
    const components = groupBy(models, (model) => outline.parents.get(model));
    const links = groupBy(outline.sorted(this.keptLinks), (link) => outline.owners.get(link));
    const cells = new Set(models.flatMap((model) => (model.kind === 'cell' ? [model.section] : [])));
    const cellular = this.withRules(cells);
    const names = this.sectionNames(models, cellular, allSections);
    const blocks: string[][] = [];
    for (const model of models) {
      if (model.kind === 'cell') continue;
      const name = names.get(model)!;
      const copied = model.kind === 'atomic' || allSections ? model.section?.entries : undefined;
      const entries = (copied ?? []).filter(({ key }) => !isOwnKey(key.text));
      const lines =
        model.kind === 'coupled'
          ? this.coupledLines(model, components.get(model) ?? [], links.get(model) ?? [], names)
          : entries.map(entryText);
      if (model.kind === 'coupled' && allSections)
        lines.push(...entries.filter(({ key }) => !STRUCTURE_KEYS.includes(key.text)).map(entryText));
      if (name !== model.label) lines.unshift(`${LABEL_KEY} : ${model.label}`);
      if (lines.length > 0) blocks.push([`[${name}]`, ...lines]);
    }
    const written = new Set([...names].flatMap(([{ kind }, name]) => (kind === 'cell' ? [] : [name])));
    const others = allSections
      ? [...this.top.sections.values()].filter(({ name }) => !written.has(name))
      : cellular;
    for (const section of others) {
      const whole = allSections || cells.has(section);
      const entries = section.entries.filter(({ key }) => whole || RULE_KEYS.includes(key.text));
      blocks.push([`[${section.name}]`, ...entries.map(entryText)]);
    }
    return `${blocks.map((lines) => lines.join('\n')).join('\n\n')}\n`;
  }

  /** These sections and the rule sections that they name, in the order of the file. */
  private withRules(cells: ReadonlySet<Section>): Section[] {
    if (cells.size === 0) return [];
    const needed = new Set(cells);
    for (const section of needed) {
      for (const word of section.entries.flatMap(({ words }) => words)) {
        const named = this.top.sections.get(word.text);
        if (named && RULE_KEYS.some((key) => named.words(key).length > 0)) needed.add(named);
      }
    }
    return [...this.top.sections.values()].filter((section) => needed.has(section));
  }

  /** Two instances of one section may be cut differently, so each gets its own. Cell-DEVS is never cut. */
  private sectionNames(
    models: readonly ModelSpec[],
    cellular: readonly Section[],
    allSections: boolean,
  ): Map<ModelSpec, string> {
    const used = new Set(['top', ...cellular.map(({ name }) => name)]);
    const fresh = new Names([
      ...used,
      ...models.map(({ name }) => name),
      ...(allSections ? this.top.sections.keys() : []),
    ]);
    const names = new Map<ModelSpec, string>();
    for (const model of models) {
      const keepsName = model === this.top || model.kind === 'cell' || !used.has(model.name);
      names.set(model, keepsName ? model.name : fresh.take(model.name));
      used.add(model.name);
    }
    return names;
  }

  /** Only ports with a link are declared: on CD++, a message to any other input ends the run. */
  private coupledLines(
    model: CoupledSpec,
    components: readonly ModelSpec[],
    keptLinks: readonly LinkSpec[],
    names: ReadonlyMap<ModelSpec, string>,
  ): string[] {
    const links = [...keptLinks, ...(this.addedLinks.get(model) ?? [])];
    const ports = (key: string, side: 'from' | 'to'): string[] => {
      const own = links.filter((link) => link[side].model === model);
      return [...new Set(own.map((link) => `${key} : ${link[side].port}`))];
    };
    const endText = (end: End<ModelSpec>): string =>
      end.model === model ? end.port : `${end.port}@${names.get(end.model)}`;
    return [
      ...components.map(
        (inner) => `components : ${names.get(inner)}${inner.kind === 'atomic' ? `@${inner.type}` : ''}`,
      ),
      ...ports('in', 'from'),
      ...ports('out', 'to'),
      ...links.map(({ from, to }) => `link : ${endText(from)} ${endText(to)}`),
      ...(model === this.top ? this.notes : []),
    ];
  }
}
