import { join } from 'node:path';
import { at, InputError, type Place } from '../../base/errors.js';
import { type SourceFile, withIncluded } from './source-files.js';
import type { Sources } from './sources.js';

interface Location {
  readonly file: SourceFile;
  readonly line: number;
  readonly column?: number;
}

/** One of the compiler's errors. */
export interface Diagnostic {
  readonly text: string;
  /** Where it is in the user's files, or else which of their lines led to it. */
  readonly location: Location | undefined;
  /** Whether a note on it points to one of the user's files, and to a header that is not theirs. */
  notesOwn: boolean;
  notesForeign: boolean;
}

const MOST_ERRORS = 3;
const MOST_CHARACTERS = 240;
const MESSAGE =
  /^(?:In file included from |\s+from )?(.+?):(\d+)(?::(\d+))?[:,]\s*(?:(?:fatal )?(error|note): )?(.*)$/;

const filesOf = ({ units, spares }: Sources): SourceFile[] => [...withIncluded([...units, ...spares])];

export function readDiagnostics(lines: readonly string[], sources: Sources): Diagnostic[] {
  const files = new Map(filesOf(sources).map((file) => [file.name, file]));
  const errors: Diagnostic[] = [];
  let cause: Location | undefined;
  for (const content of lines) {
    const [, name = '', line, column, kind, text = ''] = MESSAGE.exec(content) ?? [];
    if (!line) continue;
    const file = files.get(name);
    const location = file && { file, line: Number(line), ...(column && { column: Number(column) }) };
    const last = errors.at(-1);
    if (kind === 'error') {
      errors.push({ text, location: location ?? cause, notesOwn: false, notesForeign: false });
    } else if (kind === 'note' && last) {
      last[file ? 'notesOwn' : 'notesForeign'] = true;
      if (!last.location && location) errors[errors.length - 1] = { ...last, location };
    } else if (location && (!content.startsWith(' ') || !cause)) cause = location;
  }
  return errors;
}

function plain(text: string): string {
  const short = text
    .replace(/ \{aka '[^']*'\}| \[-f[\w-]+\]|\[abi:\w+\]|__cxx11::|devsfed_(cdpp::|own_)/g, '')
    .replace(/std::basic_string<char(, std::char_traits<char>, std::allocator<char> ?)?>/g, 'std::string');
  return short.length > MOST_CHARACTERS ? `${short.slice(0, MOST_CHARACTERS)}...` : short;
}

function placeOf({ folder }: Sources, location: Location | undefined): Place {
  return location ? { ...location, file: join(folder, location.file.name) } : { file: folder };
}

/** The first few errors, each with its line of source. */
export function compileError(errors: readonly Diagnostic[], sources: Sources): InputError {
  const byLine = new Map<string, string>();
  for (const { text, location } of errors) {
    const key = `${location?.file.name}:${location?.line}`;
    const source = location?.file.text.split('\n')[location.line - 1]?.trim().slice(0, MOST_CHARACTERS);
    const message = at(placeOf(sources, location), `error: ${plain(text)}`);
    if (!byLine.has(key)) byLine.set(key, source ? `${message}\n    ${source}` : message);
  }
  const more = byLine.size > MOST_ERRORS ? ['More errors follow these.'] : [];
  return new InputError([...[...byLine.values()].slice(0, MOST_ERRORS), ...more].join('\n'));
}

/** The names that a linker (GNU's, LLVM's or Apple's) found no definition of. */
export function undefinedSymbols(lines: readonly string[]): string[] {
  const pattern = /undefined reference to [`'](.*)'|undefined symbol: (.*)|^\s+"(.*)", referenced from/;
  return [...new Set(lines.flatMap((line) => pattern.exec(line)?.slice(1).find(Boolean) ?? []))];
}

/** A symbol's own name, and that of its class. */
export function namesOf(symbol: string): { owner: string | undefined; name: string } {
  const qualified = plain(symbol).replace(/^.* for |\(.*/g, '');
  const [name = '', owner] = qualified.replace(/<.*>/, '').split('::').reverse();
  return { owner, name };
}

function firstMention(symbol: string, sources: Sources): Location | undefined {
  const { owner, name } = namesOf(symbol);
  const word = new RegExp(`\\b${name.replace(/\W/g, '')}\\b`);
  const home = new RegExp(`\\b(class|struct)\\s+${(owner ?? name).replace(/\W/g, '')}\\b[^;]*\\{`);
  const files = filesOf(sources).filter(({ code }) => word.test(code));
  const file = files.find(({ code }) => home.test(code)) ?? files[0];
  if (!file) return undefined;
  const start = Math.max(0, file.code.search(home));
  const index = start + Math.max(0, file.code.slice(start).search(word));
  return { file, line: file.code.slice(0, index).split('\n').length };
}

/** Undefined if the linker's complaint is not about the user's definitions. */
export function linkError(lines: readonly string[], sources: Sources): InputError | undefined {
  const missing = undefinedSymbols(lines).map((symbol) => {
    const what = symbol.replace(/^(vtable|typeinfo) for /, 'a virtual function of ');
    return { symbol, text: `${what} is declared, but no source file defines it` };
  });
  const doubled = lines
    .flatMap((line) => /(?:multiple definition of [`']|duplicate symbol:? '?)([^']*)/.exec(line)?.[1] ?? [])
    .map((symbol) => ({ symbol, text: `${symbol} is defined in more than one source file` }));
  const errors = [...missing, ...doubled].map(({ symbol, text }) => ({
    text,
    location: firstMention(symbol, sources),
    notesOwn: false,
    notesForeign: false,
  }));
  return errors.length > 0 ? compileError(errors, sources) : undefined;
}
