import { spawn } from 'node:child_process';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import type { Socket } from 'node:net';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import { causeOf, RunError } from './errors.js';

/**
 * No handler runs when this process gets SIGKILL, so a shell of its own outlives it. The shell keeps the
 * last list of process groups that it was sent, and cleans up when its input closes. The folder comes as
 * data, never as part of the script.
 */
const SCRIPT = `
while IFS= read -r line; do
  case $line in
    groups*) groups=\${line#groups} ;;
    folder*) folder=\${line#folder } ;;
  esac
done
for group in $groups; do kill -s KILL -- "-$group"; done
[ -z "$folder" ] || rm -rf -- "$folder"
`;

const groups = new Set<number>();
let root: string | undefined;
let reaper: Socket | undefined;

function tell(line: string): void {
  if (!reaper) {
    const shell = spawn('/bin/sh', ['-c', SCRIPT], {
      detached: true,
      stdio: ['pipe', 'ignore', 'ignore'],
      cwd: '/',
    });
    // Without a shell, the exit handler below still covers every other ending.
    shell.on('error', () => undefined).unref();
    reaper = (shell.stdin as Socket).on('error', () => undefined).unref();
    process.once('exit', cleanUp);
  }
  reaper.write(`${line}\n`);
}

function cleanUp(): void {
  for (const group of groups) releaseGroup(group);
  if (root) rmSync(root, { recursive: true, force: true });
}

export function signalGroup(group: number, signal: NodeJS.Signals): void {
  try {
    if (groups.has(group)) process.kill(-group, signal);
  } catch {
    // It has ended already.
  }
}

/** The process group will not outlive this process. */
export function adoptGroup(group: number): void {
  tell(`groups ${[...groups.add(group)].join(' ')}`);
}

/** Kills what is left of the group and forgets its number, which the system may use again. */
export function releaseGroup(group: number): void {
  signalGroup(group, 'SIGKILL');
  groups.delete(group);
  tell(`groups ${[...groups].join(' ')}`);
}

/** A private folder that will not outlive this process. */
export function temporaryFolder(): string {
  try {
    // TMPDIR may be relative, and the shell and the engines have other working folders.
    if (!root) tell(`folder ${(root = mkdtempSync(resolve(tmpdir(), 'devsfed-')))}`);
    return mkdtempSync(join(root, 't'));
  } catch (error) {
    throw temporaryFolderError(error);
  }
}

/** Writes a file into a temporary folder, by default a new one, and gives its path. */
export function temporaryFile(name: string, text: string, folder = temporaryFolder()): string {
  const path = join(folder, name);
  try {
    writeFileSync(path, text);
  } catch (error) {
    throw temporaryFolderError(error);
  }
  return path;
}

export const isTemporary = (path: string): boolean => root !== undefined && path.startsWith(root);

export function temporaryFolderError(error: unknown): RunError {
  return new RunError(
    `cannot write to the temporary folder ${tmpdir()}: ${causeOf(error)}; set TMPDIR to another`,
  );
}
