import { isException, RtiException } from '../../hla/exceptions.js';
import type { Handle, RangeBounds } from '../../hla/types.js';
import type { RtiAmbassador } from '../ambassador.js';
import type { Observer } from './observe.js';

/** For each dimension's name, the range from `lower` up to but not including `upper`. */
export type Ranges = Readonly<Record<string, readonly [lower: number, upper: number]>>;

/** A part of the FOM's dimensions. Updates and interactions reach those whose regions overlap the sender's. */
export interface Region {
  /** The region's handle, for use with the standard's services. */
  readonly handle: Handle;
  /** Gives the region new ranges. Dimensions that are left out keep their range. If one range is refused, none changes. */
  move(ranges: Ranges): Promise<void>;
}

/** The regions of a typed federate. */
export class Regions {
  private readonly made = new Set<{ readonly handle: Handle; undone: boolean }>();

  constructor(private readonly rti: RtiAmbassador) {}

  readonly observer: Observer = {
    deleteRegion: (_, handle) => {
      for (const one of this.made) if (one.handle === handle && !one.undone) this.made.delete(one);
    },
  };

  async create(ranges: Ranges): Promise<Region> {
    const { rti } = this;
    const named = Object.keys(ranges).map(
      async (name) => [name, await rti.getDimensionHandle(name)] as const,
    );
    const dimensions = new Map(await Promise.all(named));
    const bounded = [...dimensions.values()].map(
      async (dimension) => [dimension, await rti.getDimensionUpperBound(dimension)] as const,
    );
    const upperBounds = new Map(await Promise.all(bounded));
    const made = { handle: await rti.createRegion([...dimensions.values()]), undone: false };
    this.made.add(made);
    const region: Region = {
      // The RTI gives the handle of an undone region to the next one.
      get handle() {
        if (made.undone) throw new RtiException('InvalidRegion', 'a restore has undone this region');
        return made.handle;
      },
      async move(moved) {
        const { handle } = region;
        const changes: [Handle, RangeBounds][] = [];
        for (const [name, [lower, upper]] of Object.entries(moved))
          changes.push([dimensions.get(name) ?? (await rti.getDimensionHandle(name)), { lower, upper }]);
        // A wrong range goes first and alone, for the RTI to refuse. Right ones wait for no answer, so that
        // the move takes effect before the caller's next send.
        for (const [dimension, range] of changes)
          if (!fits(range, upperBounds.get(dimension))) await rti.setRangeBounds(handle, dimension, range);
        await Promise.all([
          ...changes.map((change) => rti.setRangeBounds(handle, ...change)),
          rti.commitRegionModifications([handle]),
        ]);
      },
    };
    await region.move(ranges);
    return region;
  }

  async restore(): Promise<void> {
    const checks = [...this.made].map(async (one) => {
      one.undone = await this.rti.getDimensionHandleSet(one.handle).then(
        () => false,
        (error) => isException(error, 'InvalidRegion', 'RegionNotCreatedByThisFederate'),
      );
    });
    await Promise.all(checks);
  }
}

/** Nothing fits a dimension that the region lacks. */
function fits({ lower, upper }: RangeBounds, upperBound = 0): boolean {
  return [lower, upper].every(Number.isSafeInteger) && lower >= 0 && lower < upper && upper <= upperBound;
}
