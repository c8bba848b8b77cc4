import { PREFIX } from '../base/complaint.js';
import { printable } from '../base/printable.js';

/** Where all that a run has to say goes, apart from its output events. */
export interface Log {
  /** A message of devsfed's own. */
  say(message: string): void;
  /** A line that a federate has printed. */
  logAs(name: string, line: string): void;
}

export function logTo(write: (line: string) => void): Log {
  return {
    say: (message) => write(`${PREFIX}${printable(message)}`),
    logAs: (name, line) => write(printable(`[${name}] ${line}`)),
  };
}
