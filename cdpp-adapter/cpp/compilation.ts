import { copyFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import type { InputError } from '../../base/errors.js';
import { type Compiler, type Outcome, readDependencies } from '../../base/compiler.js';
import { compileError, linkError, namesOf, readDiagnostics, undefinedSymbols } from './diagnostics.js';
import { STOCK_CLASSES, stemOf } from './headers.js';
import { Repairs } from './repairs.js';
import { ENGINE, INCLUDE_FOLDER, USER_FLAGS } from './runtime.js';
import { dumpOf, GUARD_LINK_FLAGS } from './sharing/library.js';
import { isC, type SourceFile } from './source-files.js';
import type { Sources } from './sources.js';
import { canJoin, type Staging } from './staging.js';

/** Flags that only some compilers know. They keep a missing `return` harmless, and unset variables zero. */
function versionFlags(macros: readonly string[]): string[] {
  const version = (name: string): number =>
    Number(macros.find((line) => line.startsWith(`#define ${name} `))?.split(' ')[2] ?? 0);
  const [clang, gcc] = [version('__clang_major__'), version('__GNUC__')];
  const zeroed = clang >= 16 || gcc >= 12 ? ['-ftrivial-auto-var-init=zero'] : [];
  if (clang) return [...zeroed, '-fno-strict-return', '-Wno-everything'];
  return gcc >= 13 ? [...zeroed, '-fno-unreachable-traps'] : zeroed;
}

interface Compiled extends Outcome {
  readonly units: readonly SourceFile[];
  /** Its name in the working folder. */
  readonly object: string;
}

/** Turns a user's sources into an engine, in a working folder. */
export class Compilation {
  private flags: string[] = [];
  private isGcc = false;
  private count = 0;

  constructor(
    private readonly sources: Sources,
    private readonly staging: Staging,
    private readonly compiler: Compiler,
    private readonly folder: string,
  ) {}

  /** Returns the names of the object files that went into the engine. */
  async run(runtime: () => Promise<string[]>): Promise<string[]> {
    const macros = await this.compiler.run(['-E', '-dM', '-x', 'c++'], ['/dev/null']);
    if (!macros.ok) throw this.compiler.failure('compile', macros);
    this.flags = [
      ...USER_FLAGS,
      ...versionFlags(macros.lines),
      `-DDEVSFED_MORE_PHASES=${this.sources.phases.join()}`,
    ];
    this.isGcc = !macros.lines.some((line) => line.startsWith('#define __clang__ '));
    this.staging.writeTo(this.folder);

    const ours = runtime();
    // A failure is met where the objects are awaited. Until then it must not count as unhandled.
    const settled = ours.catch(() => undefined);
    try {
      const { units } = this.sources;
      const joined = canJoin(units) ? await this.compile(units) : undefined;
      if (joined && (joined.ok || units.length === 1)) return await this.link([joined], ours);
      await this.precompilePrelude();
      const compiled = await Promise.all(units.map((unit) => this.compile([unit])));
      const blocks = await Promise.all(compiled.flatMap((one) => this.blockStockClass(one) ?? []));
      return await this.link([...compiled, ...blocks.filter(({ ok }) => ok)], ours);
    } finally {
      await settled;
    }
  }

  /** The files that went into these objects and that only the compiler found, as through -I in CXX. */
  otherInputs(objects: readonly string[]): string[] {
    const paths = objects.flatMap((object) => readDependencies(join(this.folder, `${object}.d`)));
    return [...new Set(paths)].filter(
      (path) => ![this.folder, INCLUDE_FOLDER].some((f) => path.startsWith(f)),
    );
  }

  /** Worth its seconds only for many units. If it fails, the compiler reads the prelude itself. */
  private async precompilePrelude(): Promise<void> {
    if (this.sources.units.length < 6) return;
    const prelude = join(this.folder, 'prelude.h');
    copyFileSync(join(INCLUDE_FOLDER, 'prelude.h'), prelude);
    await this.compiler.run(
      [...this.flags, new Repairs().standard, '-I', INCLUDE_FOLDER, '-x', 'c++-header'],
      [prelude, '-o', `${prelude}.gch`],
    );
  }

  /**
   * If the user's own source for a stock class, such as queue.cpp, does not compile, the linker would take our
   * class in silence. This gives the class a constructor that reports the error to a model that uses it.
   */
  private blockStockClass(compiled: Compiled): Promise<Compiled> | undefined {
    const { name: file, code, includes } = compiled.units[0]!;
    const stem = stemOf(file);
    const type = STOCK_CLASSES.get(stem);
    const hasOwnHeader = includes.some((include) => include.file && stemOf(include.name) === stem);
    if (compiled.ok || !type || hasOwnHeader || !new RegExp(`\\b${type}\\s*::`).test(code)) return undefined;
    // The engine is cached for any folder with these sources, so the message names no folder.
    const errors = readDiagnostics(compiled.lines, this.sources).slice(0, 1);
    const [cause] = compileError(errors, { ...this.sources, folder: '' }).message.split('\n');
    const reason = JSON.stringify(`its source ${file} does not compile: ${cause}`);
    return this.compile(compiled.units, [
      `#include <stock/${stem}.h>`,
      `static const ${type}& devsfed_refuse() { throw MException(${reason}); }`,
      `${type}::${type}(const std::string&) : ${type}(devsfed_refuse()) {}`,
    ]);
  }

  /** `body` is what follows the prelude: by default the units themselves. */
  private async compile(
    units: readonly SourceFile[],
    body = units.map((unit) => this.staging.includeOf(unit)),
  ): Promise<Compiled> {
    const object = `unit-${this.count++}.o`;
    const path = join(this.folder, object);
    const dump = this.isGcc ? [`-fdump-tree-optimized-asmname=${dumpOf(path)}`] : [];
    const repairs = new Repairs();
    for (;;) {
      const [language, prelude] = units.every(isC)
        ? [['-x', 'c', '-std=gnu99'], []]
        : [[repairs.standard], ['#include "prelude.h"']];
      writeFileSync(`${path}.cpp`, [...prelude, ...repairs.preamble, ...body, ''].join('\n'));
      const outcome = await this.compiler.run(
        [...this.flags, ...dump, ...language, '-I', INCLUDE_FOLDER, '-iquote', this.sources.folder],
        ['-MMD', '-MT', 'unit', '-MF', `${path}.d`, '-c', `${path}.cpp`, '-o', path],
      );
      if (outcome.ok || !repairs.learnFrom(readDiagnostics(outcome.lines, this.sources)))
        return { ...outcome, units, object };
    }
  }

  /** A unit that did not compile is left out, and matters only if something of it is then missing. */
  private async link(compiled: Compiled[], runtime: Promise<string[]>): Promise<string[]> {
    if (!compiled[0]!.ok) throw this.errorOf(compiled[0]!, compiled);
    const spares = new Set(this.sources.spares);
    for (;;) {
      const objects = compiled.filter(({ ok }) => ok).map(({ object }) => object);
      // Ours go first: of a template that both have, the linker keeps the first, and ours is optimised.
      const inputs = [...(await runtime), ...objects.map((object) => join(this.folder, object))];
      const outcome = await this.compiler.run(
        [],
        [...inputs, ...GUARD_LINK_FLAGS, '-o', join(this.folder, ENGINE)],
      );
      if (outcome.ok) return objects;

      const missing = undefinedSymbols(outcome.lines);
      const isNeeded = (file: SourceFile): boolean => missing.some((symbol) => mayDefine(file, symbol));
      const broken = compiled.find(({ ok, units }) => !ok && units.some(isNeeded));
      // An old copy must not stand in for a source that the user has just broken.
      if (broken && this.sources.units.includes(broken.units[0]!)) throw this.errorOf(broken, compiled);
      const spare = [...spares].find(isNeeded);
      if (!spare && broken) throw this.errorOf(broken, compiled);
      if (!spare) throw linkError(outcome.lines, this.sources) ?? this.compiler.failure('link', outcome);
      spares.delete(spare);
      compiled.push(await this.compile([spare]));
    }
  }

  private errorOf(failed: Compiled, all: readonly Compiled[]): InputError {
    const others = all.filter((other) => !other.ok && other !== failed);
    const errors = [failed, ...others].flatMap(({ lines }) => readDiagnostics(lines, this.sources));
    return errors.length > 0 ? compileError(errors, this.sources) : this.compiler.failure('compile', failed);
  }
}

/** Does the file look as if it defined the function or variable? */
function mayDefine(file: SourceFile, symbol: string): boolean {
  const { code } = file;
  const { owner, name } = namesOf(symbol);
  const word = (text: string): string => text.replace(/\W/g, '\\$&');
  if (/^(vtable|typeinfo) /.test(symbol)) return new RegExp(`\\b${word(name)}\\s*::`).test(code);
  if (owner && new RegExp(`\\b${word(owner)}\\s*::\\s*${word(name)}`).test(code)) return true;
  if (isC(file)) return !owner && new RegExp(`\\b${word(name)}\\b`).test(code);
  const definition = symbol.includes('(')
    ? `(?<![\\w.>])${word(name)}\\s*\\([^;{}]*\\)[\\s\\w]*\\{`
    : `^(?!\\s*extern\\b).*[\\w*&>,]\\s*\\b${word(name)}\\s*[=;,[({]`;
  const isInScope = !owner || new RegExp(`\\bnamespace\\s+${word(owner)}\\b`).test(code);
  return isInScope && new RegExp(definition, 'm').test(code);
}
