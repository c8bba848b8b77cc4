import type { InteractionClass, ObjectClass } from '../fom/object-model.js';
import type { LogicalTime } from '../hla/logical-time.js';
import { type HandleValueMap, NO_TAG } from '../hla/types.js';
import type { FedExec } from './fed-exec.js';
import type { Federate } from './federate.js';
import type { Stamp } from './time/message.js';
import type { ObjectInstance } from './objects/instance.js';
import { type Instant, instant } from '../hla/instant.js';

export type TrafficKind = 'interaction' | 'directed' | 'update' | 'register' | 'delete' | 'subscribe';

/** Something that a federate has told the others. */
export interface Traffic {
  readonly kind: TrafficKind;
  readonly sender: string;
  /** Its place in time-stamp order, or else where its sender stood. */
  readonly at: Instant;
  /** Present in time-stamp order. */
  readonly retraction?: number;
  /** The time stamp that a message in receive order came with. */
  readonly stamp?: LogicalTime;
  readonly ofClass: InteractionClass | ObjectClass;
  readonly object?: Pick<ObjectInstance, 'name'>;
  readonly values: HandleValueMap;
  readonly tag: Uint8Array;
  readonly receivers: readonly string[];
  /** Its sender has no time management, and so no time of its own: `at` is when it came. */
  readonly live?: boolean;
  /** A user has sent it in the sender's name. */
  readonly injected?: boolean;
}

/** Listens in on a federation. It is called inside a service, so it must be quick and must not throw. */
export interface Tap {
  hear(traffic: Traffic): void;
  retracted?(retraction: number): void;
}

type Content = Pick<Traffic, 'ofClass'> & Partial<Pick<Traffic, 'object' | 'values' | 'tag' | 'receivers'>>;

const NO_VALUES: HandleValueMap = new Map();
const NOBODY: readonly string[] = [];

/** A list for the names of a message's receivers, if anybody listens in. */
export function receiverList({ taps }: FedExec): string[] | undefined {
  return taps.size > 0 ? [] : undefined;
}

const reachesRounds = ({ federation }: Federate, receivers = NOBODY): boolean =>
  receivers.some((name) => federation.federateNamed(name)?.timeline.inRounds);

export function tell(sender: Federate, kind: TrafficKind, content: Content, stamped?: Stamp): void {
  const { taps, time } = sender.federation;
  if (taps.size === 0) return;
  const { now, constrained, lookahead } = sender.timeline;
  const live = !constrained && lookahead === undefined;
  const traffic: Traffic = {
    kind,
    sender: sender.name,
    at:
      stamped?.at ??
      (live || (stamped && reachesRounds(sender, content.receivers))
        ? time.arrivals.entryOf(sender, stamped?.time ?? now.time)
        : instant(now.time, Math.max(now.round, 0) + 1)),
    live,
    retraction: stamped?.at && stamped.sequence,
    stamp: stamped?.at ? undefined : stamped?.timing[0],
    ofClass: content.ofClass,
    object: content.object,
    values: content.values ?? NO_VALUES,
    tag: content.tag ?? NO_TAG,
    receivers: content.receivers ?? NOBODY,
  };
  for (const tap of taps) tap.hear(traffic);
}
