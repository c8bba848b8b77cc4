import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { digest, Draft, findEntry } from '../../base/build-cache.js';
import { Compiler } from '../../base/compiler.js';
import { ENGINE, Runtime, USER_FLAGS } from './runtime.js';
import { dumpOf } from './sharing/library.js';
import type { Sources } from './sources.js';
import { Staging } from './staging.js';

export interface Built {
  readonly binary: string;
  /** The user's own object files in it, with a section for each function and variable. */
  readonly objects: string[];
}

/** In an engine's entry: the names of its object files. */
const OBJECTS = 'objects.json';
/** In the entry of some sources: the files that they include and that only the compiler can find. */
const INPUTS = 'inputs.json';

const builds = new Map<string, Promise<Built>>();

/** The engine for these sources, from the cache or else compiled. `say` hears of it only in the second case. */
export async function buildEngine(sources: Sources, say: (line: string) => void): Promise<Built> {
  const compiler = new Compiler('atomic models in C++');
  const runtime = new Runtime(compiler);
  const staging = new Staging(sources);
  // Only the compiler can follow `#include MACRO`, and it looks in the folder.
  const place =
    [...staging.copies.values()].some((text) => /#\s*include[ \t]+\w/.test(text)) && resolve(sources.folder);
  const key = `sources-${digest([runtime.key, USER_FLAGS, sources.units.length, sources.phases, place, [...staging.copies]])}`;
  const pending = builds.get(key);
  if (pending) return pending;
  const cached = findBuilt(key);
  if (cached) return cached;

  const compile = async (): Promise<Built> => {
    say(`compiling the C++ atomic models in ${sources.folder} with ${compiler.command.join(' ')}`);
    // A run from the cache does not pay for loading it.
    const { Compilation } = await import('./compilation.js');
    const draft = new Draft(say);
    try {
      const compilation = new Compilation(sources, staging, compiler, draft.folder);
      const objects = await compilation.run(() => runtime.objects(draft));
      const inputs = compilation.otherInputs(objects);
      writeFileSync(join(draft.folder, OBJECTS), JSON.stringify(objects));
      writeFileSync(join(draft.folder, INPUTS), JSON.stringify(inputs));
      const dumps = objects.map(dumpOf).filter((dump) => existsSync(join(draft.folder, dump)));
      const entry = draft.publish(engineKey(key, inputs), [...objects, ...dumps, OBJECTS, ENGINE]);
      draft.publish(key, [INPUTS]);
      return builtIn(entry, objects);
    } catch (error) {
      throw draft.explain(error);
    } finally {
      draft.discard();
    }
  };
  const build = compile().finally(() => builds.delete(key));
  builds.set(key, build);
  return build;
}

function engineKey(key: string, inputs: readonly string[]): string {
  return `engine-${digest([key, inputs.map((path) => [path, readFileSync(path, 'latin1')])])}`;
}

function builtIn(entry: string, objects: readonly string[]): Built {
  return { binary: join(entry, ENGINE), objects: objects.map((name) => join(entry, name)) };
}

function findBuilt(key: string): Built | undefined {
  const listIn = (entry: string, file: string): string[] => {
    const folder = findEntry(entry, [file]);
    return folder ? (JSON.parse(readFileSync(join(folder, file), 'utf8')) as string[]) : [];
  };
  try {
    const engine = engineKey(key, listIn(key, INPUTS));
    const objects = listIn(engine, OBJECTS);
    const entry = findEntry(engine, [...objects, OBJECTS, ENGINE]);
    return entry ? builtIn(entry, objects) : undefined;
  } catch {
    // An included file has gone, or a list is damaged.
    return undefined;
  }
}
