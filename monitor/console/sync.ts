// Who waits for whom.
import type { Unfinished } from '../../hla/types.js';
import type { FedExec } from '../../rti/fed-exec.js';
import { statusOf } from '../../rti/status.js';
import { showTime } from '../explain.js';
import { byName } from '../federate-rows.js';
import { namesOf } from './names.js';
import type { FederatesView, SyncRow, SyncView } from './views.js';

export function syncView(federation: FedExec): SyncView {
  const { synchronization, saves, restores, permits, federates, time, gate } = federation;
  const everybody = namesOf(federates.values());
  const rowOf = ({ kind, label, waitingFor }: Unfinished, state: string, all = everybody): SyncRow => ({
    kind,
    label,
    state,
    waitingFor: [...new Set(waitingFor)].sort(byName),
    done: all.filter((name) => !waitingFor.includes(name)),
  });
  const pending = synchronization.list().map(({ label, members, pending: late }) => {
    const [all, waitingFor] = [members, late].map((handles) =>
      namesOf(handles.map((one) => federates.get(one)!)),
    );
    return rowOf({ kind: 'synchronization point', label, waitingFor: waitingFor! }, 'announced', all);
  });
  for (const one of permits.unfinished()) pending.push(rowOf(one, 'requested'));
  if (saves.next) {
    const { label, time: due } = saves.next;
    const waitingFor = [
      ...time.lateForBarrier().map(({ name }) => name),
      ...(due === undefined ? [] : gate.awaited),
    ];
    pending.push(
      rowOf({ kind: 'save', label, waitingFor }, due === undefined ? 'due now' : `due at ${showTime(due)}`),
    );
  }
  for (const one of [...saves.unfinished(), ...restores.unfinished()])
    pending.push(rowOf(one, 'in progress'));
  return { pending, lastSave: saves.last?.label };
}

/** Those that hold something up come first. */
export function federatesView(federation: FedExec): FederatesView {
  const { federates, awaited } = statusOf(federation);
  // A point that nobody has achieved yet keeps nobody waiting.
  const pending = syncView(federation).pending.filter(({ done }) => done.length > 0);
  const rows = federates.map(({ name, type, time, request, constrained, lookahead }) => ({
    name,
    type,
    time: constrained || lookahead !== undefined ? showTime(time) : undefined,
    holdsUp: [
      ...(awaited.includes(name) ? ['the start of time'] : []),
      ...pending
        .filter(({ waitingFor }) => waitingFor.includes(name))
        .map(({ kind, label }) => `the ${kind} "${label}"`),
      ...federates
        .filter(({ waitingFor }) => !request && waitingFor.includes(name))
        .map((one) => one.name)
        .sort(byName),
    ],
  }));
  const holds = ({ holdsUp }: (typeof rows)[number]): number => Math.sign(holdsUp.length);
  return { federates: rows.sort((a, b) => holds(b) - holds(a) || byName(a.name, b.name)) };
}
