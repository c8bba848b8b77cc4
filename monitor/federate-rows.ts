import { compareText } from '../base/text.js';
import type { FederateStatus, FederationStatus } from '../hla/types.js';
import { END_OF_TIME, list, showTime } from './explain.js';
import { holdersOf, isWaiting } from './holdups.js';
import type { FederateRow } from './snapshot.js';

export type StatusRow = Omit<FederateRow, 'sent' | 'received'>;

const SERVICES: Record<string, string> = {
  timeAdvanceRequest: 'advance to',
  timeAdvanceRequestAvailable: 'advance to',
  nextMessageRequest: 'next message or',
  nextMessageRequestAvailable: 'next message or',
  nextRoundRequest: 'next round at',
  flushQueueRequest: 'flush to',
  enableTimeConstrained: 'be constrained at',
};

/** Every federate that is there, has left or is awaited. Only one that `matters` is shown as holding others up. */
export function federateRows(
  status: FederationStatus,
  matters: (holder: string) => boolean = () => true,
): StatusRow[] {
  const { federates, departed, awaited, unfinished = [] } = status;
  const holders = holdersOf(status);
  const holdOf = (name: string): string | undefined => (matters(name) ? holders.get(name) : undefined);
  const saving = unfinished.find(({ kind }) => kind !== 'synchronization point');
  const points = unfinished.filter(({ kind }) => kind === 'synchronization point');
  const awaitedBy = ({ name, waitingFor, synchronizing }: FederateStatus): string[] => {
    const meetings = saving ? [saving] : synchronizing ? points : [];
    const late = meetings.flatMap((one) => (one.waitingFor.includes(name) ? [] : one.waitingFor));
    // Those who wait themselves are not the cause.
    return [...new Set([...waitingFor, ...late])].filter((one) => holders.has(one));
  };
  const rows = new Map<string, StatusRow>(
    awaited.map((name) => [name, { name, state: 'absent', holds: holdOf(name) }]),
  );
  for (const { name, time } of departed) {
    const shown = showTime(time);
    if (!rows.has(name))
      rows.set(name, { name, state: 'left', time: shown === END_OF_TIME ? undefined : shown });
  }
  for (const federate of federates) {
    const { name, time, lookahead, constrained, request, queued } = federate;
    const [holds, causes] = [holdOf(name), awaitedBy(federate)];
    const state = holds ? 'holding' : stateOf(federate, causes.length > 0);
    const until = request && showTime(request.time);
    rows.set(name, {
      name,
      state,
      holds,
      time: constrained || lookahead !== undefined || request ? showTime(time) : undefined,
      lookahead: lookahead?.toString(),
      request: request && (until === END_OF_TIME ? 'any message' : `${SERVICES[request.service]} ${until}`),
      queued,
      waitingFor: state === 'idle' ? '' : list(causes, 3),
    });
  }
  return [...rows.values()].sort((a, b) => byName(a.name, b.name));
}

const natural = new Intl.Collator('en', { numeric: true });

/** With numbers in order, and the federation's own ports last. */
export function byName(a: string, b: string): number {
  return Number(a.startsWith('~')) - Number(b.startsWith('~')) || natural.compare(a, b) || compareText(a, b);
}

function stateOf(federate: FederateStatus, isHeldUp: boolean): FederateRow['state'] {
  const { request, constrained, lookahead } = federate;
  if (request && showTime(request.time) === END_OF_TIME) return 'idle';
  if (isHeldUp || isWaiting(federate)) return 'waiting';
  return !constrained && lookahead === undefined ? 'untimed' : 'working';
}
