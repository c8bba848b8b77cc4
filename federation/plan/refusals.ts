// The combinations of a file and options that cannot work. All are refused here, before anything starts.
import { InputError } from '../../base/errors.js';
import { formatTime } from '../../base/time-text.js';
import type { FederateEntry, FederationFile } from '../file/read.js';
import { isStandard } from '../rti/open-control.js';
import { type SaveOptions, wantsSaving } from '../run/saving.js';
import type { WatchOptions } from '../../launcher/watch-options.js';
import type { Wiring } from './wiring.js';

interface Options extends SaveOptions, WatchOptions {
  /** An RTI that runs elsewhere. */
  readonly rti?: string;
}

/** Gives the reason for a refusal, if there is one. */
type Rule = (file: FederationFile, options: Options, wiring: Wiring) => string | undefined;

const entriesOf = ({ federates }: FederationFile): FederateEntry[] => [...federates.values()];
const onStandardRti = ({ rti }: Options): boolean => rti !== undefined && isStandard(rti);

const clocks: Rule = (file, options) => {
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

const replays: Rule = (file, options, { timeName }) => {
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

const lateJoiners: Rule = (file, options) => {
  const name = entriesOf(file).find(({ late }) => late)?.name;
  if (name && file.realTime?.mode === 'free-running')
    return `${name} cannot be late, as the nodes of a free-running run start together; make the run paced`;
  return name && onStandardRti(options)
    ? `${name} cannot be late over the Federate Protocol; give the RTI's ws:// URL`
    : undefined;
};

const ticks: Rule = (file, { saveAt }, { timeName, tick, plans }) => {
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

export function refuseCombinations(file: FederationFile, options: Options, wiring: Wiring): void {
  for (const rule of [clocks, replays, lateJoiners, ticks]) {
    const reason = rule(file, options, wiring);
    if (reason) throw new InputError(reason, { file: file.path });
  }
}
