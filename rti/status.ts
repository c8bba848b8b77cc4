import { compareText } from '../base/text.js';
import type { FederateStatus, FederationStatus } from '../hla/types.js';
import type { FedExec } from './fed-exec.js';
import type { Federate } from './federate.js';

export function statusOf(federation: FedExec): FederationStatus {
  const { name, federates, departed, gate, paused } = federation;
  const members = [...federates.values()].map(federateStatus).sort((a, b) => compareText(a.name, b.name));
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

function federateStatus(federate: Federate): FederateStatus {
  const { name, type, timeline, federation } = federate;
  const { request } = timeline;
  const blockers = federation.time.blockers(federate).map((blocker) => blocker.name);
  return {
    name,
    type,
    time: timeline.now.time,
    round: timeline.now.round,
    lookahead: timeline.actualLookahead,
    constrained: timeline.constrained,
    request: request && { service: request.service, time: timeline.target(request).time },
    queued: timeline.queue.size + timeline.held.length,
    waitingFor: blockers.sort(compareText),
  };
}
