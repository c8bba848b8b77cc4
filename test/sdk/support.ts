// Builds the C++ SDK and test programs, plain and with sanitizers. All of it is cached by content.
import { mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { digest, findOrMakeEntry } from '../../base/build-cache.js';
import { Builder, linkArguments } from '../../federates/sdk/builder.js';
import { type Api, headerFolders } from '../../federates/sdk/editions.js';

export type { Api };

const WARNINGS = ['-Wall', '-Wextra', '-Werror'];
/** Unoptimised, which compiles fastest. A sanitizer's finding gives the program an exit code other than 0. */
export const VARIANT_FLAGS = {
  plain: ['-O0', ...WARNINGS],
  address: ['-O0', '-g1', '-fsanitize=address,undefined', '-fno-sanitize-recover=all', ...WARNINGS],
  thread: ['-O0', '-g1', '-fsanitize=thread', ...WARNINGS],
};
export type Variant = keyof typeof VARIANT_FLAGS;
export const VARIANTS = Object.keys(VARIANT_FLAGS) as Variant[];

/** With it, the command line finds the plain libraries in the cache. */
export const PLAIN_ENVIRONMENT = { CPPFLAGS: '', CXXFLAGS: VARIANT_FLAGS.plain.join(' ') };

/** For a hook or test that may be the first to build something. */
export const BUILD_TIMEOUT = 900_000;

export interface Sdk {
  /** The folder of the API's two libraries. */
  lib: string;
  /** What a compiler needs before the sources, and after them. */
  compileFlags: string[];
  linkFlags: string[];
}

const quiet = () => undefined;

function isRunning(pid: number): boolean {
  try {
    return process.kill(pid, 0);
  } catch {
    return false;
  }
}

/** The cache is right without it. It only keeps two test files from compiling the same thing at once. */
async function inTurn<T>(name: string, work: () => Promise<T>): Promise<T> {
  const locks = join(tmpdir(), `devsfed-test-locks-${process.getuid?.()}`);
  const lock = join(locks, digest([import.meta.url, name]));
  mkdirSync(locks, { recursive: true });
  for (;;) {
    try {
      writeFileSync(lock, String(process.pid), { flag: 'wx' });
      break;
    } catch (error: any) {
      if (error.code !== 'EEXIST') throw error;
    }
    await sleep(200);
    try {
      const holder = Number(readFileSync(lock, 'utf8'));
      if (!holder || !isRunning(holder)) rmSync(lock);
    } catch {
      // It has just been given up.
    }
  }
  return work().finally(() => rmSync(lock, { force: true }));
}

/** Builds one API's libraries. A warning fails it, and the error has all that the compiler said. */
export async function buildSdk(api: Api, variant: Variant = 'plain'): Promise<Sdk> {
  const output: string[] = [];
  const flags = VARIANT_FLAGS[variant];
  const builder = new Builder({ flags, say: quiet, onOutput: (line) => output.push(line) });
  const lib = await inTurn(variant, () => builder.libraries(api)).catch((error) => {
    throw new Error(`${error.message}\n\n${output.join('\n')}`);
  });
  const compileFlags = [...flags, ...headerFolders(api).map((folder) => `-I${folder}`)];
  return { lib, compileFlags, linkFlags: linkArguments(api, lib) };
}

export interface ProgramOptions {
  variant?: Variant;
  /** By default c++17. */
  standard?: string;
  /** More for the compiler. They come last. */
  flags?: string[];
}

/** Compiles a program against an API, and gives its path. It is compiled again if a header beside it changes. */
export async function buildProgram(
  api: Api,
  sources: string | string[],
  options: ProgramOptions = {},
): Promise<string> {
  const { variant = 'plain', standard = 'c++17', flags = [] } = options;
  const { compileFlags, linkFlags } = await buildSdk(api, variant);
  const { compiler } = new Builder({ say: quiet });
  const files = [sources].flat();
  const headers = [...new Set([...files.map(dirname), dirname(new URL(import.meta.url).pathname)])].flatMap(
    (folder) =>
      readdirSync(folder)
        .filter((name) => /\.(h|hh|hpp|inc)$/.test(name))
        .map((name) => join(folder, name)),
  );
  const command = [`-std=${standard}`, ...compileFlags, ...flags, ...files, ...linkFlags];
  const key = `test-${digest([command, [...files, ...headers].map((file) => readFileSync(file, 'latin1'))])}`;
  const make = async (folder: string) => {
    const { ok, lines } = await compiler.run(command, ['-o', join(folder, 'program')]);
    if (!ok) throw new Error(`cannot compile ${files.join(' ')}:\n${lines.join('\n')}`);
  };
  return join(await inTurn(key, () => findOrMakeEntry(key, ['program'], quiet, make)), 'program');
}
