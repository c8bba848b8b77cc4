import { afterEach, describe, expect, test, vi } from 'vitest';
import { CALLBACK_SUCCEEDED } from '../../hla/fedpro/codec.js';
import { FRAME, integerIn } from '../../hla/fedpro/frames.js';
import { CALLBACKS, CALLS } from '../../hla/services/table.js';
import { Handover } from '../../rti/listeners/handover.js';
import { bytes, refused } from '../support/federation.js';
import { rawFedpro } from './raw.js';
import { hosted, member } from './support.js';

/** As a federate with evoked callbacks: they wait unanswered until it evokes them. */
async function evoking(url: string) {
  const raw = await rawFedpro(url).open();
  await raw.call('joinFederationExecution', 'a', 'test', 'f');
  async function evoke() {
    await expect.poll(() => raw.frames.length).toBeGreaterThan(0);
    for (const { number } of raw.frames.splice(0))
      raw.socket.write(raw.frame(FRAME.callbackResult, [number], CALLBACK_SUCCEEDED));
  }
  return { ...raw, evoke };
}

test('a federate is enabling or advancing until it has been given the callback', async () => {
  const rti = await hosted();
  const { call, evoke } = await evoking(rti.fedproUrl);
  await call('enableTimeRegulation', 1);
  await refused(call('enableTimeRegulation', 1), 'RequestForTimeRegulationPending');
  await refused(call('timeAdvanceRequest', 1), 'RequestForTimeRegulationPending');
  await refused(call('queryLookahead'), 'TimeRegulationIsNotEnabled');
  await evoke();
  await refused(call('enableTimeRegulation', 1), 'TimeRegulationAlreadyEnabled');
  await call('enableTimeConstrained');
  await refused(call('enableTimeConstrained'), 'RequestForTimeConstrainedPending');
  await refused(call('nextMessageRequest', 1), 'RequestForTimeConstrainedPending');
  await refused(call('disableTimeConstrained'), 'TimeConstrainedIsNotEnabled');
  await evoke();

  const timed = await call('getInteractionClassHandle', 'Timed');
  const other = await member(rti.url, 'other');
  await other.enableTimeRegulation(1);
  await Promise.all([
    call('subscribeInteractionClass', timed),
    other.publishInteractionClass(await other.getInteractionClassHandle('Timed')),
  ]);
  await other.sendInteraction(await other.getInteractionClassHandle('Timed'), new Map(), bytes(), 2);
  await other.timeAdvanceRequest(20);
  await call('publishInteractionClass', timed);

  await call('nextMessageRequest', 10);
  await refused(call('timeAdvanceRequest', 11), 'InTimeAdvancingState');
  await refused(call('modifyLookahead', 2), 'InTimeAdvancingState');
  expect(await call('queryLogicalTime')).toBe(0);
  await refused(call('sendInteraction', timed, new Map(), bytes(), 5), 'InvalidLogicalTime');
  await call('sendInteraction', timed, new Map(), bytes(), 11);
  await evoke();
  expect(await call('queryLogicalTime')).toBe(2);
  await call('sendInteraction', timed, new Map(), bytes(), 5);
});

test('with callsInCallbacks, a callback counts as given once it is sent', async () => {
  const { call } = await evoking((await hosted({ callsInCallbacks: true })).fedproUrl);
  await call('timeAdvanceRequest', 1);
  await call('timeAdvanceRequest', 2);
  expect(await call('queryLogicalTime')).toBe(2);
});

test('our own client may still send its calls without waiting', async () => {
  const me = await member((await hosted()).fedproUrl, 'me');
  await Promise.all([
    me.enableTimeRegulation(1),
    me.enableTimeConstrained(),
    me.timeAdvanceRequest(1),
    me.timeAdvanceRequest(2),
  ]);
  expect(await me.queryLogicalTime()).toBe(2);
});

describe('a call that comes before the answer to a grant', () => {
  afterEach(() => void vi.useRealTimers());
  const GRANT = 7;

  /** Whether the call, which comes so long after the grant was made, finds the federate advancing. */
  function findsPending(after: number, { received = GRANT, answerAfter = Infinity } = {}) {
    vi.useFakeTimers({ toFake: ['setTimeout', 'clearTimeout', 'performance'] });
    const handover = new Handover();
    const send = () => handover.sending(CALLBACKS.timeAdvanceGrant, GRANT);
    if (!handover.delays(CALLBACKS.timeAdvanceGrant, send)) send();
    vi.advanceTimersByTime(after);
    let pending;
    handover.call(CALLS.timeAdvanceRequest, received, () => (pending = handover.isPending('advance')));
    if (answerAfter < Infinity) setTimeout(() => handover.answered(GRANT), answerAfter);
    vi.runAllTimers();
    return pending;
  }

  test('is early if it does not wait for the grant', () => expect(findsPending(1)).toBe(true));
  test('is early if it comes long after', () => expect(findsPending(500)).toBe(true));
  test('is early if the grant was still unread', () => expect(findsPending(60, { received: 6 })).toBe(true));
  test('is from the handler if it follows the grant promptly', () => expect(findsPending(60)).toBe(false));
  test('is from another thread if the answer overtakes it', () =>
    expect(findsPending(500, { answerAfter: 20 })).toBe(false));
});

test.each(['seen', 'lost'])(
  'a client that keeps no heartbeats resumes after one that was %s',
  async (fate) => {
    const { fedproUrl } = await hosted();
    const before = await rawFedpro(fedproUrl).open();
    await before.call('joinFederationExecution', 'a', 'test', 'f');
    const heartbeat = before.frame(FRAME.heartbeat);
    if (fate === 'seen') await before.exchange(heartbeat);
    before.socket.destroy();

    const after = Object.assign(rawFedpro(fedproUrl), { session: before.session });
    const resumed = await after.exchange(after.frame(FRAME.resume, [2, 1]));
    expect([integerIn(resumed, 0), integerIn(resumed, 1)]).toEqual([0, 1]);
    after.number = before.number;
    expect(await after.call('getFederateHandle', 'a')).toBe(1);
    expect(after.frames).toEqual([]);
  },
);
