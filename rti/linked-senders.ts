import type { ObjectClass } from '../fom/object-model.js';
import { lineage } from './declarations.js';
import type { FedExec } from './fed-exec.js';
import type { Federate } from './federate.js';
import type { Message } from './time/message.js';
import type { Tap, Traffic } from './tap.js';
import { isUnbound } from './time/in-step.js';
import type { Participant } from './time/participant.js';
import type { UnboundSenders } from './time/run-end.js';

/** Whom a wrapper's links name, as it has said with declareSenders. */
export interface Senders {
  readonly names: readonly string[];
  /** One of its links takes a class from whoever sends it. */
  readonly anyone: boolean;
  /** The seconds of silence after which it waits no longer. */
  readonly cutOff: number;
}

type Receiver = Pick<Federate, 'name' | 'declared'>;

/**
 * Keeps a run from ending under a federate that does not regulate time. Such a federate has promised nothing,
 * so it may send to a wrapper for as long as it is joined. What comes too late all the same is reported.
 */
export class LinkedSenders implements Tap, UnboundSenders {
  /** By name, so that they outlast a restore. */
  private readonly declared = new Map<string, Senders>();
  /** Wrappers that have had their last grant. */
  private readonly finished = new Map<string, Receiver>();
  private readonly reported = new Set<string>();
  /** Waiting messages whose sender did not regulate. What another sends past the stop time is not missed. */
  readonly unpromised = new WeakSet<Message>();
  /** When the end of the run began to wait for a silent sender; -Infinity once the cut-off has passed. */
  private silentSince: number | undefined;

  constructor(private readonly federation: FedExec) {}

  declare({ name }: Federate, senders: Senders): void {
    this.declared.set(name, senders);
    this.finished.delete(name);
  }

  /** The federates for which the end of the run waits. `anyPublisher` counts those with no link too. */
  awaited(anyPublisher = false): Federate[] {
    const all = [...this.federation.federates.values()];
    const unbound = all.filter(({ timeline }) => isUnbound(timeline) && !timeline.request);
    if (unbound.length === 0) return unbound;
    const wrappers = all.filter(({ timeline }) => timeline.delays);
    const awaited = unbound.filter(
      (one) =>
        (anyPublisher && publishes(one)) || wrappers.some((wrapper) => this.isLinked(one, wrapper, all)),
    );
    return awaited.length > 0 && this.isCutOff(awaited) ? [] : awaited;
  }

  noteMessage(sender: Participant | undefined, { timeline }: Participant, message: Message): void {
    if (!sender || sender.timeline.inRounds) return;
    if (sender.timeline.lookahead === undefined && message.callback !== 'removeObjectInstance')
      this.unpromised.add(message);
    this.silentSince = undefined;
    timeline.hasOutsideInput = true;
  }

  finish(name: string): void {
    const { declared, timeline } = this.federation.federateNamed(name)!;
    this.declared.delete(name);
    if (declared.subscribedInteractions.size + declared.subscribedAttributes.size === 0) return;
    this.finished.set(name, { name, declared });
    this.federation.taps.add(this);
    for (const { message, at } of timeline.queue.values())
      if (this.unpromised.has(message) && at.time > timeline.request!.at.time)
        this.reportLate(message.sender, name);
  }

  hear({ kind, sender, retraction, ofClass }: Traffic): void {
    if (retraction !== undefined || (kind !== 'interaction' && kind !== 'update')) return;
    for (const wrapper of this.finished.values()) {
      const subscribed =
        kind === 'update' ? wrapper.declared.subscribedAttributes : wrapper.declared.subscribedInteractions;
      if (lineage(ofClass as ObjectClass).some(({ handle }) => subscribed.has(handle)))
        this.reportLate(sender, wrapper.name);
    }
  }

  /** Call when the last federate has left. */
  clear(): void {
    for (const table of [this.declared, this.finished, this.reported]) table.clear();
    this.federation.taps.delete(this);
    this.silentSince = undefined;
  }

  private isLinked(sender: Federate, wrapper: Federate, all: readonly Federate[]): boolean {
    const senders = this.declared.get(wrapper.name);
    if (senders?.names.includes(sender.name) || this.feeds(sender, wrapper)) return true;
    // A client may publish only with its first message, so until somebody has, it could be anyone.
    return (
      senders?.anyone === true &&
      !wrapper.timeline.hasOutsideInput &&
      !all.some((one) => !one.timeline.inRounds && this.feeds(one, wrapper))
    );
  }

  private feeds({ declared: sent }: Federate, { declared: wanted }: Receiver): boolean {
    const { model } = this.federation;
    const interactions = [...sent.publishedInteractions].flatMap((one) =>
      lineage(model.interactionClass(one)!),
    );
    const objects = [...sent.publishedAttributes.keys()].flatMap((one) => lineage(model.objectClass(one)!));
    return (
      interactions.some(({ handle }) => wanted.subscribedInteractions.has(handle)) ||
      objects.some(({ handle }) => wanted.subscribedAttributes.has(handle))
    );
  }

  /** Whether the senders have been silent for too long. No timer is needed: each tick of the RTI asks again. */
  private isCutOff(awaited: readonly Federate[]): boolean {
    const seconds = Math.min(...[...this.declared.values()].map(({ cutOff }) => cutOff));
    const now = this.federation.rti.clock();
    if (this.silentSince === -Infinity) return true;
    if (now - (this.silentSince ??= now) < seconds * 1000) return false;
    this.silentSince = -Infinity;
    for (const { name } of awaited)
      this.federation.gate.warn(
        'notice',
        name,
        `has sent nothing for the cut-off of ${seconds} s, so the run ends without it`,
      );
    return true;
  }

  /** What a regulating federate sends after the last grant lies beyond the stop time, and is not missed. */
  private reportLate(sender: string, receiver: string): void {
    const { gate, time } = this.federation;
    if (this.federation.federateNamed(sender)?.timeline.lookahead !== undefined || this.reported.has(sender))
      return;
    this.reported.add(sender);
    // The launcher's own federates have names that start with ~, which mean nothing to a user.
    const whom = receiver.startsWith('~') ? 'the output' : receiver;
    gate.warn(
      time.governors.isPaced ? 'notice' : 'lost',
      sender,
      `has sent a message too late for ${whom}, whose time had ended`,
    );
  }
}

const publishes = ({ declared }: Federate): boolean =>
  declared.publishedInteractions.size + declared.publishedAttributes.size > 0;
