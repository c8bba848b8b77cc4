import { dirname, join, resolve } from 'node:path';
import { STOCK_CLASSES, stemOf } from './headers.js';
import { isHeader, isUnit, outermost, type SourceFile, SourceReader, withIncluded } from './source-files.js';

/** A folder of CD++ atomics in C++. */
export interface Sources {
  readonly folder: string;
  readonly dialect: 'classic' | 'parallel';
  /** The lower-case names of the atomic types that the user's own sources provide. */
  readonly types: ReadonlySet<string>;
  /** What is compiled: the registration file, and the files that define the classes which it includes. */
  readonly units: readonly SourceFile[];
  /** The other files that could be compiled. One is used only if it has something that the units lack. */
  readonly spares: readonly SourceFile[];
  /** The classes that are registered, but that none of the user's files declares. */
  readonly undeclared: readonly string[];
  /** Phases beyond `active` and `passive`, from the user's own copy of atomic.h. */
  readonly phases: readonly string[];
}

const REGISTRATION = /\bregisterNewAtomics\s*\(\s*(void\s*)?\)\s*\{/;
const REGISTERED =
  /\bNewAtomicFunction\s*<\s*([\w:]+)[^;"]*?>\s*(?:\(\s*\))?\s*(?:>\s*\(\s*\)\s*)?,([^;]*);/g;
const CLASS = /\b(?:class|struct)\s+(\w+)\s*(?:final\s*)?(?::([^;{()]*))?\{/g;
const MEMBER_DEFINITION = /\b(\w+)\s*::\s*(~?\w+)\s*\([^;@]*@/g;
const PARALLEL_SIGNS = /\b(VTime|ParallelMainSimulator|CollectMessage)\b/;
/** CD++ 4.1 has other values and another way to register, and runs as a program of its own. */
const LATER_SIGNS = /\b(register_atomics_on\b|Real::from_value\b|value_ptr\b)/;

const codeOf = (files: Iterable<SourceFile>): string => [...files].map(({ code }) => code).join('\n');

/** Backups have longer names than their originals: `Copy of a.cpp`, `a_old.cpp`. */
const originalsFirst = (files: readonly SourceFile[]): SourceFile[] =>
  files.toSorted((a, b) => a.name.length - b.name.length);

/** The CD++ atomics in a folder, if it has any. It reads files, but starts no compiler. */
export function findSources(folder: string): Sources | undefined {
  const root = resolve(folder);
  const reader = new SourceReader(root);
  const local = originalsFirst(reader.filesIn(root, isUnit));
  const registrations = local.filter(({ code }) => REGISTRATION.test(code));
  const registration =
    registrations.find(({ name }) => stemOf(name) === 'register') ??
    registrations[0] ??
    writeRegistration([...originalsFirst(reader.filesIn(root, isHeader)), ...local]);
  if (!registration) return undefined;

  const candidatesFor = (files: Set<SourceFile>): SourceFile[] => {
    const directories = new Set([root, ...[...files].map(({ name }) => dirname(join(root, name)))]);
    return [...directories]
      .flatMap((directory) => originalsFirst(reader.filesIn(directory, isUnit)))
      .filter((file) => !files.has(file) && !REGISTRATION.test(file.code));
  };
  let units = [registration];
  for (;;) {
    const files = withIncluded(units);
    const next = nextUnits(files, candidatesFor(files));
    if (next.length === 0) break;
    for (const unit of next) {
      if (withIncluded(units).has(unit)) continue;
      const included = withIncluded([unit]);
      units = [...units.filter((other) => other === registration || !included.has(other)), unit];
    }
  }
  const files = withIncluded(units);
  const code = codeOf(files);
  if (LATER_SIGNS.test(registrations.length > 0 ? code : code + codeOf(local))) return undefined;
  const dialect = PARALLEL_SIGNS.test(code) ? 'parallel' : 'classic';
  const spares = candidatesFor(files);
  return {
    folder,
    dialect,
    types: typesIn(code, units),
    units,
    spares,
    undeclared: undeclaredIn(code),
    phases: [...reader.phases],
  };
}

const definitionCache = new WeakMap<SourceFile, string[]>();

/** The member functions that a file defines outside their classes, as `Class::name`. */
function definitionsIn(file: SourceFile): string[] {
  let names = definitionCache.get(file);
  if (!names) {
    names = [...outermost(file.code).matchAll(MEMBER_DEFINITION)].map(
      ([, owner, name]) => `${owner}::${name}`,
    );
    definitionCache.set(file, names);
  }
  return names;
}

/** The candidates that belong to a header among `files`, or else go on with one of their classes. */
function nextUnits(files: Set<SourceFile>, candidates: SourceFile[]): SourceFile[] {
  if (candidates.length === 0) return [];
  const all = [...files];
  const defined = new Set(all.filter(({ name }) => isUnit(name)).flatMap(definitionsIn));
  const takeUnlessCopy = (file: SourceFile): boolean => {
    const names = definitionsIn(file);
    if (names.some((name) => defined.has(name))) return false;
    for (const name of names) defined.add(name);
    return true;
  };
  const withoutExtension = (name: string): string => name.replace(/\.[^./]*$/, '').toLowerCase();
  const headers = new Set(all.map(({ name }) => withoutExtension(name)));
  const named = new Set(all.flatMap(({ includes }) => includes.map(({ name }) => withoutExtension(name))));
  const companions = candidates.filter((file) => {
    const stem = withoutExtension(file.name);
    const replacesStock = STOCK_CLASSES.has(stem) && named.has(stem) && definitionsIn(file).length > 0;
    if (!headers.has(stem) && !replacesStock) return false;
    const isProgram = definitionsIn(file).length === 0 && /\bmain\s*\(/.test(file.code);
    return !isProgram && takeUnlessCopy(file);
  });
  if (companions.length > 0) return companions;
  const classes = new Set([...codeOf(all).matchAll(CLASS)].map(([, name]) => name));
  return candidates.filter(
    (file) =>
      file.includes.some((include) => include.file && files.has(include.file)) &&
      definitionsIn(file).some((name) => classes.has(name.split('::')[0])) &&
      takeUnlessCopy(file),
  );
}

function undeclaredIn(code: string): string[] {
  const registered = new Set([...code.matchAll(REGISTERED)].map(([, className = '']) => className));
  const rest = code.replace(REGISTERED, '').replace(/^[ \t]*#\s*include.*/gm, '');
  return [...registered].filter(
    (name) =>
      ![...STOCK_CLASSES.values()].includes(name) &&
      !new RegExp(`\\b${name}\\b`).test(rest) &&
      !name.includes(':'),
  );
}

function typesIn(code: string, units: readonly SourceFile[]): Set<string> {
  const own = new Set([...code.matchAll(CLASS)].map(([, name]) => name));
  // A queue.cpp may replace only some functions of the stock class.
  for (const name of units.flatMap(definitionsIn)) own.add(name.split('::')[0]);
  const types = new Set<string>();
  for (const [, className = '', argument = ''] of code.matchAll(REGISTERED)) {
    const constant = /\w+/.exec(argument)?.[0];
    const literal =
      /"([^"]*)"/.exec(argument) ?? new RegExp(`\\b${constant}\\b[\\s=([\\]]*"([^"]*)"`).exec(code);
    const type = (literal?.[1] ?? className).toLowerCase();
    const isStock =
      [...STOCK_CLASSES.values()].includes(className) &&
      type === className.toLowerCase() &&
      !own.has(className) &&
      !new RegExp(`\\b${className}\\s*::\\s*${className}\\b`).test(code);
    if (!isStock) types.add(type);
  }
  for (const [, type = ''] of code.matchAll(/\bregisterIfConcrete<\w+>\("(.*)"\)/g))
    types.add(type.toLowerCase());
  return types;
}

/** For a folder with no registration file. Each atomic class goes by its name, and by its `className()`. */
function writeRegistration(files: readonly SourceFile[]): SourceFile | undefined {
  const declared = files.flatMap((file) =>
    [...file.code.matchAll(CLASS)]
      .filter(({ index }) => !/\btemplate\s*<[^;{}]*>\s*$/.test(file.code.slice(0, index).slice(-200)))
      .map(({ 1: name = '', 2: bases = '', index }) => ({ file, name, bases: bases.split(/\W+/), index })),
  );
  // Other simulators have a class of this name too.
  if (!/\b(ExternalMessage|InternalMessage)\b/.test(codeOf(files))) return undefined;
  const atomics = new Map<string, (typeof declared)[number]>();
  for (let size = -1; size < atomics.size;) {
    size = atomics.size;
    for (const found of declared)
      if (!atomics.has(found.name) && found.bases.some((base) => base === 'Atomic' || atomics.has(base)))
        atomics.set(found.name, found);
  }
  if (atomics.size === 0) return undefined;

  const calls = [...atomics.values()].flatMap(({ file, name, index }) => {
    const rest = file.code.slice(index);
    const ownText = rest.slice(0, rest.slice(1).search(CLASS) + 1 || undefined);
    const alias = /\bclassName\s*\(\s*\)[\s\w]*\{\s*return\s*"(\w+)"/.exec(ownText)?.[1];
    const names = alias && !atomics.has(alias) ? [alias, name] : [name];
    return names.map((type) => `  ModelAdmin::Instance().registerIfConcrete<${name}>("${type}");`);
  });
  const homes = [...new Set([...atomics.values()].map(({ file }) => file))];
  const includes = homes
    .filter((file) => !homes.some((other) => other !== file && includesOneWay(other, file)))
    .map((file, line) => ({ line, name: file.name, file }));
  const text = [
    ...includes.map(({ name }) => `#include "${name}"`),
    'void MainSimulator::registerNewAtomics() {',
    ...calls,
    '}',
  ].join('\n');
  return { name: '(registration)', text, code: text, includes };
}

function includesOneWay(outer: SourceFile, inner: SourceFile): boolean {
  return withIncluded([outer]).has(inner) && !withIncluded([inner]).has(outer);
}
