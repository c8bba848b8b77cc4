import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { expect, onTestFinished, test } from 'vitest';
import { FIRST_NUMBERING } from '../../fom/numbering.js';
import { ObjectModel } from '../../fom/object-model.js';
import type { CallName } from '../../hla/services/table.js';
import { connect, startRti } from '../../index.js';
import { saveFolder } from '../../rti/save-folder.js';
import { handlesDigest } from '../../rti/save/snapshot.js';
import { savesInMemory } from '../../rti/save/store.js';
import { folder } from '../support/cli.js';
import { MESSAGES_FOM } from '../support/core.js';
import { trafficFom } from '../support/traffic.js';
import { bare, dice, OWNERSHIP_CALLS, restore, save, seeds, type World } from './random-federation.js';

const comparable = (value: unknown) =>
  JSON.stringify(value, (_, each) =>
    each instanceof Map || each instanceof Uint8Array
      ? [...each]
      : each?.type === 'Buffer'
        ? each.data
        : each,
  );

/** What each federate is answered and told in a seeded run, which `interrupt` may move to another RTI. */
function run(seed: number, first: World, interrupt?: (world: World) => World): string[][] {
  const { pick, some, below, range } = dice(seed);
  const { Car, attributes, Honk, axes } = first;
  const stopAt = 50 + below(300);
  const made = { objects: [0], retractions: [0], regions: first.members.map(() => [0]) };
  const traces = first.members.map((): string[] => []);
  let world = first;
  for (const { call } of world.members) {
    call('publishObjectClassAttributes', Car, attributes);
    call('subscribeObjectClassAttributes', Car, attributes);
    call('publishInteractionClass', Honk);
    call('subscribeInteractionClass', Honk);
    call('setAttributeScopeAdvisorySwitch', true);
    call('setAttributeRelevanceAdvisorySwitch', true);
    call('enableTimeRegulation', below(3));
    call('enableTimeConstrained');
  }
  for (let step = 0; step < 500; step++) {
    if (step === stopAt && interrupt) world = interrupt(world);
    const index = below(3);
    const { call, attempt } = world.members[index];
    const object = pick(made.objects.slice(-3));
    const region = pick(made.regions[index].slice(-2));
    const pairs = [{ attributes: some(attributes), regions: [region] }];
    const tag = Uint8Array.of(step % 256);
    const time = call('queryLogicalTime') + below(8);
    const [service, ...args] = pick<[CallName, ...unknown[]]>([
      ['registerObjectInstance', Car],
      ['updateAttributeValues', object, new Map(some(attributes).map((one) => [one, tag])), tag, time],
      ['deleteObjectInstance', object, tag, time],
      ['sendInteraction', Honk, new Map(), tag, time],
      ['sendInteractionWithRegions', Honk, new Map(), [region], tag],
      ['retract', pick(made.retractions.slice(-4))],
      [pick(OWNERSHIP_CALLS), object, some(attributes)],
      [pick(OWNERSHIP_CALLS), object, some(attributes)],
      [
        pick([
          'timeAdvanceRequest',
          'nextMessageRequest',
          'nextMessageRequestAvailable',
          'flushQueueRequest',
        ] as const),
        time,
      ],
      [
        pick([
          'registerFederationSynchronizationPoint',
          'synchronizationPointAchieved',
          'reserveObjectInstanceName',
        ] as const),
        pick(['p', 'q']),
      ],
      below(3) ? ['setRangeBounds', region, axes[0], range(50)] : ['createRegion', [axes[0]]],
      ['commitRegionModifications', [region]],
      [pick(['associateRegionsForUpdates', 'unassociateRegionsForUpdates'] as const), object, pairs],
      below(3)
        ? ['subscribeObjectClassAttributesWithRegions', Car, pairs]
        : ['unsubscribeObjectClassAttributes', Car, some(attributes)],
    ]);
    const outcome = attempt(service, ...args);
    const pool =
      service === 'createRegion'
        ? made.regions[index]
        : service === 'registerObjectInstance'
          ? made.objects
          : made.retractions;
    if (typeof outcome.result === 'number') pool.push(outcome.result);
    traces[index].push(comparable([service, outcome]));
    world.members.forEach(({ log }, each) => traces[each].push(...log.splice(0).map(comparable)));
  }
  return traces;
}

test('a run that is saved, killed and restored goes on as the uninterrupted one does', () => {
  const modules = [trafficFom(), MESSAGES_FOM];
  const seen = new Set<string>();
  for (const seed of seeds(20)) {
    const saves = savesInMemory();
    const whole = run(seed, bare({}, undefined, modules));
    const resumed = run(seed, bare({ saves }, undefined, modules), (world) => {
      save(world, 's');
      const next = bare({ saves }, ['c', 'a', 'b'], modules.toReversed());
      restore(next, 's');
      for (const { log } of next.members)
        log.splice(0, log.findIndex(([name]) => name === 'federationRestored') + 1);
      return next;
    });
    expect(resumed, `seed ${seed}`).toEqual(whole);
    for (const line of whole.flat()) seen.add(JSON.parse(line)[0]);
  }
  for (const callback of [
    'requestRetraction',
    'removeObjectInstance',
    'federationSynchronized',
    'attributesOutOfScope',
    'attributeOwnershipAcquisitionNotification',
  ])
    expect(seen).toContain(callback);
});

test('a timed save divides messages and grants at its time, whatever the requests', () => {
  const REQUESTS = [
    'timeAdvanceRequest',
    'timeAdvanceRequestAvailable',
    'nextMessageRequest',
    'nextMessageRequestAvailable',
    'nextRoundRequest',
  ] as const;
  for (const seed of seeds(60)) {
    const { pick, below } = dice(seed);
    const { members, Honk } = bare();
    const at = 3 + below(10);
    for (const { call } of members) {
      call('publishInteractionClass', Honk);
      call('subscribeInteractionClass', Honk);
      call('enableTimeRegulation', below(2));
      call('enableTimeConstrained');
    }
    members[0].call('requestFederationSave', 's', at);
    const owed = members.map(() => 0);
    for (let step = 0; step < 2000 && members[0].log.at(-1)![0] !== 'initiateFederateSave'; step++) {
      const member = pick(members);
      const time = member.call('queryLogicalTime') + below(5);
      const service = pick(REQUESTS);
      if (below(2)) member.attempt(service, time, ...(service === 'nextRoundRequest' ? [0] : []));
      else if (!member.attempt('sendInteraction', Honk, new Map(), undefined, time).refusal && time <= at)
        members.forEach((other, index) => (owed[index] += Number(other !== member)));
    }
    members.forEach(({ log }, index) => {
      expect(log.at(-1), `seed ${seed}`).toEqual(['initiateFederateSave', 's', at]);
      const received = log.filter(([name]) => name === 'receiveInteraction');
      expect(received, `seed ${seed}`).toHaveLength(owed[index]);
      expect(log.filter(([name, time]) => name.endsWith('Grant') && time > at)).toEqual([]);
    });
  }
});

test('a save of version 1 still opens', () => {
  const world = bare({ saves: saveFolder(fileURLToPath(new URL('saves', import.meta.url))) });
  const [a, b] = world.members;
  a.call('requestFederationRestore', 'version-1');
  expect([...a.call('fetchFederateState')]).toEqual([1, 2, 3]);
  for (const { call } of world.members) call('federateRestoreComplete');
  expect(b.call('getKnownObjectClassHandle', b.call('getObjectInstanceHandle', 'taxi'))).toBe(world.Car);
  b.log.length = 0;
  a.call('timeAdvanceRequest', 10);
  expect(b.log).toMatchObject([{ 0: 'reflectAttributeValues', 6: 5 }, ['timeAdvanceGrant', 5]]);
});

test('the built-in classes keep the handles that saves hold', () => {
  const why = 'Saves hold the built-in names of release 0.1.0, so none of them may be renamed or removed.';
  const builtIn = ObjectModel.of([]);
  expect(handlesDigest(builtIn, FIRST_NUMBERING), why).toBe(
    '02775a7440d268ea7301e6e8ffe9131c9b443af54940361b7ce03908f44abb6a',
  );
  expect(
    builtIn.transportations.slice(0, 2).map(({ name }) => name),
    why,
  ).toEqual(['HLAreliable', 'HLAbestEffort']);
});

test('every label gets a file of its own inside the folder', () => {
  const root = folder();
  const store = saveFolder(join(root, 'saves'));
  const names = [
    '',
    '.',
    '..',
    '../x',
    '/x',
    'a/b',
    'a_b',
    'A_b',
    '__proto__',
    '\0',
    'é'.repeat(300),
    '\ud800',
    '\ud801',
  ];
  names.forEach((name, index) => store.write(name, name, Uint8Array.of(index)));
  expect(names.map((name) => store.read(name, name)[0])).toEqual(names.map((_, index) => index));
  expect(readdirSync(root)).toEqual(['saves']);
  const files = readdirSync(join(root, 'saves'), { recursive: true }) as string[];
  expect(new Set(files.map((file) => file.toLowerCase())).size).toBe(2 * names.length);
});

test('a file that cannot be restored is refused with its cause, and the federation goes on', () => {
  const root = folder();
  const problems: string[] = [];
  const options = {
    saves: saveFolder(root),
    observer: { saveProblem: (_: string, message: string) => problems.push(message) },
  };
  const world = bare(options);
  save(world, 's');
  const path = join(root, 'f', 's.save');
  const good = readFileSync(path, 'latin1');
  const refusal = ({ members: [a] }: World, label = 's') => {
    a.call('requestFederationRestore', label);
    expect(a.log.at(-1)).toEqual(['requestFederationRestoreFailed', label]);
    return problems.pop();
  };
  expect(refusal(world, 'other')).toMatch(/other\.save: no such file/);
  expect(refusal(bare(options, ['a', 'b']))).toContain('c (of type test) is in the save but has not joined');
  const spoilt = {
    damaged: good.slice(0, -9),
    'version 2': good.replace('save 1', 'save 2'),
    'not a devsfed save': '',
  };
  for (const [cause, content] of Object.entries(spoilt)) {
    writeFileSync(path, content, 'latin1');
    expect(refusal(world)).toContain(cause);
  }
  const blocked = bare({ ...options, saves: saveFolder(path) });
  save(blocked, 's');
  expect(blocked.members[0].log.at(-1)).toEqual(['federationNotSaved', 'rtiUnableToSave']);
  expect(problems.pop()).toContain('cannot make the folder');
});

test('a federate that is lost in a save fails it', () => {
  const [a, b] = bare({}, ['a', 'b']).members;
  a.call('requestFederationSave', 's');
  b.close();
  a.call('federateSaveBegun');
  a.call('federateSaveComplete');
  expect(a.log.at(-1)).toEqual(['federationNotSaved', 'federateResignedDuringSave']);
});

test('startRti keeps saves in a folder for the next RTI, with integer time exact', async () => {
  const saves = folder();
  async function session() {
    const rti = await startRti({ saves });
    const client = await connect({}, rti);
    onTestFinished(() => rti.close());
    await client.createFederationExecution('f', [MESSAGES_FOM], 'HLAinteger64Time');
    await client.joinFederationExecution('a', 'test', 'f');
    return client;
  }
  for (const time of [3n, 2n ** 60n + 1n]) {
    const [first, second] = [await session(), await session()];
    await Promise.all([
      first.timeAdvanceRequest(time),
      first.requestFederationSave('s'),
      first.federateSaveBegun(),
      first.federateSaveComplete(),
    ]);
    await Promise.all([second.requestFederationRestore('s'), second.federateRestoreComplete()]);
    expect(await second.queryLogicalTime()).toBe(time);
  }
});
