import { randomBytes } from 'node:crypto';
import { once } from 'node:events';
import { type AddressInfo, connect, createServer } from 'node:net';
import { PassThrough } from 'node:stream';
import { expect, onTestFinished, test } from 'vitest';
import { openTunnel, serveTunnel } from '../../federation/places/tunnel.js';

test('connections share the pipes, each whole, in order and to its own port', async () => {
  const servers = ['a', 'b'].map((name) =>
    createServer((socket) => socket.write(name) && socket.pipe(socket)).listen(0, '127.0.0.1'),
  );
  onTestFinished(() => servers.forEach((server) => server.close()));
  await Promise.all(servers.map((server) => once(server, 'listening')));
  const urls = servers.map((server) => `ws://127.0.0.1:${(server.address() as AddressInfo).port}`);
  const [up, down] = [new PassThrough(), new PassThrough()];
  serveTunnel(up, down, urls);
  const near = await openTunnel(down, up, urls);
  const echoes = [0, 1, 0].map(async (index) => {
    const sent = randomBytes(3e6);
    const socket = connect(Number(new URL(near[index]).port), '127.0.0.1');
    socket.write(sent);
    let received = Buffer.alloc(0);
    for await (const chunk of socket)
      if ((received = Buffer.concat([received, chunk])).length > sent.length) break;
    return [received.toString('latin1', 0, 1), received.subarray(1).equals(sent)];
  });
  expect(await Promise.all(echoes)).toEqual([
    ['a', true],
    ['b', true],
    ['a', true],
  ]);
});
