import { setImmediate as turn } from 'node:timers/promises';
import { expect, test, vi } from 'vitest';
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

test('a page that opens on a stall is not told that all is well, and soon learns the cause', async ({
  onTestFinished,
}) => {
  const { member, look, monitor } = watched();
  const [eager] = [await member('eager'), await member('slow')];
  void eager.advanceTo(5);
  vi.useFakeTimers({ toFake: ['setTimeout', 'clearTimeout'] });
  // Each snapshot seems to take 200 ms, as in a very large federation.
  let wall = 0;
  const clock = vi.spyOn(performance, 'now').mockImplementation(() => (wall += 200));
  onTestFinished(() => void (vi.useRealTimers(), clock.mockRestore()));
  await look(0);
  expect((await look(250)).sentences).toEqual(['finding out whether anybody holds time back']);
  const next = vi.fn();
  void monitor.untilNext().then(next);
  await vi.advanceTimersByTimeAsync(1000);
  expect(next).toHaveBeenCalled();
  expect((await look(1000)).sentences[0]).toMatch(/eager waits for slow/);
});

test('the counts of federates that the RTI has forgotten are dropped, and the others stay', async () => {
  const { rti, member, monitor } = watched();
  const host = await member('host', false);
  await host.subscribe('Say', () => undefined);
  const guest = await connect({}, rti);
  const say = await host.rti.getInteractionClassHandle('Say');
  for (let number = 0; number < 1200; number++) {
    await guest.joinFederationExecution(`guest${number}`, 'guest', 'chat');
    await guest.publishInteractionClass(say);
    await guest.sendInteraction(say, new Map());
    await guest.resignFederationExecution('noAction');
  }
  const { links, moreLinks, federates } = monitor.snapshot({});
  expect(links.length + moreLinks).toBeLessThan(600);
  expect(federates.pop()).toMatchObject({ name: 'host', received: 1200 });
  expect(new Set(federates.map(({ sent }) => sent))).toEqual(new Set([1]));
});

test('a retracted message is marked, and is not plotted', async () => {
  const { member, monitor } = watched();
  const one = await member('one');
  const handles = [];
  const say = await one.rti.getInteractionClassHandle('Say');
  const number = await one.rti.getParameterHandle(say, '__proto__');
  await one.rti.publishInteractionClass(say);
  for (const time of [5, 6, 7]) {
    const values = new Map([[number, Uint8Array.of(0, 0, 0, time)]]);
    handles.push(await one.rti.sendInteraction(say, values, undefined, time));
  }
  await one.rti.retract(handles[1]!);
  const { messages, series } = monitor.snapshot({});
  expect(messages.map(({ note }) => note)).toEqual([undefined, 'retracted', undefined]);
  expect(series[0].values).toEqual([5, 7]);
});
