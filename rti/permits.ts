// Lets a client make calls without waiting for their answers, and still know that each succeeds.
//
// Invariant: nothing that another federate does makes the RTI refuse a call that a permit covers. The calls that
// could (a save, a restore, an order through the MOM) first recall all permits, and wait until they are back.
import { RtiException } from '../hla/exceptions.js';
import { LAST_ROUND } from '../hla/logical-time.js';
import { type Call, CALLS } from '../hla/services/table.js';
import type { Handle, Permit, Unfinished } from '../hla/types.js';
import type { FedExec } from './fed-exec.js';
import type { Federate } from './federate.js';
import { isManagement } from './management/management.js';
import type { Session } from './session.js';

/** Retraction handles are set aside for this many calls at a time. */
const BLOCK = 2 ** 14;

/** A message of the holder's nth call has the retraction handle `offset + n`, if that is not beyond `last`. */
interface Block {
  readonly offset: number;
  readonly last: number;
}

/** A federation's permits. */
export class Permits {
  private readonly holders = new Map<Session, Block>();
  private readonly recalled = new Set<Session>();
  /** Those whose calls wait for the permits to come back. */
  private readonly waiting = new Map<Session, Omit<Unfinished, 'waitingFor'> | undefined>();

  constructor(private readonly federation: FedExec) {}

  /** There is none while a save is due, since that begins at a moment which the holder cannot know. */
  grant(federate: Federate, interactionClass?: Handle, objectInstance?: Handle): Permit | undefined {
    const { session, timeline } = federate;
    if (this.recalled.size > 0 || this.federation.saves.next) return undefined;
    const { offset, last } = this.blockFor(session);
    return {
      ...(interactionClass === undefined
        ? attributesOf(federate, objectInstance)
        : parametersOf(federate, interactionClass)),
      time: timeline.now.time,
      floor: timeline.floor.time,
      floorIsClosed: timeline.floor.round >= LAST_ROUND,
      lookahead: timeline.lookahead,
      waiting: timeline.request !== undefined,
      nextRetraction: offset + session.served + 1,
      lastRetraction: last,
    };
  }

  /** The handle for a message of the call that is being served, if the caller has counted on one. */
  retractionFor(session: Session): number | undefined {
    const block = this.holders.get(session);
    const handle = block && block.offset + session.served;
    return block && handle! <= block.last ? handle : undefined;
  }

  /** Whether a call has to wait until no permits are out. */
  conflictsWith(service: Call, args: readonly unknown[]): boolean {
    if (this.holders.size === 0) return false;
    if (service === CALLS.requestFederationSave || service === CALLS.requestFederationRestore) return true;
    if (service !== CALLS.sendInteraction && service !== CALLS.sendInteractionWithRegions) return false;
    const sent = typeof args[0] === 'number' ? this.federation.model.interactionClass(args[0]) : undefined;
    return sent !== undefined && isManagement(sent);
  }

  /** Holds the caller's calls until all permits are back. Its own need not be: it waits for this call. */
  recallFor(caller: Session, service: Call, [label]: readonly unknown[]): void {
    for (const holder of this.holders.keys()) {
      if (!this.recalled.has(holder)) holder.notify('permitsRecalled', []);
      this.recalled.add(holder);
    }
    this.takeBack(caller);
    this.federation.rti.dispatch();
    if (this.holders.size === 0) return;
    const kind = service === CALLS.requestFederationSave ? 'save' : 'restore';
    this.waiting.set(caller, typeof label === 'string' ? { kind, label } : undefined);
    caller.flow.hold(this);
  }

  /**
   * A lost federate cannot wait for the others' permits, so a call that would have to is refused. The call was still
   * unanswered, so nobody has counted on it.
   */
  refusalAtLoss(caller: Session, service: Call, args: readonly unknown[]): RtiException | undefined {
    const othersHoldPermits = [...this.holders.keys()].some((holder) => holder !== caller);
    if (!othersHoldPermits || !this.conflictsWith(service, args)) return undefined;
    return new RtiException(
      'RTIinternalError',
      `the federate was lost before ${service.name} could be served`,
    );
  }

  isRecalledFrom(session: Session): boolean {
    return this.recalled.has(session);
  }

  /** The session has returned its permits, or has left the federation. */
  takeBack(session: Session): void {
    this.holders.delete(session);
    this.recalled.delete(session);
    if (this.waiting.delete(session)) session.flow.release(this);
    if (this.holders.size > 0) return;
    for (const caller of this.waiting.keys()) caller.flow.release(this);
    this.waiting.clear();
  }

  unfinished(): Unfinished[] {
    const waitingFor = [...this.recalled].flatMap(({ federate }) => federate?.name ?? []);
    return [...this.waiting.values()].flatMap((request) => (request ? { ...request, waitingFor } : []));
  }

  private blockFor(session: Session): Block {
    const { federation } = this;
    let block = this.holders.get(session);
    if (!block || block.offset + session.served > block.last - BLOCK / 2) {
      block = { offset: federation.sequence - session.served, last: (federation.sequence += BLOCK) };
      this.holders.set(session, block);
    }
    return block;
  }
}

type Members = Pick<Permit, 'members' | 'stamped'>;

const ascending = (handles: Iterable<Handle>): Handle[] => [...handles].sort((a, b) => a - b);

function parametersOf({ declared, federation }: Federate, handle: Handle): Members {
  const sent = federation.model.interactionClass(handle);
  if (!sent || !declared.publishedInteractions.has(handle) || isManagement(sent)) return { stamped: [] };
  const order = declared.interactionOrder.get(handle) ?? sent.order;
  return { members: ascending(sent.parameters.keys()), stamped: order === 'timestamp' ? [handle] : [] };
}

function attributesOf({ federation, handle: self, session }: Federate, handle: Handle | undefined): Members {
  const object = handle === undefined ? undefined : federation.objects.all.get(handle);
  if (!object?.known.has(self)) return { stamped: [] };
  // What an HLA 1.3 federate has on offer goes as soon as another asks for it.
  const owned = [...object.attributes.values()].filter(
    ({ owner, offer }) => owner === self && !(offer && session.edition === 1.3),
  );
  const stamped = owned.filter(({ order }) => order === 'timestamp');
  return {
    members: ascending(owned.map((one) => one.handle)),
    stamped: ascending(stamped.map((one) => one.handle)),
  };
}
