import { readFileSync, statSync } from 'node:fs';
import { delimiter, resolve } from 'node:path';
import type { Program } from '../../base/child.js';

/** Every version of wrappers/kits/devsfed-cdpp.cpp puts this text into the binary. */
export const MARK = 'devsfed live link, version ';

function contentOf(path: string): Buffer | undefined {
  try {
    return statSync(path).isFile() ? readFileSync(path) : undefined;
  } catch {
    return undefined;
  }
}

/**
 * Whether the program, or a file among its arguments as in `nice ./cd++`, has the live link. It reads the files,
 * since a plain CD++ can answer no question, and a script around one may do anything when it is started.
 */
export function hasLiveLink({ command, cwd = '.', env }: Program): boolean {
  const path = (env?.PATH ?? process.env.PATH ?? '').split(delimiter);
  return command.some((word, index) => {
    if (word === 'node' || word === process.execPath) return false;
    for (const folder of word.includes('/') ? [''] : index === 0 ? path : ['', ...path]) {
      const content = contentOf(resolve(cwd, folder, word));
      if (content) return content.includes(MARK);
    }
    return false;
  });
}
