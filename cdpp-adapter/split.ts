import { groupBy } from '../base/group.js';
import type { End } from '../devs/flatten.js';
import { type ClassicOrder, classicOrderOf, type EventOrder } from './classic-order.js';
import { Outline, PartWriter } from './part-writer.js';
import { type Bond, keepTogether, partition } from './partition.js';
import { type SideFile, sideFilesOf } from './side-files.js';
import {
  type CoupledSpec,
  ELSEWHERE_KEY,
  flattenSpec,
  HOPS_KEY,
  type ModelSpec,
  RANK_KEY,
  type RouteSpec,
  SELECT_KEY,
} from './spec.js';

export interface Part {
  readonly name: string;
  /** Its `.ma` file, for the embedded engine and for CD++ alike. It includes no other file. */
  readonly text: string;
  readonly inputs: readonly string[];
  readonly outputs: readonly string[];
  /** The paths of its atomic and Cell-DEVS models. */
  readonly members: readonly string[];
  /** Only CD++ can run it. */
  readonly cellDevs: boolean;
  readonly sideFiles: readonly SideFile[];
  /** Ports, as `port@path`, fed from inside and outside the part. CD++ may order a tie there differently. */
  readonly mixedInputs: readonly string[];
}

/** A port of a part or, with no part, of the whole model. */
export interface SplitEnd {
  readonly part?: string;
  readonly port: string;
}

export interface SplitLink {
  readonly from: SplitEnd;
  readonly to: SplitEnd;
  /**
   * What reaches a part, or the outputs of the whole, in one round must be sorted by this, then by the order of
   * sending, then by the order of the links. Links of equal order into one port have one sender.
   */
  readonly order: number;
}

export interface Split {
  readonly parts: readonly Part[];
  /** A link that is listed twice delivers twice. */
  readonly links: readonly SplitLink[];
}

export interface SplitStyle {
  /** The order of simultaneous events that the parts keep. By default that of Parallel DEVS. */
  readonly order?: EventOrder;
  /** Each part holds every section of the model. */
  readonly allSections?: boolean;
  /** For C++ atomics: those that must stay together, and who hears of it. Each part then lists the others' atomics. */
  readonly sharing?: { readonly bonds: readonly Bond[]; readonly say: (text: string) => void };
}

/** One part's share of the routes. */
interface Cut {
  readonly writer: PartWriter;
  readonly inner: readonly RouteSpec[];
  /** The routes that end in the part, with the inner ones. */
  readonly incoming: readonly RouteSpec[];
  readonly leaving: readonly RouteSpec[];
}

/** The port of the part by which each route comes in or goes out. */
interface Ports {
  readonly entries: Map<RouteSpec, string>;
  readonly exits: Map<RouteSpec, string>;
  readonly mixedInputs: string[];
}

/** The routes of each port of each leaf. */
function byPort(routes: readonly RouteSpec[], side: 'from' | 'to'): RouteSpec[][] {
  return [...groupBy(routes, (route) => route[side].model).values()].flatMap((ofModel) => [
    ...groupBy(ofModel, (route) => route[side].port).values(),
  ]);
}

/**
 * Cuts a model into parts that together behave exactly as the whole. `groups` lists each part's components by
 * name or dotted path; the other components keep a part each.
 */
export function splitModel(
  top: CoupledSpec,
  groups: ReadonlyMap<string, readonly string[]> = new Map(),
  { order = 'parallel', allSections = false, sharing }: SplitStyle = {},
): Split {
  const wanted = partition(top, groups);
  const members = sharing ? keepTogether(wanted, new Set(groups.keys()), sharing.bonds, sharing.say) : wanted;
  const partOf = new Map(
    [...members].flatMap(([part, leaves]) => leaves.map((leaf) => [leaf, part] as const)),
  );
  const outline = new Outline(top);
  const { routes } = flattenSpec(top);
  const classic = order === 'classic' ? classicOrderOf(top, routes) : undefined;
  const isCut = ({ from, to }: RouteSpec): boolean => partOf.get(from.model) !== partOf.get(to.model);
  const leaving = groupBy(routes.filter(isCut), ({ from }) => partOf.get(from.model));
  const arriving = groupBy(routes, ({ to }) => partOf.get(to.model));
  const sources = new Map<RouteSpec, SplitEnd>();
  const targets = new Map<RouteSpec, SplitEnd>();

  const parts = [...members].map(([name, leaves]): Part => {
    const incoming = arriving.get(name) ?? [];
    const inner = incoming.filter((route) => !isCut(route));
    const writer = new PartWriter(top, outline, leaves, inner);
    const cut = { writer, inner, incoming, leaving: leaving.get(name) ?? [] };
    const { entries, exits, mixedInputs } = classic
      ? classicPorts(top, cut, classic)
      : parallelPorts(top, cut);
    if (sharing)
      noteOthers(
        top,
        writer,
        [...partOf.keys()].filter((leaf) => partOf.get(leaf) !== name),
      );
    if (classic) for (const leaf of leaves) writer.note(SELECT_KEY, leaf.path, classic.select.get(leaf)!);
    for (const [route, port] of entries) targets.set(route, { part: name, port });
    for (const [route, port] of exits) sources.set(route, { part: name, port });
    return { name, ...describe(leaves, writer, allSections), mixedInputs };
  });
  const links = routes
    .filter((route) => isCut(route) && (route.to.model === top || targets.has(route)))
    .map((route) => ({
      from: sources.get(route) ?? { port: route.from.port },
      to: targets.get(route) ?? { port: route.to.port },
      order: classic ? 0 : route.rank,
    }));
  return { parts, links };
}

/** A part that is split again passes on what it knew. */
function noteOthers(top: CoupledSpec, writer: PartWriter, others: readonly ModelSpec[]): void {
  for (const other of others)
    if (other.kind === 'atomic') writer.note(ELSEWHERE_KEY, other.path, other.type, other.name);
  for (const { key, words } of top.section.entries)
    if (key.text === ELSEWHERE_KEY) writer.note(ELSEWHERE_KEY, ...words.map(({ text }) => text));
}

/** A link for each route, whose `order` gives its messages their place in the bag. */
function parallelPorts(top: CoupledSpec, { writer, inner, incoming, leaving }: Cut): Ports {
  const ports: Ports = { entries: new Map(), exits: new Map(), mixedInputs: [] };
  const inside = new Set(inner);
  const isCut = (route: RouteSpec): boolean => !inside.has(route);
  for (const group of byPort(incoming, 'to')) {
    const { to } = group[0]!;
    const isMixed = group.some(isCut) && !group.every(isCut);
    if (isMixed) ports.mixedInputs.push(`${to.port}@${to.model.path}`);
    // Cut routes that follow each other in the bag share a port; their links' order sorts them within it.
    let entry: End<ModelSpec> | undefined;
    for (const route of group.sort((a, b) => a.rank - b.rank)) {
      const continues = isCut(route) && entry !== undefined;
      if (!continues) entry = isCut(route) ? { model: top, port: writer.expose(to, 'inputs') } : undefined;
      if (!continues && isMixed) writer.noteRoute(RANK_KEY, entry ?? route.from, to, route.rank);
      if (entry) ports.entries.set(route, entry.port);
    }
  }
  for (const group of byPort(leaving, 'from')) {
    const port = writer.expose(group[0]!.from, 'outputs');
    for (const route of group) ports.exits.set(route, port);
  }
  return ports;
}

/**
 * One link for each source that feeds the part, which adds the hops of its routes itself. An output of the
 * whole model gets a port of its own, as no part is there to add them.
 */
function classicPorts(
  top: CoupledSpec,
  { writer, inner, incoming, leaving }: Cut,
  order: ClassicOrder,
): Ports {
  const ports: Ports = { entries: new Map(), exits: new Map(), mixedInputs: [] };
  const note = (route: RouteSpec, from = route.from, to = route.to): void => {
    const { hops, rank } = order.routes.get(route)!;
    writer.noteRoute(HOPS_KEY, from, to, hops, rank);
  };
  for (const route of inner) note(route);
  const inside = new Set(inner);
  const entering = incoming.filter((route) => !inside.has(route));
  for (const group of byPort(entering, 'from')) {
    let port: string | undefined;
    for (const route of group) {
      port = writer.expose(route.to, 'inputs', port);
      note(route, { model: top, port });
    }
    ports.entries.set(group[0]!, port!);
  }
  for (const group of byPort(leaving, 'from')) {
    let toParts: string | undefined;
    for (const route of group) {
      const leavesWhole = route.to.model === top;
      const port = (leavesWhole ? undefined : toParts) ?? writer.expose(route.from, 'outputs');
      if (leavesWhole) note(route, route.from, { model: top, port });
      else if (toParts === undefined) writer.noteRoute(HOPS_KEY, route.from, { model: top, port }, 0, 0);
      if (!leavesWhole) toParts = port;
      ports.exits.set(route, port);
    }
  }
  return ports;
}

function describe(
  leaves: readonly ModelSpec[],
  writer: PartWriter,
  allSections: boolean,
): Omit<Part, 'name' | 'mixedInputs'> {
  const files = new Map(leaves.flatMap(sideFilesOf).map(({ name, source }) => [name, { name, source }]));
  return {
    text: writer.text(allSections),
    inputs: writer.inputs,
    outputs: writer.outputs,
    members: leaves.map(({ path }) => path),
    cellDevs: leaves.some(({ kind }) => kind === 'cell'),
    sideFiles: [...files.values()],
  };
}
