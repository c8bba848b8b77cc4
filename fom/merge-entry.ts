import { InputError } from '../base/errors.js';
import type { FomModule } from './module.js';

/** Two modules say different things about one element. */
export class FomConflict extends InputError {
  override name = 'FomConflict';
}

export const conflict = (element: string, cause: string): FomConflict =>
  new FomConflict(`conflict over ${element}: ${cause}; make them agree`);

/** An element of the merged model, as the modules so far have described it. */
export class Entry<D extends { name: string }> {
  readonly definition: D;
  /** Whether a 1.3 module has it. */
  anyCase = false;
  /** Whether a module other than the built-in one has it. */
  written = false;
  private whole: { module: FomModule; parts: string[] } | undefined;
  private readonly statedBy: Partial<Record<keyof D, FomModule>> = {};

  constructor(
    name: string,
    /** In the order of first mention, until the merged model is numbered. */
    public handle: number,
    readonly label: string,
    readonly origin: FomModule,
    /** Fixed by the standard: the editions differ on details, and no restatement of it is a conflict. */
    readonly fixed: boolean,
  ) {
    this.definition = { name } as D;
  }

  /** Takes over these properties. One that a module leaves out agrees with anything. */
  agree(given: D, keys: (keyof D & string)[], module: FomModule): void {
    if (this.fixed && module !== this.origin) return;
    for (const key of keys) {
      if (given[key] === undefined) continue;
      const earlier = this.statedBy[key];
      if (!earlier) {
        this.definition[key] = given[key];
        this.statedBy[key] = module;
      } else if (show(this.definition[key]) !== show(given[key])) {
        const first = `${key} is ${show(this.definition[key])} in ${earlier.name}`;
        const second = `${show(given[key])} in ${module.name}`;
        throw conflict(this.label, `${first} but ${second}`);
      }
    }
  }

  /** In the 2010 edition a module lists all parts of an element or none. Only that of 2025 lets it add some. */
  agreeOnParts(parts: string[], module: FomModule): void {
    if (this.fixed || module.dialect !== '1516-2010' || parts.length === 0) return;
    const earlier = (this.whole ??= { module, parts });
    if (earlier.module === module) return;
    const [before, now] = [new Set(earlier.parts), new Set(parts)];
    const odd = [...before, ...now].find((part) => before.has(part) !== now.has(part));
    if (odd === undefined) return;
    const [having, lacking] = now.has(odd) ? [module, earlier.module] : [earlier.module, module];
    const cause = `${odd} is in ${having.name} but not in ${lacking.name}`;
    throw conflict(this.label, `${cause}, and only a 1516-2025 module may extend it`);
  }
}

function show(value: unknown): string {
  if (Array.isArray(value)) return `(${value.map(show).join(', ')})`;
  return typeof value === 'object' && value ? Object.values(value).map(show).join(' ') : String(value);
}

/** Entries by name, in the order of first mention. */
export class Table<E extends { origin: FomModule; anyCase: boolean }> {
  readonly entries: E[] = [];
  private readonly exact = new Map<string, E>();
  private readonly folded = new Map<string, E>();

  enter(name: string, module: FomModule, create: () => E): E {
    let entry = this.exact.get(name) ?? this.inOtherCase(name, module);
    if (!entry) {
      entry = create();
      this.entries.push(entry);
      this.exact.set(name, entry);
      this.folded.set(name.toLowerCase(), entry);
    }
    if (module.dialect === '1.3') entry.anyCase = true;
    return entry;
  }

  /** Names that one module tells apart stay apart. */
  private inOtherCase(name: string, module: FomModule): E | undefined {
    const entry = this.folded.get(name.toLowerCase());
    return entry && entry.origin !== module && (entry.anyCase || module.dialect === '1.3')
      ? entry
      : undefined;
  }
}
