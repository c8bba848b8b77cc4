/**
 * Code that runs before `main` can leave an object or a function pointer in a variable, as in
 * `Policy* policy = new Greedy`. The objects do not show that, so these references are added to the graph.
 */
import type { Routine, Statement } from './gimple.js';
import { closure, type Graph, type Item } from './graph.js';

/** A statement with its names looked up. */
interface Step {
  readonly target: Item | undefined;
  readonly callee: Item | undefined;
  readonly first: Item | undefined;
  readonly operands: readonly Item[];
}

const SETS_UP_GLOBALS = /^_GLOBAL__|__static_initialization_and_destruction|^__cxx_global_/;
const isFunction = ({ symbol }: Item): boolean => symbol?.kind === 'function';
const isVirtualTable = ({ name }: Item): boolean => name.startsWith('_ZTV');
/** What runs if these do, and the data that it names. */
const executed = (roots: readonly Item[]): Item[] => [
  ...closure(roots, (item) => (item.symbol?.kind === 'data' ? [] : item.refersTo)),
];

function link(variables: readonly (Item | undefined)[], code: Iterable<Item>): void {
  for (const variable of variables)
    if (variable?.variable) for (const item of code) variable.refersTo.add(item);
}

export function addStoredCode(graph: Graph, routines: readonly (readonly Routine[])[] | undefined): void {
  if (!routines) {
    // Without the compiler's dump, any variable may hold any code.
    for (const run of graph.initialisers.map((initialiser) => executed([initialiser])))
      link(
        run,
        run.filter((item) => isVirtualTable(item) || (isFunction(item) && !SETS_UP_GLOBALS.test(item.name))),
      );
    return;
  }
  const steps = stepsOf(graph, routines);
  const stored = new Map<Item, Set<Item>>();
  const codeOf = ({ callee, operands }: Step): Item[] => {
    const run = executed(callee ? [callee] : []);
    const named = [
      ...operands,
      ...run.flatMap((item) => (steps.get(item) ?? []).flatMap((step) => step.operands)),
    ];
    return named.flatMap((item) =>
      isFunction(item) || isVirtualTable(item) ? [item] : [...(stored.get(item) ?? [])],
    );
  };
  const roots = graph.initialisers.flatMap(({ refersTo }) => [...refersTo]);
  for (const root of closure(roots, ({ refersTo }) =>
    [...refersTo].filter(({ name }) => SETS_UP_GLOBALS.test(name)),
  )) {
    // The definitions are worked off one by one, and each ends with a store or a constructor.
    let code: Item[] = [];
    for (const step of steps.get(root) ?? []) {
      const { target, callee, first } = step;
      if (callee && SETS_UP_GLOBALS.test(callee.name)) continue;
      code.push(...codeOf(step));
      for (const item of [target, ...(callee ? [first, ...executed([callee])] : [])])
        if (item?.variable) stored.set(item, new Set([...(stored.get(item) ?? []), ...code]));
      if (target?.variable || (first?.variable && /C[12][EI]/.test(callee?.name ?? ''))) code = [];
    }
  }
  for (const [variable, code] of stored) link([variable], code);
}

/** Destructors that are left for the exit do not count. */
function stepsOf(graph: Graph, routines: readonly (readonly Routine[])[]): Map<Item | undefined, Step[]> {
  return new Map(
    routines.flatMap((ofObject, object) => {
      const find = (name = ''): Item | undefined => graph.find(name, object);
      const resolve = ({ target, callee, operands }: Statement): Step => ({
        target: find(target),
        callee: find(callee),
        first: find(operands[0]?.[0]),
        operands: operands.flat().flatMap((name) => find(name) ?? []),
      });
      return ofObject.map(({ name, blocks }) => [
        find(name),
        blocks.flatMap(({ statements }) =>
          statements.filter(({ callee }) => callee !== '__cxa_atexit').map(resolve),
        ),
      ]);
    }),
  );
}
