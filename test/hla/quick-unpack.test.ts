import fc from 'fast-check';
import { Packr, Unpackr } from 'msgpackr';
import { expect, test } from 'vitest';
import { QuickReader } from '../../hla/quick-unpack.js';

const packr = new Packr({ useRecords: false, encodeUndefinedAsNil: true });
const unpackr = new Unpackr({ useRecords: false, mapsAsObjects: false });

function readAll(frame: Uint8Array) {
  const reader = new QuickReader(frame);
  const items = [];
  for (let args; (args = reader.next());) items.push([reader.id, ...args].map((one) => one ?? null));
  return { items, end: reader.start };
}

test('it reads what msgpackr would, and stops before whatever it does not know or is cut short', () => {
  const bytes = fc.uint8Array({ maxLength: 300, size: 'max' });
  const argument = fc.oneof(
    fc.nat(2 ** 32 - 1),
    fc.nat(300),
    fc.double(),
    fc.bigIntN(64),
    bytes,
    fc.array(fc.tuple(fc.nat(70_000), bytes), { maxLength: 3 }).map((pairs) => new Map(pairs)),
    fc.constantFrom(undefined, 'receive', 'timestamp'),
    fc.constantFrom<unknown>(undefined, 'deceive', 'timestamps', true, -1, [1], new Map([['lower', 1]])),
  );
  const frames = fc.array(fc.array(argument, { minLength: 1, maxLength: 4 }), { minLength: 1, maxLength: 4 });
  let whole = 0;
  for (const [lists, cut] of fc.sample(fc.tuple(frames, fc.nat()), { seed: 1, numRuns: 500 })) {
    const frame = Buffer.concat(lists.map((list) => Buffer.from(packr.pack(list))));
    for (const given of [frame, frame.subarray(0, cut % frame.length)]) {
      const { items, end } = readAll(given);
      expect(end).toBeLessThanOrEqual(given.length);
      expect(items).toEqual(end === 0 ? [] : unpackr.unpackMultiple(given.subarray(0, end)));
      if (end === frame.length) whole++;
    }
  }
  expect(whole).toBeGreaterThan(150);
});

test('in Node its bytes are Buffers', () => {
  const [[, bytes, none]] = readAll(packr.pack([1, Buffer.from('text'), Buffer.alloc(0)])).items;
  expect([String(bytes), Buffer.isBuffer(none)]).toEqual(['text', true]);
});
