// The runs that have succeeded, so that a study can go on where it stopped. The file is JSON lines, and only grows:
// a kill can damage no more than the line that is being written, and a damaged line is skipped.
import { closeSync, existsSync, fstatSync, mkdirSync, openSync, readFileSync } from 'node:fs';
import { dirname } from 'node:path';
import { writeAll } from '../../base/blocking-io.js';
import { causeOf, InputError, RunError } from '../../base/errors.js';
import type { Fingerprint, Inputs } from './inputs.js';
import type { RunOrder, Success } from './messages.js';

const FORMAT = 'devsfed study journal';
const VERSION = 1;
const HEADER = JSON.stringify({ format: FORMAT, version: VERSION });

/** Stands before the runs of each start of the study. With `fresh`, all earlier runs are void. */
interface StartLine {
  readonly start: Fingerprint;
  readonly fresh?: boolean;
}

interface RunLine extends RunOrder, Success {
  /** The `id` of the fingerprint that it was run under. */
  readonly under: string;
}

type Line = Partial<StartLine & RunLine & { format: string; version: number }>;

/** The order of the factors makes no difference to a run. */
const keyOf = ({ set, seed }: RunOrder): string => JSON.stringify([seed, set.toSorted()]);

export class Journal {
  /** Whether it holds runs that were made with other files or options. */
  outdated = false;
  private readonly runs = new Map<string, Success>();
  private open: { readonly fd: number; readonly id: string } | undefined;

  /** Reads the runs that still hold. It writes nothing yet. */
  constructor(
    private readonly path: string,
    private readonly inputs: Inputs,
    private readonly fresh = false,
  ) {
    const lines = existsSync(path) ? readLines(path) : [];
    if (fresh) return;
    const holding = new Set<string>();
    for (const { start, fresh: voids, under, set, seed, ports, warnings } of lines) {
      if (voids) this.runs.clear();
      if (start && inputs.match(start)) holding.add(start.id);
      if (!under || !Array.isArray(set) || seed === undefined || !Array.isArray(ports)) continue;
      if (holding.has(under)) this.runs.set(keyOf({ set, seed }), { ports, warnings });
      else this.outdated = true;
    }
    this.outdated &&= this.runs.size === 0;
  }

  get(order: RunOrder): Success | undefined {
    return this.runs.get(keyOf(order));
  }

  add(order: RunOrder, { ports, warnings }: Success): void {
    const success = { ports, warnings };
    this.write({ under: this.begin(), ...order, ...success });
    this.runs.set(keyOf(order), success);
  }

  /** Makes the file if there is none, and notes this start in it. Gives the fingerprint's id. */
  begin(): string {
    if (this.open) return this.open.id;
    const start = this.inputs.fingerprint();
    this.writing(() => {
      mkdirSync(dirname(this.path), { recursive: true });
      const fd = openSync(this.path, 'a');
      this.open = { fd, id: start.id };
      // The line end closes a line that a kill has cut short.
      writeAll(fd, `${fstatSync(fd).size > 0 ? '\n' : ''}${HEADER}\n`);
    });
    this.write({ start, ...(this.fresh && { fresh: true }) });
    return start.id;
  }

  close(): void {
    if (this.open) closeSync(this.open.fd);
    this.open = undefined;
  }

  private write(line: StartLine | RunLine): void {
    this.writing(() => writeAll(this.open!.fd, `${JSON.stringify(line)}\n`));
  }

  private writing(work: () => void): void {
    try {
      work();
    } catch (error) {
      throw new RunError(`cannot write ${this.path}: ${causeOf(error)}`);
    }
  }
}

function readLines(path: string): Line[] {
  let texts: string[];
  try {
    texts = readFileSync(path, 'utf8').split('\n');
  } catch (error) {
    throw new InputError(`cannot read ${path}: ${causeOf(error)}`);
  }
  const lines = texts.map(parseLine);
  const headers = lines.filter(({ format }) => format === FORMAT);
  const isCutShort = texts.every((text) => HEADER.startsWith(text));
  if (headers.length === 0 && !isCutShort)
    throw new InputError(`${path} is not the journal of a study; choose another folder for --out`);
  if (headers.some(({ version }) => version !== VERSION))
    throw new InputError(`${path} is from another version of devsfed; choose another folder for --out`);
  return lines;
}

function parseLine(text: string): Line {
  try {
    return (JSON.parse(text) as Line | null) ?? {};
  } catch {
    return {};
  }
}
