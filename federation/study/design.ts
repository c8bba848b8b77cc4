// The design of the experiment: which settings are run, with which seeds, and in which order.
import { InputError } from '../../base/errors.js';
import { isSeed } from '../../base/seed.js';
import type { RunOrder } from './messages.js';

/** A key, as the user wrote it, and the values that it takes in turn. */
export interface Factor {
  readonly key: string;
  readonly values: readonly string[];
}

/** One value for each factor, in the order of the factors. */
export type Setting = readonly string[];

export interface Run {
  readonly setting: Setting;
  readonly seed: number;
}

const MOST_RUNS = 1_000_000;
/** The trial runs are the first setting with so many seeds, and so many values of each factor with the first seed. */
const [TRIAL_SEEDS, TRIAL_VALUES] = [3, 10];

/** Reads a list such as `1,5,9-12`. A seed that is named twice counts once, as its runs would be the same. */
export function parseSeeds(text: string): number[] {
  const seeds = new Set<number>();
  for (const item of text.split(',')) {
    const [, from, to = from] = /^\s*(-?\d+)\s*(?:-\s*(-?\d+)\s*)?$/.exec(item) ?? [];
    const [first, last] = [Number(from), Number(to)];
    if (!(isSeed(first) && isSeed(last) && first <= last))
      throw new InputError(
        `--seeds ${text}: write whole numbers and rising ranges, such as 1-20 or 1,5,9-12`,
      );
    if (seeds.size + last - first >= MOST_RUNS) throw tooManyRuns();
    for (let seed = first; seed <= last; seed++) seeds.add(seed);
  }
  return [...seeds].sort((a, b) => a - b);
}

const tooManyRuns = (): InputError =>
  new InputError(`a study has at most ${MOST_RUNS.toLocaleString('en')} runs; give fewer seeds or values`);

/** Reads `SECTION.KEY=4,6,8`. */
export function parseFactor(text: string): Factor {
  const equals = text.indexOf('=');
  const [key, values] = [text.slice(0, equals).trim(), splitValues(text.slice(equals + 1))];
  if (equals < 0 || !key.includes('.'))
    throw new InputError(`--set ${text}: write SECTION.KEY=VALUES, such as server.mean=4,6,8`);
  if (values.includes('')) throw new InputError(`--set ${text}: a value is empty`);
  const repeated = firstRepeated(values);
  if (repeated) throw new InputError(`--set ${text}: the value ${repeated} is there twice`);
  return { key, values };
}

/** A comma parts values unless it is in brackets, as in the tuple `[1,2]`, or follows a backslash. */
function splitValues(text: string): string[] {
  const values: string[] = [];
  let [value, depth] = ['', 0];
  for (const [piece] of text.matchAll(/\\,|[^]/g)) {
    if ('[({'.includes(piece)) depth++;
    else if ('])}'.includes(piece) && depth > 0) depth--;
    if (piece === ',' && depth === 0) {
      values.push(value);
      value = '';
    } else value += piece === '\\,' ? ',' : piece;
  }
  return [...values, value].map((one) => one.trim());
}

function firstRepeated(texts: readonly string[]): string | undefined {
  const seen = new Set<string>();
  return texts.find((text) => seen.size === seen.add(text).size);
}

/** Every combination of the factors' values, each with every seed: these are the common random numbers. */
export class Design {
  /** The last factor changes fastest. */
  readonly settings: readonly Setting[];

  constructor(
    readonly factors: readonly Factor[],
    readonly seeds: readonly number[],
  ) {
    const repeated = firstRepeated(factors.map(({ key }) => key.toLowerCase()));
    if (repeated) throw new InputError(`--set names ${repeated} twice; give all its values in one list`);
    if (factors.reduce((runs, { values }) => runs * values.length, seeds.length) > MOST_RUNS)
      throw tooManyRuns();
    this.settings = factors.reduce<Setting[]>(
      (settings, { values }) => settings.flatMap((setting) => values.map((value) => [...setting, value])),
      [[]],
    );
  }

  /** The trial runs first, then seed by seed, so that the time left is judged from all settings. */
  runs(): Run[] {
    const all = this.seeds.flatMap((seed) => this.settings.map((setting) => ({ setting, seed })));
    return [...all.filter((run) => this.isTrial(run)), ...all.filter((run) => !this.isTrial(run))];
  }

  /** Trial runs show early whether the keys and values are good. */
  isTrial({ setting, seed }: Run): boolean {
    if (seed !== this.seeds[0])
      return setting === this.settings[0] && seed <= (this.seeds[TRIAL_SEEDS - 1] ?? seed);
    const varied = this.factors
      .map(({ values }, index) => values.indexOf(setting[index]!))
      .filter((position) => position > 0);
    return varied.length <= 1 && varied.every((position) => position < TRIAL_VALUES);
  }

  orderFor({ setting, seed }: Run): RunOrder {
    return { set: this.factors.map(({ key }, index) => `${key}=${setting[index]}`), seed };
  }

  describe(run: Run): string {
    return [...this.orderFor(run).set, `seed ${run.seed}`].join(', ');
  }
}
