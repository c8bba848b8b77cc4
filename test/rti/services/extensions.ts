import { describe, expect, test } from 'vitest';
import { ObjectModel } from '../../../fom/object-model.js';
import { fed } from '../../support/core.js';
import { bytes, federation, refused, waysWithExtensions } from '../../support/federation.js';
import { names } from '../../support/traffic.js';
import { completeSave, forgetCallbacks } from './save.js';

describe.each(waysWithExtensions())('extensions, %s', (way) => {
  test('the model comes with the modules of joiners, and gives the same handles', async () => {
    const { client, join } = await federation(way);
    const a = await join('a', [
      fed('(FED (Federation f) (FEDversion v1.3) (objects (class ObjectRoot (class Late))))'),
    ]);
    const outsider = await client();
    const model = ObjectModel.of(JSON.parse(await outsider.queryObjectModel('f')));
    expect(model.objectClass('Late')!.handle).toBe(await a.getObjectClassHandle('Late'));
    expect(model.interactionClass('Timed')!.handle).toBe(await a.getInteractionClassHandle('Timed'));
    const merged = JSON.parse(await outsider.queryMergedModel('f'));
    expect(merged.objectClasses).toContainEqual({
      handle: await a.getObjectClassHandle('Late'),
      name: 'HLAobjectRoot.Late',
      members: [{ handle: 1, name: 'HLAprivilegeToDeleteObject', dataType: 'HLAtoken' }],
    });
    expect(merged.dataTypes).toEqual([...model.dataTypes.values()]);
    await refused(outsider.queryObjectModel('g'), 'FederationExecutionDoesNotExist');
  });

  test('a subscription is that of the closest class', async () => {
    const classes =
      fed(`(FED (objects (class A (attribute a reliable receive) (attribute b reliable receive)))
      (interactions (class I reliable receive (parameter p) (class J reliable receive (parameter q)))))`);
    const a = await (await federation(way, [classes])).join('a');
    const [A, I, J] = [
      await a.getObjectClassHandle('A'),
      await a.getInteractionClassHandle('I'),
      await a.getInteractionClassHandle('J'),
    ];
    const [b, p] = [await a.getAttributeHandle(A, 'b'), await a.getParameterHandle(I, 'p')];
    expect((await a.querySubscription(J)) ?? (await a.querySubscription(undefined, A)) ?? 'none').toBe(
      'none',
    );
    await a.subscribeInteractionClass(I);
    await a.subscribeObjectClassAttributes(A, [b]);
    expect(await a.querySubscription(J)).toEqual({ subscribedClass: I, members: [p] });
    expect(await a.querySubscription(undefined, A)).toEqual({ subscribedClass: A, members: [b] });
  });

  test('each attribute has dimensions of its own', async () => {
    const spaces = fed(`(FED (spaces (space Geo (dimension X)))
      (objects (class A (attribute a reliable receive Geo) (attribute b reliable receive))))`);
    const a = await (await federation(way, [spaces])).join('a');
    const owner = await a.getObjectClassHandle('A');
    const dimensionsOf = async (name: string) =>
      a.queryAttributeDimensions(owner, await a.getAttributeHandle(owner, name));
    expect(await dimensionsOf('a')).toEqual([await a.getDimensionHandle('X')]);
    expect(await dimensionsOf('b')).toEqual([]);
  });

  test('routing spaces come as plain data', async () => {
    const spaces = fed(
      '(FED (spaces (space Geo (dimension X))) (objects (class A (attribute a reliable receive Geo))))',
    );
    const a = await (await federation(way, [spaces])).join('a');
    const dimensions = [{ handle: await a.getDimensionHandle('X'), name: 'X' }];
    const attributes = [await a.getAttributeHandle(await a.getObjectClassHandle('A'), 'a')];
    expect(await a.queryRoutingSpaces()).toEqual([
      { handle: 1, name: 'Geo', dimensions, attributes, interactionClasses: [] },
    ]);
  });

  test("the clock is the RTI's", async () => {
    const { client, clock } = await federation(way);
    clock.now = 1234.5;
    expect(await (await client()).queryClock()).toBe(1234.5);
  });

  test('a timed save finds federates in rounds waiting, and a restore opens the start gate', async () => {
    const { client, join } = await federation(way);
    const [a, b] = [await join('a'), await join('b')];
    const timed = await a.getInteractionClassHandle('Timed');
    await Promise.all([a.publishInteractionClass(timed), b.subscribeInteractionClass(timed)]);
    for (const one of [a, b]) await Promise.all([one.enableTimeRegulation(0), one.enableTimeConstrained()]);
    await refused(a.storeFederateState(bytes(1)), 'SaveNotInitiated');
    await a.requestFederationSave('s', 2);
    await Promise.all([a.nextRoundRequest(2, 0), b.nextRoundRequest(7, 0)]);
    await forgetCallbacks(a, b);
    await Promise.all([a.sendInteraction(timed, new Map(), bytes(), 2), a.nextRoundRequest(9, 0)]);
    expect(await names(b)).toEqual(['receiveInteraction', 'roundGrant']);
    await b.nextRoundRequest(7, 0);
    expect(await a.heard()).toEqual([['initiateFederateSave', 's', 2]]);
    await a.storeFederateState(bytes(4, 2));
    await completeSave(a, b);
    expect((await b.heard()).slice(1)).toEqual([['federationSaved'], ['roundGrant', 7, 0]]);

    const host = await client();
    expect(JSON.parse(await host.querySave('f', 's'))).toEqual({
      time: 2,
      integer: false,
      joined: ['a', 'b'],
      departed: [],
    });
    for (const one of [a, b]) await one.resignFederationExecution();
    await host.destroyFederationExecution('f');
    await host.createFederationExecution('f', []);
    await host.awaitFederates('f', ['a', 'b']);
    const [newB, newA] = [await join('b'), await join('a')];
    await refused(newA.fetchFederateState(), 'RestoreNotRequested');
    await newA.requestFederationRestore('s');
    expect([Uint8Array.from((await newA.fetchFederateState())!), await newB.fetchFederateState()]).toEqual([
      bytes(4, 2),
      undefined,
    ]);
    for (const one of [newA, newB]) await one.federateRestoreComplete();
    expect((await newB.heard()).slice(2)).toEqual([['federationRestored'], ['roundGrant', 7, 0]]);
    expect(await names(host)).toEqual(['federateReady', 'federateReady']);
  });

  test('a save without a time lets a round end first', async () => {
    const { join } = await federation(way);
    const [a, b] = [await join('a'), await join('b')];
    await a.nextRoundRequest(1, 0);
    await b.requestFederationSave('s');
    expect(await names(a)).toEqual(['roundGrant']);
    await a.nextRoundRequest(2, 0);
    expect(await names(a)).toEqual(['initiateFederateSave']);
    await completeSave(a, b);
    expect(await names(a)).toEqual(['federationSaved', 'roundGrant']);
  });

  test('a governor holds back each delivery, save and grant until it admits its time', async () => {
    const { core, join } = await federation(way);
    const [a, b] = [await join('a'), await join('b')];
    const [timed, untimed] = await Promise.all(
      ['Timed', 'Untimed'].map((one) => a.getInteractionClassHandle(one)),
    );
    for (const one of [timed, untimed])
      await Promise.all([a.publishInteractionClass(one), b.subscribeInteractionClass(one)]);
    await Promise.all([a.enableTimeRegulation(1), b.enableTimeConstrained()]);
    const governor = { now: 0, admits: (time: number | bigint) => time <= governor.now };
    core.federation('f').time.governors.add(governor);
    const at = (time: number) => {
      governor.now = time;
      core.federation('f').time.settle();
      core.dispatch();
      return names(b);
    };
    for (const time of [2, 3]) await a.sendInteraction(timed, new Map(), bytes(), time);
    await a.requestFederationSave('s', 4);
    await Promise.all([a.timeAdvanceRequest(50), b.timeAdvanceRequest(5), b.heard()]);
    expect([await at(1), await at(2), await at(3), await at(4)]).toEqual([
      [],
      ['receiveInteraction'],
      ['receiveInteraction'],
      ['initiateFederateSave'],
    ]);
    await completeSave(a, b);
    expect([await at(4.5), await at(5)]).toEqual([['federationSaved'], ['timeAdvanceGrant']]);

    // A message without a time gets the governor's.
    await b.nextRoundRequest(40, 0);
    await at(8);
    await a.resignFederationExecution();
    const c = await join('c');
    await Promise.all([c.publishInteractionClass(untimed), c.sendInteraction(untimed, new Map())]);
    expect((await b.heard()).at(-1)).toEqual(['roundGrant', 8, 1]);
  });
});
