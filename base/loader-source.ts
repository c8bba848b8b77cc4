import { mkdirSync, readFileSync, renameSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { homedir } from 'node:os';
import { dirname, join } from 'node:path';
import { pathToFileURL } from 'node:url';
import type * as Sucrase from 'sucrase';
import { causeOf, InputError } from './errors.js';
import { readText } from './files.js';
import { refuseNamespaces } from './loader-namespaces.js';

const require = createRequire(import.meta.url);

/** Raise it when the transform or the layout of an entry changes. */
const CACHE_VERSION = 2;
/** Entries overwrite each other, so the cache cannot grow without bound. */
const CACHE_SLOTS = 512;

export const IMPORT = /\b(from|import)\s*(['"])([^'"\n]*)\2/g;

export const isTypeScript = (path: string): boolean => /\.m?ts$/i.test(path);

/** Resolved before any hook is installed: on Node 24, `require.resolve` goes through the hooks. */
const DEVS_URL = pathToFileURL(require.resolve('devsfed/devs'));
const PACKAGE_URLS = new Map([
  ['devsfed', new URL('../index.js', DEVS_URL).href],
  ['devsfed/devs', DEVS_URL.href],
]);

/** Where `devsfed` or `devsfed/devs` is in the running package. */
export function packageUrl(specifier: string): string | undefined {
  return PACKAGE_URLS.get(specifier);
}

/** A user's module as JavaScript, with its lines where they were. */
export function readModule(path: string): string {
  const source = readText(path);
  if (!isTypeScript(path)) return source;
  const known = recall(source);
  if (known !== undefined) return known;
  const code = stripTypes(source, path);
  refuseNamespaces(source, code, path, (text) => stripTypes(text, path));
  remember(source, code);
  return code;
}

/** An ES module's JavaScript as the body of a function of `exports` and `require`, line for line. */
export function asFunctionBody(code: string): string {
  // No source file starts so.
  const key = `\0${code}`;
  let body = recall(key);
  if (body === undefined) {
    const { transform } = require('sucrase') as typeof Sucrase;
    remember(key, (body = transform(code, { transforms: ['imports'], disableESTransforms: true }).code));
  }
  return body;
}

function stripTypes(source: string, file: string): string {
  const { transform } = require('sucrase') as typeof Sucrase;
  try {
    return transform(source, { transforms: ['typescript'], disableESTransforms: true }).code;
  } catch (error) {
    const { loc } = error as { loc?: { line: number; column: number } };
    throw new InputError(`syntax error: ${causeOf(error).replace(/ \(\d+:\d+\)$/, '')}`, { file, ...loc });
  }
}

/** Loading the compiler takes longer than starting Node, so results are kept in the user's cache folder. */
function cacheFile(source: string): string {
  let slot = 0;
  for (let index = 0; index < source.length; index++)
    slot = (slot * 31 + source.charCodeAt(index)) % 1_000_003;
  const folder = process.env.XDG_CACHE_HOME || join(homedir(), '.cache');
  return join(folder, 'devsfed', `typescript-${CACHE_VERSION}`, `${slot % CACHE_SLOTS}.json`);
}

/** An entry holds its whole source, so it can never be taken for another. */
function recall(source: string): string | undefined {
  try {
    const entry = JSON.parse(readFileSync(cacheFile(source), 'utf8')) as Record<string, unknown>;
    return entry.source === source && typeof entry.code === 'string' ? entry.code : undefined;
  } catch {
    return undefined;
  }
}

function remember(source: string, code: string): void {
  try {
    const file = cacheFile(source);
    mkdirSync(dirname(file), { recursive: true, mode: 0o700 });
    writeFileSync(`${file}.${process.pid}`, JSON.stringify({ source, code }));
    renameSync(`${file}.${process.pid}`, file);
  } catch {
    // With no cache folder, the next start is only slower.
  }
}
