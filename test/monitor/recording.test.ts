import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import { dirname, join as joinPath } from 'node:path';
import { setImmediate as turn } from 'node:timers/promises';
import { describe, expect, test } from 'vitest';
import { parse, stringify } from 'yaml';
import type { Engine } from '../../devs/engine.js';
import { join } from '../../federates/join.js';
import { ObjectModel } from '../../fom/object-model.js';
import { csvOf } from '../../monitor/csv.js';
import { RecordedFederation } from '../../monitor/recorded.js';
import { Recorder } from '../../monitor/recorder.js';
import { RtiExec } from '../../rti/rti-exec.js';
import { Player } from '../../wrappers/recording/player.js';
import { Recording } from '../../wrappers/recording/read.js';
import { devsfed, folder, ROOT, startDevsfed } from '../support/cli.js';
import { federated, prepare } from '../support/random-federation.js';
import { received, TABLE_7_1, TABLE_7_3, VENDING, vendingWith } from '../support/vending.js';
import { CHAT_FOM } from './support.js';

const VERSION_1 = joinPath(ROOT, 'test/monitor/vending-version-1.jsonl');
const fixture = readFileSync(VERSION_1, 'utf8');
const csv = (path: string) => [...csvOf(new RecordedFederation(path))].join('');
const saved = (content: string | Uint8Array) => joinPath(folder({ 'r.jsonl': content }), 'r.jsonl');
const replaying = (name: string) =>
  vendingWith((text) =>
    text.replace(new RegExp(`^  ${name}: .*`, 'm'), `  ${name}: { replay: ${VERSION_1} }`),
  );

describe('the vending machine', () => {
  test('gives the bytes of the version 1 file, wherever it lies', async () => {
    const path = joinPath(folder(), 'run.jsonl');
    const { stdout } = await devsfed(['run', vendingWith(), '--record', path]);
    expect(stdout).toBe(TABLE_7_3);
    expect(readFileSync(path, 'utf8')).toBe(fixture);
  });

  test('is exported with the types that its links gave', async () => {
    const { stdout, stderr } = await devsfed(['view', VERSION_1, '--csv']);
    expect(stdout.split('\r\n').slice(0, 3)).toEqual([
      'time,round,from,to,kind,class,object,member,value',
      '20.02,1,customer,interface,interaction,Insert_coin,,value,1',
      '20.031,1,interface,controller,interaction,interface.coin,,value,1',
    ]);
    expect(stderr).toBe('');
  });

  test.each(['customer', 'interface'])('runs the same with a replay of %s', async (name) => {
    const { stdout, stderr, code } = await devsfed(['run', replaying(name)]);
    expect({ stdout, code }).toEqual({ stdout: TABLE_7_3, code: 0 });
    expect(received(stderr)).toEqual(name === 'customer' ? null : TABLE_7_1);
  });
});

test('what was typed into a paced run is replayed at its times, in logical time', async () => {
  const fileWith = (keys: string) =>
    `federates:\n  keys: ${keys}\n  interface: { model: ${VENDING}/interface.ma, models: ${VENDING}/atomics.ts }\n` +
    'links: [keys.coin -> interface.coin_in, interface.coin -> coin]';
  const cwd = folder({
    'live.yaml': fileWith('{ driver: keyboard }'),
    'again.yaml': fileWith('{ replay: r.jsonl }'),
  });
  const { child, sees, ended } = startDevsfed(['run', 'live.yaml', '--record', 'r.jsonl'], { cwd });
  child.stdin!.write('coin 1\n');
  await sees(/coin 1/);
  child.stdin!.end('coin 2\n');
  const { stdout } = await ended;
  expect(stdout).toMatch(/coin 1.00000\n.* coin 2.00000\n$/);
  expect(await devsfed(['run', 'again.yaml'], { cwd })).toMatchObject({ stdout, stderr: '' });
});

/** Takes a random number of turns of the event loop over each round. */
const slowed = (engine: any): Engine => ({
  start: () => engine.start(),
  stop: () => engine.stop(),
  async round(...args) {
    while (Math.random() < 0.5) await turn();
    return engine.round(...args);
  },
});

const messagesOf = (path: string) => readFileSync(path, 'utf8').match(/^\{"kind":"interaction".*/gm) ?? [];

test('random tangles record the same bytes at any speed, and each part can be replayed', async () => {
  let laterRounds = 0;
  for (let seed = 1; seed <= 8; seed++) {
    const { path } = await prepare(seed, {});
    const [first, second] = ['a', 'b'].map((name) => joinPath(dirname(path), `${name}.jsonl`));
    const expected = await federated(path, { record: first });
    await federated(path, { record: second }, slowed);
    expect(readFileSync(second, 'utf8'), `seed ${seed}`).toBe(readFileSync(first, 'utf8'));
    laterRounds += messagesOf(first).filter((line) => JSON.parse(line).round > 2).length;
    const file = parse(readFileSync(path, 'utf8'));
    for (const name of Object.keys(file.federates)) {
      writeFileSync(
        path,
        stringify({ ...file, federates: { ...file.federates, [name]: { replay: first } } }),
      );
      expect(await federated(path, { record: second }), `${name} of seed ${seed}`).toEqual(expected);
      expect(messagesOf(second)).toEqual(messagesOf(first));
    }
  }
  expect(laterRounds).toBeGreaterThan(50);
});

/** Records what `act` does in a federation of its own. */
async function record(act: (rti: RtiExec, path: string) => Promise<void>) {
  const [rti, path] = [new RtiExec(), saved('')];
  const recorder = new Recorder(path, { federates: [], types: [] }, (error) => expect.fail(error.message));
  rti.watchers.add((federation) => recorder.listenTo(federation));
  await act(rti, path);
  recorder.close(false);
  return path;
}

const member = (rti: RtiExec, name: string, lookahead: number | bigint = 1) =>
  join<any, any>({ rti, federation: 'chat', name, fom: [CHAT_FOM], lookahead });

const play = (rti: RtiExec, name: string, path: string) => {
  const setting = { rti, federation: 'chat', modules: [], model: ObjectModel.of([]), stop: Infinity };
  return new Player(name, new Recording(path), { ...setting, warn: expect.fail }).run();
};

describe('ordinary federates', () => {
  async function sail(rti: RtiExec, names: string[]) {
    const all = [];
    for (const name of names) all.push(await member(rti, name));
    await Promise.all(
      all.map(async (one) => {
        const ship = await one.register('Ship');
        const named = await one.register('Ship', { name: `${one.name}'s` });
        await ship.update({ speed: 7 }, { time: 3 });
        await one.advanceTo(4);
        await named.update({ speed: 9 });
        await one.advanceTo(8);
        await one.leave();
      }),
    );
  }

  test('leave no handle or joining order in the file', async () => {
    const [one, other] = [
      await record((rti) => sail(rti, ['a', 'b'])),
      await record((rti) => sail(rti, ['b', 'a'])),
    ];
    expect(readFileSync(one, 'utf8')).toBe(readFileSync(other, 'utf8'));
    expect(csv(one)).toContain('3,1,b,,update,Ship,HLAobject-b-1,speed,7\r\n');
  });

  test('have their objects replayed', async () => {
    const original = await record((rti) => sail(rti, ['a']));
    const seen: string[] = [];
    const again = await record(async (rti) => {
      const watcher = await member(rti, 'watcher');
      await watcher.watch('Ship', {
        reflect: ({ name, values }) => void seen.push(`${name} ${values.speed}`),
      });
      await watcher.rti.disableTimeRegulation();
      await play(rti, 'a', original);
      await watcher.advanceTo(9);
    });
    expect(csv(again).replaceAll(',watcher,', ',,')).toBe(csv(original));
    expect(seen).toContain("a's 9");
  });

  test('have no retracted message recorded, and integer times stay exact', async () => {
    const path = await record(async (rti) => {
      const one = await member(rti, 'one', 1n);
      await one.send('Say', { text: 'kept' }, { time: 2n ** 60n + 1n });
      const say = await one.rti.getInteractionClassHandle('Say');
      await one.rti.retract((await one.rti.sendInteraction(say, new Map(), undefined, 5n))!);
    });
    expect(csv(path).split('\r\n').slice(1)).toEqual([
      '1152921504606846977,1,one,,interaction,Say,,text,kept',
      '',
    ]);
  });

  test('have a long run written as it goes', async () => {
    await record(async (rti, path) => {
      const one = await member(rti, 'one');
      for (let time = 1; time <= 5000; time++)
        await Promise.all([one.send('Say', {}, { time }), one.advanceTo(time)]);
      expect(messagesOf(path).length).toBeGreaterThan(2500);
    });
  });

  test('have their text stay text in the CSV', async () => {
    const texts = ['=1+1', ' @SUM(A1)', '-2+3', '-2.5', 'a,"b"\nc'];
    const path = await record(async (rti) => {
      const one = await member(rti, '+one');
      for (const text of texts) await one.send('Say', { text }, { time: 1 });
      await one.send('Say', { ['__proto__']: 4 }, { time: 1 });
    });
    const cells = csv(path).split("\r\n1,1,'+one,,interaction,Say,,").slice(1);
    expect(cells).toEqual([
      "text,'=1+1",
      "text,' @SUM(A1)",
      "text,'-2+3",
      'text,-2.5',
      'text,"a,""b""\nc"',
      '__proto__,4\r\n',
    ]);
  });

  test("cannot be replayed if they have changed another's object", async () => {
    const text = readFileSync(await record((rti) => sail(rti, ['a'])), 'utf8');
    const path = saved(text.replace(/.*"register".*\n/, ''));
    await expect(play(new RtiExec(), 'a', path)).rejects.toThrow(/r.jsonl:4: a changed another's object/);
  });
});

describe('a file', () => {
  const whole = csv(VERSION_1);

  test('that is cut anywhere after its first line opens up to the cut', () => {
    const path = saved('');
    for (let length = fixture.indexOf('\n'); length < fixture.length - 2; length += 401) {
      writeFileSync(path, fixture.slice(0, length));
      const recorded = new RecordedFederation(path);
      const rows = [...csvOf(recorded)].join('');
      expect(whole.startsWith(rows)).toBe(true);
      expect(rows.split('\r\n').length - 2).toBe(
        fixture.slice(0, length).match(/"interaction".*\}\}/g)?.length ?? 0,
      );
      expect(recorded.recording.warning).toMatch(/is cut off/);
    }
  });

  test('that an editor has saved reads the same', () => {
    const windows = `\uFEFF${fixture.replaceAll('\n', '\r\n\r\n')}`;
    expect(csv(saved(windows))).toBe(whole);
    expect(csv(saved(Buffer.from(windows, 'utf16le')))).toBe(whole);
  });

  test.each([
    ['', /r.jsonl: this is no recording/],
    ['name: vending', /r.jsonl: this is no recording/],
    [fixture.replace('"version":1', '"version":2'), /r.jsonl:1: this recording has version 2/],
    [fixture.replace('"time":20.031,', '"time":20.031'), /r.jsonl:19: this line is no JSON/],
    [fixture.replace('"time":20.031', '"time":-1'), /r.jsonl:19: "time" is missing or wrong/],
    [fixture.replace('3ff0000000000000', '3fx0'), /r.jsonl:18: "values" is missing or wrong/],
    [fixture.replace('"values":{"value"', '"values":{"worth"'), /r.jsonl:18: .* has no member worth/],
    [fixture.replace('</objectModel>', ''), /r.jsonl:4: the FOM before this line is damaged/],
  ])('that is damaged gets one message (%#)', (content, message) => {
    expect(() => csv(saved(content))).toThrow(message);
  });
});

describe('one message says', () => {
  const run = (...args: string[]) => devsfed(['run', joinPath(VENDING, 'federation.yaml'), ...args]);

  test.skipIf(!existsSync('/dev/full'))('that the disk is full', async () => {
    const { code, stderr } = await run('--record', '/dev/full');
    expect({ code, stderr }).toEqual({
      code: 1,
      stderr: 'devsfed: cannot write /dev/full: the disk is full\n',
    });
  });

  test('that another kind of file, or the one being replayed, is not overwritten', async () => {
    const notes = saved('my notes');
    expect((await run('--record', notes)).stderr).toMatch(/^devsfed: --record: .* is no recording.*\n$/);
    expect(readFileSync(notes, 'utf8')).toBe('my notes');
    const copy = saved(fixture);
    const file = vendingWith((text) => text.replace(/\{ command.*/, `{ replay: ${copy} }`));
    expect((await devsfed(['run', file, '--record', copy])).stderr).toMatch(/this run replays/);
    expect(readFileSync(copy, 'utf8')).toBe(fixture);
  });

  test('that a recording lacks the federate', async () => {
    const dir = folder({ 'f.yaml': `federates:\n  clerk: { replay: ${VERSION_1} }\n` });
    const { code, stderr } = await devsfed(['check', 'f.yaml'], { cwd: dir });
    expect(stderr).toMatch(
      /f.yaml:2:\d+: .* has no federate clerk; choose from interface, controller, customer/,
    );
    expect(code).toBe(2);
  });
});
