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

/** The command line's spelling of an option: `--save-at` for `saveAt`. */
export const flagOf = (option: string): string =>
  `--${option.replace(/[A-Z]/g, (capital) => `-${capital.toLowerCase()}`)}`;

/** Each with what to do instead. Those that may come from the environment are left out. */
const FOR_OWN_RTI: [advice: string, options: (keyof RunOptions)[]][] = [
  ['set DEVSFED_TOKEN_FILE to present a token', ['tokenFile']],
  ['set DEVSFED_CA to trust a certificate', ['tlsCa']],
  [
    'give it to "devsfed rti"',
    [
      'saves',
      'host',
      'port',
      'fedproPort',
      'fomFolder',
      'fomJar',
      'allowAnonymous',
      'allowOrigin',
      'tlsCert',
      'tlsKey',
      'callsInCallbacks',
      'maxConnections',
    ],
  ],
];

/** The options that set up the run's own RTI, in a run that uses another. */
export function idleOptionWarnings(options: RunOptions): string[] {
  if (options.rti === undefined) return [];
  return FOR_OWN_RTI.flatMap(([advice, names]) =>
    names
      .filter((name) => options[name] !== undefined)
      .map((name) => `${flagOf(name)} has no effect with --rti; ${advice}`),
  );
}
