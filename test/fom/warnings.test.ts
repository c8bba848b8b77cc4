import { expect, test } from 'vitest';
import { codecFor } from '../../fom/encoding.js';
import { ObjectModel } from '../../fom/object-model.js';
import { readFom } from '../../fom/read.js';
import { writeTypes } from '../../fom/typescript.js';
import { warnOfModel } from '../../fom/warnings.js';
import { warningsOf } from '../support/warnings.js';
import { FED, read, XML, xml } from './support.js';

const heard = (text: string | Buffer) =>
  warningsOf(() => warnOfModel(ObjectModel.of([readFom(Buffer.from(text), 'f')])));
const types = (kind: string, body: string) =>
  `<dataTypes><${kind}DataTypes><${kind}Data>${body}</${kind}Data></${kind}DataTypes></dataTypes>`;
const array = (encoding: string, element = 'HLAoctet') =>
  types('array', `<name>A</name><dataType>${element}</dataType><encoding>${encoding}</encoding>`);
const inClass = (body: string) => `<objects><objectClass><name>C</name>${body}</objectClass></objects>`;

test('clean files get no warning', () => {
  expect([FED, XML, xml('<v:extra xmlns:v="urn:v"/>')].flatMap(heard)).toEqual([]);
});

test.each([
  [xml('<objectClass><name>C</name></objectClass>'), '<objectClass> does not belong in <objectModel>'],
  [xml(inClass('<parameter><name>p</name></parameter>')), '<parameter> does not belong in <objectClass>'],
  [xml(inClass('<attribute name="a" datatype="X"/>')), 'attribute "datatype" does not belong'],
  [xml(inClass('<name>D</name>')), '<name> is given again'],
  [xml(inClass('<sharing>Both</sharing>')), '"Both" is passed over'],
  [xml(inClass('<attribute name="a" dataType="X"/>')), 'no module defines: X'],
  [xml('<switches><autoProvide isEnabled="ture"/></switches>'), '"ture" is read as false'],
  [xml(types('simple', '<representation>HLAoctet</representation>')), '<simpleData> has no name'],
  [xml(array('Zipped')), 'an encoding of its own ("Zipped")'],
  [xml(types('fixedRecord', '<name>R</name><encoding>Packed</encoding>')), 'taken as HLAfixedRecord'],
  [Buffer.from(xml(inClass('<attribute name="Größe"/>')), 'latin1'), 'taken to be Windows-1252'],
  ['(FED (objects (class C\n(atribute a reliable receive))))', '"(atribute" has no meaning within "(class"'],
  ['(FED (interactions (class C reliable receive\n(parameter a b))))', '"b" is a word too many'],
  ['(ObjectModel\n(Attribute (Name "a")))', '"(Attribute" has no meaning within "(ObjectModel"'],
  ['(ObjectModel\n(Purpose "none)\n(Class (ID 1) (Name "C")))', 'a closing quote is missing'],
])('%s gets a warning with its line', (text, warning) => {
  expect(heard(text)).toEqual([expect.stringContaining(warning)]);
  expect(heard(text)[0]).toMatch(/^f:2: /);
});

test("the encodings of RPR's drafts give values", () => {
  const pair = types(
    'fixedRecord',
    '<name>P</name><field name="a" dataType="HLAinteger16BE"/><field name="b" dataType="HLAoctet"/>',
  );
  const pairs = [
    { a: 1, b: 2 },
    { a: 3, b: 4 },
  ];
  for (const [body, value, bytes] of [
    [array('HLAnullTerminatedArray', 'HLAASCIIchar'), 'a', [97, 0]],
    [array('HLAlengthlessVarArray', 'P'), pairs, [0, 1, 2, 0, 0, 3, 4]],
    [array('HLAunpaddedLengthlessVarArray', 'P'), pairs, [0, 1, 2, 0, 3, 4]],
  ] as const) {
    const codec = codecFor(ObjectModel.of([read(xml(body + pair))]), 'A');
    expect([...codec.encode(value)]).toEqual(bytes);
    expect(codec.decode(Uint8Array.from(bytes))).toEqual(value);
  }
});

test('a member that repeats an inherited one has one type, its own', () => {
  const sub = '<objectClass name="D"><attribute name="a" dataType="HLAboolean"/></objectClass>';
  const model = ObjectModel.of([read(xml(inClass(`<attribute name="a" dataType="HLAoctet"/>${sub}`)))]);
  expect(/'C\.D': \{[^}]*/.exec(writeTypes(model))![0].match(/\ba: \w+/g)).toEqual(['a: boolean']);
});

const OMT = String.raw`(DIF HLA-OMT v1.3 (TYPE Single))
(ObjectModel (Name "Yard") (Purpose "See \"b)\";
  and more")
  (EnumeratedDataType (Name "KindEnum8") (Enumeration (Enumerator "Flat") (Representation 7)))
  (ComplexDataType (Name "Load" [1, 2])
    (ComplexComponent (FieldName "kind") (DataType "KindEnum8") (Cardinality "1"))
    (ComplexComponent (FieldName "tons") (DataType "unsigned short") (Cardinality "0+")))
  (ComplexDataType (Name "Either") (ComplexComponent (FieldName "x") (DataType "long") (Cardinality "0-1 (k = X)")))
  (RoutingSpace (Name "Map") (Dimension (Name "X") (DimensionType "float")))
  (Class (ID 2) (Name "Cart") (SuperClass 1)
    (Attribute (Name "load") (DataType "Load") (RoutingSpace "Map") (DeliveryCategory "best_effort"))
    (Attribute (Name "other") (DataType "Either")))
  (Class (ID 1) (Name "Thing") (PSCapabilities PS))
  (Interaction (ID 1) (Name "Stop") (MessageOrdering "receive") (Parameter (Name "why") (DataType "string"))))`;

test('an OMT file gives classes, delivery and data types', () => {
  const model = ObjectModel.of([read(OMT)]);
  const cart = model.objectClass('thing.cart')!;
  expect(cart.attribute('load')).toMatchObject({
    transportation: 'HLAbestEffort',
    dimensions: [{ name: 'X' }],
  });
  expect(cart.attribute('other')!.dataType).toBeUndefined();
  expect([...codecFor(model, 'Load').encode({ kind: 'Flat', tons: [258] })]).toEqual([7, 0, 1, 2]);
  const stop = model.interactionClass('Stop')!;
  expect(stop.order).toBe('receive');
  expect([...codecFor(model, stop.parameter('why')!.dataType!).encode('a')]).toEqual([97, 0]);
  expect(heard(OMT)).toEqual([
    expect.stringMatching(/^f:11: .*big-endian/),
    expect.stringMatching(/^f:8: .*: Either$/),
  ]);
});

test.each([
  ['(SuperClass 1)', '(SuperClass 2)', 'test.fom:10: the superclass 2 of Cart leads to no top class'],
  ['(Class (ID 1)', '(Class (ID 2)', 'test.fom:13: the ID 2 is used twice'],
  ['(Name "Thing")', '', 'test.fom:13: this Class needs (Name ...)'],
])('an OMT file with %s as %j is refused', (good, bad, message) => {
  expect(() => read(OMT.replace(good, bad))).toThrow(message);
});
