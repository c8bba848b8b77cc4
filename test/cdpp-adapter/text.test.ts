import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { formatOutput } from '../../cdpp-adapter/output.js';
import { formatTime, parseTime } from '../../base/time-text.js';
import { decodeValue, encodeValue } from '../../cdpp-adapter/value.js';

describe('times', () => {
  test.each([
    ['0:0:1:5', 1.005],
    ['0:0:60:0', 60],
    ['1000:00:00:1001', 3600001.001],
    ['00:00:02:000:0', 2],
    ['00:00:00:100:1.49012e-06', 0.10000000149012],
    ['0:0:0:1:1', 0.002],
    ['0:1:5.25', 65.25],
    ['1e-3', 0.001],
    ['32767:59:59:999', Infinity],
    ['...', Infinity],
  ])('%s is %d', (text, seconds) => expect(parseTime(text)).toBe(seconds));

  test.each(['', ' ', '-1', '0:0:-1:0', '5:00', '0x10', '1,5', '0:0:0:1.5', '0:0:0:0:0:0'])(
    '%j is none',
    (text) => expect(parseTime(text)).toBeUndefined(),
  );

  test('there is a fifth field only for a fraction of a millisecond', () => {
    expect([20.037, 360000, 0.0015, 1e-9].map(formatTime)).toEqual([
      '00:00:20:037',
      '100:00:00:000',
      '00:00:00:001:0.5',
      '00:00:00:000:0.000001',
    ]);
  });

  test('any time survives being written and read', () => {
    const times = fc.oneof(
      fc.double({ min: 0, max: 1e13, noNaN: true }),
      fc.nat().map((count) => count / 7),
      fc.constant(117_964_799.999),
    );
    fc.assert(
      fc.property(times, (time) => parseTime(formatTime(time)) === time),
      { seed: 1, numRuns: 3000 },
    );
  });
});

describe('values', () => {
  test.each([
    [-0, '-0'],
    [0.1 + 0.2, '0.30000000000000004'],
    [NaN, '?'],
    [-Infinity, '-inf'],
    [[1, -0, NaN], '[1,-0,?]'],
    [[], '[]'],
    ['word', 'word'],
    ['12', '"12"'],
    ['?', '"?"'],
    ['two\nlines ', '"two\\nlines "'],
    [{ a: [true, null] }, '{"a":[true,null]}'],
  ])('%o is %s', (value, text) => {
    expect(encodeValue(value)).toBe(text);
    expect(decodeValue(text)).toEqual(value);
  });

  test('what would change has no text', () => {
    const cycle: unknown[] = [];
    cycle.push(cycle);
    const values = [
      undefined,
      1n,
      new Map(),
      new Date(),
      { a: NaN },
      { a: -0 },
      new (class {})(),
      cycle,
      Array(2),
    ];
    expect(values.map(encodeValue)).toEqual(values.map(() => undefined));
  });

  test('every string and number comes back from one trimmed line', () => {
    fc.assert(
      fc.property(fc.oneof(fc.string16bits(), fc.json(), fc.double(), fc.array(fc.double())), (value) => {
        const text = encodeValue(value)!;
        expect(text).toMatch(/^\S(.*\S)?$/);
        expect(decodeValue(Buffer.from(text).toString())).toEqual(value);
      }),
      { seed: 1, numRuns: 2000 },
    );
  });

  test.each([
    ['1', '1.00000'],
    ['09870', '9870.00000'],
    ['.5', '0.50000'],
    ['0.015625', '0.01562'],
    ['0.046875', '0.04688'],
    ['1e21', '1000000000000000000000.00000'],
    ['?', '?'],
    ['[1,2]', '[1,2]'],
    ['0x10', '0x10'],
  ])('%s prints as %s', (value, printed) =>
    expect(formatOutput(20.037, 'out', value)).toBe(`00:00:20:037 out ${printed}`),
  );
});
