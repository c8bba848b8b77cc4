import { InputError } from '../base/errors.js';
import type { Parameters } from '../devs/parameters.js';
import type { KeysRead } from './keys-read.js';
import { excerpt, type Word } from './sections.js';
import type { AtomicSpec } from './spec.js';
import { parseTime, TIME_FORMS } from '../base/time-text.js';
import { leadingNumber } from './value.js';

/**
 * The time that the words of a parameter stand for. A word ends at a field that is not all digits: CD++ then
 * drops a fractional fifth field, and so do we; with fewer fields it reads garbage, and we read what was meant.
 */
function timeText([first, second]: readonly Word[]): string {
  const { text } = first!;
  if (!text.endsWith(':')) return text;
  return text.split(':').length > 4 ? text.slice(0, -1) : text + (second?.text ?? '');
}

/** The parameters in an atomic model's section. Names ignore case, and only the first word counts. */
export class SectionParameters implements Parameters {
  constructor(
    private readonly model: AtomicSpec,
    private readonly keysRead?: KeysRead,
  ) {}

  has(name: string): boolean {
    return this.words(name).length > 0;
  }

  text(name: string, fallback?: string): string {
    return this.read(name, fallback, 'text', ([word]) => word!.text);
  }

  number(name: string, fallback?: number): number {
    return this.read(name, fallback, 'a number', ([word]) => {
      const text = leadingNumber(word!.text);
      return text === undefined ? undefined : Number(text);
    });
  }

  time(name: string, fallback?: number): number {
    return this.read(name, fallback, `a time: ${TIME_FORMS}`, (words) => parseTime(timeText(words)));
  }

  private words(name: string): readonly Word[] {
    const key = name.toLowerCase();
    this.keysRead?.add(this.model.name, key);
    return this.model.section?.words(key) ?? [];
  }

  private read<T>(
    name: string,
    fallback: T | undefined,
    kind: string,
    parse: (words: readonly Word[]) => T | undefined,
  ): T {
    const words = this.words(name);
    const [first] = words;
    const value = first ? parse(words) : fallback;
    if (value !== undefined) return value;
    const { path, section, place } = this.model;
    if (first)
      throw new InputError(`${name} of ${path} is "${excerpt(first.text)}", not ${kind}`, first.place);
    throw new InputError(
      `${path} needs a parameter: add "${name} : ..." under [${this.model.name}]`,
      section?.heading.place ?? place,
    );
  }
}
