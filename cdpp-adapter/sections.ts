import type { Place } from '../base/errors.js';
import { warn } from '../base/warnings.js';
import type { Line } from './macros.js';

/** A word of a model file, in lower case. */
export interface Word {
  readonly text: string;
  readonly place: Place;
}

/** One `key : words`. */
export interface Entry {
  readonly key: Word;
  readonly words: Word[];
  /** If an override gave this entry, the section that it named. */
  readonly overrides?: string;
  /** Only overrides have given its key. */
  readonly isNew?: boolean;
}

/** All that stands under one `[name]`, however often it is opened. */
export class Section {
  readonly entries: Entry[] = [];
  private readonly byKey = new Map<string, Word[]>();

  /** `heading` is the word that first opened it. */
  constructor(
    readonly name: string,
    readonly heading: Word,
  ) {}

  /** The words of every entry with this key. */
  words(key: string): readonly Word[] {
    return this.byKey.get(key) ?? [];
  }

  open(key: Word): void {
    this.entries.push({ key, words: [] });
    if (!this.byKey.has(key.text)) this.byKey.set(key.text, []);
  }

  append(key: Word, word: Word): void {
    if (this.entries.at(-1)?.key !== key) this.open(key);
    this.entries.at(-1)!.words.push(word);
    this.byKey.get(key.text)!.push(word);
  }

  /** Puts one entry in place of all those with its key, or else last. */
  replace(entry: Entry): void {
    const isOld = ({ key }: Entry): boolean => key.text === entry.key.text;
    const first = this.entries.findIndex(isOld);
    const isNew = first < 0 || this.entries[first]!.isNew;
    const later = first < 0 ? [] : this.entries.splice(first);
    for (const kept of [{ ...entry, isNew }, ...later.filter((one) => !isOld(one))]) this.entries.push(kept);
    this.byKey.set(entry.key.text, [...entry.words]);
  }
}

/** Keeps the line breaks, since CD++ limits the length of a line. Macros are already pasted. */
export function entryText({ key, words }: Entry): string {
  let line = key.place.line;
  let text = `${key.text} :`;
  for (const word of words) {
    text += `${word.place.line === line ? ' ' : '\n  '}${word.text}`;
    line = word.place.line;
  }
  return text;
}

/** A model file that reads as these sections do. */
export function sectionsText(sections: Iterable<Section>): string {
  return [...sections]
    .map(({ name, entries }) => `${[`[${name}]`, ...entries.map(entryText)].join('\n')}\n`)
    .join('');
}

/** A word short and clean enough for a message. */
export function excerpt(text: string): string {
  return (text.length > 60 ? `${text.slice(0, 60)}...` : text).replace(/\p{Cc}/gu, '?');
}

/** Splits `left@right` at the first `@`. */
export function splitAt(text: string): [left: string, right: string | undefined] {
  const index = text.indexOf('@');
  return index < 0 ? [text, undefined] : [text.slice(0, index), text.slice(index + 1)];
}

export const looksLikeComment = (text: string): boolean => /^(#|\/\/)/.test(text);

function tokenize(lines: readonly Line[]): Word[] {
  const tokens: Word[] = [];
  for (const { text, place } of lines) {
    for (const token of text.toLowerCase().match(/:=|:|[^\s:]+/g) ?? []) tokens.push({ text: token, place });
  }
  return tokens;
}

const isDigits = (word: Word | undefined): boolean => word !== undefined && /^\d+$/.test(word.text);

/** Reads the stream of words as CD++ does. Line ends mean nothing, and a key stays open across a heading. */
export function parseSections(lines: readonly Line[]): Map<string, Section> {
  const sections = new Map<string, Section>();
  const tokens = tokenize(lines);
  let section: Section | undefined;
  let key: Word | undefined;
  let inBraces = false;
  let afterInitialValue = false;
  let commentLine: Place | undefined;
  /** Whether the words since the last heading have had a key, or a warning that they lack one. */
  let settled = false;
  const stray = ({ text, place }: Word): void => {
    if (looksLikeComment(text) && !(section && key)) commentLine = place;
    if (settled || place === commentLine) return;
    settled = true;
    const effect =
      section && key ? `continues "${excerpt(key.text)}" from above the heading` : 'is passed over';
    warn(place, `"${excerpt(text)}" stands before the first ${section ? 'key' : 'section'}, and ${effect}`);
  };
  for (let index = 0; index < tokens.length;) {
    const word = tokens[index++]!;
    let { text } = word;
    if (text.startsWith('[') && !inBraces && !afterInitialValue) {
      const name = text.slice(1, -1);
      section = sections.get(name) ?? new Section(name, word);
      sections.set(name, section);
      settled = !text.endsWith(']');
      continue;
    }
    afterInitialValue = text === 'initialvalue';
    if (text === '{' || text === '}') inBraces = text === '{';
    if (tokens[index]?.text === ':' && !isDigits(word)) {
      index++;
      key = word;
      section?.open(key);
      if (section) settled = true;
      else stray(word);
      continue;
    }
    // Digits joined by colons are one word, a time.
    while (tokens[index]?.text === ':') {
      text += tokens[index++]!.text;
      if (!isDigits(tokens[index])) break;
      text += tokens[index++]!.text;
    }
    stray(word);
    if (key) section?.append(key, text === word.text ? word : { text, place: word.place });
  }
  return sections;
}
