import type { RtiLocation } from '../../federates/connect.js';
import type { Log } from '../log.js';
import type { Plan } from '../plan/plan.js';

/** What a run offers to its clock. */
export interface Clocked {
  readonly plan: Plan;
  readonly rti: RtiLocation;
  readonly log: Log;
  readonly fail: (error: unknown) => void;
  readonly isIdle: (federate: string) => boolean;
}

/**
 * Ties a run's time to the wall clock, or not. It is started when the federation exists and none of the run's
 * members has joined. What it returns is called at the end of the run.
 */
export type Clock = (run: Clocked) => (() => void) | undefined;
