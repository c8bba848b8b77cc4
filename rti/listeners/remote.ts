import type { IncomingMessage, RequestListener, ServerResponse } from 'node:http';
import { causeOf } from '../../base/errors.js';
import { Queue } from '../../base/queue.js';
import { deferred } from '../../base/turn.js';
import type { RtiException } from '../../hla/exceptions.js';
import type { History } from '../../hla/history.js';
import { type FederateEnd, OVERHEAD_BYTES } from '../../hla/link.js';
import type { Call, Callback } from '../../hla/services/table.js';
import { DEFAULT_GRACE_SECONDS, type Ending, type Wire } from '../../hla/wire.js';
import type { RtiExec } from '../rti-exec.js';
import type { Session } from '../session.js';
import type { Guard } from './guard.js';
import { GREETING_TIMEOUT_MS, type ListenSettings } from './settings.js';

export interface HostSettings extends ListenSettings {
  /** Serves plain HTTP requests on the native port, once they have passed the same checks as a federate. */
  handler?: RequestListener;
  /** Serves the requests under /console/, after those checks too. */
  serveConsole?: (rti: RtiExec, request: IncomingMessage, response: ServerResponse) => void;
  /** Jars, or folders of jars, from which a module with a `jar:` URL may be read. */
  fomJar?: readonly string[];
}

/** What the sessions of one RTI share. */
export interface Host {
  readonly rti: RtiExec;
  readonly settings: HostSettings;
  readonly guard: Guard;
  /** By the secret with which each can be resumed. */
  readonly remotes: Map<unknown, Remote>;
}

/**
 * A paused client is read this much further, because its receipts may be what lets it go on. Our own client
 * sends no more calls while it has as much unanswered.
 */
const READ_AHEAD_BYTES = 4 * 2 ** 20;
/** Back-pressure stops far short of this. Only a client that abuses heartbeats or receipts gets here. */
const MAX_BACKLOG_BYTES = 2 ** 30;
/** Time for the last frames of a dead process to be read. */
const LAST_FRAMES_MS = 200;
const LIVENESS_CHECKS = 4;

/** A session of a client in another process. It outlives its connection for a while, in either protocol. */
export abstract class Remote implements FederateEnd {
  readonly session: Session;
  protected wire: Wire | undefined;
  protected abstract readonly history: History;
  protected graceSeconds: number;
  private graceTimer: NodeJS.Timeout | undefined;
  private readonly livenessTimer: NodeJS.Timeout | undefined;
  private silentChecks = 0;
  private paused = false;
  /** The sizes of the calls that wait in a paused session, and their sum. */
  private readonly waiting = new Queue<number>();
  protected waitingBytes = 0;
  private reading = true;
  /** A callback could not be sent. The session is about to end, and gets no later ones. */
  private deaf = false;
  /** Why the client is known to be dead. */
  private death: string | undefined;
  private readonly over = deferred();

  constructor(
    protected readonly host: Host,
    private readonly key: unknown,
  ) {
    const { resumeGrace = DEFAULT_GRACE_SECONDS, liveness } = host.settings;
    this.graceSeconds = resumeGrace;
    this.session = host.rti.connect(this);
    host.remotes.set(key, this);
    if (!liveness) return;
    // Counting checks, and not reading the clock, lets a client off for time in which the RTI itself stood still.
    const check = (): void => {
      if (this.wire && this.reading && ++this.silentChecks > LIVENESS_CHECKS)
        this.end('closed', `it was silent for over ${liveness} s`);
    };
    this.livenessTimer = setInterval(check, (1000 * liveness) / LIVENESS_CHECKS);
  }

  abstract reply(result: unknown): void;
  abstract refuse(exception: RtiException): void;
  protected abstract sendCallback(service: Callback, args: readonly unknown[], alone: boolean): void;
  protected abstract receive(frame: Uint8Array): void;
  /** Sends what is due before the connection is closed for good. */
  protected abstract sayGoodbye(reason: string): void;

  /** One that cannot be sent ends this session, which has now missed it, and not the call that caused it. */
  callback(service: Callback, args: readonly unknown[], alone = false): void {
    if (this.deaf) return;
    try {
      this.sendCallback(service, args, alone);
    } catch (error) {
      this.deaf = true;
      queueMicrotask(() =>
        this.end('closed', `the RTI could not send it ${service.name}: ${causeOf(error)}`),
      );
    }
  }

  pause(paused: boolean): void {
    this.paused = paused;
  }

  /** Closes the connection and leaves the session as it is. */
  hangUp(ending: Ending, reason: string): void {
    const { wire } = this;
    if (ending !== 'dropped') this.sayGoodbye(reason);
    this.useWire(undefined);
    wire?.end(ending, reason);
  }

  end(ending: Ending, reason: string): void {
    if (!this.host.remotes.delete(this.key)) return;
    clearTimeout(this.graceTimer);
    clearInterval(this.livenessTimer);
    this.hangUp(ending, reason);
    this.session.close(reason);
    this.over.resolve();
  }

  /** For a client that is known to be dead. What it sent before it died still counts. */
  async abandon(reason: string): Promise<void> {
    this.death = reason;
    this.endAfter(this.wire ? LAST_FRAMES_MS : 0, reason);
    await this.over.promise;
  }

  protected attach(wire: Wire): void {
    clearTimeout(this.graceTimer);
    this.hangUp('dropped', '');
    this.useWire(wire);
    this.silentChecks = 0;
    wire.onEnd = (ending, reason) => this.lose(ending, reason);
    wire.onFrame = (frame) => {
      this.silentChecks = 0;
      this.receive(frame);
      this.reportBacklog();
      if (Math.max(this.history.bytes, wire.unsentBytes) > MAX_BACKLOG_BYTES)
        this.end('dropped', 'it goes on sending and takes nothing in');
    };
  }

  protected useWire(wire: Wire | undefined): void {
    this.wire = wire;
  }

  /** Before a frame of calls: stops reading if it comes on top of too many that wait. */
  protected throttle(): void {
    if (this.waitingBytes <= READ_AHEAD_BYTES) return;
    this.reading = false;
    this.wire?.pause(true);
  }

  protected submit(service: Call, args: unknown[], bytes: number): void {
    if (this.paused) {
      this.waiting.push(bytes + OVERHEAD_BYTES);
      this.waitingBytes += bytes + OVERHEAD_BYTES;
    }
    this.session.call(service, args);
  }

  protected answered(): void {
    this.waitingBytes -= this.waiting.shift() ?? 0;
    if (this.reading || this.waitingBytes > READ_AHEAD_BYTES) return;
    this.reading = true;
    this.wire?.pause(false);
  }

  protected lose(ending: Ending, reason: string): void {
    if (this.death) return this.end('dropped', this.death);
    if (ending !== 'dropped') return this.end(ending, reason);
    this.hangUp(ending, reason);
    this.endAfter(1000 * this.graceSeconds, reason);
  }

  protected reportBacklog(): void {
    this.session.behind(this.history.bytes);
  }

  private endAfter(milliseconds: number, reason: string): void {
    clearTimeout(this.graceTimer);
    this.graceTimer = setTimeout(() => this.end('dropped', reason), milliseconds);
  }
}

/** Hands the first frame of a new connection to `greet`, which attaches the wire to a session or ends it. */
export function awaitGreeting(wire: Wire, greet: (frame: Uint8Array) => void): void {
  const timer = setTimeout(() => wire.end('closed', 'no greeting came'), GREETING_TIMEOUT_MS).unref();
  wire.onEnd = () => clearTimeout(timer);
  wire.onFrame = (frame) => {
    clearTimeout(timer);
    greet(frame);
  };
}

/** Whether a callback is a message that was sent in time-stamp order. */
export const isStamped = (args: readonly unknown[]): boolean => args.length > 6 && args.includes('timestamp');

/**
 * Encodes a message once for all its receivers. Those of one in receive order are served in a row, so the last is
 * enough to remember. One with a time stamp reaches each with its own grant.
 */
export function encodingOnce<Rest extends unknown[]>(
  encode: (args: readonly unknown[], ...rest: Rest) => Uint8Array,
): typeof encode {
  const stamped = new WeakMap<readonly unknown[], Uint8Array>();
  let lastArgs: readonly unknown[] | undefined;
  let last: Uint8Array | undefined;
  return (args, ...rest) => {
    if (args === lastArgs) return last!;
    const mayWait = isStamped(args);
    let bytes = mayWait ? stamped.get(args) : undefined;
    if (!bytes) {
      bytes = encode(args, ...rest);
      if (mayWait) stamped.set(args, bytes);
    }
    lastArgs = args;
    return (last = bytes);
  };
}
