import { accessSync, constants, existsSync, statSync } from 'node:fs';
import { dirname, join, resolve } from 'node:path';
import { causeOf, InputError } from '../../base/errors.js';
import { refuseToOverwriteInput, writeAtomically } from '../../base/files.js';

const RESULTS = ['runs.csv', 'summary.csv', 'failures.csv', 'report.html'] as const;

/** The folder of a study's results. Other files in it are left alone, and none is taken for a study's own. */
export class ResultFolder {
  readonly journal: string;

  /** Refuses a folder that cannot take the results. It makes nothing yet. */
  constructor(private readonly path: string) {
    this.journal = join(path, 'study.journal');
    let existing = resolve(path);
    while (!existsSync(existing)) existing = dirname(existing);
    try {
      if (!statSync(existing).isDirectory()) throw new Error(`${existing} is not a folder`);
      accessSync(existing, constants.W_OK | constants.X_OK);
    } catch (error) {
      throw new InputError(`cannot write to ${path}: ${causeOf(error)}`);
    }
    for (const file of RESULTS.map((name) => join(path, name)).filter(existsSync)) {
      refuseToOverwriteInput(file);
      if (!existsSync(this.journal) || statSync(file).isDirectory())
        throw new InputError(
          `${file} is not from a study, and would be overwritten; move it, or change --out`,
        );
    }
  }

  write(contents: Record<(typeof RESULTS)[number], string>): void {
    for (const name of RESULTS) writeAtomically(join(this.path, name), contents[name]);
  }
}
