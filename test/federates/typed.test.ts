import { readFileSync, symlinkSync, mkdirSync } from 'node:fs';
import { join as path } from 'node:path';
import { expect, onTestFinished, test, vi } from 'vitest';
import { joinOn } from '../../federates/typed/join.js';
import { connect, join, type JoinOptions, startRti } from '../../index.js';
import { devsfed, folder, ROOT, start, startDevsfed } from '../support/cli.js';

const AIRSPACE = path(ROOT, 'examples/airspace');
const FOM = path(AIRSPACE, 'airspace.xml');

async function federation() {
  const rti = await startRti();
  const members: any[] = [];
  onTestFinished(async () => {
    for (const member of members) member.rti.close();
    await rti.close();
  });
  return async (name: string, options: JoinOptions = {}) => {
    members.push(await join({ rti, federation: 'f', name, fom: [FOM], ...options }));
    return members.at(-1);
  };
}

test.each([0, 1, 1n])(
  'sends keep their order, and come before the grant (lookahead %s)',
  async (lookahead) => {
    const enter = await federation();
    const [a, b] = [await enter('a', { lookahead }), await enter('b', { lookahead })];
    const got: unknown[] = [];
    await b.subscribe('Report', ({ text }, { time }) => got.push([text, Number(time)]));
    for (const text of ['one', 'two']) void a.send('Report', { text }, { time: 2 });
    const listen = async () => [
      await b.nextMessage(5),
      Number(b.time),
      await b.nextMessage(5),
      Number(b.time),
    ];
    const [, steps] = await Promise.all([a.advanceTo(5), listen()]);
    expect([got, steps]).toEqual([
      [
        ['one', 2],
        ['two', 2],
      ],
      [true, 2, false, 5],
    ]);
  },
);

test('wrong names and values are refused with the choices', async () => {
  const a = await (await federation())('a');
  await expect(a.send('Rapport')).rejects.toThrow('no interaction class Rapport; choose from Report');
  await expect(a.send('Report', { txt: '' })).rejects.toThrow('no member txt; choose from text');
  await expect(a.send('Report', { text: 7 })).rejects.toThrow('cannot encode HLAunicodeString');
  await expect(a.send('Report', {}, 7)).rejects.toThrow('takes its options as an object');
  await expect(a.send('Report', {}, { timestamp: 7 })).rejects.toThrow(
    'no option timestamp; choose from time',
  );
  await expect(join({ lookAhead: 1 } as object)).rejects.toThrow('join has no option lookAhead');
  await a.register('Flight', { name: 'x' });
  await expect(a.register('Flight', { name: 'x' })).rejects.toThrow('x is taken');
});

test('a move with one refused range changes no range', async () => {
  const text = `(FED (Federation f) (FEDversion v1.3) (spaces (space Map (dimension x) (dimension y)))
    (objects (class ObjectRoot)) (interactions (class InteractionRoot reliable receive)))`;
  const a = await (await federation())('a', { fom: [{ name: 'map.fed', content: Buffer.from(text) }] });
  const region = await a.createRegion({ x: [0, 1], y: [0, 1] });
  const [x, y] = [await a.rti.getDimensionHandle('x'), await a.rti.getDimensionHandle('y')];
  const beyond = (await a.rti.getDimensionUpperBound(y)) + 1;
  for (const wrong of [
    { y: [3, 3] },
    { y: [-1, 3] },
    { y: [0.5, 3] },
    { y: [0, beyond] },
    { y: 3 },
    { z: [0, 1] },
  ]) {
    await expect(region.move({ x: [5, 6], ...wrong })).rejects.toThrow();
    expect(await a.rti.getRangeBounds(region.handle, x)).toEqual({ lower: 0, upper: 1 });
  }
  void region.move({ x: [5, 6] });
  expect(await a.rti.getRangeBounds(region.handle, x)).toEqual({ lower: 5, upper: 6 });
});

test('a second leave does nothing', async () => {
  const a = await (await federation())('a');
  await Promise.all([a.leave(), a.leave()]);
  await expect(a.leave()).resolves.toBeUndefined();
});

test('of two advances at once, only the second is refused', async () => {
  const enter = await federation();
  const [a, b] = [await enter('a', { lookahead: 1 }), await enter('b', { lookahead: 1 })];
  const first = a.advanceTo(5);
  await expect(a.advanceTo(7)).rejects.toMatchObject({ name: 'InTimeAdvancingState' });
  expect(await Promise.all([first, b.advanceTo(5)])).toEqual([5, 5]);
});

test.each([0, -1, NaN, 'long'])('a silenceLimit of %s is refused', async (silenceLimit: any) => {
  const rti = await startRti({ port: 0 });
  onTestFinished(() => rti.close());
  await expect(join({ rti: rti.url, federation: 'f', fom: [FOM], silenceLimit })).rejects.toThrow(
    'silenceLimit must be a number of seconds above 0',
  );
});

test("a promise from one of join's callbacks reaches the client, which slows the senders", async () => {
  const rti = await startRti();
  onTestFinished(() => rti.close());
  const work = new Promise(() => undefined);
  let relayed: any;
  const a = await joinOn(
    { connect: (callbacks) => connect((relayed = callbacks), rti) },
    { federation: 'f', fom: [FOM], callbacks: { turnInteractionsOn: () => work } },
  );
  expect(relayed.turnInteractionsOn(1)).toBe(work);
  await a.leave();
});

test('a class may be named without its superclasses, if only one fits', async () => {
  const leaf = (name: string, inner = '') => `(class ${name} reliable receive ${inner})`;
  const classes = leaf('A', leaf('Paid') + leaf('Sold')) + leaf('B', leaf('Paid'));
  const objects =
    '(class ObjectRoot (attribute privilegeToDelete reliable receive) (class Staff (class Cook)))';
  const text = `(FED (Federation f) (FEDversion v1.3) (objects ${objects}) (interactions ${leaf('InteractionRoot', classes)}))`;
  const fom = [{ name: 'shop.fed', content: Buffer.from(text) }];
  const enter = await federation();
  const [a, b] = [await enter('a', { fom }), await enter('b', { fom })];
  const got: string[] = [];
  await b.subscribe('A.Sold', () => got.push('sold'));
  await b.watch('Cook', { discover: ({ name }) => got.push(name) });
  await a.send('Sold');
  await a.register('Cook', { name: 'cook' });
  await Promise.all([a.synchronize('x'), b.synchronize('x')]);
  expect(got).toEqual(['sold', 'cook']);
  await expect(a.send('Paid')).rejects.toThrow(/class Paid; choose from A.Paid, B.Paid$/);
});

test('a send has the values of its call, and a refused subscription leaves no handler', async () => {
  const enter = await federation();
  const [a, b] = [await enter('a'), await enter('b')];
  const got: unknown[] = [];
  const hear = ({ text }, { tag }) => got.push([text, ...tag]);
  await expect(b.subscribe('Report', hear, { region: { handle: 99 } })).rejects.toThrow();
  await expect(b.subscribe('Report', hear, { regoin: 1 })).rejects.toThrow('no option regoin');
  await expect(b.subscribe('Report', { hear })).rejects.toThrow('must be a function');
  await b.subscribe('Report', hear);
  const [values, tag] = [{ text: '' }, new Uint8Array(1)];
  for (const n of [1, 2]) {
    [values.text, tag[0]] = [`n${n}`, n];
    void a.send('Report', values, { tag });
  }
  await Promise.all([a.synchronize('x'), b.synchronize('x')]);
  expect(got).toEqual([
    ['n1', 1],
    ['n2', 2],
  ]);
  await expect((await a.register('Flight')).handOver(['height'])).rejects.toThrow('no member height');
});

test('an empty variable counts as not set', async () => {
  vi.stubEnv('DEVSFED_FEDERATION', '');
  onTestFinished(() => void vi.unstubAllEnvs());
  const enter = await federation();
  await expect(enter('a', { federation: undefined })).rejects.toThrow('join needs a federation');
});

test('objects are reflected, provided, refused, handed over and removed', async () => {
  const enter = await federation();
  const [a, b] = [await enter('a'), await enter('b')];
  const meet = (label: string) => Promise.all([a.synchronize(label), b.synchronize(label)]);
  const mine = await a.register('Flight', { release: (_flight, names) => !names.includes('position') });
  await mine.update({ position: 3 });
  const log: unknown[] = [];
  let theirs: any;
  await b.watch('Flight', {
    discover: (flight) => (theirs = flight),
    reflect: (_flight, changed) => log.push(changed),
    offered: (flight, names) => flight.acquire(names),
    remove: () => log.push('removed'),
  });
  await meet('found');
  await b.rti.requestAttributeValueUpdate(theirs.handle, [
    await b.rti.getAttributeHandle(await b.rti.getObjectClassHandle('Flight'), 'position'),
  ]);
  await expect(theirs.acquire(['position'])).rejects.toThrow('was not released');
  await theirs.acquire(['clearedLevel']);
  await mine.handOver(['position']);
  await meet('moved');
  expect([mine, theirs].map((one) => [one.owns('position'), one.owns('clearedLevel')])).toEqual([
    [false, false],
    [true, true],
  ]);
  await mine.delete();
  await meet('gone');
  // Once for the watch, and once for the request.
  expect(log).toEqual([{ position: 3 }, { position: 3 }, 'removed']);
});

test('an exception in a handler reaches the federate where it waits', async () => {
  const enter = await federation();
  const [a, b] = [await enter('a', { lookahead: 1 }), await enter('b', { constrained: true })];
  await b.subscribe('Report', () => JSON.parse('{'));
  await a.send('Report', { text: '' }, { time: 1 });
  await a.advanceTo(3);
  await expect(b.advanceTo(2)).rejects.toThrow(SyntaxError);
});

test('a wrong parameter name or value fails to compile', async () => {
  const source = (send: string) =>
    `import { join } from 'devsfed'; import type { Fom } from './fom.js';\nawait (await join<Fom>()).send(${send});`;
  const dir = folder({
    'package.json': '{"type":"module"}',
    'good.ts': source(`'Report', { text: 'a' }`),
    'name.ts': source(`'Report', { txt: 'a' }`),
    'value.ts': source(`'Report', { text: 1 }`),
  });
  mkdirSync(path(dir, 'node_modules'));
  symlinkSync(ROOT, path(dir, 'node_modules/devsfed'));
  await devsfed(['types', FOM, '--out', path(dir, 'fom.ts')]);
  expect(readFileSync(path(dir, 'fom.ts'), 'utf8')).toBe(readFileSync(path(AIRSPACE, 'fom.ts'), 'utf8'));
  const tsc = [process.execPath, path(ROOT, 'node_modules/typescript/bin/tsc'), '--noEmit', '--strict'];
  const flags = ['--module', 'nodenext', '--target', 'es2022', '--lib', 'es2022', '--skipDefaultLibCheck'];
  const { stdout } = await start([...tsc, ...flags, 'good.ts', 'name.ts', 'value.ts'], { cwd: dir }).ended;
  expect(stdout.match(/^\S+?(?=\()/gm)).toEqual(['name.ts', 'value.ts']);
});

test('the airspace example hands a flight from sector to sector', async () => {
  const { code, stdout } = await devsfed(['run', path(AIRSPACE, 'federation.yaml')]);
  expect(code).toBe(0);
  expect(stdout.trim().split('\n')).toEqual([
    '00:01:02:000 report west sees DV101 at km 0',
    '00:01:02:000 level 310.00000',
    '00:02:02:000 report west sees DV101 at km 20',
    '00:03:02:000 report west sees DV101 at km 40',
    '00:04:02:000 report east sees DV101 at km 60',
    '00:04:02:000 level 350.00000',
    '00:05:02:000 report east sees DV101 at km 80',
  ]);
});

test('run hosts a federation from FOM files', async () => {
  const host = startDevsfed(['run', FOM, '--port', '0', '--fedpro-port', '0']);
  const [rti] = await host.sees(/ws:\/\/\S+\d/);
  const visitor = await join({ rti, federation: 'airspace' });
  expect((await visitor.register('Flight', { name: 'DV7' })).name).toBe('DV7');
  await visitor.leave();
  host.child.kill('SIGINT');
  expect((await host.ended).code).toBe(0);
});
