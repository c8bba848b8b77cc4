// What the C++ core does for both APIs, tested through one of them.
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { createInterface } from 'node:readline';
import { setTimeout as sleep } from 'node:timers/promises';
import { fileURLToPath } from 'node:url';
import { beforeAll, describe, expect, onTestFinished, test, vi } from 'vitest';
import { connect, type FederateAmbassador } from '../../index.js';
import { listen } from '../../rti/listeners/index.js';
import type { ListenSettings } from '../../rti/listeners/settings.js';
import { RtiExec } from '../../rti/rti-exec.js';
import { faultyLink, seeded } from '../listeners/support.js';
import { direct } from '../support/core.js';
import { lacks } from '../support/tools.js';
import { trafficFom, values } from '../support/traffic.js';
import { BUILD_TIMEOUT, buildProgram, VARIANTS } from './support.js';

const SOURCE = fileURLToPath(new URL('core/sender.cpp', import.meta.url));
const PATIENCE = { timeout: 60_000 };
const upTo = (length: number, first = 0) => Array.from({ length }, (_, index) => first + index);

async function hosted(settings: ListenSettings = {}, callbacks: FederateAmbassador = {}) {
  const core = new RtiExec();
  const listener = await listen(core, settings);
  onTestFinished(() => listener.close());
  const numbers: number[] = [];
  const receiver = await connect(
    {
      receiveInteraction: (_class, _values, tag) => void numbers.push(Buffer.from(tag).readInt32LE()),
      ...callbacks,
    },
    { ...listener, connect: (client) => core.connect(client) },
  );
  await receiver.createFederationExecution('f', [trafficFom()]);
  await receiver.joinFederationExecution('receiver', 'test', 'f');
  for (const name of ['News', 'Honk'])
    await receiver.subscribeInteractionClass(await receiver.getInteractionClassHandle(name));
  return { ...listener, core, receiver, numbers };
}

/** Makes the calls that the federate has printed on an RTI of its own, and gives their outcomes in its words. */
function outcomesOf(lines: string[]): string[] {
  const { call } = direct(new RtiExec(), () => undefined);
  call('createFederationExecution', 'f', [trafficFom()]);
  call('joinFederationExecution', 'sender', 'test', 'f');
  const [honk, vehicle] = [
    call('getInteractionClassHandle', 'Honk'),
    call('getObjectClassHandle', 'Vehicle'),
  ];
  const attributes = ['fuel', 'position'].map((name) => call('getAttributeHandle', vehicle, name));
  call('publishInteractionClass', honk);
  call('publishObjectClassAttributes', vehicle, attributes);
  const car = call('registerObjectInstance', vehicle);
  let last: number;
  return lines.map((line) => {
    const [name, ...numbers] = line.split(' ').slice(0, -1);
    const [time, number, which] = numbers.map(Number);
    const [chosen, order] = [[attributes[which]], number % 2 ? 'timestamp' : 'receive'];
    const calls: Record<string, Parameters<typeof call>> = {
      send: ['sendInteraction', honk, values(), undefined, time],
      update: ['updateAttributeValues', car, values(...chosen), undefined, time],
      advance: ['timeAdvanceRequest', time],
      available: ['nextMessageRequestAvailable', time],
      retract: ['retract', last],
      regulate: ['enableTimeRegulation', number >> 1],
      lookahead: ['modifyLookahead', number],
      stop: ['disableTimeRegulation'],
      unpublish: ['unpublishInteractionClass', honk],
      publish: ['publishInteractionClass', honk],
      order: ['changeInteractionOrderType', honk, order],
      attributeOrder: ['changeAttributeOrderType', car, chosen, order],
      divest: ['unconditionalAttributeOwnershipDivestiture', car, chosen],
      acquire: ['attributeOwnershipAcquisition', car, chosen],
    };
    let outcome = 'refused';
    try {
      const handle = call(...calls[name]);
      last = handle ?? last;
      outcome = handle ? 'stamped' : 'done';
    } catch (error: any) {
      expect(error.name).not.toBe('RTIinternalError');
    }
    return [name, ...numbers, outcome].join(' ');
  });
}

describe.skipIf(lacks('g++')).each(VARIANTS)('the C++ core, %s', { timeout: 120_000 }, (variant) => {
  let program: string;
  beforeAll(async () => void (program = await buildProgram('rti1516e', SOURCE, { variant })), BUILD_TIMEOUT);

  function start(name: string, url: string, env = {}) {
    const child = spawn(program, [name, url], { env: { ...process.env, DEVSFED_RTI: url, ...env } });
    onTestFinished(() => void child.kill('SIGKILL'));
    const lines: string[] = [];
    let errors = '';
    createInterface(child.stdout).on('line', (line) => lines.push(line));
    child.stderr.on('data', (text) => (errors += text));
    const ended = once(child, 'close').then(([code]) => ({ code, errors }));
    return {
      lines,
      ended,
      interrupt: () => child.kill('SIGINT'),
      goOn: () => child.stdin.write('\n'),
      said: (line: string) => expect.poll(() => errors || lines, PATIENCE).toContain(line),
      succeeded: async () => expect(await ended).toEqual({ code: 0, errors: '' }),
    };
  }

  test("each of 4,000 random calls ends as it would on the RTI's own say", async () => {
    const sender = start('wander', (await hosted()).url);
    await sender.succeeded();
    expect(sender.lines).toEqual(outcomesOf(sender.lines));
    for (const kind of [
      /^send.*stamped/,
      /^send.*refused/,
      /^update.*done/,
      /^retract.*done/,
      /^advance.*refused/,
    ])
      expect(sender.lines.filter((line) => kind.test(line)).length).toBeGreaterThan(20);
  });

  test('sends and requests do not wait for an RTI that does not answer, and still throw', async () => {
    const { url, core, numbers } = await hosted();
    const sender = start('unanswered', url);
    await sender.said('ready');
    const { flow } = core.federation('f').federateNamed('sender')!.session;
    flow.hold(sender);
    sender.goOn();
    await sender.said('sent');
    expect(numbers).toEqual([0, 5]);
    flow.release(sender);
    await expect.poll(() => numbers, PATIENCE).toEqual([0, 5, 0, 5]);
    sender.goOn();
    await sender.succeeded();
  });

  test('nothing is held back when the federate goes quiet', async () => {
    const { url, numbers } = await hosted();
    const sender = start('quiet', url);
    for (const count of [21, 100]) {
      await expect.poll(() => numbers, PATIENCE).toEqual(upTo(count, 1));
      sender.goOn();
    }
    await sender.succeeded();
  });

  test('all arrives from a federate that sends and leaves main', async () => {
    const { url, numbers } = await hosted({ token: 'gehéim' });
    await start('stream', url, { DEVSFED_TOKEN: 'gehéim' }).succeeded();
    await expect.poll(() => numbers).toEqual(upTo(20_000));
    expect(await start('stream', url).ended).toEqual({
      code: 1,
      errors: expect.stringContaining('DEVSFED_TOKEN'),
    });
  });

  test('connections that are cut at random points lose and double nothing', async () => {
    const { url, numbers } = await hosted();
    const random = seeded(1);
    const link = await faultyLink(url, () => 20_000 + random(40_000));
    await start('stream', link.url).succeeded();
    await expect.poll(() => numbers).toEqual(upTo(20_000));
    expect(link.connections).toBeGreaterThan(3);
  });

  test('several threads may call at once', async () => {
    const { url, numbers } = await hosted();
    await start('threads', url).succeeded();
    await expect.poll(() => numbers.length).toBe(4000);
    for (const odd of [0, 1])
      expect(numbers.filter((number) => number % 2 === odd)).toEqual(
        upTo(2000).map((half) => 2 * half + odd),
      );
  });

  test('a save that another federate asks for holds exactly the sends that did not throw', async () => {
    const before: string[] = [];
    const { url, receiver, numbers } = await hosted(
      {},
      {
        initiateFederateSave() {
          before.push(String(numbers.length));
          void receiver.federateSaveBegun().then(() => receiver.federateSaveComplete());
        },
      },
    );
    const sender = start('saves', url);
    for (let count = 0; count < 3; count++) {
      const enough = Number(before.at(-1) ?? 0) + 1000;
      await expect.poll(() => before.length === count && numbers.length > enough, PATIENCE).toBe(true);
      await receiver.requestFederationSave(`save-${count}`);
      await expect.poll(() => before.length, PATIENCE).toBe(count + 1);
    }
    await sender.succeeded();
    expect(sender.lines).toEqual(before);
    expect(numbers).toEqual(upTo(numbers.length));
  });

  test('an object is known until its removal has been delivered', async () => {
    const { url, receiver } = await hosted();
    const sender = start('gone', url);
    await sender.said('ready');
    const vehicle = await receiver.getObjectClassHandle('Vehicle');
    await receiver.publishObjectClassAttributes(vehicle, [
      await receiver.getAttributeHandle(vehicle, 'fuel'),
    ]);
    await receiver.deleteObjectInstance(await receiver.registerObjectInstance(vehicle));
    sender.goOn();
    await sender.succeeded();
  });

  test('retraction handles stay right when a removal crosses a permit', async () => {
    const { url, core, receiver } = await hosted();
    const sender = start('renumbered', url);
    await sender.said('ready');
    const vehicle = await receiver.getObjectClassHandle('Vehicle');
    await receiver.publishObjectClassAttributes(vehicle, [
      await receiver.getAttributeHandle(vehicle, 'fuel'),
    ]);
    const car = await receiver.registerObjectInstance(vehicle);
    await sender.said('discovered');
    const { flow } = core.federation('f').federateNamed('sender')!.session;
    flow.hold(sender);
    const asked = vi.spyOn(flow, 'call');
    sender.goOn();
    await expect.poll(() => asked.mock.lastCall?.[0].name, PATIENCE).toBe('requestPermit');
    await receiver.deleteObjectInstance(car);
    await sender.said('removed');
    flow.release(sender);
    await sender.succeeded();
  });

  test("the child of a fork that destroys its ambassador leaves the parent's session alone", async () => {
    const { url, numbers } = await hosted();
    await start('forks', url).succeeded();
    await expect.poll(() => numbers).toEqual(upTo(101));
  });

  test('a signal handler may resign and exit while its thread waits for callbacks', async () => {
    const { url, numbers } = await hosted();
    const link = await faultyLink(url);
    const sender = start('interrupted', link.url, { TSAN_OPTIONS: 'report_signal_unsafe=0' });
    await sender.said('ready');
    await sleep(300);
    sender.interrupt();
    await sender.succeeded();
    expect(numbers).toEqual([0]);
    // A new connection would show that it heard nothing until it doubted the first.
    expect(link.connections).toBe(1);
  });

  test('a callback may exit, though that destroys its ambassador', async () => {
    const { url, numbers } = await hosted();
    await start('exitsInCallback', url).succeeded();
    await expect.poll(() => numbers).toEqual([0]);
  });

  test('disabling callbacks waits for the one that tells of a lost RTI', async () => {
    const { url, close } = await hosted();
    const sender = start('disablesWhenLost', url);
    await sender.said('ready');
    await close();
    await sender.succeeded();
  });

  test('a federate that loses its RTI as it leaves main says that its sends may be lost', async () => {
    const link = await faultyLink((await hosted({ resumeGrace: 1 })).url);
    const sender = start('unheard', link.url, { DEVSFED_SILENCE_LIMIT: '2' });
    await sender.said('ready');
    link.down = true;
    link.silence();
    sender.goOn();
    expect((await sender.ended).errors).toMatch(/^devsfed: lost the RTI.*has not confirmed the last/);
  });

  test.each(['shuts down', 'falls silent'])('a federate hears when its RTI %s', async (fault) => {
    const { url, close } = await hosted({ resumeGrace: 1 });
    const link = await faultyLink(url);
    const sender = start('lost', link.url, { DEVSFED_SILENCE_LIMIT: '2' });
    await sender.said('ready');
    link.down = true;
    if (fault === 'shuts down') await close();
    else link.silence();
    await sender.succeeded();
  });
});
