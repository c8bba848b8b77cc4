import { InputError } from '../../base/errors.js';
import { formatTime } from '../../base/time-text.js';
import type { Measure } from '../../cdpp-adapter/embedded.js';
import type { RunOrder, SubjectOptions, Success } from './messages.js';

/** What a study runs many times: a model, or a federation. */
export interface Subject {
  /** Reads the files with these `KEY=VALUE`s, refuses what is wrong with them, and gives the output ports. */
  check(set: readonly string[]): readonly string[];
  /** Does once what every worker would do at the same time, such as compiling. */
  prepare(set: readonly string[], say: (line: string) => void): Promise<void>;
  run(order: RunOrder, measure: Measure): Promise<Omit<Success, 'ports'>>;
}

export function refuseLongWarmUp(warmUp = 0, stop = Infinity): void {
  if (warmUp > stop || warmUp === Infinity)
    throw new InputError(
      `the warm-up outlasts the stop time, ${formatTime(stop)}, so nothing would be measured`,
    );
}

/** The words after `devsfed` that make the same run alone. */
export function repeatArguments(options: SubjectOptions, { set, seed }: RunOrder): string[] {
  const { kind, file, events, models, order, stop } = options;
  const flags = Object.entries({ events, models, order, stop: stop === Infinity ? 'inf' : stop, seed });
  return [
    ...(kind === 'model' ? ['simulate', '-m', file] : ['run', file.replace(/^-/, './-')]),
    ...flags.flatMap(([name, value]) => (value === undefined ? [] : [`--${name}`, String(value)])),
    ...set.flatMap((assignment) => ['--set', assignment]),
  ];
}
