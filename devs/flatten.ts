import { InputError } from '../base/errors.js';
import { groupBy } from '../base/group.js';
import { compareText } from '../base/text.js';

/** One end of a coupling. */
export interface End<M> {
  /** The model that has the port. */
  readonly model: M;
  /** The name of the port. */
  readonly port: string;
}

/** A connection from one port to another. */
export interface Coupling<M> {
  /** The port from which values come. */
  readonly from: End<M>;
  /** The port to which values go. */
  readonly to: End<M>;
}

/** A chain of couplings as one step. A bag is sorted by rank, then by the order of sending. */
export interface Route<M> extends Coupling<M> {
  rank: number;
}

/** Atomic models with their paths, and the routes between them. An end with no model is a port of the whole. */
export interface Network<A> {
  readonly inputs: readonly string[];
  readonly atomics: ReadonlyMap<A, string>;
  readonly routes: readonly Route<A | undefined>[];
}

/** The couplings of a route, from the last one back. */
export interface Trail<C> {
  readonly coupling: C;
  /** It starts at an input of the model that holds it. */
  readonly descends: boolean;
  readonly before: Trail<C> | undefined;
}

export interface TracedRoute<M, C> extends Route<M> {
  readonly trail: Trail<C>;
  /** The sender's place among the leaves. */
  readonly sender: number;
}

interface Inside<M, C> {
  readonly components: readonly M[];
  readonly couplings: readonly C[];
}

/** Repeated couplings multiply from level to level, so a small model can have astronomically many routes. */
const MAX_HOPS = 5_000_000;

/**
 * Finds the leaves of a hierarchy, shallowest first, and every route between them and the ports of `top`.
 * No coupling may lead from a model's own input to its own output.
 */
export function flatten<M, C extends Coupling<M>>(
  top: M,
  inside: (model: M) => Inside<M, C> | undefined,
): { leaves: M[]; routes: TracedRoute<M, C>[] } {
  const leaves: M[] = [];
  /** Couplings that start at a model's inputs, and those that start at its outputs, by port. */
  const inward = new Map<M, Map<string, C[]>>();
  const outward = new Map<M, Map<string, C[]>>();
  const owners = new Map<C, M>();
  const models = [top];
  for (const model of models) {
    const content = inside(model);
    if (!content) {
      leaves.push(model);
      continue;
    }
    inward.set(model, new Map());
    for (const component of content.components) models.push(component);
    for (const coupling of content.couplings) owners.set(coupling, model);
    // CD++ copies one output to several output ports in the reverse order of the couplings.
    for (const [source, all] of groupBy(content.couplings.toReversed(), ({ from }) => from.model)) {
      const byPort = groupBy(all, ({ from }) => from.port);
      (source === model ? inward : outward).set(source, byPort);
    }
  }

  const isEnd = ({ to }: C): boolean => to.model === top || !inward.has(to.model);
  const onward = (coupling: C): readonly C[] => {
    const { model, port } = coupling.to;
    return (model === owners.get(coupling) ? outward : inward).get(model)?.get(port) ?? [];
  };
  const starts = [...leaves, top].map((model) => [
    ...((model === top ? inward : outward).get(model)?.values() ?? []),
  ]);

  const counted = new Map<readonly C[], number>();
  const hopsFrom = (couplings: readonly C[]): number => {
    let hops = counted.get(couplings);
    if (hops !== undefined) return hops;
    hops = couplings.length;
    for (const coupling of couplings) if (!isEnd(coupling)) hops += hopsFrom(onward(coupling));
    counted.set(couplings, hops);
    return hops;
  };
  if (starts.flat().reduce((sum, couplings) => sum + hopsFrom(couplings), 0) > MAX_HOPS)
    throw new InputError(`the model's routes have over ${MAX_HOPS} steps in all`);

  const routes: TracedRoute<M, C>[] = [];
  const follow = (couplings: readonly C[], from: End<M>, sender: number, before?: Trail<C>): void => {
    for (const coupling of couplings) {
      const trail = { coupling, before, descends: coupling.from.model === owners.get(coupling) };
      if (isEnd(coupling)) routes.push({ from, to: coupling.to, rank: 0, trail, sender });
      else follow(onward(coupling), from, sender, trail);
    }
  };
  starts.forEach((ports, sender) => {
    for (const couplings of ports) follow(couplings, couplings[0]!.from, sender);
  });
  rankRoutes(routes, (a, b) => (a.to.model === top ? a.sender - b.sender : compareArrival(a, b)));
  return { leaves, routes };
}

/**
 * CD++'s order at one model: by port name; on one port, senders within the parent by depth and then as listed;
 * then what came through the parent's inputs, in the order of the parent's own bag.
 */
function compareArrival<M, C extends Coupling<M>>(a: TracedRoute<M, C>, b: TracedRoute<M, C>): number {
  let order = compareText(a.to.port, b.to.port);
  let x: Trail<C> | undefined = a.trail;
  let y: Trail<C> | undefined = b.trail;
  for (; order === 0 && x && y; x = x.before, y = y.before) {
    if (x.descends !== y.descends) return x.descends ? 1 : -1;
    if (!x.descends) return a.sender - b.sender;
    order = compareText(x.coupling.from.port, y.coupling.from.port);
  }
  return order;
}

/** Numbers the routes to each model from 0. Those that compare equal share a rank. */
export function rankRoutes<R extends Route<unknown>>(
  routes: readonly R[],
  compare: (a: R, b: R) => number,
): void {
  for (const group of groupBy(routes, ({ to }) => to.model).values()) {
    let rank = 0;
    const ranks = group
      .sort(compare)
      .map((route, index) => (index > 0 && compare(group[index - 1]!, route) !== 0 ? ++rank : rank));
    group.forEach((route, index) => (route.rank = ranks[index]!));
  }
}
