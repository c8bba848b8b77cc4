import { at, InputError } from '../base/errors.js';
import { meantBy } from '../base/spelling.js';
import { advice } from './overrides.js';
import { type Entry, excerpt, type Section } from './sections.js';
import { type CoupledSpec, instancesOf, isOwnKey, type ModelSpec, STRUCTURE_KEYS } from './spec.js';

const UNREAD = 'no model read';

export const isUnreadWarning = (line: string): boolean =>
  line.startsWith('warning: ') && line.includes(UNREAD);

/** What a run with such an override gave is not what was asked for, and is not kept. */
export class UnreadOverride extends InputError {}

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
  refuseUnreadable(...models: CoupledSpec[]): void {
    this.refuse(models, (section) => this.unfinished.has(section));
  }

  /** After a run: refuses an override that none of the models has read. */
  refuseUnread(...models: CoupledSpec[]): void {
    this.refuse(models, () => false);
  }

  private refuse(models: readonly CoupledSpec[], mayStillRead: (section: string) => boolean): void {
    const sections = models.flatMap((top) => [...top.sections.values()]);
    for (const { key, overrides: name } of sections.flatMap(({ entries }) => entries)) {
      if (name === undefined) continue;
      const isSet = (entry: Entry): boolean => entry.overrides === name && entry.key.text === key.text;
      const holders = sections.filter(({ entries }) => entries.some(isSet));
      const names = [name, ...holders.map((section) => section.name)];
      const isStructure = (model: ModelSpec): boolean =>
        model.kind === 'coupled' && holders.includes(model.section);
      const asked = new Set(names.flatMap((one) => [...(this.bySection.get(one) ?? [])]));
      if (models.flatMap(instancesOf).some(isStructure)) STRUCTURE_KEYS.forEach((one) => asked.add(one));
      if (asked.has(key.text) || names.some(mayStillRead)) continue;
      const help = asked.size > 0 ? advice(key.text, asked) : 'no key of that section is read';
      throw new UnreadOverride(
        `no model reads ${excerpt(key.text)} of [${excerpt(name)}]: ${help}`,
        key.place,
      );
    }
  }

  /** One for each parameter that nothing has read. Ask at the end of a run, as a transition may read one. */
  warnings(top: CoupledSpec): string[] {
    const instances = instancesOf(top);
    const warnings = new Set<string>();
    for (const { kind, section, label } of instances) {
      if (kind !== 'atomic' || !section) continue;
      // C++ atomics in a part ask under the name that the section has in the unsplit model.
      const names = [section.name, label.replace(/~\d+$/, '')];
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
      overrides === undefined && !isOwnKey(text) && !STRUCTURE_KEYS.includes(text) && !/^(#|\/\/)/.test(text),
  );
}
