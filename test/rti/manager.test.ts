// The MOM of HLA 1.3.
import { existsSync, readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { managerModule } from '../../fom/management-1.3.js';
import { ObjectModel } from '../../fom/object-model.js';
import { readFom } from '../../fom/read.js';
import { fed } from '../support/core.js';
import { type Joined, mixedFederation, named } from '../support/editions.js';

const XML = {
  name: 'balls.xml',
  content: Buffer.from(`<objectModel xmlns="http://standards.ieee.org/IEEE1516-2010">
    <objects><objectClass><name>HLAobjectRoot</name><objectClass><name>Ball</name>
      <attribute><name>x</name></attribute><attribute><name>y</name></attribute></objectClass></objectClass></objects>
    <interactions><interactionClass><name>HLAinteractionRoot</name><interactionClass><name>Bang</name>
    </interactionClass></interactionClass></interactions></objectModel>`),
};

/** A manager's view: values as text, by name. */
function managing({ call, heard }: Joined) {
  const interaction = (path: string) => call('getInteractionClassHandle', `Manager.Federate.${path}`);
  const texts = (values: Map<number, Uint8Array>, nameOf: (handle: number) => string) =>
    Object.fromEntries(
      [...values].map(([handle, bytes]) => {
        expect(bytes.at(-1)).toBe(0);
        return [nameOf(handle), Buffer.from(bytes.subarray(0, -1)).toString()];
      }),
    );
  return {
    listen: (...reports: string[]) =>
      reports.forEach((one) => call('subscribeInteractionClass', interaction(`Report.${one}`))),
    watch(className: string, names: string) {
      const watched = call('getObjectClassHandle', className);
      const handles = names.split(' ').map((name) => call('getAttributeHandle', watched, name));
      call('subscribeObjectClassAttributes', watched, handles);
      return [watched, handles];
    },
    tell(target: Joined, path: string, fields: Record<string, unknown> = {}) {
      const sent = interaction(path);
      const values = Object.entries({ Federate: target.handle, ...fields }).map(
        ([name, value]) => [call('getParameterHandle', sent, name), Buffer.from(`${value}\0`)] as const,
      );
      call('publishInteractionClass', sent);
      call('sendInteraction', sent, new Map(values));
    },
    seen: () =>
      heard().flatMap(([callback, handle, values]): any[] => {
        if (callback === 'removeObjectInstance') return ['removed'];
        if (callback === 'reflectAttributeValues') {
          const known = call('getKnownObjectClassHandle', handle);
          return [texts(values, (one) => call('getAttributeName', known, one))];
        }
        if (callback !== 'receiveInteraction') return [];
        const report = call('getInteractionClassName', handle).split('.').at(-1);
        return [{ report, ...texts(values, (one) => call('getParameterName', handle, one)) }];
      }),
  };
}

function managed(time?: string) {
  const world = mixedFederation([XML], time);
  const [a, boss] = [world.join('a'), world.join('boss')];
  const ball = a.call('getObjectClassHandle', 'Ball');
  const [x, y] = ['x', 'y'].map((name) => a.call('getAttributeHandle', ball, name));
  return {
    ...world,
    ...managing(boss),
    a,
    boss,
    ball,
    x,
    y,
    bang: a.call('getInteractionClassHandle', 'Bang'),
  };
}

test('the objects follow the federates and their time', () => {
  const { a, boss, join, watch, seen, tell, clock, rti } = managed();
  watch('Manager.Federation', 'FederationName FederatesInFederation FEDid LastSaveTime');
  expect(seen()).toEqual([
    { FederationName: 'f', FederatesInFederation: '1,2', FEDid: 'balls.xml', LastSaveTime: '' },
  ]);
  const watched = watch(
    'Manager.Federate',
    'FederateHandle TimeConstrained TimeManagerState FederateTime LBTS',
  );
  const idle = { TimeConstrained: 'false', TimeManagerState: 'Idle' };
  expect(seen()).toEqual([
    { FederateHandle: '1', ...idle },
    { FederateHandle: '2', ...idle },
  ]);
  boss.call('requestClassAttributeValueUpdate', ...watched);
  expect(seen()[0]).toEqual({ FederateHandle: '1', ...idle, FederateTime: '0', LBTS: 'Infinity' });

  boss.call('enableTimeRegulation', 2.5);
  a.call('enableTimeConstrained');
  a.call('timeAdvanceRequest', 7);
  expect(seen()).toEqual([{ TimeConstrained: 'true' }, { TimeManagerState: 'Advance pending' }]);
  tell(a, 'Adjust.SetTiming', { ReportPeriod: 2 });
  clock.now = 2000;
  rti.tick();
  expect(seen()).toEqual([{ FederateTime: '0', LBTS: '2.5' }]);

  const late = join('late', 'HLA 4');
  expect(seen()).toEqual([{ FederatesInFederation: '1,2,3' }, { FederateHandle: '3', ...idle }]);
  late.call('resignFederationExecution');
  expect(seen()).toEqual(['removed', { FederatesInFederation: '1,2' }]);
});

test('a FED file may declare a part in any letter case, and any edition may watch it', () => {
  const { join, rti } = mixedFederation([
    fed(`(FED (objects (class ObjectRoot (class MANAGER (class federate (attribute federatetype reliable receive)
      (attribute mood reliable receive)))))
      (interactions (class InteractionRoot reliable receive (class manager reliable receive
        (class FEDERATE reliable receive (parameter federate)
          (class request reliable receive (class requestpublications reliable receive))
          (class report reliable receive (class reportobjectpublication reliable receive (parameter numberofclasses))))))))`),
  ]);
  const [old, boss] = [join('old'), join('boss', 'HLA 4')];
  const { watch, listen, tell, seen } = managing(boss);
  expect(rti.federation('f').objects.lastHandle).toBe(3);
  expect(() => old.call('getObjectClassHandle', 'Manager.Federation')).toThrow(named('NameNotFound'));
  watch('Manager.Federate', 'FederateType mood');
  expect(seen()).toEqual([{ federatetype: 'old' }, { federatetype: 'boss' }]);
  listen('ReportObjectPublication');
  tell(old, 'Request.RequestPublications');
  expect(seen()).toEqual([{ report: 'reportobjectpublication', federate: '1', numberofclasses: '0' }]);

  join('more', 'HLA 1.3', [
    fed('(FED (objects (class Manager (class Federate (attribute FederateHandle reliable receive)))))'),
  ]);
  seen();
  watch('Manager.Federate', 'FederateHandle');
  expect(seen()).toEqual(['1', '2', '3'].map((FederateHandle) => ({ FederateHandle })));
});

test('requests are answered with lists and counts', () => {
  const { a, ball, x, y, bang, listen, tell, seen } = managed();
  a.call('publishObjectClassAttributes', ball, [x, y]);
  a.call('subscribeInteractionClassPassively', bang);
  const [object] = [1, 2].map(() => a.call('registerObjectInstance', ball));
  a.call('updateAttributeValues', object, new Map([[x, Buffer.of(1)]]));
  listen(
    'ReportObjectPublication',
    'ReportInteractionSubscription',
    'ReportObjectsOwned',
    'ReportUpdatesSent',
    'ReportObjectInformation',
  );
  for (const what of ['Publications', 'Subscriptions', 'ObjectsOwned', 'UpdatesSent'])
    tell(a, `Request.Request${what}`);
  tell(a, 'Request.RequestObjectInformation', { ObjectInstance: object });
  const [ofBall, all] = [`${ball}`, `1,${x},${y}`];
  expect(seen()).toEqual(
    [
      { report: 'ReportObjectPublication', NumberOfClasses: '1', ObjectClass: ofBall, AttributeList: all },
      { report: 'ReportInteractionSubscription', InteractionClassList: `${bang}/false` },
      { report: 'ReportObjectsOwned', ObjectCounts: `${ball}/2` },
      { report: 'ReportUpdatesSent', TransportationType: 'Reliable', UpdateCounts: `${ball}/1` },
      { report: 'ReportUpdatesSent', TransportationType: 'Best effort', UpdateCounts: '' },
      {
        report: 'ReportObjectInformation',
        ObjectInstance: `${object}`,
        OwnedAttributeList: all,
        RegisteredClass: ofBall,
        KnownClass: ofBall,
      },
    ].map((one) => ({ Federate: '1', ...one })),
  );
});

test('every request and service is obeyed or gives an alert, so none is passed over', () => {
  const groups = managerModule().interactionClasses[0]!.subclasses[0]!.subclasses;
  const reports = groups.find(({ name }) => name === 'Report')!.subclasses.map(({ name }) => name);
  const silent = [];
  for (const group of groups.filter(({ name }) => name !== 'Report')) {
    const { a, listen, tell, seen } = managed();
    listen(...reports);
    for (const { name } of group.subclasses.filter(({ name }) => !name.startsWith('Resign'))) {
      tell(a, `${group.name}.${name}`);
      if (seen().length === 0) silent.push(name);
    }
  }
  // These need no parameters, and have succeeded.
  expect(silent).toEqual([
    'EnableTimeConstrained',
    'DisableTimeConstrained',
    'EnableAsynchronousDelivery',
    'DisableAsynchronousDelivery',
  ]);
});

test("services act in a federate's name, and declarations replace", () => {
  const { a, ball, x, y, tell, rti, listen, seen } = managed('HLAinteger64Time');
  const { declared, timeline } = rti.federation('f').federateNamed('a')!;
  listen('Alert');
  for (const [service, table, implied] of [
    ['PublishObjectClass', declared.publishedAttributes, [1]],
    ['SubscribeObjectClassAttributes', declared.subscribedAttributes, []],
  ] as const) {
    for (const AttributeList of [`${x}, ${y}`, `${y}`])
      tell(a, `Service.${service}`, { ObjectClass: ball, AttributeList });
    expect([...table.get(ball)!.keys()]).toEqual([...implied, y]);
    tell(a, `Service.${service}`, { ObjectClass: ball, AttributeList: '' });
    expect(table.has(ball)).toBe(false);
  }
  tell(a, 'Service.EnableTimeRegulation', { FederationTime: 0, Lookahead: '3.0' });
  tell(a, 'Service.NextEventRequest', { FederationTime: '9007199254740993' });
  expect([timeline.lookahead, timeline.now.time]).toEqual([3n, 9007199254740993n]);
  tell(a, 'Service.ResignFederationExecution', { ResignAction: 'DELETE_OBJECTS_AND_RELEASE_ATTRIBUTES' });
  expect(a.heard().at(-1)![0]).toBe('federateResigned');
  expect(seen()).toEqual([]);
});

test('a save may be answered for another federate, and the objects outlast a restore', () => {
  const { a, boss, tell, watch, seen } = managed();
  const watched = watch('Manager.Federate', 'FederateType');
  for (const name of ['FederateSaveBegun', 'FederateSaveComplete'])
    boss.call('publishInteractionClass', boss.call('getInteractionClassHandle', name));
  boss.call('requestFederationSave', 's');
  for (const name of ['FederateSaveBegun', 'FederateSaveComplete']) {
    const sent = boss.call('getInteractionClassHandle', name);
    for (const { handle } of [a, boss])
      boss.call(
        'sendInteraction',
        sent,
        new Map([[boss.call('getParameterHandle', sent, 'Federate'), Buffer.from(`${handle}`)]]),
      );
  }
  expect(a.heard().at(-1)).toEqual(['federationSaved']);
  boss.call('requestFederationRestore', 's');
  for (const one of [a, boss]) one.call('federateRestoreComplete');
  seen();
  boss.call('requestClassAttributeValueUpdate', ...watched);
  tell(a, 'Service.ResignFederationExecution', { ResignAction: 4 });
  expect(boss.heard().map(([name]) => name)).toEqual([
    'reflectAttributeValues',
    'reflectAttributeValues',
    'removeObjectInstance',
  ]);
});

test('alerts tell of refusals, bad parameters and lost federates, and services are reported', () => {
  const { a, boss, listen, tell, seen } = managed();
  listen('Alert', 'ReportServiceInvocation');
  expect(() => a.call('disableTimeConstrained')).toThrow();
  tell(a, 'Adjust.SetServiceReporting', { ReportingState: 'perhaps' });
  tell(boss, 'Adjust.SetServiceReporting', { ReportingState: 'True' });
  expect(seen()).toMatchObject([
    { Federate: '1', AlertSeverity: 'RTI exception', AlertID: 'TimeConstrainedIsNotEnabled' },
    {
      AlertDescription: expect.stringMatching(
        /SetServiceReporting: ReportingState: write one of true, false$/,
      ),
    },
    { Federate: '2', AlertID: 'ReportServiceInvocationsAreSubscribed' },
  ]);
  tell(a, 'Adjust.SetServiceReporting', { ReportingState: 'True' });
  a.call('enableTimeRegulation', 2);
  expect(seen()).toMatchObject([
    { Service: 'timeRegulationEnabled', Initiator: 'RTI' },
    { Service: 'enableTimeRegulation', Initiator: 'FED', SuccessIndicator: 'true', SuppliedArgument1: '2' },
  ]);
  expect(() => managing(a).listen('ReportServiceInvocation')).toThrow(
    named('FederateServiceInvocationsAreBeingReportedViaMOM'),
  );
  a.close();
  expect(seen().at(-1)).toMatchObject({ report: 'Alert', Federate: '1', AlertID: 'FederateLost' });
});

const RPR = `${process.env.DEVSFED_CORPUS}/fom/rpr-2.0/RPR_FOM_v2.0_1.3.fed`;

test.skipIf(!existsSync(RPR))("the classes and members are those of the RPR FOM's FED file", () => {
  const outline = ({ objectClasses, interactionClasses }: ObjectModel) =>
    [...objectClasses, ...interactionClasses]
      .filter(({ name }) => name.split('.')[1] === 'Manager')
      .map((one) =>
        [
          one.name,
          ...[...('attributes' in one ? one.attributes : one.parameters).values()]
            .map(({ name }) => name)
            .sort(),
        ].join(),
      )
      .sort();
  expect(outline(ObjectModel.of([managerModule()]))).toEqual(
    outline(ObjectModel.of([readFom(readFileSync(RPR), RPR)])),
  );
});
