// Corners of time management and of saves that random traffic seldom reaches.
import { expect, test } from 'vitest';
import { RtiExec } from '../../rti/rti-exec.js';
import { direct, MESSAGES_FOM } from '../support/core.js';
import { bare, restore, save } from './random-federation.js';

function world() {
  const rti = new RtiExec();
  direct(rti, () => undefined).call('createFederationExecution', 'f', [MESSAGES_FOM]);
  const Timed = rti.federation('f').model.interactionClass('Timed')!.handle;
  const join = (name: string, lookahead?: number, constrained = true, delays?: Record<string, number>) => {
    const log: any[][] = [];
    const { call } = direct(rti, (callback, args) => log.push([callback, ...args]));
    call('joinFederationExecution', name, 'test', 'f');
    call('publishInteractionClass', Timed);
    if (lookahead !== undefined) call('enableTimeRegulation', lookahead);
    if (constrained) call('enableTimeConstrained');
    if (delays) call('declareDelays', Object.keys(delays), Object.values(delays));
    return {
      call,
      last: (callback: string) => log.findLast(([one]) => one === callback)?.slice(1),
      listen: () => call('subscribeInteractionClass', Timed),
      send: (time: number, bytes = 0) =>
        call('sendInteraction', Timed, new Map(), new Uint8Array(bytes), time),
    };
  };
  return { join, time: rti.federation('f').time };
}

test('no horizon reaches past a save that is due', () => {
  const model = world().join('model', 0, true, {});
  model.call('requestFederationSave', 's', 12);
  model.call('nextRoundRequest', 10, 0);
  expect(model.last('roundGrant')).toEqual([10, 0, 12, 12]);
});

test('GALT counts on a federate that a message could wake', () => {
  const { join } = world();
  const [asker, sleeper] = [join('asker', 1), join('sleeper', 2)];
  sleeper.call('nextMessageRequestAvailable', 100);
  expect(asker.call('queryGALT')).toBe(3);
});

test('a late joiner starts beyond messages that were delivered on the way to a grant', () => {
  const { join } = world();
  const [sender, receiver] = [join('sender', 1, false), join('receiver')];
  receiver.listen();
  sender.send(5);
  receiver.call('timeAdvanceRequest', 100);
  sender.call('timeAdvanceRequest', 6);
  expect(receiver.last('receiveInteraction')![5]).toBe(5);
  expect(join('late', 1, false).last('timeRegulationEnabled')).toEqual([5]);
});

test('a federate is held back by one that reaches it only through two others', () => {
  const { join } = world();
  const chain = ['a', 'b', 'c', 'd'];
  const [, b, c, d] = chain.map((name, index) => {
    const others = chain.filter((other) => other !== name);
    return join(
      name,
      0,
      true,
      Object.fromEntries(others.map((one) => [one, one === chain[index - 1] ? 1 : Infinity])),
    );
  });
  for (const one of [b, c]) one.call('nextRoundRequest', 100, 0);
  d.call('nextRoundRequest', 4, 0);
  expect(d.last('roundGrant')).toBeUndefined();
});

test('a sender is not held for messages that its own next step would let through', () => {
  const { join, time } = world();
  time.backPressure.limits = { inRounds: 100, others: 100 };
  const [a, b] = [join('a', 1), join('b', 1)];
  for (const one of [a, b]) one.listen();
  for (const one of [a, b]) one.send(2, 1000);
  for (const one of [a, b]) one.call('nextMessageRequest', 10);
  expect([a.last('timeAdvanceGrant'), b.last('timeAdvanceGrant')]).toEqual([[2], [2]]);
});

test("the numbers of a sender's messages go on after a restore", () => {
  const { join } = world();
  const [sender, part] = [join('sender', 0, false), join('part', undefined, true, {})];
  part.listen();
  part.call('nextRoundRequest', 100, 1, '');
  sender.send(1);
  sender.call('requestFederationSave', 's');
  for (const step of ['federateSaveBegun', 'federateSaveComplete'] as const)
    for (const one of [sender, part]) one.call(step);
  sender.call('requestFederationRestore', 's');
  for (const one of [sender, part]) one.call('federateRestoreComplete');
  sender.send(1);
  sender.call('resignFederationExecution');
  expect(part.last('receiveInteraction')![8]).toBe(2);
});

test('a region that is made after a restore in another RTI gets a handle of its own', () => {
  const first = bare();
  const old = first.members[0].call('createRegion', first.axes);
  save(first, 's');
  const second = bare({ saves: first.rti.saves });
  restore(second, 's');
  expect(second.members[0].call('createRegion', second.axes)).not.toBe(old);
});

test('a restore calls off a save that was due', () => {
  const one = bare({}, ['a']);
  const [a] = one.members;
  a.call('enableTimeConstrained');
  save(one, 's');
  a.call('requestFederationSave', 'later', 5);
  restore(one, 's');
  a.call('timeAdvanceRequest', 9);
  expect(a.log.at(-1)).toEqual(['timeAdvanceGrant', 9]);
});

test('a save fails if any federate fails it, not only the last', () => {
  const [a, b] = bare({}, ['a', 'b']).members;
  a.call('requestFederationSave', 's');
  for (const one of [a, b]) one.call('federateSaveBegun');
  a.call('federateSaveNotComplete');
  b.call('federateSaveComplete');
  expect(b.log.at(-1)).toEqual(['federationNotSaved', 'federateReportedFailureDuringSave']);
});

test('the objects that a resignation deletes go only after their waiting updates', () => {
  const { members, Car, attributes } = bare({}, ['a', 'b']);
  const [a, b] = members;
  a.call('enableTimeRegulation', 1);
  b.call('enableTimeConstrained');
  b.call('subscribeObjectClassAttributes', Car, attributes);
  a.call('publishObjectClassAttributes', Car, attributes);
  const car = a.call('registerObjectInstance', Car);
  a.call('changeAttributeOrderType', car, attributes, 'timestamp');
  for (const time of [2, 3])
    a.call('updateAttributeValues', car, new Map([[attributes[0], new Uint8Array(1)]]), undefined, time);
  a.call('resignFederationExecution', 'deleteObjects');
  b.call('timeAdvanceRequest', 5);
  expect(b.log.slice(-4).map(([callback]) => callback)).toEqual([
    'reflectAttributeValues',
    'reflectAttributeValues',
    'removeObjectInstance',
    'timeAdvanceGrant',
  ]);
});
