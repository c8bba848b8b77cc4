import { type ChildProcess, spawn } from 'node:child_process';
import type { Readable } from 'node:stream';
import { causeOf } from './errors.js';
import { LineSplitter } from './lines.js';
import { adoptGroup, releaseGroup, signalGroup } from './reaper.js';

export interface Program {
  /** The program and its arguments. They never pass through a shell. */
  readonly command: readonly string[];
  readonly cwd?: string;
  readonly env?: Readonly<Record<string, string>>;
}

export interface Exit {
  /** Null if it was killed or never started. */
  readonly code: number | null;
  /** Such as "exited with code 3". */
  readonly description: string;
}

/** With such a line on standard error, an engine tells its run which keys it has read. It is not for the user. */
export const KEYS_READ_LINE = /^(all )?keys read of \[(\S+)\]:(.*)$/;

const TAIL_LINES = 10;
const KILL_AFTER_MS = 1000;
const DRAIN_MS = 500;

/** A supervised process in a group of its own, so that Ctrl-C reaches only us and its children end with it. */
export class Child {
  readonly process: ChildProcess;
  /** Settles once it has ended and its output has been read. */
  readonly exited: Promise<Exit>;
  /** Its last lines of standard error. */
  readonly tail: string[] = [];

  constructor(
    { command: [program = '', ...args], cwd, env }: Program,
    private readonly log: (line: string) => void,
    stdin: 'pipe' | 'ignore' | 'inherit',
  ) {
    this.process = spawn(program === 'node' ? process.execPath : program, args, {
      cwd,
      env: { ...process.env, ...env },
      stdio: [stdin, 'pipe', 'pipe'],
      detached: true,
    });
    const { pid } = this.process;
    if (pid) adoptGroup(pid);
    // A closed input shows as an exit, which says more.
    this.process.stdin?.on('error', () => undefined);
    readLines(this.process.stderr, (line) => {
      keepInTail(this.tail, line);
      log(line);
    });
    this.exited = new Promise((resolve) => {
      this.process.on('error', (error) => {
        const hint = /\s/.test(program) ? '; put commas between a program and its arguments' : '';
        resolve({ code: null, description: `could not start ${program}: ${causeOf(error)}${hint}` });
      });
      this.process.on('exit', (code, signal) => {
        releaseGroup(pid!);
        const exit = { code, description: signal ? `was killed by ${signal}` : `exited with code ${code}` };
        // A grandchild that has left the group may keep the pipes open for ever.
        const timer = setTimeout(resolve, DRAIN_MS, exit);
        this.process.on('close', () => {
          clearTimeout(timer);
          resolve(exit);
        });
      });
    });
  }

  logOutput(): void {
    readLines(this.process.stdout, this.log);
  }

  /** Gives it `graceMs` to end by itself, then asks it to, then kills it. */
  async end(graceMs = 0): Promise<Exit> {
    const { pid } = this.process;
    if (!pid) return this.exited;
    const timers = [
      setTimeout(signalGroup, graceMs, pid, 'SIGTERM'),
      setTimeout(signalGroup, graceMs + KILL_AFTER_MS, pid, 'SIGKILL'),
    ];
    return this.exited.finally(() => timers.forEach(clearTimeout));
  }
}

/** Adds a line to the last few of a program's standard error. */
export function keepInTail(tail: string[], line: string): void {
  if (KEYS_READ_LINE.test(line)) return;
  // A long stack trace must not push out the message above it.
  const deep = [line, ...tail.slice(-2)].filter((one) => /^\s+at /.test(one)).length > 2;
  if (!deep && tail.push(line.slice(0, 500)) > TAIL_LINES) tail.shift();
}

/** The end of a failure's message. */
export function lastWords(tail: readonly string[]): string {
  const lines = tail.filter((line) => line.trim());
  return lines.length > 0 ? `\nIts last lines of standard error:\n  ${lines.join('\n  ')}` : '';
}

function readLines(stream: Readable | null, onLine: (line: string) => void): void {
  const lines = new LineSplitter(onLine);
  stream?.on('data', (chunk: Buffer) => lines.push(chunk)).on('end', () => lines.end());
}

/** A child whose standard output is logged too. */
export function startLogged(
  program: Program,
  log: (line: string) => void,
  stdin: 'ignore' | 'inherit' = 'ignore',
): Child {
  const child = new Child(program, log, stdin);
  child.logOutput();
  return child;
}
