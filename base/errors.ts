/** A place in a user's file. Lines and columns count from 1. */
export interface Place {
  file: string;
  line?: number;
  column?: number;
}

/** `file:line:column: text`, the form that editors and terminals turn into a link. */
export function at(place: Place | undefined, text: string): string {
  if (!place) return text;
  return `${[place.file, place.line, place.column].filter((part) => part !== undefined).join(':')}: ${text}`;
}

/**
 * Bad usage or bad input. The message gives the cause and what to do. A command prints it without a stack
 * trace, and exits with code 2.
 */
export class InputError extends Error {
  /** The name of the class, for telling errors apart. */
  override name = 'InputError';

  constructor(message: string, place?: Place) {
    super(at(place, message));
  }
}

/** A run that has failed. A command prints the message without a stack trace, and exits with code 1. */
export class RunError extends Error {
  /** The name of the class, for telling errors apart. */
  override name = 'RunError';
}

const SYSTEM_CAUSES = new Map([
  ['ENOENT', 'no such file or folder'],
  ['EACCES', 'permission denied'],
  ['EISDIR', 'it is a folder'],
  ['ENOTDIR', 'a part of the path is not a folder'],
  ['ENOSPC', 'the disk is full'],
  ['EDQUOT', 'the disk quota is used up'],
  ['EROFS', 'the file system is read-only'],
  ['EPIPE', 'the reader closed the pipe'],
  ['EADDRINUSE', 'the port is in use'],
  ['EADDRNOTAVAIL', 'this machine has no such address'],
  ['ECONNREFUSED', 'nothing is listening there'],
  ['ENOTFOUND', 'unknown host'],
]);

export function errorCode(error: unknown): string | undefined {
  return error instanceof Error && 'code' in error ? String(error.code) : undefined;
}

/** The cause of anything thrown, in plain words. */
export function causeOf(error: unknown): string {
  return (
    SYSTEM_CAUSES.get(errorCode(error) ?? '') ?? (error instanceof Error ? error.message : String(error))
  );
}

/** The end of a message about an unknown name: what there is to choose from. */
export function choices(names: Iterable<string>, most = 12): string {
  const all: string[] = [];
  for (const name of names) if (all.push(name) > most) break;
  if (all.length === 0) return 'there are none';
  return `choose from ${all.slice(0, most).join(', ')}${all.length > most ? ', ...' : ''}`;
}
