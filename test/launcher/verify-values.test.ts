import { expect, test } from 'vitest';
import { same } from '../../launcher/verify.js';

test.each([
  ['1', '1.00000', true],
  ['', '', true],
  ['', '0', false],
  ['a', 'b', false],
])('to verify, "%s" and "%s" are the same value: %s', (first, second, expected) => {
  const output = (value: string) => ({ time: 1, port: 'out', value });
  expect(same(output(first), output(second))).toBe(expected);
});
