import { existsSync } from 'node:fs';
import { delimiter, resolve } from 'node:path';
import type { FederationFile } from '../file/types.js';

/** Only warnings: a program may yet be built, or be found where the run takes place. */
export function missingPrograms({ federates, folder, path }: FederationFile): string[] {
  return [...federates.values()].flatMap((entry) => {
    const [program] = ('command' in entry ? entry.command : 'cdpp' in entry && entry.cdpp) || [];
    if (entry.kind === 'command' && entry.cpp) return [];
    if (program === undefined || program === 'node' || entry.host) return [];
    const folders = program.includes('/')
      ? ['']
      : (entry.env.PATH ?? process.env.PATH ?? '').split(delimiter);
    const found = folders.some((one) => existsSync(resolve(folder, one, program)));
    return found ? [] : [`${path}: ${entry.name} would fail, because there is no program ${program}`];
  });
}
