import { causeOf, InputError, RunError } from '../../base/errors.js';
import type { WrapperPlan } from '../../wrappers/plan.js';
import { EngineFailure } from '../../wrappers/process-engine.js';

/** Runs a federate in place of a wrapper and its engine. */
export interface StandIn {
  run(): Promise<void>;
  /** Safe to call at any moment, and twice. */
  stop(): Promise<void>;
}

/** What the supervisor does for a mode. */
export interface Overseer {
  readonly fail: (error: unknown) => void;
  isIdle(federate: string): boolean;
  untilStarted(): Promise<void>;
}

/** A way to tie a run to the wall clock. */
export interface Mode {
  takesOver(federate: string): boolean;
  /** The federation exists, and none of this launcher's federates has joined. */
  begin?(overseer: Overseer): void;
  standIn(plan: WrapperPlan): StandIn;
  end?(): void;
}

/** Gives a failure the federate's name, unless it has its place already. */
export function explainedAs(name: string, error: unknown): Error {
  if (error instanceof InputError || error instanceof EngineFailure) return error;
  return new RunError(`${name} failed: ${causeOf(error)}`, { cause: error });
}
