import { causeOf, InputError, RunError } from '../../base/errors.js';
import type { RtiLocation } from '../../federates/connect.js';
import type { FederationStatus } from '../../hla/types.js';
import type { Emit } from '../../wrappers/boundary.js';
import { EngineFailure } from '../../wrappers/process-engine.js';
import type { Saves } from '../../wrappers/saves.js';
import type { WrapperSetting } from '../../wrappers/wrapper.js';
import type { Log } from '../log.js';
import type { Plan } from '../plan/plan.js';
import type { Seat } from '../plan/seats.js';
import { settingOf } from '../plan/setting.js';
import type { Access } from '../rti/access.js';
import type { Control } from '../rti/control.js';
import type { EngineHost } from './engines/host.js';
import type { startEngine } from './engines/start.js';

/** A federate of a run, of whatever kind. */
export interface Member {
  /**
   * The simulation is over when all have finished but the followers, provided that one of them is a leader.
   * A follower may be ended then.
   */
  readonly role: 'leader' | 'bystander' | 'follower';
  /** Joins and subscribes. All members that can do so apart have done it before any runs. */
  join?(): Promise<void>;
  /** Resolves when it has finished well. */
  run(): Promise<void>;
  /** Frees all that it holds. Safe to call at any moment, and twice. */
  stop(): Promise<void>;
  /** Is called once a second. `end` is the stop time, once the simulation is over. */
  look?(status: FederationStatus, end: number | undefined): Promise<void>;
  /** What its engine has yet to answer, for the explanation of a stall. */
  readonly busyWith?: string | undefined;
  /** Only an input could give it more to do, so a paced run need not go on for its sake. */
  readonly idle?: boolean;
  /** Present if the run can save and restore the federation through it. */
  readonly saves?: Saves | undefined;
}

/** Whoever has asked for a run. */
export interface Caller {
  readonly emit: Emit;
  /** Gives a promise while the caller wants no more events. */
  readonly room?: () => Promise<void> | undefined;
  readonly log: Log;
  /** By default, the keys of a .ma file that no atomic has read are warned of. */
  readonly warnsOfUnread?: boolean;
  /** Is told of an override that no model has read in a run that is otherwise whole. By default that run fails. */
  readonly onUnreadOverride?: (refusal: Error) => void;
  /** Takes the place of the usual engines, in tests. */
  readonly startEngine?: typeof startEngine;
}

/** What a run offers to its members. */
export interface Run extends Caller {
  readonly plan: Plan;
  readonly rti: RtiLocation;
  readonly control: Control;
  /** How other processes reach the RTI. An RTI of our own listens only once this is called. */
  readonly access: () => Promise<Access>;
  /** Reports a failure that comes outside `join` and `run`. */
  readonly fail: (name: string, error: unknown) => void;
  readonly atEnd: EngineHost['atEnd'];
  readonly sharedEngines?: EngineHost['sharedEngines'];
  /** Resolves once every federate with ports has subscribed. */
  readonly untilSubscribed: () => Promise<void>;
}

export type MemberClass = new (seat: Seat, run: Run) => Member;

export const settingIn = ({ plan, rti, log }: Run, name: string): WrapperSetting =>
  settingOf(plan.file, plan.wiring, name, rti, log.say);

export function engineHost(run: Run, fail: EngineHost['fail']): EngineHost {
  const { log, atEnd, warnsOfUnread = true, sharedEngines } = run;
  return { log, atEnd, warnsOfUnread, sharedEngines, fail };
}

/** Gives a failure the federate's name, unless it has its place already. */
export function explainedAs(name: string, error: unknown): Error {
  if (error instanceof InputError || error instanceof EngineFailure) return error;
  return new RunError(`${name} failed: ${causeOf(error)}`, { cause: error });
}
