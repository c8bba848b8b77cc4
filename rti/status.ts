import { compareText } from '../base/text.js';
import type { FederateStatus, FederationStatus } from '../hla/types.js';
import type { FedExec } from './fed-exec.js';
import type { Federate } from './federate.js';

export function statusOf(federation: FedExec): FederationStatus {
  const { name, federates, departed, gate, paused } = federation;
  const full = [...federates.values()].filter(({ session }) => session.flow.isFull);
  const members = [...federates.values()]
    .map((one) => federateStatus(one, full))
    .sort((a, b) => compareText(a.name, b.name));
  const left = [...departed].map(([name, time]) => ({ name, time }));
  const { synchronization, saves, restores, permits } = federation;
  const unfinished = [synchronization, saves, restores, permits].flatMap((part) => part.unfinished());
  const status = { name, federates: members, departed: left, awaited: gate.awaited };
  const lateness = federation.pacer?.lateness;
  return {
    ...status,
    ...(lateness && { lateness }),
    ...(unfinished.length > 0 && { unfinished }),
    ...(paused && { paused }),
  };
}

/** `full` are the federates that do not take in their callbacks as fast as they come. */
function federateStatus(federate: Federate, full: readonly Federate[]): FederateStatus {
  const { name, type, timeline, federation } = federate;
  const { request } = timeline;
  const { backPressure } = federation.time;
  const unread = full.filter((one) => one !== federate && federate.session.flow.isHeldBy(one.session.flow));
  // A full queue is its receiver's doing only while the receiver does not ask for more.
  const unasked = [backPressure.paused.get(federate) ?? [], backPressure.holding(federate)]
    .flat()
    .filter((one) => !one.timeline.request);
  const slowReceivers = namesOf([...unread, ...unasked]);
  return {
    name,
    type,
    time: timeline.now.time,
    round: timeline.now.round,
    lookahead: timeline.actualLookahead,
    constrained: timeline.constrained,
    request: request && { service: request.service, time: timeline.target(request).time },
    queued: timeline.queue.size + timeline.held.length,
    waitingFor: namesOf([...federation.time.blockers(federate), ...unread]),
    ...(slowReceivers.length > 0 && { slowReceivers }),
    ...(federate.isSynchronizing && { synchronizing: true }),
  };
}

const namesOf = (federates: readonly { readonly name: string }[]): string[] =>
  [...new Set(federates.map(({ name }) => name))].sort(compareText);
