import { existsSync, lstatSync, mkdirSync, realpathSync, rmSync } from 'node:fs';
import { basename, dirname, extname, isAbsolute, join, normalize, relative, resolve } from 'node:path';
import { Document, isMap, isSeq } from 'yaml';
import { causeOf, InputError } from '../base/errors.js';
import { isInput, keepOld, readBytes, readText, writeAtomically } from '../base/files.js';
import { shellWord } from '../base/printable.js';
import { groupBy } from '../base/group.js';
import type { EventOrder } from '../cdpp-adapter/classic-order.js';
import { buildEngine } from '../cdpp-adapter/cpp/build.js';
import { type CppModel, cppModelOf } from '../cdpp-adapter/cpp/choose.js';
import { bondsIn } from '../cdpp-adapter/cpp/sharing/part.js';
import { tryCpp } from '../cdpp-adapter/cpp/standalone.js';
import { readEvents } from '../cdpp-adapter/ev.js';
import { readModel } from '../cdpp-adapter/ma.js';
import type { Override } from '../cdpp-adapter/overrides.js';
import type { CoupledSpec } from '../cdpp-adapter/spec.js';
import { type Part, type Split, type SplitEnd, splitModel } from '../cdpp-adapter/split.js';
import { checkPorts } from '../cdpp-adapter/standalone.js';
import { formatTime } from '../base/time-text.js';
import { writeFed, writeXml } from '../fom/write.js';
import { list } from '../monitor/explain.js';
import { INPUTS } from '../wrappers/boundary.js';
import { type ClassStyle, GeneratedFom } from '../wrappers/generated-fom.js';
import { FORMAT_VERSION } from '../federation/file/schema.js';
import { say } from './terminal.js';

export interface SplitOptions {
  readonly part?: ReadonlyMap<string, readonly string[]>;
  readonly events?: string;
  readonly stop?: number;
  readonly models?: string;
  readonly order?: EventOrder;
  readonly cdpp?: string;
  readonly seed?: number;
  /** The parts are written with these values. */
  readonly set?: readonly Override[];
  readonly fom: 'xml' | 'fed';
  readonly classes: ClassStyle;
}

const FEDERATION_FILE = 'federation.yaml';
/** Tells a folder that may be written again from one with a user's own federation. */
const MARK = 'Written by devsfed split';

export async function split(model: string, dir: string, options: SplitOptions): Promise<void> {
  const { path, parts } = await writeSplit(model, dir, options);
  const cells =
    options.cdpp === undefined ? parts.filter(({ cellDevs }) => cellDevs).map(({ name }) => name) : [];
  if (cells.length > 0)
    say(`warning: Cell-DEVS needs a stock CD++: add cdpp: to ${list(cells)}, or split with --cdpp`);
  say(
    `wrote ${list(parts.map(({ name }) => name))} to ${dir}. Run the federation with: devsfed run ${shellWord(path)}`,
  );
}

export interface PreparedSplit {
  /** Of the federation file. */
  readonly path: string;
  readonly spec: CoupledSpec;
  readonly parts: readonly Part[];
  readonly cpp: CppModel | undefined;
  /** Writes the files, the federation file last. */
  readonly write: () => void;
}

export async function writeSplit(model: string, dir: string, options: SplitOptions): Promise<PreparedSplit> {
  const prepared = await prepareSplit(model, dir, options);
  prepared.write();
  return prepared;
}

/** Checks all, and writes nothing yet. */
export async function prepareSplit(
  model: string,
  dir: string,
  options: SplitOptions,
): Promise<PreparedSplit> {
  const spec = readModel(model, undefined, options.set);
  const cpp = options.cdpp === undefined ? cppModelOf(spec, { ...options, model }) : undefined;
  if (cpp) await tryCpp(cpp, options.seed, say);
  const sharing = cpp && { bonds: bondsIn(cpp, await buildEngine(cpp.sources, say), options.seed), say };
  const style = { sharing, order: cpp?.order, allSections: cpp !== undefined || options.cdpp !== undefined };
  const cut = withPlainNames(splitModel(spec, options.part, style));
  const name = plainName(basename(model, extname(model)));
  const files = new Map<string, string | Uint8Array>();
  const sideFiles = new Map<string, Uint8Array>();
  if (options.models !== undefined && !cpp) readBytes(options.models);
  if (options.events !== undefined) {
    checkPorts(spec, readEvents(options.events));
    files.set('input.ev', readBytes(options.events));
  }
  const ends = cut.links.flatMap((link) => [link.from, link.to].map(({ part }) => ({ part, link })));
  const endsOf = groupBy(ends, ({ part }) => part);
  for (const part of cut.parts) {
    const links = (endsOf.get(part.name) ?? []).map(({ link }) => link);
    files.set(`${part.name}.ma`, part.text);
    files.set(
      `${part.name}.som.xml`,
      writeXml(classesOf(links, options.classes, part).module(part.name), { type: 'SOM' }),
    );
    // C++ atomics run in the model's own folder, as they may open any file there.
    for (const { name: wanted, source } of cpp ? [] : part.sideFiles) {
      if (source === undefined)
        throw new InputError(`cannot find ${wanted}, which ${part.name} needs`, { file: model });
      if (isAbsolute(wanted) || wanted.split('/').includes('..')) {
        throw new InputError(`${wanted} lies outside the model's folder; move it beside the model`, {
          file: model,
        });
      }
      sideFiles.set(normalize(wanted), readBytes(source));
    }
  }
  const fom = classesOf(cut.links, options.classes).module(name);
  files.set(`${name}.${options.fom}`, options.fom === 'fed' ? writeFed(fom) : writeXml(fom));
  files.set(FEDERATION_FILE, federationText(name, cut, dir, options, engineKeys(dir, options, cpp)));
  for (const [wanted, content] of sideFiles) {
    if (Buffer.from(files.get(wanted) ?? content).equals(content)) continue;
    throw new InputError(
      `the model reads ${wanted}, and the split needs that name for another file; rename it`,
      { file: model },
    );
  }
  const write = (): void => writeFiles(dir, new Map([...sideFiles, ...files]));
  return { path: join(dir, FEDERATION_FILE), spec, parts: cut.parts, cpp, write };
}

const plainName = (name: string): string => name.replace(/[^\p{L}\p{N}_-]/gu, '_');

/** A part's name becomes that of a federate and of a file. */
function withPlainNames({ parts, links }: Split): Split {
  const names = new Map<string | undefined, string>();
  const taken = new Set<string>();
  for (const { name } of parts) {
    let plain = plainName(name);
    while (taken.has(plain.toLowerCase())) plain += '_';
    taken.add(plain.toLowerCase());
    names.set(name, plain);
  }
  const renamed = ({ part, port }: SplitEnd): SplitEnd => ({ part: names.get(part), port });
  return {
    parts: parts.map((part) => ({ ...part, name: names.get(part.name)! })),
    links: links.map(({ from, to, order }) => ({ from: renamed(from), to: renamed(to), order })),
  };
}

/** The classes of the whole federation, or those of one part's links. */
function classesOf(links: Split['links'], style: ClassStyle, only?: Part): GeneratedFom {
  const classes = new GeneratedFom(style);
  for (const { from } of links) {
    const sharing = !only ? 'PublishSubscribe' : from.part === only.name ? 'Publish' : 'Subscribe';
    classes.addPort(from.part ?? INPUTS, from.port, { sharing });
  }
  return classes;
}

/** What each part's entry says of its engine. */
function engineKeys(dir: string, { models, cdpp }: SplitOptions, cpp: CppModel | undefined): object {
  if (!cpp) return { models: models && pathFrom(dir, models), cdpp: cdpp && programFrom(dir, cdpp) };
  return {
    models: folderFrom(dir, cpp.sources.folder),
    folder: folderFrom(dir, cpp.folder),
    order: cpp.order,
  };
}

function federationText(
  name: string,
  { parts, links }: Split,
  dir: string,
  options: SplitOptions,
  engine: object,
): string {
  const { events, stop, seed, classes, fom } = options;
  const end = ({ part, port }: SplitEnd): string =>
    part === undefined && !port.includes('.') ? port : `${part ?? ''}.${port}`;
  const orders = new Map<string | undefined, Set<number>>();
  for (const { to, order } of links)
    orders.set(to.part, (orders.get(to.part) ?? new Set<number>()).add(order));
  const document = new Document({
    version: Number(FORMAT_VERSION),
    name,
    fom: `${name}.${fom}`,
    inputs: events && 'input.ev',
    stop: stop === undefined || stop === Infinity ? undefined : formatTime(stop),
    seed,
    classes: classes === 'per-port' ? undefined : classes,
    federates: new Map(parts.map((part) => [part.name, { model: `${part.name}.ma`, ...engine }])),
    links: links.map(({ from, to, order }) => {
      const plain = orders.get(to.part)!.size === 1 && !`${from.port} ${to.port}`.includes('->');
      return plain ? `${end(from)} -> ${end(to)}` : { from: end(from), to: end(to), order };
    }),
  });
  const [federates, linkList] = [document.get('federates'), document.get('links')];
  const entries = [
    ...(isMap(federates) ? federates.items.map(({ value }) => value) : []),
    ...(isSeq(linkList) ? linkList.items : []),
  ];
  for (const entry of entries) if (isMap(entry)) entry.flow = true;
  document.commentBefore = ` ${MARK}. "order" keeps simultaneous events in the order of the unsplit model.`;
  return document.toString({ lineWidth: 0 });
}

/** Relative where the two are near each other, so that they can be moved together. */
function folderFrom(dir: string, folder: string): string {
  const path = relative(resolved(dir), resolved(folder));
  return path.startsWith('../../..') ? resolve(folder) : path || '.';
}

const pathFrom = (dir: string, file: string): string => join(folderFrom(dir, dirname(file)), basename(file));

/** Through symbolic links, as far as the path exists, because that is how `..` will be followed. */
function resolved(path: string): string {
  return existsSync(path) ? realpathSync(path) : join(resolved(dirname(resolve(path))), basename(path));
}

/** A bare name is a file here if there is one, or else left to PATH. */
export function programFrom(dir: string, program: string): string {
  if (!existsSync(program)) {
    if (program.includes('/')) throw new InputError(`cannot find the program ${program}`);
    return program;
  }
  const path = pathFrom(dir, program);
  return path.includes('/') ? path : `./${path}`;
}

/** Any file that an earlier split wrote may have been edited since, so one that differs is kept. */
function writeFiles(dir: string, files: ReadonlyMap<string, string | Uint8Array>): void {
  const inputs = [...files.keys()].filter((name) => isInput(join(dir, name)));
  const marker = join(dir, FEDERATION_FILE);
  const ours = existsSync(marker) && readText(marker).includes(MARK);
  const present = [...files.keys()].filter((name) => existsSync(join(dir, name)));
  const changed = present.filter((name) => !Buffer.from(files.get(name)!).equals(readBytes(join(dir, name))));
  const refused = changed.find((name) => !ours || inputs.includes(name));
  if (refused) throw new InputError(`${join(dir, refused)} would be overwritten; choose another folder`);
  for (const name of changed) {
    const path = join(dir, name);
    say(`kept the earlier ${name} as ${keepOld(path)}`);
    // What a link leads to is not ours to change.
    if (lstatSync(path).isSymbolicLink()) rmSync(path);
  }
  for (const [name, content] of files) {
    if (present.includes(name) && !changed.includes(name)) continue;
    try {
      mkdirSync(dirname(join(dir, name)), { recursive: true });
    } catch (error) {
      throw new InputError(`cannot make the folder ${dir}: ${causeOf(error)}`);
    }
    writeAtomically(join(dir, name), content);
  }
}
