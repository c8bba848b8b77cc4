import { join } from 'node:path';
import {
  ActionAtomic,
  type Bag,
  type Interval,
  type Location,
  RealTimeAtomic,
  runInRealTime,
  VirtualClock,
} from 'devsfed/devs';
import { describe, expect, test } from 'vitest';
import { Switch } from '../../../examples/switch/models.js';
import { folder } from '../../support/cli.js';
import { around, type Event, Hog, logically, onClock } from './support.js';

describe('RT-DEVS', () => {
  class Bounded extends RealTimeAtomic {
    readonly in = this.inPort('in');
    readonly out = this.outPort('out');
    constructor(
      private readonly interval: Interval,
      private readonly delay?: number,
    ) {
      super();
    }
    initialize() {
      this.holdWithin('waiting', this.interval, this.delay);
    }
    output() {
      this.out.send(1);
    }
  }
  const kinds = ({ violations }: { violations: { kind: string }[] }) => violations.map(({ kind }) => kind);

  test('the delay is drawn from the interval by the seed, and is the same on a clock', async () => {
    const make = () => around({ model: new Bounded([2, 3]) });
    const times = [0, 1, 2, 3].map((seed) => logically(make(), [], { seed }).outputs[0][0]);
    expect(new Set(times).size).toBe(4);
    expect(times.filter((time) => time < 2 || time > 3)).toEqual([]);
    expect(await onClock(make(), [], { seed: 3 })).toMatchObject({ sentAt: [times[3]], violations: [] });
  });

  test.each([
    [1, ['early']],
    [2, []],
    [3, []],
    [4, ['late']],
  ])('an internal event at %d in [2, 3] gives %j', (delay, expected) => {
    expect(kinds(logically(around({ model: new Bounded([2, 3], delay) })))).toEqual(expected);
  });

  test('an internal event that is handled after max is reported, and still happens', async () => {
    const clock = new VirtualClock();
    const run = await onClock(around({ model: new Bounded([2, 3], 2), hog: new Hog(clock, 1, 2.5) }), [], {
      clock,
    });
    expect(run.outputs).toContainEqual([2, 'out', 1]);
    const message = 'its internal event came 3.5 s into waiting, outside [2, 3]';
    expect(run.violations).toEqual([{ kind: 'late', source: 'model', time: 2, message }]);
  });

  test.each([
    [1, []],
    [3, []],
    [3.5, ['late-input']],
  ])('an input at %d in [2, 3] gives %j', async (time, expected) => {
    const make = () => around({ model: new Bounded([2, 3], Infinity) });
    expect(kinds(await onClock(make(), [[time, 'in', 1]]))).toEqual(expected);
    expect(kinds(logically(make(), [[time, 'in', 1]]))).toEqual(expected);
  });

  test('an interval that is none is refused', () => {
    expect(() => logically(around({ model: new Bounded([3, 2]) }))).toThrow(
      /model at 0 s: an interval needs/,
    );
  });
});

describe('ALRT-DEVS', () => {
  /** An input of 0 calls the work off, and any other is data. */
  class Delay extends ActionAtomic {
    readonly in = this.inPort('in');
    readonly confirm = this.outPort('confirm');
    readonly out = this.outPort('out');
    private data = 0;
    protected readonly inputAtTie = this.parameters.text('tie', 'keep') as 'keep' | 'lose';
    protected readonly locations: Location[] = [
      {
        name: 'busy',
        guard: () => this.data !== 0,
        bound: this.parameters.time('bound', 14),
        actions: [
          {
            name: 'confirm',
            window: [4, 6],
            duration: this.parameters.time('first', 5),
            output: () => this.confirm.send(1),
          },
          { name: 'send', window: [5, 8], duration: 7, output: () => this.out.send(this.data) },
        ],
        leave: () => (this.data = 0),
      },
    ];
    protected receive(bag: Bag<number>) {
      this.data = bag[0].value;
    }
  }
  const both: Event[] = [
    [10, 'confirm', 1],
    [17, 'out', 42],
  ];

  test.each<[string, object, Event[], Event[], number]>([
    ['each action sends its own output', {}, [], both, 0],
    [
      'an input that leaves the location lets the action go on',
      {},
      [[12, 'in', 43]],
      [both[0], [17, 'out', 43]],
      0,
    ],
    ['an input that changes the location drops the action', {}, [[12, 'in', 0]], [both[0]], 0],
    [
      'at a tie the action goes first and the input is kept',
      {},
      [[17, 'in', 9]],
      [...both, [22, 'confirm', 1], [29, 'out', 9]],
      0,
    ],
    ["the paper's tie loses the input", { tie: 'lose' }, [[17, 'in', 9]], both, 0],
    ['an action that needs too long is terminated at max', { first: 7 }, [], [[18, 'out', 42]], 1],
    ["the location's bound terminates an action", { bound: 11 }, [], [both[0]], 1],
  ])('%s', async (_name, parameters, inputs, outputs, misses) => {
    for (const run of [logically, onClock]) {
      const delay = new Delay({ ...parameters });
      expect((await run(around({ delay }), [[5, 'in', 42], ...inputs])).outputs).toEqual(outputs);
      expect(delay.misses).toBe(misses);
    }
  });

  test.each([
    [2, both, []],
    [2.5, [both[1]], ['missed']],
  ])('a machine that is busy from 9 for %d s', async (cost, outputs, kinds) => {
    const [clock, delay] = [new VirtualClock(), new Delay()];
    const run = await onClock(around({ delay, hog: new Hog(clock, 9, cost) }), [[5, 'in', 42]], { clock });
    expect(run.outputs.filter(([, port]) => port !== 'tick')).toEqual(outputs);
    expect(run.violations.map(({ kind }) => kind)).toEqual(kinds);
    expect(delay.misses).toBe(kinds.length);
  });

  test('guards choose simple routing once the queue is three quarters full', () => {
    const packets = [1, 2, 3].map((time): Event => [time, 'in', time]);
    expect(logically(around({ switch: new Switch({ capacity: 4 }) }), packets).outputs).toEqual([
      [6.2, 'simple', 1],
      [13.2, 'complex', 2],
      [20.2, 'complex', 3],
    ]);
  });

  test.each<[string, number, Event[], string[]]>([
    ['output', 5, [[22, 'out', 2]], ['heavy did not end within 5 s, and was terminated']],
    [
      'effect',
      5,
      [
        [1, 'out', 1],
        [22, 'out', 2],
      ],
      ['the effect of heavy did not end within 5 s'],
    ],
    [
      'output',
      Infinity,
      [
        [1, 'out', 1],
        [2, 'out', 2],
      ],
      [],
    ],
  ])('an action whose %s computes for 20 s, with a window up to %d', async (part, max, outputs, messages) => {
    const clock = new VirtualClock();
    class Job extends ActionAtomic {
      readonly out = this.outPort('out');
      private done = false;
      locations: Location[] = [
        {
          name: 'work',
          guard: () => !this.done,
          leave: () => (this.done = true),
          actions: [
            {
              name: 'heavy',
              window: [1, max],
              duration: max === Infinity ? undefined : 1,
              output: () => (this.out.send(1), part === 'output' && clock.spend(20)),
              effect: () => part === 'effect' && clock.spend(20),
            },
            { name: 'light', window: [1, max], duration: 1, output: () => this.out.send(2) },
          ],
        },
      ];
    }
    const run = await onClock(around({ job: new Job() }), [], { clock });
    expect([run.outputs, run.violations.map(({ message }) => message)]).toEqual([outputs, messages]);
  });

  test('a window must have 0 < min < max', () => {
    class Instant extends ActionAtomic {
      locations: Location[] = [
        { name: 'on', guard: () => true, actions: [{ name: 'jump', window: [0, 1] }] },
      ];
    }
    expect(() => logically(around({ model: new Instant() }))).toThrow(/window of jump needs 0 < min < max/);
  });
});

describe('activities', () => {
  class Boss extends RealTimeAtomic {
    readonly cancel = this.inPort('cancel');
    readonly result = this.inPort<unknown>('result');
    readonly out = this.outPort<unknown>('out');
    private answer: unknown = 'deadline';
    constructor(
      private readonly source: string,
      private readonly deadline: number,
    ) {
      super();
    }
    initialize() {
      const module = join(folder({ 'work.ts': this.source }), 'work.ts');
      this.holdIn('working', this.deadline, { module, input: 21, result: this.result });
    }
    externalTransition([{ port, value }]: Bag) {
      this.answer = port === this.result ? value : 'cancelled';
      this.holdIn('done', port === this.result ? 0 : 5);
    }
    output() {
      this.out.send(this.answer);
    }
  }
  const DOUBLE = 'export default (n: number, { wait }) => { wait(1); wait(2); return 2 * n; }';
  const NESTED = `import { Atomic, Coupled, Simulator } from 'devsfed/devs';
    class Hours extends Atomic {
      count = 0;
      timeAdvance() { return 3600; }
      internalTransition() { this.count++; }
    }
    export default (days) => {
      const top = new Coupled();
      const hours = top.add('hours', new Hours());
      new Simulator(top).run(days * 86400);
      return hours.count;
    }`;

  async function live(source: string, deadline: number, scale = 1) {
    const outputs: unknown[] = [];
    await runInRealTime(around({ boss: new Boss(source, deadline) }), {
      scale,
      onOutput: (_time, _port, value) => outputs.push(value),
    });
    return outputs;
  }

  test.each<[string, number, Event[], Event]>([
    ['the result is an input after what the activity waited', 10, [], [3, 'out', 42]],
    ['the deadline cancels it', 2, [], [2, 'out', 'deadline']],
    ['a change of schedule cancels it', 10, [[1, 'cancel', 1]], [6, 'out', 'cancelled']],
  ])('in logical time, %s', (_name, deadline, inputs, output) => {
    expect(logically(around({ boss: new Boss(DOUBLE, deadline) }), inputs).outputs).toEqual([output]);
  });

  test('on a clock the result is an input, and the run waits for it', async () => {
    expect(await live(DOUBLE, Infinity, 100)).toEqual([42]);
  });

  test('on a clock the deadline ends work that never returns', async () => {
    const { outputs } = await onClock(around({ boss: new Boss('export default () => { for (;;); }', 2) }));
    expect(outputs).toEqual([[2, 'out', 'deadline']]);
  });

  test('an activity may be a simulation that runs faster than real time', async () => {
    expect(await live(NESTED, 50)).toEqual([21 * 24]);
  });

  test.each([
    ['export default () => { throw new Error("no luck"); }', /boss.*its activity failed: no luck/],
    ['export default () => process.exit(0)', /it ended its thread/],
    ['export const other = 1', /must export a function as its default/],
    ['export default () => () => 1', /could not be cloned/],
  ])('%s fails the run', async (source, message) => {
    expect(() => logically(around({ boss: new Boss(source, 50) }))).toThrow(message);
    await expect(live(source, 50)).rejects.toThrow(message);
  });
});
