import { once } from 'node:events';
import { connect as dial } from 'node:net';
import { describe, expect, onTestFinished, test, vi } from 'vitest';
import { WebSocket } from 'ws';
import { localPath, LocalWire } from '../../hla/local-wire.js';
import { NativeChannel, readHello } from '../../hla/native-channel.js';
import { WebSocketWire } from '../../hla/wire.js';
import { faultyLink, hosted, member } from './support.js';

async function offer(url: string) {
  const socket = new WebSocket(url, 'devsfed.1');
  onTestFinished(() => socket.terminate());
  const [[response]] = await Promise.all([once(socket, 'upgrade'), once(socket, 'open')]);
  new NativeChannel().sayHello(new WebSocketWire(socket), { ownPort: response.socket.localPort });
  return readHello((await once(socket, 'message'))[0]);
}

describe.skipIf(process.platform !== 'linux')('the local socket', () => {
  test('is offered to a client on this machine, but not to one behind a proxy', async () => {
    const { url } = await hosted();
    expect((await offer(url)).localSocket).toMatch(/^devsfed-/);
    expect((await offer((await faultyLink(url)).url)).localSocket).toBeUndefined();
  });

  test('opens no session, as it checks no token', async () => {
    const { localSocket } = await offer((await hosted()).url);
    const wire = new LocalWire(dial(localPath(localSocket!)));
    new NativeChannel().sayHello(wire, {});
    const ending = await new Promise((resolve) => (wire.onEnd = (...args) => resolve(args)));
    expect(ending).toEqual(['closed', 'it no longer has this session']);
  });

  test.each([
    ['a masked frame', [0x82, 0x81, 1, 2, 3, 4, 0]],
    ['text', [0x81, 0]],
    ['a frame of exabytes', [0x82, 127, 255, 0, 0, 0, 0, 0, 0, 0]],
  ])('refuses %s', async (_, bytes) => {
    const socket = dial(localPath((await offer((await hosted()).url)).localSocket!));
    socket.write(Uint8Array.from(bytes));
    expect(String((await once(socket, 'data'))[0])).toContain('a bad frame');
  });

  test("carries our client's messages of every size in order, also when it is cut", async () => {
    const sent = vi.spyOn(LocalWire.prototype, 'send');
    onTestFinished(() => sent.mockRestore());
    const { url, lost } = await hosted();
    const received: number[] = [];
    await member(url, 'b', { receiveInteraction: (_class, _values, tag) => void received.push(tag.length) });
    const { send } = await member(url, 'a');
    const sizes = [0, 100, 120, 126, 65_500, 65_536, 300_000, 3_000_000, 1];
    for (const size of sizes) await send(new Uint8Array(size));
    expect(Math.max(...sent.mock.calls.map(([frame]) => frame.length))).toBeGreaterThan(3_000_000);
    const sending = sizes.map((size) => send(new Uint8Array(size)));
    (sent.mock.contexts.at(-1) as any).socket.destroy();
    await Promise.all(sending);
    await expect.poll(() => received).toEqual([...sizes, ...sizes]);
    expect(lost).toEqual([]);
  });
});
