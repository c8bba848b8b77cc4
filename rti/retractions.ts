import { RtiException } from '../hla/exceptions.js';
import type { LogicalTime } from '../hla/logical-time.js';
import type { Handle } from '../hla/types.js';
import type { Federate } from './federate.js';
import type { Knowledge, ObjectInstance } from './objects/instance.js';
import { setOwner } from './objects/ownership.js';
import { review } from './objects/scope.js';

/** What it takes to undo the deletion of an object. */
interface Deletion {
  readonly object: ObjectInstance;
  /** What its deleter knew of it. */
  readonly knowledge: Knowledge;
  /** By attribute, the regions that were associated with it. Older saves lack them. */
  readonly regions?: ReadonlyMap<Handle, readonly Handle[]>;
}

/** Call before the deleter forgets the object. */
export function deletionOf(deleter: Federate, object: ObjectInstance): Deletion {
  const associated = [...object.attributes.values()].filter(({ regions }) => regions.length > 0);
  return {
    object,
    knowledge: object.known.get(deleter.handle)!,
    regions: new Map(associated.map(({ handle, regions }) => [handle, regions])),
  };
}

/** Plain data, which a save holds as it is. */
export interface Retractable {
  readonly sender: Handle;
  readonly time: LogicalTime;
  /** Its retraction handle, if that is not its number. */
  readonly handle?: number;
  /** The federates that have been given the message already. */
  readonly receivers: Handle[];
  deleted?: Deletion;
}

const FIRST_SWEEP = 64;

/** The messages that can still be retracted: those later than their sender's time plus its lookahead. */
export class Retractions {
  readonly open = new Map<number, Retractable>();
  private sweepAt = FIRST_SWEEP;

  constructor(private readonly federates: ReadonlyMap<Handle, Federate>) {}

  add(sender: Federate, sequence: number, time: LogicalTime, handle?: number): void {
    if (time <= sender.timeline.floor.time) return;
    // A sweep whenever the table has doubled costs a constant for each message.
    if (this.open.size >= this.sweepAt) {
      for (const [number, sent] of this.open) if (this.expired(sent)) this.open.delete(number);
      this.sweepAt = Math.max(FIRST_SWEEP, 2 * this.open.size);
    }
    this.open.set(sequence, { sender: sender.handle, time, receivers: [], ...(handle && { handle }) });
  }

  retract(sender: Federate, handle: number): void {
    const { federation } = sender;
    const number = this.numberOf(handle);
    const sent = this.open.get(number);
    if (handle < 1 || handle > federation.sequence || (sent && sent.sender !== sender.handle)) {
      throw new RtiException(
        'InvalidMessageRetractionHandle',
        `${sender.name} has sent no message ${handle}`,
      );
    }
    if (!sent || sent.time <= sender.timeline.sendFloor.time || nameIsTaken(sender, sent.deleted?.object)) {
      throw new RtiException('MessageCanNoLongerBeRetracted', `it is too late to retract message ${handle}`);
    }
    this.open.delete(number);
    federation.objects.values.retract(number);
    for (const tap of federation.taps) tap.retracted?.(number);
    for (const federate of this.federates.values()) {
      if (federate.timeline.queue.drop(({ sequence }) => sequence === number) > 0)
        federation.time.update(federate);
      if (sent.receivers.includes(federate.handle)) federate.notify('requestRetraction', [handle]);
    }
    if (sent.deleted) reinstate(sender, sent.deleted);
  }

  /** A message's handle is its sequence number, unless it was sent under a permit. */
  private numberOf(handle: number): number {
    if (!this.open.has(handle))
      for (const [number, sent] of this.open) if (sent.handle === handle) return number;
    return handle;
  }

  /** A pending request does not count: a message may bring its grant forward. */
  private expired({ sender, time }: Retractable): boolean {
    const timeline = this.federates.get(sender)?.timeline;
    return !timeline || time <= timeline.floor.time;
  }
}

function nameIsTaken({ federation }: Federate, object: ObjectInstance | undefined): boolean {
  return object !== undefined && (federation.objects.byName.get(object.name) ?? object) !== object;
}

/** Those that had removed the object have lost their attributes, and discover it anew. */
function reinstate(deleter: Federate, { object, knowledge, regions }: Deletion): void {
  const { federation, declared } = deleter;
  object.deleted = false;
  federation.objects.add(object);
  federation.objects.learn(deleter, object, knowledge.objectClass).scope = knowledge.scope;
  for (const attribute of object.attributes.values()) {
    const { owner, handle } = attribute;
    // The deleter may have deleted some of its regions since.
    const own = (regions?.get(handle) ?? [])
      .flatMap((one) => federation.regions.all.get(one) ?? [])
      .filter((region) => region.owner === deleter.handle);
    federation.objects.associate(object, attribute, own);
    const kept =
      owner === deleter.handle
        ? declared.publishedAttributes.get(knowledge.objectClass)?.has(handle)
        : owner === undefined || object.known.has(owner);
    if (!kept) setOwner(federation, object, attribute, undefined);
  }
  review(federation, object);
}
