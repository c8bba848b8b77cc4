import { InvalidArgumentError, Option } from 'commander';
import { LARGEST_SEED } from '../base/seed.js';
import { Tick, TICK_FORMS } from '../base/ticks.js';
import { parseTime } from '../base/time-text.js';
import { type Override, parseOverride } from '../cdpp-adapter/overrides.js';
import { urlProblem } from '../hla/addresses.js';

export function timeOption(text: string): number {
  const time = parseTime(text);
  if (time === undefined) throw new InvalidArgumentError('Write seconds, or hh:mm:ss:ms.');
  return time;
}

export function wholeOption(least: number, most: number): (text: string) => number {
  return (text) => {
    const number = /^-?\d+$/.test(text) ? Number(text) : NaN;
    if (number >= least && number <= most) return number;
    throw new InvalidArgumentError(`Write a whole number from ${least} to ${most}.`);
  };
}

export const portOption = wholeOption(0, 65535);
export const seedOption = wholeOption(-LARGEST_SEED, LARGEST_SEED);

export function urlOption(url: string): string {
  const problem = urlProblem(url);
  if (problem) throw new InvalidArgumentError(`${problem}.`);
  return url;
}

/** Any other file that `run` or `check` is given is a FOM, whose dialect shows in its content. */
export const isFederationFile = (path: string): boolean => /\.(ya?ml|json)$/i.test(path);

export const modelsOption = (): Option =>
  new Option(
    '--models <path>',
    'your atomic models: a folder of C++ sources for CD++ (default: that of the .ma file), or a .ts or .js file',
  );

export const orderOption = (): Option =>
  new Option(
    '--order <order>',
    'with C++ atomic models: order simultaneous events as classic CD++ or as Parallel DEVS (default: the sources decide)',
  ).choices(['classic', 'parallel']);

export const setOption = (more = ''): Option =>
  new Option(
    '--set <section.key=value>',
    `give a key in a section of the .ma file another value, such as server.mean=4${more} (repeatable)`,
  ).argParser((text, earlier: readonly Override[] | undefined) => [...(earlier ?? []), parseOverride(text)]);

export const formatOption = (): Option =>
  new Option(
    '--format <format>',
    'how to print output events; csv and json give every digit (default: text)',
  ).choices(['text', 'csv', 'json']);

export function tickOption(text: string): Tick {
  const tick = Tick.parse(text);
  if (tick) return tick;
  throw new InvalidArgumentError(`Write ${TICK_FORMS}.`);
}
