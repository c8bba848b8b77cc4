import { InputError } from '../../base/errors.js';

/** What a driver is given, to pass on what happens in the world. */
export interface DriverContext {
  /**
   * Sends the model an input, stamped with the current time. It is dropped if it waits for longer than
   * `validity` seconds. In a federation, the link gives the validity.
   */
  post(port: string, value: string, validity?: number): void;
  /** Says that no more inputs will come, so that the run may end once it is idle. */
  end(): void;
  /** Ends the run as failed. */
  fail(error: Error): void;
  /** Writes a line to the run's log. */
  log(text: string): void;
}

/** Translates between events and a real thing. Values are text. */
export interface Driver {
  /**
   * Connects to the real thing. Time starts once it has returned, and the run lasts until `context.end()` or
   * the stop time.
   */
  open?(context: DriverContext): void | Promise<void>;
  /** Is called with each output of the model, at its time. */
  write?(port: string, value: string, time: number): void;
  /** Called however the run ends, also while `open` is at work. */
  close?(): void | Promise<void>;
}

/** The settings of the built-in drivers. The first three are for sockets. */
export interface DriverOptions {
  /** `port` or `host:port` to wait on. The host is by default loopback, and port 0 takes a free one. */
  readonly listen?: string | number;
  /** `port` or `host:port` to go to. */
  readonly connect?: string | number;
  /** A program to start for the other end. `{port}` in its arguments is the port of this end. */
  readonly peer?: readonly string[];
  /** The folder in which the peer starts. */
  readonly cwd?: string;
  /** Variables to add to the peer's environment. */
  readonly env?: Readonly<Record<string, string>>;
  /** `events`, the default: a line is a port and a value. `raw`: a line is a value on the port `line`. */
  readonly format?: 'events' | 'raw';
}

/** The names of the built-in drivers. */
export type DriverKind = 'tcp' | 'udp' | 'keyboard' | 'screen';

export function socketAddress({ listen, connect, peer }: DriverOptions): { host: string; port: number } {
  if ((listen === undefined) === (connect === undefined))
    throw new InputError('a socket driver needs exactly one of listen and connect');
  if (peer && listen === undefined) throw new InputError('a peer needs listen, to find this end');
  const given = String(listen ?? connect);
  const [, bracketed, host, digits] = /^(?:\[(.+)\]:|([^:]+):)?(\d{1,5})$/.exec(given) ?? [];
  const port = Number(digits);
  if (port <= 65535 && (port > 0 || listen !== undefined))
    return { host: bracketed ?? host ?? '127.0.0.1', port };
  throw new InputError(`"${given}" is no address: write a port, or host:port`);
}
