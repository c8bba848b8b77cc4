import { describe, expect, test } from 'vitest';
import { bytes, type Member, refused, waysWithExtensions } from '../../support/federation.js';
import { names, PRIVILEGE, traffic, values } from '../../support/traffic.js';

const waitsFor = async (member: Member) => (await member.queryFederationStatus('f')).unfinished;

describe.each(waysWithExtensions())('permits, %s', (way) => {
  test('a permit names what may be sent, in which order, and from when', async () => {
    const { a, b, Honk, News, position, all, sharedCar, inTime } = await traffic(way);
    const car = await sharedCar();
    await a.publishInteractionClass(Honk);
    await inTime(a, b);
    await a.timeAdvanceRequest(5);
    expect(await a.requestPermit(Honk)).toMatchObject({
      members: [await a.getParameterHandle(Honk, 'volume')],
      stamped: [Honk],
      ...{ time: 5, floor: 6, floorIsClosed: false, lookahead: 1, waiting: false },
    });
    const permit = (await a.requestPermit(undefined, car))!;
    expect(permit.members).toEqual([PRIVILEGE, ...all].sort((x, y) => x - y));
    expect(permit.stamped.filter((one) => one !== PRIVILEGE)).toEqual([position]);
    expect((await b.requestPermit(undefined, car))!.members).toEqual([]);
    expect((await a.requestPermit(News))!.members ?? 'none').toBe('none');
  });

  test("the holder's messages have the retraction handles that it was promised", async () => {
    const { a, b, c, Honk, inTime } = await traffic(way);
    await a.publishInteractionClass(Honk);
    for (const member of [b, c]) await member.subscribeInteractionClass(Honk);
    await inTime(a, b);
    const { nextRetraction } = (await a.requestPermit(Honk))!;
    await refused(a.sendInteraction(Honk, values(), bytes(), 0), 'InvalidLogicalTime');
    expect(await a.sendInteraction(Honk, values(), bytes(), 3)).toBe(nextRetraction + 1);
    expect(await a.sendInteraction(Honk, values(), bytes(), 4)).toBe(nextRetraction + 2);
    await a.retract(nextRetraction + 1);
    expect((await c.heard()).slice(-3).map((heard) => heard.at(-1))).toEqual(
      [1, 2, 1].map((step) => nextRetraction + step),
    );
    await Promise.all([a.timeAdvanceRequest(9), b.timeAdvanceRequest(9)]);
    const received = (await b.heard()).filter(([name]) => name === 'receiveInteraction');
    expect(received.map((heard) => heard[6])).toEqual([4]);
  });

  test('a save begins only when the permits are back, and what was sent under them is in it', async () => {
    const { a, b, c, News } = await traffic(way);
    await a.publishInteractionClass(News);
    await c.subscribeInteractionClass(News);
    await a.requestPermit(News);
    await Promise.all([a.heard(), c.heard()]);
    const requested = b.requestFederationSave('now');
    await expect.poll(() => waitsFor(c)).toEqual([{ kind: 'save', label: 'now', waitingFor: ['a'] }]);
    expect(await names(a)).toEqual(['permitsRecalled']);
    expect((await c.requestPermit(News)) ?? 'denied').toBe('denied');
    await a.sendInteraction(News, values());
    await a.returnPermits();
    await requested;
    expect(await names(c)).toEqual(['receiveInteraction', 'initiateFederateSave']);
  });

  test('a holder that resigns holds nothing up, and none is given while a save is due', async () => {
    const { a, b, c, inTime } = await traffic(way);
    await inTime(b, c);
    await a.requestPermit(undefined);
    const requested = b.requestFederationSave('later', 10);
    await expect.poll(() => waitsFor(c)).toHaveLength(1);
    await a.resignFederationExecution();
    await requested;
    expect((await b.requestPermit(undefined)) ?? 'denied').toBe('denied');
  });
});
