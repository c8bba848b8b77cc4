import { createHash } from 'node:crypto';
import { readBytes } from '../../base/files.js';
import type { FederationFile } from '../file/read.js';
import { version } from '../package.js';

/**
 * What a launcher tells a node, as one line of JSON on its standard input. So neither a token nor any of the
 * user's text is in an argument, or passes through the remote shell. The rest is read from the file again.
 */
export interface Order extends Pick<
  FederationFile,
  'path' | 'seed' | 'open' | 'cutOff' | 'models' | 'realTime'
> {
  readonly version: string;
  /** Of the federation file. */
  readonly digest: string;
  readonly name: string;
  /** JSON has no Infinity. */
  readonly stop: string;
  readonly environment: Readonly<Record<string, string>>;
  /** The RTI's, by the native protocol first. */
  readonly urls: readonly string[];
  /**
   * `direct`: connect to the URLs. `back`: to the address from which it was started, at their ports.
   * `tunnel`: through its standard input and output.
   */
  readonly way: 'direct' | 'back' | 'tunnel';
}

/** A node's first line of output. Whatever a login script prints comes before it. */
export const GREETING = 'devsfed node\n';

export const digestOf = (path: string): string => createHash('sha256').update(readBytes(path)).digest('hex');

export function orderFor(file: FederationFile, name: string): Omit<Order, 'environment' | 'urls' | 'way'> {
  const { path, seed, open, cutOff, models, realTime, stop } = file;
  return {
    version: version(),
    digest: digestOf(path),
    path,
    name,
    seed,
    models,
    realTime,
    stop: String(stop),
  };
}
