// The numbers from which classic CD++'s order of simultaneous events follows; see docs/internals/classic-order.md.
import { InputError, type Place } from '../base/errors.js';
import { groupBy } from '../base/group.js';
import {
  type CoupledSpec,
  HOPS_KEY,
  instancesOf,
  type ModelSpec,
  routeName,
  type RouteSpec,
  SELECT_KEY,
} from './spec.js';

export const EVENT_ORDERS = ['classic', 'parallel'] as const;
export type EventOrder = (typeof EVENT_ORDERS)[number];

export interface RouteOrder {
  /** The messages that CD++ passes from the source to the target. None on a part's way out to another. */
  readonly hops: number;
  /** Among routes of one source, in the order of their links. */
  readonly rank: number;
}

export interface ClassicOrder {
  /** Of the atomic models that are imminent, the one with the least number goes first. */
  readonly select: ReadonlyMap<ModelSpec, number>;
  readonly routes: ReadonlyMap<RouteSpec, RouteOrder>;
}

/** Whether `devsfed split` wrote this model as a part that keeps classic order. */
export const isClassicPart = (top: CoupledSpec): boolean => top.section.words(SELECT_KEY).length > 0;

/** `routes` are all those of the model, as `flattenSpec` lists them. A part has the numbers of the whole. */
export function classicOrderOf(top: CoupledSpec, routes: readonly RouteSpec[]): ClassicOrder {
  const atomics = instancesOf(top).filter(({ kind }) => kind !== 'coupled');
  if (isClassicPart(top)) return notedOrder(top, atomics, routes);
  return {
    select: new Map(atomics.map((atomic, index) => [atomic, index])),
    // They are listed against the order of the links.
    routes: new Map(routes.toReversed().map((route, rank) => [route, { hops: hopsOf(route), rank }])),
  };
}

/** One message takes the value to the first link, and each link makes another. */
function hopsOf({ trail }: RouteSpec): number {
  let hops = 1;
  for (let link: RouteSpec['trail'] | undefined = trail; link; link = link.before) hops++;
  return hops;
}

function notedOrder(top: CoupledSpec, atomics: ModelSpec[], routes: readonly RouteSpec[]): ClassicOrder {
  const [selects, hops] = [notes(top, SELECT_KEY, 1), notes(top, HOPS_KEY, 2)];
  const orderOf = (route: RouteSpec): RouteOrder => {
    const [count, rank] = hops(routeName(top, route.from, route.to), route.trail.coupling.place);
    return { hops: count!, rank: rank! };
  };
  return {
    select: new Map(atomics.map((atomic) => [atomic, selects(atomic.path, atomic.place)[0]!])),
    routes: new Map(routes.map((route) => [route, orderOf(route)])),
  };
}

/** Reads the lines that hold a name and then `count` numbers. The result hands out each line once. */
function notes(top: CoupledSpec, key: string, count: number): (name: string, place: Place) => number[] {
  const lines = top.section.entries
    .filter((entry) => entry.key.text === key)
    .map(({ key: { place }, words }) => {
      const texts = words.map(({ text }) => text);
      if (texts.length <= count || !texts.slice(-count).every((text) => /^\d{1,9}$/.test(text)))
        throw new InputError(`this ${key} line is damaged: split the model again`, place);
      return { name: texts.slice(0, -count).join(' '), numbers: texts.slice(-count).map(Number) };
    });
  const unused = groupBy(lines, ({ name }) => name);
  return (name, place) => {
    const line = unused.get(name)?.pop();
    if (line) return line.numbers;
    const advice = 'add it to the unsplit model, and split that again';
    throw new InputError(`"${name}" has no place in the order of the whole model: ${advice}`, place);
  };
}
