import { builtInModule } from './built-in.js';
import {
  buildInteractionClass,
  buildObjectClass,
  type Dimension,
  type InteractionClass,
  type ObjectClass,
} from './classes.js';
import type { ClassEntry } from './merge-classes.js';
import { Merge } from './merge.js';
import {
  allClasses,
  type DataTypeDefinition,
  type FomModule,
  isInteractionRoot,
  isObjectRoot,
  SWITCH_NAMES,
  type Switches,
} from './module.js';
import { Names } from './names.js';
import { FIRST_NUMBERING, type Numbering, renumber } from './numbering.js';

export type { Attribute, Dimension, InteractionClass, ObjectClass, Parameter } from './classes.js';
export { FomConflict } from './merge-entry.js';

export interface Transportation {
  readonly handle: number;
  readonly name: string;
  readonly reliable: boolean;
}

const DEFAULT_SWITCHES = {
  ...Object.fromEntries(SWITCH_NAMES.map((name) => [name, false])),
  automaticResignAction: 'CancelThenDeleteThenDivest',
} as Switches;

const numberings = new WeakMap<ObjectModel, Numbering>();
let build: (modules: readonly FomModule[], earlier: Numbering) => ObjectModel;

export const numberingOf = (model: ObjectModel): Numbering => numberings.get(model)!;

/** The model of these modules, in which the names of `earlier` have the handles that it gives them. */
export const numberedModel = (modules: readonly FomModule[], earlier: Numbering): ObjectModel =>
  build(distinct(modules), earlier);

/** The merged, immutable model of a federation. Each list is in the order of its handles, which start at 1. */
export class ObjectModel {
  readonly objectClasses: readonly ObjectClass[];
  readonly interactionClasses: readonly InteractionClass[];
  readonly dimensions: readonly Dimension[];
  /** HLAreliable is 1 and HLAbestEffort is 2. */
  readonly transportations: readonly Transportation[];
  readonly dataTypes: ReadonlyMap<string, DataTypeDefinition>;
  /** In hertz, by name. */
  readonly updateRates: ReadonlyMap<string, number>;
  readonly switches: Readonly<Switches>;
  /** The data type that the FOM names for time stamps. */
  readonly timeType: string | undefined;
  readonly timeUnit: FomModule['timeUnit'];

  private readonly dimensionNames = new Names<Dimension>();
  private readonly objectHandles: Paths;
  private readonly interactionHandles: Paths;

  // Numberings are no part of the public API.
  static {
    build = (modules, earlier) => new ObjectModel(modules, earlier);
  }

  /** The roots, the standard data types and the management classes are always there. */
  static of(modules: readonly FomModule[]): ObjectModel {
    return numberedModel(modules, FIRST_NUMBERING);
  }

  /** `modules` are those that were given, each once. */
  private constructor(
    readonly modules: readonly FomModule[],
    earlier: Numbering,
  ) {
    const merge = new Merge(builtInModule());
    for (const module of modules) merge.add(module);
    numberings.set(this, renumber(merge, earlier));
    for (const { entries } of [merge.dimensions, merge.transportations])
      entries.sort((a, b) => a.handle - b.handle);
    this.dimensions = merge.dimensions.entries.map(({ handle, definition, anyCase }) => {
      const { name, dataType, defaultRange, upperBound = Number.MAX_SAFE_INTEGER } = definition;
      const dimension = { handle, name, dataType, upperBound, defaultRange };
      this.dimensionNames.set(name, dimension, anyCase);
      return dimension;
    });
    this.transportations = merge.transportations.entries.map(({ handle, definition }) => ({
      handle,
      name: definition.name,
      reliable: definition.reliable ?? true,
    }));
    this.interactionHandles = new Paths(merge.interactions.root, isInteractionRoot);
    this.interactionClasses = byHandle(buildInteractionClass(merge.interactions.root, this));
    this.objectHandles = new Paths(merge.objects.root, isObjectRoot);
    this.objectClasses = byHandle(buildObjectClass(merge.objects.root, this));
    this.dataTypes = merge.dataTypes();
    this.updateRates = new Map(
      merge.updateRates.entries.map(({ definition }) => [definition.name, definition.rate]),
    );
    this.switches = { ...DEFAULT_SWITCHES, ...merge.switches };
    this.timeType = merge.timeType;
    this.timeUnit = merge.timeUnit;
  }

  /** A model with these modules too, in which every handle keeps its number. Throws FomConflict. */
  extend(modules: readonly FomModule[]): ObjectModel {
    const all = distinct([...this.modules, ...modules]);
    return all.length === this.modules.length ? this : new ObjectModel(all, numberingOf(this));
  }

  /** By handle, or by qualified name with or without the root. */
  objectClass(key: string | number): ObjectClass | undefined {
    return this.objectClasses[this.objectHandles.handle(key) - 1];
  }

  interactionClass(key: string | number): InteractionClass | undefined {
    return this.interactionClasses[this.interactionHandles.handle(key) - 1];
  }

  dimension(key: string | number): Dimension | undefined {
    return typeof key === 'number' ? this.dimensions[key - 1] : this.dimensionNames.get(key);
  }

  transportation(key: string | number): Transportation | undefined {
    return this.transportations.find(({ handle, name }) => key === handle || key === name);
  }

  /** The standard time representation that fits the FOM's time type, if it names one. */
  get timeImplementation(): 'HLAfloat64Time' | 'HLAinteger64Time' | undefined {
    const type = this.dataTypes.get(this.timeType ?? '');
    const representation = (type?.kind === 'simple' ? type.representation : type?.name) ?? '';
    if (/float/i.test(representation)) return 'HLAfloat64Time';
    return /integer/i.test(representation) ? 'HLAinteger64Time' : undefined;
  }
}

function distinct(modules: readonly FomModule[]): FomModule[] {
  const same = (a: FomModule, b: FomModule): boolean =>
    a === b || (a.name === b.name && JSON.stringify(a) === JSON.stringify(b));
  return modules.filter((module, index) => !modules.slice(0, index).some((earlier) => same(earlier, module)));
}

function byHandle<C extends { handle: number; subclasses: readonly C[] }>(root: C): C[] {
  return allClasses([root]).sort((a, b) => a.handle - b.handle);
}

/** Class handles by qualified name. */
class Paths {
  private readonly names = new Names<number>();

  constructor(
    private readonly root: ClassEntry,
    private readonly isRoot: (name: string) => boolean,
  ) {
    this.add(root);
  }

  /** 0 if there is no such class. */
  handle(key: string | number): number {
    if (typeof key === 'number') return key;
    const first = key.split('.', 1)[0]!;
    const rooted = this.isRoot(first) ? this.names.get(this.root.path + key.slice(first.length)) : undefined;
    return rooted ?? this.names.get(`${this.root.path}.${key}`) ?? 0;
  }

  private add(entry: ClassEntry): void {
    this.names.set(entry.path, entry.handle, entry.anyCase);
    for (const child of entry.subclasses.entries) this.add(child);
  }
}
