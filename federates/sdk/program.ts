import { existsSync, readFileSync, statSync, writeFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { digest, Draft, findEntry, findOrMakeEntry } from '../../base/build-cache.js';
import { type Outcome, readDependencies, splitWords } from '../../base/compiler.js';
import { InputError } from '../../base/errors.js';
import { allEnded, type Builder, linkArguments } from './builder.js';
import { type Api, APIS, EDITIONS, headerFolders } from './editions.js';

/** A user's federate in C++. */
export interface FederateSources {
  readonly name: string;
  readonly api: Api;
  readonly files: readonly string[];
  /** Where the compiler runs. */
  readonly folder: string;
  /** Its CPPFLAGS, CXXFLAGS and LDFLAGS follow the builder's. */
  readonly env: Readonly<Record<string, string>>;
}

const PROGRAM = 'federate';
const OBJECT = 'source.o';
/** In the entry of a source: the files that it includes. */
const INPUTS = 'inputs.json';
const MOST_ERRORS = 5;

/** The path of the program, from the cache or else compiled and linked to the SDK's libraries. */
export async function buildFederate(sources: FederateSources, builder: Builder): Promise<string> {
  const { name, api, files, folder, env } = sources;
  const { compiler, options } = builder;
  const own = (variable: string): string[] => splitWords(env[variable] ?? '');
  const flags = ['-O1', '-pthread', ...builder.flags, ...own('CPPFLAGS'), ...own('CXXFLAGS')];
  const compileFlags = [...headerFolders(api).flatMap((path) => ['-I', path]), ...flags];
  const [libraries, ...objects] = await allEnded([
    builder.libraries(api),
    ...files.map((file) => objectOf(resolve(file), compileFlags, sources, builder)),
  ]);
  const inputs = [...objects, ...linkArguments(api, libraries!), ...builder.linkFlags, ...own('LDFLAGS')];
  const link = async (draft: string): Promise<void> => {
    const outcome = await compiler.run(flags, [...inputs, '-o', join(draft, PROGRAM)], folder);
    if (!outcome.ok) throw failure(`cannot link ${name}`, outcome, api);
  };
  const key = `federate-${digest([flags, inputs, folder, ownLibrariesOf([...builder.linkFlags, ...own('LDFLAGS')], folder)])}`;
  return join(await findOrMakeEntry(key, [PROGRAM], options.say, link), PROGRAM);
}

/** The contents of the archives and objects that these flags name, outright or by -L and -l. */
function ownLibrariesOf(flags: readonly string[], folder: string): (string | undefined)[] {
  const values = (option: string): string[] =>
    flags.flatMap((word, index) =>
      word.startsWith(option) ? [word.slice(2) || (flags[index + 1] ?? '')] : [],
    );
  const searched = values('-L').flatMap((path) => values('-l').map((name) => join(path, `lib${name}.a`)));
  return [...flags.filter((word) => /\.[ao]$/.test(word)), ...searched].map((path) =>
    contentOf(resolve(folder, path)),
  );
}

function contentOf(path: string): string | undefined {
  try {
    return readFileSync(path, 'latin1');
  } catch {
    return undefined;
  }
}

async function objectOf(
  file: string,
  flags: readonly string[],
  { name, api, folder }: FederateSources,
  { compiler, options: { say } }: Builder,
): Promise<string> {
  const key = `source-${digest([compiler.identity, flags, folder, file])}`;
  const objectKey = (inputs: readonly string[]): string =>
    `object-${digest([key, inputs, inputs.map(contentOf)])}`;
  const known = findEntry(key, [INPUTS]);
  const cached = known && findEntry(objectKey(readInputs(known)), [OBJECT]);
  if (cached) return join(cached, OBJECT);

  say(`compiling ${file} for ${name}`);
  const draft = new Draft(say);
  try {
    const [object, rule] = [join(draft.folder, OBJECT), join(draft.folder, 'rule')];
    const started = Date.now();
    const outcome = await compiler.run(
      flags,
      ['-MMD', '-MT', 'unit', '-MF', rule, '-c', file, '-o', object],
      folder,
    );
    if (!outcome.ok) throw failure(`cannot compile ${name}`, outcome, api);
    const inputs = readDependencies(rule, folder);
    writeFileSync(join(draft.folder, INPUTS), JSON.stringify(inputs));
    draft.publish(key, [INPUTS]);
    const entry = objectKey(inputs);
    // The compiler may have read the old text of a file that was saved meanwhile, so no later run may find this object.
    const isSure = !inputs.some((path) => savedSince(path, started));
    return join(draft.publish(isSure ? entry : `${entry}-${started}`, [OBJECT]), OBJECT);
  } catch (error) {
    throw draft.explain(error);
  } finally {
    draft.discard();
  }
}

function savedSince(path: string, time: number): boolean {
  const saved = Math.floor(statSync(path, { throwIfNoEntry: false })?.mtimeMs ?? 0);
  // A date in the future comes from another clock, and would keep the file out of the cache for good.
  return saved > time && saved <= Date.now();
}

function readInputs(entry: string): string[] {
  try {
    return JSON.parse(readFileSync(join(entry, INPUTS), 'utf8')) as string[];
  } catch {
    // No object has the key of an empty list, so a damaged one is made anew.
    return [];
  }
}

/** What to change in the federate's entry, where the errors tell. */
function adviceOn(errors: string, api: Api): string[] {
  const header = /error: '?([^\s:']+)(?:: No such file|' file not found)/.exec(errors)?.[1];
  if (header === undefined)
    return /undefined (reference|symbol)/i.test(errors)
      ? ['List every source file in "command", and libraries in env: { LDFLAGS: -lNAME }.']
      : [];
  const other = APIS.find((one) => one !== api && existsSync(join(headerFolders(one)[0]!, header)));
  if (other) return [`${header} is a header of ${EDITIONS[other].title}: write "api: ${other}".`];
  if (header.startsWith('RTI/'))
    return [`${header} is no header of ${EDITIONS[api].title}; it may be one that another RTI adds.`];
  return ['Name the folder of that header in env: { CXXFLAGS: -IFOLDER }.'];
}

function failure(what: string, { lines }: Outcome, api: Api): InputError {
  const errors = lines
    .filter(
      (line) => /error:|undefined|multiple definition|cannot find/i.test(line) && !/^(collect2| )/.test(line),
    )
    .map((line) => line.replace(/^.*\((\.[^()]*)\): /, ''));
  const shown = [...new Set(errors.length > 0 ? errors : lines)].slice(0, MOST_ERRORS);
  const quoted = shown.map((line) => `  ${line.slice(0, 400)}`);
  return new InputError([`${what}:`, ...quoted, ...adviceOn(errors.join('\n'), api)].join('\n'));
}
