import { join as path } from 'node:path';
import { expect, onTestFinished, test } from 'vitest';
import { join, type JoinOptions, startRti } from '../../index.js';
import { folder, ROOT, start } from '../support/cli.js';

const member = (kind: string, name: string) =>
  `<${kind}><name>${name}</name><dataType>HLAinteger32BE</dataType><order>TimeStamp</order></${kind}>`;
const moduleOf = (name: string) => ({
  name: `${name}.xml`,
  content: new TextEncoder().encode(`<objectModel xmlns="http://standards.ieee.org/IEEE1516-2010">
    <objects><objectClass><name>HLAobjectRoot</name><objectClass><name>${name}</name>
    ${member('attribute', 'x')}${member('attribute', 'load')}</objectClass></objectClass></objects>
    <interactions><interactionClass><name>HLAinteractionRoot</name><interactionClass><name>${name}Call</name>
    ${member('parameter', 'n')}</interactionClass></interactionClass></interactions></objectModel>`),
});

async function yard(url?: 'url' | 'fedproUrl') {
  const rti: any = await startRti({ port: 0, fedproPort: 0 });
  const members: any[] = [];
  onTestFinished(async () => {
    for (const one of members) one.rti.close();
    await rti.close();
  });
  let done = () => {};
  const enter = async (name: string, options: JoinOptions = { lookahead: 1 }) => {
    const callbacks = {
      async initiateFederateSave() {
        await me.rti.federateSaveBegun();
        if (url !== 'fedproUrl') await me.rti.storeFederateState(Uint8Array.of(10, 7));
        await me.rti.federateSaveComplete();
      },
      async initiateFederateRestore() {
        if (url !== 'fedproUrl') me.fetched = await me.rti.fetchFederateState();
        await me.rti.federateRestoreComplete();
      },
      federationSaved: () => done(),
      federationRestored: () => done(),
    };
    const fom = [moduleOf('Cart')];
    const me: any = await join({
      rti: url ? rti[url] : rti,
      federation: 'f',
      name,
      fom,
      callbacks,
      ...options,
    });
    members.push(me);
    return me;
  };
  const all = (me: any, service: string, count: number) =>
    new Promise<void>((resolve) => {
      done = () => void (--count === 0 && resolve());
      void me.rti[service]('s');
    });
  return {
    enter,
    rti,
    save: (me: any, count = 1) => all(me, 'requestFederationSave', count),
    restore: (me: any, count = 1) => all(me, 'requestFederationRestore', count),
  };
}

const advance = (time: number, ...all: any[]) => Promise.all(all.map((one) => one.advanceTo(time)));
async function settle(...all: any[]) {
  for (const label of ['a', 'b']) await Promise.all(all.map((one) => one.synchronize(label)));
}
async function handles(me: any, ...names: string[]) {
  const cart = await me.rti.getObjectClassHandle('Cart');
  return Promise.all(names.map((name) => me.rti.getAttributeHandle(cart, name)));
}

test.each([undefined, 'url', 'fedproUrl'] as const)('a restore sets the picture back (%s)', async (url) => {
  const { enter, save, restore } = await yard(url);
  const [a, b] = [await enter('a'), await enter('b')];
  const log: string[] = [];
  await b.watch('Cart', {
    discover: ({ name }) => log.push(`+${name}`),
    remove: ({ name }) => log.push(`-${name}`),
  });
  const old = await a.register('Cart', { name: 'old' });
  await old.update({ x: 1 }, { time: 1 });
  await advance(5, a, b);
  await save(a, 2);
  await old.update({ x: 2 }, { time: 6 });
  await a.send('CartCall', { n: 1 });
  await old.delete();
  const young = await a.register('Cart', { name: 'young' });
  await advance(9, a, b);
  const undone = expect(a.advanceTo(50)).rejects.toThrow('the time is 5 again');
  log.length = 0;
  await restore(a, 2);
  await undone;
  expect([a.time, b.time, old.values, old.owns('x'), young.owns('x')]).toEqual([5, 5, { x: 1 }, true, false]);
  expect(log).toEqual(['-young', '+old']);
  await expect(young.update({ x: 3 })).rejects.toThrow('young no longer exists');
  await a.send('CartCall', { n: 2 });
  expect(await advance(6, a, b)).toEqual([6, 6]);
});

test('a federate that joins anew is restored from the save, and finds its own state there', async () => {
  const { enter, save, restore } = await yard();
  const first = await enter('a', { lookahead: 1n });
  await (await first.register('Cart', { name: 'c' })).update({ x: 4 });
  await first.advanceTo(5n);
  await save(first);
  await first.leave();
  const second = await enter('z', { lookahead: 1n });
  const cart = await second.register('Cart', { name: 'c' });
  await restore(second);
  expect([second.name, second.time, cart.values, [...second.fetched]]).toEqual(['a', 5n, { x: 4 }, [10, 7]]);
});

test('a late watcher gets each value at its time, and an earlier watcher gets none twice', async () => {
  const { enter } = await yard();
  const [owner, early, late] = [
    await enter('o'),
    await enter('e', { constrained: true }),
    await enter('l', { constrained: true }),
  ];
  const seen: Record<string, unknown[]> = { e: [], l: [] };
  const watch = (me: any) =>
    me.watch('Cart', { reflect: (_, { x }, { time }) => seen[me.name].push([x, time]) });
  await watch(early);
  const cart = await owner.register('Cart');
  for (const x of [10, 30, 25]) await cart.update({ x }, { time: x });
  await owner.advanceTo(20);
  await watch(late);
  await settle(owner, early, late);
  await advance(5, early, late);
  expect(seen).toEqual({ e: [], l: [] });
  await advance(15, early, late);
  expect(seen).toEqual({ e: [[10, 10]], l: [[10, 10]] });
  await owner.advanceTo(40);
  await advance(35, early, late);
  expect(seen.l).toEqual([
    [10, 10],
    [25, 25],
    [30, 30],
  ]);
  expect(seen.e).toEqual(seen.l);
});

test('calls through rti change the picture', async () => {
  const { enter } = await yard();
  const [a, b] = [await enter('a'), await enter('b', {})];
  let theirs: any;
  await b.watch('Cart', { discover: (one) => (theirs = one) });
  const cart = await a.register('Cart', { name: 'c' });
  const [x, load] = await handles(a, 'x', 'load');
  await cart.update({ x: 1 });
  const sent = await a.rti.updateAttributeValues(
    cart.handle,
    new Map([[x, Uint8Array.of(0, 0, 0, 2)]]),
    undefined,
    9,
  );
  await settle(a, b);
  expect([cart.values, theirs.values]).toEqual([{ x: 2 }, { x: 2 }]);
  await a.rti.retract(sent);
  await settle(a, b);
  expect([cart.values, theirs.values]).toEqual([{ x: 1 }, { x: 1 }]);
  await a.rti.unconditionalAttributeOwnershipDivestiture(cart.handle, [load]);
  expect([cart.owns('x'), cart.owns('load')]).toEqual([true, false]);
  await a.rti.deleteObjectInstance(cart.handle);
  expect(cart.owns('x')).toBe(false);
  const again = await a.register('Cart', { name: 'c', attributes: ['x'] });
  expect(again.owns('load')).toBe(await a.rti.isAttributeOwnedByFederate(again.handle, load));
  await a.rti.modifyLookahead(0);
  await a.advanceTo(3);
  await again.update({ x: 5 }, { time: 3 });
});

test("a later federate's classes can be used", async () => {
  const { enter } = await yard();
  const a = await enter('a', {});
  await expect(a.register('Truck')).rejects.toThrow('no object class Truck');
  const b = await enter('b', { fom: [moduleOf('Truck')] });
  const got: unknown[] = [];
  await a.subscribe('TruckCall', (values) => got.push(values));
  await b.send('TruckCall', { n: 3 });
  await settle(a, b);
  expect(got).toEqual([{ n: 3 }]);
});

test('a bad value costs only itself, and is named', async () => {
  const { enter } = await yard();
  const [errors, got]: unknown[][] = [[], []];
  const [a, b] = [
    await enter('a', {}),
    await enter('b', { onBadValue: ({ message }) => errors.push(message) }),
  ];
  await b.watch('Cart', { reflect: (_, changed) => got.push(changed) });
  const cart = await a.register('Cart', { name: 'c' });
  const [x, load] = await handles(a, 'x', 'load');
  await a.rti.updateAttributeValues(
    cart.handle,
    new Map([
      [load, new Uint8Array(8)],
      [x, new Uint8Array(4)],
    ]),
  );
  await settle(a, b);
  expect([got, errors]).toEqual([[{ x: 0 }], [expect.stringContaining('load of c, as sent by a')]]);
});

test('nextMessage says what a federate without time management lacks', async () => {
  const a = await (await yard()).enter('a', {});
  await expect(a.nextMessage()).rejects.toThrow('join with a lookahead');
});

test("a refusal's stack has the user's line", async () => {
  const { enter, rti } = await yard();
  await enter('a', {});
  const source = `import { join } from ${JSON.stringify(path(ROOT, 'dist/index.js'))};
    const me = await join({ rti: '${rti.url}', federation: 'f', lookahead: 1 }), cart = await me.register('Cart');
    await me.advanceTo(5);
    try { await me.advanceTo(1); } catch (error) { console.log(error.stack); }
    try { await cart.update({ x: 1 }, { time: 1 }); } catch (error) { console.log(error.stack); }
    try { await me.send('Nothing'); } catch (error) { console.log(error.stack); }
    try { await me.rti.getObjectClassHandle('Nothing'); } catch (error) { console.log(error.stack); }
    await me.leave();`;
  const { stdout } = await start([process.execPath, 'user.mjs'], { cwd: folder({ 'user.mjs': source }) })
    .ended;
  expect(stdout.match(/user\.mjs:\d/g), stdout).toEqual([4, 5, 6, 7].map((line) => `user.mjs:${line}`));
});
