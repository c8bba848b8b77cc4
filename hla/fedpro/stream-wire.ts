import type { Socket } from 'node:net';
import { causeOf } from '../../base/errors.js';
import { Batch } from '../batch.js';
import { CLOSE_TIMEOUT_MS, type Ending, Wire } from '../wire.js';
import { HEADER_BYTES } from './frames.js';

const HTTP = Buffer.from('HTTP').readUInt32BE();

/** Frames over TCP or TLS. Each begins with its length. */
export class StreamWire extends Wire {
  private chunks: Buffer[] = [];
  private bytes = 0;
  private needed = 4;
  private readonly batch = new Batch((frames) => this.socket.write(frames));

  constructor(
    private readonly socket: Socket,
    private readonly maxFrameBytes: number,
  ) {
    super();
    socket.setNoDelay(true);
    socket.once('encrypted' in socket ? 'secureConnect' : 'connect', () => this.onOpen());
    socket.on('data', (chunk: Buffer) => this.read(chunk));
    socket.on('error', (error) => this.ended('dropped', causeOf(error)));
    socket.on('end', () => this.ended('dropped', 'its connection closed'));
    socket.on('close', () => this.ended('dropped', 'its connection closed'));
  }

  get unsentBytes(): number {
    return this.socket.writableLength;
  }

  send(frame: Uint8Array): void {
    this.batch.add(frame);
  }

  /** Writes at once what would otherwise wait for the end of this turn. */
  flush(): void {
    this.batch.flush();
  }

  pause(paused: boolean): void {
    if (paused) this.socket.pause();
    else this.socket.resume();
  }

  protected shut(ending: Ending): void {
    const { socket } = this;
    if (socket.writableEnded) return;
    if (ending === 'dropped') return void socket.destroy();
    this.batch.flush();
    // What still comes is read and dropped: closing on unread data would reset the connection under our last words.
    socket.removeAllListeners('data').resume().end();
    setTimeout(() => socket.destroy(), CLOSE_TIMEOUT_MS).unref();
    socket.once('end', () => socket.destroy());
  }

  private read(chunk: Buffer): void {
    this.chunks.push(chunk);
    this.bytes += chunk.length;
    if (this.bytes < this.needed) return;
    const data = this.chunks.length === 1 ? chunk : Buffer.concat(this.chunks);
    let start = 0;
    for (this.needed = 4; data.length - start >= 4; this.needed = 4) {
      const length = (this.needed = data.readUInt32BE(start));
      // A port that is full, or is not this protocol's, answers in HTTP.
      if (length === HTTP)
        return this.ended(
          'dropped',
          `Unexpected server response: ${data.toString('latin1', start + 9, start + 12)}`,
        );
      if (length < HEADER_BYTES || length > this.maxFrameBytes) {
        const limits = `${HEADER_BYTES} to ${this.maxFrameBytes}`;
        return this.ended('broken', `a bad frame: it claims ${length} bytes, and a frame has ${limits}`);
      }
      if (data.length - start < length) break;
      this.received(data.subarray(start, (start += length)));
    }
    this.bytes = data.length - start;
    this.chunks = this.bytes > 0 ? [data.subarray(start)] : [];
  }
}
