// The bracket syntax of HLA 1.3's FED and OMT files.
import { InputError, type Place } from '../base/errors.js';
import { warn } from '../base/warnings.js';
import { checkDepth, shorten } from './vocabulary.js';

/** `(keyword word... (list)...)` */
export interface List {
  words: string[];
  lists: List[];
  place: Place;
}

/** `tokens` finds comments, line ends, brackets and words. `outermost` is the list that messages name. */
export function parseLists(text: string, file: string, tokens: RegExp, outermost: string): List[] {
  const top: List = { words: [], lists: [], place: { file } };
  const open = [top];
  let line = 1;
  for (const [token] of text.matchAll(tokens)) {
    const current = open.at(-1)!;
    if (token === '\n') line++;
    else if (token.startsWith(';')) continue;
    else if (token === '(') {
      const list: List = { words: [], lists: [], place: { file, line } };
      current.lists.push(list);
      checkDepth(open.push(list), list.place);
    } else if (current === top) {
      const message = `"${shorten(token)}" stands outside (${outermost} ...); check the brackets`;
      throw new InputError(message, { file, line });
    } else if (token === ')') open.pop();
    else {
      if (token.startsWith('"') && !/."$/s.test(token)) warn({ file, line }, 'a closing quote is missing');
      current.words.push(token.replace(/^"(.*?)"?$/s, '$1'));
      line += token.split('\n').length - 1;
    }
  }
  const unclosed = open.at(-1)!;
  if (unclosed === top) return top.lists;
  const start = shorten(unclosed.words.slice(0, 2).join(' '));
  throw new InputError(`"(${start}" is never closed; add the missing ")"`, unclosed.place);
}

export const keyword = (list: List): string => (list.words[0] ?? '').toLowerCase();

export const entries = (list: List, word: string): List[] =>
  list.lists.filter((entry) => keyword(entry) === word);

export function warnOfEntry(entry: List, parent: List): void {
  const [inner, outer] = [entry, parent].map(({ words }) => shorten(words[0] ?? ''));
  warn(entry.place, `"(${inner}" has no meaning within "(${outer}", and is passed over`);
}
