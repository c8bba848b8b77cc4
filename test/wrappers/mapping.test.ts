import { expect, test } from 'vitest';
import { ObjectModel } from '../../fom/object-model.js';
import { GeneratedFom } from '../../wrappers/generated-fom.js';
import { mappingFor } from '../../wrappers/mapping.js';

const hex = (bytes: Uint8Array) => Buffer.from(bytes).toString('hex');
const channel = { interaction: 'C', parameter: 'p' };
const standard = ObjectModel.of([]);

test.each([
  ['HLAfloat64BE', '1.25', '3ff4000000000000', '1.25'],
  ['HLAfloat32BE', '0.1', '3dcccccd', '0.1'],
  ['HLAinteger32BE', '102.00000', '00000066', '102'],
  ['HLAinteger64BE', '9007199254740993', '0020000000000001', '9007199254740993'],
  ['HLAinteger64BE', '9007199254740993.00000', '0020000000000001', '9007199254740993'],
  ['HLAinteger64BE', '1e3', '00000000000003e8', '1000'],
  ['HLAboolean', '1', '00000001', '1'],
  ['HLAunicodeString', 'é 1', '0000000300e900200031', 'é 1'],
])('%s carries %s', (dataType, text, encoded, back) => {
  const mapping = mappingFor(standard, { ...channel, dataType });
  expect(hex(mapping.encode(text, 0))).toBe(encoded);
  expect(mapping.decode(Buffer.from(encoded, 'hex'))).toBe(back);
});

test.each([
  ['HLAboolean', '?', 'is neither true nor false'],
  ['HLAinteger64BE', '1.5', 'is not a whole number'],
])('%s refuses %s', (dataType, text, message) => {
  expect(() => mappingFor(standard, { ...channel, dataType }).encode(text, 0)).toThrow(message);
});

test('values are replaced by number, and text that is no number is refused', () => {
  const mapping = mappingFor(standard, {
    ...channel,
    dataType: 'HLAinteger16BE',
    values: new Map([['0.0', '-1']]),
  });
  expect([mapping.decode(Uint8Array.of(0, 0)), mapping.decode(Uint8Array.of(0, 2))]).toEqual(['-1', '2']);
  expect(() => mapping.encode('many', 0)).toThrow('"many" is not a number');
});

test('one class per wrapper holds time, port and value, and receivers filter by port', () => {
  const generated = new GeneratedFom('per-federate');
  const [a, b] = ['a', 'b'].map((port) => generated.addPort('w', port));
  const model = ObjectModel.of([generated.module('m')]);
  expect(model.interactionClass('w_DEVS')!.parameter('w_output')).toBeDefined();
  const [ofA, ofB] = [a, b].map((carrier) =>
    mappingFor(model, { ...channel, ...carrier, dataType: carrier.dataType! }),
  );
  const bytes = ofA.encode('7', 2);
  expect(hex(bytes)).toBe('4000000000000000' + '0000000100610000' + '000000010037');
  expect([ofA.decode(bytes), ofB.decode(bytes)]).toEqual(['7', undefined]);
});
