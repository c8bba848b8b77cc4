import { discriminantOf, OTHER } from './encode-records.js';
import { variantCases } from './encoding.js';
import {
  type ArrayType,
  type DataTypeDefinition,
  type EnumeratedType,
  PRIVILEGE_TO_DELETE,
  type VariantRecordType,
} from './module.js';
import type { ObjectModel, Parameter } from './object-model.js';
import type { Layout } from './octets.js';
import { newIdentifier, typedClasses, usableLayout, visible } from './typed-names.js';

const PRIMITIVES = new Map([
  ['number', 'number'],
  ['bigint', 'bigint'],
  ['boolean', 'boolean'],
  ['string', 'string'],
  ['bytes', 'Uint8Array'],
]);

const quote = (text: string): string =>
  `'${JSON.stringify(text).slice(1, -1).replaceAll('\\"', '"').replaceAll("'", "\\'")}'`;
const key = (name: string): string => (/^[A-Za-z_$][\w$]*$/.test(name) ? name : quote(name));
const literal = (value: string | boolean): string =>
  typeof value === 'string' ? quote(value) : String(value);
const union = (options: string[]): string => options.map((option) => `\n  | ${option}`).join('');

function block(lines: string[]): string {
  if (lines.length === 0) return 'Record<never, never>';
  return `{\n${lines.map((line) => `  ${line.replaceAll('\n', '\n  ')};\n`).join('')}}`;
}

/** TypeScript source for the model's classes, less the management classes, and the data types that they use. */
export function writeTypes(model: ObjectModel): string {
  const types = new NamedTypes(model);
  const member = ({ name, dataType }: Parameter): string =>
    `${key(name)}${name === PRIVILEGE_TO_DELETE ? '?' : ''}: ${types.reference(dataType)}`;
  const classes = (kind: 'interaction' | 'object'): string =>
    block(
      typedClasses(model, kind).map(([path, members]) => `${quote(path)}: ${block(members.map(member))}`),
    );
  const fom = block([`interactions: ${classes('interaction')}`, `objects: ${classes('object')}`]);
  const header =
    '// Written by `devsfed types`. Change the FOM and run it again, rather than edit this file.';
  return `${[header, `export interface Fom ${fom}`, ...types.declarations].join('\n\n')}\n`;
}

class NamedTypes {
  readonly declarations: string[] = [];
  private readonly identifiers = new Map<string, string>();
  private readonly taken = new Set(['Fom', 'Uint8Array', 'Record', 'Exclude']);

  constructor(private readonly model: ObjectModel) {}

  /** What has no type that can be encoded is bytes. */
  reference(name: string | undefined): string {
    const layout = this.layout(name);
    if (name === undefined || !layout) return 'Uint8Array';
    const primitive = PRIMITIVES.get(layout.kind);
    if (primitive && name.startsWith('HLA')) return primitive;
    if (!this.identifiers.has(name)) {
      const identifier = newIdentifier(name, this.taken);
      this.identifiers.set(name, identifier);
      const body = primitive ?? this.body(this.model.dataTypes.get(name)!);
      this.declarations.push(`export type ${identifier} =${body.startsWith('\n') ? '' : ' '}${body};`);
    }
    return this.identifiers.get(name)!;
  }

  private layout(name: string | undefined): Layout | undefined {
    return usableLayout(this.model, name);
  }

  private body(type: DataTypeDefinition): string {
    switch (type.kind) {
      case 'basic':
        return this.reference(type.name);
      case 'simple':
        return this.reference(type.representation);
      case 'enumerated':
        return this.enumeration(type);
      case 'array':
        return this.array(type);
      case 'fixedRecord':
        return block(
          visible(type.fields.filter(({ dataType }) => !this.layout(dataType)?.isPadding)).map(
            ({ name, dataType }) => `${key(name)}: ${this.reference(dataType)}`,
          ),
        );
      case 'variantRecord':
        return this.variant(type);
    }
  }

  /** A value that has no name is decoded as it is. */
  private enumeration({ enumerators, representation }: EnumeratedType): string {
    const unnamed = PRIMITIVES.get(this.layout(representation)!.kind) ?? this.reference(representation);
    return union([...enumerators.map(({ name }) => quote(name)), unnamed]);
  }

  private array({ dataType, cardinality = '' }: ArrayType): string {
    const unit = this.layout(dataType)?.unit;
    const row = unit ? (unit === 'byte' ? 'Uint8Array' : 'string') : `${this.reference(dataType)}[]`;
    return row + '[]'.repeat(cardinality.split(',').length - 1);
  }

  private variant(type: VariantRecordType): string {
    const cases = variantCases(type, this.model.dataTypes);
    const listed = cases.flatMap(({ keys }) => keys.filter((each) => each !== OTHER).map(literal));
    const others = `Exclude<${this.reference(type.dataType)}, ${listed.join(' | ') || 'never'}>`;
    if (!cases.some(({ keys }) => keys.includes(OTHER)))
      cases.push({ keys: [OTHER], name: '', dataType: undefined });
    return union(
      cases.map(({ keys, name, dataType }) => {
        const selector = keys.map((each) => (each === OTHER ? others : literal(each))).join(' | ') || 'never';
        const value =
          dataType && name !== discriminantOf(type) && !this.layout(dataType)?.isPadding
            ? `; ${key(name)}: ${this.reference(dataType)}`
            : '';
        return `{ ${key(discriminantOf(type))}: ${selector}${value} }`;
      }),
    );
  }
}
