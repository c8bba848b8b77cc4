// Node keeps each module for ever, and compiles each copy anew. A function is compiled once, and its calls are freed.
import { statSync } from 'node:fs';
import { createRequire } from 'node:module';
import { pathToFileURL } from 'node:url';
import { compileFunction } from 'node:vm';
import { type PlainModule, plainModules, withoutComments } from './loader-graph.js';
import { COPY, installHooks } from './loader-hooks.js';
import { asFunctionBody, packageUrl } from './loader-source.js';
import { requirePackage } from './require.js';

type Exports = Record<string, unknown>;
type Body = (exports: Exports, require: (specifier: string) => unknown) => void;

/** Runs the modules anew. Undefined if one imports a name that is not there, which Node explains best. */
type Instantiate = () => Exports | undefined;

const NAMED_IMPORTS = /\b(?:import|export)\s*([\w$]+)?[\s,]*(?:\{([^}]*)\})?\s*from\s*['"]([^'"\n]*)/g;

const compiled = new Map<string, { files: string[]; stamp: string; instantiate: Instantiate | undefined }>();

const stampOf = (files: readonly string[]): string =>
  files.map((file) => statSync(file, { throwIfNoEntry: false })?.ctimeMs).join();

/** A new instance of the module at an absolute path, if it and its imports are plain modules. */
export async function instantiatePlain(path: string): Promise<Exports | undefined> {
  let known = compiled.get(path);
  if (!known || known.stamp !== stampOf(known.files)) {
    const modules = plainModules(path);
    const files = [path, ...(modules ?? []).map(({ file }) => file)];
    known = { files, stamp: stampOf(files), instantiate: modules && (await compile(modules)) };
    compiled.set(path, known);
  }
  return known.instantiate?.();
}

async function compile(modules: readonly PlainModule[]): Promise<Instantiate | undefined> {
  const shared = new Map<string, Exports>();
  for (const [specifier, file] of modules.flatMap(({ imports }) => [...imports]))
    if (!file) shared.set(specifier, await sharedModule(specifier));
  let bodies: Body[];
  try {
    bodies = modules.map(
      ({ file, code }) =>
        compileFunction(asFunctionBody(code), ['exports', 'require'], { filename: file }) as Body,
    );
  } catch {
    return undefined;
  }
  const needs = modules.map(({ code }) => importedNames(code));
  return () => {
    const instances = new Map<string, Exports>();
    let exports: Exports = {};
    for (const [index, { file, imports }] of modules.entries()) {
      const find = (name: string): Exports => shared.get(name) ?? instances.get(imports.get(name)!)!;
      if (!needs[index]!.every(([specifier, name]) => name in find(specifier))) return undefined;
      instances.set(file, (exports = {}));
      bodies[index]!.call(undefined, exports, find);
    }
    // In the order of a module's namespace.
    return Object.fromEntries(Object.entries(exports).sort(([a], [b]) => (a < b ? -1 : 1)));
  };
}

async function sharedModule(specifier: string): Promise<Exports> {
  const own = packageUrl(specifier);
  const source = (own ? await import(own) : requirePackage(specifier)) as Exports;
  const view: Exports = Object.defineProperty(own ? {} : { default: source }, '__esModule', { value: true });
  // Read at each use, since the guard of a run replaces some of Node's functions.
  for (const name of Object.keys(source))
    Object.defineProperty(view, name, { enumerable: true, get: () => source[name] });
  return view;
}

function importedNames(code: string): [specifier: string, name: string][] {
  return [...withoutComments(code).matchAll(NAMED_IMPORTS)].flatMap(([, first, list = '', specifier]) =>
    [first && 'default', ...list.split(',').map((item) => /^\s*([\w$]+)/.exec(item)?.[1])]
      .filter((name) => name !== undefined)
      .map((name): [string, string] => [specifier!, name]),
  );
}

let copies = 0;
let lastCopy: Promise<unknown> = Promise.resolve();

/** Has Node load any module anew, under another URL. That is slower, and the copy is never freed. */
export function importCopy(path: string): Promise<Exports> {
  const copy = lastCopy.then(async () => {
    installHooks();
    // CommonJS files are known by their paths, whatever the URL.
    const { cache } = createRequire(import.meta.url);
    const before = new Set(Object.keys(cache));
    try {
      return (await import(`${pathToFileURL(path).href}?${COPY}=${++copies}`)) as Exports;
    } finally {
      for (const file of Object.keys(cache))
        if (!before.has(file) && !file.endsWith('.node')) delete cache[file];
    }
  });
  lastCopy = copy.catch(() => undefined);
  return copy;
}
