/** Finds out from a compiled engine what the atomic models of each type can reach, and what they write. */
import { spawnSync } from 'node:child_process';
import { existsSync, readFileSync } from 'node:fs';
import { causeOf, RunError } from '../../../base/errors.js';
import { writeAtomically } from '../../../base/files.js';
import { groupBy } from '../../../base/group.js';
import type { Built } from '../build.js';
import { type Elf, type ElfSymbol, readElf } from './elf.js';
import { readGimple, type Routine } from './gimple.js';
import { closure, Graph, type Item, reach } from './graph.js';
import { dumpOf, type Service, servicesOf } from './library.js';
import { linkStockClasses } from './stock-classes.js';
import { addStoredCode } from './stored-code.js';
import { findWrites } from './writes.js';

export interface Variable {
  /** As in the source. */
  readonly name: string;
  /** Where it is in the engine, counted from the symbol `devsfed_anchor`. For `flag`, see runtime/guard/memory.h. */
  readonly places: readonly { offset: number; size: number; flag: number }[];
}

/** What the code of one atomic type can touch. Variables are given by their index. */
export interface Footprint {
  readonly reaches: readonly number[];
  readonly writes: readonly number[];
  readonly uses: readonly Service[];
  readonly usesInConstructor: readonly Service[];
  readonly usesLater: readonly Service[];
}

export interface Analysis {
  readonly variables: readonly Variable[];
  /** By the type's name in lower case. */
  readonly types: Readonly<Record<string, Footprint>>;
}

const CACHE_SUFFIX = '.sharing-3.json';
const ANCHOR = 'devsfed_anchor';

/** Gives nothing where the compiler's output is not ELF. The result is kept beside the binary. `folder` is where the engine runs. */
export function analyse({ binary, objects }: Built, folder: string): Analysis | undefined {
  const cache = binary + CACHE_SUFFIX;
  const cached = readCache(cache);
  if (cached) return cached;
  const [engine, ...compiled] = [binary, ...objects].map((path) => readElf(readFileSync(path)));
  if (process.platform !== 'linux' || !engine || !compiled.every((elf) => elf !== undefined))
    return undefined;
  // With -flto the objects hold no code yet.
  if (compiled.some(({ sections }) => sections.some(({ name }) => name.startsWith('.gnu.lto_'))))
    return undefined;
  // A source with no function has no dump.
  const dumps = objects.map(dumpOf);
  const routines = dumps.some(existsSync)
    ? dumps.map((path) => (existsSync(path) ? readGimple(readFileSync(path, 'utf8')) : []))
    : undefined;
  const analysis = analyseCode(new Engine(binary, engine, folder), new Graph(compiled), routines);
  try {
    writeAtomically(cache, JSON.stringify(analysis));
  } catch {
    // A cache that cannot be written only costs time.
  }
  return analysis;
}

/** Gives nothing if the file is missing or damaged. */
function readCache(path: string): Analysis | undefined {
  try {
    const { variables, types } = JSON.parse(readFileSync(path, 'utf8')) as Partial<Analysis>;
    return variables && types && { variables, types };
  } catch {
    return undefined;
  }
}

class Engine {
  private readonly byName: Map<string, ElfSymbol[]>;
  private readonly anchor: number;

  constructor(
    private readonly binary: string,
    private readonly elf: Elf,
    private readonly folder: string,
  ) {
    this.byName = groupBy(elf.symbols, ({ name }) => name);
    this.anchor = this.byName.get(ANCHOR)![0]!.address;
  }

  /** The names of the function that constructs each type. Only running the registration tells them. */
  factories(): [type: string, names: string[]][] {
    const { stdout, stderr, status, error } = spawnSync(this.binary, ['--types'], {
      cwd: this.folder,
      env: { ...process.env, DEVSFED_PIPE_IN: undefined, DEVSFED_PIPE_OUT: undefined },
      encoding: 'utf8',
    });
    if (error) throw new RunError(`cannot run ${this.binary} in ${this.folder}: ${causeOf(error)}`);
    if (status !== 0)
      throw new RunError(`the atomic models failed while they were registered: ${stderr.trim()}`);
    return [...stdout.matchAll(/^(-?\d+) (.*)$/gm)].map(([, offset, type]) => [
      type!,
      this.elf.symbols
        .filter(({ address }) => address === this.anchor + Number(offset))
        .map(({ name }) => name),
    ]);
  }

  /** There is none if the linker dropped it, and several if sources of one name have a static of one name. */
  places({ name, symbol }: Item): Variable['places'] {
    const offsets = (wanted: string): number[] => {
      const all = this.byName.get(wanted) ?? [];
      const own = all.filter(({ source }) => source === symbol!.source);
      return (own.length > 0 ? own : all).map(({ address }) => address - this.anchor);
    };
    if (symbol!.kind === 'thread data') return [];
    const flags = name.startsWith('_ZZ') ? offsets(name.replace('_Z', '_ZGV')) : [];
    return offsets(name).map((offset, index) => ({ offset, size: symbol!.size, flag: flags[index] ?? 0 }));
  }
}

function analyseCode(engine: Engine, graph: Graph, routines: Routine[][] | undefined): Analysis {
  addStoredCode(graph, routines);
  const writes = findWrites(graph, routines ?? []);
  const stockRoots = linkStockClasses(graph);
  const variables = [...graph.items].filter(({ variable }) => variable);
  const indices = (items: ReadonlySet<Item>): number[] =>
    variables.flatMap((variable, index) => (items.has(variable) ? [index] : []));
  const services = (items: Iterable<Item>): Service[] =>
    servicesOf([...items].flatMap(({ name, symbol }) => (symbol ? [] : [name])));
  // The guard cannot watch a variable of a thread. Without the dump it cannot judge how a local static is initialised.
  const unwatchable = ({ name, symbol }: Item): boolean =>
    symbol?.kind === 'thread data' ||
    (!routines && graph.find(name.replace('_Z', '_ZGV')) !== undefined && name.startsWith('_ZZ'));

  const types = engine.factories().map(([type, names]): [string, Footprint] => {
    const own = names.flatMap((name) => graph.find(name) ?? []);
    const stock = own.length === 0;
    const factory = stock ? (stockRoots.get(type) ?? []) : own;
    const all = reach(factory);
    const constructing = closure(factory, (item) => (item.name.startsWith('_ZTV') ? [] : item.refersTo));
    const later = reach([...constructing].filter(({ name }) => name.startsWith('_ZTV')));
    const written = [...all].flatMap((item) => (unwatchable(item) ? [item] : (writes.get(item) ?? [])));
    return [
      type,
      {
        reaches: indices(all),
        writes: indices(new Set(written)),
        uses: stock && /^(generator|cpu|trafico)$/.test(type) ? ['stock', ...services(all)] : services(all),
        usesInConstructor: services(constructing),
        usesLater: services(later),
      },
    ];
  });
  const names = sourceNames(variables.map(({ name }) => name));
  return {
    variables: variables.map((item, index) => ({ name: names[index]!, places: engine.places(item) })),
    types: Object.fromEntries(types),
  };
}

/** Such as `Counter::outputFunction::total`. If binutils is missing, the linker's name has to do. */
function sourceNames(names: readonly string[]): readonly string[] {
  const { stdout, status } = spawnSync('c++filt', { input: names.join('\n'), encoding: 'utf8' });
  if (status !== 0) return names;
  return stdout
    .split('\n')
    .map((name) => name.replace(/\(anonymous namespace\)::|\[abi:\w+\]/g, '').replace(/\(.*\)( const)?/, ''));
}
