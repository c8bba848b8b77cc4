import { RtiException } from '../../hla/exceptions.js';
import type { Participant, Participants } from './participant.js';

/** A wrapper empties its queue as fast as it can, so a short one will do. Another federate may lag on purpose. */
const FULL_IN_ROUNDS = 2 * 2 ** 20;
const FULL = 64 * 2 ** 20;
/** Above this a queue is given no more room, and sends to it are refused. */
const MAX_BYTES = 2 ** 30;

const FIRST_PATIENCE_MS = 2000;

/** What is known of a receiver whose queue has been full. */
interface Standstill {
  /** The bytes above which it now counts as full; 0 until it has been given more room. */
  allowance: number;
  /** The milliseconds for which it may stand still before it is given more room. */
  patience: number;
  /** Its queue at the last tick, and when that last became shorter. */
  bytes: number;
  since: number;
}

/**
 * Keeps a fast sender from filling a slow receiver's queue, by holding back its grants or its calls.
 *
 * Invariant: a grant is held only for messages earlier than the sender's own next step. So time alone makes no
 * deadlock: along a chain of waiting federates it always falls.
 *
 * But a receiver may wait for its sender in some other way, as at a synchronization point. One that stands still
 * is therefore given more room, ever more slowly.
 */
export class BackPressure {
  /** The bytes above which a queue is full. */
  limits = { inRounds: FULL_IN_ROUNDS, others: FULL };
  /** Each receiver with a full queue, and the names of those who have added to it since it was. */
  private readonly full = new Map<Participant, Set<string>>();
  /** Senders whose calls wait, each with the federate that must advance to take its receive-order messages. */
  readonly paused = new Map<Participant, Participant>();

  private readonly standstills = new Map<Participant, Standstill>();

  constructor(private readonly members: Participants) {}

  noteSent(sender: string, receiver: Participant): void {
    if (
      receiver.timeline.waitingBytes <= this.limits.inRounds ||
      receiver.timeline.waitingBytes <= this.fullAt(receiver)
    )
      return;
    this.full.set(receiver, (this.full.get(receiver) ?? new Set<string>()).add(sender));
    // No grant paces messages in receive order. A receiver that is paused itself could never ask for them.
    if (receiver.timeline.heldBytes <= this.limits.others || this.paused.has(receiver)) return;
    const federate = this.members.federateNamed(sender);
    if (!federate || this.paused.has(federate)) return;
    this.paused.set(federate, receiver);
    federate.holdCalls(this);
  }

  /** The receivers for which this federate's request has to wait. */
  holding({ name, timeline }: Participant): Participant[] {
    if (this.full.size === 0 || !timeline.request) return [];
    const { time } = timeline.request.at;
    const own = timeline.queue.head?.time ?? time;
    const holds = ([receiver, senders]: [Participant, Set<string>]): boolean => {
      const { head } = receiver.timeline.queue;
      return senders.has(name) && head !== undefined && head.time < time && head.time < own;
    };
    return [...this.full].filter(holds).map(([receiver]) => receiver);
  }

  /** Call when the receiver's queue may have shrunk. Returns the senders whose wait may be over. */
  review(receiver: Participant, gone = false): ReadonlySet<string> | undefined {
    const senders = this.full.get(receiver);
    if (this.standstills.size > 0 && receiver.timeline.waitingBytes === 0) this.standstills.delete(receiver);
    if (!senders) return undefined;
    for (const [sender, slow] of gone || receiver.timeline.heldBytes === 0 ? this.paused : []) {
      if (slow === receiver) this.resume(sender);
    }
    if (gone || receiver.timeline.waitingBytes < this.fullAt(receiver) / 2) this.full.delete(receiver);
    return senders;
  }

  /** The receivers that have stood still for too long. They have been given more room. */
  giveWay(now: number, governed: boolean): Participant[] {
    const relieved = [];
    for (const [receiver, senders] of this.full) {
      const { timeline } = receiver;
      const bytes = timeline.waitingBytes;
      const still = this.standstills.get(receiver) ?? {
        allowance: 0,
        patience: FIRST_PATIENCE_MS,
        bytes,
        since: now,
      };
      this.standstills.set(receiver, still);
      // Neither a clock nor a wrapper waits for anything but time.
      const waitsForTime = timeline.request ? governed : timeline.inRounds;
      const amongWrappers =
        timeline.inRounds &&
        [...senders].every((name) => this.members.federateNamed(name)?.timeline.inRounds);
      if (bytes < still.bytes || waitsForTime || amongWrappers) still.since = now;
      still.bytes = bytes;
      const waits = !timeline.inRounds && receiver.isSynchronizing;
      if (bytes > MAX_BYTES || (!waits && now - still.since < still.patience)) continue;
      Object.assign(still, {
        allowance: bytes + this.limits.others,
        patience: still.patience * 1.5,
        since: now,
      });
      relieved.push(receiver);
    }
    for (const [sender, receiver] of this.paused)
      if (receiver.timeline.waitingBytes > MAX_BYTES) this.resume(sender);
    return relieved;
  }

  forget(federate: Participant): void {
    this.standstills.delete(federate);
    if (this.paused.has(federate)) this.resume(federate);
  }

  /** For a sender that cannot be slowed, because it sends without asking to advance. */
  requireRoom(sender: string): void {
    for (const [{ name, timeline }, senders] of this.full) {
      if (timeline.waitingBytes <= MAX_BYTES || !senders.has(sender)) continue;
      const message = `over ${MAX_BYTES / 2 ** 20} MiB of messages wait for ${name}; send more when it has advanced`;
      throw new RtiException('RTIinternalError', message);
    }
  }

  private resume(sender: Participant): void {
    this.paused.delete(sender);
    sender.releaseCalls(this);
  }

  private fullAt(receiver: Participant): number {
    const { delays, inRounds } = receiver.timeline;
    return (
      this.standstills.get(receiver)?.allowance ||
      (delays || inRounds ? this.limits.inRounds : this.limits.others)
    );
  }
}
