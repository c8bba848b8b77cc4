import { writeSync } from 'node:fs';
import { connect, type Socket } from 'node:net';
import { causeOf } from '../base/errors.js';
import { CLOSE_CODES, CLOSE_TIMEOUT_MS, closeReason, type Ending, MAX_FRAME_BYTES, Wire } from './wire.js';

// The first byte of a whole WebSocket message.
const BINARY = 0x82;
const CLOSE = 0x88;
const MASKED = 0x80;
const MOST_HEAD_BYTES = 10;

/** Node reads this much at a time, and reads again at once if it got it all. */
const FULL_READ_BYTES = 64 * 1024;

const incoming = Buffer.allocUnsafe(FULL_READ_BYTES);
const outgoing = Buffer.allocUnsafe(256 * 1024);

/** The address of a local socket. Versions of Node pad a shorter name differently, so a name fills all the room. */
export const localPath = (name: string): string => `\0${name}`;
export const LOCAL_NAME_LENGTH = 107;

/** Frames over the RTI's local socket, each as one WebSocket message with no handshake before it and no masking. */
export class LocalWire extends Wire {
  private chunks: Buffer[] = [];
  private bytes = 0;
  private needed = 2;
  private paused = false;
  private descriptor: number | undefined;

  constructor(
    private readonly socket: Socket,
    private readonly maxFrameBytes = MAX_FRAME_BYTES,
  ) {
    super();
    socket.once('connect', () => this.onOpen());
    socket.on('data', (chunk: Buffer) => {
      if (chunk.length >= FULL_READ_BYTES) this.giveWay();
      this.read(chunk);
    });
    socket.on('error', (error) => this.ended('dropped', causeOf(error)));
    socket.on('end', () => this.ended('dropped', 'its connection closed'));
    socket.on('close', () => this.ended('dropped', 'its connection closed'));
  }

  /** A socket that connects can be read without a stream, which spares a client work for each message. */
  static dial(name: string, maxFrameBytes?: number): LocalWire {
    const callback = (length: number): boolean => {
      // Values are views of their frame, so that cannot stay in the shared buffer.
      const chunk = Buffer.allocUnsafe(length);
      if (length > 48) incoming.copy(chunk, 0, 0, length);
      else for (let index = 0; index < length; index++) chunk[index] = incoming[index]!;
      wire.read(chunk);
      return true;
    };
    const wire = new LocalWire(
      connect({ path: localPath(name), onread: { buffer: incoming, callback } }),
      maxFrameBytes,
    );
    return wire;
  }

  get unsentBytes(): number {
    return this.socket.writableLength;
  }

  send(frame: Uint8Array): void {
    this.write(BINARY, frame);
  }

  pause(paused: boolean): void {
    this.paused = paused;
    if (paused) this.socket.pause();
    else this.socket.resume();
  }

  protected shut(ending: Ending, reason: string): void {
    const { socket } = this;
    if (socket.writableEnded) return;
    if (ending === 'dropped') return void socket.destroy();
    const code = CLOSE_CODES[ending];
    this.write(CLOSE, Buffer.concat([Uint8Array.of(code >> 8, code), Buffer.from(closeReason(reason))]));
    socket.removeAllListeners('data').resume().end();
    setTimeout(() => socket.destroy(), CLOSE_TIMEOUT_MS).unref();
  }

  private write(first: number, payload: Uint8Array): void {
    const { socket } = this;
    const { length } = payload;
    if (socket.destroyed) return;
    const head = length < 126 ? 2 : length <= 0xffff ? 4 : MOST_HEAD_BYTES;
    const size = head + length;
    const message = size <= outgoing.length ? outgoing : Buffer.allocUnsafe(size);
    message[0] = first;
    message[1] = head === 2 ? length : head === 4 ? 126 : 127;
    if (head === 4) message.writeUInt16BE(length, 2);
    if (head === MOST_HEAD_BYTES) message.writeBigUInt64BE(BigInt(length), 2);
    message.set(payload, head);
    const written = socket.writableLength === 0 ? this.writeNow(message, size) : 0;
    if (written < size) socket.write(Buffer.from(message.subarray(written, size)));
  }

  /** Going round the stream spares its bookkeeping for each message. Node does not promise the descriptor. */
  private writeNow(message: Buffer, size: number): number {
    this.descriptor ??= (this.socket as { _handle?: { fd?: number } })._handle?.fd ?? -1;
    try {
      return this.descriptor < 0 ? 0 : writeSync(this.descriptor, message, 0, size);
    } catch {
      // The stream waits if the socket is full, and reports any other error.
      return 0;
    }
  }

  /** Node would go on reading a busy sender for 2 MiB, while its receivers' sockets and receipts waited. */
  private giveWay(): void {
    this.socket.pause();
    setImmediate(() => this.paused || this.socket.resume());
  }

  private read(chunk: Buffer): void {
    this.bytes += chunk.length;
    if (this.bytes < this.needed) return void this.chunks.push(chunk);
    const data = this.chunks.length === 0 ? chunk : Buffer.concat([...this.chunks, chunk]);
    let start = 0;
    for (this.needed = 2; data.length - start >= 2; this.needed = 2) {
      const first = data[start]!;
      const short = data[start + 1]! & ~MASKED;
      const keyAt = short < 126 ? 2 : short === 126 ? 4 : MOST_HEAD_BYTES;
      const head = (this.needed = data[start + 1]! & MASKED ? keyAt + 4 : keyAt);
      if (data.length - start < head) break;
      let length = short < 126 ? short : 0;
      for (let index = 2; index < keyAt; index++) length = length * 256 + data[start + index]!;
      const masked = head > keyAt && data.readUInt32BE(start + keyAt) !== 0;
      if (masked || length > this.maxFrameBytes || (first !== BINARY && first !== CLOSE))
        return this.ended('broken', 'a bad frame: it is masked, too large, or no whole binary message');
      if (data.length - start < (this.needed = head + length)) break;
      const payload = data.subarray(start + head, (start += head + length));
      if (first === CLOSE)
        return this.ended('closed', payload.toString('latin1', 2) || 'its connection closed');
      this.received(payload);
    }
    this.bytes = data.length - start;
    if (this.bytes > 0 || this.chunks.length > 0) this.chunks = this.bytes > 0 ? [data.subarray(start)] : [];
  }
}
