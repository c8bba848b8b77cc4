import type { Exit } from './child.js';
import { InputError, RunError } from './errors.js';

/** Starts each of our own messages, and tells them from those of engines and federates. */
export const PREFIX = 'devsfed: ';

/** A process of our own explains its failure itself, and once is enough. So that is kept, and not logged. */
export class Complaint {
  /** Empty until it has complained. */
  text = '';

  constructor(private readonly log: (line: string) => void) {}

  /** Takes a line of its standard error. */
  readonly hear = (line: string): void => {
    if (this.text) this.text += `\n${line}`;
    else if (line.startsWith(PREFIX)) this.text = line.slice(PREFIX.length);
    else this.log(line);
  };

  /** The error that the process ended with, if it has named one. */
  errorFor({ code }: Pick<Exit, 'code'>): Error | undefined {
    if (!this.text) return undefined;
    return code === 2 ? new InputError(this.text) : new RunError(this.text);
  }
}
