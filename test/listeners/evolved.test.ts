import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { zipSync } from 'fflate';
import { expect, test } from 'vitest';
import type { CommandEntry, FederationFile } from '../../federation/file/types.js';
import { commandProgram } from '../../federation/members/command-program.js';
import { jarPlaces } from '../../federation/plan/jars.js';
import { codecFor } from '../../fom/encoding.js';
import { RtiException } from '../../hla/exceptions.js';
import { CALL_CODEC, CALLBACK_CODEC } from '../../hla/fedpro/codec.js';
import { FRAME } from '../../hla/fedpro/frames.js';
import { Context } from '../../hla/fedpro/protobuf.js';
import { CALLS } from '../../hla/services/table.js';
import { evolvedException } from '../../rti/listeners/evolved.js';
import { RtiExec } from '../../rti/rti-exec.js';
import { folder } from '../support/cli.js';
import { direct } from '../support/core.js';
import { bytes, refused } from '../support/federation.js';
import { warningsOf } from '../support/warnings.js';
import { rawFedpro } from './raw.js';
import { hosted, member } from './support.js';

const EVOLVED = 'API.version=IEEE 1516-2010\n';

const pond = (conveys = false, type = 'HLAinteger32BE') => ({
  name: 'pond.xml',
  content: Buffer.from(`<objectModel xmlns="http://standards.ieee.org/IEEE1516-2010">
    <objects><objectClass><name>HLAobjectRoot</name><objectClass><name>Duck</name>
      <attribute><name>depth</name><dataType>${type}</dataType><order>Receive</order></attribute>
    </objectClass></objectClass></objects>
    <switches><conveyProducingFederate isEnabled="${conveys}"/></switches></objectModel>`),
});

async function evolved(url: string, additionalSettings = EVOLVED) {
  const raw = await rawFedpro(url).open();
  await raw.call('connect', { additionalSettings });
  return raw;
}

/** Makes a federation named pond, in which `owner` may register ducks. */
function withDucks(core: RtiExec, conveys = false) {
  const owner = direct(core, () => undefined);
  owner.call('createFederationExecution', 'pond', [pond(conveys)]);
  owner.call('joinFederationExecution', 'owner', 'test', 'pond');
  const { model } = core.federation('pond');
  const duck = model.objectClass('Duck')!;
  return { owner, model, duck: duck.handle, depth: duck.attribute('depth')!.handle };
}

test.each([
  [EVOLVED, false, 0],
  [EVOLVED, true, 1],
  ['', false, 1],
])(
  'with the settings %j and conveyProducingFederate %s, the producer is %d',
  async (settings, conveys, producer) => {
    const rti = await hosted();
    const { owner, duck, depth } = withDucks(rti.core, conveys);
    const raw = await evolved(rti.fedproUrl, settings);
    await raw.call('joinFederationExecution', 'watcher', 'test', 'pond');
    await raw.call('subscribeObjectClassAttributes', duck, [depth]);
    owner.call('publishObjectClassAttributes', duck, [depth]);
    const object = owner.call('registerObjectInstance', duck);
    owner.call('updateAttributeValues', object, new Map([[depth, bytes(1)]]));
    owner.call('deleteObjectInstance', object);
    await expect.poll(() => raw.frames.length).toBe(3);
    const producers = raw.frames.map(({ payload }) => {
      const { overload, args } = CALLBACK_CODEC.decode(payload, new Context('client'))!;
      return args[overload.service.parameters.findIndex(({ name }) => name === 'producingFederate')];
    });
    expect(producers).toEqual([producer, producer, producer]);
  },
);

test.each(['queryGALT', 'queryLITS'] as const)(
  'an undefined result of %s still holds a time',
  async (name) => {
    const raw = await evolved((await hosted()).fedproUrl);
    await raw.call('joinFederationExecution', 'a', 'test', 'f');
    expect(await raw.call(name)).toBeUndefined();
    const request = CALL_CODEC.encode(CALL_CODEC.choose(CALLS[name], [])!, [], new Context('client'));
    const { payload } = await raw.exchange(raw.frame(FRAME.call, [], request));
    expect(payload.toString('hex')).toMatch(/120a0a080{16}$/);
  },
);

test.each([
  ['getObjectClassName', 'InvalidObjectClassHandle', 'InvalidObjectClassHandle', 'why'],
  ['publishObjectClassAttributes', 'InvalidAttributeHandle', 'AttributeNotDefined', 'why'],
  ['getObjectInstanceName', 'InvalidObjectInstanceHandle', 'ObjectInstanceNotKnown', 'why'],
  ['sendInteraction', 'InvalidRegion', 'RTIinternalError', 'InvalidRegion: why'],
] as const)('%s turns %s into %s', (call, thrown, ...given) => {
  expect(evolvedException(CALLS[call], new RtiException(thrown, 'why'), true)).toEqual(given);
});

test('an Evolved federate may use its resign directive during a save', async () => {
  const rti = await hosted();
  const raw = await evolved(rti.fedproUrl);
  await raw.call('joinFederationExecution', 'a', 'test', 'f');
  const other = await member(rti.url, 'b');
  await other.requestFederationSave('s');
  await expect.poll(() => raw.frames.length).toBe(1);
  raw.frames.length = 0;
  await raw.call('setAutomaticResignDirective', 'deleteObjects');
  expect(await raw.call('getAutomaticResignDirective')).toBe('deleteObjects');
  await refused(other.getAutomaticResignDirective(), 'SaveInProgress');
});

test.each([
  ['absent.xml', 'CouldNotOpenFDD'],
  ['file:///absent.xml', 'CouldNotOpenFDD'],
  ['file:/absent.xml', 'CouldNotOpenFOM'],
  [{ name: 'foms/junk.xml', content: bytes(60) }, 'ErrorReadingFDD'],
  [{ name: 'junk.xml', content: Buffer.alloc(1025, 60) }, 'ErrorReadingFDD'],
  [{ name: 'junk.xml', content: bytes(60) }, 'ErrorReadingFOM'],
])('the form of a module shows which name its client knows: %#', async (module, name) => {
  const raw = await evolved((await hosted()).fedproUrl);
  await expect(raw.call('createFederationExecution', 'g', [module])).rejects.toMatchObject({ name });
});

test('a command federate is given the token in a setting that its client sends on', async () => {
  const token = 'open, sesame=';
  const { fedproUrl } = await hosted({ token });
  const entry = { kind: 'command', name: 'a', command: ['java', 'A'], env: {} } as unknown as CommandEntry;
  const file = { name: 'f', fom: [], folder: '.' } as unknown as FederationFile;
  const { command, env } = commandProgram(file, entry, { DEVSFED_TOKEN: token });
  const setting = env!.FEDPRO_CLIENT_SETTINGS!;
  expect([command, setting.split(/[,=]/).length]).toEqual([['java', 'A'], 2]);
  await (await evolved(fedproUrl, `${setting}\n`)).call('joinFederationExecution', 'a', 'test', 'f');
  await refused(evolved(fedproUrl, `${setting}00\n`), 'ConnectionFailed');
});

test('a module is read from the jars of a command federate, and from no others', async () => {
  const dir = folder({ 'run/lib/damaged.jar': 'PK', 'app.jar': '', 'other.jar': '' });
  const { content } = pond();
  const inner = zipSync({ 'in.xml': content });
  const jar = zipSync({
    'my foms/pond.xml': content,
    'secret.txt': content,
    'lib/in.jar': [inner, { level: 0 }],
  });
  for (const name of ['app.jar', 'other.jar', 'run/lib/own.jar']) writeFileSync(join(dir, name), jar);
  writeFileSync(join(dir, 'run/script.jar'), Buffer.concat([Buffer.from('#!/bin/sh\n'), jar]));
  const federates = new Map([['a', { kind: 'command', command: ['java', '-jar', '../app.jar'], env: {} }]]);
  const fomJar = jarPlaces({ federates, folder: join(dir, 'run') } as unknown as FederationFile);
  const raw = await rawFedpro((await hosted({ fomJar } as object)).fedproUrl).open();
  const create = (path: string, entry = 'my%20foms/pond.xml') =>
    raw.call('createFederationExecution', path + entry, [
      `jar:${pathToFileURL(join(dir, path)).href}!/${entry}`,
    ]);
  for (const path of ['app.jar', 'run/lib/own.jar', 'run/script.jar', 'another host/app.jar'])
    await create(path);
  await create('app.jar', 'lib/in.jar!/in.xml');
  for (const path of ['other.jar', 'run/lib/damaged.jar']) await refused(create(path), 'CouldNotOpenFOM');
  for (const entry of ['secret.txt', 'absent.xml'])
    await refused(create('app.jar', entry), 'CouldNotOpenFOM');
});

test('the RTI warns of what it tolerates in a module, but not again for a federate that brings it along', () => {
  const client = direct(new RtiExec(), () => undefined);
  const modules = [pond(false, 'Fathoms')];
  expect(warningsOf(() => client.call('createFederationExecution', 'g', modules))).toEqual([
    expect.stringContaining('Fathoms'),
  ]);
  expect(warningsOf(() => client.call('joinFederationExecution', 'a', 'test', 'g', modules))).toEqual([]);
});

test('service reports name classes and attributes for an Evolved federate', () => {
  const core = new RtiExec();
  const { owner, model, duck, depth } = withDucks(core);
  const report = model.interactionClass('HLAmanager.HLAfederate.HLAreport.HLAreportServiceInvocation')!;
  const supplied: unknown[] = [];
  const watcher = direct(core, (name, [, values]) => {
    if (name !== 'receiveInteraction') return;
    const list = values.get(report.parameter('HLAsuppliedArguments')!.handle);
    supplied.push(codecFor(model, 'HLAargumentList2010').decode(list));
  });
  watcher.call('joinFederationExecution', 'watcher', 'test', 'pond');
  core.federation('pond').federateNamed('watcher')!.session.edition = 2010;
  watcher.call('subscribeInteractionClass', report.handle);
  owner.call('setServiceReportingSwitch', true);
  owner.call('publishObjectClassAttributes', duck, [depth]);
  const object = owner.call('registerObjectInstance', duck);
  owner.call('updateAttributeValues', object, new Map([[depth, bytes(1)]]));
  expect(supplied.slice(1)).toEqual([
    ['HLAobjectRoot.Duck', '{depth}'],
    ['HLAobjectRoot.Duck'],
    [`${object}`, '{depth, AQ==}'],
  ]);
});
