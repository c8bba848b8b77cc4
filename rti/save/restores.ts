import { causeOf, InputError } from '../../base/errors.js';
import type { ObjectModel } from '../../fom/object-model.js';
import { RtiException } from '../../hla/exceptions.js';
import type { FederateRestoreStatus, RestoreFailure, Unfinished } from '../../hla/types.js';
import type { FedExec } from '../fed-exec.js';
import type { Federate } from '../federate.js';
import { decodeSave } from './file.js';
import { install, modelOf, type SavedFederate, type Snapshot } from './snapshot.js';

interface Restore {
  readonly snapshot: Snapshot;
  readonly model: ObjectModel;
  /** The saved federate that each joined one becomes. */
  readonly roles: ReadonlyMap<Federate, SavedFederate>;
  readonly restoring: Set<Federate>;
  failure?: RestoreFailure;
}

/** A federation's restore. It changes nothing until every federate has completed its own. */
export class Restores {
  private current: Restore | undefined;

  constructor(private readonly federation: FedExec) {}

  request(requester: Federate, label: string): void {
    const { name, rti, time } = this.federation;
    try {
      this.current = prepare(this.federation, decodeSave(rti.saves.read(name, label)));
    } catch (error) {
      rti.observer.saveProblem?.(name, `cannot restore "${label}": ${causeOf(error)}`, 'restore');
      return requester.notify('requestFederationRestoreFailed', [label]);
    }
    time.frozen = true;
    requester.notify('requestFederationRestoreSucceeded', [label]);
    for (const [federate, saved] of this.current.roles) {
      federate.notify('federationRestoreBegun', []);
      federate.notify('initiateFederateRestore', [label, saved.name, saved.handle]);
    }
  }

  unfinished(): Unfinished[] {
    if (!this.current) return [];
    const waitingFor = [...this.current.restoring].map(({ name }) => name);
    return [{ kind: 'restore', label: this.current.snapshot.point.label, waitingFor }];
  }

  fetch(federate: Federate): Uint8Array | undefined {
    return this.restoreOf(federate).roles.get(federate)!.state;
  }

  complete(federate: Federate, failure?: RestoreFailure): void {
    this.proceed(this.restoreOf(federate), federate, failure);
  }

  abort(): void {
    if (!this.current) throw new RtiException('RestoreNotInProgress', 'there is no restore to abort');
    this.end('restoreAborted');
  }

  resign(federate: Federate): void {
    if (this.current) this.proceed(this.current, federate, 'federateResignedDuringRestore');
  }

  statuses(): FederateRestoreStatus[] {
    const { current } = this;
    return [...this.federation.federates.values()].map((federate) => {
      const status = current?.restoring.has(federate)
        ? 'federateRestoring'
        : 'federateWaitingForFederationToRestore';
      return {
        preRestoreHandle: federate.handle,
        postRestoreHandle: (current?.roles.get(federate) ?? federate).handle,
        restoreStatus: current ? status : 'noRestoreInProgress',
      };
    });
  }

  private restoreOf(federate: Federate): Restore {
    if (this.current?.restoring.has(federate)) return this.current;
    throw new RtiException(
      'RestoreNotRequested',
      `${federate.name} has not been told to restore, or is done`,
    );
  }

  private proceed(restore: Restore, done: Federate, failure: RestoreFailure | undefined): void {
    restore.restoring.delete(done);
    restore.failure ??= failure;
    if (restore.restoring.size > 0) return;
    if (!restore.failure) this.federation.guard(() => this.apply(restore));
    this.end(restore.failure);
  }

  private apply({ snapshot, model, roles }: Restore): void {
    const { federation } = this;
    federation.saves.cancelNext();
    federation.saves.last = snapshot.point;
    install(federation, snapshot, model, new Map([...roles].map(([{ session }, saved]) => [saved, session])));
    federation.pacer?.restart();
    // Those that had left before the save will not come either.
    for (const name of snapshot.federateNames.values()) federation.gate.pass(name);
    for (const { name } of roles.keys()) federation.gate.pass(name);
  }

  private end(failure: RestoreFailure | undefined): void {
    const { federates, time } = this.federation;
    this.current = undefined;
    time.frozen = false;
    for (const federate of federates.values()) {
      if (failure) federate.notify('federationNotRestored', [failure]);
      else federate.notify('federationRestored', []);
    }
  }
}

/** What a launcher has to know of a save before it starts the federates. */
export interface SaveSummary {
  readonly time: number;
  /** The time counts ticks. */
  readonly integer: boolean;
  readonly joined: string[];
  readonly departed: string[];
}

export function summaryOf({ point, federates, departed, timeImplementation }: Snapshot): SaveSummary {
  const reached = federates
    .filter(({ timeline }) => timeline.inRounds)
    .map(({ timeline }) => Number(timeline.now.time));
  return {
    time: point.time === undefined ? Math.max(0, ...reached) : Number(point.time),
    integer: timeImplementation === 'HLAinteger64Time',
    joined: federates.map(({ name }) => name),
    departed: [...departed.keys()],
  };
}

function prepare(federation: FedExec, snapshot: Snapshot): Restore {
  const { domain, federates } = federation;
  if (snapshot.timeImplementation !== domain.name) {
    throw new InputError(
      `it was saved with ${snapshot.timeImplementation}, and the federation has ${domain.name}`,
    );
  }
  const roles = pairFederates([...federates.values()], snapshot.federates);
  return { snapshot, roles, model: modelOf(snapshot, federation), restoring: new Set(roles.keys()) };
}

/** Pairs federates by name, and those that are left by type in the order of joining. */
function pairFederates(joined: Federate[], saved: SavedFederate[]): Map<Federate, SavedFederate> {
  const roles = new Map<Federate, SavedFederate>();
  const open = [...saved];
  for (const key of ['name', 'type'] as const) {
    for (const federate of joined) {
      const index = roles.has(federate) ? -1 : open.findIndex((one) => one[key] === federate[key]);
      if (index >= 0) roles.set(federate, open.splice(index, 1)[0]!);
    }
  }
  const problems = [
    ...open.map(({ name, type }) => `${name} (of type ${type}) is in the save but has not joined`),
    ...joined.filter((one) => !roles.has(one)).map(({ name }) => `${name} has joined but is not in the save`),
  ];
  if (problems.length > 0) throw new InputError(problems.join('; '));
  return roles;
}
