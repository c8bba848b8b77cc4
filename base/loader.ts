import { resolve } from 'node:path';
import { pathToFileURL } from 'node:url';
import type * as Fresh from './loader-fresh.js';
import { IMPORT, packageUrl, readModule } from './loader-source.js';

type Exports = Record<string, unknown>;

const specifiers = (text: string): string[] => [...text.matchAll(IMPORT)].map((match) => match[3]!);

/** Loads a user's `.ts` or `.js` module with no build step. Whatever goes wrong is an InputError. */
export async function importUserModule(path: string): Promise<Exports> {
  const code = readModule(path);
  const url = pathToFileURL(resolve(path)).href;
  return explained(path, async () => {
    const inline = standsAlone(code, specifiers(code));
    if (!inline) (await import('./loader-hooks.js')).installHooks();
    return (await import(inline ? asDataUrl(code, url) : url)) as Exports;
  });
}

let fresh: Promise<typeof Fresh> | undefined;

/**
 * As `importUserModule`, but at each call the module and all that it imports start with new state.
 * Only the modules of devsfed and of Node are shared, and so are globals.
 */
export async function importFresh(path: string): Promise<Exports> {
  const { instantiatePlain, importCopy } = await (fresh ??= import('./loader-fresh.js'));
  const plain = await explained(path, () => instantiatePlain(resolve(path)));
  if (plain) return plain;
  // Names a file that cannot be read.
  readModule(path);
  return explained(path, () => importCopy(resolve(path)));
}

async function explained<T>(path: string, load: () => Promise<T>): Promise<T> {
  try {
    return await load();
  } catch (error) {
    throw (await import('./loader-errors.js')).explainLoadFailure(error, path, specifiers);
  }
}

/** On Node 20, hooks cost a thread. An ES module that does not depend on where it lies can do without. */
function standsAlone(code: string, specifiers: string[]): boolean {
  const isModule = /^\s*export\b/m.test(code);
  const usesPlace = /\bimport\s*[.(/]|\bfrom\s*\//.test(code);
  return isModule && !usesPlace && specifiers.every((name) => name.startsWith('node:') || packageUrl(name));
}

function asDataUrl(code: string, url: string): string {
  const linked = code.replace(IMPORT, (all, keyword: string, _quote, specifier: string) => {
    const own = packageUrl(specifier);
    return own ? `${keyword} ${JSON.stringify(own)}` : all;
  });
  return `data:text/javascript;base64,${Buffer.from(`${linked}\n//# sourceURL=${url}`).toString('base64')}`;
}
