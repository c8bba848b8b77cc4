import { expect, test } from 'vitest';
import { join } from '../../federates/join.js';
import { labelsOf } from '../../monitor/labels.js';
import { Monitor } from '../../monitor/monitor.js';
import { roundNumber, roundTimes } from '../../monitor/rounding.js';
import { RtiExec } from '../../rti/rti-exec.js';
import { CHAT_FOM } from './support.js';

test.each([
  ['00:02:06:289:0.99999999999', '≈00:02:06:290'],
  ['at 00:00:00:300:0.00000000000004, a waits', 'at ≈00:00:00:300, a waits'],
  ['00:00:01:000:0.5', '00:00:01:000.5'],
  ['00:00:00:000:0.000012', '00:00:00:000.000012'],
  ['00:00:03:141:0.592653589793', '≈00:00:03:141.593'],
  ['100:00:00:001:0.25', '≈100:00:00:001'],
  ['(its lookahead is 0.30000000000000004)', '(its lookahead is ≈0.3)'],
  ['00:00:20:020', '00:00:20:020'],
])('%s reads %s', (exact, shown) => expect(roundTimes(exact)).toBe(shown));

test('a lookahead loses its tail, and an integer no digit', () => {
  expect(['0.30000000000000004', '0.5', '1152921504606846977'].map(roundNumber)).toEqual([
    '≈0.3',
    '0.5',
    '1152921504606846977',
  ]);
});

test.each([
  [
    ['substation-north-017', 'substation-south-017', 'short'],
    ['substa…north', 'substa…south', 'short'],
  ],
  [
    ['substation-01-controller', 'substation-02-controller'],
    ['substatio…01', 'substatio…02'],
  ],
  [
    ['PowerPlantNorth1', 'PowerPlantNorth2'],
    ['Power…1', 'Power…2'],
  ],
  [['a-very-long-lonely-name'], ['a-very…-name']],
])('the labels of %j show where they differ', (names, labels) => {
  const found = labelsOf(names, 12);
  expect(names.map((name) => found.get(name))).toEqual(labels);
});

test('labels differ and fit, whatever the names', () => {
  const names = Array.from({ length: 40 }, (_, index) => [
    'x'.repeat(20 + index),
    `${'変電所'.repeat(5)}${index}`,
    `${'🏭'.repeat(15)}${index}`,
    `plant-${index % 5}-line-${index % 8}-${'unit-'.repeat(index)}`,
  ]).flat();
  const labels = [...labelsOf(names, 12).values()];
  expect(new Set(labels).size).toBe(names.length);
  expect(labels.filter((label) => [...label].length > 12)).toEqual([]);
});

async function plotted(messages: [time: number, text: string][], text?: string) {
  const rti = new RtiExec();
  const monitor = new Monitor(rti);
  const one = await join({ rti, federation: 'chat', fom: [CHAT_FOM], lookahead: 1 });
  await Promise.all(messages.map(([time, text]) => one.send('Say', { text }, { time })));
  return monitor.snapshot({ text }).series;
}

test.each([
  ['[1.5, [2, 3]]', { '[0]': 1.5, '[1][0]': 2, '[1][1]': 3 }],
  ['[ .50000, ?, inf, 4e1]', { '[0]': 0.5, '[3]': 40 }],
  ['{"at":[7,8],"name":"x","fuel":{"left":9}}', { '.at[0]': 7, '.at[1]': 8, '.fuel.left': 9 }],
  ['[no tuple', {}],
])('the numbers in %s are plotted', async (text, numbers) => {
  const series = await plotted([[1, text]]);
  expect(
    Object.fromEntries(series.map(({ name, values }) => [name.replace('Say.text', ''), values[0]])),
  ).toEqual(numbers);
});

test('the filter finds a number that there was no room for', async () => {
  const text = JSON.stringify(Array.from({ length: 30 }, (_, index) => index));
  expect(await plotted([[1, text]], 'text[29]')).toMatchObject([{ values: [29] }]);
});

test('rooms that report in turn get a line each, also when only a sample is kept', async () => {
  const readings = Array.from({ length: 1200 }, (_, index): [number, string] => [
    1 + Math.floor(index / 10),
    `[${index % 10},20.5]`,
  ]);
  const [{ name, keys, stride }, ...others] = await plotted(readings);
  expect([name, new Set(keys).size, stride, others]).toEqual(['Say.text[1]', 10, 4, []]);
});
