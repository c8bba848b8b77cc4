import { RtiException } from '../../hla/exceptions.js';
import type { FederateAmbassador, RtiAmbassador } from '../ambassador.js';
import type { Observer } from './observe.js';
import type { Waits } from './waits.js';

export type PointState = [label: string, achieved: boolean];

/** The synchronization points that have been announced to a typed federate. */
export class Synchronization {
  private points = new Map<string, boolean>();

  constructor(
    private readonly rti: RtiAmbassador,
    private readonly waits: Waits,
  ) {}

  readonly callbacks: FederateAmbassador = {
    announceSynchronizationPoint: (label) => {
      this.points.set(label, false);
      this.waits.settle(`announced ${label}`);
    },
    federationSynchronized: (label) => {
      this.points.delete(label);
      this.waits.settle(`synchronized ${label}`);
    },
  };

  readonly observer: Observer = {
    synchronizationPointAchieved: (_, label) => this.points.set(label, true),
  };

  async synchronize(label: string): Promise<void> {
    const { rti, waits } = this;
    // If another has just registered it, our registration fails and theirs is announced.
    if (!this.points.has(label))
      await waits.after(`announced ${label}`, () => rti.registerFederationSynchronizationPoint(label));
    await waits.after(`synchronized ${label}`, () =>
      this.points.get(label) ? Promise.resolve() : rti.synchronizationPointAchieved(label),
    );
  }

  capture(): PointState[] {
    return [...this.points];
  }

  restore(saved: PointState[] = []): void {
    const before = this.points;
    this.points = new Map(saved);
    for (const label of before.keys()) {
      const undone = new RtiException('RestoreInProgress', `a restore has undone the wait at ${label}`);
      if (!this.points.get(label)) this.waits.settle(`synchronized ${label}`, undone);
    }
  }
}
