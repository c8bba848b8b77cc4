import { RtiException } from '../hla/exceptions.js';
import type { Handle, Unfinished } from '../hla/types.js';
import type { Federate } from './federate.js';

interface Point {
  readonly tag: Uint8Array;
  /** Registered for the whole federation, so late joiners take part. */
  readonly open: boolean;
  readonly members: Set<Federate>;
  readonly pending: Set<Federate>;
  readonly failed: Handle[];
}

export interface SavedPoint extends Omit<Point, 'members' | 'pending'> {
  readonly label: string;
  readonly members: Handle[];
  readonly pending: Handle[];
}

/** A federation's synchronization points that have been announced and not yet reached by all. */
export class SynchronizationPoints {
  private readonly points = new Map<string, Point>();

  register(registrar: Federate, label: string, tag: Uint8Array, set: readonly Handle[]): void {
    const { federates } = registrar.federation;
    if (this.points.has(label)) {
      return registrar.notify('synchronizationPointRegistrationFailed', [label, 'labelNotUnique']);
    }
    if (!set.every((handle) => federates.has(handle))) {
      return registrar.notify('synchronizationPointRegistrationFailed', [label, 'setMemberNotJoined']);
    }
    registrar.notify('synchronizationPointRegistrationSucceeded', [label]);
    const point: Point = { tag, open: set.length === 0, members: new Set(), pending: new Set(), failed: [] };
    this.points.set(label, point);
    for (const handle of point.open ? federates.keys() : new Set(set)) {
      announce(label, point, federates.get(handle)!);
    }
  }

  achieve(federate: Federate, label: string, successfully: boolean): void {
    const point = this.points.get(label);
    if (!point?.pending.delete(federate)) {
      const message = `${federate.name} is not waited for at a synchronization point ${label}`;
      throw new RtiException('SynchronizationPointLabelNotAnnounced', message);
    }
    if (!successfully) point.failed.push(federate.handle);
    this.finishIfReached(label, point);
  }

  /** Whether it has achieved a point that others have not. */
  isWaiting(federate: Federate): boolean {
    return [...this.points.values()].some(
      ({ members, pending }) => members.has(federate) && !pending.has(federate),
    );
  }

  join(federate: Federate): void {
    for (const [label, point] of this.points) if (point.open) announce(label, point, federate);
  }

  resign(federate: Federate): void {
    for (const [label, point] of this.points) {
      point.members.delete(federate);
      point.pending.delete(federate);
      this.finishIfReached(label, point);
    }
  }

  unfinished(): Unfinished[] {
    return [...this.points].flatMap(([label, { members, pending }]) => {
      const waitingFor = [...pending].map(({ name }) => name);
      return pending.size < members.size
        ? [{ kind: 'synchronization point' as const, label, waitingFor }]
        : [];
    });
  }

  list(): SavedPoint[] {
    const handles = (federates: Set<Federate>): Handle[] => [...federates].map(({ handle }) => handle);
    return [...this.points].map(([label, point]) => ({
      ...point,
      label,
      members: handles(point.members),
      pending: handles(point.pending),
    }));
  }

  restore(points: readonly SavedPoint[], federates: ReadonlyMap<Handle, Federate>): void {
    const found = (handles: Handle[]): Set<Federate> => new Set(handles.map((one) => federates.get(one)!));
    this.points.clear();
    for (const { label, members, pending, ...rest } of points)
      this.points.set(label, { ...rest, members: found(members), pending: found(pending) });
  }

  private finishIfReached(label: string, { members, pending, failed }: Point): void {
    if (pending.size > 0) return;
    this.points.delete(label);
    for (const member of members) member.notify('federationSynchronized', [label, failed]);
  }
}

function announce(label: string, point: Point, federate: Federate): void {
  point.members.add(federate);
  point.pending.add(federate);
  federate.notify('announceSynchronizationPoint', [label, point.tag]);
}
