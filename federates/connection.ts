import { deferred } from '../base/turn.js';
import { RtiException } from '../hla/exceptions.js';
import { type FederateEnd, FULL_BACKLOG_BYTES, type RtiEnd } from '../hla/link.js';
import { type Call, CALLBACKS } from '../hla/services/table.js';
import { DEFAULT_GRACE_SECONDS, type Ending, type Wire } from '../hla/wire.js';

/** The settings of a connection that apply in a browser too. */
export interface ConnectionOptions {
  /** The RTI's token, if it has one. */
  token?: string;
  /** Seconds for which an RTI may stay silent and out of reach before it counts as lost. Default: 60. */
  silenceLimit?: number;
}

const DEFAULT_SILENCE_LIMIT = 60;
const OPEN_LIMIT = 10;
/** Seconds without an answer to a ping, after which a new connection is tried beside the old one. */
const DOUBT = 3;
const REDIAL_MS = 100;

/**
 * A client's session with an RTI in another process, in either protocol. It watches the link, and replaces
 * one that drops or falls silent. Time is counted in ticks, so a process that was stopped blames nobody for it.
 */
export abstract class Connection implements RtiEnd {
  protected graceSeconds = DEFAULT_GRACE_SECONDS;
  private wire: Wire | undefined;
  private dialling: Wire | undefined;
  private state: 'opening' | 'open' | 'closed' = 'opening';
  private silentTicks = 0;
  private doubt = DOUBT;
  /** Why the last connection ended, while there is no new one. */
  private fault = '';
  private ticker: ReturnType<typeof setInterval> | undefined;
  private readonly opened = deferred();
  private full = false;

  constructor(
    protected readonly url: string,
    private readonly dial: () => Wire,
    protected readonly client: FederateEnd,
    protected readonly options: ConnectionOptions,
  ) {
    if (!((options.silenceLimit ?? DEFAULT_SILENCE_LIMIT) > 0))
      throw new RtiException('ConnectionFailed', 'silenceLimit must be a number of seconds above 0');
  }

  abstract call(service: Call, args: unknown[]): void;
  /** Opens or resumes the session on a new wire, and calls `established` once the RTI has agreed. */
  protected abstract greet(wire: Wire): void;
  /** Sends nothing more until a new wire is established. */
  protected abstract detach(): void;
  protected abstract ping(): void;
  protected abstract sayGoodbye(): void;
  /** Starts or stops holding back what tells the RTI that callbacks have been taken in. */
  protected abstract withhold(withholding: boolean): void;

  async open(): Promise<this> {
    this.redial();
    this.ticker = setInterval(() => this.tick(), 1000);
    await this.opened.promise;
    return this;
  }

  close(reason: string): void {
    if (this.state === 'closed') return;
    this.state = 'closed';
    clearInterval(this.ticker);
    this.sayGoodbye();
    this.detach();
    this.wire?.end('closed', reason);
    this.dialling?.end('dropped');
  }

  behind(bytes: number): void {
    const full = bytes > (this.full ? FULL_BACKLOG_BYTES / 2 : FULL_BACKLOG_BYTES);
    if (full !== this.full) this.withhold((this.full = full));
  }

  /** `quicker` is a new wire to move the session to. If it fails to open, the session stays where it is. */
  protected established(wire: Wire, receive: (frame: Uint8Array) => void, quicker?: Wire): void {
    this.fault = '';
    this.silentTicks = 0;
    wire.onFrame = (frame) => {
      this.silentTicks = 0;
      this.doubt = DOUBT;
      receive(frame);
    };
    // The first calls wait for the move, so that a federate which closes at once finds the session on a wire.
    if (!quicker) return this.ready();
    this.switchOnOpen(quicker);
    quicker.onEnd = () => {
      this.dialling = undefined;
      this.ready();
      if (!this.wire) this.redialSoon();
    };
  }

  private ready(): void {
    if (this.state === 'opening') this.state = 'open';
    this.opened.resolve();
  }

  protected fail(reason: string): void {
    const { state, url } = this;
    this.detach();
    if (this.silentTicks > 0) this.wire?.end('dropped');
    this.close(reason);
    if (state === 'open')
      this.client.callback(CALLBACKS.connectionLost, [`lost the RTI at ${url}: ${reason}`]);
    else this.opened.reject(cannotReach(url, reason));
  }

  private redial(): void {
    if (this.dialling || this.state === 'closed') return;
    const wire = this.dial();
    this.switchOnOpen(wire);
    wire.onEnd = (_ending, reason) => {
      this.dialling = undefined;
      if (this.state === 'opening') this.fail(reason);
      else if (!this.wire) this.redialSoon();
    };
  }

  private switchOnOpen(wire: Wire): void {
    this.dialling = wire;
    wire.onOpen = () => {
      // One large frame on a slow link looks like silence too, so each new try waits longer.
      if (this.wire && this.silentTicks > 0) this.doubt = 2 * this.doubt;
      this.dialling = undefined;
      this.detach();
      this.wire?.end('dropped');
      this.wire = wire;
      wire.onEnd = (ending, reason) => this.lose(ending, reason);
      this.greet(wire);
    };
  }

  /** Only a try that has failed gives up: while one is under way the RTI may just be busy. */
  private redialSoon(): void {
    if (this.silentTicks > this.graceSeconds) this.fail(this.fault);
    else setTimeout(() => this.wire ?? this.redial(), REDIAL_MS);
  }

  protected lose(ending: Ending, reason: string): void {
    if (ending !== 'dropped' || this.state === 'opening') return this.fail(reason);
    this.detach();
    this.wire = undefined;
    if (this.fault) return this.redialSoon();
    this.fault = reason;
    this.silentTicks = 0;
    this.redial();
  }

  private tick(): void {
    const silent = this.silentTicks++;
    const limit =
      this.state === 'opening'
        ? OPEN_LIMIT
        : (this.options.silenceLimit ?? Math.max(DEFAULT_SILENCE_LIMIT, this.graceSeconds));
    if (silent >= limit) this.fail(`no answer for ${limit} s`);
    else if (silent > 0 && silent % this.doubt === 0 && this.state === 'open') this.redial();
    this.ping();
  }
}

export function cannotReach(url: string, reason: string): RtiException {
  const status = /^Unexpected server response: (\d+)/.exec(reason)?.[1];
  if (status === '401')
    return new RtiException('Unauthorized', `the RTI at ${url} needs its token in DEVSFED_TOKEN`);
  const cause = REFUSALS.get(status) ?? reason;
  return new RtiException('ConnectionFailed', `cannot reach an RTI at ${url}: ${cause}`);
}

const REFUSALS = new Map<string | undefined, string>([
  ['400', 'that port speaks another protocol'],
  ['403', 'it does not go by that host name'],
  ['426', 'that port speaks another protocol or version'],
  ['503', 'it has reached its limit of connections'],
]);
