import {
  accessSync,
  constants,
  existsSync,
  lstatSync,
  mkdirSync,
  readFileSync,
  renameSync,
  rmSync,
  statSync,
  writeFileSync,
} from 'node:fs';
import { dirname, join } from 'node:path';
import { digest } from '../../base/build-cache.js';
import { causeOf, InputError, RunError } from '../../base/errors.js';

/** Lists what devsfed has written into the folder, and so may replace. */
const RECORD = 'lib/devsfed-sdk.json';

interface WrittenFiles {
  readonly version: 1;
  readonly digests: string[];
}

const digestOf = (file: string, content: Buffer): string => digest([file, content.toString('base64')]);

/** The folder of an SDK. It may be one such as /usr/local, which holds the user's files too. */
export class Destination {
  private readonly written: ReadonlySet<string>;

  constructor(private readonly folder: string) {
    this.written = this.readRecord();
  }

  /** Refuses files that could not be written, or would replace the user's. */
  check(files: readonly string[]): void {
    for (const file of files) {
      const path = join(this.folder, file);
      let isOurs: boolean;
      try {
        const stats = lstatSync(path, { throwIfNoEntry: false });
        isOurs = !stats || (stats.isFile() && this.written.has(digestOf(file, readFileSync(path))));
        let above = dirname(path);
        while (!existsSync(above)) above = dirname(above);
        if (!statSync(above).isDirectory()) throw new Error(`${above} is not a folder`);
        accessSync(above, constants.W_OK);
      } catch (error) {
        throw new InputError(
          `cannot write the SDK to ${this.folder}: ${causeOf(error)}; choose another folder`,
        );
      }
      if (!isOurs)
        throw new InputError(
          `${path} exists already, and is not as devsfed wrote it; remove it, or choose another folder`,
        );
    }
  }

  /**
   * Writes all files beside their places, and only then renames them. So a full disk changes nothing, and a
   * federate that is running keeps its library. A file that is up to date keeps its time, for make.
   */
  write(files: ReadonlyMap<string, Buffer>): void {
    this.check([...files.keys()]);
    const digests = new Set([
      ...this.written,
      ...[...files].map(([file, content]) => digestOf(file, content)),
    ]);
    const record: WrittenFiles = { version: 1, digests: [...digests] };
    // The record goes first, so that it knows every file of a run that is killed.
    const all = new Map([[RECORD, Buffer.from(`${JSON.stringify(record)}\n`)], ...files]);
    const draftOf = (path: string): string => `${path}.${process.pid}.new`;
    const drafted: string[] = [];
    const newFolders: string[] = [];
    try {
      for (const [file, content] of all) {
        const path = join(this.folder, file);
        if (existsSync(path) && content.equals(readFileSync(path))) continue;
        const made = mkdirSync(dirname(path), { recursive: true });
        if (made) newFolders.push(made);
        drafted.push(path);
        writeFileSync(draftOf(path), content, { mode: file.endsWith('.so') ? 0o777 : 0o666 });
      }
      for (const path of drafted) renameSync(draftOf(path), path);
    } catch (error) {
      for (const path of [...drafted.map(draftOf), ...newFolders])
        rmSync(path, { recursive: true, force: true });
      throw new RunError(`cannot write the SDK to ${this.folder}: ${causeOf(error)}`);
    }
  }

  private readRecord(): Set<string> {
    try {
      const { version, digests } = JSON.parse(
        readFileSync(join(this.folder, RECORD), 'utf8'),
      ) as WrittenFiles;
      return new Set(version === 1 ? digests : []);
    } catch {
      // With no record, every file is the user's.
      return new Set();
    }
  }
}
