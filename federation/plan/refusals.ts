// The combinations of a file and options that cannot work. All are refused here, before anything starts.
import { choices, InputError } from '../../base/errors.js';
import { formatTime } from '../../base/time-text.js';
import { isFedproUrl } from '../../hla/addresses.js';
import type { FederateEntry, FederationFile } from '../file/types.js';
import { NEEDS_ALLOCATION } from '../slurm.js';
import { type RunOptions, wantsSaving, watchOption } from './options.js';
import { hasEngine, isRemote, type Seat } from './seats.js';
import type { Wiring } from './wiring.js';

interface Draft {
  readonly file: FederationFile;
  readonly options: RunOptions;
  readonly wiring: Wiring;
  readonly seats: readonly Seat[];
  /** Inside a Slurm allocation. */
  readonly allocated: boolean;
}

/** Gives the reason for a refusal, if there is one. */
type Rule = (draft: Draft) => string | undefined;

const entriesOf = ({ federates }: FederationFile): FederateEntry[] => [...federates.values()];
const onStandardRti = ({ rti }: RunOptions): boolean => rti !== undefined && isFedproUrl(rti);

const clocks: Rule = ({ file, options }) => {
  if (!file.realTime) return undefined;
  const free = file.realTime.mode === 'free-running';
  const drivers = entriesOf(file).filter(({ kind }) => kind === 'driver');
  if (wantsSaving(options) && (free || drivers.length > 0))
    return 'a run that is free-running, or has drivers, cannot be saved or restored';
  if (free && options.paused)
    return '--paused cannot hold the clocks of a free-running run; make the run paced';
  if (onStandardRti(options))
    return `a ${file.realTime.mode} run needs the RTI's clock, which the Federate Protocol lacks; use its ws:// URL`;
  if (free) return undefined;
  if (drivers[0] && options.rti !== undefined)
    return `${drivers[0].name} is a driver, which only the RTI of "devsfed run" paces; with one elsewhere, use "realtime: { mode: free-running }"`;
  const looped = drivers.find(({ name }) =>
    file.links.some(
      ({ from, to, delay }) =>
        delay > 0 && [from, to].every((end) => end.kind === 'port' && end.federate === name),
    ),
  );
  return looped && `in a paced run, a link from ${looped.name} to itself cannot have a delay`;
};

const replays: Rule = ({ file, options, wiring: { timeName } }) => {
  for (const entry of entriesOf(file)) {
    if (entry.kind !== 'replay') continue;
    const replay = `${entry.name} is a replay,`;
    if (wantsSaving(options)) return `${replay} so this run cannot be saved or restored`;
    if (file.realTime?.mode === 'free-running')
      return `${replay} which needs logical time; make the run paced`;
    if (onStandardRti(options)) return `${replay} which needs rounds; give the RTI's ws:// URL`;
    if (entry.recordedTime !== timeName)
      return `${replay} recorded with ${entry.recordedTime}, but this run has ${timeName}; set "time" to match`;
  }
  return undefined;
};

const lateJoiners: Rule = ({ file, options }) => {
  const name = entriesOf(file).find(({ late }) => late)?.name;
  if (name && file.realTime?.mode === 'free-running')
    return `${name} cannot be late, as the nodes of a free-running run start together; make the run paced`;
  return name && onStandardRti(options)
    ? `${name} cannot be late over the Federate Protocol; give the RTI's ws:// URL`
    : undefined;
};

const ticks: Rule = ({ file, options: { saveAt }, wiring: { timeName, tick, plans } }) => {
  if (file.time === 'float' && file.timeUnit)
    return '"time-unit" is for integer time; remove it or "time: float"';
  if (timeName !== 'HLAinteger64Time') return undefined;
  if (!tick) {
    const needed = plans.size > 0 || entriesOf(file).some(({ kind }) => kind === 'replay');
    return needed ? 'the FOM names no unit for integer time; set "time-unit", such as 1us' : undefined;
  }
  const advice = 'set a finer "time-unit", or "time: float"';
  if (file.realTime?.mode === 'free-running' && !tick.divides(1e-6))
    return `free-running nodes count microseconds, and a tick is ${String(tick)}; ${advice}`;
  const times = [
    ...(saveAt === undefined ? [] : [{ what: '--save-at', time: saveAt }]),
    ...file.links.map(({ delay }) => ({ what: 'the link delay', time: delay })),
    ...(file.inputs?.events ?? []).map(({ time }) => ({ what: 'the input at', time })),
  ];
  const odd = times.find(({ time }) => time < Infinity && time <= file.stop && !tick.divides(time));
  return odd && `${odd.what} ${formatTime(odd.time)} lies between two ticks of ${String(tick)}; ${advice}`;
};

const chosenFederate: Rule = ({ file: { federates }, options: { only } }) =>
  only === undefined || federates.has(only)
    ? undefined
    : `there is no federate ${only}; ${choices(federates.keys())}`;

const saveTime: Rule = ({ file: { stop }, options: { save, saveAt } }) => {
  if ((save === undefined) !== (saveAt === undefined))
    return '--save and --save-at go together, as in --save noon --save-at 12:00:00:000';
  return saveAt !== undefined && saveAt > stop
    ? `the run stops at ${formatTime(stop)}, so give --save-at no later than that`
    : undefined;
};

const saver: Rule = ({ options, seats }) =>
  wantsSaving(options) && !seats.some((seat) => seat.place === 'here' && hasEngine(seat))
    ? '--save and --restore need a model or engine among the federates'
    : undefined;

const places: Rule = ({ options, seats, allocated }) => {
  if (!seats.some(isRemote)) return undefined;
  if (onStandardRti(options))
    return `federates on other hosts need the RTI's ws:// URL; or start each with "devsfed join"`;
  return options.launcher === 'slurm' && options.rti === undefined && !allocated
    ? NEEDS_ALLOCATION
    : undefined;
};

const watchers: Rule = ({ options }) => {
  const flag = options.rti === undefined ? undefined : watchOption(options);
  return flag && `--${flag} needs the run's own RTI; leave out --rti, or give it to "devsfed rti"`;
};

const creators: Rule = ({ file, options }) => {
  const [first, second] = entriesOf(file).filter((entry) => entry.kind === 'command' && entry.creator);
  if (first && second) return `${first.name} and ${second.name} cannot both be the creator; choose one`;
  return first && options.rti !== undefined
    ? `${first.name} can be the creator only on the run's own RTI; use "devsfed run" without --rti`
    : undefined;
};

const cppFederates: Rule = ({ options, seats }) => {
  const seat = seats.find(({ entry }) => entry?.kind === 'command' && entry.cpp);
  return seat && onStandardRti(options)
    ? `${seat.name} is linked to devsfed's C++ library, which does not speak the Federate Protocol; give the RTI's ws:// URL`
    : undefined;
};

const OF_THE_FILE = [chosenFederate, clocks, replays, lateJoiners, ticks, creators, cppFederates];

export function refuseCombinations(draft: Draft): void {
  for (const rule of [saveTime, watchers, places, ...OF_THE_FILE, saver]) {
    const reason = rule(draft);
    if (reason)
      throw new InputError(reason, OF_THE_FILE.includes(rule) ? { file: draft.file.path } : undefined);
  }
}
