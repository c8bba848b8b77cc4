import type { LogicalTime } from '../../hla/logical-time.js';
import type { Handle, HandleValueMap } from '../../hla/types.js';
import type { Federate } from '../../rti/federate.js';
import type { Message } from '../../rti/time/message.js';
import { list, showTime } from '../explain.js';
import { type AnyClass, shortName } from '../traffic.js';

/** Why a sender's messages of a class wait in the RTI for their receiver, if any do. */
export function whyWaiting(
  sender: string,
  to: Federate,
  ofClass: AnyClass,
  attribute?: Handle,
): string | undefined {
  const { queue, held } = to.timeline;
  const isMeant = ({ sender: name, sentClass, callback, args }: Message): boolean =>
    name === sender &&
    sentClass === ofClass.handle &&
    ('parameters' in ofClass
      ? callback.startsWith('receive')
      : callback === 'reflectAttributeValues' &&
        (attribute === undefined || (args[1] as HandleValueMap).has(attribute)));
  const waits = (count: number): string =>
    `${count} ${shortName(ofClass)} ${count === 1 ? 'message' : 'messages'} from ${sender} ${count === 1 ? 'waits' : 'wait'}`;

  const inReceiveOrder = held.filter(isMeant).length;
  if (inReceiveOrder > 0) {
    const rule =
      'a time-constrained federate gets receive-order messages only while it advances, unless it enables asynchronous delivery';
    return `${waits(inReceiveOrder)} because ${to.name} has not asked to advance; ${rule}`;
  }
  const times = queue.values().flatMap(({ message, at }) => (isMeant(message) ? [at.time] : []));
  if (times.length === 0) return undefined;
  const first = times.reduce((least, time) => (time < least ? time : least));
  return `${waits(times.length)} in the queue of ${to.name}, from ${showTime(first)} on, because ${notReached(to, first)}`;
}

function notReached(to: Federate, due: LogicalTime): string {
  const { name, federation, timeline } = to;
  const { request, now } = timeline;
  if (federation.time.frozen) return 'a save or restore is in progress';
  if (!request) return `${name} is at ${showTime(now.time)} and has not asked to advance`;
  if (federation.time.onHold) return `time does not start until ${list(federation.gate.awaited)} can begin`;
  if (request.at.time < due) return `${name} has asked to advance only to ${showTime(request.at.time)}`;
  const blockers = federation.time.blockers(to);
  // Those who wait themselves are not the cause.
  const working = blockers.filter((one) => !one.timeline.request);
  if (federation.paused && working.length === 0) return 'the federation is paused';
  const names = (working.length > 0 ? working : blockers).map((one) => one.name);
  if (names.length > 0)
    return `${name} cannot be granted that time until ${list(names)} ${names.length > 1 ? 'advance' : 'advances'}`;
  return federation.saves.next ? 'a save is due first' : 'the wall clock has not reached that time';
}
