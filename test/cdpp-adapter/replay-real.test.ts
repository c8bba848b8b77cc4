import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { parseEvents, readEvents } from '../../cdpp-adapter/ev.js';
import { parseModel, readModel } from '../../cdpp-adapter/ma.js';
import { formatOutput } from '../../cdpp-adapter/output.js';
import { runStock } from '../../cdpp-adapter/replay/standalone.js';
import { flattenSpec } from '../../cdpp-adapter/spec.js';
import { splitModel } from '../../cdpp-adapter/split.js';
import { parseTime } from '../../base/time-text.js';
import { CORPUS, folder } from '../support/cli.js';
import { randomCase } from '../support/random-model.js';
import {
  cpu,
  groupings,
  isCalm,
  replayEngine,
  SENDING_CELL,
  traceEngines,
  traceReplay,
} from '../support/replay.js';
import { normalise } from '../support/trace.js';

const command = [process.env.CDPP_BIN ?? ''];
const CASES = Number(process.env.CDPP_CASES ?? 10);

/** The lines of the whole model and of its parts, both on the binary. */
async function bothWays(cwd: string, events: string, stop: number, parts?: Map<string, string[]>) {
  const options = {
    model: join(cwd, 'Whole Model.MA'),
    command,
    cwd,
    events: parseEvents(events, 'e.ev'),
    stop,
  };
  const whole = (await runStock(options)).map(({ time, port, value }) => formatOutput(time, port, value));
  const split = splitModel(readModel(options.model), parts, { allSections: true });
  return { whole, parts: await traceReplay(split, command, cwd, options.events, stop) };
}

const withModel = (text: string, files = {}) => folder({ 'Whole Model.MA': text, ...files });

describe.skipIf(!command[0])('replay on the CD++ binary in CDPP_BIN', () => {
  test.skipIf(!CORPUS)(
    'every stock case, split in every way, gives its recorded output',
    async () => {
      const cases = readdirSync(join(CORPUS, 'cdpp-stock'));
      expect(cases.length).toBeGreaterThan(0);
      for (const name of cases) {
        const file = (base: string) => join(CORPUS, 'cdpp-stock', name, base);
        const top = readModel(file('model.ma'));
        const stop = parseTime(readFileSync(file('stop'), 'utf8').trim())!;
        const expected = normalise(readFileSync(file('expected.out'), 'utf8'));
        for (const groups of groupings(flattenSpec(top).leaves.map(({ path }) => path))) {
          const split = splitModel(top, new Map(groups.map((group, index) => [`p${index}`, group])));
          const lines = await traceReplay(split, command, folder(), readEvents(file('input.ev')), stop);
          expect(lines, `${name}: ${groups.join(' | ')}`).toEqual(expected);
        }
      }
    },
    600_000,
  );

  test('random models, split at random, give the lines of the whole', async () => {
    let compared = 0;
    for (let seed = 0; seed < CASES; seed++) {
      const { model, events, stop, parts } = randomCase(seed, { stock: true });
      // A storm of messages takes minutes to replay, and a loop has no result.
      if (!isCalm(model, events, stop)) continue;
      const lines = await bothWays(withModel(model), events, stop, parts);
      expect(lines.parts, `seed ${seed}`).toEqual(lines.whole);
      compared++;
    }
    expect(compared).toBeGreaterThan(CASES / 2);
  }, 3_600_000);

  test('a model that no split wrote keeps the order of its bags and outputs', async () => {
    for (let seed = 0; seed < CASES; seed++) {
      const { model, events: text, stop } = randomCase(seed, { stock: true });
      if (!isCalm(model, text, stop)) continue;
      const [top, events] = [parseModel(model, 'm.ma'), parseEvents(text, 'e.ev')];
      const { engine, cwd } = replayEngine(model, command, {
        linkedInputs: top.inputs,
        linkedOutputs: [],
        stop,
      });
      const links = [
        ...top.inputs.map((port) => ({ from: { port }, to: { part: 'all', port }, order: 0 })),
        ...top.outputs.map((port) => ({ from: { part: 'all', port }, to: { port }, order: 0 })),
      ];
      const whole = await runStock({ model: join(cwd, 'part.ma'), command, cwd, events, stop });
      expect(await traceEngines(new Map([['all', engine]]), links, events, stop), `seed ${seed}`).toEqual(
        whole.map(({ time, port, value }) => formatOutput(time, port, value)),
      );
    }
  }, 3_600_000);

  test('a Cell-DEVS part of over 100 cells finds its macros and values, whatever their letter case', async () => {
    const model = `#include(My Rules.INC)
      [top] components : g@Generator relay@CPU grid  out : seen
      link : out@g in@relay  out@relay in@grid  out@grid seen
      [g] distribution : constant  value : 1  initial : 5
      [relay] distribution : constant  value : 0
      [grid] type : cell  dim : (11,11)  delay : transport  defaultDelayTime : 0  border : nowrapped
      neighbors : grid(0,-1) grid(0,0)  initialValue : 0  initialCellsValue : Data/Start.VAL
      in : in  out : out  link : in in@grid(0,0)  out@grid(0,3) out
      portInTransition : in@grid(0,0) take  localTransition : shift
      [take] rule : { portValue(thisPort) } 125 { t }
      [shift]
      #macro(shift)`;
    const cwd = withModel(model, {
      'My Rules.INC':
        '#BeginMacro(shift)\nrule : { (0,-1) } 125 { cellPos(1) > 0 }\nrule : { (0,0) } 125 { t }\n#EndMacro\n',
      'Data/Start.VAL': '(0,1) = 42\n',
    });
    const { whole, parts } = await bothWays(cwd, '', 3);
    expect(whole.join()).toMatch(/seen 42\.0.*seen 5\.0.*seen 7\.0/);
    expect(parts).toEqual(whole);
  }, 60_000);

  test('outputs of a transition function pass', async () => {
    const { whole, parts } = await bothWays(withModel(SENDING_CELL), '1 in 4\n2 in 5\n2.125 in 6', 3);
    expect(whole.join()).toMatch(/01:000 echo 8\.0.*02:000 echo 10\.0.*02:125 echo 12\.0/);
    expect(parts).toEqual(whole);
  });

  test('a random part with inputs is refused, as CD++ seeds itself from the clock', async () => {
    const { engine } = replayEngine(cpu(1).replace('constant', 'exponential mean : 1'), command);
    await expect(engine.start()).rejects.toThrow('other numbers each time');
  });

  const chain = (period: number, service: number) =>
    withModel(`[top] components : g@Generator q@Queue c@CPU  out : out
      link : out@g in@q  out@q in@c  out@c done@q  out@c out
      [g] distribution : constant  value : ${period}  [q] preparation : 0:0:0:10
      [c] distribution : constant  value : ${service}`);

  test('fractions of a millisecond pass, also with a reply in the same instant', async () => {
    const { whole, parts } = await bothWays(chain(0.1, 0), '', 1);
    expect(whole).toHaveLength(10);
    expect(parts).toEqual(whole);
  }, 60_000);

  test('a tie that lost digits make uncertain fails the run', async () => {
    const model = `[top] components : g@Generator c@CPU  out : out  link : out@g in@c  out@c out
      [g] distribution : constant  value : 0.1  [c] distribution : constant  value : 0.1`;
    await expect(bothWays(withModel(model), '', 2)).rejects.toThrow('too few digits');
  }, 60_000);

  test('failures behind exit 0 and crashes are found', async () => {
    const trap = withModel(`${cpu(1)} [top] in : idle`);
    await expect(bothWays(trap, '1 idle 1\n2 in 1', 5)).rejects.toThrow('input port that has no link');
    const unknown = replayEngine(cpu(1).replace('@CPU', '@Mystery'), command).engine;
    await expect(unknown.start()).rejects.toThrow(/reported an error[^]*mystery/i);
    const { engine } = replayEngine(cpu(1), command);
    await engine.start();
    await expect(engine.round(1, 1, [{ port: 'in', value: '[1,2]' }])).rejects.toThrow('killed by');
  });

  test('a loop in a future that an input calls off does no harm', async () => {
    const { engine } = replayEngine(
      `[top] components : timer@CPU loop@CPU  in : in  out : out
       link : in in@timer  out@timer in@loop  out@loop in@loop  out@loop out
       [timer] distribution : constant  value : 0.5  [loop] distribution : constant  value : 0`,
      command,
    );
    await engine.start();
    for (const time of [1, 1.25]) {
      expect((await engine.round(time, 1, [{ port: 'in', value: '1' }])).next).toBe(time + 0.5);
    }
  });
});
