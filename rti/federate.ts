import { type CallbackArguments, type CallbackName, CALLBACKS } from '../hla/services/table.js';
import type { PendingState } from '../hla/link.js';
import type { LogicalTime } from '../hla/logical-time.js';
import type { Handle } from '../hla/types.js';
import { noDeclarations } from './declarations.js';
import { admit } from './delivery.js';
import type { Extent } from './distribution/regions.js';
import type { FedExec } from './fed-exec.js';
import type { Message } from './time/message.js';
import type { ObjectInstance } from './objects/instance.js';
import type { Session } from './session.js';
import type { Switches } from './switches.js';
import { type Counter, emptyTally } from './tally.js';
import type { Entry, Participant } from './time/participant.js';
import { type Request, Timeline } from './time/timeline.js';

/** A joined federate, as its federation knows it. */
export class Federate implements Participant {
  readonly timeline: Timeline;
  readonly boundEntry: Entry;
  readonly waitEntry: Entry;
  readonly known = new Set<ObjectInstance>();
  readonly switches: Switches;
  /** Of the FOM modules that it joined with. */
  moduleNames: readonly string[] = [];
  /** Its last request for time, also after that has been granted. */
  asked: Request | undefined;
  /** Its time before that request, or before it began to regulate. */
  timeBefore: LogicalTime = 0;
  declared = noDeclarations();
  tally = emptyTally();
  /** For the console: the regions of its last interaction of each class, if that had any. */
  readonly lastRegions = new Map<Handle, readonly Extent[]>();
  /** For the MOM: the seconds between its periodic updates, or 0, and its next service report's number. */
  reporting = { period: 0, serialNumber: 0 };

  constructor(
    readonly federation: FedExec,
    readonly session: Session,
    readonly handle: Handle,
    readonly name: string,
    readonly type: string,
  ) {
    this.switches = { ...federation.switches };
    this.timeline = new Timeline(federation.domain);
    this.boundEntry = { at: this.timeline.floor, federate: this, heapIndex: -1 };
    this.waitEntry = { ...this.boundEntry };
  }

  get isSynchronizing(): boolean {
    return this.federation.synchronization.isWaiting(this);
  }

  /** The RTI has left this state, but the federate does not know that yet, and so is still in it. */
  isStill(state: PendingState): boolean {
    return this.session.client.isPending?.(state) === true;
  }

  holdCalls(cause: object): void {
    this.session.flow.hold(cause);
  }

  releaseCalls(cause: object): void {
    this.session.flow.release(cause);
  }

  notify<N extends CallbackName>(name: N, args: CallbackArguments<N>): void {
    this.session.notify(name, args);
  }

  deliver(message: Message, args: readonly unknown[]): void {
    const wanted = admit(this, message, args);
    if (!wanted) return;
    if (message.at) this.federation.retractions.open.get(message.sequence)?.receivers.push(this.handle);
    this.session.send(CALLBACKS[message.callback], wanted);
  }

  count(counter: Counter, ofClass: Handle, transportation = 0): void {
    const counts = (this.tally[counter][transportation] ??= new Map<Handle, number>());
    counts.set(ofClass, (counts.get(ofClass) ?? 0) + 1);
  }
}
