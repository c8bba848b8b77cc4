import { ProtocolViolation } from './protocol.js';

/**
 * Engines that share a process share its standard input and output, in frames. The process gets `open`, with
 * what it needs to make an engine, then `lines` of the engine protocol. It answers each frame, in order,
 * with one frame of `lines`, or with `exit` and a code. Before that, `log` frames carry what the engine prints.
 */
const KINDS = ['open', 'lines', 'log', 'exit'] as const;
export type FrameKind = (typeof KINDS)[number];

export interface Frame {
  readonly engine: number;
  readonly kind: FrameKind;
  readonly body: Buffer;
}

export const frame = (engine: number, kind: FrameKind, body: string): string =>
  `${engine} ${kind} ${Buffer.byteLength(body)}\n${body}`;

const HEADER = new RegExp(`^(\\d+) (${KINDS.join('|')}) (\\d+)$`);

export class FrameReader {
  private chunks: Buffer[] = [];
  /** The bytes that the first frame in `chunks` still lacks, as far as is known. */
  private missing = 0;

  /** The frames that this chunk completes. Their bodies may be views of it. */
  read(chunk: Buffer): Frame[] {
    this.chunks.push(chunk);
    if ((this.missing -= chunk.length) > 0) return [];
    const bytes = this.chunks.length > 1 ? Buffer.concat(this.chunks) : chunk;
    const frames: Frame[] = [];
    let start = 0;
    this.missing = 0;
    for (let lineEnd = bytes.indexOf(10); lineEnd >= 0; lineEnd = bytes.indexOf(10, start)) {
      const header = bytes.toString('utf8', start, lineEnd);
      const [, engine, kind, length] = HEADER.exec(header) ?? [];
      if (!kind) throw new ProtocolViolation(header.slice(0, 200));
      const end = lineEnd + 1 + Number(length);
      if ((this.missing = end - bytes.length) > 0) break;
      frames.push({
        engine: Number(engine),
        kind: kind as FrameKind,
        body: bytes.subarray(lineEnd + 1, end),
      });
      start = end;
    }
    this.chunks = start < bytes.length ? [bytes.subarray(start)] : [];
    return frames;
  }
}
