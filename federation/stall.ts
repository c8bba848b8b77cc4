import { RunError } from '../base/errors.js';
import type { Tick } from '../base/ticks.js';
import type { LogicalTime } from '../hla/logical-time.js';
import type { FederationStatus } from '../hla/types.js';
import { type EngineState, explainStall, list } from '../monitor/explain.js';
import type { EndlessRounds } from '../wrappers/wrapper.js';

export const secondsOf = (time: LogicalTime, tick: Tick | undefined): number =>
  tick && typeof time === 'bigint' ? tick.seconds(time) : Number(time);

export function explainLoop(
  { message, time, round }: EndlessRounds,
  status?: FederationStatus,
  tick?: Tick,
): RunError {
  const present =
    status?.federates.filter((one) => secondsOf(one.time, tick) === time && !one.name.startsWith('~')) ?? [];
  // Parts in classic order take their turns within one round.
  const members = present.filter((one) => one.round > round / 2);
  const who = list(
    (members.length > 0 ? members : present).map(({ name }) => name),
    20,
  );
  return new RunError(`${message}; it runs through ${who}. Give one step of it a delay, or raise max-rounds`);
}

const STILL_POLLS = 3;
const LEAST_GAP_MS = 500;

/** Is shown the status once a second, and explains each stall once. */
export class StallWatch {
  private last = '';
  private still = 0;
  private lookedAt = -Infinity;

  constructor(private readonly engineState: EngineState) {}

  look(status: FederationStatus): string[] {
    // After a cut link, the answers to several polls come at once.
    if (performance.now() - this.lookedAt < LEAST_GAP_MS) return [];
    this.lookedAt = performance.now();
    const progress = [
      status.awaited,
      ...status.federates.map(({ name, time, round }) => [name, time, round]),
    ].join();
    const explanation = explainStall(status, this.engineState);
    // Before time starts, a stall is an explanation that stays the same. Later, no federate may advance either.
    const key = status.awaited.length > 0 ? explanation.join() : progress + explanation.join();
    this.still = key === this.last ? this.still + 1 : 1;
    this.last = key;
    return this.still === STILL_POLLS ? explanation : [];
  }
}

/** The federate as it is now, or as it was when it left. */
export function lastSeen(
  status: FederationStatus | undefined,
  name: string,
): { time: LogicalTime } | undefined {
  return status && [...status.federates, ...status.departed].find((one) => one.name === name);
}
