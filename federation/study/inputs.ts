// Which files a study's results depend on, so that runs made with other contents are not taken for its own.
import { createHash } from 'node:crypto';
import { readFileSync, statSync } from 'node:fs';
import { basename, dirname, extname, relative, resolve } from 'node:path';
import { RunError } from '../../base/errors.js';
import { decodeText } from '../../base/text.js';
import { version } from '../package.js';
import type { SubjectOptions } from './messages.js';

export interface Fingerprint {
  /** Of the two others together. */
  readonly id: string;
  /** Of the options, and of the sources: what devsfed itself reads, and the scripts that those files name. */
  readonly sources: string;
  /** By relative path, of each other file that the sources name, unless the first run wrote to it. */
  readonly data: Readonly<Record<string, string>>;
}

const SCRIPT = /\.([cm]?[jt]s|py|sh|bash|rb|pl|lua|jl|r|java)$/i;
const NAMES_FILES = /\.(ma|inc|macros|ya?ml|json|cpp|cc|cxx|h|hh|hpp)$/i;
/** A larger file is known by its size and time. */
const MOST_READ_BYTES = 64 * 2 ** 20;

const hash = (content: string | Uint8Array): string =>
  createHash('sha256').update(content).digest('hex').slice(0, 24);

/** Undefined if it is no ordinary file. */
function stampOf(path: string): string | undefined {
  try {
    const stats = statSync(path, { throwIfNoEntry: false });
    return stats?.isFile() ? `${stats.size} ${stats.mtimeMs}` : undefined;
  } catch {
    return undefined;
  }
}

function contentOf(path: string): Uint8Array {
  const stamp = stampOf(path);
  const size = parseInt(stamp ?? '0');
  try {
    if (size > MOST_READ_BYTES) return Buffer.from(stamp!);
    return size > 0 ? readFileSync(path) : new Uint8Array();
  } catch {
    // A run cannot read it either.
    return new Uint8Array();
  }
}

/** The files that the words of a source could stand for. What a program opens cannot be known, only guessed. */
function filesNamedIn(source: string, folder: string): string[] {
  const lines = decodeText(contentOf(source)).replace(/^\s*(# |%|\/\/).*/gm, '');
  const ending = extname(source);
  const quoted = [...lines.matchAll(/(["'])([^"'\n]{1,200})\1/g)].map((match) => match[2]!);
  const words = lines.match(/[\p{L}\d_./-]+/gu) ?? [];
  // An import may leave out a file's ending, or write dots for slashes.
  const imports = lines.match(/^.*\b(import|from|require)\b.*/gm) ?? [];
  const imported = (imports.join(' ').match(/[\p{L}\d_./-]+/gu) ?? []).flatMap((name) =>
    ending === '.py'
      ? [`./${name.replaceAll('.', '/')}.py`, `./${name.replaceAll('.', '/')}/__init__.py`]
      : ['.ts', '.js', '/index.ts', '/index.js'].map((end) => name.replace(/\.js$/, '') + end),
  );
  const names = new Set([...[...quoted, ...words].filter((word) => /[./]\p{L}/u.test(word)), ...imported]);
  const paths = [...names].flatMap((name) => [resolve(dirname(source), name), resolve(folder, name)]);
  return [...new Set(paths)].filter(stampOf);
}

interface Snapshot {
  stamp: string | undefined;
  readonly digest: string;
}

const snapshotOf = (path: string): Snapshot => ({ stamp: stampOf(path), digest: hash(contentOf(path)) });

/** The files of a study as they are at its start. */
export class Inputs {
  private readonly folder: string;
  private readonly sources = new Map<string, Snapshot>();
  private readonly data = new Map<string, Snapshot>();
  private readonly digest: string;

  /** `values` are those of the factors, which may name files too. */
  constructor(options: SubjectOptions, filesRead: readonly string[], values: readonly string[]) {
    this.folder = dirname(resolve(options.file));
    for (const path of filesRead) this.sources.set(resolve(path), snapshotOf(path));
    const named = values.map((value) => resolve(this.folder, value)).filter(stampOf);
    for (const source of this.sources.keys()) {
      if (!SCRIPT.test(source) && !NAMES_FILES.test(source)) continue;
      for (const path of filesNamedIn(source, this.folder)) {
        if (!SCRIPT.test(path)) named.push(path);
        else if (!this.sources.has(path)) this.sources.set(path, snapshotOf(path));
      }
    }
    for (const path of new Set(named)) if (!this.sources.has(path)) this.data.set(path, snapshotOf(path));
    const { kind, order, stop, warmUp = 0 } = options;
    const contents = [...this.sources].map(([path, { digest }]) => [basename(path), digest]);
    this.digest = hash(JSON.stringify([version(), kind, order, String(stop), warmUp, contents]));
  }

  /** Take it after the first run: a file that has changed by then is the model's output, such as a log. */
  fingerprint(): Fingerprint {
    const unchanged = [...this.data].filter(([path, { stamp }]) => stampOf(path) === stamp);
    const data = Object.fromEntries(
      unchanged.map(([path, { digest }]) => [relative(this.folder, path), digest]),
    );
    return { id: hash(JSON.stringify([this.digest, data])), sources: this.digest, data };
  }

  /** Whether runs that were made under that fingerprint would give the same now. */
  match({ sources, data = {} }: Fingerprint): boolean {
    const isSame = ([name, digest]: [string, string]): boolean => {
      const path = resolve(this.folder, name);
      return (this.data.get(path) ?? snapshotOf(path)).digest === digest;
    };
    return sources === this.digest && Object.entries(data).every(isSame);
  }

  /** Workers read the sources as they go, so an edit would mix the runs of two models. */
  refuseChanges(): void {
    for (const [path, before] of this.sources) {
      if (stampOf(path) === before.stamp) continue;
      const now = snapshotOf(path);
      if (now.digest !== before.digest)
        throw new RunError(`${path} was changed while the study ran; start the study again`);
      before.stamp = now.stamp;
    }
  }
}
