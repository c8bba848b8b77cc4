import { execFileSync } from 'node:child_process';
import { constants, openSync, readSync, rmSync } from 'node:fs';
import { Socket } from 'node:net';
import { join } from 'node:path';
import { Child, type Exit, type Program, startLogged } from '../base/child.js';
import { causeOf, RunError } from '../base/errors.js';
import { temporaryFolder } from '../base/reaper.js';

export type PipeKind = 'stdio' | 'fifo';

/** A running engine and the two pipes to it. */
export interface Pipes {
  /** None if it could not start. */
  readonly pid: number | undefined;
  /** Its last lines of standard error. */
  readonly tail: readonly string[];
  /** Settles when the engine has ended and all that it wrote has been passed on. */
  readonly closed: Promise<Exit>;
  write(text: string): void;
  /** Writes the last text. */
  end(text: string): void;
  /** Gives the engine `graceMs` to end by itself, then ends it. */
  stop(graceMs: number): Promise<Exit>;
  /** The other engine of a shared process that is running just now. */
  queuedBehind?(): string | undefined;
}

export type Log = (line: string) => void;
export type Reader = (chunk: Uint8Array) => void;

const processOf = (child: Child): Pick<Pipes, 'pid' | 'tail' | 'stop'> => ({
  pid: child.process.pid,
  tail: child.tail,
  stop: (graceMs) => child.end(graceMs),
});

export function openPipes(kind: PipeKind, program: Program, log: Log, read: Reader): Pipes {
  return kind === 'fifo' ? overNamedPipes(program, log, read) : overStdio(program, log, read);
}

function overStdio(program: Program, log: Log, read: Reader): Pipes {
  const child = new Child(program, log, 'pipe');
  const { stdin, stdout } = child.process;
  stdout?.on('data', read);
  return {
    ...processOf(child),
    closed: child.exited,
    write: (text) => stdin?.write(text),
    end: (text) => stdin?.end(text),
  };
}

function overNamedPipes({ command, cwd, env }: Program, log: Log, read: Reader): Pipes {
  const folder = temporaryFolder();
  const paths = { in: join(folder, 'in'), out: join(folder, 'out') };
  try {
    execFileSync('mkfifo', [paths.in, paths.out], { stdio: 'pipe' });
  } catch (error) {
    throw new RunError(`cannot make named pipes with mkfifo: ${causeOf(error)}; try pipe: stdio`);
  }
  // Opened for both reading and writing, neither pipe blocks us or the engine, whichever it opens first.
  const open = (path: string): number => openSync(path, constants.O_RDWR | constants.O_NONBLOCK);
  const outFd = open(paths.out);
  const fromEngine = new Socket({ fd: outFd, readable: true, writable: false }).on('data', read);
  const toEngine = new Socket({ fd: open(paths.in), readable: false, writable: true });
  const filled = command.map((word) => word.replace(/\{(in|out)\}/g, (_, name: 'in' | 'out') => paths[name]));
  const pipeEnv = { ...env, DEVSFED_PIPE_IN: paths.in, DEVSFED_PIPE_OUT: paths.out };
  const child = startLogged({ command: filled, cwd, env: pipeEnv }, log);
  const closed = child.exited.finally(() => {
    drain(outFd, read);
    fromEngine.destroy();
    toEngine.destroy();
    rmSync(folder, { recursive: true, force: true });
  });
  const write = (text: string): void => void (toEngine.destroyed || toEngine.write(text));
  return { ...processOf(child), closed, write, end: write };
}

/** We hold a writing end ourselves, so there is no end of file to wait for. */
function drain(fd: number, read: Reader): void {
  const buffer = Buffer.allocUnsafe(2 ** 20);
  try {
    read(buffer.subarray(0, readSync(fd, buffer)));
  } catch {
    // The pipe is empty.
  }
}
