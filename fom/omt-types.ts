// The data types of an HLA 1.3 OMT file. It says nothing of their bytes, so they get those of the RPR FOM.
import type { Place } from '../base/errors.js';
import { warn } from '../base/warnings.js';
import { entries, type List } from './lists.js';
import type { DataTypeDefinition, EnumeratedType } from './module.js';
import { property, required } from './omt-entries.js';
import { placed } from './places.js';
import { enumeration } from './standard-types.js';
import { checkDepth, someOf } from './vocabulary.js';

const BASE_TYPES = new Map([
  ['char', 'HLAASCIIchar'],
  ['octet', 'HLAoctet'],
  ['short', 'HLAinteger16BE'],
  ['long', 'HLAinteger32BE'],
  ['long long', 'HLAinteger64BE'],
  ['unsigned short', 'HLAunsignedInteger16BE'],
  ['unsigned long', 'HLAunsignedInteger32BE'],
  ['unsigned long long', 'HLAunsignedInteger64BE'],
  ['float', 'HLAfloat32BE'],
  ['double', 'HLAfloat64BE'],
]);

const OWN_TYPES = new Map<string, DataTypeDefinition>([
  ['boolean', { ...enumeration('OMTboolean', 'False True'), representation: 'HLAoctet' }],
  ['string', array('OMTstring', 'HLAASCIIchar', 'Dynamic', 'RPRnullTerminatedArray')],
]);

function array(name: string, dataType: string, cardinality: string, encoding: string): DataTypeDefinition {
  return { kind: 'array', name, dataType, cardinality, encoding };
}

interface Typed {
  readonly name: string;
  /** It takes all the bytes that are left, so nothing can follow it. */
  readonly open?: boolean;
}

export class OmtTypes {
  private readonly definitions = new Map<string, DataTypeDefinition>();
  private readonly records = new Map<string, List>();
  /** Undefined for a record that stays bytes. */
  private readonly resolved = new Map<string, Typed | undefined>();
  private readonly untyped = new Map<string, Place>();
  private firstUse: Place | undefined;

  constructor(model: List) {
    const isNew = (list: List): boolean => {
      const name = required(list, 'Name');
      const known = this.definitions.has(name) || this.records.has(name);
      if (known) warn(list.place, `the data type "${name}" is defined twice, and this one is passed over`);
      return !known;
    };
    for (const list of entries(model, 'enumerateddatatype'))
      if (isNew(list)) this.define(enumerated(list), list.place);
    for (const list of entries(model, 'complexdatatype'))
      if (isNew(list)) this.records.set(required(list, 'Name'), list);
  }

  /** The type of an attribute or parameter. Undefined means bytes. */
  of(member: List): string | undefined {
    if (!property(member, 'datatype')) return undefined;
    this.firstUse ??= member.place;
    const type = this.repeated(member, 0);
    if (!type && !this.untyped.has(property(member, 'datatype')!))
      this.untyped.set(required(member, 'Name'), member.place);
    return type?.name;
  }

  /** Call it after the last member, as members add array types. */
  finish(): DataTypeDefinition[] {
    for (const name of this.records.keys()) this.record(name, 0);
    if (this.firstUse) {
      const guess = 'they are taken to be big-endian and aligned, as in the RPR FOM';
      warn(this.firstUse, `an OMT file does not say how values are encoded: ${guess}`);
    }
    const [first] = this.untyped.values();
    if (first) {
      const cause = 'the file does not give their type, their length or which of their fields are present';
      warn(first, `these stay bytes, as ${cause}: ${someOf([...this.untyped.keys()])}`);
    }
    return [...this.definitions.values()];
  }

  private define(type: DataTypeDefinition, place: Place): string {
    if (!this.definitions.has(type.name)) this.definitions.set(type.name, placed(place, { ...type }));
    return type.name;
  }

  /** The data type of a member or field, as often as its cardinality says. */
  private repeated(list: List, depth: number): Typed | undefined {
    const element = this.single(property(list, 'datatype') ?? 'any', list.place, depth);
    const cardinality = property(list, 'cardinality') ?? '1';
    const count = /^(\d+)\s*(\([^=]*\))?$/.exec(cardinality)?.[1];
    if (!element || count === '1') return element;
    if (element.open || cardinality.includes('=')) return undefined;
    const type = count
      ? array(`${element.name}_Array${count}`, element.name, count, 'HLAfixedArray')
      : array(`${element.name}_Array`, element.name, 'Dynamic', 'RPRlengthlessArray');
    return { name: this.define(type, list.place), open: !count };
  }

  private single(name: string, place: Place, depth: number): Typed | undefined {
    if (this.records.has(name)) return this.record(name, depth + 1);
    if (this.definitions.has(name)) return { name };
    const base = name.toLowerCase().replace(/\s+/g, ' ');
    const own = OWN_TYPES.get(base);
    if (own) return { name: this.define(own, place) };
    // An unknown name is kept, to be reported as a dangling reference.
    return base === 'any' ? undefined : { name: BASE_TYPES.get(base) ?? name };
  }

  private record(name: string, depth: number): Typed | undefined {
    if (this.resolved.has(name)) return this.resolved.get(name);
    const list = this.records.get(name)!;
    checkDepth(depth, list.place);
    this.resolved.set(name, undefined);
    const components = entries(list, 'complexcomponent');
    const types = components.map((component) => this.repeated(component, depth));
    if (types.some((type, index) => !type || (type.open && index < types.length - 1))) {
      this.untyped.set(name, list.place);
      return undefined;
    }
    const fields = components.map((component, index) => ({
      name: required(component, 'FieldName'),
      dataType: types[index]!.name,
    }));
    this.define({ kind: 'fixedRecord', name, encoding: 'HLAfixedRecord', fields }, list.place);
    this.resolved.set(name, { name, open: types.at(-1)?.open });
    return this.resolved.get(name);
  }
}

/** The RPR FOM ends the name of an enumeration with its size in bits. */
function enumerated(list: List): EnumeratedType {
  const name = required(list, 'Name');
  let next = Number(property(list, 'startvalue') ?? 0);
  const enumerators = entries(list, 'enumeration').map((entry) => {
    const value = property(entry, 'representation') ?? String(next);
    next = Number(value) + 1;
    return { name: required(entry, 'Enumerator'), values: [value] };
  });
  const bits = /Enum(8|16|32)$/.exec(name)?.[1] ?? '32';
  const family = enumerators.some(({ values }) => Number(values[0]) < 0) ? 'integer' : 'unsignedInteger';
  const representation = bits === '8' ? 'HLAoctet' : `HLA${family}${bits}BE`;
  return { kind: 'enumerated', name, representation, enumerators };
}
