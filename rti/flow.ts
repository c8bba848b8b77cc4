import { Queue } from '../base/queue.js';
import { afterMicrotasks } from '../base/turn.js';
import type { RtiException } from '../hla/exceptions.js';
import { type FederateEnd, FULL_BACKLOG_BYTES } from '../hla/link.js';
import { type Call, type Callback, CALLBACKS } from '../hla/services/table.js';

/** With this much to take in, a client holds up every call that adds to it, its own too. */
const OVERFLOW_BYTES = 16 * FULL_BACKLOG_BYTES;

/** Below that limit only the senders of these wait: a federate that merely joins or advances is not held up. */
const MESSAGES = new Set<Callback>([
  CALLBACKS.reflectAttributeValues,
  CALLBACKS.receiveInteraction,
  CALLBACKS.receiveDirectedInteraction,
]);

/** The flow whose call is being served, and so the cause of whatever is sent now. */
const current: { flow?: Flow } = {};

/**
 * Back-pressure for one session. While anything holds it, its calls wait here unanswered, which stops a client
 * that awaits them. Nothing is ever dropped.
 */
export class Flow {
  private readonly causes = new Set<object>();
  private readonly calls = new Queue<[Call, unknown[]]>();
  private paused = false;
  private backlog = 0;
  private full = false;
  /** The flows that are held until this client has caught up. */
  private readonly senders = new Set<Flow>();

  constructor(
    private readonly client: FederateEnd,
    private readonly serve: (service: Call, args: unknown[]) => void,
    /** Sees each call first, and may hold the flow, so that the call itself waits. */
    private readonly preview: (service: Call, args: unknown[]) => void,
  ) {}

  /** Makes the session's later calls wait until the same cause releases it. Both are safe inside a service. */
  hold(cause: object): void {
    this.causes.add(cause);
    this.setPaused(true);
  }

  release(cause: object): void {
    if (this.causes.delete(cause) && this.causes.size === 0) afterMicrotasks(() => this.serveWaiting());
  }

  /** Whether the client has so much to take in that its senders wait. */
  get isFull(): boolean {
    return this.full;
  }

  /** For explaining a stall. A slow receiver's flow is the cause that holds its senders. */
  isHeldBy(cause: object): boolean {
    return this.causes.has(cause);
  }

  call(service: Call, args: unknown[]): void {
    if (!this.paused) this.preview(service, args);
    if (this.paused) this.calls.push([service, args]);
    else this.run(service, args);
  }

  /** Notes how many bytes of answers and callbacks the client has yet to take in. */
  behind(bytes: number): void {
    this.backlog = bytes;
    if (bytes > FULL_BACKLOG_BYTES) this.full = true;
    else if (this.full && bytes <= FULL_BACKLOG_BYTES / 2) {
      this.full = false;
      for (const sender of this.senders) sender.release(this);
      this.senders.clear();
    }
  }

  /** Notes that the client is being sent this callback, or else an answer. */
  sending(service?: Callback): void {
    const caller = current.flow;
    if (!this.full || !caller) return;
    // Two that wait for each other might each be unable to take anything in until its own call is answered.
    const holdsSender = service && MESSAGES.has(service) && !this.waitsFor(caller, new Set());
    if (!holdsSender && this.backlog <= OVERFLOW_BYTES) return;
    this.senders.add(caller);
    caller.hold(this);
  }

  /** Serves the calls that wait, whatever holds them, up to the first for which `stops` is true. */
  serveUntil(stops: (service: Call, args: unknown[]) => boolean): void {
    while (this.calls.size > 0 && !stops(...this.calls.peek()!)) this.run(...this.calls.shift()!);
  }

  /**
   * The client has gone, and nobody waits for it any longer. The calls that it has made are served at once,
   * except those for which `refusal` gives an exception.
   */
  close(refusal: (service: Call, args: unknown[]) => RtiException | undefined): void {
    for (let call; (call = this.calls.shift());) {
      const exception = refusal(...call);
      if (exception) this.client.refuse(exception);
      else this.run(...call);
    }
    for (const cause of this.causes) if (cause instanceof Flow) cause.senders.delete(this);
    this.causes.clear();
    this.paused = false;
    this.behind(0);
  }

  private run(service: Call, args: unknown[]): void {
    current.flow = this;
    this.sending();
    this.serve(service, args);
    current.flow = undefined;
  }

  private serveWaiting(): void {
    while (this.causes.size === 0 && this.calls.size > 0) {
      this.preview(...this.calls.peek()!);
      if (this.causes.size === 0) this.run(...this.calls.shift()!);
    }
    if (this.causes.size === 0) this.setPaused(false);
  }

  private setPaused(paused: boolean): void {
    if (paused !== this.paused) this.client.pause?.(paused);
    this.paused = paused;
  }

  private waitsFor(other: Flow, seen: Set<Flow>): boolean {
    if (this === other) return true;
    seen.add(this);
    return [...this.causes].some(
      (cause) => cause instanceof Flow && !seen.has(cause) && cause.waitsFor(other, seen),
    );
  }
}
