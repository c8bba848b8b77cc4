import { readdirSync, statSync } from 'node:fs';
import { basename, dirname, isAbsolute, join, relative } from 'node:path';
import { readText } from '../../base/files.js';
import { compareText } from '../../base/text.js';
import { addedPhases, isCHeader, isKernelCopy, STOCK_CLASSES, stemOf } from './headers.js';

export interface Include {
  /** Counts from 0. */
  readonly line: number;
  /** As written, but with forward slashes. */
  readonly name: string;
  /** Undefined if it is none of the user's files. */
  readonly file: SourceFile | undefined;
}

export interface SourceFile {
  /** Relative to the folder of the sources. */
  readonly name: string;
  readonly text: string;
  /** The text with comments blanked. Lines keep their numbers. */
  readonly code: string;
  readonly includes: Include[];
}

export const isUnit = (name: string): boolean => /\.(cpp|cc|cxx|c\+\+|c)$/i.test(name);
export const isHeader = (name: string): boolean => /\.(h|hh|hpp|hxx)$/i.test(name);

const LITERAL_OR_COMMENT = /"(?:\\[^]|[^"\\\n])*"|'(?:\\.|[^'\\\n])+'|\/\/(?:\\\n|.)*|\/\*[^]*?\*\//g;
const INCLUDE = /^[ \t]*#\s*include\s*(?:"([^"]+)"|<([^>]+)>)/;

function blankComments(text: string): string {
  return text.replace(LITERAL_OR_COMMENT, (match) => (match[0] === '/' ? match.replace(/.+/g, ' ') : match));
}

/** The code outside all braces and directives. An `@` stands for each pair of braces. */
export function outermost(code: string): string {
  let rest = code.replace(/^[ \t]*#.*|"(?:\\.|[^"\\\n])*"|'(?:\\.|[^'\\\n])+'/gm, '');
  rest = rest.replace(/\bnamespace\s*\{/g, 'static unnamed;');
  for (let before = ''; before !== rest;) [before, rest] = [rest, rest.replace(/\{[^{}]*\}/g, '@')];
  return rest;
}

/** A helper in C, which C++ would refuse or give other names. */
export function isC({ name, code }: SourceFile): boolean {
  return name.endsWith('.c') && !/::|\b(class|namespace|template)\b|\bextern\s+"C"/.test(code);
}

/** The files with all that they include, directly or not. */
export function withIncluded(files: Iterable<SourceFile>): Set<SourceFile> {
  const all = new Set(files);
  for (const { includes } of all) for (const { file } of includes) if (file) all.add(file);
  return all;
}

/** Reads sources, and finds the files that they include as Windows would: in any case, with either slash. */
export class SourceReader {
  /** The phases that the user has added to a copy of CD++'s atomic.h. */
  readonly phases = new Set<string>();
  private readonly files = new Map<string, SourceFile | undefined>();
  private readonly listings = new Map<string, string[]>();
  private readonly spellings = new Map<string, Map<string, string>>();

  constructor(private readonly folder: string) {}

  /** The user's sources in `directory` whose names pass the test. */
  filesIn(directory: string, wanted: (name: string) => boolean): SourceFile[] {
    return this.list(directory)
      .filter((name) => wanted(name) && !name.startsWith('.'))
      .flatMap((name) => this.read(join(directory, name)) ?? []);
  }

  private list(directory: string): string[] {
    let names = this.listings.get(directory);
    if (!names) {
      try {
        names = readdirSync(directory).sort(compareText);
      } catch {
        names = [];
      }
      this.listings.set(directory, names);
    }
    return names;
  }

  /** Undefined for what cannot be read, and for a copy of one of CD++'s files, for which we have our own. */
  private read(path: string): SourceFile | undefined {
    if (this.files.has(path)) return this.files.get(path);
    this.files.set(path, undefined);
    let text: string;
    try {
      if (!statSync(path).isFile()) return undefined;
      text = readText(path);
    } catch {
      return undefined;
    }
    const code = blankComments(text);
    if (isKernelCopy(path, code)) {
      for (const phase of addedPhases(code)) this.phases.add(phase);
      return undefined;
    }
    if (this.isLoneStockHeader(path, code)) return undefined;
    const file: SourceFile = {
      name: dirname(path) === this.folder ? basename(path) : relative(this.folder, path),
      text,
      code,
      includes: [],
    };
    this.files.set(path, file);
    code.split('\n').forEach((content, line) => {
      const [, quoted, angled] = INCLUDE.exec(content) ?? [];
      const name = (quoted ?? angled)?.trim().replace(/\\+/g, '/');
      if (name === undefined) return;
      const isStandard = angled !== undefined && (isCHeader(name) || !name.includes('.'));
      file.includes.push({ line, name, file: isStandard ? undefined : this.resolve(name, dirname(path)) });
    });
    return file;
  }

  /** Such as a copy of queue.h, whose class was compiled with CD++ itself. */
  private isLoneStockHeader(path: string, code: string): boolean {
    const stock = STOCK_CLASSES.get(stemOf(path));
    if (!stock || !isHeader(path) || !new RegExp(`\\b${stock}\\s*\\([^;{]*\\)\\s*;`).test(code)) return false;
    const constructor = new RegExp(`\\b${stock}\\s*::\\s*${stock}\\b`);
    if (constructor.test(code)) return false;
    return !this.list(dirname(path)).some((name) => {
      try {
        return isUnit(name) && constructor.test(readText(join(dirname(path), name)));
      } catch {
        return false;
      }
    });
  }

  /** A path that leads nowhere was often right on the author's machine, with the file now in the folder. */
  private resolve(name: string, from: string): SourceFile | undefined {
    const path =
      this.locate(isAbsolute(name) ? '/' : from, name) ??
      this.locate(this.folder, name) ??
      (/^(sys|bits)\//.test(name) ? undefined : this.locate(this.folder, basename(name)));
    return path === undefined ? undefined : this.read(path);
  }

  private locate(directory: string, name: string): string | undefined {
    let path = directory;
    for (const step of name.split('/')) {
      const found = ['', '.', '..'].includes(step) ? step : this.spelling(path, step);
      if (found === undefined) return undefined;
      path = join(path, found);
    }
    return path;
  }

  /** The entry of the directory that has this name, or else that differs from it only in case. */
  private spelling(directory: string, name: string): string | undefined {
    let spellings = this.spellings.get(directory);
    if (!spellings) {
      spellings = new Map(this.list(directory).map((entry) => [entry.toLowerCase(), entry]));
      this.spellings.set(directory, spellings);
    }
    const found = spellings.get(name.toLowerCase());
    return found !== undefined && found !== name && this.list(directory).includes(name) ? name : found;
  }
}
