import { existsSync, readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { InputError } from '../../base/errors.js';
import { parseEvents } from '../../cdpp-adapter/ev.js';
import { parseModel } from '../../cdpp-adapter/ma.js';
import { LogReader } from '../../cdpp-adapter/replay/log.js';
import { Precision, readValue, writeValue } from '../../cdpp-adapter/replay/precision.js';
import { randomnessOf } from '../../cdpp-adapter/replay/refusals.js';
import { runStock } from '../../cdpp-adapter/replay/standalone.js';
import { splitModel } from '../../cdpp-adapter/split.js';
import { CLI, folder, ROOT } from '../support/cli.js';
import { cpu, replayEngine, traceReplay } from '../support/replay.js';
import { traceText } from '../support/trace.js';

const SIMULATE = [process.execPath, CLI, 'simulate'];
const job = (value: string) => [{ port: 'in', value }];

describe('with devsfed simulate as the binary', () => {
  test('inputs keep their round and their place in the bag', async () => {
    // `last` keeps the final job of a bag. The sender from the other part stands before the one from its own.
    const model = `[top] components : far@CPU near@CPU last@CPU  in : a b  out : result
      link : a in@far  b in@near  out@far in@last  out@near in@last  a in@last  out@last result
      [far] distribution : constant  value : 0
      [near] distribution : constant  value : 0
      [last] distribution : constant  value : 0`;
    const events = '0:0:5:0 a 1\n0:0:5:0 b 2\n';
    const split = splitModel(parseModel(model, 'm.ma'), new Map([['rest', ['near', 'last']]]));
    const lines = await traceReplay(split, SIMULATE, folder(), parseEvents(events, 'e.ev'), Infinity);
    expect(lines).toEqual(['00:00:05:000 result 1.00000', '00:00:05:000 result 2.00000']);
    expect(lines).toEqual(traceText(model, events));
  }, 30_000);

  test('a random part with no inputs and no stop time runs once, and nothing of it stays', async () => {
    const { engine, cwd } = replayEngine(
      '[top] components : g@Generator  out : out  link : out@g out  [g] distribution : exponential  mean : 9',
      ['sh', '-c', 'echo "$$ $4" >> calls; exec "$@"', 'sh', ...SIMULATE],
      { linkedInputs: [] },
    );
    const starting = engine.start();
    expect(engine.busyWith).toBe('is waiting for run 1 of sh');
    let time = await starting;
    for (let index = 0; index < 5000; index++) {
      expect((await engine.round(time, 0, [])).outputs).toEqual([{ port: 'out', value: String(index) }]);
      time = (await engine.round(time, 1, [])).next;
    }
    expect(engine.busyWith).toBeUndefined();
    await engine.stop();
    const calls = readFileSync(join(cwd, 'calls'), 'utf8');
    expect(calls).toMatch(/^\d+ -m.*\n$/);
    const [pid, model] = calls.trim().split(' -m');
    expect(() => process.kill(Number(pid), 0)).toThrow('ESRCH');
    expect(existsSync(dirname(model))).toBe(false);
  }, 30_000);

  test('a failure counts only when the federation gets to it', async () => {
    const engine = replayEngine(
      `[top] components : c@CPU q@Queue  in : in  out : out  link : in in@c  out@c done@q  out@c out
       [c] distribution : constant  value : 0.5  [q] preparation : 0:0:0:0`,
      SIMULATE,
    ).engine;
    await engine.start();
    expect(await engine.round(1, 1, job('1'))).toEqual({ outputs: [], next: 1.5 });
    expect(await engine.round(1.25, 1, job('2'))).toEqual({ outputs: [], next: 1.75 });
    expect((await engine.round(1.75, 0, [])).outputs).toEqual([{ port: 'out', value: '2' }]);
    await expect(engine.round(1.75, 1, [])).rejects.toThrow(/exited with code 1[^]*the queue is empty/);
  }, 30_000);

  test('a Queue that is not the stock one is found out when it is needed', async () => {
    const cwd = folder({
      'own.mjs': `import { Atomic } from ${JSON.stringify(join(ROOT, 'dist/devs/index.js'))};
        export class Queue extends Atomic {
          in = this.inPort('in'); done = this.inPort('done'); out = this.outPort('out');
          output() {}
        }`,
    });
    const { engine } = replayEngine(cpu(0), [...SIMULATE, '--models', join(cwd, 'own.mjs')]);
    await engine.start();
    expect((await engine.round(1, 1, job('4'))).outputs).toEqual([{ port: 'out', value: '4' }]);
    await expect(engine.round(1, 2, job('5'))).rejects.toThrow(/stock Queue.*different name/);
  }, 30_000);

  test('runStock gives the outputs of a whole model', async () => {
    const cwd = folder({ 'My Model.MA': cpu(0.5) });
    const options = { model: join(cwd, 'My Model.MA'), command: SIMULATE, cwd, stop: Infinity };
    const events = parseEvents('0:0:1:0 IN 7.5', 'e.ev');
    expect(await runStock({ ...options, events })).toEqual([{ time: 1.5, port: 'out', value: '7' }]);
    await expect(runStock({ ...options, events: parseEvents('\n1 x 1', 'e.ev') })).rejects.toThrow('e.ev:2');
  });
});

describe('with a script as the binary', () => {
  const done = (time: string, delay: string) =>
    `echo '0 / L / D / ${time} / top(02) / ${delay} / ParallelRoot(00)';`;
  const ZERO = '00:00:00:000';
  const PASSIVE = done(ZERO, '...');
  const FINISH = `echo ${ZERO} >&2;`;
  /** An output at time 0 in the older form, and then an input at 1 s if there is one. */
  const sends = (value: string) =>
    `${done(ZERO, ZERO)} echo "${ZERO} OUT ${value}" > "\${3#-o}";
    echo 'debug text0 / L / Y / ${ZERO} / top(02) / out / 1 / ParallelRoot(00)'; ${done(ZERO, ZERO)} ${PASSIVE}
    [ -s "\${2#-e}" ] && ${done('00:00:01:000', '...')} ${FINISH}`;
  const scripted = (script: string, env = {}) =>
    replayEngine(cpu(1), ['sh', '-c', script, 'sh'], { env }).engine;

  test.each([
    [
      'an error behind exit 0',
      'printf "Exception X thrown!\\nDescription: no type\\n" >&2',
      /error[^]*no type/,
    ],
    [
      'an error after a whole log',
      `${PASSIVE} ${FINISH} echo "Exception X thrown!" >&2`,
      /reported an error/,
    ],
    ['a silent early end', PASSIVE, /input port that has no link/],
    ['a crash', 'kill -SEGV $$', /killed by SIGSEGV/],
    ['an unknown option', 'echo "Invalid parameter -L"', /no message log[^]*Invalid parameter/],
    ['a stray output', `${PASSIVE} ${FINISH} echo "${ZERO} out 1" > "\${3#-o}"`, /more outputs/],
  ])('%s fails the run', async (_, script, message) => {
    await expect(scripted(script).start()).rejects.toThrow(message);
  });

  test('a program that hangs or is missing fails the run', async () => {
    await expect(scripted('sleep 60', { DEVSFED_CDPP_TIMEOUT: '0.1' }).start()).rejects.toThrow(
      'no progress',
    );
    await expect(replayEngine(cpu(1), ['./absent']).engine.start()).rejects.toThrow(
      'could not start ./absent',
    );
  });

  test('stop ends a run that is waited for', async () => {
    const engine = scripted('sleep 60');
    const starting = expect(engine.start()).rejects.toThrow('was stopped');
    await new Promise(setImmediate);
    await engine.stop();
    await starting;
    await expect(engine.round(0, 1, job('1'))).rejects.toThrow('was stopped');
  });

  test('the older output form is read, and released outputs must reappear', async () => {
    const [steady, changing] = [scripted(sends('1.88887e+06')), scripted(sends('$$'))];
    for (const engine of [steady, changing]) await engine.start();
    expect((await steady.round(0, 0, [])).outputs).toEqual([{ port: 'out', value: '1888870' }]);
    await changing.round(0, 0, []);
    for (const engine of [steady, changing]) await engine.round(0, 1, []);
    expect(await steady.round(1, 1, job('1'))).toEqual({ outputs: [], next: Infinity });
    await expect(changing.round(1, 1, job('1'))).rejects.toThrow(/had given out \d+ at .* now gives out \d+/);
  });
});

describe('refusals', () => {
  const refusal = (model: string, options = {}) => {
    try {
      replayEngine(model, ['cd++'], options);
    } catch (error) {
      expect(error).toBeInstanceOf(InputError);
      return (error as Error).message;
    }
  };
  const cells = (more: string, keys = '') =>
    `[top] components : grid ${more}  in : in  out : out  link : in in@grid
     [grid] type : cell  in : in  localtransition : r ${keys}  [r] rule : { uniform(0,1) } 1 { t }
     [c] distribution : constant  value : 1`;

  test('what is random and has inputs, unless the binary repeats itself', async () => {
    const model = cpu(1).replace('constant', '\nExponential mean : 1');
    const byClock = ['sh', '-c', 'exec "$@" --seed $(date +%s)', 'sh', ...SIMULATE];
    const [refused, taken] = [byClock, SIMULATE].map((command) =>
      replayEngine(model, command).engine.start(),
    );
    await expect(refused).rejects.toThrow(/ma:\d+: part is random \(exponential\).*live link.*no inputs/);
    expect(await taken).toBe(Infinity);
  }, 30_000);

  test('random rules count as random only beside a distribution', () => {
    expect(randomnessOf(parseModel(cells('c@CPU'), 'm.ma'))?.text).toContain('uniform');
    expect(randomnessOf(parseModel(cells(''), 'm.ma'))).toBeUndefined();
  });

  test('ports that lead nowhere or do not exist, and missing files', () => {
    expect(refusal(`${cpu(1)} [top] in : idle`, { linkedInputs: ['IDLE'] })).toContain(
      'idle of part has no link',
    );
    expect(refusal(cpu(1), { linkedOutputs: ['no'] })).toContain('no output port no: choose from out');
    expect(refusal(cells('', 'initialcellsvalue : gone.val'))).toContain('cannot find gone.val');
  });
});

describe('digits', () => {
  test('values cross in their shortest form, and only numbers and tuples go in', () => {
    expect(['0.100000000000000005551115', '[1, 2.5]', '?'].map(readValue)).toEqual(['0.1', '[1,2.5]', '?']);
    expect(writeValue({ port: 'p', value: '[1, 2]' })).toBe('[1,2]');
    for (const value of ['12abc', '1e300', 'inf', '{"a":1}', '']) {
      expect(() => writeValue({ port: 'p', value })).toThrow('cannot take');
    }
  });

  test('a tuple that may have been cut is refused', () => {
    const warnings: string[] = [];
    const precision = new Precision((line) => warnings.push(line));
    const send = (value: string) => () => precision.checkOutput(1, { port: 'p', value });
    for (const value of ['[1, 2.5]', '[3]', '[1,2.12346]']) send(value)();
    expect(warnings).toHaveLength(1);
    for (const value of ['[1, 2.12346]', '[1e+06]']) expect(send(value)).toThrow('6 digits');
    precision.input({ port: 'p', value: '[3.0000001]' });
    expect(send('[3]')).toThrow('6 digits');
  });

  test('an input just before an internal event is not taken for it', () => {
    const reader = new LogReader();
    const read = (time: string, delay: string) =>
      reader.read(`0 / L / D / ${time} / top(120) / ${delay} / ParallelRoot(00)`);
    read('00:00:00:000:0', '00:00:00:100:1.49012e-06');
    expect(read('00:00:00:100:0', '00:00:00:000:0')).toEqual([
      { kind: 'begun', time: 0.1, due: false, outputCount: 0 },
      { kind: 'settled', delay: 0, outputCount: 0 },
    ]);
  });
});

test('an output of an external function is not taken for an internal event', () => {
  const reader = new LogReader();
  const lines = [
    'D / 0:0:0:0 / top(1) / ...',
    'Y / 0:0:1:0 / top(1) / out / 7',
    'D / 0:0:1:0 / top(1) / 0:0:0:0',
  ];
  expect(lines.flatMap((line) => reader.read(`0 / L / ${line} / ParallelRoot(00)`)).slice(1)).toEqual([
    { kind: 'begun', time: 1, due: false, outputCount: 0 },
    { kind: 'settled', delay: 0, outputCount: 1 },
  ]);
});
