import type { Elf, ElfSymbol } from './elf.js';

/** A function, variable or table. Each has a section of its own in the objects. */
export interface Item {
  readonly name: string;
  /** None if the users' sources do not define it. */
  readonly symbol?: ElfSymbol;
  readonly variable: boolean;
  readonly refersTo: Set<Item>;
}

/** What the compiler adds for itself: flags of local statics, the set-up of streams, tables for exceptions. */
const COMPILERS_OWN = /^(_ZGV|_ZStL8__ioinit|DW\.ref\.|__tls_guard)/;

/** All that `roots` lead to, with themselves. */
export function closure<T>(roots: Iterable<T>, next: (item: T) => Iterable<T>): Set<T> {
  const found = new Set(roots);
  for (const item of found) for (const other of next(item)) found.add(other);
  return found;
}

export const reach = (roots: Iterable<Item>): Set<Item> => closure(roots, ({ refersTo }) => refersTo);

/** What refers to what in the users' objects, joined by name as the linker joins them. */
export class Graph {
  readonly items = new Set<Item>();
  private readonly globals = new Map<string, Item>();
  private readonly locals: Map<string, Item>[] = [];
  /** The lists of the functions that run before `main`. */
  readonly initialisers: Item[] = [];

  constructor(objects: readonly Elf[]) {
    const bySection = objects.map((object) => this.define(object));
    objects.forEach(({ sections }, object) => {
      const items = bySection[object]!;
      sections.forEach(({ name, refersTo }, index) => {
        if (name.startsWith('.init_array')) this.initialisers.push(items[index]!);
        for (const symbol of refersTo) {
          const target = symbol.local ? items[symbol.section ?? 0]! : this.global(symbol.name);
          items[index]!.refersTo.add(target);
        }
      });
    });
  }

  /** What this name means in one of the objects or, with none given, in any. */
  find(name: string, object?: number): Item | undefined {
    const scopes = object === undefined ? this.locals : [this.locals[object]!];
    return scopes.find((scope) => scope.has(name))?.get(name) ?? this.globals.get(name);
  }

  private global(name: string): Item {
    if (!this.globals.has(name)) this.globals.set(name, { name, variable: false, refersTo: new Set() });
    return this.globals.get(name)!;
  }

  private define({ sections, symbols }: Elf): Item[] {
    const items = sections.map(({ name }): Item => ({ name, variable: false, refersTo: new Set() }));
    const locals = new Map<string, Item>();
    for (const symbol of symbols) {
      const { name, section, kind, local } = symbol;
      if (section === undefined || kind === 'other') continue;
      if (!items[section]!.symbol) {
        const variable = sections[section]!.writable && !COMPILERS_OWN.test(name);
        const earlier = local ? undefined : this.globals.get(name);
        items[section] = earlier ?? { name, symbol, variable, refersTo: new Set() };
        this.items.add(items[section]);
      }
      (local ? locals : this.globals).set(name, items[section]!);
    }
    this.locals.push(locals);
    return items;
  }
}
