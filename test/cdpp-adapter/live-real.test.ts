import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { parseEvents } from '../../cdpp-adapter/ev.js';
import { parseModel, readModel } from '../../cdpp-adapter/ma.js';
import { formatOutput } from '../../cdpp-adapter/output.js';
import { runStock } from '../../cdpp-adapter/replay/standalone.js';
import type { FileEvent } from '../../cdpp-adapter/replay/workspace.js';
import { flattenSpec } from '../../cdpp-adapter/spec.js';
import { splitModel } from '../../cdpp-adapter/split.js';
import { parseTime } from '../../base/time-text.js';
import { LiveEngine, runLive } from '../../wrappers/live-cdpp.js';
import { CORPUS, devsfed, folder } from '../support/cli.js';
import { watched } from '../support/processes.js';
import { randomCase } from '../support/random-model.js';
import { cpu, groupings, isCalm, SENDING_CELL, traceEngines } from '../support/replay.js';
import { HOSTS, NO_HOSTS, testHosts } from '../support/test-hosts.js';
import { normalise } from '../support/trace.js';

const BINARY = process.env.CDPP_LIVE_BIN ?? '';
const CASES = Number(process.env.CDPP_CASES ?? 20);

const lines = (events: FileEvent[]) => events.map(({ time, port, value }) => formatOutput(time, port, value));

/** The ways to run one model: as a plain cd++, live as a whole, and live in parts. */
function runs(text: string, eventText: string, stop: number, seed?: number) {
  const cwd = folder({ 'whole.ma': text });
  const events = parseEvents(eventText, 'e.ev');
  const options = { model: join(cwd, 'whole.ma'), command: [BINARY], cwd, events, stop, seed };
  const said: string[] = [];
  const log = (line: string) => void said.push(line);
  return {
    said,
    plain: async () => lines(await runStock({ ...options, command: [process.env.CDPP_BIN ?? BINARY] })),
    byHand: async () => lines(await runStock(options)),
    whole: () => runLive(options, log),
    parts(groups?: Map<string, string[]>) {
      const split = splitModel(readModel(options.model), groups, { allSections: true });
      const engines = split.parts.map(({ name, text: part }) => {
        const model = join(cwd, `part-${name}.ma`);
        writeFileSync(model, part);
        return [name, new LiveEngine({ ...options, name, model, isPart: true }, { log, fail() {} })] as const;
      });
      return traceEngines(new Map(engines), split.links, events, stop);
    },
  };
}

const RELAY = `[top] components : q@Queue  in : in  out : out  link : in in@q  out@q done@q  out@q out
  [q] preparation : 0:0:0:1`;

const RANDOM = `[top] components : g@Generator c@CPU  out : out  link : out@g in@c  out@c out
  [g] distribution : normal  mean : 3  deviation : 0.5  [c] distribution : normal  mean : 2  deviation : 0.5`;

const GRID = `[top] components : g@Generator grid c@CPU  in : in  out : seen late
  link : out@g in@grid  in in@grid  out@grid seen  out@grid in@c  out@c late
  [g] distribution : constant  value : 1  initial : 5
  [c] distribution : constant  value : 0.25
  [grid] type : cell  dim : (11,11)  delay : transport  defaultDelayTime : 0  border : nowrapped
  neighbors : grid(0,-1) grid(0,0)  initialValue : 0  in : in  out : out
  link : in in@grid(0,0)  out@grid(0,3) out  portInTransition : in@grid(0,0) take  localTransition : shift
  [take] rule : { portValue(thisPort) } 125 { t }
  [shift] rule : { (0,-1) } 125 { cellPos(1) > 0 }  rule : { (0,0) } 125 { t }`;

const everyCut = (text: string) =>
  groupings(flattenSpec(parseModel(text, 'm.ma')).leaves.map(({ path }) => path)).map(
    (groups) => new Map(groups.map((group, index) => [`p${index}`, group])),
  );

describe.skipIf(!BINARY)('the CD++ binary with the live link in CDPP_LIVE_BIN', { timeout: 600_000 }, () => {
  test.skipIf(!CORPUS)(
    'every stock case gives its recorded output: by hand, whole and in every cut',
    async () => {
      const cases = readdirSync(join(CORPUS, 'cdpp-stock'));
      expect(cases.length).toBeGreaterThan(0);
      for (const name of cases) {
        const read = (base: string) => readFileSync(join(CORPUS, 'cdpp-stock', name, base), 'utf8');
        const run = runs(read('model.ma'), read('input.ev'), parseTime(read('stop').trim())!);
        const expected = normalise(read('expected.out'));
        expect(await run.byHand(), name).toEqual(expected);
        expect(lines(await run.whole()), name).toEqual(expected);
        for (const cut of everyCut(read('model.ma'))) expect(await run.parts(cut), name).toEqual(expected);
        expect(run.said).toEqual([]);
      }
    },
  );

  test('random models, whole and split at random, give the lines of the plain binary', async () => {
    let compared = 0;
    for (let seed = 0; seed < CASES; seed++) {
      const { model, events, stop, parts } = randomCase(seed, { stock: true });
      if (!isCalm(model, events, stop)) continue;
      const run = runs(model, events, stop);
      const expected = await run.plain();
      expect(lines(await run.whole()), `seed ${seed}`).toEqual(expected);
      expect(await run.parts(parts), `seed ${seed}`).toEqual(expected);
      compared++;
    }
    expect(compared).toBeGreaterThan(CASES / 2);
  });

  test('a sender from another part keeps its place before one of this part', async () => {
    const run = runs(
      `[top] components : far@Generator near@Generator last@CPU  out : out
       link : out@far in@last  out@near in@last  out@last out  [last] distribution : constant  value : 1
       [far] distribution : constant  value : 9  initial : 1  [near] distribution : constant  value : 9  initial : 2`,
      '',
      1,
    );
    expect(await run.parts(new Map([['rest', ['near', 'last']]]))).toEqual(['00:00:01:000 out 2.00000']);
  });

  test('Cell-DEVS with ports equals the plain binary in every cut', async () => {
    const run = runs(GRID, '0.5 in 70\n2 in 80', 4);
    const expected = await run.plain();
    expect(expected.join()).toMatch(/seen 5\.0.*seen 70\.0.*late 70\.0/);
    expect(lines(await run.whole())).toEqual(expected);
    for (const cut of everyCut(GRID)) expect(await run.parts(cut)).toEqual(expected);
  });

  test('an output of a transition function passes, and a part warns of it', async () => {
    const run = runs(SENDING_CELL, '1 in 4\n2 in 5', 3);
    expect(await run.parts()).toEqual(await run.plain());
    expect(run.said).toEqual([expect.stringContaining('grid sends on echo outside its output function')]);
  });

  test('values keep every digit, in tuples too', async () => {
    const values = ['0.30000000000000004', '1e-300', '1e+300', '[3.0000001,?,-1e+25]', '?', '-0'];
    const run = runs(RELAY, values.map((value, time) => `${time} in ${value}\n`).join(''), 9);
    expect((await run.whole()).map(({ value }) => value)).toEqual(values);
  });

  test('a tie in fractions of a millisecond stays a tie across the cut', async () => {
    const run = runs(
      `[top] components : g@Generator q@Queue c@CPU  out : out  link : out@g in@q  out@q done@q  out@q in@c  out@c out
       [g] distribution : constant  value : 0.1  [q] preparation : 0:0:0:7  [c] distribution : constant  value : 0.1`,
      '',
      100,
    );
    const whole = lines(await run.whole());
    expect(whole).toHaveLength((await run.plain()).length);
    expect(whole).toHaveLength(999);
    expect(await run.parts()).toEqual(whole);
    expect(run.said).toEqual([]);
  });

  test('with a seed no cut changes a random model, and without one the parts warn', async () => {
    const [one, other, unseeded] = [1, 2, undefined].map((seed) => runs(RANDOM, '', 300, seed));
    const whole = lines(await one.whole());
    expect(whole.length).toBeGreaterThan(70);
    expect(await one.parts()).toEqual(whole);
    expect(one.said).toEqual([]);
    expect(lines(await other.whole())).not.toEqual(whole);
    await unseeded.parts();
    expect(unseeded.said).toEqual(Array(2).fill(expect.stringContaining('Give a seed')));
  });

  test('an input with no link is dropped, and the run goes on', async () => {
    const run = runs(`${cpu(1)} [top] in : idle`, '1 idle 1\n2 in 5\n2.5 idle 1', 5);
    expect(lines(await run.whole())).toEqual(['00:00:03:000 out 5.00000']);
    expect(run.said).toEqual([expect.stringContaining('has no link')]);
  });

  test('an exception, a crash and a value that CD++ lacks fail the run with their cause', async () => {
    const failure = (model: string, events: string) => expect(runs(model, events, 9).whole()).rejects;
    await failure(cpu(1).replace('@CPU', '@Mystery'), '').toThrow(/exited with code 1[^]*mystery/i);
    await failure(cpu(1), '2 in [1,2]').toThrow(/at 00:00:02:000[^]*crashed in c\b/);
    await failure('[top] components : t@Transducer  in : in  link : in solved@t', '3 in 1').toThrow(
      /at 00:00:03:000[^]*error in t: /,
    );
    await failure(cpu(1), '2 in "text"').toThrow('cannot take');
  });

  test('verify takes a random model with a seed', async () => {
    const args = ['verify', 'm.ma', '-t', '300', '--seed', '4', '--cdpp', BINARY];
    const { stdout, stderr } = await devsfed(args, { cwd: folder({ 'm.ma': RANDOM }) });
    expect(stdout, stderr).toMatch(/^Equal: 2 parts give the same \d\d+ output/);
  });

  test('a random federation gives the same when it is paced, saved and restored', async () => {
    const { cwd, expected } = await randomFederation();
    const run = async (...args: string[]) => {
      const { code, stdout, stderr } = await devsfed(['run', 'federation.yaml', ...args], { cwd });
      expect(code, stderr).toBe(0);
      return stdout;
    };
    expect(await run('--realtime', '100')).toBe(expected);
    expect(await run('--save', 'half', '--save-at', '30')).toBe(expected);
    expect(await run('--restore', 'half')).toBe(expected.replace(/^00:00:[012].*\n/gm, ''));
  });

  describe.skipIf(NO_HOSTS)('on test hosts', () => {
    const net = testHosts();
    test('a random federation gives the same', async () => {
      const { cwd, expected } = await randomFederation();
      const hosts = [...HOSTS];
      const text = readFileSync(join(cwd, 'federation.yaml'), 'utf8');
      const placed = text.replace(/(?=model: )/g, () => `host: ${hosts.shift()}, `);
      writeFileSync(join(cwd, 'hosts.yaml'), placed);
      const args = ['run', join(cwd, 'hosts.yaml'), ...net.sshOptions()];
      const { stdout, stderr } = await watched({}, args, {}, net.onHub).ended;
      expect([hosts.length, stdout], stderr).toEqual([1, expected]);
    });
  });
});

/** A folder with the parts of a seeded model, and the output of the whole. */
async function randomFederation() {
  const cwd = folder({ 'm.ma': RANDOM });
  await devsfed(['split', 'm.ma', '--out', '.', '-t', '60', '--seed', '4', '--cdpp', BINARY], { cwd });
  return { cwd, expected: `${lines(await runs(RANDOM, '', 60, 4).whole()).join('\n')}\n` };
}
