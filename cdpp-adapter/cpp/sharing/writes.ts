/**
 * Finds the variables that each function plainly writes: by name, or through a pointer that it got from one.
 * A write that this misses, such as one through a pointer kept in a member, is caught by the guard in the run.
 */
import { type Block, localOf, type Routine, type Statement } from './gimple.js';
import { closure, type Graph, type Item, reach } from './graph.js';
import { drawsRandomNumbers } from './library.js';

/** Where a pointer comes from: a variable, or the parameter with this index. */
type Origin = Item | number;

interface Summary {
  readonly writes: Set<Origin>;
  readonly returns: Set<Origin>;
}

/** Library functions that change what their first argument points to. */
const MUTATOR = new RegExp(
  [
    /^(__builtin_)?_*(mem(cpy|move|set)|st[rp]n?(cpy|cat)|sn?printf|qsort)(_chk)?$/,
    /^__atomic_(store|exchange|compare_exchange|fetch_|\w+_fetch)/,
    // The members of strings and streams that are not const, without those that only give access.
    /^_ZNSt7__cxx1112basic_stringI\w*?EE(\d+(_M_)?(append|assign|replace|insert|erase|push_back|clear|resize|mutate)|aS|pL)/,
    /^_ZNS[oi]|^_ZSt(16__ostream_insert|4endl|7getline|lsI|rsI)/,
    // Trees and hash tables change through helper objects, which a pointer cannot be followed into.
    /^_ZNSt(8_Rb_tree|10_Hashtable)I.*E\d+_M_(emplace|insert|erase)/,
    // Assignments to a Time or a Real.
    /^_ZN\d(V?Time|Real)(aS|pL|mI|mL|dV)E/,
  ]
    .map(({ source }) => source)
    .join('|'),
);

/**
 * Members of containers and iterators that lead into the container. A map's `[]` may add an entry, but it is also
 * how people read a table, so only a store through its result counts.
 */
const ACCESSOR =
  /^_ZNK?(St|9__gnu_cxx).*E(ixE(m|l|[RO].*)|2atE.*|4findE.*|(4back|5front|3top|5begin|6rbegin|3end|4data|de|pt)Ev)$/;

const kinds = new Map<string, 'mutator' | 'accessor' | 'other'>();

function kindOf(callee: string | undefined): 'none' | 'mutator' | 'accessor' | 'other' {
  if (callee === undefined) return 'none';
  if (!kinds.has(callee))
    kinds.set(callee, MUTATOR.test(callee) ? 'mutator' : ACCESSOR.test(callee) ? 'accessor' : 'other');
  return kinds.get(callee)!;
}

function entryOf(map: Map<string, Set<Origin>>, name: string): Set<Origin> {
  if (!map.has(name)) map.set(name, new Set());
  return map.get(name)!;
}

/** One function of one object, with what is known so far of its pointers. */
class Flow {
  private readonly pointers = new Map<string, Set<Origin>>();
  /** Kept apart from pointers, since a write to an iterator is none to its container. */
  private readonly iterators = new Map<string, Set<Origin>>();
  /** The local statics that a statement helps to initialise, to the same value whoever comes first. */
  private readonly initialises = new Map<Statement, Set<Item>>();

  constructor(
    private readonly routine: Routine,
    private readonly find: (name: string) => Item | undefined,
    private readonly summary: Summary,
  ) {
    for (const block of routine.blocks) {
      for (const { callee, operands } of block.statements)
        if (callee === '__cxa_guard_acquire') this.noteLocalStatic(block, operands[0]![0]!);
    }
  }

  /** Goes through the function once. Says whether that showed anything new. */
  pass(summaries: ReadonlyMap<Item | undefined, Summary>): boolean {
    let grown = false;
    const add = (set: Set<Origin>, origins: readonly Origin[]): void => {
      for (const origin of origins) if (set.size < set.add(origin).size) grown = true;
    };
    for (const statement of this.routine.blocks.flatMap(({ statements }) => statements)) {
      const { target, indirect, callee, operands, returns } = statement;
      const write = (origins: readonly Origin[]): void => {
        const exempt: ReadonlySet<Origin> | undefined = this.initialises.get(statement);
        add(this.summary.writes, exempt ? origins.filter((origin) => !exempt.has(origin)) : origins);
      };
      const operand = (index: number): Origin[] =>
        (operands[index] ?? []).flatMap((name) => this.originsOf(name));
      const atCall = (origins: Iterable<Origin> = []): Origin[] =>
        [...origins].flatMap((origin) => (typeof origin === 'number' ? operand(origin) : [origin]));
      const called = callee === undefined ? undefined : summaries.get(this.find(callee));
      const kind = kindOf(callee);
      if (kind === 'mutator') write(operand(0));
      if (kind === 'other')
        write(atCall([...(called?.writes ?? [])].filter((origin) => typeof origin === 'number')));
      const iterated = (operands[0] ?? []).flatMap((name) => [...(this.iterators.get(name) ?? [])]);
      const value =
        kind === 'none'
          ? operand(0)
          : kind === 'accessor'
            ? [...operand(0), ...iterated]
            : atCall(called?.returns);
      if (returns) add(this.summary.returns, value);
      if (target === undefined) continue;
      const local = localOf(this.routine, target);
      if (local === undefined || indirect) write(this.originsOf(target));
      else if (this.routine.locals.get(local)) add(entryOf(this.pointers, target), value);
      else if (kind !== 'other') add(entryOf(this.iterators, target), kind === 'accessor' ? value : iterated);
    }
    return grown;
  }

  private originsOf(name: string): Origin[] {
    const local = localOf(this.routine, name);
    if (local === undefined) {
      const item = this.find(name);
      return item?.variable ? [item] : [];
    }
    const index = this.routine.locals.get(local) ? this.routine.parameters.indexOf(local) : -1;
    return [...(this.pointers.get(name) ?? (index < 0 ? [] : [index]))];
  }

  /** `static const string unit = "kg"` is no write, but `static Time first = msg.time()` is. */
  private noteLocalStatic(start: Block, flag: string): void {
    const variable = this.find(flag.replace('_ZGV', '_Z'));
    if (!variable) return;
    const isRelease = ({ callee, operands }: Statement): boolean =>
      callee === '__cxa_guard_release' && operands[0]![0] === flag;
    const ends = this.routine.blocks.filter(({ statements }) => statements.some(isRelease));
    const after = closure(start.next, (block) => (block === start || ends.includes(block) ? [] : block.next));
    const leading = closure(ends, (block) => (block === start ? [] : block.previous));
    const inside = new Set([...after].filter((block) => block !== start && leading.has(block)));
    const body = [...inside].flatMap(({ statements }) => {
      const end = statements.findIndex(isRelease);
      return end < 0 ? statements : statements.slice(0, end);
    });
    const before = [...closure([start], ({ previous }) => previous)].filter((block) => !inside.has(block));
    const namesOf = ({ target, operands }: Statement): string[] => [...operands.flat(), target ?? ''];
    const earlier = new Set(before.flatMap(({ statements }) => statements.flatMap(namesOf)));
    const dependsOnCaller = body.flatMap(namesOf).some((name) => {
      const local = localOf(this.routine, name);
      return local !== undefined && (earlier.has(name) || this.routine.parameters.includes(local));
    });
    const called = reach(body.flatMap(({ callee }) => this.find(callee ?? '') ?? []));
    if (dependsOnCaller || [...called].some(({ name }) => drawsRandomNumbers(name))) {
      this.summary.writes.add(variable);
      return;
    }
    for (const statement of body)
      this.initialises.set(statement, new Set([variable, ...(this.initialises.get(statement) ?? [])]));
  }
}

/** `routines` has the functions of each object of the graph. */
export function findWrites(graph: Graph, routines: readonly (readonly Routine[])[]): Map<Item, Item[]> {
  const summaries = new Map<Item, Summary>();
  const flows = routines.flatMap((ofObject, object) =>
    ofObject.flatMap((routine) => {
      const item = graph.find(routine.name, object);
      if (!item || summaries.has(item)) return [];
      summaries.set(item, { writes: new Set(), returns: new Set() });
      return [new Flow(routine, (name) => graph.find(name, object), summaries.get(item)!)];
    }),
  );
  for (let grown = true; grown;) grown = flows.filter((flow) => flow.pass(summaries)).length > 0;
  return new Map(
    [...summaries].map(([item, { writes }]) => [
      item,
      [...writes].filter((origin) => typeof origin !== 'number'),
    ]),
  );
}
