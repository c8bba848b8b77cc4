import { spawnSync } from 'node:child_process';
import { resolve } from 'node:path';
import { fileURLToPath, pathToFileURL } from 'node:url';
import { causeOf, InputError, type Place } from './errors.js';
import { findImport, withoutCopyQuery } from './loader-hooks.js';
import { packageUrl, readModule } from './loader-source.js';

type Specifiers = (code: string) => string[];

/** One message with a file and, where it can be found, a line. */
export function explainLoadFailure(error: unknown, path: string, specifiers: Specifiers): InputError {
  // An error from the hooks' thread arrives as a copy.
  if (error instanceof Error && error.name === 'InputError') return new InputError(error.message);
  const message = withoutCopyQuery(causeOf(error)).replace(/file:\/\/[^\s'"]+/g, (url) =>
    url === packageUrl('devsfed/devs') ? 'devsfed/devs' : url,
  );
  if (!(error instanceof Error)) return new InputError(message, { file: path });
  const files = importedFiles(path, specifiers);
  const thrownAt = placeInStack(withoutCopyQuery(error.stack ?? ''), files);
  const unparsedAt = !thrownAt && error.name === 'SyntaxError' ? findSyntaxError(files) : undefined;
  if (unparsedAt) return new InputError(`syntax error: ${message}`, unparsedAt);
  return new InputError(message.split('\n', 1)[0]!, thrownAt ?? { file: path });
}

/** The code of a module and of all that it imports by relative path. */
function importedFiles(path: string, specifiers: Specifiers): Map<string, string> {
  const files = new Map([[resolve(path), readModule(path)]]);
  for (const [file, code] of files) {
    for (const specifier of specifiers(code)) {
      const url = findImport(specifier, pathToFileURL(file).href);
      const found = url && fileURLToPath(url);
      if (found && /\.m?[jt]s$/.test(found) && !files.has(found)) files.set(found, readModule(found));
    }
  }
  return files;
}

function placeInStack(stack: string, files: Map<string, string>): Place | undefined {
  for (const frame of stack.split('\n')) {
    for (const file of files.keys()) {
      const rest = frame.split(`${pathToFileURL(file).href}:`)[1] ?? frame.split(`${file}:`)[1];
      if (rest && /^\d/.test(rest)) return { file, line: parseInt(rest) };
    }
  }
  return undefined;
}

/** V8 tells a program nothing of where a module's syntax is wrong, but `node --check` prints it. */
function findSyntaxError(files: Map<string, string>): Place | undefined {
  for (const [file, input] of files) {
    const { stderr } = spawnSync(process.execPath, ['--input-type=module', '--check'], {
      input,
      encoding: 'utf8',
    });
    const line = /^\[stdin\]:(\d+)/m.exec(stderr)?.[1];
    if (line) return { file, line: Number(line) };
  }
  return undefined;
}
