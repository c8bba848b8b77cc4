import { expect, test } from 'vitest';
import { LAST_ROUND } from '../../hla/logical-time.js';
import { RtiExec } from '../../rti/rti-exec.js';
import { direct, MESSAGES_FOM } from '../support/core.js';

const served = () => new Promise((resolve) => setImmediate(resolve));

function world() {
  const clock = { now: 0 };
  const rti = new RtiExec({ clock: () => clock.now });
  const warnings: string[] = [];
  const control = direct(rti, (name, args) => name === 'federateWarning' && warnings.push(args.join(' ')));
  control.call('createFederationExecution', 'f', [MESSAGES_FOM]);
  control.call('awaitFederates', 'f', []);
  const [Timed, Untimed] = ['Timed', 'Untimed'].map(
    (name) => rti.federation('f').model.interactionClass(name)!.handle,
  );
  const join = (name: string) => {
    const log: any[][] = [];
    const { call } = direct(rti, (callback, args) => log.push([callback, ...args]));
    call('joinFederationExecution', name, 'test', 'f');
    const last = (callback: string) => log.findLast(([one]) => one === callback)?.slice(1);
    const send = (ofClass: number, time?: number, bytes = 0) => {
      call('publishInteractionClass', ofClass);
      return call('sendInteraction', ofClass, new Map(), new Uint8Array(bytes), time);
    };
    return { call, last, send };
  };
  const wrapper = (name: string, senders: string[] = [], cutOff = Infinity) => {
    const one = join(name);
    one.call('enableTimeRegulation', 0);
    one.call('enableTimeConstrained');
    one.call('subscribeInteractionClass', Untimed);
    one.call('declareDelays', [], []);
    one.call('declareSenders', senders, false, cutOff);
    return one;
  };
  const pass = (seconds: number) => ((clock.now += 1000 * seconds), rti.tick());
  return { rti, control, join, wrapper, pass, warnings, Timed, Untimed };
}

test('a message with no stamp waits for an engine that runs ahead, and enters just after its last event', async () => {
  const { join, wrapper, Untimed } = world();
  const model = wrapper('model');
  model.call('nextRoundRequest', 10, 0);
  expect(model.last('roundGrant')).toEqual([10, 0, 21, 21]);
  join('feeder').send(Untimed);
  model.call('nextRoundRequest', 100, LAST_ROUND, undefined, 12, 3);
  await served();
  expect(model.last('roundGrant')).toEqual([12, 4, 12, 12]);
});

test('the present lies beyond a horizon that has not been given back', () => {
  const { rti, wrapper } = world();
  wrapper('model').call('nextRoundRequest', 10, 0);
  expect(rti.federation('f').time.arrivals.present(0).time).toBe(21);
});

test("a regulating sender's message with no stamp enters at its time plus its lookahead", () => {
  const { join, wrapper, Untimed } = world();
  const [model, sender] = [wrapper('model'), join('sender')];
  sender.call('enableTimeRegulation', 0.5);
  sender.call('timeAdvanceRequest', 3);
  model.call('nextRoundRequest', 100, 0);
  sender.send(Untimed);
  sender.call('timeAdvanceRequest', 4);
  expect(model.last('roundGrant')!.slice(0, 2)).toEqual([3.5, 1]);
});

test('the end waits for a linked sender until the cut-off, and a later message is reported', () => {
  const { control, join, wrapper, pass, warnings, Untimed } = world();
  const [model, feeder] = [wrapper('model', ['feeder'], 60), join('feeder')];
  join('observer');
  model.call('nextRoundRequest', 5, LAST_ROUND);
  pass(59);
  const status = control.call('queryFederationStatus', 'f');
  expect(status.federates.find(({ name }: any) => name === 'model').waitingFor).toEqual(['feeder']);
  pass(2);
  expect(model.last('roundGrant')!.slice(0, 2)).toEqual([5, LAST_ROUND]);
  feeder.send(Untimed);
  expect(warnings).toEqual([
    expect.stringMatching(/^notice feeder .*cut-off of 60 s/),
    expect.stringMatching(/^lost feeder .*too late for model/),
  ]);
});

test.each([false, true])(
  'a message that waits past the stop time is reported (restored: %s)',
  async (restored) => {
    const { join, wrapper, warnings, Untimed } = world();
    const [model, feeder] = [wrapper('model', ['feeder']), join('feeder')];
    feeder.send(Untimed, 10);
    model.call('nextRoundRequest', 1, 0);
    model.call('nextRoundRequest', 5, LAST_ROUND);
    if (restored) {
      model.call('requestFederationSave', 's');
      for (const step of ['federateSaveBegun', 'federateSaveComplete'] as const)
        for (const { call } of [model, feeder]) call(step);
      await served();
      model.call('requestFederationRestore', 's');
      await served();
      for (const { call } of [model, feeder]) call('federateRestoreComplete');
      expect(model.last('federationRestored')).toEqual([]);
    }
    feeder.call('resignFederationExecution');
    expect(warnings).toEqual([expect.stringMatching(/^lost feeder .*too late for model/)]);
  },
);

test('nobody is promised the end of time while a linked sender is joined', () => {
  const { join, wrapper } = world();
  const [model, feeder, listener] = [wrapper('model', ['feeder']), join('feeder'), join('listener')];
  listener.call('enableTimeConstrained');
  model.call('nextRoundRequest', Infinity, LAST_ROUND);
  listener.call('nextMessageRequest', Infinity);
  expect(listener.last('timeAdvanceGrant')).toBeUndefined();
  feeder.call('resignFederationExecution');
  expect(listener.last('timeAdvanceGrant')).toEqual([Number.MAX_VALUE]);
});

test('a federate that was taken for untimed, and then regulates, is reported', () => {
  const { control, join, wrapper, warnings } = world();
  control.call('awaitFederates', 'f', ['slow']);
  const [model, slow] = [wrapper('model'), join('slow')];
  control.call('excuseFederate', 'f', 'slow', ['Timed']);
  expect(control.call('queryFederationStatus', 'f').awaited).toEqual(['slow']);
  control.call('excuseFederate', 'f', 'slow');
  model.call('nextRoundRequest', 1, 0);
  model.call('nextRoundRequest', 2, 0, undefined, 1, 0);
  model.call('nextRoundRequest', Infinity, LAST_ROUND, undefined, 2, 0);
  slow.call('enableTimeRegulation', 1);
  expect(warnings).toEqual([expect.stringMatching(/^late slow/)]);
});

test("a pending request does not end a message's time for retraction, whatever others send", () => {
  const { join, Timed } = world();
  const [a, b] = [join('a'), join('b')];
  for (const one of [a, b]) one.call('enableTimeRegulation', 1);
  a.call('enableTimeConstrained');
  a.call('subscribeInteractionClass', Timed);
  const handle = a.send(Timed, 50);
  a.call('nextMessageRequest', 100);
  expect(() => a.call('retract', handle)).toThrow('too late');
  for (let count = 0; count < 200; count++) b.send(Timed, 10);
  b.call('timeAdvanceRequest', 15);
  expect(a.last('timeAdvanceGrant')).toEqual([10]);
  expect(() => a.call('retract', handle)).not.toThrow();
});

test.each([
  ['waits at a synchronization point', true],
  ['stands still', false],
])('a sender is not held for ever by a receiver that %s', (_, atPoint) => {
  const { rti, join, pass, Untimed } = world();
  const { backPressure } = rti.federation('f').time;
  backPressure.limits = { inRounds: 1000, others: 1000 };
  const [sender, receiver] = [join('sender'), join('receiver')];
  receiver.call('enableTimeConstrained');
  receiver.call('subscribeInteractionClass', Untimed);
  sender.call('registerFederationSynchronizationPoint', 'ready');
  if (atPoint) receiver.call('synchronizationPointAchieved', 'ready');
  sender.send(Untimed, undefined, 2000);
  expect(backPressure.paused.size).toBe(1);
  pass(0);
  pass(1);
  expect(backPressure.paused.size).toBe(atPoint ? 0 : 1);
  pass(1.5);
  expect(backPressure.paused.size).toBe(0);
});

test('it enters there too while the grant of its request has yet to come', () => {
  const { join, wrapper, Untimed } = world();
  const [model, sender] = [wrapper('model'), join('sender')];
  sender.call('enableTimeRegulation', 1);
  sender.call('enableTimeConstrained');
  sender.call('timeAdvanceRequest', 10);
  sender.send(Untimed);
  model.call('nextRoundRequest', 100, 0);
  sender.call('timeAdvanceRequest', 20);
  expect(model.last('roundGrant')!.slice(0, 2)).toEqual([11, 1]);
});

test('a restore brings back what a wrapper has declared and been promised', () => {
  const { rti, control, wrapper } = world();
  const model = wrapper('model');
  model.call('nextRoundRequest', 10, 0);
  control.call('awaitFederates', 'f', ['somebody']);
  model.call('requestFederationSave', 's');
  model.call('nextRoundRequest', 70, 0);
  for (const step of ['federateSaveBegun', 'federateSaveComplete'] as const) model.call(step);
  model.call('requestFederationRestore', 's');
  model.call('federateRestoreComplete');
  expect(rti.federation('f').time.horizons.frontier.time).toBe(21);
  control.call('excuseFederate', 'f', 'somebody');
  expect(model.last('roundGrant')).toEqual([70, 0, 141, 141]);
});
