import { basename, dirname, extname, isAbsolute, join, resolve } from 'node:path';
import type * as v from 'valibot';
import { choices } from '../../base/errors.js';
import { findAsOnWindows, readBytes } from '../../base/files.js';
import { warn } from '../../base/warnings.js';
import { cppModelOf, isFolder } from '../../cdpp-adapter/cpp/choose.js';
import type { Sources } from '../../cdpp-adapter/cpp/sources.js';
import { readEvents } from '../../cdpp-adapter/ev.js';
import { readModel } from '../../cdpp-adapter/ma.js';
import type { CoupledSpec } from '../../cdpp-adapter/spec.js';
import type { Override } from '../../cdpp-adapter/overrides.js';
import { INPUTS, OUTPUTS } from '../../wrappers/boundary.js';
import { portKey } from '../../wrappers/plan.js';
import { Directory } from './directory.js';
import { ModelOverrides } from './model-overrides.js';
import { DRIVER_KEYS, readDriver, readRealTime } from './real-time.js';
import { readReplay } from './replay.js';
import { FEDERATE, FEDERATION, INTERACTION_END, LINK, OBJECT_END } from './schema.js';
import { entriesInOrder } from './yaml-content.js';
import { type Path, YamlFile } from './yaml-file.js';
import {
  type CommandEntry,
  type Common,
  type FederateEntry,
  type FederationFile,
  hasPorts,
  type Link,
  type LinkEnd,
  type ModelEntry,
  type Source,
} from './types.js';

/** `models` is a folder of C++ atomics to take in place of those that the file names. */
export function readFederationFile(
  source: string | Source,
  models?: string,
  set: readonly Override[] = [],
): FederationFile {
  const { path, text } = typeof source === 'string' ? { path: source, text: undefined } : source;
  const yaml = new YamlFile(path, text);
  const top = yaml.check(FEDERATION, yaml.content, []);
  const federates = new Map<string, FederateEntry>();
  const overrides = new ModelOverrides(set, Object.keys(top.federates));
  const atomics: Atomics = { models, overrides, fallback: top.models, specs: new Map(), sources: new Map() };
  for (const [name, entry] of entriesInOrder(top.federates))
    federates.set(name, readFederate(yaml, name, entry, atomics));
  if (federates.size === 0) throw yaml.error(['federates'], 'name at least one federate');
  overrides.refuseStrays(federates);
  const fom = [top.fom ?? []].flat().map((file, index) => {
    const name = beside(yaml, file, ['fom', index]);
    return { name, content: readBytes(name, yaml.place(['fom', index])) };
  });
  const inputs = top.inputs === undefined ? undefined : beside(yaml, top.inputs, ['inputs']);
  const directory = new Directory(federates);
  return {
    path,
    text,
    name: top.name ?? basename(path, extname(path)),
    folder: resolve(dirname(path)),
    fom,
    inputs:
      inputs === undefined ? undefined : { path: inputs, events: readEvents(inputs, yaml.place(['inputs'])) },
    stop: top.stop ?? Infinity,
    seed: top.seed,
    set,
    classes: top.classes,
    maxRounds: top['max-rounds'],
    apart: top.apart,
    cutOff: top['cut-off'],
    time: top.time,
    timeUnit: top['time-unit'],
    realTime: readRealTime(yaml, top.realtime, federates),
    federates,
    links: top.links.map((link, index) => readLink(yaml, directory, link, ['links', index])),
  };
}

/** The path of a file that is named at `where`, perhaps on Windows. */
function beside(yaml: YamlFile, file: string, where: Path): string {
  const path = isAbsolute(file) ? file : join(dirname(yaml.path), file);
  const found = findAsOnWindows(path) ?? path;
  if (found !== path && found !== join(path.replaceAll('\\', '/')))
    warn(yaml.place(where), `"${file}" is taken to be "${found}", whose letter case differs`);
  return found;
}

const KEYS_OF_KIND = {
  model: ['models', 'order', 'folder', 'cdpp', 'pipe', 'apart', 'window', 'host', 'late'],
  engine: ['pipe', 'time', 'window', 'host', 'late'],
  command: ['host', 'ready', 'api', 'creator'],
  driver: DRIVER_KEYS,
  replay: [],
} as const;

/** Where atomics come from, besides an entry's own key: the command line, and the top of the file. */
interface Atomics {
  readonly models: string | undefined;
  readonly fallback: string | undefined;
  readonly overrides: ModelOverrides;
  /** What was read for earlier entries, by path. */
  readonly specs: Map<string, CoupledSpec>;
  readonly sources: Map<string, Sources | undefined>;
}

function readFederate(yaml: YamlFile, name: string, value: unknown, atomics: Atomics): FederateEntry {
  const path = ['federates', name];
  if (!/^[^.~\s][^.\n\0]*$/.test(name)) {
    throw yaml.error(path, `"${name}" cannot name a federate: use no dot, and no ~ at the start`, 'key');
  }
  const entry = yaml.check(FEDERATE, value, path);
  const [kind, second] = (['model', 'engine', 'command', 'driver', 'replay'] as const).filter(
    (key) => entry[key] !== undefined,
  );
  if (!kind || second)
    throw yaml.error(path, `${name} needs exactly one of model, engine, command, driver and replay`, 'key');
  const allowed: readonly string[] = KEYS_OF_KIND[kind];
  const stray = Object.values(KEYS_OF_KIND)
    .flat()
    .find((key) => entry[key] !== undefined && !allowed.includes(key));
  if (stray) throw yaml.error([...path, stray], `${stray} does not go with ${kind}; remove it`, 'key');

  const common = {
    name,
    env: Object.fromEntries(entry.env ?? []),
    optional: entry.optional,
    late: entry.late,
    window: entry.window,
    host: entry.host,
  };
  const { pipe = 'stdio', time = 'seconds' } = entry;
  if (kind === 'command') return { ...common, kind, ...readCommand(yaml, path, entry) };
  if (kind === 'driver')
    return { ...common, ...readDriver(yaml, path, entry, (file) => beside(yaml, file, [...path, kind])) };
  if (kind === 'replay')
    return {
      ...common,
      ...readReplay(name, beside(yaml, entry.replay!, [...path, kind]), yaml.place([...path, kind])),
    };
  if (kind === 'engine') return { ...common, kind, command: entry.engine!, pipe, time };
  return { ...common, kind, pipe, apart: entry.apart, ...readModelEntry(yaml, name, entry, atomics) };
}

function readCommand(
  yaml: YamlFile,
  path: Path,
  { command = [], ready, creator, api }: v.InferOutput<typeof FEDERATE>,
): Omit<CommandEntry, keyof Common | 'kind'> {
  const end = command.findIndex((word) => !/\.(cpp|cc|cxx)$/i.test(word));
  const files = command.slice(0, end < 0 ? undefined : end).map((word, index) => {
    const where = [...path, 'command', index];
    const file = beside(yaml, word, where);
    readBytes(file, yaml.place(where));
    return file;
  });
  if (files.length > 0 && !api)
    throw yaml.error(path, `to have ${command[0]} compiled, add "api: hla13" or "api: rti1516e"`, 'key');
  if (files.length === 0 && api)
    throw yaml.error([...path, 'api'], 'api is for a command that begins with .cpp files; remove it', 'key');
  return { command, ready, creator, cpp: api && { api, files } };
}

function readModelEntry(
  yaml: YamlFile,
  name: string,
  entry: v.InferOutput<typeof FEDERATE>,
  atomics: Atomics,
): Omit<ModelEntry, keyof Common | 'kind' | 'pipe'> {
  const path = ['federates', name];
  const { cdpp, order } = entry;
  const model = beside(yaml, entry.model!, [...path, 'model']);
  const given = entry.models ?? atomics.fallback;
  const named = given && beside(yaml, given, entry.models ? [...path, 'models'] : ['models']);
  const namedFolder = entry.folder && beside(yaml, entry.folder, [...path, 'folder']);
  const isModule = named !== undefined && /\.[cm]?[jt]s$/i.test(named);
  const models = cdpp ? undefined : isModule ? named : (atomics.models ?? named);
  // Sources that have moved have taken the model's other files with them.
  const folder = namedFolder === named && named !== undefined ? models : namedFolder;
  const plain = atomics.specs.get(model) ?? readModel(model, yaml.place([...path, 'model']));
  atomics.specs.set(model, plain);
  const { spec, set } = atomics.overrides.applyTo(name, model, plain);
  if (models !== undefined && !isFolder(models)) readBytes(models, yaml.place([...path, 'models']));
  const idle =
    cdpp && (['models', 'pipe', 'order', 'folder'] as const).find((key) => entry[key] !== undefined);
  if (idle)
    throw yaml.error([...path, idle], `${idle} is for the embedded engine, not for cdpp; remove one`, 'key');
  const cpp = cdpp
    ? undefined
    : cppModelOf(spec, { model, models, order, folder, known: atomics.sources }, yaml.place(path));
  if (folder !== undefined && !cpp)
    throw yaml.error([...path, 'folder'], 'folder is for C++ atomics; remove it', 'key');
  if (folder !== undefined && !isFolder(folder))
    throw yaml.error(
      [...path, 'folder'],
      `there is no folder ${folder}; set "folder:" to that of the model's files`,
    );
  return { model, spec, set, models, cdpp, cpp, inputs: spec.inputs, outputs: spec.outputs };
}

function readLink(yaml: YamlFile, directory: Directory, value: unknown, path: Path): Link {
  const ends = typeof value === 'string' ? value.split('->').map((end) => end.trim()) : undefined;
  if (ends && (ends.length !== 2 || ends.includes(''))) throw yaml.error(path, LINK.message);
  const { from, to, ...options } = yaml.check(LINK, ends ? { from: ends[0], to: ends[1] } : value, path);

  const readEnd = (end: typeof from, side: 'from' | 'to'): LinkEnd => {
    if (typeof end !== 'string') {
      return 'object' in end || 'attribute' in end
        ? { kind: 'object', ...yaml.check(OBJECT_END, end, [...path, side]) }
        : { kind: 'interaction', ...yaml.check(INTERACTION_END, end, [...path, side]) };
    }
    const dot = end.indexOf('.');
    const port = end.slice(dot + 1);
    if (!/^\S+$/.test(port)) throw yaml.error([...path, side], `"${end}" names no port; write federate.port`);
    // A leading dot lets the federation's own port have a dot in its name.
    if (dot <= 0) return { kind: 'port', federate: side === 'from' ? INPUTS : OUTPUTS, port };
    const federate = directory.find(end.slice(0, dot));
    if (!federate) {
      throw yaml.error(
        [...path, side],
        `there is no federate ${end.slice(0, dot)}; ${choices(directory.federates.keys())}`,
      );
    }
    if (!hasPorts(federate)) return { kind: 'interaction', federate: federate.name, interaction: port };
    const problem = federate.kind === 'model' && directory.unknownPort(federate, port, side);
    if (problem) throw yaml.error([...path, side], problem);
    return { kind: 'port', federate: federate.name, port: federate.kind === 'model' ? portKey(port) : port };
  };
  return { ...options, from: readEnd(from, 'from'), to: readEnd(to, 'to'), place: yaml.place(path) };
}
