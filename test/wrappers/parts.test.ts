import { expect, test } from 'vitest';
import { connect } from '../../federates/connect.js';
import { ObjectModel } from '../../fom/object-model.js';
import { readFom } from '../../fom/read.js';
import { standardCodec } from '../../fom/standard-codec.js';
import { RtiExec } from '../../rti/rti-exec.js';
import { EventSink, EventSource } from '../../wrappers/boundary.js';
import { delaysOf } from '../../wrappers/delays.js';
import { Inbox } from '../../wrappers/inbox.js';
import { Wrapper } from '../../wrappers/wrapper.js';
import { fed } from '../support/core.js';

const FOM = fed(`(FED (Federation f) (FEDversion v1.3)
  (objects (class ObjectRoot (class Tank (attribute level reliable timestamp))))
  (interactions (class InteractionRoot reliable receive (class Ping reliable timestamp))))`);
const model = ObjectModel.of([readFom(FOM.content, FOM.name)]);
const dataType = 'HLAunicodeString';
const PING: any = { kind: 'interaction', className: model.interactionClass('Ping')!.name, dataType };
const LEVEL: any = {
  kind: 'object',
  className: model.objectClass('Tank')!.name,
  member: 'level',
  instance: 't',
  dataType,
};
const plan = (name: string, links: object) => ({ name, inlets: [], outlets: [], loops: [], ...links });
/** All is in this process and needs no timer, so a few turns of the event loop see it through. */
async function settled() {
  for (let turns = 0; turns < 20; turns++) await new Promise((resolve) => setImmediate(resolve));
}

/** A wrapper, and a standard federate that holds time at 1. */
async function pair(links: object, makeEngine: () => any, callbacks: object = {}) {
  const core = new RtiExec();
  core.create('f', model);
  const peer: any = await connect(callbacks, core);
  await peer.joinFederationExecution('peer', 'test', 'f');
  await peer.enableTimeRegulation(1);
  const setting = { rti: core, federation: 'f', modules: [], model, peers: [], stop: 100, maxRounds: 1000 };
  const more = { freshEngine: async () => makeEngine(), unlinked() {}, warn() {} };
  return { peer, wrapper: await Wrapper.join(plan('w', links), makeEngine(), { ...setting, ...more }) };
}

test('of two links from one sender, the shorter delay counts', () => {
  const sender = plan('s', { outlets: [{ port: 'out', channel: PING }] });
  const receiver = plan('r', {
    inlets: [1, 5].map((delay) => ({ port: 'in', order: 0, delay, channel: PING })),
  });
  expect(delaysOf(receiver, [sender, receiver], model).get('s')).toBe(1);
});

test('an input that waits for a later round is saved too', () => {
  const [inbox, again] = [new Inbox(), new Inbox()];
  const ticket = { round: 1, key: '1a0a1,a0', inner: false };
  inbox.add({ port: 'in', order: 0, delay: 0 }, '7', { sender: 's', sent: 3, ticket });
  again.restore(JSON.parse(JSON.stringify(inbox.save())));
  expect([again.take(3, 1), again.take(3, 2)]).toMatchObject([[], [{ value: '7' }]]);
});

test('a wrapper whose own output is still on its way back to it is not idle', async () => {
  const loops = [{ from: 'out', port: 'in', order: 0, delay: 50 }];
  const engine = () => new EventSource([{ time: 0, port: 'out', value: '1', line: 1 }]);
  const { peer, wrapper } = await pair({ loops }, engine);
  const running = wrapper.run();
  await settled();
  expect(wrapper.idle).toBe(false);
  await peer.resignFederationExecution();
  await running;
  expect(wrapper.idle).toBe(true);
});

test('a first request that a failed save has refused is made again', async () => {
  const { peer, wrapper } = await pair({}, () => new EventSink(() => {}));
  await peer.requestFederationSave('s');
  const running = wrapper.run();
  await settled();
  await peer.federateSaveBegun();
  await peer.federateSaveNotComplete();
  await peer.resignFederationExecution();
  await expect(running).resolves.toBeUndefined();
});

test("after a restore, a wrapper gives its attribute's saved value to one who asks", async () => {
  const heard: unknown[] = [];
  const reflectAttributeValues = (_: unknown, values: Map<number, Uint8Array>) =>
    void heard.push(standardCodec(dataType).decode([...values.values()][0]));
  const engine = () =>
    new EventSource([0, 2].map((time) => ({ time, port: 'out', value: `at ${time}`, line: 1 })));
  const { peer, wrapper } = await pair({ outlets: [{ port: 'out', channel: LEVEL }] }, engine, {
    reflectAttributeValues,
  });
  const tank = await peer.getObjectClassHandle('Tank');
  const level = [await peer.getAttributeHandle(tank, 'level')];
  await peer.subscribeObjectClassAttributes(tank, level);
  const running = wrapper.run();
  const steps = [
    () => peer.requestFederationSave('s'),
    () => peer.federateSaveBegun().then(() => peer.federateSaveComplete()),
    () => peer.timeAdvanceRequest(5),
    () => peer.requestFederationRestore('s'),
    () => peer.federateRestoreComplete(),
    () => peer.requestClassAttributeValueUpdate(tank, level),
    () => peer.resignFederationExecution(),
  ];
  for (const step of steps) await settled().then(step);
  await running;
  expect(heard).toEqual(['at 0', 'at 2', 'at 0']);
});
