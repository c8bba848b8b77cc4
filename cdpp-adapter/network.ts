import { choices, InputError } from '../base/errors.js';
import { groupBy } from '../base/group.js';
import { compareText } from '../base/text.js';
import { causeWithLine } from '../base/user-frame.js';
import { type Atomic, CORE, isAtomic } from '../devs/atomic.js';
import { type End, type Network, rankRoutes } from '../devs/flatten.js';
import type { Parameters } from '../devs/parameters.js';
import type { KeysRead } from './keys-read.js';
import { SectionParameters } from './parameters.js';
import {
  type AtomicSpec,
  type CoupledSpec,
  flattenSpec,
  instancesOf,
  type ModelSpec,
  RANK_KEY,
  routeName,
  type RouteSpec,
} from './spec.js';
import * as stock from './stock.js';

type AtomicClass = new (parameters: Parameters) => Atomic;

/** Atomic classes by name in lower case. A user's class hides a stock one. */
function atomicClasses(exported: Record<string, unknown>): Map<string, AtomicClass> {
  const classes = new Map<string, AtomicClass>();
  const main = exported.default;
  const grouped = typeof main === 'function' ? { [main.name]: main } : (main ?? {});
  for (const [name, value] of Object.entries<unknown>({ ...stock, ...grouped, ...exported })) {
    if (typeof value === 'function' && name !== 'default' && isAtomic(Object(value.prototype) as object)) {
      classes.set(name.toLowerCase(), value as AtomicClass);
    }
  }
  return classes;
}

function instantiate(spec: AtomicSpec, classes: Map<string, AtomicClass>, keysRead?: KeysRead): Atomic {
  const Class = classes.get(spec.type);
  if (!Class) {
    const advice =
      'give --models the folder of its C++ source, or export a subclass of Atomic with that name from a ' +
      `models file, or ${choices(classes.keys())}`;
    throw new InputError(`unknown atomic type ${spec.type}: ${advice}`, spec.place);
  }
  if (!Object.values<unknown>(stock).includes(Class)) keysRead?.expectMore(spec.name);
  try {
    return new Class(new SectionParameters(spec, keysRead));
  } catch (error) {
    if (error instanceof InputError) throw error;
    throw new InputError(`${spec.path}: ${causeWithLine(error)}`, spec.section?.heading.place ?? spec.place);
  }
}

/** Gives the routes of a part the order that they have in the unsplit model. Any that were added come last. */
export function restoreRanks(top: CoupledSpec, routes: readonly RouteSpec[]): void {
  const entries = top.section.entries.filter(({ key }) => key.text === RANK_KEY);
  if (entries.length === 0) return;
  const listed = entries.map(({ key, words: [from, to, rank, extra] }) => {
    if (!rank || extra || !/^\d+$/.test(rank.text)) {
      throw new InputError(`${RANK_KEY} takes a source, a target and a whole number`, key.place);
    }
    return { name: `${from!.text} ${to!.text}`, rank: Number(rank.text) };
  });
  const unused = groupBy(listed, ({ name }) => name);
  const inner = routes.filter(({ to }) => to.model !== top);
  for (const route of inner) {
    route.rank = unused.get(routeName(top, route.from, route.to))?.pop()?.rank ?? 2 ** 32 + route.rank;
  }
  rankRoutes(inner, (a, b) => compareText(a.to.port, b.to.port) || a.rank - b.rank);
}

export function refuseCellDevs(instances: readonly ModelSpec[]): void {
  const cell = instances.find(({ kind }) => kind === 'cell');
  if (!cell) return;
  const advice = 'run it on a CD++ binary, with cdpp: in a federation file';
  throw new InputError(`${cell.path} is Cell-DEVS, which the embedded engine lacks: ${advice}`, cell.place);
}

/** Makes the atomic models of a model file from stock classes and those that a user's module exports. */
export function buildNetwork(
  top: CoupledSpec,
  exported: Record<string, unknown>,
  keysRead?: KeysRead,
): Network<Atomic> {
  const classes = atomicClasses(exported);
  const instances = instancesOf(top);
  refuseCellDevs(instances);
  const models = new Map<ModelSpec, Atomic>();
  for (const spec of instances)
    if (spec.kind === 'atomic') models.set(spec, instantiate(spec, classes, keysRead));

  /** The file is in lower case, and the class's port names need not be. */
  const bind = ({ model: spec, port }: End<ModelSpec>, side: 'inputs' | 'outputs'): string | undefined => {
    const ports = models.get(spec)?.[CORE].ports[side];
    return !ports || ports.has(port) ? port : [...ports.keys()].find((name) => name.toLowerCase() === port);
  };
  for (const { from, to, place } of instances.flatMap((spec) =>
    spec.kind === 'coupled' ? spec.links : [],
  )) {
    for (const [end, side] of [[from, 'outputs'] as const, [to, 'inputs'] as const]) {
      if (bind(end, side) !== undefined) continue;
      const known = choices(models.get(end.model)![CORE].ports[side].keys());
      throw new InputError(`${end.model.path} has no ${side.slice(0, -1)} port ${end.port}: ${known}`, place);
    }
  }

  const { routes } = flattenSpec(top);
  restoreRanks(top, routes);
  return {
    inputs: top.inputs,
    atomics: new Map([...models].map(([spec, model]) => [model, spec.path])),
    routes: routes.map(({ from, to, rank }) => ({
      from: { model: models.get(from.model), port: bind(from, 'outputs')! },
      to: { model: models.get(to.model), port: bind(to, 'inputs')! },
      rank,
    })),
  };
}
