import { execFileSync } from 'node:child_process';
import { once } from 'node:events';
import { readdirSync, readlinkSync } from 'node:fs';
import { connect, createServer, type Socket } from 'node:net';
import { afterEach, expect, onTestFinished, test, vi } from 'vitest';
import { QuickAck } from '../../rti/listeners/quick-ack.js';

afterEach(() => void vi.useRealTimers());

/** The other processes that hold this socket. */
function sharers(socket: any) {
  const target = readlinkSync(`/proc/self/fd/${socket._handle.fd}`);
  return readdirSync('/proc').filter((pid) => {
    try {
      return Number(pid) !== process.pid && /^\d/.test(pid) && readlinkSync(`/proc/${pid}/fd/3`) === target;
    } catch {
      return false;
    }
  });
}

const READ_OPTION = 'open(my $s, "+<&=", 3); print unpack("i", getsockopt($s, 6, 12))';

test.runIf(process.platform === 'linux')(
  'after one stall, acknowledgements go out at once while answers are due',
  async () => {
    const server = createServer();
    await once(server.listen(0, '127.0.0.1'), 'listening');
    const client = connect((server.address() as any).port, '127.0.0.1');
    const [socket]: Socket[] = await once(server, 'connection');
    onTestFinished(() => void (client.destroy(), socket.destroy(), server.close()));
    const stdio: any = ['ignore', 'pipe', 'inherit', (socket as any)._handle.fd];
    const isQuick = () => String(execFileSync('perl', ['-e', READ_OPTION], { stdio })) === '1';
    // Replies to requests are what makes Linux delay.
    socket.on('data', (data) => socket.write(data));
    while (isQuick()) await once(client.resume(), (client.write('x'), 'data'));

    const flush = vi.fn();
    const quickAck = new QuickAck(socket, flush);
    vi.useFakeTimers({ toFake: ['performance'] });
    for (const silence of [1, 1000, 41]) {
      expect(sharers(socket)).toEqual([]);
      quickAck.received(true);
      vi.advanceTimersByTime(silence);
      quickAck.received(false);
    }
    vi.useRealTimers();
    expect(sharers(socket)).toHaveLength(1);
    expect(isQuick()).toBe(false);
    quickAck.sent(true);
    await expect.poll(isQuick, { timeout: 20_000 }).toBe(true);
    expect(flush).toHaveBeenCalledOnce();

    socket.destroy();
    // It closes only once the helper has let go of it too.
    await once(client, 'close');
  },
);
