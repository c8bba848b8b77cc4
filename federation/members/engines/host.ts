import type { Log } from '../../log.js';
import type { SharedEngines } from './shared.js';

/** What a run offers to the engine of one federate. */
export interface EngineHost {
  readonly log: Log;
  /** Hears of a failure at any time, also between the engine's turns. */
  readonly fail: (error: Error) => void;
  /** Has `check` called once every federate has finished well. What it throws fails the run. */
  readonly atEnd: (check: () => void) => void;
  /** Whether to warn of the keys of a .ma file that no atomic has read. */
  readonly warnsOfUnread: boolean;
  /** Absent where a member runs alone. */
  readonly sharedEngines?: SharedEngines | undefined;
}
