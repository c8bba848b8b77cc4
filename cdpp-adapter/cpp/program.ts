import { writeFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import type { Program } from '../../base/child.js';
import { causeOf, RunError } from '../../base/errors.js';
import { temporaryFolder } from '../../base/reaper.js';
import { buildEngine } from './build.js';
import type { CppModel } from './choose.js';
import { describeModel } from './description.js';

/** Compiles the atomics, unless that has been done before, and gives the engine that runs this model. */
export async function programOf(
  { spec, sources, order, folder }: CppModel,
  seed: number | undefined,
  say: (line: string) => void,
  moreLines = '',
): Promise<Program> {
  const text = describeModel(spec, { order, seed }) + moreLines;
  const { binary } = await buildEngine(sources, say);
  const description = join(temporaryFolder(), 'model');
  try {
    writeFileSync(description, text);
  } catch (error) {
    throw new RunError(`cannot write to the temporary folder (${description}): ${causeOf(error)}`);
  }
  return { command: [resolve(binary), description], cwd: folder };
}
