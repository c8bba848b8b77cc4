import { type Instant, instant, later, wholeRound } from '../../hla/instant.js';
import { LAST_ROUND, type LogicalTime, type TimeDomain } from '../../hla/logical-time.js';
import type { Governors } from './governors.js';
import type { Horizons } from './horizons.js';
import { type Message, withSerial } from './message.js';
import type { Participant } from './participant.js';
import { delayed } from './reach.js';
import type { UnboundSenders } from './run-end.js';
import { REQUESTS, type Timeline } from './timeline.js';

/**
 * Gives each message its place in a receiver's queue.
 *
 * Invariant: that place is never in the receiver's past, also for a message with no time stamp.
 */
export class Arrivals {
  constructor(
    private readonly domain: TimeDomain,
    private readonly horizons: Horizons,
    private readonly governors: Governors,
    private readonly senders: UnboundSenders,
  ) {}

  /** Returns false if the message has no place in time: it is in receive order, and its receiver not in rounds. */
  enqueue(sender: Participant | undefined, receiver: Participant, message: Message): boolean {
    const { timeline } = receiver;
    const sent = message.at ?? (timeline.inRounds ? this.entryOf(sender, message.time) : undefined);
    if (!sent) return false;
    const at = timeline.keyed ? sent : wholeRound(sent);
    const queued = timeline.keyed && !message.at?.key ? withSerial(message) : message;
    this.senders.noteMessage(sender, receiver, queued);
    timeline.queue.add(queued, timeline.delays ? neededAt(timeline, message, at) : at);
    return true;
  }

  /** The first instant, from `time` on, that is in nobody's past. */
  present(time: LogicalTime): Instant {
    let at = later(this.horizons.frontier, instant(time, 1));
    for (const { now } of this.governors) if (now !== undefined) at = later(at, instant(now, 1));
    return this.opened(at);
  }

  /**
   * Where a message in receive order reaches federates in rounds. They may be anywhere up to a regulating
   * sender's promise, so only that instant is the same in every run.
   */
  entryOf(sender: Participant | undefined, time: LogicalTime): Instant {
    const timeline = sender?.timeline;
    // A request for the next message promises no time in particular.
    const wakeable = timeline?.request && REQUESTS[timeline.request.service].next;
    if (timeline?.lookahead === undefined || wakeable || timeline.delays) return this.present(time);
    return this.opened(later(timeline.sendFloor, instant(time, 1)));
  }

  /** Nothing more can happen in the last round of a time. */
  private opened(at: Instant): Instant {
    return at.round === LAST_ROUND ? instant(this.domain.after(at.time), 1) : at;
  }
}

/** A message on a delayed link waits until the receiver needs it. It keeps its time stamp. */
function neededAt({ delays, promise }: Timeline, { sender }: Message, at: Instant): Instant {
  const delay = delays!.get(sender) ?? 0;
  return later(promise, delay < Infinity ? delayed(at, delay) : at);
}
