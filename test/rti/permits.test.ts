import { expect, test } from 'vitest';
import { FULL_BACKLOG_BYTES } from '../../hla/link.js';
import { CALLS } from '../../hla/services/table.js';
import { RtiExec } from '../../rti/rti-exec.js';
import { direct, MESSAGES_FOM } from '../support/core.js';

function client(rti: RtiExec, name: string) {
  const heard: string[] = [];
  let result: any;
  const session = rti.connect({
    reply: (value) => (result = value),
    refuse: (exception) => heard.push(exception.name),
    callback: (service) => heard.push(service.name),
  });
  const call = (service: keyof typeof CALLS, ...args: unknown[]) => (
    session.call(CALLS[service], args),
    result
  );
  call('joinFederationExecution', name, 'test', 'f');
  return { session, heard, call };
}

function federation() {
  const rti = new RtiExec();
  direct(rti, () => undefined).call('createFederationExecution', 'f', [MESSAGES_FOM]);
  const [holder, other] = [client(rti, 'holder'), client(rti, 'other')];
  const untimed = holder.call('getInteractionClassHandle', 'Untimed');
  other.call('subscribeInteractionClass', untimed);
  holder.call('publishInteractionClass', untimed);
  holder.call('requestPermit', untimed);
  holder.heard.length = 0;
  return { holder, other, untimed, send: () => holder.call('sendInteraction', untimed, new Map()) };
}

test('a slow receiver that asks for a save is not left waiting for the sender that it holds', async () => {
  const { holder, other, send } = federation();
  other.session.behind(2 * FULL_BACKLOG_BYTES);
  for (let count = 0; count < 3; count++) send();
  expect(other.heard).toEqual(['receiveInteraction']);
  other.call('requestFederationSave', 'now');
  holder.call('returnPermits');
  await expect
    .poll(() => other.heard)
    .toEqual([...Array(3).fill('receiveInteraction'), 'initiateFederateSave']);
});

test('an order through the MOM waits for the sends that it would have had refused', async () => {
  const { holder, other, untimed, send } = federation();
  const order = other.call(
    'getInteractionClassHandle',
    'HLAmanager.HLAfederate.HLAservice.HLAunpublishInteractionClass',
  );
  const handle = (value: number) => Uint8Array.of(0, 0, 0, 4, 0, 0, 0, value);
  other.call('publishInteractionClass', order);
  const values = new Map([
    [other.call('getParameterHandle', order, 'HLAfederate'), handle(holder.session.federate!.handle)],
    [other.call('getParameterHandle', order, 'HLAinteractionClass'), handle(untimed)],
  ]);
  other.call('sendInteraction', order, values);
  send();
  holder.call('returnPermits');
  await new Promise(setImmediate);
  expect(holder.heard).toEqual(['permitsRecalled']);
  send();
  expect(holder.heard.at(-1)).toBe('InteractionClassNotPublished');
});

test.each(['requestFederationSave', 'requestFederationRestore'] as const)(
  "a lost federate's waiting %s is refused, so the permits hold",
  (service) => {
    const { holder, other, send } = federation();
    other.call(service, 'now');
    other.call('registerFederationSynchronizationPoint', 'still counts');
    other.session.close('it has crashed');
    expect(other.heard[0]).toBe('RTIinternalError');
    send();
    expect(holder.heard).toEqual(['permitsRecalled', 'announceSynchronizationPoint']);
    expect(holder.call('queryFederationStatus', 'f').unfinished).toBeUndefined();
  },
);

test("a lost federate's own permit does not stop its save", () => {
  const { holder, other, send } = federation();
  other.session.behind(2 * FULL_BACKLOG_BYTES);
  send();
  holder.call('requestFederationSave', 'now');
  holder.session.close('it has crashed');
  expect(other.heard).toEqual(['receiveInteraction', 'initiateFederateSave']);
});
