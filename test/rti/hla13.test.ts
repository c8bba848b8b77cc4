import { expect, test } from 'vitest';
import { fed } from '../support/core.js';
import { type Joined, mixedFederation, named } from '../support/editions.js';

const MAX = 2 ** 32 - 1;
const FED = fed(`(FED (Federation f) (FEDversion v1.3)
  (spaces (space Geo (dimension X) (dimension Y)) (space Line (dimension X)) (space Map (dimension Y) (dimension X)))
  (objects (class ObjectRoot (attribute privilegeToDelete reliable timestamp)
    (class Ball (attribute at reliable timestamp map) (attribute colour reliable receive) (class Red))))
  (interactions (class InteractionRoot reliable receive
    (class Bang reliable receive Line (class Echo reliable receive)))))`);

const XML = {
  name: 'cars.xml',
  content: Buffer.from(`<objectModel xmlns="http://standards.ieee.org/IEEE1516-2010">
    <objects><objectClass><name>HLAobjectRoot</name><objectClass><name>Car</name>
      <attribute><name>Place</name><dimensions><dimension>Road</dimension><dimension>Lane</dimension></dimensions></attribute>
      <attribute><name>Speed</name><dimensions><dimension>Lane</dimension><dimension>Road</dimension></dimensions></attribute>
      <attribute><name>speed</name></attribute>
    </objectClass></objectClass></objects>
    <interactions><interactionClass><name>HLAinteractionRoot</name><interactionClass><name>Honk</name>
      <dimensions><dimension>Lane</dimension></dimensions><parameter><name>Volume</name></parameter>
      <interactionClass><name>Twice</name></interactionClass>
    </interactionClass></interactionClass></interactions>
    <dimensions><dimension><name>Road</name><upperBound>100</upperBound></dimension>
      <dimension><name>Lane</name><upperBound>4</upperBound></dimension></dimensions></objectModel>`),
};

test('connect says whether it has taken an edition from the settings', () => {
  const { join, rti } = mixedFederation([FED]);
  const members = ['HLA 1.3', 'IEEE 1516-2010', 'other'].map((version) => join(version, version));
  expect(members.map(({ settings }) => settings.additionalSettingsResultCode)).toEqual([
    'applied',
    'applied',
    'ignored',
  ]);
  expect([...rti.federation('f').sessions].map(({ edition }) => edition)).toEqual([1.3, 2010, 2025]);
});

test('a name needs no reservation, and is free again while its removal is on the way', () => {
  const { join } = mixedFederation([FED]);
  const [old, modern] = [join('old'), join('modern', 'HLA 4')];
  const ball = old.call('getObjectClassHandle', 'Ball');
  const at = old.call('getAttributeHandle', ball, 'at');
  for (const one of [old, modern]) one.call('publishObjectClassAttributes', ball, [at]);
  modern.call('subscribeObjectClassAttributes', ball, [at]);
  modern.call('reserveObjectInstanceName', 'taken');
  expect(() => modern.call('registerObjectInstance', ball, 'b')).toThrow(
    named('ObjectInstanceNameNotReserved'),
  );
  const first = old.call('registerObjectInstance', ball, 'HLA ball');
  for (const name of ['HLA ball', 'taken', 'HLAobject99', 'HLAfederate.9'])
    expect(() => old.call('registerObjectInstance', ball, name)).toThrow(named('ObjectInstanceNameInUse'));

  old.call('enableTimeRegulation', 1);
  modern.call('enableTimeConstrained');
  old.call('deleteObjectInstance', first, undefined, 5);
  const second = old.call('registerObjectInstance', ball, 'HLA ball');
  old.call('timeAdvanceRequest', 9);
  modern.call('timeAdvanceRequest', 9);
  expect(modern.heard().map(([name]) => name)).toContain('removeObjectInstance');
  for (const one of [old, modern]) expect(one.call('getObjectInstanceHandle', 'HLA ball')).toBe(second);
});

test('registering with regions names an unpublished class before an attribute that it lacks', () => {
  const { call } = mixedFederation([FED]).join('old');
  const [ball, pairs] = [call('getObjectClassHandle', 'Ball'), [{ attributes: [999], regions: [] }]];
  expect(() => call('registerObjectInstanceWithRegions', ball, pairs)).toThrow(
    named('ObjectClassNotPublished'),
  );
  call('publishObjectClassAttributes', ball, [1]);
  expect(() => call('registerObjectInstanceWithRegions', ball, pairs)).toThrow(named('AttributeNotDefined'));
});

test('names are found in any case and given as HLA 1.3 spells them, also in XML modules', () => {
  const { join } = mixedFederation([XML]);
  const [{ call }, modern] = [join('old'), join('modern', 'IEEE 1516-2010')];
  const car = modern.call('getObjectClassHandle', 'Car');
  for (const name of ['car', 'OBJECTROOT.CAR', 'hlaobjectroot.car'])
    expect(call('getObjectClassHandle', name)).toBe(car);
  expect(() => modern.call('getObjectClassHandle', 'car')).toThrow(named('NameNotFound'));
  expect(() => call('getObjectClassHandle', 'bus')).toThrow(named('NameNotFound'));
  expect([1, car].map((one) => call('getObjectClassName', one))).toEqual(['ObjectRoot', 'ObjectRoot.Car']);
  expect(modern.call('getObjectClassName', car)).toBe('HLAobjectRoot.Car');
  const attributeName = (name: string) =>
    call('getAttributeName', car, call('getAttributeHandle', car, name));
  expect(['PRIVILEGETODELETE', 'place', 'Speed', 'speed'].map(attributeName)).toEqual([
    'privilegeToDelete',
    'Place',
    'Speed',
    'speed',
  ]);
  const twice = call('getInteractionClassHandle', 'twice');
  expect(call('getInteractionClassName', twice)).toBe('InteractionRoot.Honk.Twice');
  expect(call('getParameterName', twice, call('getParameterHandle', twice, 'VOLUME'))).toBe('Volume');
  expect(['Reliable', 'BEST_EFFORT'].map((name) => call('getTransportationTypeHandle', name))).toEqual([
    1, 2,
  ]);
  expect([1, 2].map((one) => call('getTransportationTypeName', one))).toEqual(['reliable', 'best_effort']);
  expect(call('getOrderName', 'timestamp')).toBe('timestamp');
});

function spacesOf({ call }: Joined, className: string) {
  const owner = call('getObjectClassHandle', className);
  return call('queryRoutingSpaces').map(
    ({ handle, name, dimensions, attributes, interactionClasses }: any) => [
      handle,
      name,
      dimensions.map((one: any) => one.handle === call('getDimensionHandle', one.name) && one.name),
      attributes.map((one: number) => call('getAttributeName', owner, one)),
      interactionClasses.map((one: number) => call('getInteractionClassName', one)),
    ],
  );
}

test('the spaces of a FED file keep their names and their order, and are not inherited', () => {
  expect(spacesOf(mixedFederation([FED]).join('old'), 'Ball')).toEqual([
    [1, 'Geo', ['X', 'Y'], [], []],
    [2, 'Line', ['X'], [], ['InteractionRoot.Bang']],
    [3, 'Map', ['Y', 'X'], ['at'], []],
  ]);
});

test.each([
  `<objectModel><routingSpace name="Geo"><dimension name="X"/></routingSpace>
    <objects><objectClass name="Ball"><attribute name="at" space="Geo"/></objectClass></objects></objectModel>`,
  `(DIF HLA-OMT v1.3 (TYPE Single)) (ObjectModel (RoutingSpace (Name "Geo") (Dimension (Name "X")))
    (Class (ID 1) (Name "Ball") (Attribute (Name "at") (RoutingSpace "Geo"))))`,
])("so do those of CERTI's XML and of an OMT file, case %#", (text) => {
  expect(spacesOf(mixedFederation([fed(text)]).join('old'), 'Ball')).toEqual([[1, 'Geo', ['X'], ['at'], []]]);
});

test('each set of dimensions of an XML module is a space', () => {
  expect(spacesOf(mixedFederation([XML]).join('old'), 'Car')).toEqual([
    [1, 'Road_Lane', ['Road', 'Lane'], ['Place', 'Speed'], []],
    [2, 'Lane', ['Lane'], [], ['InteractionRoot.Honk', 'InteractionRoot.Honk.Twice']],
  ]);
});

test.each([
  [FED, [5, 5], [5, 5], true],
  [FED, [5, 5], [5, 9], true],
  [FED, [5, 5], [0, 5], false],
  [FED, [5, 5], [6, 6], false],
  [FED, [MAX, MAX], [0, MAX], true],
  [XML, [3, 3], [0, MAX], true],
  [XML, [50, 60], [3, 4], false],
])('ranges and points, case %#', (module, sent, wanted, meet) => {
  const { join } = mixedFederation([module]);
  const [a, b] = [join('a'), join('b')];
  const { dimensions, interactionClasses } = a.call('queryRoutingSpaces')[1];
  const region = ({ call }: Joined, [lower, upper]: number[]) => {
    const handle = call('createRegion', [dimensions[0].handle]);
    call('setRangeBounds', handle, dimensions[0].handle, { lower, upper });
    call('commitRegionModifications', [handle]);
    return [handle];
  };
  a.call('publishInteractionClass', interactionClasses[0]);
  b.call('subscribeInteractionClassWithRegions', interactionClasses[0], region(b, wanted));
  a.call('sendInteractionWithRegions', interactionClasses[0], new Map(), region(a, sent));
  expect(b.heard().some(([name]) => name === 'receiveInteraction')).toBe(meet);
  expect(() => region(a, [2, 1])).toThrow(named('InvalidRangeBound'));
});
