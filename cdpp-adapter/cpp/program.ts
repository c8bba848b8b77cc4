import { readFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import type { Program } from '../../base/child.js';
import { temporaryFile, temporaryFolder } from '../../base/reaper.js';
import { KeysRead } from '../keys-read.js';
import { ELSEWHERE_KEY } from '../spec.js';
import { buildEngine, type Built } from './build.js';
import type { CppModel } from './choose.js';
import { describeModel } from './description.js';

interface ProgramOptions {
  /** For a run with no wrapper, the lines that describe it. */
  readonly alone?: string;
  /** The same object for all engines of one run of a federation. */
  readonly run?: object;
  /** By path, other names for the streams of some models. */
  readonly streams?: ReadonlyMap<string, string>;
  readonly keyLog?: KeyLog;
  /** The compiled atomics, from a caller that makes many runs. */
  readonly built?: Built;
  /** A temporary folder for the engine's files, from a caller that removes it after the run. */
  readonly scratch?: string;
}

const ledgers = new WeakMap<object, string>();

/** The file in which the parts of a run note the files that they use. */
function ledgerOf(run: object = {}): string {
  if (!ledgers.has(run)) ledgers.set(run, join(temporaryFolder(), 'ledger'));
  return ledgers.get(run)!;
}

/** The file in which engines note each key that their atomic models ask for. Several may share one. */
export class KeyLog {
  readonly path: string;

  constructor(scratch?: string) {
    this.path = temporaryFile('keys', '', scratch);
  }

  read(): KeysRead {
    const keys = new KeysRead();
    for (const line of readFileSync(this.path, 'utf8').split('\n')) {
      const [section, key] = line.split(' ');
      if (key !== undefined) keys.add(section!, key);
    }
    return keys;
  }
}

/** Compiles the atomics, unless that has been done before, and gives the engine that runs this model. */
export async function programOf(
  model: CppModel,
  seed: number | undefined,
  say: (line: string) => void,
  { alone, run, streams, keyLog, built: given, scratch }: ProgramOptions = {},
): Promise<Program> {
  const { spec, sources, order, folder } = model;
  const text =
    describeModel(spec, { order, seed, streams }) +
    (keyLog ? `key-log ${resolve(keyLog.path)}\n` : '') +
    (alone ?? '');
  const built = given ?? (await buildEngine(sources, say));
  // Only a part loads the analysis, so that a whole model starts no later.
  const sharing =
    spec.section.words(ELSEWHERE_KEY).length > 0 ? await import('./sharing/part.js') : undefined;
  const watch = sharing?.judgePart(model, built, seed, alone === undefined ? ledgerOf(run) : undefined);
  const description = temporaryFile(
    'model',
    watch?.ownsSharedStream === false ? `${text}foreign-stream\n` : text,
    scratch,
  );
  const env = watch && { DEVSFED_WATCH: temporaryFile('watch', watch.text) };
  return { command: [resolve(built.binary), description], cwd: folder, env };
}
