import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { replacementOf } from './headers.js';
import { isC, outermost, type SourceFile, withIncluded } from './source-files.js';
import type { Sources } from './sources.js';

/**
 * Users' files as the compiler gets them: in UTF-8, and with each include naming the file that it means.
 * Messages and `__FILE__` keep the original names and lines.
 */
export class Staging {
  /** The text of each copy, by its name. It is all that the compiler sees of the user's files. */
  readonly copies = new Map<string, string>();
  private readonly names = new Map<SourceFile, string>();

  constructor({ units, spares, undeclared }: Sources) {
    const files = [...withIncluded([...units, ...spares])];
    files.forEach((file, index) => this.names.set(file, `${index}-${file.name.replace(/[^\w.]+/g, '_')}`));
    for (const file of files) {
      const lines = modernised(file.text).split('\n');
      for (const { line, name, file: target } of file.includes) {
        const directive = target ? this.includeOf(target) : replacementOf(name);
        if (directive !== undefined)
          lines[line] = lines[line]!.replace(/#\s*include\s*("[^"]*"|<[^>]*>);?/, () => directive);
      }
      if (file === units[0]) forgiveMissingHeaders(file, lines, undeclared);
      // Many include guards are misspelt, which matters once units are joined.
      const once = /\b(class|struct|enum)\b[^;]*\{/.test(file.code) ? '#pragma once\n' : '';
      this.copies.set(
        this.nameOf(file),
        `${once}#line 1 ${JSON.stringify(file.name)}\n${lines.join('\n')}\n\n`,
      );
    }
  }

  nameOf(file: SourceFile): string {
    return this.names.get(file)!;
  }

  includeOf(file: SourceFile): string {
    return `#include "${this.nameOf(file)}"`;
  }

  writeTo(folder: string): void {
    for (const [name, text] of this.copies) writeFileSync(join(folder, name), text);
  }
}

/** Old g++ took `new (Port *)[n]`, and on its 32-bit machines an `unsigned` could equal `npos`. */
function modernised(text: string): string {
  return text
    .replace(/\bnew *\(([\w:<>* \t]+)\)(?= *\[)/g, 'new $1')
    .replace(/([=!]=[ \t]*)(?:std::)?string::npos\b(?![ \t]*[-+*/])/g, '$1devsfed::NoPosition()');
}

/**
 * A registration file often comes from a larger project, and names headers that the folder lacks. Their classes
 * become an error only for a model that uses one.
 */
function forgiveMissingHeaders(file: SourceFile, lines: string[], undeclared: readonly string[]): void {
  const missing = file.includes.filter(
    ({ name, file: target, line }) =>
      !target && replacementOf(name) === undefined && !/\/\*(?!.*\*\/)/.test(lines[line]!),
  );
  const places = missing.map(({ line, name }) => `${name} (${file.name}:${line + 1})`).join(', ');
  const reason = JSON.stringify(`its class is declared nowhere, and these headers are not found: ${places}`);
  for (const { line, name } of missing) {
    const placeholders = undeclared.map((type) => `DEVSFED_UNAVAILABLE(${type}, ${reason})`);
    lines[line] = [
      `#if __has_include("${name}")`,
      `#include "${name}"`,
      '#elif !defined(DEVSFED_HEADER_MISSING)',
      '#define DEVSFED_HEADER_MISSING',
      ...placeholders,
      '#endif',
      `#line ${line + 2}`,
    ].join('\n');
  }
}

function macrosIn(files: Iterable<SourceFile>): [name: string, meaning: string][] {
  return [...files].flatMap(({ code }) =>
    [...code.matchAll(/^[ \t]*#\s*(?:define|undef)\s+(\w+)(.*)/gm)].map(
      ([, name = '', meaning = '']): [string, string] => [name, meaning.trim()],
    ),
  );
}

/**
 * Do the units mean the same when compiled as one, which is several times as fast? Names that clash need no
 * test, as the compiler reports them. This looks for what would change a result in silence.
 */
export function canJoin(units: readonly SourceFile[]): boolean {
  if (units.some(isC)) return false;
  const all = withIncluded(units);
  const closures = units.map((unit) => withIncluded([unit]));

  const meanings = new Map<string, string>();
  for (const [name, meaning] of macrosIn(all)) {
    if ((meanings.get(name) ?? meaning) !== meaning) return false;
    meanings.set(name, meaning);
  }
  const macroLeaks = closures.some((files) => {
    const own = new Map(macrosIn(files));
    const words = [...files].flatMap(({ code }) => code.match(/\w+/g) ?? []);
    return words.some((word) => meanings.has(word) && !own.has(word));
  });

  // Each unit has its own copy of a header's static variable. The registration file uses none.
  const sharesStatic = [...all].some(
    (file) =>
      closures.slice(1).filter((files) => files.has(file)).length > 1 &&
      /\bstatic\s+(?!const\b|inline\b)/.test(outermost(file.code)),
  );

  // Functions of one name would overload each other. A list of initialisers looks like one, and is left out.
  const functions = units.flatMap(({ code }) => [
    ...new Set(
      outermost(code)
        .replace(/\)\s*:[^@;]*/g, ')')
        .match(/(?<!::\s*~?)\b\w+(?=\s*\([^()]*\)\s*@)/g),
    ),
  ]);
  return !macroLeaks && !sharesStatic && new Set(functions).size === functions.length;
}
