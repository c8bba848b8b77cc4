import { accessSync, constants, readFileSync, realpathSync, statSync } from 'node:fs';
import { availableParallelism } from 'node:os';
import { delimiter, resolve } from 'node:path';
import { startLogged } from './child.js';
import { InputError } from './errors.js';

export interface Outcome {
  readonly ok: boolean;
  /** What it printed. */
  readonly output: readonly string[];
  /** What it printed, or else how it ended. */
  readonly lines: readonly string[];
}

/** These change what a compiler reads, as its arguments do. */
const SEARCH_VARIABLES = ['CPATH', 'CPLUS_INCLUDE_PATH', 'LIBRARY_PATH'];

function locate(program: string): string | undefined {
  const folders = program.includes('/') ? [''] : (process.env['PATH'] ?? '').split(delimiter);
  return folders
    .map((folder) => resolve(folder, program))
    .find((path) => {
      try {
        accessSync(path, constants.X_OK);
        return statSync(path).isFile();
      } catch {
        return false;
      }
    });
}

/** Words as a shell splits them, with quotes but no expansion. */
export function splitWords(text: string): string[] {
  const words = text.match(/(?:"[^"]*"|'[^']*'|\S)+/g) ?? [];
  return words.map((word) => word.replace(/"([^"]*)"|'([^']*)'/g, '$1$2'));
}

/** The files in the rule that `-MMD -MF rule` has written. `cwd` is where the compiler ran. */
export function readDependencies(rule: string, cwd = '.'): string[] {
  const words =
    readFileSync(rule, 'utf8')
      .replaceAll('\\\n', ' ')
      .match(/(?:\\.|\S)+/g) ?? [];
  return words.slice(1).map((word) => resolve(cwd, word.replace(/\\([ #])|\$(\$)/g, '$1$2')));
}

function chooseCommand(purpose: string): string[] {
  const given = process.env['CXX']?.trim();
  if (!given) {
    const found = ['c++', 'g++', 'clang++'].find(locate);
    if (found) return [found];
    throw new InputError(
      `${purpose} need a C++ compiler, and none of c++, g++ and clang++ is on the PATH: ` +
        'install one (on Debian or Ubuntu, "apt install g++"), or set CXX',
    );
  }
  const command = locate(given) ? [given] : splitWords(given);
  if (locate(command[0]!)) return command;
  throw new InputError(`CXX names the C++ compiler ${command[0]}, which is not found: correct or unset CXX`);
}

/** The user's C++ compiler. It runs as many jobs at once as there are processors. */
export class Compiler {
  readonly command: readonly string[];
  /** Changes when the compiler does. Finding it out starts no process. */
  readonly identity: unknown;
  private idle = availableParallelism();
  private readonly waiting: (() => void)[] = [];

  /** `purpose` is what needs it, in the plural. `signal` ends its jobs. */
  constructor(
    purpose: string,
    private readonly signal?: AbortSignal,
  ) {
    this.command = chooseCommand(purpose);
    this.identity = [
      this.command,
      this.command.map(locate).map((path) => {
        const stats = path && statSync(path);
        return stats && [realpathSync(path), stats.size, stats.mtimeMs];
      }),
      SEARCH_VARIABLES.map((name) => process.env[name]),
      process.arch,
    ];
  }

  /** The arguments in CXX come last, so that they win over ours. */
  async run(flags: readonly string[], files: readonly string[], cwd?: string): Promise<Outcome> {
    if (this.idle > 0) this.idle--;
    else await new Promise<void>((wake) => this.waiting.push(wake));
    try {
      this.signal?.throwIfAborted();
      const firstOption = this.command.findIndex((word) => word.startsWith('-'));
      const program = firstOption < 0 ? this.command : this.command.slice(0, firstOption);
      // A relative CXX is meant from here.
      const [first = '', ...launched] = program;
      const command = [
        first.includes('/') ? resolve(first) : first,
        ...launched,
        ...flags,
        ...files,
        ...this.command.slice(program.length),
      ];
      const lines: string[] = [];
      // We read its messages, so they must be in English and ASCII.
      const child = startLogged({ command, cwd, env: { LC_ALL: 'C' } }, (line) => lines.push(line));
      const end = (): void => void child.end();
      this.signal?.addEventListener('abort', end);
      const exit = await child.exited;
      this.signal?.removeEventListener('abort', end);
      this.signal?.throwIfAborted();
      return {
        ok: exit.code === 0,
        output: lines,
        lines: lines.length > 0 ? lines : [`it ${exit.description}`],
      };
    } finally {
      const next = this.waiting.shift();
      if (next) next();
      else this.idle++;
    }
  }

  /** An error for a failure that is not the fault of the user's sources. */
  failure(task: string, { lines }: Outcome): InputError {
    const errors = lines.filter((line) => /error|undefined|cannot|unrecognized/i.test(line));
    const shown = (errors.length > 0 ? errors : lines).slice(0, 3).map((line) => `\n  ${line.slice(0, 300)}`);
    return new InputError(
      `${this.command.join(' ')} cannot ${task}; set CXX to a working g++ or clang++ that knows C++17:${shown.join('')}`,
    );
  }
}
