import {
  accessSync,
  closeSync,
  constants,
  fchmodSync,
  fstatSync,
  ftruncateSync,
  lstatSync,
  openSync,
  renameSync,
  rmSync,
} from 'node:fs';
import { causeOf, InputError, RunError } from './errors.js';
import { replaceableFile, unusedName } from './files.js';

/** A file that is written while a run goes on. An earlier result stays until the run has succeeded. */
export class OutputFile {
  readonly fd: number;
  private readonly isNew: boolean;
  private readonly replacing: { readonly draft: string; readonly target: string } | undefined;

  constructor(private readonly path: string) {
    try {
      this.isNew = path !== '/dev/stdout' && !lstatSync(path, { throwIfNoEntry: false });
      const old = replaceableFile(path);
      if (old && old.size > 0) {
        accessSync(old.target, constants.W_OK);
        this.replacing = { draft: unusedName(`${old.target}.partial`), target: old.target };
        this.fd = openSync(this.replacing.draft, 'wx');
        fchmodSync(this.fd, old.mode);
      } else this.fd = path === '/dev/stdout' ? 1 : openSync(path, 'w');
    } catch (error) {
      throw new InputError(`cannot write ${path}: ${causeOf(error)}`);
    }
  }

  /** After a success. */
  keep(): void {
    try {
      if (this.fd !== 1) closeSync(this.fd);
      if (this.replacing) renameSync(this.replacing.draft, this.replacing.target);
    } catch (error) {
      throw new RunError(`cannot write ${this.path}: ${causeOf(error)}`);
    }
  }

  /** After a run whose input has turned out to be bad: leaves the path as it was. */
  discard(): void {
    if (this.fd !== 1 && replaceableFile(this.path)) ftruncateSync(this.fd);
    this.abandon(() => undefined, true);
    if (this.isNew) rmSync(this.path, { force: true });
  }

  /** After a failure. `say` hears where the part that was written is, if it is not at the path. */
  abandon(say: (line: string) => void, isWorthless = fstatSync(this.fd).size === 0): void {
    if (this.fd !== 1) closeSync(this.fd);
    if (!this.replacing) return;
    if (isWorthless) rmSync(this.replacing.draft, { force: true });
    else say(`${this.path} is left as it was; what this run wrote is in ${this.replacing.draft}`);
  }
}
