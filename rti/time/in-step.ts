import type { Horizons } from './horizons.js';
import type { Participant, Participants } from './participant.js';
import type { Timeline } from './timeline.js';

/** A federate that has promised nothing: it neither regulates time nor takes part in rounds. */
export const isUnbound = ({ lookahead, delays, inRounds }: Timeline): boolean =>
  lookahead === undefined && !delays && !inRounds;

/**
 * Hides running ahead from federates that have promised nothing.
 *
 * A federation is in step when no wrapper is working towards a horizon, and none is ahead of a federate that
 * can still send. It then has one present time.
 *
 * Invariant: an unbound federate's call that needs this time, such as a send, is served only while the federation
 * is in step. Nobody runs ahead again while that federate stays unbound.
 */
export class InStep {
  /** Those for whose sake nobody gets a horizon. */
  private readonly askers = new Set<Participant>();
  /** Those of them whose calls wait until the federation is in step. */
  private readonly held = new Set<Participant>();

  constructor(
    private readonly members: Participants,
    private readonly horizons: Horizons,
  ) {}

  get wanted(): boolean {
    return this.askers.size > 0;
  }

  /** Call before such a call is served. If it has to wait, the federate's calls are held. */
  require(federate: Participant): void {
    if (this.askers.has(federate)) return;
    this.askers.add(federate);
    if (this.isInStep()) return;
    this.held.add(federate);
    federate.holdCalls(this);
  }

  /** Lets the waiting calls through if the federation is in step, or `anyway` during a save or restore. */
  review(anyway: boolean): void {
    if (this.held.size === 0 || !(anyway || this.isInStep())) return;
    for (const federate of this.held) {
      federate.releaseCalls(this);
      // Its call will be refused, and has to wait anew when it is made again.
      if (anyway) this.askers.delete(federate);
    }
    this.held.clear();
  }

  forget(federate: Participant): void {
    if (this.askers.size === 0) return;
    this.askers.delete(federate);
    if (this.held.delete(federate)) federate.releaseCalls(this);
  }

  private isInStep(): boolean {
    const { time } = this.horizons.lowerBound;
    return [...this.members.federates.values()].every(
      ({ timeline }) =>
        !timeline.delays ||
        (timeline.past.time <= time &&
          (timeline.request !== undefined || timeline.horizon <= timeline.now.time)),
    );
  }
}
