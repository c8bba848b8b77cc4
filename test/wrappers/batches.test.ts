import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { Batches } from '../../wrappers/batch.js';
import { Inbox } from '../../wrappers/inbox.js';
import { Leap } from '../../wrappers/leap.js';
import { devsfed, folder, ROOT } from '../support/cli.js';

const TARGET = { port: 'in', order: 0, delay: 0 };

function inboxWith(...inputs: [time: number, round: number, value: string, delay?: number][]) {
  const inbox = new Inbox();
  for (const [time, round, value, delay = 0] of inputs)
    inbox.add({ ...TARGET, delay }, value, { sender: 's', sent: time, later: { time, round } });
  return inbox;
}
const shown = (bags: readonly any[]) =>
  bags.map(({ time, round, inputs }) => `${time}/${round} ${inputs.map(({ value }: any) => value)}`);

test('inputs keep their rounds in a batch, and those that the engine has not reached are lent again', () => {
  const batches = new Batches(inboxWith([1, 3, 'a', 1], [1, 3, 'b'], [2, 1, 'c'], [2, 4, 'd'], [3, 1, 'e']));
  expect(shown(batches.lend(3))).toEqual(['1/3 b', '2/1 a,c', '2/4 d']);
  expect(shown(batches.settle({ time: 2, round: 3 }))).toEqual(['1/3 b', '2/1 a,c']);
  expect(shown(batches.lend(9))).toEqual(['2/4 d', '3/1 e']);
});

test.each([
  [1000, 'b'],
  [1, 'two\nlines'],
])('a batch ends before an input that may end the run: round %d, %j', (round, value) => {
  const inbox = inboxWith([1, 1, 'a'], [2, round, value], [3, 1, 'c']);
  expect([shown(new Batches(inbox).lend(9)), inbox.nextTime]).toEqual([['1/1 a'], 2]);
});

test('an engine gets each bag in its round, between its own rounds and before its horizon', () => {
  const rounds: string[] = [];
  const engine = {
    round(time: number, round: number, inputs: readonly any[]) {
      rounds.push(`${time}/${round} ${inputs.map(({ value }) => value)}`);
      return { outputs: [], next: time < 2 || (time === 2 && round === 0) ? 2 : Infinity };
    },
  };
  const batch = new Batches(inboxWith([1, 2, 'a'], [2, 1, 'b'], [2, 5, 'c'], [4, 1, 'd'])).lend(9);
  new Leap({ quiet: 4, firm: 4, batch }).take(engine, { time: 0, round: 0 }, []);
  expect(rounds).toEqual(['0/0 ', '1/2 a', '2/0 ', '2/1 b', '2/5 c']);
});

const COUNT = 600;

/** A part that adds up its inputs, one a second, and sends every hundredth sum. All that it is told is logged. */
async function runAdder(failsAt: number) {
  const engine = `exec node ${join(ROOT, 'dist/launcher/main.js')} simulate --protocol -m m.ma --models m.mjs < <(tee told)`;
  const dir = folder({
    'm.ma': '[top]\ncomponents : a@Adder\nin : in\nout : out\nlink : in in@a\nlink : out@a out\n',
    'm.mjs': `import { Atomic } from 'devsfed/devs';
      export class Adder extends Atomic {
        in = this.inPort('in');
        out = this.outPort('out');
        sum = 0;
        externalTransition([{ value }]) {
          if (value === ${failsAt}) throw new Error('too much');
          this.sum += value;
          if (value % 100 === 0) this.holdIn('active', 0);
        }
        output() { this.out.send(this.sum); }
      }`,
    'e.ev': Array.from({ length: COUNT }, (_, index) => `00:00:${index + 1}:000 in ${index + 1}\n`).join(''),
    'f.yaml': JSON.stringify({
      federates: { adder: { engine: ['bash', '-c', engine] } },
      inputs: 'e.ev',
      links: ['in -> adder.in', 'adder.out -> out'],
    }),
  });
  const result = await devsfed(['run', join(dir, 'f.yaml')]);
  const sums = result.stdout.split('\n').flatMap((line) => (line ? [Number(line.split(' ')[2])] : []));
  return { ...result, sums, turns: readFileSync(join(dir, 'told'), 'utf8').match(/^Round /gm)!.length };
}

test('the embedded engine takes many inputs in one turn over its pipe', async () => {
  const { code, sums, turns } = await runAdder(-1);
  expect([code, sums]).toEqual([0, [100, 200, 300, 400, 500, 600].map((n) => (n * (n + 1)) / 2)]);
  expect(turns).toBeLessThan(COUNT / 10);
});

test('a failure in the midst of a batch has the time of its input, and the outputs before it get out', async () => {
  const { code, sums, stderr } = await runAdder(250);
  expect([code, sums]).toEqual([1, [5050, 20100]]);
  expect(stderr).toContain('adder failed at 00:04:10:000');
});
