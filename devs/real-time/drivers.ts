import { createSocket, type Socket as DatagramSocket } from 'node:dgram';
import { once } from 'node:events';
import { type AddressInfo, connect, createServer, isIPv6, type Server, type Socket } from 'node:net';
import type { Readable } from 'node:stream';
import { type Child, startLogged } from '../../base/child.js';
import { causeOf, errorCode, RunError } from '../../base/errors.js';
import { LineSplitter } from '../../base/lines.js';
import { packageUrl } from '../../base/loader-source.js';
import {
  type Driver,
  type DriverContext,
  type DriverKind,
  type DriverOptions,
  socketAddress,
} from './driver.js';

/** A client with this much unread is dropped, so that it cannot use up the memory. */
const MAX_UNSENT_BYTES = 16 * 2 ** 20;
/** How long the other end gets to read the rest and leave. */
const FAREWELL_MS = 500;

/** A driver whose world speaks in lines of text. */
abstract class LineDriver {
  constructor(protected readonly options: DriverOptions) {}

  protected lineOf(port: string, value: string): string {
    if (this.options.format === 'raw') return `${value}\n`;
    // What followed a line break would be read as another event.
    return `${port} ${/[\r\n]/.test(value) ? JSON.stringify(value) : value}\n`;
  }

  protected splitter(context: DriverContext): LineSplitter {
    const take = (line: string): void => {
      if (this.options.format === 'raw') return context.post('line', line);
      const [, port, value] = /^(\S+)\s*(.*)$/s.exec(line.trim()) ?? [];
      if (port) context.post(port, value || '1');
    };
    return new LineSplitter(take, (start) => context.log(`dropped a line that is too long: ${start}...`));
  }

  protected read(stream: Readable, context: DriverContext): void {
    const lines = this.splitter(context);
    stream.on('data', (chunk: Buffer) => lines.push(chunk)).on('end', () => lines.end());
  }
}

class Keyboard extends LineDriver {
  open(context: DriverContext): void {
    this.read(process.stdin, context);
    process.stdin.on('end', () => context.end()).on('error', () => context.end());
  }

  close(): void {
    process.stdin.destroy();
  }
}

/** It writes to standard error, as standard output is for the federation's own output ports. */
class Screen extends LineDriver {
  write(port: string, value: string): void {
    process.stderr.write(this.lineOf(port, value));
  }
}

abstract class SocketDriver extends LineDriver {
  protected readonly listens = this.options.listen !== undefined;
  protected readonly address = socketAddress(this.options);
  private peer: Child | undefined;
  private closed = false;

  async close(): Promise<void> {
    this.closed = true;
    await this.peer?.end(FAREWELL_MS);
  }

  protected async reach(opening: Promise<unknown>): Promise<void> {
    const { host, port } = this.address;
    await opening.catch((error: unknown) => {
      throw new RunError(
        `cannot ${this.listens ? 'listen on' : 'connect to'} ${host}:${port}: ${causeOf(error)}`,
      );
    });
  }

  /** Starts the peer, if there is one. The inputs end with it, and so does the wait for what this returns. */
  protected announce(port: number, context: DriverContext): Promise<void> | undefined {
    context.log(`listens on ${this.address.host}:${port}`);
    const [program, ...args] =
      this.options.peer?.map((word) => word.replaceAll('{port}', String(port))) ?? [];
    if (program === undefined || this.closed) return undefined;
    const preload = new URL('../base/loader-preload.js', packageUrl('devsfed/devs')).href;
    const command = program === 'node' ? [program, '--import', preload, ...args] : [program, ...args];
    const { cwd, env } = this.options;
    this.peer = startLogged({ command, cwd, env }, (line) => context.log(line));
    return this.peer.exited.then(({ code, description }) => {
      if (code === 0 || this.closed) context.end();
      else context.fail(new RunError(`its peer ${description}`));
    });
  }
}

/** As a server it takes any number of clients, and writes to all that are there. */
class Tcp extends SocketDriver {
  private readonly sockets = new Set<Socket>();
  private server: Server | undefined;
  private context: DriverContext | undefined;

  async open(context: DriverContext): Promise<void> {
    this.context = context;
    if (!this.listens) {
      const socket = this.adopt(connect(this.address), context);
      await this.reach(once(socket, 'connect'));
      socket.on('close', () => context.end()).on('error', (error) => context.log(causeOf(error)));
      return;
    }
    // A client that has said all that it has to say may still want the answers.
    const server = createServer({ allowHalfOpen: true }, (socket) => this.adopt(socket, context));
    this.server = server;
    await this.reach(once(server.listen(this.address), 'listening'));
    server.on('error', (error) => context.log(causeOf(error)));
    const peer = this.announce((server.address() as AddressInfo).port, context);
    if (peer) await Promise.race([peer, once(server, 'connection')]);
  }

  write(port: string, value: string): void {
    for (const socket of this.sockets) {
      if (socket.writableLength <= MAX_UNSENT_BYTES) {
        socket.write(this.lineOf(port, value));
        continue;
      }
      this.context?.log(`dropped a connection whose other end left ${MAX_UNSENT_BYTES / 2 ** 20} MiB unread`);
      this.sockets.delete(socket);
      socket.destroy();
    }
  }

  override close(): Promise<void> {
    this.server?.close();
    for (const socket of this.sockets) {
      socket.end();
      setTimeout(() => socket.destroy(), FAREWELL_MS).unref();
    }
    return super.close();
  }

  private adopt(socket: Socket, context: DriverContext): Socket {
    this.sockets.add(socket.setNoDelay());
    this.read(socket, context);
    // An error closes the socket, and one client's leaving is no failure of the run.
    return socket.on('error', () => undefined).on('close', () => this.sockets.delete(socket));
  }
}

/** A datagram holds whole lines. When it listens, it answers whoever wrote last. */
class Udp extends SocketDriver {
  private socket: DatagramSocket | undefined;
  private remote: { address: string; port: number } | undefined;

  async open(context: DriverContext): Promise<void> {
    const { host, port } = this.address;
    const socket = (this.socket = createSocket(isIPv6(host) ? 'udp6' : 'udp4'));
    const lines = this.splitter(context);
    socket.on('message', (datagram, remote) => {
      this.remote = remote;
      lines.push(datagram);
      lines.end();
    });
    if (this.listens) socket.bind(port, host);
    else socket.connect(port, host);
    await this.reach(once(socket, this.listens ? 'listening' : 'connect'));
    // Nobody at the other end is one more way to lose a datagram.
    socket.on('error', (error) => errorCode(error) === 'ECONNREFUSED' || context.log(causeOf(error)));
    if (this.listens) void this.announce(socket.address().port, context);
  }

  write(port: string, value: string): void {
    const { socket, remote } = this;
    if (!this.listens) socket?.send(this.lineOf(port, value));
    else if (remote) socket?.send(this.lineOf(port, value), remote.port, remote.address);
  }

  override async close(): Promise<void> {
    const { socket } = this;
    this.socket = undefined;
    // A datagram leaves in the turn after its send.
    await new Promise((resolve) => setImmediate(resolve));
    socket?.close();
    await super.close();
  }
}

const DRIVERS = { tcp: Tcp, udp: Udp, keyboard: Keyboard, screen: Screen };

export function builtInDriver(kind: DriverKind, options: DriverOptions = {}): Driver {
  return new DRIVERS[kind](options);
}
