import { readBytes } from '../base/files.js';
import { ObjectModel } from '../fom/object-model.js';
import { readFom } from '../fom/read.js';
import { warnOfModel } from '../fom/warnings.js';
import type { FomFile } from '../hla/types.js';

/** Reads and merges the FOM modules of a command line, and warns of what they lack. */
export function readModules(paths: readonly string[]): { files: FomFile[]; model: ObjectModel } {
  const files = paths.map((name) => ({ name, content: readBytes(name) }));
  const model = ObjectModel.of(files.map(({ name, content }) => readFom(content, name)));
  warnOfModel(model);
  return { files, model };
}
