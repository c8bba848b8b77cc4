import type { LogicalTime } from '../../hla/logical-time.js';

/** One value of an attribute. */
export interface Version {
  readonly bytes: Uint8Array;
  /** From when it holds: its stamp, or else the federate's time when it came. */
  readonly from: LogicalTime;
  readonly stamped: boolean;
  readonly retraction?: number;
}

/** Beyond this many retractions of one attribute in a row, a subscriber asks the owner for the value. */
const REFLECTIONS_KEPT = 64;

/** The values of one attribute that still matter: the current one, and those stamped for later. */
export class ValueHistory {
  private pruneAt = 8;

  constructor(public versions: Version[] = []) {}

  get last(): Version | undefined {
    return this.versions.at(-1);
  }

  at(time: LogicalTime): Version | undefined {
    let current: Version | undefined;
    for (const one of this.versions)
      if (one.from <= time && (!current || one.from >= current.from)) current = one;
    return current;
  }

  add(version: Version, now: LogicalTime, owned: boolean): void {
    if (this.versions.length >= this.pruneAt) {
      const current = this.at(now);
      const kept = this.versions.filter((one) => one === current || one.from > now);
      this.versions = owned ? kept : kept.slice(-REFLECTIONS_KEPT);
      this.pruneAt = 2 * this.versions.length + 8;
    }
    this.versions.push(version);
  }

  /** Whether the message held a value of this attribute. */
  retract(retraction: number): boolean {
    const { length } = this.versions;
    this.versions = this.versions.filter((one) => one.retraction !== retraction);
    return this.versions.length < length;
  }
}
