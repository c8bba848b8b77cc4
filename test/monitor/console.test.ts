import fc from 'fast-check';
import { describe, expect, onTestFinished, test, vi } from 'vitest';
import { NO_TAG } from '../../hla/types.js';
import { join } from '../../index.js';
import { askAction } from '../../launcher/console/ask.js';
import { destroy, resign, showSync } from '../../launcher/console/console.js';
import { definitionText, fomText, objectsText, syncText, whyText } from '../../launcher/console/text.js';
import { LastValues } from '../../rti/objects/last-values.js';
import type { Stamp } from '../../rti/time/message.js';
import { certificate } from '../listeners/support.js';
import { harbour, integers, sailor } from './console-support.js';

const NOTHING = new Map<number, Uint8Array>();

describe('objects', () => {
  test('show the last values decoded, their owners, and why a value is not known', async () => {
    const { a, ask, ship, speed, cargo } = await harbour();
    await a.hla.publishObjectClassAttributes(ship, [speed, cargo]);
    await a.hla.enableTimeRegulation(1);
    const object = await a.hla.registerObjectInstance(ship);
    const update = (handle: number, bytes: Uint8Array, time?: number) =>
      a.hla.updateAttributeValues(object, new Map([[handle, bytes]]), NO_TAG, time);
    const shown = async () =>
      (await ask('objects')).objects[0].attributes.map((one) => one.value ?? one.unknown);
    await update(cargo, integers(0, 1));
    await update(cargo, integers(1, 200), 5);
    await a.hla.unconditionalAttributeOwnershipDivestiture(object, [cargo], NO_TAG);
    expect(objectsText(await ask('objects')).slice(2, 4)).toEqual([
      expect.stringMatching(/speed +a +- +\(no value has been sent\)$/),
      expect.stringMatching(/cargo +\(nobody\) +00:00:05:000 +{"goods":"Grain","tons":200}$/),
    ]);
    await a.hla.retract((await update(speed, integers(7), 9))!);
    expect((await shown())[0]).toBe('the last update was retracted');
    await update(speed, new Uint8Array(5000));
    expect((await shown())[0]).toMatch(/longer than 4096 bytes/);
    await update(speed, Uint8Array.of(255));
    expect((await shown())[0]).toBe('0xff');
    await a.hla.deleteObjectInstance(object);
    expect((await ask('objects')).matching).toBe(0);
  });

  test('are searched, filtered and paged', async () => {
    const { a, b, ask, ship, tug, speed } = await harbour();
    await a.hla.publishObjectClassAttributes(ship, [speed]);
    await b.hla.publishObjectClassAttributes(tug, [speed]);
    for (const name of ['s1', 's2', 's(3', 't1']) {
      const [{ hla }, ofClass] = name === 't1' ? [b, tug] : [a, ship];
      await hla.reserveObjectInstanceName(name);
      await hla.registerObjectInstance(ofClass, name);
    }
    const names = async (question: Record<string, string | number>) =>
      (await ask('objects', question)).objects.map(({ name }) => name).join(' ');
    expect(await names({ class: 'ship', offset: 2, limit: 5 })).toBe('s(3 t1');
    expect(
      await Promise.all([{ class: 'Tug' }, { owner: 'b' }, { find: 'TUG' }, { name: 't1' }].map(names)),
    ).toEqual(Array(4).fill('t1'));
    expect(await names({ find: 'S(' })).toBe('s(3');
    expect(await ask('objects', { limit: 1 })).toMatchObject({
      matching: 4,
      classes: [
        { name: 'Ship', count: 4 },
        { name: 'Ship.Tug', count: 1 },
      ],
    });
    await expect(names({ class: 'Shp' })).rejects.toThrow('did you mean Ship?');
    await expect(names({ limit: 1e6 })).rejects.toThrow('from 1 to 500');
  });

  test('keep the last value and time of each attribute, however the lengths change', () => {
    const time = fc.oneof(
      fc.constant(undefined),
      fc.double({ min: 0, noNaN: true }),
      fc.bigInt(0n, 2n ** 63n - 1n),
    );
    const update = fc.tuple(
      fc.array(fc.tuple(fc.integer({ min: 1, max: 5 }), fc.uint8Array({ maxLength: 30 }))),
      time,
    );
    const property = fc.property(fc.array(update), (updates) => {
      const [values, wanted] = [new LastValues(), new Map<number, object>()];
      for (const [pairs, time] of updates) {
        values.keep(1, new Map(pairs), { timing: [time], sequence: 1 } as unknown as Stamp);
        for (const [attribute, bytes] of pairs) wanted.set(attribute, { bytes, time });
      }
      for (const one of [1, 2, 3, 4, 5]) expect(values.of(1, one)).toEqual(wanted.get(one) ?? 'not sent');
    });
    fc.assert(property, { seed: 1 });
  });

  test('keep values only while there is room, and give the room back', () => {
    const values = new LastValues(642);
    const keep = (object: number, length: number, sequence = 0) =>
      values.keep(object, new Map([[2, new Uint8Array(length).fill(200)]]), {
        timing: [],
        sequence,
      } as unknown as Stamp);
    for (const object of [1, 2, 3]) keep(object, 40, object);
    expect([...(values.of(2, 2) as { bytes: Uint8Array }).bytes]).toEqual(Array(40).fill(200));
    expect(values.of(3, 2)).toBe('no room');
    keep(2, 41);
    expect(values.of(2, 2)).toBe('no room');
    values.forget(2);
    keep(3, 40);
    for (let sequence = 1; sequence < 3000; sequence++) values.retract(sequence);
    expect([values.of(1, 2), values.of(3, 2)]).toMatchObject(['retracted', { time: undefined }]);
    values.forgetAll();
    expect(values.of(3, 2)).toBe('not sent since the restore');
  });
});

test('the FOM is a tree with publishers and subscribers, which is searched and opened', async () => {
  const { a, b, ask, ship, tug, speed, cargo, horn } = await harbour();
  await a.hla.publishObjectClassAttributes(tug, [speed]);
  await b.hla.subscribeObjectClassAttributes(ship, [cargo]);
  await b.hla.subscribeInteractionClass(horn);
  const squeezed = (lines: string[]) => lines.map((line) => line.replace(/(\S) +/g, '$1 '));
  expect(squeezed(fomText(await ask('fom'), false)).slice(1)).toEqual([
    'HLAobjectRoot - -',
    '  Ship - b',
    '    Tug a -',
    'HLAinteractionRoot - -',
    '  Signal - -',
    '    Horn - b',
    '    Flag - -',
    'data types: Cargo and Goods',
  ]);
  expect((await ask('fom', { find: 'PULL' })).classes.map(({ found }) => found)).toEqual([[], [], ['pull']]);
  expect((await ask('fom', { find: 'grain' })).dataTypes).toEqual(['Goods']);
  expect(squeezed(definitionText(await ask('definition', { name: 'Tug' })))).toContain(
    'speed HLAinteger32BE timestamp HLAreliable X a -',
  );
  expect(definitionText(await ask('definition', { name: 'Cargo' })).slice(0, 4)).toEqual([
    'Cargo (record)',
    '  goods: Goods (enumeration, HLAinteger32BE)',
    '    Coal = 0',
    '    Grain = 1',
  ]);
});

describe('why', () => {
  async function asking(ofClass: string) {
    const all = await harbour();
    const why = async (more = {}) =>
      (await all.ask('why', { sender: 'a', receiver: 'b', class: ofClass, ...more })).sentence;
    return { ...all, why };
  }

  test('follows an interaction past each thing that stops it', async () => {
    const { a, b, why, signal, horn, flag } = await asking('Horn');
    await a.hla.publishInteractionClass(signal);
    expect(await why()).toBe('a does not publish Signal.Horn, but only its superclass Signal');
    await a.hla.publishInteractionClass(horn);
    await b.hla.subscribeInteractionClass(flag);
    expect(await why()).toMatch(/^b does not subscribe .*only to its sibling Signal.Flag$/);
    expect(await why({ class: 'Signal' })).toMatch(/only to its subclass Signal.Flag$/);
    await b.hla.subscribeInteractionClassWithRegions(signal, [await b.region(0, 10)]);
    expect(await why()).toMatch(/a has sent none$/);
    await a.hla.sendInteractionWithRegions(horn, NOTHING, [await a.region(10, 20)]);
    expect(await why()).toBe(
      'the regions do not overlap: a sends its last Signal.Horn in X [10, 20), and b subscribes in X [0, 10)',
    );
    await b.hla.subscribeInteractionClass(signal);
    expect(await why()).toMatch(/came before b subscribed/);
    await a.hla.sendInteraction(horn, NOTHING);
    expect(await why()).toMatch(
      /^b gets Signal.Horn as its superclass Signal, without pitch: a has sent 2, .* passed 1 /,
    );
    expect(await why({ receiver: 'a' })).toBe('a federate never gets its own messages');
    await expect(why({ sender: 'nobody' })).rejects.toThrow('choose from a, b');
    await a.hla.resignFederationExecution();
    expect(await why()).toBe('a has left the federation');
  });

  test('follows a directed interaction', async () => {
    const { a, b, why, horn, ship, tug, speed } = await asking('Horn');
    await a.hla.publishObjectClassDirectedInteractions(ship, [horn]);
    await b.hla.subscribeInteractionClass(horn);
    expect(await why()).toMatch(/as a directed interaction, but b subscribes to it as an ordinary/);
    await b.hla.unsubscribeInteractionClass(horn);
    await a.hla.publishInteractionClass(horn);
    await b.hla.subscribeObjectClassDirectedInteractions(tug, [horn]);
    expect(await why()).toBe('a knows no object at which it can direct Signal.Horn');
    await a.hla.publishObjectClassAttributes(ship, [speed]);
    const object = await a.hla.registerObjectInstance(ship);
    expect(await why()).toMatch(/b subscribes to it only for other object classes$/);
    await b.hla.subscribeObjectClassDirectedInteractions(ship, [horn]);
    expect(await why()).toMatch(/^b has discovered none .* an attribute of Ship$/);
    await b.hla.subscribeObjectClassAttributes(ship, [speed]);
    await a.hla.sendDirectedInteraction(horn, object, NOTHING);
    expect(await why()).toMatch(/^b owns no attribute/);
    await b.hla.subscribeObjectClassDirectedInteractionsUniversally(ship, [horn]);
    expect(await why()).toMatch(/^b would get the next .* came before b subscribed/);
    await a.hla.sendDirectedInteraction(horn, object, NOTHING);
    await b.hla.subscribeInteractionClass(horn);
    expect(await why()).toMatch(/^b gets Signal.Horn: a has sent 2, .* passed 1 /);
  });

  test('says for what a message waits', async () => {
    const { a, b, why, horn } = await asking('Horn');
    await Promise.all([a.hla.publishInteractionClass(horn), a.hla.enableTimeRegulation(1)]);
    await Promise.all([b.hla.subscribeInteractionClass(horn), b.hla.enableTimeConstrained()]);
    await a.hla.sendInteraction(horn, NOTHING, NO_TAG, 5);
    expect(await why()).toBe(
      '1 Signal.Horn message from a waits in the queue of b, from 00:00:05:000 on, because b is at 00:00:00:000 and has not asked to advance',
    );
    await a.hla.sendInteraction(horn, NOTHING);
    expect(await why()).toMatch(/receive-order messages only while it advances/);
    await b.hla.timeAdvanceRequest(3);
    expect(await why()).toMatch(/asked to advance only to 00:00:03:000$/);
    await a.hla.timeAdvanceRequest(3);
    await b.hla.timeAdvanceRequest(8);
    expect(await why()).toMatch(/cannot be granted that time until a advances$/);
  });

  test('follows an update', async () => {
    const { a, b, why, ship, tug, speed, cargo, pull } = await asking('Tug');
    await a.hla.publishObjectClassAttributes(tug, [speed, pull]);
    await b.hla.subscribeObjectClassAttributes(ship, [cargo]);
    expect(await why()).toBe(
      'b subscribes only to other attributes of Ship: it wants cargo, and a publishes speed and pull',
    );
    expect(await why({ attribute: 'cargo' })).toBe('a publishes Ship.Tug, but not cargo');
    await b.hla.subscribeObjectClassAttributesWithRegions(ship, [
      { attributes: [speed], regions: [await b.region(0, 10)] },
    ]);
    expect(await why()).toMatch(/has no such object/);
    const far = [{ attributes: [speed], regions: [await a.region(50, 60)] }];
    const object = await a.hla.registerObjectInstanceWithRegions(tug, far);
    expect(await why()).toMatch(/^the regions do not overlap: a sends speed of \w+ in X \[50, 60\)/);
    await b.hla.subscribeObjectClassAttributes(ship, [speed]);
    await a.hla.updateAttributeValues(object, new Map([[pull, integers(1)]]));
    expect(await why()).toMatch(/has sent no update of speed$/);
    await a.hla.updateAttributeValues(object, new Map([[speed, integers(1)]]));
    expect(await why()).toBe(
      'b gets speed of Ship.Tug, as its superclass Ship; it does not subscribe to pull',
    );
  });
});

test('points, saves and restores show who has yet to answer', async () => {
  const { a, b, ask } = await harbour();
  const lines = async () =>
    syncText(await ask('sync'))
      .map((line) => line.trim())
      .join('; ');
  await a.hla.registerFederationSynchronizationPoint('go');
  expect(await lines()).toBe('synchronization point "go", announced; waits for: a, b; done: nobody');
  await a.hla.synchronizationPointAchieved('go');
  expect((await ask('federates')).federates[0]).toMatchObject({
    name: 'b',
    holdsUp: ['the synchronization point "go"'],
  });
  await b.hla.synchronizationPointAchieved('go');
  await Promise.all([a.hla.enableTimeConstrained(), b.hla.enableTimeRegulation(1)]);
  await b.hla.requestFederationSave('noon', 5);
  await a.hla.timeAdvanceRequest(9);
  expect(await lines()).toBe('save "noon", due at 00:00:05:000; waits for: b; done: a');
  await b.hla.timeAdvanceRequest(9);
  const save = ({ hla }: typeof a) => Promise.all([hla.federateSaveBegun(), hla.federateSaveComplete()]);
  await save(b);
  expect(await lines()).toBe('save "noon", in progress; waits for: a; done: b');
  await save(a);
  await a.hla.requestFederationRestore('noon');
  await a.hla.federateRestoreComplete();
  expect(await lines()).toBe('restore "noon", in progress; waits for: b; done: a; the last save is "noon"');
});

test('the terminal gets rounded times', async () => {
  const { a, b, ask, ship, speed } = await harbour();
  await Promise.all([a.hla.publishObjectClassAttributes(ship, [speed]), a.hla.enableTimeRegulation(0.1)]);
  await Promise.all([b.hla.subscribeObjectClassAttributes(ship, [speed]), b.hla.enableTimeConstrained()]);
  const [object, time] = [await a.hla.registerObjectInstance(ship), 0.1 + 0.2];
  await a.hla.updateAttributeValues(object, new Map([[speed, integers(1)]]), NO_TAG, time);
  await a.hla.requestFederationSave('noon', time);
  const why = await ask('why', { sender: 'a', receiver: 'b', class: 'Ship' });
  for (const lines of [objectsText(await ask('objects')), syncText(await ask('sync')), whyText(why)])
    expect(lines.join(' ')).toContain('≈00:00:00:300 ');
});

test('JSON holds no character that steers a terminal', async () => {
  const { rti, a } = await harbour();
  const label = '\x9b2J\x7f\x1b';
  await a.hla.registerFederationSynchronizationPoint(label);
  const write = vi.spyOn(process.stdout, 'write').mockReturnValue(true);
  onTestFinished(() => write.mockRestore());
  await showSync({ rti: rti.url, json: true });
  const text = write.mock.calls[0][0] as string;
  expect(text).not.toMatch(/[^\P{Cc}\n]/u);
  expect(JSON.parse(text).pending[0].label).toBe(label);
});

describe('actions', () => {
  async function stuck() {
    const all = await harbour();
    await Promise.all([all.a.hla.enableTimeRegulation(1), all.b.hla.enableTimeConstrained()]);
    await all.b.hla.timeAdvanceRequest(5);
    return all;
  }

  test('a resigned federate is told why, the others go on, and it can join again', async () => {
    const { rti, a, b } = await stuck();
    await askAction(rti.url, { action: 'resign', federation: 'harbour', federate: 'a' });
    expect([a.told, b.told]).toEqual([
      ["resigned the RTI's operator removed it from the federation"],
      ['granted 5'],
    ]);
    await expect(a.hla.timeAdvanceRequest(1)).rejects.toMatchObject({ name: 'FederateNotExecutionMember' });
    await a.hla.joinFederationExecution('a', 'sailor', 'harbour');
  });

  test('a client of the Federate Protocol is resigned too', async () => {
    const { rti, a, b } = await stuck();
    const c = await sailor(rti.fedproUrl, 'c');
    await c.hla.enableTimeRegulation(1);
    await a.hla.resignFederationExecution();
    await askAction(rti.url, { action: 'resign', federation: 'harbour', federate: 'c' });
    await expect.poll(() => c.told).toEqual([expect.stringMatching(/^resigned the RTI's operator/)]);
    expect(b.told).toEqual(['granted 5']);
    await expect(c.hla.timeAdvanceRequest(1)).rejects.toMatchObject({ name: 'FederateNotExecutionMember' });
  });

  test.each(['resign', 'destroy'] as const)(
    "%s ends the wait of a federate in the RTI's own program",
    async (action) => {
      const { rti } = await stuck();
      const own = await join({ rti, federation: 'harbour', name: 'own', lookahead: 1 });
      const waiting = expect(own.advanceTo(9)).rejects.toThrow(/operator/);
      await askAction(rti.url, { action, federation: 'harbour', federate: 'own' });
      await waiting;
    },
  );

  test('take no empty name for that of the only federation', async () => {
    const { rti, a } = await harbour();
    const options = { rti: rti.url, yes: true };
    await expect(resign({ ...options, federation: '' }, 'a')).rejects.toThrow('name is empty');
    await expect(destroy(options, '')).rejects.toThrow('name is empty');
    expect(a.told).toEqual([]);
  });

  test('work over TLS, with a trusted certificate and the right token alone', async () => {
    const { cert, key, certFile } = certificate();
    const { rti, a } = await harbour({ tls: { cert, key }, token: 'sesame' });
    onTestFinished(() => void vi.unstubAllEnvs());
    const act = () => askAction(rti.url, { action: 'resign', federation: 'harbour', federate: 'a' });
    vi.stubEnv('DEVSFED_TOKEN', 'sesame');
    await expect(act()).rejects.toThrow(/certificate/);
    vi.stubEnv('DEVSFED_CA', certFile).stubEnv('DEVSFED_TOKEN', 'wrong');
    await expect(act()).rejects.toThrow('has another token');
    expect(a.told).toEqual([]);
    vi.stubEnv('DEVSFED_TOKEN', 'sesame');
    expect((await act()).sentence).toBe('a has been resigned from harbour');
  });

  test('a destroyed federation grants nothing more, and its name is free', async () => {
    const { rti, a, b, ask } = await stuck();
    await askAction(rti.url, { action: 'destroy', federation: 'harbour' });
    expect([...a.told, ...b.told]).toEqual(
      Array(2).fill("lost the RTI's operator destroyed the federation harbour"),
    );
    await expect(ask('sync')).rejects.toThrow('this RTI has no federations');
    await sailor(rti, 'a');
    expect((await ask('federates')).federates).toHaveLength(1);
  });

  test('need the token, the same origin, JSON and POST', async () => {
    const { rti, a } = await harbour({ token: 'sesame' });
    const url = `${rti.url.replace('ws', 'http')}/console/`;
    const good = { authorization: 'Bearer sesame', 'content-type': 'application/json' };
    const body = JSON.stringify({ action: 'destroy', federation: 'harbour' });
    const post = async (headers: object, text = body) =>
      (await fetch(`${url}action`, { method: 'POST', headers: { ...good, ...headers }, body: text })).status;
    expect([
      await post({ authorization: 'Bearer wrong' }),
      await post({ origin: 'http://localhost:1' }),
      await post({ 'content-type': 'text/plain' }),
      await post({}, '{"action":"destroy"}'),
      (await fetch(`${url}action?action=destroy&federation=harbour`, { headers: good })).status,
      (await fetch(`${url}objects`)).status,
    ]).toEqual([401, 403, 400, 400, 404, 401]);
    expect(a.told).toEqual([]);
    expect(await post({})).toBe(200);
  });
});
