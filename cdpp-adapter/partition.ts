import { choices, InputError } from '../base/errors.js';
import { groupBy } from '../base/group.js';
import { type CoupledSpec, instancesOf, type ModelSpec, parentsOf } from './spec.js';

/** Hands out names that are safe in a link and as a file name, and that differ in more than letter case. */
export class Names {
  private readonly taken: Set<string>;
  private readonly counts = new Map<string, number>();

  constructor(taken: Iterable<string>) {
    this.taken = new Set([...taken].map((name) => name.toLowerCase()));
  }

  /** The first wish that is free, or else the last one with a number. */
  take(...wishes: string[]): string {
    const safe = wishes.map((wish) => wish.replace(/[^a-z0-9_]/g, '_').replace(/^(?=\d)/, '_'));
    const last = safe.at(-1)!;
    let name = safe.find((wish) => !this.taken.has(wish)) ?? last;
    while (this.taken.has(name)) {
      this.counts.set(last, (this.counts.get(last) ?? 1) + 1);
      name = `${last}_${this.counts.get(last)}`;
    }
    this.taken.add(name);
    return name;
  }
}

const lastName = (path: string): string => path.slice(path.lastIndexOf('.') + 1);

function findComponent(
  components: readonly ModelSpec[],
  byLastName: ReadonlyMap<string, ModelSpec[]>,
  written: string,
): ModelSpec {
  const wanted = written.trim().toLowerCase();
  const alike = byLastName.get(lastName(wanted)) ?? [];
  const byPath = alike.find(({ path }) => path === wanted || `top.${path}` === wanted);
  const found = byPath ? [byPath] : alike.filter(({ path }) => path.endsWith(`.${wanted}`));
  if (found.length === 1) return found[0]!;
  const problem = found.length > 0 ? `several components are named` : 'the model has no component';
  const candidates = (found.length > 0 ? found : components).map(({ path }) => path);
  throw new InputError(`${problem} "${written}": ${choices(candidates)}`);
}

function namedComponents(
  top: CoupledSpec,
  parts: ReadonlyMap<string, readonly string[]>,
): Map<ModelSpec, string> {
  const components = instancesOf(top).slice(1);
  const byLastName = groupBy(components, ({ label }) => lastName(label));
  const named = new Map<ModelSpec, string>();
  for (const [part, members] of parts) {
    for (const member of members) {
      const component = findComponent(components, byLastName, member);
      const other = named.get(component) ?? part;
      if (other !== part) throw new InputError(`${component.path} cannot be in both ${other} and ${part}`);
      named.set(component, part);
    }
  }
  return named;
}

/**
 * The atomic and Cell-DEVS models of each part. One belongs to the part that names it or its nearest ancestor.
 * Of the rest, each largest piece that holds nothing named is a part.
 */
export function partition(
  top: CoupledSpec,
  parts: ReadonlyMap<string, readonly string[]>,
): Map<string, ModelSpec[]> {
  const named = namedComponents(top, parts);
  const names = new Names(parts.keys());
  const members = new Map<string, ModelSpec[]>([...parts.keys()].map((part) => [part, []]));
  const parents = parentsOf(top);
  const holdsNamed = new Set(named.keys());
  for (const model of holdsNamed) holdsNamed.add(parents.get(model) ?? top);
  const assign = (model: ModelSpec, inherited?: string): void => {
    let part = named.get(model) ?? inherited;
    if (part === undefined && !holdsNamed.has(model)) {
      part = names.take(model.label, model.path);
      members.set(part, []);
    }
    if (model.kind === 'coupled') for (const component of model.components) assign(component, part);
    else members.get(part!)!.push(model);
  };
  for (const component of top.components) assign(component);
  for (const [part, leaves] of members) {
    if (leaves.length === 0)
      throw new InputError(`the part ${part} is empty: give it a component of its own`);
  }
  return members;
}

/** Atomic models that give the results of the whole only if they run in one process. */
export interface Bond {
  /** Their paths. */
  readonly members: readonly string[];
  /** What they share, as in "the variable total". */
  readonly shared: string;
  /** A way out other than one part. */
  readonly remedy?: string;
}

export function describeBond({ members, shared }: Bond): string {
  const shown = members.length > 6 ? [...members.slice(0, 5), `${members.length - 5} more`] : members;
  return `${shown.slice(0, -1).join(', ')} and ${shown.at(-1)} share ${shared}`;
}

/** Why these bonds rule out a cut, and the ways out. */
export function refusal(bonds: readonly Bond[], cut: string, advice = 'Put them in one part'): string {
  const remedies = new Set(bonds.map(({ remedy }) => remedy));
  const [remedy] = remedies.size === 1 ? remedies : [];
  const reasons = bonds.map(describeBond).join('; ');
  return `${reasons}, so ${cut} would change the results. ${advice}${remedy ? `, or ${remedy}` : ''}`;
}

/** Bonds that have a member in common, directly or through others. */
function chains(bonds: readonly Bond[]): Bond[][] {
  let found: Bond[][] = [];
  for (const bond of bonds) {
    const own = new Set(bond.members);
    const joined = found.filter((chain) =>
      chain.some(({ members }) => members.some((path) => own.has(path))),
    );
    found = [...found.filter((chain) => !joined.includes(chain)), [...joined.flat(), bond]];
  }
  return found;
}

/**
 * Moves the members of each bond into one part: the one that the user chose for any of them, or else that of the
 * first. `chosen` are the names of the user's parts. Each move is told to `say`.
 */
export function keepTogether(
  parts: ReadonlyMap<string, readonly ModelSpec[]>,
  chosen: ReadonlySet<string>,
  bonds: readonly Bond[],
  say: (text: string) => void,
): Map<string, ModelSpec[]> {
  const partOf = new Map(
    [...parts].flatMap(([part, leaves]) => leaves.map(({ path }) => [path, part] as const)),
  );
  const partsOf = (some: readonly Bond[]): string[] => [
    ...new Set(some.flatMap(({ members }) => members.map((path) => partOf.get(path)!))),
  ];
  const chosenOf = (some: readonly Bond[]): string[] => partsOf(some).filter((part) => chosen.has(part));
  const notes: string[] = [];
  for (const chain of chains(bonds)) {
    const cut = chain.filter((bond) => partsOf([bond]).length > 1);
    const [home = partsOf(chain)[0]!, other] = chosenOf(chain);
    if (other !== undefined) {
      const direct = cut.filter((bond) => chosenOf([bond]).length > 1);
      const apart = `having them in the parts ${chosenOf(chain).join(' and ')}`;
      throw new InputError(refusal(direct.length > 0 ? direct : cut, apart));
    }
    for (const bond of cut) {
      // A remedy is no way out while something else binds the same models.
      const helps = cut.every(
        ({ members, remedy }) =>
          remedy === bond.remedy || bond.members.some((path) => !members.includes(path)),
      );
      const advice = bond.remedy && helps ? `. To part them, ${bond.remedy}` : '';
      notes.push(`${describeBond(bond)}, so they stay together in the part ${home}${advice}`);
    }
    for (const path of chain.flatMap(({ members }) => members)) partOf.set(path, home);
  }
  for (const note of notes) say(note);
  const moved = groupBy([...parts.values()].flat(), ({ path }) => partOf.get(path)!);
  return new Map([...parts.keys()].flatMap((part) => (moved.has(part) ? [[part, moved.get(part)!]] : [])));
}
