import { describe, expect, test } from 'vitest';
import { createModule } from '../../fom/module.js';
import { FomConflict, ObjectModel } from '../../fom/object-model.js';
import { countMerged, danglingReferences } from '../../fom/summary.js';
import { FED, read, XML, xml } from './support.js';

const ping = (name, parameters, more = {}, dialect = '1516-2025') =>
  createModule(name, {
    dialect,
    interactionClasses: [{ name: 'Ping', parameters, subclasses: [], ...more }],
  });
const colours = (name, values) =>
  createModule(name, {
    dataTypes: [
      {
        kind: 'enumerated',
        name: 'Colour',
        enumerators: Object.entries(values).map(([label, value]) => ({ name: label, values: [value] })),
      },
    ],
  });

describe('look-up', () => {
  const model = ObjectModel.of([read(FED)]);

  test('takes handles and names with any root or none', () => {
    const rush = model.interactionClass('Order.Rush');
    expect(rush.name).toBe('HLAinteractionRoot.Order.Rush');
    for (const key of [rush.handle, rush.name, 'InteractionRoot.Order.Rush', 'interactionroot.ORDER.rush']) {
      expect(model.interactionClass(key)).toBe(rush);
    }
    for (const key of ['Rush', '', '__proto__', 0, -1, 1.5, 1e6])
      expect(model.interactionClass(key)).toBeUndefined();
  });

  test('letter case is free in HLA 1.3 alone', () => {
    expect(model.interactionClass('Order.Rush').parameter('DISH').name).toBe('Dish');
    expect(ObjectModel.of([read(XML)]).interactionClass('order')).toBeUndefined();
    const both = ObjectModel.of([
      read('(FED (interactions (class P reliable receive (parameter a) (parameter A))))'),
    ]);
    expect(['a', 'A'].map((name) => both.interactionClass('P').parameter(name).name)).toEqual(['a', 'A']);
  });

  test('an inherited member keeps its handle', () => {
    const booth = model.objectClass('Table.Booth');
    expect([...booth.attributes.values()].map(({ name }) => name)).toEqual([
      'HLAprivilegeToDeleteObject',
      'Größe',
      'Lamp',
    ]);
    expect(booth.attribute('Größe').handle).toBe(booth.parent.attribute('Größe').handle);
    expect(booth.attribute('privilegeToDelete')).toBe(
      model.objectClass('ObjectRoot').attribute('HLAprivilegeToDeleteObject'),
    );
  });

  test("a 2025 class's dimensions and directed interactions pass to its subclasses and attributes", () => {
    const body = `<objects><objectClass><name>A</name><attribute><name>a</name></attribute>
      <objectClass><name>B</name><directedInteraction><name>HLAinteractionRoot.Ping</name></directedInteraction>
      <dimensions><dimension>X</dimension></dimensions><objectClass><name>C</name></objectClass>
      </objectClass></objectClass></objects>`;
    const alone = ObjectModel.of([read(xml(body, '2025'), 'a.xml')]);
    expect(danglingReferences(alone)).toEqual([
      'a.xml:3: this module uses dimensions that no module defines: X; add the module that does',
      'a.xml:3: this module uses interaction classes that no module defines: HLAinteractionRoot.Ping; add the module that does',
    ]);
    const whole = alone.extend([ping('p', []), read(XML)]);
    expect(whole.objectClass('A.B.C').directedInteractions).toEqual([whole.interactionClass('Ping')]);
    expect(whole.objectClass('A.B.C').attribute('a').dimensions).toEqual([whole.dimension('X')]);
    expect(whole.objectClass('A').attribute('a').dimensions).toEqual([]);
  });
});

describe('merging', () => {
  test('extending keeps every handle, and leaves the earlier model as it was', () => {
    const before = ObjectModel.of([ping('one', [{ name: 'a' }]), read(FED)]);
    const after = before.extend([
      ping('two', [{ name: 'b' }]),
      read(XML.replace('Pigeon', 'HLAbestEffort'), 'x'),
    ]);
    for (const { handle, name, parameters } of before.interactionClasses) {
      expect(after.interactionClass(handle).name).toBe(name);
      for (const [key, { name }] of parameters)
        expect(after.interactionClass(handle).parameters.get(key).name).toBe(name);
    }
    expect([before, after].map((model) => model.interactionClass('Ping').parameters.size)).toEqual([1, 2]);
  });

  test('a module may be repeated, under any name', () => {
    const model = ObjectModel.of([read(XML)]);
    expect(model.extend([read(XML)])).toBe(model);
    expect(countMerged(model.extend([read(XML, 'copy')]))).toEqual(countMerged(model));
  });

  test('enumerations grow', () => {
    const model = ObjectModel.of([colours('one', { Red: '1' }), colours('two', { Red: '1', Blue: '2' })]);
    expect(model.dataTypes.get('Colour').enumerators.map(({ name }) => name)).toEqual(['Red', 'Blue']);
  });

  test.each([
    [
      'parameter HLAinteractionRoot.Ping.a',
      ping('one', [{ name: 'a', dataType: 'X' }]),
      ping('two', [{ name: 'a', dataType: 'Y' }]),
    ],
    [
      'class HLAinteractionRoot.Ping: order',
      ping('one', [], { order: 'receive' }),
      ping('two', [], { order: 'timestamp' }),
    ],
    [
      'class HLAinteractionRoot.Ping',
      ping('one', [{ name: 'a' }], {}, '1516-2010'),
      ping('two', [{ name: 'b' }], {}, '1516-2010'),
    ],
    ['enumerator Red of data type Colour', colours('one', { Red: '1' }), colours('two', { Red: '2' })],
    ['value 1 of data type Colour', colours('one', { Red: '1' }), colours('two', { Blue: '1' })],
    ['dimension X', read(XML, 'one'), read(XML.replace('>9<', '>8<'), 'two')],
    ['data type Layer', read(XML, 'one'), read(XML.replace('grams', 'ounces'), 'two')],
  ])('a conflict over %s names both modules, in either order', (element, one, two) => {
    for (const [first, second] of [
      [one, two],
      [two, one],
    ]) {
      const merge = () => ObjectModel.of([first]).extend([second]);
      expect(merge).toThrow(FomConflict);
      for (const part of [element, 'in one', 'in two']) expect(merge).toThrow(part);
    }
  });
});
