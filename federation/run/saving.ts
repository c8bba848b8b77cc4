import { setTimeout as sleep } from 'node:timers/promises';
import { causeOf, InputError, RunError } from '../../base/errors.js';
import type { Tick } from '../../base/ticks.js';
import { formatTime } from '../../base/time-text.js';
import { list } from '../../monitor/explain.js';
import type { SaveSummary } from '../../rti/save/restores.js';
import type { Saves } from '../../wrappers/saves.js';
import type { Control } from '../rti/control.js';
import type { FederationFile } from '../file/types.js';
import type { Log } from '../log.js';
import type { SaveOptions } from '../plan/options.js';

/** Time is held under this name until the launcher has made its requests. */
export const SAVING = '~saving';

const POLL_MS = 100;

/** What the save to restore holds, if there is one and the RTI can tell. */
export async function inspectSave(
  { restore, saveAt }: SaveOptions,
  stop: number,
  control: Control,
  tick: Tick | undefined,
): Promise<SaveSummary | undefined> {
  if (restore === undefined) return undefined;
  const saved = await control.saved?.(restore).catch((error: unknown) => {
    throw new InputError(`cannot restore "${restore}": ${causeOf(error)}`);
  });
  if (!saved) return undefined;
  const time = saved.integer ? (tick?.seconds(saved.time) ?? 0) : saved.time;
  const made = `the save ${restore} was made at ${formatTime(time)}`;
  if (stop < time)
    throw new InputError(`${made}, but the run stops at ${formatTime(stop)}; give a later stop time`);
  if (saveAt !== undefined && saveAt < time)
    throw new InputError(`${made}, so give --save-at no earlier than that`);
  return saved;
}

/** The federates of the file that were gone when the save was made. An optional one may never have joined. */
export function leaversOf(
  { federates }: FederationFile,
  { joined, departed }: SaveSummary,
  { say }: Log,
): string[] {
  const leavers = [...federates.values()]
    .filter(({ name, optional }) => !joined.includes(name) && (optional || departed.includes(name)))
    .map(({ name }) => name);
  if (leavers.length > 0) say(`the run goes on without ${list(leavers)}, which had left before the save`);
  return leavers;
}

/** Federates that the file does not name have to join again by themselves. */
export async function awaitOutsiders(
  { joined }: SaveSummary,
  names: readonly string[],
  control: Control,
  { say }: Log,
): Promise<void> {
  const outsiders = joined.filter((name) => !names.includes(name));
  if (outsiders.length === 0) return;
  say(`the restore waits for ${list(outsiders)} to join`);
  // They are matched by type too, and so are only counted.
  while (((await control.status())?.federates.length ?? Infinity) < joined.length) await sleep(POLL_MS);
}

/** The wrapper through which the launcher saves and restores, as any federate could. */
export interface Director {
  readonly name: string;
  readonly saves: Saves;
  readonly ended: Promise<void>;
}

export async function directSaving(
  { save, saveAt, restore }: SaveOptions,
  director: Director | undefined,
  control: Control,
  ready: () => Promise<unknown>,
  { say }: Log,
): Promise<void> {
  if (!director) throw new InputError('no model or engine is left to save or restore the federation');
  const { name, saves, ended } = director;
  async function attempt(what: string, work: Promise<void>): Promise<void> {
    const cutShort = ended.then(() => Promise.reject(new RunError(`${name} ended before it was done`)));
    await Promise.race([work, cutShort]).catch((error: unknown) => {
      throw new RunError(`cannot ${what}: ${causeOf(error)}`);
    });
  }
  await ready();
  if (restore !== undefined)
    await attempt(
      `restore ${restore}`,
      saves.request((rti) => rti.requestFederationRestore(restore)),
    );
  if (save === undefined) return control.excuse(SAVING);
  await attempt(
    `save ${save}`,
    saves.requestSave(save, saveAt!, () => control.excuse(SAVING)),
  );
  say(`saved ${save} at ${formatTime(saveAt!)}`);
}
