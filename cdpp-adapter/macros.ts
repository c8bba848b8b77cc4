import { dirname, isAbsolute, join } from 'node:path';
import { choices, InputError, type Place } from '../base/errors.js';
import { findAsOnWindows, readInput } from '../base/files.js';
import { warn } from '../base/warnings.js';

export interface Line {
  readonly text: string;
  readonly place: Place;
}

export const COMMENTS = /%.*/g;

/** Macros do not nest, but a big one can be pasted many times. */
const MAX_PASTED_CHARACTERS = 16 * 2 ** 20;

/**
 * Finds a file that a model names: beside the model, or else in the working folder, where CD++ looks.
 * Models come from Windows, so the letter case and the kind of slash may be off.
 */
export function findSideFile(name: string, model: string): string | undefined {
  const path = name.replaceAll('\\', '/');
  for (const candidate of isAbsolute(path) ? [path] : [join(dirname(model), path), path]) {
    const found = findAsOnWindows(candidate);
    if (found) return found;
  }
  return undefined;
}

/** The macros of one file by name. One that never ends has no lines. */
function readMacros(file: string, namedAt: Place): Map<string, Line[] | undefined> {
  const macros = new Map<string, Line[] | undefined>();
  const lines = readInput(file, COMMENTS, namedAt)
    .split('\n')
    .map((text, index) => ({ text, place: { file, line: index + 1 } }));
  let open: { name: string; start: number }[] = [];
  lines.forEach(({ text }, index) => {
    const name = /^\s*#beginmacro[^(]*\(([^)]*)\)/i.exec(text)?.[1]?.trim().toLowerCase();
    const place = { file, line: index + 1 };
    if (name !== undefined && macros.has(name))
      warn(place, `the macro "${name}" is defined again: the first definition counts`);
    else if (name !== undefined) {
      const unended = open.at(-1);
      if (unended) warn(place, `the macro "${unended.name}" has no #EndMacro, so it takes in the next one`);
      macros.set(name, undefined);
      // A macro whose end was forgotten runs on to the next end, as in CD++.
      if (open.length < 100) open.push({ name, start: index + 1 });
    } else if (/^\s*#endmacro/i.test(text)) {
      for (const macro of open) macros.set(macro.name, lines.slice(macro.start, index));
      open = [];
    }
  });
  return macros;
}

/** The included files of a model. As in CD++, one is opened only when a macro is looked for in it. */
class Library {
  private readonly includes = new Map<string, { place: Place; macros?: Map<string, Line[] | undefined> }>();
  private readonly found = new Map<string, Line[]>();

  include(name: string, place: Place): void {
    if (!this.includes.has(name)) this.includes.set(name, { place });
  }

  find(name: string, usedAt: Place): Line[] {
    if (!this.found.has(name)) this.found.set(name, this.search(name, usedAt));
    return this.found.get(name)!;
  }

  warnOfMissingFiles(): void {
    for (const [file, { place, macros }] of this.includes) {
      if (!macros && !findSideFile(file, place.file))
        warn(place, `cannot find "${file}", which is passed over since no macro is needed from it`);
    }
  }

  private search(name: string, usedAt: Place): Line[] {
    for (const [file, include] of this.includes) {
      include.macros ??= readMacros(findSideFile(file, include.place.file) ?? file, include.place);
      const body = include.macros.get(name);
      if (body) return body;
      if (include.macros.has(name))
        throw new InputError(`the macro ${name} has no #EndMacro in ${file}`, usedAt);
    }
    const known = [...this.includes.values()].flatMap(({ macros }) => [...(macros?.keys() ?? [])]);
    const advice = this.includes.size > 0 ? choices(known) : 'name its file in an #include(...) line above';
    throw new InputError(`unknown macro ${name}: ${advice}`, usedAt);
  }
}

/** CD++'s preprocessor: drops `%` comments, notes `#include(file)` and pastes `#macro(name)`. */
export function preprocess(text: string, file: string): Line[] {
  const library = new Library();
  const lines: Line[] = [];
  let pasted = 0;
  text.split('\n').forEach((raw, index) => {
    const place = { file, line: index + 1 };
    const [, included, after] = /^\s*#include[^(%]*\(([^)]*)\)([^%]*)/i.exec(raw) ?? [];
    if (after?.trim()) warn(place, 'what follows #include(...) on its line is passed over');
    if (included !== undefined) return library.include(included.trim(), place);
    const [first = '', ...rest] = raw.split('%', 1)[0]!.split(/#macro\s*\(([^()]*)\)/i);
    let pending = first;
    for (let part = 0; part < rest.length; part += 2) {
      for (const line of library.find(rest[part]!.trim().toLowerCase(), place)) {
        pasted += line.text.length + 16;
        if (pasted > MAX_PASTED_CHARACTERS) {
          throw new InputError(`macros expand to over ${MAX_PASTED_CHARACTERS / 2 ** 20} MiB`, place);
        }
        lines.push(pending.trim() ? { text: pending + line.text, place } : line);
        pending = '';
      }
      pending += rest[part + 1]!;
    }
    lines.push({ text: pending, place });
  });
  library.warnOfMissingFiles();
  return lines;
}
