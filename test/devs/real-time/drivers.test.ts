import { createSocket } from 'node:dgram';
import { once } from 'node:events';
import { type AddressInfo, connect, createServer } from 'node:net';
import { Atomic, type Bag, runInRealTime } from 'devsfed/devs';
import { expect, onTestFinished, test } from 'vitest';
import type { DriverOptions } from '../../../devs/real-time/driver.js';
import { builtInDriver } from '../../../devs/real-time/drivers.js';
import { around } from './support.js';

async function opened(kind: 'tcp' | 'udp', options: DriverOptions) {
  const driver = builtInDriver(kind, options);
  onTestFinished(() => driver.close!());
  const heard: string[] = [];
  const note = (text: unknown) => void heard.push(String(text));
  const logged: string[] = [];
  let port = 0;
  await driver.open!({
    post: (name, value) => note(`${name}=${value}`),
    end: () => note('end'),
    fail: note,
    log(text) {
      logged.push(text);
      port ||= Number(/^listens on 127.0.0.1:(\d+)/.exec(text)?.[1]);
    },
  });
  return { driver, heard, logged, port };
}

test('a TCP server reads lines however they are cut, and answers its clients', async () => {
  const { driver, heard, port } = await opened('tcp', { listen: 0 });
  const client = connect(port, '127.0.0.1');
  client.write('\ufeffcoin 0.');
  client.end('25\r\n\n  text two words\nsignal');
  await expect.poll(() => heard).toEqual(['coin=0.25', 'text=two words', 'signal=1']);
  driver.write!('out', '7', 0);
  expect(String(await once(client, 'data'))).toBe('out 7\n');
});

test('a model answers a TCP server, and the run ends when that closes', async () => {
  class Doubler extends Atomic {
    readonly in = this.inPort('in');
    readonly out = this.outPort('out');
    private value = 0;
    externalTransition(bag: Bag<number>) {
      this.value = bag[0].value * 2;
      this.holdIn('busy', 0.001);
    }
    output() {
      this.out.send(this.value);
    }
  }
  let answer = '';
  const server = createServer((socket) => {
    socket.on('data', (data) => ((answer += data), socket.end())).write('in 21\n');
  });
  onTestFinished(() => void server.close());
  await once(server.listen(0, '127.0.0.1'), 'listening');
  const { port } = server.address() as AddressInfo;
  await runInRealTime(around({ doubler: new Doubler() }), { drivers: [{ driver: 'tcp', connect: port }] });
  expect(answer).toBe('out 42\n');
});

test('UDP passes raw lines, and answers whoever wrote last', async () => {
  const { driver, heard, port } = await opened('udp', { listen: 0, format: 'raw' });
  const client = createSocket('udp4');
  onTestFinished(() => void client.close());
  client.bind(0, '127.0.0.1').send('$GPS 1,2', port, '127.0.0.1');
  await expect.poll(() => heard).toEqual(['line=$GPS 1,2']);
  driver.write!('line', 'OK', 0);
  expect(String((await once(client, 'message'))[0])).toBe('OK\n');
});

test('a UDP client reaches a UDP server', async () => {
  const server = await opened('udp', { listen: 0 });
  const client = await opened('udp', { connect: server.port });
  client.driver.write!('ping', '1', 0);
  await expect.poll(() => server.heard).toEqual(['ping=1']);
  server.driver.write!('pong', '2', 0);
  await expect.poll(() => client.heard).toEqual(['pong=2']);
});

test('a peer that fails, a port in use and a bad address each get a message', async () => {
  const { heard, port } = await opened('tcp', { listen: 0, peer: ['sh', '-c', 'exit 3'] });
  expect(heard).toEqual(['RunError: its peer exited with code 3']);
  await expect(opened('tcp', { listen: port })).rejects.toThrow(
    /cannot listen on 127.0.0.1:\d+: the port is in use/,
  );
  expect(() => builtInDriver('udp', { listen: '70000' })).toThrow(/no address/);
  expect(() => builtInDriver('tcp', {})).toThrow(/exactly one of listen and connect/);
});

test('a value with a line break stays one event', async () => {
  const server = await opened('udp', { listen: 0 });
  const client = await opened('udp', { connect: server.port });
  client.driver.write!('say', 'hello\nstop 1', 0);
  await expect.poll(() => server.heard).toEqual(['say="hello\\nstop 1"']);
});

test('a TCP client that reads nothing is dropped, and the log says so once', async () => {
  const { driver, heard, logged, port } = await opened('tcp', { listen: 0 });
  const client = connect(port, '127.0.0.1').on('error', () => undefined);
  onTestFinished(() => void client.destroy());
  client.write('here\n');
  await expect.poll(() => heard).toEqual(['here=1']);
  const value = 'x'.repeat(2 ** 20);
  for (let count = 0; count < 64; count++) driver.write!('out', value, 0);
  expect(logged.slice(1)).toEqual(['dropped a connection whose other end left 16 MiB unread']);
});

test('an abort ends a run whose driver is still opening, and closes the driver', async () => {
  const controller = new AbortController();
  let closed = false;
  const driver = {
    open: () => new Promise<void>(() => setImmediate(() => controller.abort(new Error('enough')))),
    close: () => void (closed = true),
  };
  const running = runInRealTime(around({}), { drivers: [driver], signal: controller.signal });
  await expect(running).rejects.toThrow('enough');
  expect(closed).toBe(true);
});
