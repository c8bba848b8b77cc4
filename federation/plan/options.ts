// What can be asked of a run, besides what its file says.
import type { HostSettings } from '../../rti/listeners/remote.js';
import type { Overrides } from './overrides.js';

/** As on the command line, where secrets are named by their files. */
export interface ListenOptions extends Omit<HostSettings, 'token' | 'tls'> {
  tokenFile?: string;
  /** If no token is given, make one. */
  makesToken?: boolean;
  tlsCert?: string;
  tlsKey?: string;
  tlsCa?: string;
}

/** Whether the user has said where to listen, and so expects federates that the file does not name. */
export const isPublic = ({ host, port, fedproPort }: ListenOptions): boolean =>
  (host ?? port ?? fedproPort) !== undefined;

export interface WatchOptions {
  readonly monitor?: boolean;
  readonly paused?: boolean;
  /** A folder of the user's own pages. */
  readonly page?: string;
  readonly record?: string;
}

/** The first of these options that is given. */
export function watchOption(options: WatchOptions): string | undefined {
  return (['paused', 'monitor', 'page', 'record'] as const).find((option) => options[option] !== undefined);
}

export interface OwnRtiOptions extends ListenOptions, WatchOptions {
  /** The folder for saves. */
  readonly saves?: string;
}

export interface SaveOptions {
  /** The label under which to save, at `saveAt`. */
  readonly save?: string;
  readonly saveAt?: number;
  /** The label of the save from which to go on. */
  readonly restore?: string;
}

export const wantsSaving = ({ save, restore }: SaveOptions): boolean =>
  save !== undefined || restore !== undefined;

export interface RemoteOptions {
  readonly launcher?: 'ssh' | 'slurm';
  readonly sshConfig?: string;
}

export interface RunOptions extends Overrides, OwnRtiOptions, SaveOptions, RemoteOptions {
  /** The URL of an RTI that runs elsewhere. */
  readonly rti?: string;
  /** The one federate to run. */
  readonly only?: string;
}
