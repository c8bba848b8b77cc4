import { once } from 'node:events';
import { type IncomingMessage, request } from 'node:http';
import { join } from 'node:path';
import { describe, expect, onTestFinished, test } from 'vitest';
import { WebSocket } from 'ws';
import { connect } from '../../index.js';
import { listen } from '../../federation/rti/listen.js';
import { Guard } from '../../rti/listeners/guard.js';
import { RtiExec } from '../../rti/rti-exec.js';
import { devsfed, folder, ROOT, start } from '../support/cli.js';
import { refused } from '../support/federation.js';
import { startRtiProcess } from '../support/processes.js';
import { certificate, hosted, member, portOf, PROTOCOLS } from './support.js';

const TOKEN = 'sé cret, =1';

async function get(url: string, path: string, headers: Record<string, string> = {}, method = 'GET') {
  const asked = request({ host: '127.0.0.1', port: portOf(url), path, headers, method, agent: false }).end();
  const [response] = (await once(asked, 'response')) as [IncomingMessage];
  return response.resume();
}

/** The status with which a WebSocket handshake ends. */
function upgrade(url: string, headers: Record<string, string>): Promise<number> {
  const socket = new WebSocket(url.replace('fedpro', 'ws'), 'devsfed.1', { headers });
  onTestFinished(() => socket.terminate());
  return new Promise((resolve) => {
    socket.on('open', () => resolve(101)).on('error', ({ message }) => resolve(Number(message.slice(-3))));
  });
}

describe.each(PROTOCOLS)('%s', (protocol) => {
  test('only the token lets a client in', async () => {
    const url = (await hosted({ token: TOKEN })).urls[protocol];
    await refused(connect({}, url), 'Unauthorized');
    await refused(connect({}, url, { token: `${TOKEN}x` }), 'Unauthorized');
    const a = await member(url, 'a', {}, { token: TOKEN });
    await a.send(Buffer.alloc(200_000));
    expect(await a.queryLogicalTime()).toBe(0);
  });

  test('TLS works with a certificate that the client trusts, and with no other', async () => {
    const tls = certificate();
    const { urls } = await hosted({ tls });
    const url = urls[protocol];
    await expect(connect({}, url)).rejects.toThrow('self-signed certificate');
    await refused(connect({}, url.replace('s://', '://')), 'ConnectionFailed');
    expect(await (await member(url, 'a', {}, { ca: tls.cert })).queryLogicalTime()).toBe(0);
  });

  test('a connection beyond the limit is told so', async () => {
    const url = (await hosted({ maxConnections: 1 })).urls[protocol];
    const a = await member(url, 'a');
    await expect(connect({}, url)).rejects.toThrow('its limit of connections');
    expect(await a.queryLogicalTime()).toBe(0);
  });
});

test.each(['native', 'fedpro'] as const)(
  'a call beyond the limit is refused, and the session goes on: %s',
  async (protocol) => {
    const a = await member((await hosted()).urls[protocol], 'a');
    await expect(a.send(Buffer.alloc(64 * 2 ** 20))).rejects.toThrow(
      'sendInteraction is over the limit of 64 MiB',
    );
    expect(await a.queryLogicalTime()).toBe(0);
  },
);

test('listening beyond loopback needs a token or an opt-out', async () => {
  const { code, stderr } = await devsfed(['rti', '--host', '0.0.0.0', '--port', '0']);
  expect([code, stderr]).toEqual([2, expect.stringContaining('set DEVSFED_TOKEN or --token-file')]);
  expect(() => new Guard({ host: '127.0.0.1.example' })).toThrow('anyone who can reach');
  expect(new Guard({ host: '0.0.0.0', allowAnonymous: true }).needsToken).toBe(false);
  expect(new Guard({ host: '0.0.0.0', token: TOKEN }).needsToken).toBe(true);
});

test('the command reads its token from a file and never prints it', async () => {
  const rti = await startRtiProcess('--token-file', join(folder({ token: `\ufeff${TOKEN}\r\n` }), 'token'));
  await refused(connect({}, rti.url), 'Unauthorized');
  await (await connect({}, rti.url, { token: TOKEN })).disconnect();
  rti.child.kill('SIGINT');
  expect((await rti.ended).stderr).not.toContain('cret');
  await expect(connect({}, `${rti.url}/?token=secret`)).rejects.toThrow(/^an RTI address holds only/);
});

test('a federate that is started from here finds the RTI and gets in by its environment', async () => {
  const { certFile, keyFile } = certificate();
  const tokenFile = join(folder({ token: TOKEN }), 'token');
  const listening = await listen(new RtiExec(), { tokenFile, tlsCert: certFile, tlsKey: keyFile });
  onTestFinished(() => listening.close());
  const script = `await (await (await import('./dist/index.js')).connect({})).disconnect()`;
  const child = start([process.execPath, '--input-type=module', '-e', script], {
    cwd: ROOT,
    env: listening.environment,
  });
  expect(await child.ended).toMatchObject({ code: 0, stderr: '' });
  expect(listening.environment.FEDPRO_CLIENT_OVERRIDES).toBe(
    `connect.hostname=127.0.0.1,connect.port=${portOf(listening.fedproUrl)},connect.protocol=tls`,
  );
});

test("other people's web pages cannot reach a local RTI", async () => {
  const rti = await hosted({
    allowOrigin: ['http://localhost:5173'],
    handler: (_, response) => response.end(),
  });
  for (const url of [rti.url, rti.fedproUrl]) {
    const rebound = `evil.example:${portOf(url)}`;
    const tries: Record<string, string>[] = [
      { origin: 'https://evil.example' },
      { origin: 'null' },
      { origin: 'http://127.0.0.1:1' },
      { origin: `http://${rebound}`, host: rebound },
      { origin: `http://127.0.0.1:${portOf(url)}` },
      { origin: 'http://localhost:5173' },
    ];
    expect(await Promise.all(tries.map((headers) => upgrade(url, headers)))).toEqual([
      403, 403, 403, 403, 101, 101,
    ]);
  }
  const answers = await Promise.all([
    get(rti.url, '/'),
    get(rti.url, '/', { host: 'evil.example' }),
    get(rti.url, '/', { origin: 'https://evil.example' }, 'POST'),
    get(rti.url, '/', { 'sec-fetch-site': 'cross-site', 'sec-fetch-mode': 'no-cors' }),
    get(rti.fedproUrl, '/', {}, 'POST'),
  ]);
  expect(answers.map(({ statusCode }) => statusCode)).toEqual([200, 403, 403, 403, 426]);
});

test('a browser shows the token once, and its page may then open the WebSocket', async () => {
  const { url } = await hosted({ token: TOKEN, handler: (_, response) => response.end() });
  expect([(await get(url, '/')).statusCode, (await get(url, '/?token=x')).statusCode]).toEqual([401, 401]);
  const { headers } = await get(url, `//evil.example/?a=1&token=${encodeURIComponent(TOKEN)}`);
  const cookie = headers['set-cookie']![0].split(';')[0];
  expect([headers.location, cookie]).toEqual(['/evil.example/?a=1', expect.not.stringContaining('cret')]);
  expect((await get(url, '/', { cookie })).statusCode).toBe(200);
  expect(await upgrade(url, { cookie, origin: url.replace('ws', 'http') })).toBe(101);
  expect(await upgrade(url, { cookie, origin: 'http://127.0.0.1:1' })).toBe(403);
  expect(await upgrade(url, { cookie: `${cookie}0` })).toBe(401);
});
