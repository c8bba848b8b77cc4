import { type Instant, isBefore } from '../../hla/instant.js';
import { LAST_ROUND, type TimeDomain } from '../../hla/logical-time.js';
import type { Message } from './message.js';
import type { Entry, Participant } from './participant.js';

/** Knows which federates may still send to a wrapper although they do not regulate time. */
export interface UnboundSenders {
  awaited(): readonly Participant[];
  /** A message has entered the receiver's queue. */
  noteMessage(sender: Participant | undefined, receiver: Participant, message: Message): void;
  /** The wrapper of this name is about to get its last grant. */
  finish(name: string): void;
}

/**
 * Decides when a run may end.
 *
 * Invariant: a grant that ends a run waits for every regulating federate, whether or not that one can affect
 * the receiver, and for the unbound senders too. So nobody stops listening while a message may still come.
 */
export class RunEnd {
  constructor(
    private readonly domain: TimeDomain,
    readonly senders: UnboundSenders,
  ) {}

  /** Whether a request that needs this instant has to wait for all that regulate. */
  waitsForAll({ time, round }: Instant): boolean {
    return round === LAST_ROUND || time === this.domain.final;
  }

  /** Whether its grant would be a wrapper's last, or promise anybody that nothing will ever come. */
  isAskedBy({ timeline, waitEntry: { at } }: Participant): boolean {
    return (
      at.time === this.domain.final ||
      (at.round === LAST_ROUND && timeline.request?.at.round === LAST_ROUND && timeline.delays !== undefined)
    );
  }

  /** `first` asks for the end. While a sender is awaited, only a safe request for something else goes on. */
  choose(first: Entry, waiting: readonly Entry[], lowerBound: Instant): Entry | undefined {
    if (this.senders.awaited().length === 0) return first;
    return waiting.find(({ at, federate }) => !isBefore(lowerBound, at) && !this.isAskedBy(federate));
  }
}
