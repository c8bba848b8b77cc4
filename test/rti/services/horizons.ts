import { describe, expect, test } from 'vitest';
import { bytes, federation, refused, type WayIn, waysWithExtensions } from '../../support/federation.js';

/** Federates in rounds, each with the delays that it declares, that all publish and subscribe to Timed. */
async function inRounds(way: WayIn, delays: Record<string, Record<string, number> | undefined>) {
  const { join, client } = await federation(way);
  const members: Record<string, any> = {};
  for (const [name, declared] of Object.entries(delays)) {
    const one = (members[name] = await join(name));
    const timed = await one.getInteractionClassHandle('Timed');
    await Promise.all([
      one.publishInteractionClass(timed),
      one.enableTimeRegulation(0),
      one.enableTimeConstrained(),
    ]);
    if (Object.values(declared ?? { any: 0 }).some(Number.isFinite))
      await one.subscribeInteractionClass(timed);
    if (declared) await one.declareDelays(Object.keys(declared), Object.values(declared));
    members[name].send = (time: number, tag = bytes()) => one.sendInteraction(timed, new Map(), tag, time);
    members[name].grants = async () =>
      (await one.heard()).filter(([callback]) => callback === 'roundGrant').map((args) => args.slice(1));
  }
  return { ...members, client } as Record<string, any>;
}

describe.each(waysWithExtensions())('horizons, %s', (way) => {
  test('a federate that nothing can reach runs ahead, but does not end before the others', async () => {
    const { source, sink } = await inRounds(way, { source: { sink: Infinity }, sink: { source: 0 } });
    await source.nextRoundRequest(10, 0);
    expect(await source.grants()).toEqual([[10, 0, 21, 21]]);
    await source.nextRoundRequest(Infinity, 0);
    expect(await source.grants()).toEqual([]);
    await refused(source.declareDelays([], []), 'RTIinternalError');
    await refused(sink.declareDelays(['source'], [-1]), 'InvalidLookahead');
  });

  test('a grant brings the messages of later rounds that are safe, if asked to', async () => {
    const { source, sink } = await inRounds(way, { source: { sink: Infinity }, sink: { source: 0 } });
    for (const [time, round] of [
      [4, 0],
      [4, 2],
      [5, 0],
      [6, 0],
      [7, 0],
    ]) {
      await source.nextRoundRequest(time, round);
      await source.send(time);
    }
    const ask = async (until: number) => {
      await sink.nextRoundRequest(100, 0, undefined, undefined, undefined, until);
      const heard = await sink.heard();
      return heard.map(([name, ...args]) =>
        name === 'receiveInteraction' ? args[5] : [name, ...args].join(' '),
      );
    };
    await sink.heard();
    expect(await ask(5)).toEqual([4, 'laterRound 4 3', 4, 'roundGrant 4 1 5 5']);
    // The source may send more at 7.
    expect(await ask(100)).toEqual([5, 'laterRound 6 1', 6, 'roundGrant 5 1 7 7']);
  });

  test('the end waits for a declared sender only until the cut-off, and the launcher is told', async () => {
    const { join, client } = await federation(way);
    const [launcher, model] = [await client(), await join('model')];
    await join('feeder');
    await launcher.awaitFederates('f', []);
    await model.enableTimeConstrained();
    await model.declareDelays([], []);
    await model.declareSenders(['feeder'], false, 0);
    await model.nextRoundRequest(Infinity, 0);
    const [warning] = await launcher.heard();
    expect(warning.slice(0, 3)).toEqual(['federateWarning', 'notice', 'feeder']);
    await refused(model.declareSenders([], false, -1), 'RTIinternalError');
  });

  test('in a cycle the horizon is the next event of another, plus the delays on the way', async () => {
    const { a, b } = await inRounds(way, { a: { b: 0 }, b: { a: 0 } });
    await Promise.all([a.nextRoundRequest(4, 0), b.nextRoundRequest(6, 0)]);
    expect([await a.grants(), await b.grants()]).toEqual([[[4, 0, 6, 4]], []]);

    const { x, y, z } = await inRounds(way, {
      x: { y: Infinity, z: 1 },
      y: { x: 2, z: Infinity },
      z: { x: Infinity, y: 3 },
    });
    await y.nextRoundRequest(2.5, 0);
    await z.nextRoundRequest(2.5, 0);
    await x.nextRoundRequest(0.5, 0);
    const [[, , horizon]] = await z.grants();
    expect([horizon <= 5, horizon > 4.999, await y.grants()]).toEqual([true, true, []]);
  });

  test('a regulating federate that has declared nothing ties all together', async () => {
    const { source } = await inRounds(way, {
      source: { sink: Infinity },
      sink: { source: 0 },
      standard: undefined,
    });
    await source.nextRoundRequest(10, 0);
    expect(await source.grants()).toEqual([]);
  });

  test('a fast sender waits while the queue of a slow receiver is full, and the status says so', async () => {
    const { source, sink, client } = await inRounds(way, { source: { sink: Infinity }, sink: { source: 0 } });
    let time = 0;
    for (let granted = true; granted && time < 100;) {
      await source.nextRoundRequest(++time, 0);
      granted = (await source.grants()).length > 0;
      if (granted) await source.send(time, new Uint8Array(2 ** 18));
    }
    expect(time).toBe(9);
    const { federates } = await (await client()).queryFederationStatus('f');
    expect(federates.map(({ waitingFor }) => waitingFor)).toEqual([[], ['sink']]);
    for (let taken = 0; taken < 5; taken++) await sink.nextRoundRequest(100, 0);
    expect(await source.grants()).toEqual([[9, 0, 19, 19]]);
  });

  test('receive-order messages for a federate that does not advance pause their sender until it does', async () => {
    const { join, client } = await federation(way);
    const [fast, slow] = [await join('fast'), await join('slow')];
    const untimed = await fast.getInteractionClassHandle('Untimed');
    await Promise.all([
      fast.publishInteractionClass(untimed),
      slow.subscribeInteractionClass(untimed),
      slow.enableTimeConstrained(),
    ]);
    const send = () => fast.sendInteraction(untimed, new Map(), new Uint8Array(17 * 2 ** 20));
    for (let count = 0; count < 4; count++) await send();
    let answered = false;
    const next = fast.queryLogicalTime().then(() => (answered = true));
    const { federates } = await (await client()).queryFederationStatus('f');
    expect([answered, federates[0].waitingFor, federates[1].queued]).toEqual([false, ['slow'], 4]);
    await slow.resignFederationExecution();
    await next;
  });
});
