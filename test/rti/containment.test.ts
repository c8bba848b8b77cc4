import { expect, test } from 'vitest';
import { RtiException } from '../../hla/exceptions.js';
import { CALLBACKS } from '../../hla/services/table.js';
import { connect } from '../../index.js';
import { listen } from '../../rti/listeners/index.js';
import { RtiExec } from '../../rti/rti-exec.js';
import { direct, MESSAGES_FOM } from '../support/core.js';
import { bare } from './random-federation.js';

const TAG = new Uint8Array();
const fault = () => {
  throw new Error('a fault');
};

test('a federate whose sends are refused can still be lost, and its objects go', () => {
  const { rti, members, Car, attributes } = bare();
  const [a, b] = members;
  a.call('publishObjectClassAttributes', Car, attributes);
  b.call('subscribeObjectClassAttributes', Car, attributes);
  a.call('registerObjectInstance', Car);
  rti.federation('f').time.backPressure.requireRoom = () => {
    throw new RtiException('RTIinternalError', 'no room');
  };
  a.close();
  expect(b.log.at(-1)![0]).toBe('removeObjectInstance');
});

test.each(['settling', 'leaving', 'ticking', 'looping'])(
  'a fault in %s ends one federation alone',
  (where) => {
    const { rti, members } = bare();
    const other = direct(rti, () => undefined);
    other.call('createFederationExecution', 'g', [MESSAGES_FOM]);
    other.call('joinFederationExecution', 'x', 'test', 'g');
    const federation = rti.federation('f');
    if (where === 'settling') federation.time.settle = fault;
    if (where === 'leaving') federation.synchronization.resign = fault;
    if (where === 'ticking') federation.management.tick = fault;
    if (where === 'looping') federation.management.proceed = () => true;
    members[0].close();
    rti.tick();
    expect(members[1].log.at(-1)).toEqual([
      'connectionLost',
      expect.stringContaining('had to end the federation f'),
    ]);
    expect(members[1].attempt('queryLogicalTime').refusal).toBe('NotConnected');
    expect([...rti.federations.keys()]).toEqual(['g']);
    expect(other.call('queryLogicalTime')).toBe(0);
  },
);

test('a callback that cannot be encoded ends the session of its receiver alone', async () => {
  const rti = new RtiExec();
  const listener = await listen(rti, {});
  let lose!: (why: string) => void;
  const lost = new Promise<string>((resolve) => (lose = resolve));
  const [a, b] = [
    await connect({ connectionLost: lose }, listener.fedproUrl),
    await connect({}, listener.url),
  ];
  await a.createFederationExecution('f', [MESSAGES_FOM]);
  await a.joinFederationExecution('a', 'test', 'f');
  await b.joinFederationExecution('b', 'test', 'f');
  rti.federation('f').federateNamed('a')!.session.send(CALLBACKS.announceSynchronizationPoint, [7, TAG]);
  await b.queryLogicalTime();
  expect(await lost).toContain('could not send it announceSynchronizationPoint');
  expect((await b.queryFederationStatus('f')).federates).toMatchObject([{ name: 'b' }]);
  b.close();
  await listener.close();
});

test('those that have left are forgotten, but for the awaited and the senders of waiting messages', () => {
  const { rti, members, Honk } = bare({}, ['a', 'sender', 'named']);
  const [a, named, sender] = members;
  a.call('enableTimeConstrained');
  a.call('subscribeInteractionClass', Honk);
  a.call('awaitFederates', 'f', ['named']);
  sender.call('publishInteractionClass', Honk);
  sender.call('sendInteraction', Honk, new Map(), TAG);
  for (const { call } of [sender, named]) call('resignFederationExecution');
  const visitor = direct(rti, () => undefined);
  for (let count = 0; count < 1000; count++) {
    expect(visitor.call('joinFederationExecution', `v${count}`, 'test', 'f').federateHandle).toBe(count + 4);
    visitor.call('resignFederationExecution');
  }
  const departed = a.call('queryFederationStatus', 'f').departed.map(({ name }: { name: string }) => name);
  expect(departed).toEqual(expect.arrayContaining(['sender', 'named', 'v999', 'v872']));
  expect(departed.length).toBeLessThan(300);
  a.call('timeAdvanceRequest', 1);
  expect(a.call('getFederateName', a.log.find(([name]) => name === 'receiveInteraction')![5])).toBe('sender');
});
