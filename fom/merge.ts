import { ClassTree } from './merge-classes.js';
import { Entry, Table } from './merge-entry.js';
import { TypeEntry } from './merge-types.js';
import {
  type DataTypeDefinition,
  type DimensionDefinition,
  type FomModule,
  INTERACTION_ROOT,
  isInteractionRoot,
  isObjectRoot,
  OBJECT_ROOT,
  type Switches,
  type TransportationDefinition,
  type UpdateRate,
} from './module.js';

/** The union of modules. The same modules in the same order give the same handles. */
export class Merge {
  readonly objects: ClassTree;
  readonly interactions: ClassTree;
  private readonly standardTypes = new Map<string, DataTypeDefinition>();
  private readonly types = new Map<string, TypeEntry>();
  readonly dimensions = new Table<Entry<DimensionDefinition>>();
  readonly transportations = new Table<Entry<TransportationDefinition>>();
  readonly updateRates = new Table<Entry<UpdateRate>>();
  switches: Partial<Switches> = {};
  timeType: string | undefined;
  timeUnit: FomModule['timeUnit'];

  constructor(private readonly builtIn: FomModule) {
    const objects = { kind: 'object class', member: 'attribute', root: OBJECT_ROOT };
    const interactions = { kind: 'interaction class', member: 'parameter', root: INTERACTION_ROOT };
    this.objects = new ClassTree(objects, isObjectRoot, builtIn);
    this.interactions = new ClassTree(interactions, isInteractionRoot, builtIn);
    for (const type of builtIn.dataTypes) this.standardTypes.set(type.name, type);
    this.addTables(builtIn);
  }

  dataTypes(): Map<string, DataTypeDefinition> {
    const all = new Map(this.standardTypes);
    for (const [name, entry] of this.types) all.set(name, entry.merged());
    return all;
  }

  add(module: FomModule): void {
    this.addTables(module);
    // Real files have one name in two tables. The first is meant; it is no conflict between modules.
    const kinds = new Map(module.dataTypes.toReversed().map(({ name, kind }) => [name, kind]));
    for (const type of module.dataTypes) if (type.kind === kinds.get(type.name)) this.addType(type, module);
  }

  private addTables(module: FomModule): void {
    this.objects.add(module.objectClasses, module);
    this.interactions.add(module.interactionClasses, module);
    this.addRows(
      this.dimensions,
      'dimension',
      module.dimensions,
      ['dataType', 'upperBound', 'defaultRange'],
      module,
    );
    this.addRows(this.transportations, 'transportation', module.transportations, ['reliable'], module);
    this.addRows(this.updateRates, 'update rate', module.updateRates, ['rate'], module);
    // Editors write these into every module, and seldom alike. The first holds, so a join changes nothing.
    this.switches = { ...module.switches, ...this.switches };
    this.timeType ??= module.timeType;
    if (module.timeType === this.timeType) this.timeUnit ??= module.timeUnit;
  }

  private addType(type: DataTypeDefinition, module: FomModule): void {
    const { name } = type;
    if (this.standardTypes.has(name)) return;
    if (!this.types.has(name))
      this.types.set(name, new TypeEntry(name, 0, `data type ${name}`, module, false));
    this.types.get(name)!.add(type, module);
  }

  private addRows<D extends { name: string }>(
    table: Table<Entry<D>>,
    word: string,
    rows: D[],
    keys: (keyof D & string)[],
    module: FomModule,
  ): void {
    for (const row of rows) {
      const create = (): Entry<D> =>
        new Entry(row.name, table.entries.length + 1, `${word} ${row.name}`, module, module === this.builtIn);
      table.enter(row.name, module, create).agree(row, keys, module);
    }
  }
}
