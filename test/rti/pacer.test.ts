import { expect, test } from 'vitest';
import { VirtualClock } from '../../base/clock.js';
import { LAST_ROUND } from '../../hla/logical-time.js';
import { RtiExec } from '../../rti/rti-exec.js';
import { Pacer, type PacerOptions } from '../../rti/pacer.js';
import { direct, MESSAGES_FOM } from '../support/core.js';

function paced(options: Partial<PacerOptions> = {}, time?: string) {
  const [rti, clock] = [new RtiExec(), new VirtualClock()];
  const failures: string[] = [];
  const host = direct(rti, () => undefined);
  host.call('createFederationExecution', 'f', [MESSAGES_FOM], time);
  const pacer = new Pacer(rti, rti.federation('f'), {
    clock,
    fail: ({ message }) => failures.push(message),
    ...options,
  });
  function join(name: string, live = false) {
    /** Each grant, as its time and the clock's. */
    const grants: [unknown, number][] = [];
    const { call } = direct(
      rti,
      (callback, [granted]) => /Grant$/.test(callback) && grants.push([granted, clock.now()]),
    );
    call('joinFederationExecution', name, 'test', 'f');
    const timed = call('getInteractionClassHandle', 'Timed');
    if (live) call('publishInteractionClass', timed);
    else {
      call('enableTimeRegulation', 0);
      call('enableTimeConstrained');
      call('subscribeInteractionClass', timed);
    }
    return { call, grants, send: () => call('sendInteraction', timed, new Map()) };
  }
  return { clock, host, pacer, failures, join };
}

test('the clock starts when the gate opens, and each grant waits for it', async () => {
  const { clock, host, join } = paced({ scale: 2 });
  host.call('awaitFederates', 'f', ['a', 'slow']);
  const a = join('a');
  a.call('timeAdvanceRequest', 4);
  await clock.advanceTo(10);
  host.call('excuseFederate', 'f', 'slow');
  await clock.advanceTo(12.5);
  a.call('timeAdvanceRequest', 6);
  await clock.advanceTo(20);
  expect(a.grants).toEqual([
    [4, 12],
    [6, 13],
  ]);
});

test('integer time is paced too', async () => {
  const { clock, join } = paced({}, 'HLAinteger64Time');
  const a = join('a');
  a.call('timeAdvanceRequest', 3n);
  await clock.advanceTo(9);
  expect(a.grants).toEqual([[3n, 3]]);
});

test('a slow federate makes the run late, which shows at once, and the run catches up', async () => {
  const { clock, pacer, join } = paced();
  const a = join('a');
  a.call('timeAdvanceRequest', 1);
  await clock.advanceTo(2.5);
  expect(pacer.behind).toBe(1.5);
  a.call('timeAdvanceRequest', 2);
  a.call('timeAdvanceRequest', 3);
  await clock.advanceTo(3);
  a.call('timeAdvanceRequest', 9);
  expect(a.grants).toEqual([
    [1, 1],
    [2, 2.5],
    [3, 3],
  ]);
  expect(pacer.pace.lateness).toMatchObject({ count: 3, max: 1.5, last: 0 });
});

test('with a limit, a federate that never answers fails the run, and waiting for the clock does not', async () => {
  const { clock, failures, join } = paced({ maxLateness: 0.5 });
  const a = join('a');
  a.call('timeAdvanceRequest', 1);
  await clock.advanceTo(1.25);
  a.call('timeAdvanceRequest', 5);
  await clock.advanceTo(5.25);
  expect(failures).toEqual([]);
  await clock.advanceTo(6);
  expect(failures).toEqual([expect.stringMatching(/^at 5 s the run fell 500 ms behind/)]);
});

test.each([[Number.MAX_VALUE], [1000]])(
  'a live input gets the current time, and keeps an idle run to %d going',
  async (stop) => {
    const { clock, join } = paced({ scale: 10, isIdle: () => true });
    const [a, keys] = [join('a'), join('keys', true)];
    a.call('nextRoundRequest', stop, LAST_ROUND);
    await clock.advanceTo(1.23456);
    keys.send();
    a.call('nextRoundRequest', stop, LAST_ROUND);
    await clock.advanceTo(7);
    keys.call('resignFederationExecution', 'noAction');
    expect(a.grants).toEqual([
      [12.345, 1.23456],
      [stop, 7],
    ]);
  },
);

test('an idle wrapper gets no message before its time', async () => {
  const { clock, join } = paced({ isIdle: () => true });
  const [a, b] = [join('a'), join('b')];
  const timed = b.call('getInteractionClassHandle', 'Timed');
  b.call('publishInteractionClass', timed);
  b.call('sendInteraction', timed, new Map(), undefined, 5);
  a.call('nextRoundRequest', 9, LAST_ROUND);
  b.call('resignFederationExecution', 'noAction');
  await clock.advanceTo(20);
  expect(a.grants).toEqual([[5, 5]]);
});

test('a clock that was suspended goes on from the time that steps have reached', async () => {
  const { clock, pacer, join } = paced();
  const a = join('a');
  a.call('timeAdvanceRequest', 1);
  await clock.advanceTo(1);
  const resume = pacer.suspend();
  a.call('timeAdvanceRequest', 5);
  resume();
  a.call('timeAdvanceRequest', 6);
  await clock.advanceTo(10);
  expect(a.grants.at(-1)).toEqual([6, 2]);
});

test('after a restore the clock goes on from the restored time', async () => {
  const { clock, join } = paced();
  const a = join('a');
  a.call('requestFederationSave', 'start');
  a.call('federateSaveBegun');
  a.call('federateSaveComplete');
  a.call('timeAdvanceRequest', 5);
  await clock.advanceTo(10);
  a.call('requestFederationRestore', 'start');
  a.call('federateRestoreComplete');
  a.call('timeAdvanceRequest', 2);
  await clock.advanceTo(20);
  expect(a.grants).toEqual([
    [5, 5],
    [2, 12],
  ]);
});

test('the clock starts anew for those who join after everyone has left', async () => {
  const { clock, failures, join } = paced({ maxLateness: 1 });
  const a = join('a');
  a.call('timeAdvanceRequest', 5);
  await clock.advanceTo(5);
  a.call('resignFederationExecution', 'noAction');
  await clock.advanceTo(100);
  const b = join('b');
  b.call('timeAdvanceRequest', 2);
  await clock.advanceTo(102);
  b.call('timeAdvanceRequest', 7);
  await clock.advanceTo(107);
  expect(b.grants).toEqual([
    [2, 102],
    [7, 107],
  ]);
  expect(failures).toEqual([]);
});
