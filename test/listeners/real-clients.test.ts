import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, onTestFinished, test } from 'vitest';
import { connect, standardCodec } from '../../index.js';
import { devsfed, folder, start } from '../support/cli.js';
import { trafficFom } from '../support/traffic.js';
import { received, TABLE_7_1, TABLE_7_3, vendingWith } from '../support/vending.js';
import { certificate, faultyLink, hosted, portOf, seeded } from './support.js';

/** Pitch's client in both flavours, with its samples and the libraries that it needs. */
const CLASSPATH = process.env.FEDPRO_CLASSPATH;
const JAVA = ['java', '-XX:TieredStopAtLevel=1', '-XX:+UseSerialGC', '-cp', CLASSPATH ?? ''];

const overrides = (url: string, more = '') => ({
  FEDPRO_CLIENT_OVERRIDES: `connect.hostname=127.0.0.1,connect.port=${portOf(url)}${more}`,
});

const transcript = (flushGrant: string) => `NameNotFound
a synchronizationPointRegistrationSucceeded go
a announceSynchronizationPoint go
a federationSynchronized go
b announceSynchronizationPoint go
b federationSynchronized go
a objectInstanceNameReservationSucceeded van
a requestAttributeOwnershipRelease
b discoverObjectInstance van
b reflectAttributeValues [1, 2]
b attributeOwnershipAcquisitionNotification
owned true
a timeRegulationEnabled @0
b timeConstrainedEnabled @0
a timeAdvanceGrant @1152921504606846977
b receiveInteraction [9] @1152921504606846977
b ${flushGrant}
GALT 1152921504606846978 false
a initiateFederateSave s
a federationSaveStatusResponse
a federationSaved
a requestFederationRestoreSucceeded s
a federationRestoreBegun
a initiateFederateRestore s a
a federationRestoreStatusResponse
a federationRestored
b initiateFederateSave s
b federationSaved
b federationRestoreBegun
b initiateFederateRestore s b
b federationRestored
b removeObjectInstance
`;

async function tour(api: string, env: Record<string, string>) {
  const source = readFileSync(new URL('Tour.java', import.meta.url), 'utf8');
  const cwd = folder({
    'Tour.java': source.replaceAll('rti1516_2025', api),
    'traffic.xml': trafficFom().content,
  });
  const { code, stdout, stderr } = await start([...JAVA, 'Tour.java', 'traffic.xml'], { cwd, env }).ended;
  expect(code, stderr).toBe(0);
  const late = '@1152921504606846977';
  const grant = api === 'rti1516e' ? `timeAdvanceGrant ${late}` : `flushQueueGrant ${late} ${late}`;
  // The editions put the order types in different places.
  expect(stdout.replace(/ (RECEIVE|TIMESTAMP)/g, '')).toBe(transcript(grant));
}

const CHAT_FOM = `<objectModel xmlns="http://standards.ieee.org/IEEE1516-2025">
  <objects><objectClass><name>HLAobjectRoot</name><objectClass><name>Participant</name>
    <directedInteraction><name>HLAinteractionRoot.Communication</name></directedInteraction>
    <attribute><name>Name</name></attribute></objectClass></objectClass></objects>
  <interactions><interactionClass><name>HLAinteractionRoot</name><interactionClass><name>Communication</name>
    <parameter><name>Message</name></parameter><parameter><name>Sender</name></parameter>
  </interactionClass></interactionClass></interactions></objectModel>`;

describe.skipIf(!CLASSPATH)("Pitch's Java client, given FEDPRO_CLASSPATH", { timeout: 120_000 }, () => {
  test.each([
    ['rti1516_2025', 'tcp'],
    ['rti1516e', 'tcp'],
    ['rti1516_2025', 'websocket'],
    ['rti1516e', 'tls'],
    ['rti1516_2025', 'websocketsecure'],
  ])('goes through every service group: %s over %s', async (api, protocol) => {
    const rti = await hosted({ tls: /tls|secure/.test(protocol) ? certificate() : undefined });
    await tour(api, overrides(rti.fedproUrl, `,connect.protocol=${protocol},tls.mode=ENCRYPTED`));
    expect(rti.lost).toEqual([]);
  });

  test('resumes when its connection is cut', async () => {
    const random = seeded(5);
    const link = await faultyLink((await hosted({ resumeGrace: 60 })).fedproUrl, () => 1200 + random(600));
    await tour('rti1516_2025', overrides(link.url));
    expect(link.connections).toBeGreaterThan(5);
  });

  test('its Chat samples talk to each other and to a TypeScript federate', async () => {
    const rti = await hosted();
    const cwd = folder({ 'Chat-hla4.xml': CHAT_FOM, 'Chat-evolved.xml': CHAT_FOM });
    const text = standardCodec('HLAunicodeString');
    const heard: string[] = [];
    const own = await connect(
      { receiveInteraction: (_, values) => heard.push(text.decode(values.get(message)!) as string) },
      rti.url,
    );
    onTestFinished(() => own.close());
    await own.createFederationExecution('ChatRoom', [join(cwd, 'Chat-hla4.xml')]);
    await own.joinFederationExecution('ts', 'Chat', 'ChatRoom');
    const communication = await own.getInteractionClassHandle('Communication');
    const message = await own.getParameterHandle(communication, 'Message');
    const sender = await own.getParameterHandle(communication, 'Sender');
    await own.publishInteractionClass(communication);
    await own.subscribeInteractionClass(communication);

    const chats = ['chat1516_4.Chat', 'chat1516e.Chat', 'chat1516_4.Chat', 'chat1516_4.AsyncChat'].map(
      (sample) =>
        start([...JAVA, `se.pitch.oss.${sample}`, '127.0.0.1'], { cwd, env: overrides(rti.fedproUrl) }),
    );
    const all = (pattern: RegExp, among = chats) => Promise.all(among.map((chat) => chat.sees(pattern)));
    chats.forEach(({ child }, index) => child.stdin!.write(`user${index}\n`));
    await all(/Type messages/);
    chats[0].child.stdin!.write('from four\n');
    chats[1].child.stdin!.write('from evolved\n');
    const values = new Map([
      [message, text.encode('hello')],
      [sender, text.encode('ts')],
    ]);
    await own.sendInteraction(communication, values);
    await all(/ts: hello/);
    await all(/user0: from four/, chats.slice(1));
    await all(/user1: from evolved/, [chats[0], chats[2]]);
    await chats[2].sees(/user0 has joined/);
    chats[2].child.stdin!.write('user0: psst\n');
    await chats[0].sees(/Private message from user2: *psst/);
    for (const { child } of chats) child.stdin!.end('.\n');
    expect((await Promise.all(chats.map(({ ended }) => ended))).map(({ code }) => code)).toEqual([
      0, 0, 0, 0,
    ]);
    expect([heard.sort(), rti.lost]).toEqual([['from evolved', 'from four'], []]);
  });

  test('the Java customer gets Table 7-1 from the wrapped engines', async () => {
    const file = vendingWith((text) => text.replace('[node, customer.ts]', '[java, java/Customer.java]'));
    const { code, stdout, stderr } = await devsfed(['run', file], { env: { CLASSPATH: CLASSPATH! } });
    expect([code, stdout, received(stderr)], stderr).toEqual([0, TABLE_7_3, TABLE_7_1]);
  });
});
