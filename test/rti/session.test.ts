import { expect, test } from 'vitest';
import { CALLS } from '../../hla/services/table.js';
import { encodingOnce } from '../../rti/listeners/remote.js';
import { RtiExec } from '../../rti/rti-exec.js';
import { direct, MESSAGES_FOM } from '../support/core.js';

const fomModule = (name: string, body: string) => ({
  name,
  content: Buffer.from(`<objectModel xmlns="http://standards.ieee.org/IEEE1516-2010">${body}</objectModel>`),
});
const withClass = (name: string) =>
  `<objects><objectClass><name>HLAobjectRoot</name><objectClass><name>${name}</name></objectClass></objectClass></objects>`;

function created(...modules: unknown[]) {
  const rti = new RtiExec();
  const { call } = direct(rti, () => undefined);
  call('createFederationExecution', 'f', modules);
  return { rti, call };
}

test("a federation that was made for its creator gets the creator's MIM and switches", () => {
  const { rti, call } = created(fomModule('launcher.xml', withClass('Car')));
  rti.federation('f').awaitsCreator = true;
  const own = fomModule('own.xml', '<switches><autoProvide isEnabled="true"/></switches>');
  call('createFederationExecution', 'f', [own], undefined, fomModule('mim.xml', withClass('Extra')));
  call('joinFederationExecution', 'a', 'test', 'f');
  expect([call('getAutoProvideSwitch'), rti.federation('f').model.objectClass('Extra')?.name]).toEqual([
    true,
    'HLAobjectRoot.Extra',
  ]);
});

test('a federate that is restored in an advance keeps its saved time until it is given the grant', () => {
  const { rti } = created(MESSAGES_FOM);
  let result: unknown;
  let grantIsUnread = false;
  const session = rti.connect({
    reply: (value) => (result = value),
    refuse: (exception) => (result = exception),
    callback: () => undefined,
    isPending: (state) => grantIsUnread && state === 'advance',
  });
  const call = (name: keyof typeof CALLS, ...args: unknown[]) => (session.call(CALLS[name], args), result);
  call('joinFederationExecution', 'a', 'test', 'f');
  call('enableTimeConstrained');
  call('timeAdvanceRequest', 3);
  call('requestFederationSave', 'five', 5);
  call('timeAdvanceRequest', 9);
  call('federateSaveBegun');
  call('federateSaveComplete');
  call('requestFederationRestore', 'five');
  call('federateRestoreComplete');
  grantIsUnread = true;
  expect(call('queryLogicalTime')).toBe(3);
  grantIsUnread = false;
  expect(call('queryLogicalTime')).toBe(9);
});

test.each([
  ['{"scale":0}', '0 is no valid real-time scale for a run'],
  ['7', 'the terms of a run must be a JSON object'],
  ['{', 'the terms of a run must be a JSON object'],
])('the terms %s are refused with their fault', (terms, message) => {
  expect(() => created(MESSAGES_FOM).call('awaitFederates', 'f', [], terms)).toThrow(message);
});

test('a message that cannot be encoded does not spoil the one before it', () => {
  const encode = encodingOnce(([value]) => {
    if (typeof value !== 'number') throw new Error('it is no number');
    return Uint8Array.of(value);
  });
  const good = [1];
  encode(good);
  expect(() => encode(['bad'])).toThrow();
  expect(encode(good)).toEqual(Uint8Array.of(1));
});
