import { type Deferred, deferred } from '../base/turn.js';
import type { FederateAmbassador, RtiAmbassador } from '../federates/ambassador.js';
import { isException } from '../hla/exceptions.js';
import { FLOAT_TIME, LAST_ROUND } from '../hla/logical-time.js';
import type { Horizon, Round } from './leap.js';

export interface Grant extends Round, Horizon {}

/**
 * A wrapper's requests to advance. On an RTI without rounds, each further grant at one time counts as a round,
 * but it may bring only some of that round's messages.
 */
export class Grants {
  /** The last one. */
  now: Round = { time: 0, round: -1 };
  /** A first request that has crossed the start of a save, and has to be made again. */
  refused: Round | undefined;
  /** How far the engine has gone, with or without grants. */
  reached: Round | undefined;
  private pending: Deferred<Grant> | undefined;
  private parking: Deferred<void> | undefined;
  private failure: { error: unknown } | undefined;

  constructor(
    private readonly rti: RtiAmbassador,
    private readonly inRounds: boolean,
    private readonly onError: (error: unknown) => void,
  ) {}

  readonly callbacks: FederateAmbassador = {
    roundGrant: (time, round, quiet = 0, firm = 0, limit) =>
      this.grant({ time, round, quiet, firm, limit } as Grant),
    timeAdvanceGrant: (time) =>
      this.grant({
        time: time as number,
        round: time === this.now.time ? this.now.round + 1 : 0,
        quiet: 0,
        firm: 0,
      }),
  };

  /** A message may bring the grant forward. */
  request(at: Round): Promise<Grant> {
    if (this.failure) throw this.failure.error;
    this.pending = deferred();
    this.ask(at);
    this.parking?.resolve();
    return this.pending.promise;
  }

  /** Resolves when the wrapper waits for a grant, which is where it is saved and restored. */
  async parked(): Promise<void> {
    if (!this.pending) await (this.parking = deferred()).promise;
  }

  resume(): void {
    const { refused } = this;
    // After a restore, how far the engine had gone is no longer true.
    this.refused = this.reached = undefined;
    if (refused) this.ask(refused);
  }

  /** Rejects the pending request and every later one. */
  fail(error: unknown): void {
    this.failure ??= { error };
    this.pending?.reject(error);
  }

  private ask(at: Round): void {
    const { time, round, key } = at;
    const asked = this.inRounds
      ? this.rti.nextRoundRequest(time, round, key, this.reached?.time, this.reached?.round)
      : this.rti.nextMessageRequestAvailable(
          round === LAST_ROUND ? FLOAT_TIME.after(FLOAT_TIME.from(time)!) : time,
        );
    asked.catch((error: unknown) => {
      if (isException(error, 'SaveInProgress')) this.refused = { time, round, key };
      else this.onError(error);
    });
  }

  private grant(grant: Grant): void {
    const { time, round } = grant;
    const { pending } = this;
    this.pending = undefined;
    if (time < Number.MAX_VALUE) this.now = { time, round };
    pending?.resolve(grant);
  }
}
