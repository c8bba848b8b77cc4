import { RunError } from '../../base/errors.js';
import type { Summary } from './statistics.js';

export interface Options {
  /** How often to repeat each measurement. */
  readonly runs: number;
  /** Small sizes: enough to show that the suite works, too little for a figure. */
  readonly quick: boolean;
  /** Whether `--only` lets the workload of this name run. */
  wants(workload: string): boolean;
  /** Those that `--only` names, or all if it names none. Ask this before `wants`. */
  contenders<T extends string>(all: readonly T[]): readonly T[];
}

/** Undefined stands for a figure that was not taken. */
export type Cell = string | number | Summary | undefined;

export interface Table {
  readonly columns: readonly string[];
  readonly rows: readonly (readonly Cell[])[];
}

export interface Report {
  /** The page in docs/ whose block between `<!-- bench:SUITE -->` and `<!-- /bench -->` holds the figures. */
  readonly page?: string;
  readonly tables: readonly Table[];
  /** Drawn only for `--write`, into files of these names beside the page. */
  readonly plots?: readonly { readonly file: string; draw(): Promise<string> }[];
}

/** The default export of `bench/NAME.ts` or `bench/NAME/index.ts`. */
export type Suite = (options: Options) => Promise<Report>;

/** A figure counts only if the work behind it was right. */
export function checkEqual<T>(what: string, actual: T, expected: T): void {
  if (actual !== expected) throw new RunError(`wrong result: ${what} is ${actual}, not ${expected}`);
}

/** Standard output is for the figures. */
export function progress(text: string): void {
  process.stderr.write(`${text}\n`);
}
