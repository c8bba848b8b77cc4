import { createHash } from 'node:crypto';
import { existsSync, lstatSync, mkdirSync, mkdtempSync, readdirSync, renameSync, rmSync } from 'node:fs';
import { homedir, tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import { causeOf, errorCode, InputError, RunError } from './errors.js';

/** The version of the cache's layout. */
const LAYOUT = 'cpp-1';
const DRAFT = 'draft-';
const ABANDONED_AFTER_MS = 24 * 3600 * 1000;

export function digest(content: unknown): string {
  return createHash('sha256').update(JSON.stringify(content)).digest('hex').slice(0, 32);
}

function preferredRoot(): string {
  const { DEVSFED_CACHE, XDG_CACHE_HOME } = process.env;
  if (DEVSFED_CACHE) return resolve(DEVSFED_CACHE, LAYOUT);
  return resolve(XDG_CACHE_HOME?.length ? XDG_CACHE_HOME : join(homedir(), '.cache'), 'devsfed', LAYOUT);
}

const spareRoot = (): string => resolve(tmpdir(), `devsfed-${LAYOUT}-${process.getuid?.() ?? 'user'}`);

/** Others can write to the temporary folder, and we run what we find in the cache. */
function isPrivate(folder: string): boolean {
  try {
    const stats = lstatSync(folder);
    return stats.isDirectory() && stats.uid === process.getuid?.() && (stats.mode & 0o077) === 0;
  } catch {
    return false;
  }
}

/** The folder of the entry `key`, if it has all of `files`. */
export function findEntry(key: string, files: readonly string[]): string | undefined {
  const isWhole = (root: string): boolean => files.every((file) => existsSync(join(root, key, file)));
  if (isWhole(preferredRoot())) return join(preferredRoot(), key);
  return isPrivate(spareRoot()) && isWhole(spareRoot()) ? join(spareRoot(), key) : undefined;
}

/**
 * A folder in which an entry is made. It becomes the entry by one rename, so that processes which compile at
 * once need no lock, and one that is killed leaves no half entry.
 */
export class Draft {
  readonly folder: string;
  private readonly root: string;

  constructor(say: (line: string) => void) {
    try {
      this.root = preferredRoot();
      mkdirSync(this.root, { recursive: true });
      this.folder = mkdtempSync(join(this.root, DRAFT));
    } catch (error) {
      const complaint = `cannot write to ${preferredRoot()}: ${causeOf(error)}`;
      try {
        this.root = spareRoot();
        mkdirSync(this.root, { recursive: true, mode: 0o700 });
        if (!isPrivate(this.root)) throw new Error('it is not private', { cause: error });
        this.folder = mkdtempSync(join(this.root, DRAFT));
      } catch {
        throw new InputError(`${complaint}; set DEVSFED_CACHE to a folder for compiled code`);
      }
      say(`${complaint}; compiled code goes to ${this.root}`);
    }
    this.removeAbandoned();
  }

  /** Keeps `files` as the entry `key`. Returns the entry's folder. */
  publish(key: string, files: readonly string[]): string {
    const entry = join(this.root, key);
    const kept = mkdtempSync(join(this.folder, 'entry-'));
    for (const file of files) renameSync(join(this.folder, file), join(kept, file));
    try {
      renameSync(kept, entry);
    } catch {
      // The entry is there, but may be damaged. A process that is using one of its files keeps the old one.
      for (const file of files) renameSync(join(kept, file), join(entry, file));
    }
    return entry;
  }

  /** What to throw for an error that came while the draft was written. */
  explain(error: unknown): unknown {
    if (!errorCode(error) || error instanceof DOMException) return error;
    return new RunError(`cannot compile in ${this.folder}: ${causeOf(error)}; DEVSFED_CACHE moves the cache`);
  }

  discard(): void {
    rmSync(this.folder, { recursive: true, force: true });
  }

  private removeAbandoned(): void {
    for (const name of readdirSync(this.root).filter((entry) => entry.startsWith(DRAFT))) {
      const path = join(this.root, name);
      try {
        if (Date.now() - lstatSync(path).mtimeMs > ABANDONED_AFTER_MS) rmSync(path, { recursive: true });
      } catch {
        // Another process removed it first, or it is another user's.
      }
    }
  }
}

/** The folder of the entry `key`. If the cache lacks it, `make` writes its `files` into the folder that it is given. */
export async function findOrMakeEntry(
  key: string,
  files: readonly string[],
  say: (line: string) => void,
  make: (folder: string) => Promise<void>,
): Promise<string> {
  const found = findEntry(key, files);
  if (found) return found;
  const draft = new Draft(say);
  try {
    await make(draft.folder);
    return draft.publish(key, files);
  } catch (error) {
    throw draft.explain(error);
  } finally {
    draft.discard();
  }
}
