import { InputError } from '../base/errors.js';
import {
  type AttributeDefinition,
  type DataTypeDefinition,
  type Delivery,
  type DimensionDefinition,
  type FomModule,
  type InteractionClassDefinition,
  type ObjectClassDefinition,
  type ParameterDefinition,
  SWITCH_NAMES,
  type Switches,
} from './module.js';
import { interactionRoot, objectRoot } from './roots.js';

export interface XmlOptions {
  type?: 'FOM' | 'SOM';
  /** 2010 by default. Only 2025 has room for directed interactions and the newer switches. */
  edition?: '1516-2010' | '1516-2025';
}

type Lines = string[];

function escape(text: string): string {
  if (/[^\t\n\r\x20-\uD7FF\uE000-\uFFFD\u{10000}-\u{10FFFF}]/u.test(text)) {
    throw new InputError(`XML cannot hold the control character in ${JSON.stringify(text)}`);
  }
  return text.replace(/[&<>"\r\n]/g, (character) => `&#${character.charCodeAt(0)};`);
}

const leaf = (tag: string, text: string | number | undefined): Lines =>
  text === undefined ? [] : [`<${tag}>${escape(String(text))}</${tag}>`];

function element(tag: string, ...children: Lines[]): Lines {
  const body = children.flat();
  return body.length === 0 ? [`<${tag}/>`] : [`<${tag}>`, ...body.map((line) => `  ${line}`), `</${tag}>`];
}

const table = (tag: string, rows: Lines): Lines => (rows.length === 0 ? [] : element(tag, rows));

/** IEEE 1516 XML, in the data interchange format (DIF) of the edition. */
export function writeXml(
  module: FomModule,
  { type = 'FOM', edition = '1516-2010' }: XmlOptions = {},
): string {
  const modern = edition === '1516-2025';
  const body = [
    element('modelIdentification', leaf('name', module.name), leaf('type', type)),
    element('objects', objectClass(objectRoot(module), modern, [])),
    element('interactions', interactionClass(interactionRoot(module))),
    table(
      'dimensions',
      module.dimensions.flatMap((each) => dimension(each, modern)),
    ),
    table(
      'time',
      table(modern ? 'logicalTime' : 'timeStamp', [
        ...leaf('dataType', module.timeType),
        ...leaf('semantics', module.timeUnit),
      ]),
    ),
    table(
      'transportations',
      module.transportations.flatMap(({ name, reliable = true }) =>
        element('transportation', leaf('name', name), leaf('reliable', reliable ? 'Yes' : 'No')),
      ),
    ),
    table('switches', switches(module.switches, modern)),
    table(
      'updateRates',
      module.updateRates.flatMap(({ name, rate }) =>
        element('updateRate', leaf('name', name), leaf('rate', rate)),
      ),
    ),
    dataTypes(module.dataTypes),
  ];
  const [, ...rest] = element('objectModel', ...body);
  const start = `<objectModel xmlns="http://standards.ieee.org/IEEE${edition}">`;
  return ['<?xml version="1.0" encoding="UTF-8"?>', start, ...rest, ''].join('\n');
}

const dimensionList = (names: string[] = []): Lines =>
  table(
    'dimensions',
    [...new Set(names)].flatMap((name) => leaf('dimension', name)),
  );

function delivery({ sharing, dimensions, transportation, order }: Delivery): Lines {
  return [
    ...leaf('sharing', sharing),
    ...dimensionList(dimensions),
    ...leaf('transportation', transportation),
    ...leaf('order', order && (order === 'receive' ? 'Receive' : 'TimeStamp')),
  ];
}

const member = ({ name, dataType }: ParameterDefinition): Lines => [
  ...leaf('name', name),
  ...leaf('dataType', dataType),
];

/** 2010 gives dimensions to attributes, and 2025 to classes. */
function objectClass(each: ObjectClassDefinition, modern: boolean, inherited: string[]): Lines {
  const classWide = [...inherited, ...(each.dimensions ?? [])];
  const attribute = (own: AttributeDefinition): Lines => {
    const dimensions = modern ? [] : [...classWide, ...(own.dimensions ?? [])];
    return element('attribute', member(own), delivery({ ...own, dimensions }));
  };
  const directed = (each.directedInteractions ?? []).flatMap((name) =>
    element('directedInteraction', leaf('name', name)),
  );
  return element(
    'objectClass',
    leaf('name', each.name),
    leaf('sharing', each.sharing),
    modern ? directed : [],
    modern ? dimensionList([each, ...each.attributes].flatMap(({ dimensions }) => dimensions ?? [])) : [],
    each.attributes.flatMap(attribute),
    each.subclasses.flatMap((child) => objectClass(child, modern, classWide)),
  );
}

function interactionClass(each: InteractionClassDefinition): Lines {
  return element(
    'interactionClass',
    leaf('name', each.name),
    delivery(each),
    each.parameters.flatMap((parameter) => element('parameter', member(parameter))),
    each.subclasses.flatMap(interactionClass),
  );
}

function dimension(
  { name, dataType, upperBound, defaultRange }: DimensionDefinition,
  modern: boolean,
): Lines {
  return element(
    'dimension',
    leaf('name', name),
    modern ? element('inputDataTypes', leaf('dataType', dataType)) : leaf('dataType', dataType),
    modern ? leaf('inputDataDescription', 'NA') : [],
    leaf('upperBound', upperBound),
    modern ? [...leaf('normalization', 'NA'), ...leaf('outputDataSemantics', 'NA')] : [],
    leaf('value', defaultRange ? `[${defaultRange.lower}..${defaultRange.upper})` : 'Excluded'),
  );
}

/** The schemas fix the order, and in both the resign action follows the first ten. */
function switches(settings: Partial<Switches>, modern: boolean): Lines {
  const names = modern
    ? SWITCH_NAMES.filter((name) => name !== 'conveyProducingFederate')
    : SWITCH_NAMES.slice(0, 10);
  const lines = names.map((name) => (name in settings ? [`<${name} isEnabled="${settings[name]}"/>`] : []));
  const action = settings.automaticResignAction;
  return lines.toSpliced(10, 0, action ? [`<automaticResignAction resignAction="${action}"/>`] : []).flat();
}

function dataTypes(types: DataTypeDefinition[]): Lines {
  if (types.length === 0) return [];
  const kinds = ['basic', 'simple', 'enumerated', 'array', 'fixedRecord', 'variantRecord'];
  const tables = kinds.map((kind) =>
    element(
      kind === 'basic' ? 'basicDataRepresentations' : `${kind}DataTypes`,
      types
        .filter((type) => type.kind === kind)
        .flatMap((type) => element(`${kind}Data`, leaf('name', type.name), ...properties(type))),
    ),
  );
  return element('dataTypes', ...tables);
}

function properties(type: DataTypeDefinition): Lines[] {
  switch (type.kind) {
    case 'basic':
      return [
        leaf('size', type.size),
        leaf('interpretation', type.interpretation),
        leaf('endian', type.endian),
        leaf('encoding', type.encoding),
      ];
    case 'simple':
      return [leaf('representation', type.representation)];
    case 'enumerated':
      return [
        leaf('representation', type.representation),
        type.enumerators.flatMap(({ name, values }) =>
          element(
            'enumerator',
            leaf('name', name),
            values.flatMap((value) => leaf('value', value)),
          ),
        ),
      ];
    case 'array':
      return [
        leaf('dataType', type.dataType),
        leaf('cardinality', type.cardinality),
        leaf('encoding', type.encoding),
      ];
    case 'fixedRecord':
      return [
        leaf('encoding', type.encoding ?? 'HLAfixedRecord'),
        type.fields.flatMap((field) => element('field', member(field))),
      ];
    case 'variantRecord':
      return [
        leaf('discriminant', type.discriminant),
        leaf('dataType', type.dataType),
        type.alternatives.flatMap(({ enumerator, name, dataType }) =>
          element(
            'alternative',
            leaf('enumerator', enumerator),
            leaf('name', name),
            leaf('dataType', dataType),
          ),
        ),
        leaf('encoding', type.encoding),
      ];
  }
}
