import { expect, test } from 'vitest';
import { fed } from '../support/core.js';
import { mixedFederation } from '../support/editions.js';

test.each([
  ['with the count of its bytes', [0, 0, 0, 4]],
  ['as its encode() gives it', []],
])('the MOM takes a handle %s', (_form, count) => {
  const { join } = mixedFederation([fed('(FED)')]);
  const [manager, managed] = [join('manager', 'IEEE 1516-2010'), join('managed', 'IEEE 1516-2010')];
  const command = manager.call(
    'getInteractionClassHandle',
    'HLAmanager.HLAfederate.HLAservice.HLAenableTimeConstrained',
  );
  const federate = manager.call('getParameterHandle', command, 'HLAfederate');
  manager.call('publishInteractionClass', command);
  manager.call(
    'sendInteraction',
    command,
    new Map([[federate, Uint8Array.of(...count, 0, 0, 0, managed.handle)]]),
  );
  expect(managed.heard()).toEqual([['timeConstrainedEnabled', 0]]);
});

test('an attribute may be named with its class', () => {
  const { call } = mixedFederation([fed('(FED (objects (class A (attribute a reliable receive))))')]).join(
    'a',
    'IEEE 1516-2010',
  );
  const owner = call('getObjectClassHandle', 'A');
  expect(call('getAttributeHandle', owner, 'HLAobjectRoot.A.a')).toBe(call('getAttributeHandle', owner, 'a'));
});
