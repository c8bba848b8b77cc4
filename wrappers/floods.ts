const MAX_LINES = 1_000_000;
const MAX_CHARACTERS = 128 * 2 ** 20;

/** Counts one kind of an engine's lines from one turn to the next, so that an endless loop meets a limit. */
export class FloodLimit {
  private lines = 0;
  private characters = 0;

  constructor(
    private readonly what: string,
    private readonly onFlood: (complaint: string) => void,
  ) {}

  /** False for a line beyond the limit. */
  admits(line: string): boolean {
    this.characters += line.length;
    if (++this.lines <= MAX_LINES && this.characters <= MAX_CHARACTERS) return true;
    const limit =
      this.lines > MAX_LINES ? `${MAX_LINES / 1e6} million` : `${MAX_CHARACTERS / 2 ** 20} MiB of`;
    this.onFlood(
      `wrote over ${limit} ${this.what} in one turn, which is the limit; look for an endless loop`,
    );
    return false;
  }

  reset(): void {
    this.lines = this.characters = 0;
  }
}
