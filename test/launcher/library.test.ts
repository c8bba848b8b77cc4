import { execFileSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { expect, test } from 'vitest';
import { Atomic, Coupled } from '../../devs/index.js';
import { InputError, RunError, runFederation, runModel } from '../../index.js';
import { devsfed, folder, ROOT } from '../support/cli.js';

const generator = (parameters: string) =>
  `[top]\ncomponents : g@Generator\nout : out\nlink : out@g out\n[g]\n${parameters}\n`;
const RANDOM = generator('distribution : exponential\nmean : 3');
const ECHO = '[top]\ncomponents : e@Echo\nin : in\nout : out\nlink : in in@e\nlink : out@e out\n';
const MODELS = `import { Atomic } from 'devsfed/devs';
export class Echo extends Atomic {
  in = this.inPort('in');
  out = this.outPort('out');
  externalTransition(bag) {
    this.value = bag.at(-1).value;
    console.log('pid', process.pid);
    if (this.value === 'fail') throw new Error('told to');
    this.holdIn('busy', 1);
  }
  output() { this.out.send(this.value); }
  internalTransition() { this.passivate(); }
}`;
const one = (more: object = {}) => ({
  federates: { a: { model: 'm.ma' } },
  links: ['a.out -> out'],
  ...more,
});

async function all(events: AsyncIterable<any>, taken: any[] = []) {
  for await (const event of events) taken.push(event);
  return taken;
}

test('a model, a file and an object give what the command prints, to the last digit, and side by side', async () => {
  const dir = folder({ 'm.ma': RANDOM, 'f.json': JSON.stringify(one({ seed: 1 })) });
  const settings = { seed: 7, stop: '00:01:00:000' };
  const [{ stdout }, other, ...runs] = await Promise.all([
    devsfed(['simulate', '-m', join(dir, 'm.ma'), '--seed', '7', '-t', '60', '--format', 'json']),
    all(runFederation(join(dir, 'f.json'), { stop: 60 })),
    all(runModel(join(dir, 'm.ma'), settings)),
    all(runFederation(join(dir, 'f.json'), settings)),
    all(runFederation(one({ stop: Infinity }), { ...settings, folder: dir })),
  ]);
  const printed = stdout
    .trim()
    .split('\n')
    .map((line) => JSON.parse(line));
  expect(printed.length).toBeGreaterThan(5);
  expect(runs).toEqual([printed, printed, printed]);
  expect(other).not.toEqual(printed);
});

test('a failure comes after the events before it, and what the model prints goes to the log', async () => {
  const dir = folder({ 'm.ma': ECHO, 'models.js': MODELS });
  const [taken, lines]: any[][] = [[], []];
  const events = [
    { time: 5, port: 'in', value: 'fail' },
    { time: 0.5, port: 'IN', value: [0.1 + 0.2, 2] },
  ];
  const settings = { events, models: join(dir, 'models.js'), log: (line: string) => lines.push(line) };
  const error = await all(runModel(join(dir, 'm.ma'), settings), taken).catch((error) => error);
  expect(error).toBeInstanceOf(RunError);
  expect(error.message).toContain('told to');
  expect(taken).toEqual([{ time: 1.5, port: 'out', value: [0.1 + 0.2, 2] }]);
  const pid = Number(/^\[model\] pid (\d+)$/.exec(lines[0])![1]);
  expect(() => process.kill(pid, 0)).toThrow('ESRCH');
});

test('an endless run waits for a slow caller, and ends at a signal or a break', async () => {
  const dir = folder({
    'e.cjs': `const fs = require('fs');
      fs.writeFileSync('pid', String(process.pid));
      let time = 0;
      console.log('TimeAdvanceRequest 0');
      require('readline').createInterface({ input: process.stdin }).on('line', () => {
        console.log(Array(1000).fill('OutputAvailable ' + time + ' out 1').join('\\n'));
        fs.writeFileSync('time', String(time));
        console.log('TimeAdvanceRequest ' + ++time);
      });`,
  });
  const federation = { federates: { a: { engine: ['node', 'e.cjs'] } }, links: ['a.out -> out'] };
  const read = (name: string) => Number(readFileSync(join(dir, name), 'utf8'));
  let stalled = false;
  const log = (line: string) => (stalled ||= line.includes('waits for the program to take its events'));
  for await (const { time } of runFederation(federation, { folder: dir, log })) {
    expect(time).toBe(0);
    while (!stalled) await sleep(50);
    break;
  }
  expect(read('time')).toBeLessThan(200);
  expect(() => process.kill(read('pid'), 0)).toThrow('ESRCH');

  const controller = new AbortController();
  const events = runFederation(federation, { folder: dir, signal: controller.signal });
  await events.next();
  controller.abort(new Error('enough'));
  await expect(events.next()).rejects.toThrow('enough');
  expect(() => process.kill(read('pid'), 0)).toThrow('ESRCH');
});

test('a Coupled model runs in this process, and can be stopped although it has no outputs', async () => {
  class Ticker extends Atomic {
    in = this.inPort<number>('in');
    out = this.outPort<number>('out');
    step = 0;
    initialize() {
      this.holdIn('on', 1);
    }
    externalTransition(bag: any) {
      this.step = bag[0].value;
    }
    output() {
      if (this.step) this.out.send(this.step);
    }
    internalTransition() {
      this.holdIn('on', 1);
    }
  }
  function model() {
    const top = new Coupled();
    const ticker = top.add('ticker', new Ticker());
    top.connect(top.inPort('in'), ticker.in);
    top.connect(ticker.out, top.outPort('out'));
    return top;
  }
  const events = [{ time: 1.5, port: 'in', value: 4 }];
  expect(await all(runModel(model(), { stop: 3, events }))).toEqual([
    { time: 2, port: 'out', value: 4 },
    { time: 3, port: 'out', value: 4 },
  ]);
  await expect(all(runModel(model(), { signal: AbortSignal.timeout(10) }))).rejects.toThrow('timeout');
});

test.each([
  [one(), { sede: 1 }, 'there is no setting "sede"'],
  [one(), { seed: 0.5 }, 'seed must be a whole number'],
  [one(), { stop: 'soon' }, "not 'soon'"],
  [one({ links: ['a.nowhere -> out'] }), {}, 'federation.links.0.from: a ('],
  [one({ stpo: 1 }), {}, 'federation.stpo: unknown key'],
])('bad input is an InputError (%#)', async (federation, settings: any, message) => {
  const run = all(runFederation(federation, { folder: folder({ 'm.ma': RANDOM }), ...settings }));
  await expect(run).rejects.toThrow(InputError);
  await expect(run).rejects.toThrow(message);
});

test("the manual's example runs as written, and lets its program end", () => {
  const [, code] = /```js\n(.*?)```/s.exec(readFileSync(join(ROOT, 'docs/guides/library.md'), 'utf8'))!;
  const cwd = join(ROOT, 'examples/vending');
  const output = execFileSync('node', ['--input-type=module', '-e', code], { cwd, encoding: 'utf8' });
  expect(output).toMatch(/^[\d.]+ \w+ [\d.]+$/m);
});
