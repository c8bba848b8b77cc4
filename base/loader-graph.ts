import { realpathSync } from 'node:fs';
import { isBuiltin } from 'node:module';
import { fileURLToPath, pathToFileURL } from 'node:url';
import { findImport } from './loader-hooks.js';
import { IMPORT, isTypeScript, packageUrl, readModule } from './loader-source.js';

/** A user's ES module that can run as the body of a function, and so can run many times. */
export interface PlainModule {
  readonly file: string;
  /** JavaScript. */
  readonly code: string;
  /** The file for each specifier; none for modules of Node and of devsfed. */
  readonly imports: ReadonlyMap<string, string | undefined>;
}

/** Waiting, a module's own place, exports that change, and the names of CommonJS. */
const NEEDS_NODE =
  /\bawait\b|\bimport\s*[.(/]|\bfrom\s*\/|\bexport\s+(let|var)\b|\brequire\s*\(|\bexports\s*[.[=]/;

/** Only comments that start a line, since those cannot be part of a regular expression. */
export const withoutComments = (code: string): string => code.replace(/^\s*(\/\/.*|\/\*[^]*?\*\/)/gm, '');

/**
 * A module and all that it imports, in the order in which they run. Undefined if only Node's loader can
 * run them, or say what is wrong with them: so it is with packages, CommonJS and import circles.
 */
export function plainModules(path: string): PlainModule[] | undefined {
  const done = new Map<string, PlainModule>();
  const visit = (file: string, above: readonly string[]): boolean => {
    if (done.has(file)) return true;
    if (above.includes(file) || !/\.m?[jt]s$/i.test(file)) return false;
    const code = readModule(file);
    const statements = withoutComments(code);
    if (NEEDS_NODE.test(statements) || !(isTypeScript(file) || /^\s*export\b/m.test(code))) return false;
    const imports = new Map<string, string | undefined>();
    for (const [, , , specifier = ''] of statements.matchAll(IMPORT)) {
      const url = findImport(specifier, pathToFileURL(file).href);
      const found = url && realpathSync(fileURLToPath(url));
      if (found ? !visit(found, [...above, file]) : !isBuiltin(specifier) && !packageUrl(specifier))
        return false;
      imports.set(specifier, found);
    }
    done.set(file, { file, code, imports });
    return true;
  };
  try {
    return visit(realpathSync(path), []) ? [...done.values()] : undefined;
  } catch {
    return undefined;
  }
}
