import { format } from 'node:util';
import { printable } from '../base/printable.js';
import { logTo } from '../federation/log.js';

let progressShown = false;

/** Writes over the last such line, on a terminal. An empty text takes it away. */
export function showProgressLine(text: string): void {
  if (!text && !progressShown) return;
  progressShown = text !== '';
  // A line that wraps could not be taken away.
  process.stderr.write(`\r\x1b[K${printable(text).slice(0, (process.stderr.columns || 80) - 1)}`);
}

export const log = logTo((line) => {
  showProgressLine('');
  process.stderr.write(`${line}\n`);
});
export const { say, logAs } = log;

/** Users' models and drivers may run in a process whose standard output carries events, or a node's tunnel. */
export function keepModelsOffStandardOutput(): void {
  console.log =
    console.info =
    console.debug =
      (...args: unknown[]) => void process.stderr.write(`${format(...args)}\n`);
}

/** The run was ended from outside. */
export class Interrupted extends Error {
  /** As shells report death by a signal. */
  readonly exitCode: number;

  constructor(signal: keyof typeof SIGNALS) {
    super(`stopped by ${signal === 'SIGINT' ? 'Ctrl-C' : signal}`);
    this.exitCode = 128 + SIGNALS[signal];
  }
}

const SIGNALS = { SIGHUP: 1, SIGINT: 2, SIGTERM: 15 };

/** Aborts at the first signal, so that the run can clean up. A second one ends the process at once. */
export function abortOnSignal(): AbortController {
  const controller = new AbortController();
  for (const signal of Object.keys(SIGNALS) as (keyof typeof SIGNALS)[]) {
    process.on(signal, () => {
      const interrupted = new Interrupted(signal);
      if (controller.signal.reason instanceof Interrupted) process.exit(interrupted.exitCode);
      controller.abort(interrupted);
    });
  }
  return controller;
}

/** A span of wall-clock time, roughly. */
export function duration(seconds: number): string {
  if (seconds < 90) return `${Math.ceil(seconds)} s`;
  return seconds < 5400 ? `${Math.round(seconds / 60)} min` : `${Number((seconds / 3600).toPrecision(2))} h`;
}
