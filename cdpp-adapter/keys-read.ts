import { at } from '../base/errors.js';
import { meantBy } from '../base/spelling.js';
import { excerpt, type Section } from './sections.js';
import { type CoupledSpec, instancesOf, isOwnKey, STRUCTURE_KEYS } from './spec.js';

const UNREAD = 'no model read';

export const isUnreadWarning = (line: string): boolean =>
  line.startsWith('warning: ') && line.includes(UNREAD);

/** The keys that atomic models have asked for, whether the model file has them or not. All in lower case. */
export class KeysRead {
  private readonly bySection = new Map<string, Set<string>>();

  add(section: string, key: string): void {
    const keys = this.bySection.get(section);
    if (keys) keys.add(key);
    else this.bySection.set(section, new Set([key]));
  }

  has(section: string, key: string): boolean {
    return this.bySection.get(section)?.has(key) ?? false;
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
    ({ key: { text } }) => !isOwnKey(text) && !STRUCTURE_KEYS.includes(text) && !/^(#|\/\/)/.test(text),
  );
}
