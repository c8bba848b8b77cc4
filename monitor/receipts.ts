import type { FedExec } from '../rti/fed-exec.js';
import { type Counter, type Tally, total } from '../rti/tally.js';

const DELIVERIES: readonly Counter[] = [
  'interactionsReceived',
  'directedInteractionsReceived',
  'reflectionsReceived',
  'objectInstancesRemoved',
];

const FIRST_SWEEP = 256;

/** How many messages the RTI has handed to each federate. Those that still wait in its queue do not count. */
export class Receipts {
  private readonly tallies = new Map<string, Tally>();
  private sweepAt = FIRST_SWEEP;

  constructor(private readonly federation: FedExec) {}

  /** Keeps hold of the federate's counts, which the RTI drops when it leaves. */
  follow(name: string): void {
    const federate = this.federation.federateNamed(name);
    if (federate) this.tallies.set(name, federate.tally);
    if (this.tallies.size < this.sweepAt) return;
    for (const one of this.tallies.keys()) if (!this.knows(one)) this.tallies.delete(one);
    this.sweepAt = Math.max(FIRST_SWEEP, 2 * this.tallies.size);
  }

  /** The RTI forgets a federate some time after it has left. */
  knows(name: string): boolean {
    return !!this.federation.federateNamed(name) || this.federation.departed.has(name);
  }

  of(name: string): number {
    this.follow(name);
    const tally = this.tallies.get(name);
    return tally ? DELIVERIES.reduce((sum, counter) => sum + total(tally[counter]), 0) : 0;
  }
}
