// Hands a model that has been read to the C++ kernel, whose runtime/kernel/description.cpp reads these lines.
import type { Place } from '../../base/errors.js';
import { classicOrderOf, type EventOrder, isClassicPart } from '../classic-order.js';
import type { TimedEvent } from '../ev.js';
import { refuseCellDevs, restoreRanks } from '../network.js';
import {
  type AtomicSpec,
  type CoupledSpec,
  flattenSpec,
  instancesOf,
  isOwnKey,
  type ModelSpec,
  nameInLabel,
  parentsOf,
} from '../spec.js';

export interface RunSettings {
  readonly order: EventOrder;
  readonly seed: number | undefined;
  /** By path, other names for the streams of some models. */
  readonly streams?: ReadonlyMap<string, string>;
}

/** The index that stands for the model as a whole. */
const TOP = -1;

const placeText = ({ file, line }: Place): string => `${file.replace(/[\r\n]/g, ' ')}:${line}`;

/** A part renames the second instance of a section, but its label keeps the name of the unsplit model. */
const unsplitName = ({ name, label }: ModelSpec): string => (name === label ? name : nameInLabel(label));

export function describeModel(top: CoupledSpec, { order, seed, streams }: RunSettings): string {
  const instances = instancesOf(top);
  refuseCellDevs(instances);
  const atomics = instances.filter((model): model is AtomicSpec => model.kind === 'atomic');
  const indexes = new Map<ModelSpec, number>(atomics.map((atomic, index) => [atomic, index]));
  const parents = parentsOf(top);
  const { routes } = flattenSpec(top);
  const classic = order === 'classic' ? classicOrderOf(top, routes) : undefined;
  if (!classic) restoreRanks(top, routes);

  const lines = [`order ${order}`, ...sectionLines(top), ...top.inputs.map((port) => `input ${port}`)];
  if (seed !== undefined) lines.push(`seed ${seed}`);
  if (classic && isClassicPart(top)) lines.push('part');
  for (const [index, atomic] of atomics.entries()) {
    const rank = classic?.select.get(atomic) ?? index;
    let depth = 0;
    for (let above = parents.get(atomic); above; above = parents.get(above)) depth++;
    const names = [unsplitName(atomic), atomic.path, atomic.type, unsplitName(parents.get(atomic)!)];
    lines.push(`atomic ${rank} ${depth} ${names.join(' ')} ${placeText(atomic.place)}`);
    if (streams?.has(atomic.path)) lines.push(`stream ${streams.get(atomic.path)}`);
  }
  for (const { from, to, place } of instances.flatMap((one) => (one.kind === 'coupled' ? one.links : []))) {
    for (const [{ model, port }, side] of [[from, 'output'] as const, [to, 'input'] as const])
      if (indexes.has(model)) lines.push(`uses ${indexes.get(model)} ${side} ${port} ${placeText(place)}`);
  }
  for (const route of routes) {
    const ends = [route.from, route.to].map(({ model, port }) => `${indexes.get(model) ?? TOP} ${port}`);
    const { hops, rank } = classic?.routes.get(route) ?? { hops: 1, rank: route.rank };
    lines.push(`route ${ends.join(' ')} ${hops} ${rank}`);
  }
  return `${lines.join('\n')}\n`;
}

/** The lines that make the engine run alone, with no wrapper. */
export function describeRun(events: readonly TimedEvent[], stop: number): string {
  return `stop ${stop}\n${events.map(({ time, port, value }) => `event ${time} ${port} ${value}\n`).join('')}`;
}

function sectionLines({ sections }: CoupledSpec): string[] {
  return [...sections.values()].flatMap(({ name, entries }) =>
    entries
      .filter(({ key }) => name !== '' && !isOwnKey(key.text))
      .map(({ key, words }) => ['key', name, key.text, ...words.map(({ text }) => text)].join(' ')),
  );
}
