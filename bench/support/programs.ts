import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { basename, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { Child, lastWords, type Program } from '../../base/child.js';
import { RunError } from '../../base/errors.js';
import { LineSplitter } from '../../base/lines.js';

export const pathOf = (relative: string, base: string): string => fileURLToPath(new URL(relative, base));

export const DEVSFED = ['node', pathOf('../../dist/launcher/main.js', import.meta.url)];

const LIMIT_SECONDS = 120;

let scratchFolder: string | undefined;

/** A path in a folder that is removed at exit. */
export function scratch(name: string): string {
  if (!scratchFolder) {
    const folder = (scratchFolder = mkdtempSync(join(tmpdir(), 'devsfed-bench-')));
    process.on('exit', () => rmSync(folder, { recursive: true, force: true }));
  }
  return join(scratchFolder, name);
}

/** A process whose lines, of both outputs, can be waited for. It is ended if it outlasts its limit. */
export class Process {
  readonly child: Child;
  readonly output: string[] = [];
  readonly errors: string[] = [];
  timedOut = false;
  private onLine = (): void => {};

  constructor(
    private readonly program: Program,
    limitSeconds = LIMIT_SECONDS,
  ) {
    const keepIn = (lines: string[]) => (line: string) => {
      lines.push(line);
      this.onLine();
    };
    this.child = new Child(program, keepIn(this.errors), 'pipe');
    const splitter = new LineSplitter(keepIn(this.output));
    this.child.process.stdout?.on('data', (chunk: Buffer) => splitter.push(chunk));
    const timer = setTimeout(() => {
      this.timedOut = true;
      void this.child.end();
    }, limitSeconds * 1000);
    void this.child.exited.then(() => clearTimeout(timer));
  }

  /** Rejects when it ends, however it does. */
  async failure(): Promise<never> {
    const { description } = await this.child.exited;
    const what = this.timedOut ? 'ran out of time' : description;
    throw new RunError(`${this.program.command.join(' ')} ${what}${lastWords(this.child.tail)}`);
  }

  line(pattern: RegExp): Promise<RegExpExecArray> {
    const found = new Promise<RegExpExecArray>((resolve) => {
      this.onLine = () => {
        const line = [...this.output, ...this.errors].find((text) => pattern.test(text));
        if (line !== undefined) resolve(pattern.exec(line)!);
      };
      this.onLine();
    });
    return Promise.race([found, this.failure()]);
  }

  /** Its standard output, once it has ended well. */
  async result(): Promise<string[]> {
    return (await this.child.exited).code === 0 ? this.output : this.failure();
  }
}

/** Runs a command to its end, timed from start to exit. */
export async function execute(
  command: readonly string[],
  env?: Program['env'],
): Promise<{ output: string[]; seconds: number }> {
  const start = performance.now();
  const output = await new Process({ command, env }).result();
  return { output, seconds: (performance.now() - start) / 1000 };
}

/** The command for a TypeScript program, compiled first so that no loader runs beside what is measured. */
export async function compileScript(source: string): Promise<string[]> {
  const { build } = await import('esbuild');
  const outfile = scratch(`${basename(source, '.ts')}.mjs`);
  await build({
    entryPoints: [source],
    outfile,
    bundle: true,
    format: 'esm',
    platform: 'node',
    plugins: [
      {
        name: 'installed packages',
        setup: (hooks) =>
          hooks.onResolve({ filter: /^[\w@]/ }, ({ path, kind }) =>
            kind === 'entry-point' ? undefined : { path: import.meta.resolve(path), external: true },
          ),
      },
    ],
  });
  return ['node', outfile];
}

/** One source may be linked to several libraries. */
let compiled = 0;

export async function compileCpp(source: string, flags: readonly string[]): Promise<string[]> {
  const binary = scratch(`${basename(source, '.cpp')}-${++compiled}`);
  await execute([process.env.CXX || 'g++', '-O3', '-DNDEBUG', source, '-o', binary, ...flags]);
  return [binary];
}
