// Carries a node's connections to the RTI over the pipes of ssh, so that the RTI can stay on loopback.
import { once } from 'node:events';
import { type AddressInfo, createServer, type Socket } from 'node:net';
import type { Readable, Writable } from 'node:stream';
import { LOOPBACK } from '../../hla/addresses.js';
import { dialer, loopbackUrl } from './relay.js';

/** A connection's number and the length of what follows, four bytes each. Length 0 closes the connection. */
const HEADER_BYTES = 8;

/** One end. A connection's number modulo the count of URLs says where it leads, so a node reaches nothing else. */
class Tunnel {
  private readonly sockets = new Map<number, Socket>();
  private unread = Buffer.alloc(0);
  private readonly opened = new Set<number>();

  constructor(
    private readonly readable: Readable,
    private readonly writable: Writable,
    private readonly open?: (id: number) => Socket,
  ) {
    const each = (work: (socket: Socket) => void) => (): void => this.sockets.forEach(work);
    writable.on(
      'drain',
      each((socket) => socket.resume()),
    );
    readable.on(
      'close',
      each((socket) => socket.end()),
    );
    readable.on('data', (chunk: Buffer) => this.read(chunk)).resume();
  }

  carry(id: number, socket: Socket): void {
    this.sockets.set(id, socket);
    socket.on('data', (chunk: Buffer) => this.write(id, chunk) || socket.pause());
    socket.on('drain', () => this.readable.resume());
    socket.on('error', () => socket.destroy());
    socket.on('close', () => {
      if (this.sockets.delete(id)) this.write(id, Buffer.alloc(0));
      this.readable.resume();
    });
  }

  private write(id: number, chunk: Buffer): boolean {
    const header = Buffer.allocUnsafe(HEADER_BYTES);
    header.writeUInt32BE(id);
    header.writeUInt32BE(chunk.length, 4);
    return !this.writable.writable || this.writable.write(Buffer.concat([header, chunk]));
  }

  private read(chunk: Buffer): void {
    this.unread = Buffer.concat([this.unread, chunk]);
    while (this.unread.length >= HEADER_BYTES) {
      const [id, end] = [this.unread.readUInt32BE(), HEADER_BYTES + this.unread.readUInt32BE(4)];
      if (this.unread.length < end) return;
      this.deliver(id, this.unread.subarray(HEADER_BYTES, end));
      this.unread = this.unread.subarray(end);
    }
  }

  private deliver(id: number, bytes: Buffer): void {
    if (this.open && bytes.length > 0 && !this.opened.has(id)) {
      this.opened.add(id);
      this.carry(id, this.open(id));
    }
    const socket = this.sockets.get(id);
    if (!socket?.writable) return;
    if (bytes.length === 0) socket.end();
    else if (!socket.write(bytes)) this.readable.pause();
  }
}

/** The launcher's end. It speaks TLS where a URL asks for it, so the node needs neither TLS nor a certificate. */
export function serveTunnel(
  readable: Readable,
  writable: Writable,
  urls: readonly string[],
  caFile?: string,
  log: (line: string) => void = () => undefined,
): void {
  const dialers = urls.map((url) => dialer(url, caFile, log));
  new Tunnel(readable, writable, (id) => dialers[id % urls.length]!());
}

/** The node's end. Gives the URLs that stand for `urls` on this machine. */
export function openTunnel(
  readable: Readable,
  writable: Writable,
  urls: readonly string[],
): Promise<string[]> {
  const tunnel = new Tunnel(readable, writable);
  let count = 0;
  const listening = urls.map(async (url, index) => {
    const server = createServer({ noDelay: true }, (socket) =>
      tunnel.carry(count++ * urls.length + index, socket),
    );
    await once(server.listen(0, LOOPBACK), 'listening');
    return loopbackUrl(url, (server.address() as AddressInfo).port);
  });
  return Promise.all(listening);
}
