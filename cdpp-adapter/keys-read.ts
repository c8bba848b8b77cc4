import { KEYS_READ_LINE } from '../base/child.js';
import { at, InputError, type Place } from '../base/errors.js';
import { groupBy } from '../base/group.js';
import { meantBy } from '../base/spelling.js';
import { advice } from './overrides.js';
import { type Entry, excerpt, looksLikeComment, type Section } from './sections.js';
import { type CoupledSpec, instancesOf, isOwnKey, nameInLabel, STRUCTURE_KEYS } from './spec.js';

const UNREAD = 'no model read';

export const isUnreadWarning = (line: string): boolean =>
  line.startsWith('warning: ') && line.includes(UNREAD);

/** An override of a key that no model reads. It had no effect, so the results of the run are not kept. */
export class UnreadOverride extends InputError {
  constructor(key: string, { section, keys }: Pick<Reading, 'section' | 'keys'>, place: Place) {
    const help = keys.length > 0 ? advice(key, keys) : 'no key of that section is read';
    super(`no model reads ${excerpt(key)} of [${excerpt(section)}]: ${help}`, place);
  }
}

/** The keys of a section that the atomics of one engine have asked for. */
export interface Reading {
  readonly section: string;
  readonly keys: readonly string[];
  /** It is known before the run that they will ask for no others. */
  readonly isComplete: boolean;
}

export function parseReading(line: string): Reading | undefined {
  const [, all, section, keys] = KEYS_READ_LINE.exec(line) ?? [];
  if (section === undefined) return undefined;
  return { section, keys: keys!.split(' ').filter(Boolean), isComplete: all !== undefined };
}

/** The keys that atomic models have asked for, whether the model file has them or not. All in lower case. */
export class KeysRead {
  private readonly bySection = new Map<string, Set<string>>();
  private readonly unfinished = new Set<string>();

  /** A model of this section is the user's own, and may ask for more keys in any transition. */
  expectMore(section: string): void {
    this.unfinished.add(section);
  }

  add(section: string, key: string): void {
    const keys = this.bySection.get(section);
    if (keys) keys.add(key);
    else this.bySection.set(section, new Set([key]));
  }

  has(section: string, key: string): boolean {
    return this.bySection.get(section)?.has(key) ?? false;
  }

  /** Before a run of TypeScript atomics, once they are made: refuses the overrides that nothing can read any more. */
  refuseUnreadable(top: CoupledSpec): void {
    refuse(
      top,
      this.readings(top).filter(({ isComplete }) => isComplete),
    );
  }

  /** After a run: refuses an override that no model has read. */
  refuseUnread(top: CoupledSpec): void {
    refuse(top, this.readings(top));
  }

  /** For a launcher, which judges all models of a run together: lines that `parseReading` understands. */
  report(top: CoupledSpec, when: 'start' | 'end'): string[] {
    return this.readings(top)
      .filter(({ isComplete }) => isComplete || when === 'end')
      .map(({ section, keys }) =>
        [`${when === 'start' ? 'all ' : ''}keys read of [${section}]:`, ...keys].join(' '),
      );
  }

  /** One for each section that an override has named. */
  private readings(top: CoupledSpec): Reading[] {
    const entries = overriddenIn(top);
    const coupled = new Set(
      entries.length === 0
        ? []
        : instancesOf(top)
            .filter(({ kind }) => kind === 'coupled')
            .map(({ name }) => name),
    );
    return [...groupBy(entries, ({ named }) => named)].map(([section, ofSection]) => {
      const names = [section, ...ofSection.map(({ holder }) => holder.name)];
      const keys = names.flatMap((name) => [
        ...(this.bySection.get(name) ?? []),
        ...(coupled.has(name) ? STRUCTURE_KEYS : []),
      ]);
      return {
        section,
        keys: [...new Set(keys)].filter((key) => /^\S+$/.test(key)),
        isComplete: !names.some((name) => this.unfinished.has(name)),
      };
    });
  }

  /** One for each parameter that nothing has read. Ask at the end of a run, as a transition may read one. */
  warnings(top: CoupledSpec): string[] {
    const instances = instancesOf(top);
    const warnings = new Set<string>();
    for (const { kind, section, label } of instances) {
      if (kind !== 'atomic' || !section) continue;
      // C++ atomics in a part ask under the name that the section has in the unsplit model.
      const names = [section.name, nameInLabel(label)];
      const asked = names.flatMap((name) => [...(this.bySection.get(name) ?? [])]);
      for (const { key } of parametersIn(section).filter(({ key }) => !asked.includes(key.text))) {
        const meant = meantBy(key.text, asked);
        const text = `${UNREAD} the parameter ${excerpt(key.text)} of [${section.name}]`;
        warnings.add(at(key.place, meant ? `${text}: did you mean ${meant}?` : text));
      }
    }
    const missing = [...this.bySection.keys()].filter((name) => !top.sections.has(name));
    const used = new Set([...instances.map(({ name }) => name), ...this.bySection.keys()]);
    const elsewhere = new Set(top.section.entries.flatMap(({ words }) => words.map(({ text }) => text)));
    for (const { name, heading } of top.sections.values()) {
      const meant = used.has(name) || elsewhere.has(name) ? undefined : meantBy(name, missing);
      if (meant) warnings.add(at(heading.place, `${UNREAD} [${excerpt(name)}]: did you mean [${meant}]?`));
    }
    return [...warnings].map((text) => `warning: ${text}`);
  }
}

function parametersIn({ entries }: Section): Section['entries'] {
  return entries.filter(
    ({ key: { text }, overrides }) =>
      overrides === undefined && !isOwnKey(text) && !STRUCTURE_KEYS.includes(text) && !looksLikeComment(text),
  );
}

/** The entries that overrides have given. `named` is the name of `holder` in the unsplit model. */
function overriddenIn({ sections }: CoupledSpec): (Entry & { named: string; holder: Section })[] {
  return [...sections.values()].flatMap((holder) =>
    holder.entries.flatMap((entry) =>
      entry.overrides === undefined ? [] : [{ ...entry, named: entry.overrides, holder }],
    ),
  );
}

function refuse(top: CoupledSpec, readings: readonly Reading[]): void {
  for (const { key, named } of overriddenIn(top)) {
    const reading = readings.find(({ section }) => section === named);
    if (reading && !reading.keys.includes(key.text)) throw new UnreadOverride(key.text, reading, key.place);
  }
}

/** A CD++ binary does not tell which keys it reads, so each override of a model on one is warned of. */
export function uncheckedOverrides(top: CoupledSpec): string[] {
  return overriddenIn(top)
    .filter(({ key, isNew }) => isNew || !STRUCTURE_KEYS.includes(key.text))
    .map(({ key, isNew, holder }) => {
      const text = 'cannot tell whether a CD++ binary reads this key';
      if (!isNew) return at(key.place, text);
      const meant = meantBy(
        key.text,
        holder.entries.flatMap((one) => (one.isNew ? [] : [one.key.text])),
      );
      return at(key.place, `${text}, which the model file lacks${meant ? `: did you mean ${meant}?` : ''}`);
    });
}
