import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { digest, findEntry, findOrMakeEntry } from '../../base/build-cache.js';
import { Compiler, splitWords } from '../../base/compiler.js';
import {
  type Api,
  CORE,
  EDITIONS,
  fileOf,
  filesIn,
  headerFolders,
  type Library,
  librariesOf,
  SOURCES,
} from './editions.js';

export interface BuildOptions {
  /** Hears of progress, and of nothing while all comes from the cache. */
  readonly say: (line: string) => void;
  /** Hears all that the compiler prints. */
  readonly onOutput?: (line: string) => void;
  /** In place of CPPFLAGS and CXXFLAGS. */
  readonly flags?: readonly string[];
  readonly signal?: AbortSignal;
}

/** The `.cpp` files of one folder. Compiled together, they read the standard headers only once. */
interface Unit {
  readonly folder: string;
  readonly files: readonly string[];
  readonly includes: readonly string[];
  readonly flags: readonly string[];
  /** Its entry in the cache. */
  readonly key: string;
}

const OBJECT = 'unit.o';
/** These follow the user's flags, which may be meant for a federate in an older C++. */
const NEEDED_FLAGS = ['-std=gnu++17', '-fPIC', '-fvisibility=hidden', '-pthread'];

const wordsIn = (variable: string): string[] => splitWords(process.env[variable] ?? '');

/** Makes a library find the other of its pair beside itself, though the linker sees no need for it. */
function sharedFlags(file: string): string[] {
  return process.platform === 'darwin'
    ? ['-dynamiclib', `-Wl,-install_name,@rpath/${file},-rpath,@loader_path,-undefined,dynamic_lookup`]
    : ['-shared', `-Wl,-soname,${file},-rpath,$ORIGIN,--enable-new-dtags,--no-as-needed`];
}

/** Waits for all, so that no compiler is still at work when the first failure is thrown. */
export async function allEnded<T>(jobs: readonly Promise<T>[]): Promise<T[]> {
  await Promise.allSettled(jobs);
  return Promise.all(jobs);
}

/** Compiles the SDK's libraries into the cache, where each is found again by the content of its sources. */
export class Builder {
  readonly compiler: Compiler;
  readonly flags: readonly string[];
  readonly linkFlags = wordsIn('LDFLAGS');
  private readonly objects = new Map<string, Promise<string>>();
  private started = 0;
  private finished = 0;

  constructor(readonly options: BuildOptions) {
    this.compiler = new Compiler('the libraries for C++ federates', options.signal);
    this.flags = options.flags ?? [...wordsIn('CPPFLAGS'), ...wordsIn('CXXFLAGS')];
  }

  /** The folder in the cache that holds the two libraries of an API. */
  async libraries(api: Api): Promise<string> {
    const { rti, time } = EDITIONS[api];
    const units = [rti, time].map(({ folders }) => folders.map((folder) => this.unit(folder, api)));
    const files = librariesOf(api).map(fileOf);
    const inputs = [units.flat().map(({ key }) => key), files.map(sharedFlags), this.linkFlags];
    return findOrMakeEntry(`sdk-${digest(inputs)}`, files, this.options.say, async (folder) => {
      const [rtiObjects = [], timeObjects = []] = await allEnded(
        units.map((some) => allEnded(some.map((unit) => this.objectOf(unit)))),
      );
      const pathOf = (library: Library): string => join(folder, fileOf(library));
      const link = (library: Library, rest: string[]): Promise<void> =>
        this.run(
          `link ${fileOf(library)}`,
          [...this.flags, '-pthread', ...sharedFlags(fileOf(library))],
          [...rest, '-o', pathOf(library)],
        );
      // Each of the two calls the other. Once each names the other, a program may link them in any order.
      await link(time, timeObjects);
      await link(rti, [...rtiObjects, pathOf(time), ...this.linkFlags]);
      await link(time, [...timeObjects, pathOf(rti), ...this.linkFlags]);
    });
  }

  private unit(folder: string, api: Api): Unit {
    const files = filesIn(join(SOURCES, folder))
      .filter((file) => /^[^/]+\.cpp$/.test(file))
      .map((file) => join(folder, file));
    const headers = (folder === CORE ? [CORE, 'include'] : [CORE, 'include', api])
      .flatMap((top) => filesIn(join(SOURCES, top)).map((file) => join(top, file)))
      .filter((file) => !file.endsWith('.cpp'));
    const contents = [...files, ...headers].map((file) => [
      file,
      readFileSync(join(SOURCES, file), 'latin1'),
    ]);
    const flags = ['-pipe', '-O2', ...this.flags, ...NEEDED_FLAGS];
    const key = `sdk-unit-${digest([this.compiler.identity, flags, folder, contents])}`;
    return { folder, files, includes: [SOURCES, ...headerFolders(api)], flags, key };
  }

  private objectOf(unit: Unit): Promise<string> {
    if (!this.objects.has(unit.key)) this.objects.set(unit.key, this.compile(unit));
    return this.objects.get(unit.key)!;
  }

  private async compile({ folder, files, includes, flags, key }: Unit): Promise<string> {
    const { say } = this.options;
    if (!findEntry(key, [OBJECT]) && this.started++ === 0)
      say(
        `compiling the libraries for C++ federates with ${this.compiler.command.join(' ')}, only this once`,
      );
    const entry = await findOrMakeEntry(key, [OBJECT], say, async (draft) => {
      const source = join(draft, 'unit.cpp');
      writeFileSync(source, files.map((file) => `#include <${file}>\n`).join(''));
      await this.run(
        `compile devsfed's ${folder}`,
        [...includes.flatMap((path) => ['-I', path]), ...flags],
        ['-c', source, '-o', join(draft, OBJECT)],
      );
      say(`[${++this.finished}/${this.started}] compiled ${folder}`);
    });
    return join(entry, OBJECT);
  }

  private async run(task: string, flags: readonly string[], files: readonly string[]): Promise<void> {
    const outcome = await this.compiler.run(flags, files);
    outcome.output.forEach((line) => this.options.onOutput?.(line));
    if (outcome.ok) return;
    const given = ['CPPFLAGS', 'CXXFLAGS', 'LDFLAGS'].filter((name) => wordsIn(name).length > 0);
    throw this.compiler.failure(
      given.length > 0 ? `${task} with your ${given.join(' and ')}` : task,
      outcome,
    );
  }
}

/** What links a program to the libraries in `folder`, so that it finds them when it runs. */
export function linkArguments(api: Api, folder: string): string[] {
  // -Wl, would cut the path at its commas.
  const rpath = folder.includes(',') ? ['-Xlinker', '-rpath', '-Xlinker', folder] : [`-Wl,-rpath,${folder}`];
  return [`-L${folder}`, ...rpath, ...librariesOf(api).map(({ name }) => `-l${name}`), '-pthread'];
}
