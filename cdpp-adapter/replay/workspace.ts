import { existsSync, mkdirSync, readdirSync, rmSync, symlinkSync } from 'node:fs';
import { basename, join, resolve } from 'node:path';
import type { Program } from '../../base/child.js';
import { InputError, RunError } from '../../base/errors.js';
import { readText } from '../../base/files.js';
import { temporaryFile, temporaryFolder } from '../../base/reaper.js';
import { parseModel } from '../ma.js';
import { preprocess } from '../macros.js';
import type { Override } from '../overrides.js';
import { sectionsText } from '../sections.js';
import { sideFilesOf } from '../side-files.js';
import { type CoupledSpec, instancesOf } from '../spec.js';
import { formatTime } from '../../base/time-text.js';
import { LOG_KINDS } from './log.js';
import { LAST_TIME, VALUE_DECIMALS } from './precision.js';
import { Run } from './run.js';

const DEFAULT_TIMEOUT = 30;

export interface StockOptions extends Program {
  /** A `.ma` file. */
  readonly model: string;
  readonly set?: readonly Override[];
}

export interface FileEvent {
  readonly time: number;
  readonly port: string;
  readonly value: string;
}

function timeoutOf({ env }: Program): number {
  const text = env?.DEVSFED_CDPP_TIMEOUT ?? process.env.DEVSFED_CDPP_TIMEOUT;
  const seconds = text ? Number(text) : DEFAULT_TIMEOUT;
  if (seconds > 0) return seconds;
  throw new InputError(`DEVSFED_CDPP_TIMEOUT must be a number of seconds above 0, not "${text}"`);
}

/** A model, a binary, and the temporary files of its runs. One run is alive at a time. */
export class Workspace {
  readonly top: CoupledSpec;
  /** The model with its macros pasted. CD++'s own preprocessor leaves a file behind when it is killed. */
  readonly text: string;
  private readonly cwd: string;
  private readonly timeout: number;
  /** Side files that CD++ would not find, since it asks for them in lower case: where each is, by new name. */
  private readonly renamed = new Map<string, string>();
  private folder: string | undefined;
  private run: Run | undefined;
  private closed = false;

  constructor(private readonly options: StockOptions) {
    const source = readText(options.model);
    this.top = parseModel(source, options.model, options.set);
    this.cwd = resolve(options.cwd ?? '.');
    this.timeout = timeoutOf(options);
    const names = this.renameSideFiles();
    const lines = options.set?.length
      ? sectionsText(this.top.sections.values()).split('\n')
      : preprocess(source, options.model).map(({ text }) => text);
    this.text = lines
      .map((text) => `${text.toLowerCase().replace(/[^\s:]+/g, (word) => names.get(word) ?? word)}\n`)
      .join('');
  }

  /** Ends the run before, and starts one up to and including `stop`. */
  async start(model: string, events: readonly FileEvent[], stop: number): Promise<Run> {
    await this.run?.kill();
    if (this.closed) throw new RunError('it was stopped');
    const ma = this.write('model.ma', model);
    const ev = this.write(
      'input.ev',
      events.map((e) => `${formatTime(e.time)} ${e.port} ${e.value}\n`).join(''),
    );
    const out = join(this.folder!, 'output.out');
    rmSync(out, { force: true });
    const files = [`-m${ma}`, `-e${ev}`, `-o${out}`, `-t${formatTime(Math.min(stop, LAST_TIME))}`];
    const reporting = ['-b', '-s', `-w1-${VALUE_DECIMALS}`, '-l', '', `-L${LOG_KINDS}`];
    return (this.run = new Run(this.program([...files, ...reporting]), out, this.timeout));
  }

  /** Writes a temporary file, and gives its path. */
  write(name: string, text: string): string {
    return temporaryFile(name, text, (this.folder ??= this.prepare()));
  }

  /** The binary with these arguments, in a folder where it finds the model's side files. */
  program(args: readonly string[]): Program {
    const { command, cwd } = this.place((this.folder ??= this.prepare()));
    return { command: [...command, ...args], cwd, env: this.options.env };
  }

  async close(): Promise<void> {
    this.closed = true;
    await this.run?.kill();
    if (this.folder) rmSync(this.folder, { recursive: true, force: true });
  }

  private renameSideFiles(): Map<string, string> {
    const names = new Map<string, string>();
    for (const { name, source, word } of instancesOf(this.top).flatMap(sideFilesOf)) {
      if (!source) throw new InputError(`cannot find ${name}: put it beside the model`, word.place);
      if (names.has(name) || resolve(source) === resolve(this.cwd, name)) continue;
      names.set(name, `devsfed${names.size}-${basename(name.replaceAll('\\', '/'))}`);
      this.renamed.set(names.get(name)!, resolve(source));
    }
    return names;
  }

  /** Renamed files need a working folder of our own. It links to all that the user's holds. */
  private prepare(): string {
    const folder = temporaryFolder();
    if (this.renamed.size === 0) return folder;
    mkdirSync(join(folder, 'work'));
    const own = readdirSync(this.cwd).map((name) => [name, join(this.cwd, name)] as const);
    for (const [name, target] of new Map([...own, ...this.renamed])) {
      symlinkSync(target, join(folder, 'work', name));
    }
    return folder;
  }

  private place(folder: string): Program {
    const { command } = this.options;
    if (this.renamed.size === 0) return { command, cwd: this.cwd };
    const leadsOut = (word: string): boolean => word.includes('../') && existsSync(resolve(this.cwd, word));
    return {
      command: command.map((word) => (leadsOut(word) ? resolve(this.cwd, word) : word)),
      cwd: join(folder, 'work'),
    };
  }
}
