import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { readDistribution } from '../../cdpp-adapter/distributions.js';
import { EmbeddedEngine, loadEmbedded } from '../../cdpp-adapter/embedded.js';
import { parseEvents } from '../../cdpp-adapter/ev.js';
import { parseModel } from '../../cdpp-adapter/ma.js';
import { Atomic, type Bag } from '../../devs/index.js';
import { parametersOf } from '../../devs/parameters.js';
import { randomStream } from '../../devs/random.js';
import { folder, ROOT } from '../support/cli.js';
import { trace, traceText } from '../support/trace.js';

const around = (type: string, parameters = '', input = 'in') =>
  `[top] components : m@${type}  in : i  out : o\nlink : i ${input}@m  out@m o\n[m] ${parameters}`;
const CPU = around('CPU', 'distribution : constant  value : 0.2');

describe('driving the engine', () => {
  const engine = () => new EmbeddedEngine(parseModel(CPU, 'm.ma'));
  const job = (value: string) => ({ port: 'I', value });

  test('a round that emits asks for another', () => {
    const cpu = engine();
    expect(cpu.start()).toBe(Infinity);
    expect(cpu.round(0.1, 1, [job('7.9')])).toEqual({ outputs: [], next: 0.3 });
    expect(cpu.round(0.3, 0, [])).toEqual({ outputs: [{ port: 'o', value: '7' }], next: 0.3 });
    expect(cpu.round(0.3, 1, [])).toEqual({ outputs: [], next: Infinity });
  });

  test('an input comes before an event that is due, and a grant is a whole step', () => {
    const cpu = engine();
    cpu.input(0.1, job('1'));
    expect(cpu.input(0.3, job('2'))).toEqual({ outputs: [], next: 0.5 });
    expect(cpu.grant(0.5)).toEqual({ outputs: [{ port: 'o', value: '2' }], next: Infinity });
  });
});

describe('stock atomics', () => {
  test('a generator counts from time 0, and still sends when stopped at that instant', () => {
    const model = around(
      'Generator',
      'distribution : constant  value : -0.1  initial : 5  increment : 2',
      'stop',
    );
    expect(traceText(model, '0.2 i 1')).toEqual([
      '00:00:00:000 o 5.00000',
      '00:00:00:100 o 7.00000',
      '00:00:00:200 o 9.00000',
    ]);
  });

  test('a long queue passes any value unchanged and in order', () => {
    const values = ['[1,2.5]', '?', 'word', ...Array.from({ length: 100 }, (_, index) => `${index}.00000`)];
    const model = `${around('Queue', 'preparation : 0:0:1:0')} [top] link : out@m done@m`;
    const lines = traceText(model, values.map((value) => `0 i ${value}\n`).join(''));
    expect(lines.map((line) => line.split(' ')[2])).toEqual(values);
  });

  test('a random stream depends on the seed and the path, and not on other models', () => {
    const model = around('Generator', 'distribution : exponential  mean : 1', 'stop');
    const run = (text: string, seed: number) => traceText(text, '', { stop: 10, seed });
    const other = '[top] components : n@Generator [n] distribution : normal mean : 1 deviation : 1\n';
    expect(run(other + model, 1)).toEqual(run(model, 1));
    expect(run(model, 2)).not.toEqual(run(model, 1));
    expect(run(model.replace(/\bm\b/g, 'k'), 1)).not.toEqual(run(model, 1));
  });

  test.each<[Record<string, string | number>, number, number]>([
    [{ distribution: 'normal', mean: 3, deviation: 2 }, 3, 4],
    [{ distribution: 'exponential', mean: 2 }, 2, 4],
    [{ distribution: 'poisson', mean: 3 }, 3, 3],
    [{ distribution: 'poisson', mean: 1e9 }, 1e9, 1e9],
    [{ distribution: 'chi', degreesfreedom: 1 }, 1, 2],
    [{ distribution: 'chi', degreesfreedom: 7 }, 7, 14],
  ])('%j has mean %d and variance %d', (values, mean, variance) => {
    const [draw, uniform] = [readDistribution(parametersOf(values)), randomStream(1, 'test')];
    const errors = Array.from({ length: 10_000 }, () => draw(uniform) - mean);
    const average = (power: number) => errors.reduce((sum, error) => sum + error ** power, 0) / errors.length;
    expect(Math.abs(average(1))).toBeLessThan(4 * Math.sqrt(variance / errors.length));
    expect(Math.abs(average(2) / variance - 1)).toBeLessThan(0.12);
  });
});

test.each([
  [around('Nope'), '', 'm.ma:1: unknown atomic type nope'],
  [around('Queue'), '', 'm.ma:3: m needs a parameter: add "preparation : ..." under [m]'],
  [around('CPU', 'distribution : flat'), '', 'm.ma:3: m: unknown distribution flat: choose from constant'],
  [CPU.replace('in@m', 'x@m'), '', 'm.ma:2: m has no input port x: choose from in'],
  [`${CPU}\n[top] link : i o`, '', 'm.ma:4: a link cannot lead from i straight to o'],
  [`${CPU}\n[top] devsfed1-rank : i in@m`, '', 'm.ma:4: devsfed1-rank takes a source'],
  ['[top] components : c [c] type : cell', '', 'c is Cell-DEVS, which the embedded engine lacks'],
  [CPU, '\n1 j 1', 'e.ev:2: the model has no input port j: choose from i'],
  [CPU, '1 i [1,2]', 'm at 00:00:01:000: a job must be a number, not [1,2]'],
  [
    around('Queue', 'preparation : 1', 'done'),
    '2 i 1',
    'm at 00:00:02:000: done arrived, but the queue is empty',
  ],
  [
    `[top] components : a@CPU b@CPU once@CPU  in : i  link : i in@once  out@once in@a  out@a in@b  out@b in@a
     ${['a', 'b', 'once'].map((name) => `[${name}] distribution : constant value : 0`).join(' ')}`,
    '5 i 1',
    'time stands still at 00:00:05:000: 1,000,000 rounds of a zero-delay loop through a, b.',
  ],
])('failure %#: says where and why', (model, events, message) => {
  expect(() => traceText(model, events)).toThrow(message);
});

describe("users' models", () => {
  /** Keeps what it sent, and changes it afterwards. */
  const sender = (make: () => any) =>
    class extends Atomic {
      readonly in = this.inPort<unknown>('In');
      readonly out = this.outPort<unknown>('Out');
      value: any;
      override externalTransition(bag: Bag) {
        this.value = this.in.valuesIn(bag)[0] === 1 ? make() : bag[0].value;
        this.holdIn('busy', 0);
      }
      override output() {
        this.out.send(this.value);
      }
      override internalTransition() {
        this.value.push?.(9);
      }
    };
  const model = '[top] components : a@Queue b@Queue  in : i  out : o  link : i in@a  out@a in@b  out@b o';

  test('hide stock ones, and get their own copy of data', () => {
    expect(traceText(model, '0 i 1', { classes: { Queue: sender(() => [5]) } })).toEqual([
      '00:00:00:000 o [5]',
    ]);
  });

  test('cannot send a value out that would change on the way', () => {
    expect(() =>
      traceText(model, '0 i 1', { classes: { default: { Queue: sender(() => new Set([1])) } } }),
    ).toThrow('b at 00:00:00:000: Set(1) { 1 } cannot leave through port o unchanged');
  });

  test('the example in the manual gives the output shown there', async () => {
    const page = readFileSync(join(ROOT, 'docs/guides/models.md'), 'utf8');
    const [models, ma, events, , output] = [...page.matchAll(/^```\w*\n(.*?)^```/gms)].map(
      (match) => match[1],
    );
    const dir = folder({ 'models.ts': models, 'shop.ma': ma });
    const engine = await loadEmbedded({ model: join(dir, 'shop.ma'), models: join(dir, 'models.ts') });
    expect(trace(engine, parseEvents(events, 'shop.ev'))).toEqual(output.trim().split('\n'));
  });
});
