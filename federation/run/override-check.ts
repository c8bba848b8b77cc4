import { at } from '../../base/errors.js';
import { groupBy } from '../../base/group.js';
import { parseReading, type Reading, UnreadOverride } from '../../cdpp-adapter/keys-read.js';
import { type Override, placeOf } from '../../cdpp-adapter/overrides.js';
import { instancesOf } from '../../cdpp-adapter/spec.js';
import { list } from '../../monitor/explain.js';
import type { FederationFile, ModelEntry } from '../file/types.js';
import type { Log } from '../log.js';

/**
 * Refuses an override that none of the models that got it has read. Engines tell what was read in lines of their
 * logs, since those reach the run from every process and host.
 */
export class OverrideCheck {
  /** For the members of the run: it keeps those lines to itself. */
  readonly log: Log;
  /** The overrides that are not known to be read, each with the models that got it. */
  private readonly open = new Map<Override, ModelEntry[]>();
  private readonly readings = new Map<string, Reading[]>();

  constructor(
    { federates }: FederationFile,
    log: Log,
    private readonly fail: (error: Error) => void,
  ) {
    const given = [...federates.values()].flatMap((entry) =>
      entry.kind === 'model' ? entry.set.map((override) => ({ override, entry })) : [],
    );
    for (const [override, uses] of groupBy(given, (use) => use.override))
      this.open.set(
        override,
        uses.map(({ entry }) => entry),
      );
    const logAs: Log['logAs'] = (name, line) => {
      const reading = parseReading(line);
      if (reading) this.hear(name, reading);
      else log.logAs(name, line);
    };
    this.log = given.length === 0 ? log : { ...log, logAs };
  }

  /** Once all members have finished well: the refusal of the first override that is unread, if any is. */
  finish(): Error | undefined {
    for (const [override, models] of this.open) {
      const silent = models.filter((model) => this.readingsOf(model, override).length === 0);
      if (silent.length === 0) return this.refusal(override, models);
      // The plan has warned of a CD++ binary, and another `join` answers for its own federate.
      const owners = models.filter(
        (model) => !silent.includes(model) && hasInstance(model, override.section),
      );
      if (owners.length === 0 || silent.some(({ cdpp }) => cdpp)) continue;
      const text = `${namesOf(owners)} did not read this key, and it is not known here whether ${namesOf(silent)} did`;
      this.log.say(`warning: ${at(placeOf(override), text)}`);
    }
    return undefined;
  }

  private hear(name: string, reading: Reading): void {
    this.readings.set(name, [...(this.readings.get(name) ?? []), reading]);
    for (const [override, models] of this.open) {
      if (override.section !== reading.section) continue;
      const heard = models.map((model) => this.readingsOf(model, override));
      if (heard.flat().some(({ keys }) => keys.includes(override.key))) this.open.delete(override);
      else if (heard.every((some) => some.some(({ isComplete }) => isComplete)))
        this.fail(this.refusal(override, models));
    }
  }

  private readingsOf({ name }: ModelEntry, { section }: Override): Reading[] {
    return (this.readings.get(name) ?? []).filter((reading) => reading.section === section);
  }

  private refusal(override: Override, models: readonly ModelEntry[]): Error {
    const keys = new Set(
      models.flatMap((model) => this.readingsOf(model, override)).flatMap((one) => one.keys),
    );
    return new UnreadOverride(
      override.key,
      { section: override.section, keys: [...keys] },
      placeOf(override),
    );
  }
}

const namesOf = (models: readonly ModelEntry[]): string => list(models.map(({ name }) => name));

/** A part with C++ atomics holds the sections of all other parts too. */
const hasInstance = ({ spec }: ModelEntry, section: string): boolean =>
  instancesOf(spec).some(({ name, label }) => name === section || label === section);
