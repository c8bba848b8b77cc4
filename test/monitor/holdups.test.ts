import { setImmediate as turn } from 'node:timers/promises';
import { expect, test } from 'vitest';
import { connect } from '../../federates/connect.js';
import { join } from '../../federates/join.js';
import { FULL_BACKLOG_BYTES } from '../../hla/link.js';
import { statusText } from '../../launcher/status.js';
import { Monitor } from '../../monitor/monitor.js';
import { RtiExec } from '../../rti/rti-exec.js';
import { statusOf } from '../../rti/status.js';
import { CHAT_FOM } from './support.js';

function watched() {
  let now = 0;
  const rti = new RtiExec({ clock: () => now });
  const monitor = new Monitor(rti);
  const options = { rti, federation: 'chat', fom: [CHAT_FOM] };
  const look = async (after: number) => {
    for (let turns = 0; turns < 5; turns++) await turn();
    now += after;
    const { federates, sentences } = monitor.snapshot({});
    const states = federates.map(({ name, holds, state, waitingFor }) =>
      `${name} ${holds ?? state} ${holds ? '' : (waitingFor ?? '')}`.trim(),
    );
    return { states, sentences };
  };
  return {
    rti,
    monitor,
    look,
    member: (name: string, timed = true) => join({ ...options, name, ...(timed && { lookahead: 1 }) }),
    stall: () => look(0).then(() => look(1000)),
    status: () => statusText([statusOf(rti.federation('chat'))]),
  };
}

test.each([true, false])(
  'one that does not reach a synchronization point holds it (timed: %s)',
  async (timed) => {
    const { member, look, stall, status } = watched();
    const [early] = [await member('early', timed), await member('late', timed)];
    void early.synchronize('ready');
    expect((await look(0)).states[1]).toBe(timed ? 'late working' : 'late untimed');
    expect(await stall()).toEqual({
      states: ['early waiting late', 'late holds up the synchronization point "ready"'],
      sentences: ['the synchronization point "ready" waits for late'],
    });
    expect(status()).toMatch(/^early +waiting .* late\nlate +holding /m);
  },
);

test('one that waits for a latecomer is not blamed for the synchronization point', async () => {
  const { member, stall } = watched();
  const [early, eager] = [await member('early', false), await member('eager'), await member('late')];
  void early.synchronize('ready');
  void eager.advanceTo(5);
  expect((await stall()).states.slice(0, 2)).toEqual(['eager waiting late', 'early waiting late']);
});

test('one that does not answer holds a save, and then a restore', async () => {
  const { rti, member, look, stall, status } = watched();
  await (await member('creator')).rti.resignFederationExecution('noAction');
  const [a, b] = [await connect({}, rti), await connect({}, rti)];
  await a.joinFederationExecution('a', 'a', 'chat');
  await b.joinFederationExecution('b', 'b', 'chat');
  const save = async (one: typeof a) => {
    await one.federateSaveBegun();
    await one.federateSaveComplete();
  };
  await a.requestFederationSave('noon');
  await look(0);
  await save(a);
  expect(await stall()).toEqual({
    states: ['a waiting b', 'b holds up the save "noon"', 'creator left'],
    sentences: ['the save "noon" waits for b'],
  });
  expect(status()).toMatch(/^b +holding /m);
  await save(b);
  await look(0);
  await a.requestFederationRestore('noon');
  await look(0);
  await b.federateRestoreComplete();
  expect((await stall()).states.slice(0, 2)).toEqual(['a holds up the restore "noon"', 'b waiting a']);
});

test.each(['callbacks', 'queue'])(
  'a receiver that does not take in its %s holds its sender',
  async (what) => {
    const { rti, member, stall, status } = watched();
    const [fast, slow] = [await member('fast', false), await member('slow', what === 'queue')];
    await slow.subscribe('Say', () => undefined);
    const federation = rti.federation('chat');
    if (what === 'queue') federation.time.backPressure.limits = { inRounds: 1, others: 1 };
    if (what === 'callbacks') {
      // The link reports what its client has yet to take in. This client takes in nothing.
      const { session } = federation.federateNamed('slow')!;
      session.behind(FULL_BACKLOG_BYTES + 1);
      session.behind = () => undefined;
    }
    await fast.send('Say', { text: 'hello' });
    expect(await stall()).toEqual({
      states: ['fast waiting slow', 'slow receives too slowly'],
      sentences: ['fast waits for slow, which receives messages more slowly than they are sent'],
    });
    expect(status()).toMatch(/^slow +holding /m);
  },
);

test('one that advances, but for which the others always wait, holds time back', async () => {
  const { member, look } = watched();
  const [eager, slow] = [await member('eager'), await member('slow')];
  void eager.advanceTo(100);
  const states = [];
  for (let time = 1; time <= 8; time++) {
    await slow.advanceTo(time);
    states.push((await look(500)).states[1]);
  }
  expect(states.slice(-2)).toEqual(['slow working', 'slow holds time back']);
});

test('a message counts as received once it has left the queue, and still when its receiver has gone', async () => {
  const { member, monitor } = watched();
  const [a, b] = [await member('a'), await member('b')];
  await b.subscribe('Say', () => undefined);
  for (const time of [1, 2, 9]) await a.send('Say', { text: 'hello' }, { time });
  expect(monitor.snapshot({}).federates[1]).toMatchObject({ queued: 3, received: 0 });
  await Promise.all([a.advanceTo(5), b.advanceTo(5)]);
  await b.leave();
  expect(monitor.snapshot({}).federates).toMatchObject([{ sent: 3 }, { state: 'left', received: 2 }]);
});
