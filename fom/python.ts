import { discriminantOf, OTHER } from './encode-records.js';
import { variantCases } from './encoding.js';
import type { ArrayType, DataTypeDefinition, EnumeratedType, VariantRecordType } from './module.js';
import type { ObjectModel } from './object-model.js';
import type { Layout } from './octets.js';
import { newIdentifier, typedClasses, usableLayout, visible } from './typed-names.js';

const PRIMITIVES = new Map([
  ['number', 'int'],
  ['bigint', 'int'],
  ['boolean', 'bool'],
  ['string', 'str'],
  ['bytes', 'bytes'],
]);

const HEAD = `"""Written by \`devsfed types\`. Change the FOM and run it again, rather than edit this file."""

from __future__ import annotations

import typing

import devsfed`;

const TAIL = `class Federate(devsfed.Participant, _Classes):
    """A federate that takes only this FOM's names and values."""


def typed(federate: devsfed.Federate) -> Federate:
    """Gives the same federate, with this FOM's types."""
    return typing.cast(Federate, federate)`;

/** The methods of devsfed.Federate that name a class, with their parameters after that name. */
const METHODS: [
  name: string,
  kind: 'interaction' | 'object',
  signature: (values: string, members: string) => [parameters: string[], result: string],
][] = [
  [
    'send',
    'interaction',
    (values) => [
      [
        `values: ${values} = ...`,
        '*',
        'time: float | None = ...',
        'tag: bytes = ...',
        'region: devsfed.Region | None = ...',
      ],
      'None',
    ],
  ],
  [
    'subscribe',
    'interaction',
    (values) => [
      [
        `handler: typing.Callable[[${values}, devsfed.Delivery], object]`,
        '*',
        'region: devsfed.Region | None = ...',
      ],
      'None',
    ],
  ],
  [
    'register',
    'object',
    (values, members) => [
      ['name: str | None = ...', ...objectOptions(values, members)],
      `devsfed.ObjectInstance[${values}]`,
    ],
  ],
  [
    'watch',
    'object',
    (values, members) => [
      [
        ...objectOptions(values, members),
        handler('discover', values),
        handler('reflect', values, values, 'devsfed.Delivery'),
        handler('remove', values),
        handler('offered', values, 'list[str]'),
      ],
      'None',
    ],
  ],
];

const handler = (name: string, values: string, ...more: string[]): string =>
  `${name}: typing.Callable[[${[`devsfed.ObjectInstance[${values}]`, ...more].join(', ')}], object] | None = ...`;

const objectOptions = (values: string, members: string): string[] => [
  '*',
  `attributes: typing.Iterable[${members}] | None = ...`,
  'region: devsfed.Region | None = ...',
  handler('release', values, 'list[str]'),
];

type Key = string | boolean;
type Entry = [name: string, type: string];

const constant = (key: Key): string =>
  typeof key === 'string' ? JSON.stringify(key) : key ? 'True' : 'False';
const listed = (items: string[]): string =>
  items.join(', ').length < 60 ? items.join(', ') : `\n${items.map((item) => `    ${item},\n`).join('')}`;
const literal = (keys: Key[]): string => `typing.Literal[${listed(keys.map(constant))}]`;
const union = (options: string[]): string =>
  options.length === 1 ? options[0]! : `typing.Union[${listed(options)}]`;

/** Python source for the model's classes, less the management classes, and the data types that they use. */
export function writePythonTypes(model: ObjectModel): string {
  const types = new NamedTypes(model);
  const declare = (kind: 'interaction' | 'object', suffix: string): [string, string, string][] =>
    typedClasses(model, kind).map(([path, members]) => {
      const entries = members.map(({ name, dataType }): Entry => [name, types.reference(dataType)]);
      const values = types.dictionary(path + suffix, entries, ', total=False');
      const names =
        kind === 'object' ? types.alias(`${path}Attribute`, literal(members.map(({ name }) => name))) : '';
      return [path, values, names];
    });
  const classes = {
    interaction: declare('interaction', 'Parameters'),
    object: declare('object', 'Attributes'),
  };
  const methods = METHODS.flatMap(([method, kind, signature]) =>
    classes[kind].map(([path, values, members]) => {
      const [parameters, result] = signature(values, members);
      const lines = ['self', `${kind}_class: typing.Literal[${constant(path)}]`, ...parameters];
      const overload = classes[kind].length > 1 ? '    @typing.overload\n' : '';
      return `${overload}    def ${method}(\n${lines.map((line) => `        ${line},\n`).join('')}    ) -> ${result}: ...`;
    }),
  );
  const protocol = `class _Classes(typing.Protocol):\n${methods.join('\n\n') || '    pass'}`;
  return `${[[HEAD, ...types.declarations].join('\n\n'), protocol, TAIL].join('\n\n\n')}\n`;
}

class NamedTypes {
  readonly declarations: string[] = [];
  private readonly identifiers = new Map<string, string>();
  private readonly taken = new Set(['Federate', 'None', 'True', 'False']);

  constructor(private readonly model: ObjectModel) {}

  /** What has no type that can be encoded is bytes. */
  reference(name: string | undefined): string {
    const layout = usableLayout(this.model, name);
    if (name === undefined || !layout) return 'bytes';
    const type = this.model.dataTypes.get(name)!;
    const known = primitive(layout) ?? this.identifiers.get(name) ?? this.declare(type);
    this.identifiers.set(name, known);
    return known;
  }

  alias(name: string, body: string): string {
    const identifier = this.identify(name);
    this.declarations.push(`${identifier} = ${body}`);
    return identifier;
  }

  /** Written as a call, since a key may be a keyword or no identifier. */
  dictionary(name: string, entries: Entry[], options = ''): string {
    const identifier = this.identify(name);
    const lines = entries.map(([key, type]) => `\n    ${constant(key)}: ${type.replaceAll('\n', '\n    ')},`);
    const body = lines.length > 0 ? `${lines.join('')}\n` : '';
    this.declarations.push(`${identifier} = typing.TypedDict("${identifier}", {${body}}${options})`);
    return identifier;
  }

  /** Python treats a name that starts with an underscore as private. */
  private identify(name: string): string {
    return newIdentifier(/^[a-z]/i.test(name) ? name : `Type_${name}`, this.taken);
  }

  private declare(type: DataTypeDefinition): string {
    switch (type.kind) {
      case 'basic':
        return this.reference(type.name);
      case 'simple':
        return this.reference(type.representation);
      case 'enumerated':
        return this.alias(type.name, this.enumeration(type, []));
      case 'array':
        return this.alias(type.name, this.array(type));
      case 'fixedRecord':
        return this.dictionary(type.name, this.entries(type.fields));
      case 'variantRecord':
        return this.alias(type.name, this.variant(type));
    }
  }

  private entries(fields: { name: string; dataType?: string }[]): Entry[] {
    const held = fields.filter(({ dataType }) => dataType && !usableLayout(this.model, dataType)?.isPadding);
    return visible(held).map(({ name, dataType }) => [name, this.reference(dataType)]);
  }

  /** A value that has no name is decoded as it is. */
  private enumeration({ enumerators, representation }: EnumeratedType, except: Key[]): string {
    const names = enumerators.map(({ name }) => name).filter((name) => !except.includes(name));
    return union([...(names.length > 0 ? [literal(names)] : []), this.reference(representation)]);
  }

  private array({ dataType, cardinality = '' }: ArrayType): string {
    const unit = usableLayout(this.model, dataType)?.unit;
    const row = unit ? (unit === 'byte' ? 'bytes' : 'str') : `list[${this.reference(dataType)}]`;
    const more = cardinality.split(',').length - 1;
    return 'list['.repeat(more) + row + ']'.repeat(more);
  }

  private variant(type: VariantRecordType): string {
    const cases = variantCases(type, this.model.dataTypes).filter(({ keys }) => keys.length > 0);
    if (!cases.some(({ keys }) => keys.includes(OTHER)))
      cases.push({ keys: [OTHER], name: 'other', dataType: undefined });
    const named = cases.flatMap(({ keys }) => (keys.includes(OTHER) ? [] : keys));
    const discriminant = discriminantOf(type);
    const options = cases.flatMap(({ keys, name, dataType }) => {
      const selector = keys.includes(OTHER) ? this.others(type, named) : literal(keys);
      if (!selector) return [];
      const value = name === discriminant ? [] : this.entries([{ name, dataType }]);
      return this.dictionary(`${type.name}_${name}`, [[discriminant, selector], ...value]);
    });
    return union(options);
  }

  /** The values of the discriminant that no alternative names, if there are any. */
  private others({ dataType }: VariantRecordType, named: Key[]): string | undefined {
    const all = this.reference(dataType);
    const type = this.model.dataTypes.get(dataType!);
    if (all !== 'bool') return type?.kind === 'enumerated' ? this.enumeration(type, named) : all;
    const left = [false, true].filter((key) => !named.includes(key));
    return left.length > 0 ? literal(left) : undefined;
  }
}

function primitive({ kind, isFloat }: Layout): string | undefined {
  return isFloat ? 'float' : PRIMITIVES.get(kind);
}
