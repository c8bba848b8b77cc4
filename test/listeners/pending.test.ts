import { afterEach, describe, expect, test, vi } from 'vitest';
import { CALLBACK_SUCCEEDED } from '../../hla/fedpro/codec.js';
import { FRAME, integerIn, NO_NUMBER } from '../../hla/fedpro/frames.js';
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
  const EARLY = { pending: true, staysStrict: true };

  /** Whether the call, which comes so long after the grant was made, finds the federate advancing. */
  function judged(after: number, { received = GRANT, answerAfter = Infinity } = {}) {
    vi.useFakeTimers({
      toFake: ['setTimeout', 'clearTimeout', 'setImmediate', 'clearImmediate', 'performance'],
    });
    const handover = new Handover();
    const send = () => handover.sending(CALLBACKS.timeAdvanceGrant, GRANT);
    if (!handover.delays(CALLBACKS.timeAdvanceGrant, send)) send();
    vi.advanceTimersByTime(after);
    let pending;
    handover.call(
      CALLS.timeAdvanceRequest,
      received,
      () => true,
      () => (pending = handover.isPending('advance')),
    );
    if (answerAfter < Infinity) setTimeout(() => handover.answered(GRANT), answerAfter);
    vi.runAllTimers();
    send();
    return { pending, staysStrict: handover.isPending('advance') };
  }

  test('need not wait once the federate is known to send early, and its grant comes when it stops', () => {
    vi.useFakeTimers({
      toFake: ['setTimeout', 'clearTimeout', 'setImmediate', 'clearImmediate', 'performance'],
    });
    const handover = new Handover();
    const log: string[] = [];
    const send = () =>
      handover.call(
        CALLS.sendInteraction,
        0,
        () => true,
        () => log.push(`${handover.isPending('advance')}`),
      );
    handover.sending(CALLBACKS.timeAdvanceGrant, 1);
    send();
    vi.runAllTimers();
    handover.answered(1);
    handover.call(
      CALLS.nextMessageRequest,
      1,
      () => false,
      () => handover.delays(CALLBACKS.timeAdvanceGrant, () => log.push('grant')),
    );
    send();
    expect(log).toEqual(['true', 'true']);
    vi.runAllTimers();
    expect(log).toEqual(['true', 'true', 'grant']);
  });

  test('is early if it does not wait for the grant', () => expect(judged(1)).toEqual(EARLY));
  test('is early if it comes long after', () => expect(judged(500)).toEqual(EARLY));
  test('is early if the client has read nothing', () =>
    expect(judged(60, { received: NO_NUMBER })).toEqual(EARLY));
  test('is from the handler if it follows the grant promptly', () =>
    expect(judged(60)).toEqual({ pending: false, staysStrict: false }));
  test('is in time if it has only overtaken the answer', () =>
    expect(judged(60, { answerAfter: 20 })).toEqual({ pending: false, staysStrict: true }));
  test('is from a client that pipelines if the grant is handled meanwhile', () =>
    expect(judged(1, { answerAfter: 1 })).toEqual({ pending: false, staysStrict: false }));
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
