import { isUtf8 } from 'node:buffer';
import {
  closeSync,
  copyFileSync,
  existsSync,
  fchmodSync,
  fsyncSync,
  lstatSync,
  openSync,
  readdirSync,
  readFileSync,
  realpathSync,
  renameSync,
  rmSync,
  statSync,
  writeFileSync,
} from 'node:fs';
import { basename, dirname, join } from 'node:path';
import { causeOf, InputError, type Place, RunError } from './errors.js';
import { isTemporary, temporaryFolderError } from './reaper.js';
import { decodeText, utf16Order } from './text.js';
import { warn, warningsAreHeard } from './warnings.js';

const MAX_FILE_BYTES = 256 * 2 ** 20;

/** The files that this process has read. Device and inode are the same under every link to a file. */
const inputs = new Set<string>();

function identityOf(path: string): string | undefined {
  if (!existsSync(path)) return undefined;
  const stats = statSync(path, { bigint: true });
  return stats.isFile() ? `${stats.dev} ${stats.ino}` : undefined;
}

export const isInput = (path: string): boolean => inputs.has(identityOf(path) ?? '');

/** Call it once the inputs have been read. */
export function refuseToOverwriteInput(path: string): void {
  if (isInput(path))
    throw new InputError(
      `${path} is an input of this command, and would be overwritten; choose another file`,
    );
}

let pathsRead: Set<string> | undefined;

/** The users' files that `work` reads, in the order in which it first reads them. */
export function filesReadBy(work: () => void): string[] {
  const paths = (pathsRead = new Set<string>());
  try {
    work();
  } finally {
    pathsRead = undefined;
  }
  return [...paths];
}

/** Reads a user's file. `namedAt` is where another file refers to it. */
export function readBytes(path: string, namedAt?: Place): Uint8Array {
  try {
    if (statSync(path).size > MAX_FILE_BYTES) throw new Error(`it is over ${MAX_FILE_BYTES / 2 ** 20} MiB`);
    const identity = identityOf(path);
    if (identity) inputs.add(identity);
    pathsRead?.add(path);
    return readFileSync(path);
  } catch (error) {
    throw new InputError(`cannot read ${path}: ${causeOf(error)}`, namedAt);
  }
}

export function readText(path: string, namedAt?: Place): string {
  return decodeText(readBytes(path, namedAt));
}

/** Like `readText`, for a file whose words become names and values. */
export function readInput(path: string, comments: RegExp, namedAt?: Place): string {
  return decodeInput(readBytes(path, namedAt), { file: path }, comments);
}

/** Warns if the code page is a guess, and matters outside `comments`. `start` is where the bytes stand. */
export function decodeInput(bytes: Uint8Array, start: Place, comments?: RegExp): string {
  const text = decodeText(bytes);
  if (!warningsAreHeard() || utf16Order(bytes) || isUtf8(bytes)) return text;
  const data = comments ? text.replace(comments, (comment) => comment.replace(/[^\n]+/g, '')) : text;
  const odd = /\w{0,20}\P{ASCII}[^\s<>"()]{0,20}/u.exec(data);
  if (odd) {
    const line = (start.line ?? 1) + data.slice(0, odd.index).split('\n').length - 1;
    const guess = `its code page is taken to be Windows-1252, which gives "${odd[0]}"`;
    warn({ file: start.file, line }, `this file is not UTF-8, and ${guess}; save it as UTF-8`);
  }
  return text;
}

/** Finds a path as Windows would: with either kind of slash, and in any letter case that only one file has. */
export function findAsOnWindows(path: string): string | undefined {
  return existsSync(path) ? path : inAnyCase(join(path.replaceAll('\\', '/')), 0);
}

function inAnyCase(path: string, depth: number): string | undefined {
  if (existsSync(path)) return path;
  const folder = depth < 16 ? inAnyCase(dirname(path), depth + 1) : undefined;
  if (folder === undefined) return undefined;
  const name = basename(path);
  if (existsSync(join(folder, name))) return join(folder, name);
  try {
    const [entry, other] = readdirSync(folder).filter((one) => one.toLowerCase() === name.toLowerCase());
    return entry && !other ? join(folder, entry) : undefined;
  } catch {
    return undefined;
  }
}

/** The ordinary file that a path leads to, through any symbolic links. A device or a pipe is none. */
export function replaceableFile(path: string): { target: string; mode: number; size: number } | undefined {
  if (/^\/(dev\/(std|fd\/)|proc\/)/.test(path) || !identityOf(path)) return undefined;
  const { mode, size } = statSync(path);
  return { target: realpathSync(path), mode: mode & 0o777, size };
}

/** `path`, or else `path.2`, `path.3` and so on. */
export function unusedName(path: string): string {
  let name = path;
  for (let number = 2; lstatSync(name, { throwIfNoEntry: false }); number++) name = `${path}.${number}`;
  return name;
}

/** Copies a file that is about to be replaced, and gives the copy's path. */
export function keepOld(path: string): string {
  const copy = unusedName(`${path}.old`);
  try {
    copyFileSync(path, copy);
  } catch (error) {
    throw new RunError(`cannot write ${copy}: ${causeOf(error)}`);
  }
  return copy;
}

/** A reader, or a restart after a crash, sees the old file or the whole new one. A symbolic link stays one. */
export function writeAtomically(path: string, content: string | Uint8Array): void {
  let draft: string | undefined;
  let fd: number | undefined;
  try {
    const old = replaceableFile(path);
    if (!old && existsSync(path)) return writeFileSync(path, content);
    const target = old?.target ?? path;
    draft = unusedName(`${target}.${process.pid}.tmp`);
    fd = openSync(draft, 'wx');
    if (old) fchmodSync(fd, old.mode);
    writeFileSync(fd, content);
    fsyncSync(fd);
    renameSync(draft, target);
  } catch (error) {
    if (fd !== undefined) rmSync(draft!, { force: true });
    throw isTemporary(path)
      ? temporaryFolderError(error)
      : new RunError(`cannot write ${path}: ${causeOf(error)}`);
  } finally {
    if (fd !== undefined) closeSync(fd);
  }
}
