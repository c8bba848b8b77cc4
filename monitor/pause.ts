import type { LogicalTime } from '../hla/logical-time.js';
import type { FedExec } from '../rti/fed-exec.js';
import type { Governor } from '../rti/time/governors.js';
import { Pacer } from '../rti/pacer.js';

export function pacerOf({ time }: FedExec): Pacer | undefined {
  return [...time.governors].find((governor) => governor instanceof Pacer);
}

/** The federation's time: the latest that has been granted, leaving out those who run ahead of the others. */
export function reachedBy({ federates, domain, time: { horizons } }: FedExec): LogicalTime {
  let reached = domain.zero;
  for (const { timeline } of federates.values()) {
    const { time } = timeline.now;
    if (time > reached && time <= horizons.lowerBound.time && time < domain.final) reached = time;
  }
  return reached;
}

/** Holds a federation at one time, which those who lag may still reach. A paced run's clock stands still. */
export class Pause implements Governor {
  pacer: Pacer | undefined;
  /** The clock's time when a paced run was paused. */
  now: LogicalTime | undefined;
  private limit: LogicalTime;
  private steps = 0;
  private restartClock: (() => void) | undefined;

  constructor(private readonly federation: FedExec) {
    const { time, federates } = federation;
    this.limit = time.onHold || federates.size === 0 ? -1 : reachedBy(federation);
    // The clock must not be asked first, and it may come only after a pause at the start.
    const others = [...time.governors];
    time.governors.clear();
    for (const governor of [this, ...others]) time.governors.add(governor);
    this.stopClock();
    federation.paused = true;
  }

  admits(time: LogicalTime): boolean {
    this.stopClock();
    if (time <= this.limit) return true;
    const steps = this.steps;
    this.steps = 0;
    // A paced run may yet get live inputs, so a step does not end it.
    if (steps === 0 || (this.pacer && time === this.federation.domain.final)) return false;
    this.steps = steps - 1;
    this.limit = time;
    return true;
  }

  /** Lets all rounds of the next time happen. */
  step(): void {
    this.steps++;
    this.proceed();
  }

  end(): void {
    this.federation.time.governors.delete(this);
    this.federation.paused = false;
    this.restartClock?.();
    this.proceed();
  }

  private stopClock(): void {
    const pacer = pacerOf(this.federation);
    if (!pacer) return;
    this.pacer = pacer;
    this.now = pacer.now;
    this.restartClock = pacer.suspend();
  }

  private proceed(): void {
    this.federation.settle();
    this.federation.rti.dispatch();
  }
}
