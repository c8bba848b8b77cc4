import { causeOf, errorCode } from '../base/errors.js';

/** The largest call, in either protocol. */
export const MAX_CALL_BYTES = 64 * 2 ** 20;
/** A frame has a header too, and may hold small calls before a large one. */
export const MAX_FRAME_BYTES = MAX_CALL_BYTES + 2 ** 20;
/** Decoded values take far more memory than their bytes, so they are counted as well. */
export const MAX_VALUES = 2 ** 21;
/** How long a session waits for its client to come back, unless the RTI is told otherwise. */
export const DEFAULT_GRACE_SECONDS = 3;
/** How long a connection that is being closed waits for the other end to do likewise. */
export const CLOSE_TIMEOUT_MS = 1000;

/** `dropped` is an accident; `closed` was meant by the other end; `broken` means that it sent nonsense. */
export type Ending = 'dropped' | 'closed' | 'broken';

/** One connection that carries whole frames. A session may use several, one after another. */
export abstract class Wire {
  onOpen: () => void = ignore;
  /** An error that this throws ends the wire as broken. */
  onFrame: (frame: Uint8Array) => void = ignore;
  onEnd: (ending: Ending, reason: string) => void = ignore;

  abstract readonly unsentBytes: number;

  abstract send(frame: Uint8Array): void;
  abstract pause(paused: boolean): void;
  protected abstract shut(ending: Ending, reason: string): void;

  /** Ends the wire from this side. No event follows. */
  end(ending: Ending, reason = ''): void {
    this.onOpen = this.onFrame = this.onEnd = ignore;
    this.shut(ending, reason);
  }

  protected received(frame: Uint8Array): void {
    try {
      this.onFrame(frame);
    } catch (error) {
      this.ended('broken', `a bad frame: ${causeOf(error)}`);
    }
  }

  protected ended(ending: Ending, reason: string): void {
    this.onEnd(ending, reason);
    this.end(ending, reason);
  }
}

function ignore(): void {}

/** What a browser's WebSocket and that of `ws` have in common, and what only the latter has. */
export interface WebSocketLike {
  readonly bufferedAmount: number;
  /** The TCP port of this end, once it is open, where that can be known. */
  readonly ownPort?: number;
  send(frame: Uint8Array): void;
  close(code?: number, reason?: string): void;
  terminate?(): void;
  pause?(): void;
  resume?(): void;
  addEventListener(type: 'open', listener: () => void): void;
  addEventListener(type: 'message', listener: (event: { data: unknown }) => void): void;
  addEventListener(type: 'error', listener: (event: { error?: unknown }) => void): void;
  addEventListener(type: 'close', listener: (event: { code: number; reason: string }) => void): void;
}

// A browser may send no code below 3000 but the first.
export const CLOSE_CODES = { closed: 1000, dropped: 4000, broken: 4002 };
const NO_CLOSE_FRAME = 1006;
/** A close frame holds 123 bytes of text. */
const MAX_REASON = 120;

export const closeReason = (reason: string): string => reason.replace(/[^ -~]/g, '?').slice(0, MAX_REASON);

export class WebSocketWire extends Wire {
  constructor(private readonly socket: WebSocketLike) {
    super();
    socket.addEventListener('open', () => this.onOpen());
    socket.addEventListener('message', ({ data }) => {
      if (typeof data === 'string') this.ended('broken', 'a bad frame: it is text');
      else this.received(data instanceof Uint8Array ? data : new Uint8Array(data as ArrayBuffer));
    });
    socket.addEventListener('error', ({ error }) =>
      this.ended(errorCode(error)?.startsWith('WS_ERR') ? 'broken' : 'dropped', causeOf(error ?? 'refused')),
    );
    socket.addEventListener('close', ({ code, reason }) => {
      const dropped = code === NO_CLOSE_FRAME || code === CLOSE_CODES.dropped;
      this.ended(dropped ? 'dropped' : 'closed', reason || 'its connection closed');
    });
  }

  get ownPort(): number | undefined {
    return this.socket.ownPort;
  }

  get unsentBytes(): number {
    return this.socket.bufferedAmount;
  }

  send(frame: Uint8Array): void {
    this.socket.send(frame);
  }

  pause(paused: boolean): void {
    if (paused) this.socket.pause?.();
    else this.socket.resume?.();
  }

  protected shut(ending: Ending, reason: string): void {
    if (ending === 'dropped' && this.socket.terminate) this.socket.terminate();
    else this.socket.close(CLOSE_CODES[ending], closeReason(reason));
  }
}
