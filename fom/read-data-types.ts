import { warn } from '../base/warnings.js';
import type { DataTypeDefinition } from './module.js';
import { placed } from './places.js';
import { shorten, spelling } from './vocabulary.js';
import type { XmlElement } from './xml.js';

type Reader = (element: XmlElement, name: string) => DataTypeDefinition;

const basic: Reader = (element, name) => ({
  kind: 'basic',
  name,
  size: sizeOf(element),
  endian: spelling(element.get('endian'), ['Big', 'Little'] as const, element.place),
  interpretation: element.applicable('interpretation'),
  encoding: element.applicable('encoding'),
});

function sizeOf(element: XmlElement): number | undefined {
  const text = element.applicable('size') ?? '';
  const size = Number.parseInt(text) || undefined;
  if (size && !/^\d+\s*(bits?)?$/i.test(text))
    warn(element.place, `the size "${shorten(text)}" is read as ${size} bits`);
  return size;
}

const simple: Reader = (element, name) => ({
  kind: 'simple',
  name,
  representation: element.applicable('representation'),
});

const enumerated: Reader = (element, name) => ({
  kind: 'enumerated',
  name,
  representation: element.applicable('representation'),
  enumerators: element
    .all('enumerator')
    .filter((each) => each.isRowWith('name', each.get('name')))
    .map((each) => ({ name: each.name(), values: enumeratorValues(each) })),
});

function enumeratorValues(element: XmlElement): string[] {
  const written = [
    element.get('values'),
    element.attribute('value'),
    ...element.all('value').map((v) => v.text),
  ];
  return written.flatMap((text) => text?.split(/[\s,]+/) ?? []).filter(Boolean);
}

const array: Reader = (element, name) => ({
  kind: 'array',
  name,
  dataType: element.applicable('dataType'),
  cardinality: element.applicable('cardinality'),
  encoding: element.applicable('encoding'),
});

const fixedRecord: Reader = (element, name) => ({
  kind: 'fixedRecord',
  name,
  encoding: element.applicable('encoding'),
  fields: element
    .all('field')
    .filter((each) => each.get('name') ?? each.applicable('dataType'))
    .map((each) => ({ name: each.name(), dataType: each.applicable('dataType') })),
});

const variantRecord: Reader = (element, name) => ({
  kind: 'variantRecord',
  name,
  discriminant: element.applicable('discriminant'),
  dataType: element.applicable('dataType'),
  encoding: element.applicable('encoding'),
  alternatives: element
    .all('alternative')
    .filter((each) => each.isRowWith('enumerator', each.get('enumerator')))
    .map((each) => ({
      enumerator:
        each.attribute('enumerator') ??
        each
          .all('enumerator')
          .map((one) => one.text)
          .join(', '),
      name: each.applicable('name'),
      dataType: each.applicable('dataType'),
    })),
});

const TABLES: [table: string, row: string, read: Reader][] = [
  ['basicDataRepresentations', 'basicData', basic],
  ['simpleDataTypes', 'simpleData', simple],
  ['referenceDataTypes', 'referenceDataType', simple],
  ['enumeratedDataTypes', 'enumeratedData', enumerated],
  ['arrayDataTypes', 'arrayData', array],
  ['fixedRecordDataTypes', 'fixedRecordData', fixedRecord],
  ['variantRecordDataTypes', 'variantRecordData', variantRecord],
];

export function readDataTypes(root: XmlElement): DataTypeDefinition[] {
  return TABLES.flatMap(([table, row, read]) =>
    root
      .all('dataTypes', table, row)
      .filter((element) => element.isRowWith('name'))
      .map((element) => placed(element.place, read(element, element.name()))),
  );
}
