import { type Deferred, deferred } from '../base/turn.js';
import type { FederateAmbassador, RtiAmbassador } from '../federates/ambassador.js';
import { isException } from '../hla/exceptions.js';
import { LAST_ROUND } from '../hla/logical-time.js';
import type { Horizon, Round } from './leap.js';
import { TimeScale } from './time-scale.js';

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
  /** Set if a grant is to bring the messages of later rounds too, before this time. */
  deliverUntil: number | undefined;
  private pending: Deferred<Grant> | undefined;
  private answered: Promise<void> | undefined;
  private parking: Deferred<void> | undefined;
  private failure: { error: unknown } | undefined;

  constructor(
    private readonly rti: RtiAmbassador,
    private readonly inRounds: boolean,
    private readonly onError: (error: unknown) => void,
    private readonly scale = new TimeScale(),
  ) {}

  readonly callbacks: FederateAmbassador = {
    roundGrant: (time, round, quiet = 0, firm = 0, limit) =>
      this.grant({ time: this.scale.toSeconds(time), round, quiet, firm, limit } as Grant),
    timeAdvanceGrant: (granted) => {
      const time = this.scale.toSeconds(granted);
      this.grant({ time, round: time === this.now.time ? this.now.round + 1 : 0, quiet: 0, firm: 0 });
    },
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
    // Only the answer tells whether the RTI holds the request or has refused it.
    await this.answered;
  }

  resume(): void {
    const { refused } = this;
    // After a restore, how far the engine had gone is no longer true.
    this.refused = this.reached = this.deliverUntil = undefined;
    if (refused) this.ask(refused);
  }

  /** Rejects the pending request and every later one. */
  fail(error: unknown): void {
    this.failure ??= { error };
    this.pending?.reject(error);
  }

  private ask({ time, round, key }: Round): void {
    this.answered = this.send({ time, round, key }).catch((error: unknown) => {
      if (isException(error, 'SaveInProgress')) this.refused = { time, round, key };
      else this.onError(error);
    });
  }

  private async send({ time, round, key }: Round): Promise<void> {
    const { rti, scale, reached, deliverUntil } = this;
    // The last round is asked for at the stop time, which is no event and may lie between two ticks.
    const wanted = round === LAST_ROUND ? scale.floor(time) : scale.ofEvent(time);
    if (this.inRounds)
      await rti.nextRoundRequest(
        wanted,
        round,
        key,
        reached && scale.floor(reached.time),
        reached?.round,
        deliverUntil === undefined ? undefined : scale.floor(deliverUntil),
      );
    else await rti.nextMessageRequestAvailable(round === LAST_ROUND ? scale.after(time) : wanted);
  }

  private grant(grant: Grant): void {
    const { time, round } = grant;
    const { pending } = this;
    this.pending = undefined;
    if (time < Number.MAX_VALUE) this.now = { time, round };
    pending?.resolve(grant);
  }
}
