import { createHash } from 'node:crypto';
import { readBytes } from '../../base/files.js';
import type { Source } from '../file/types.js';
import { version } from '../package.js';
import { type Overrides, overridesIn } from '../plan/overrides.js';
import type { Plan } from '../plan/plan.js';

/**
 * What a launcher tells a node, as one line of JSON on its standard input. So neither a token nor any of the
 * user's text is in an argument, or passes through the remote shell. The rest is read from the file again.
 */
export interface Order extends Source {
  readonly version: string;
  /** Of the federation file. */
  readonly digest: string;
  readonly name: string;
  /** JSON has no Infinity, so an endless `stop` or `cutOff` arrives as null. */
  readonly overrides: Overrides;
  /** Federates that the file does not name may join. */
  readonly open: boolean;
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

export function digestOf({ path, text }: Source): string {
  return createHash('sha256')
    .update(text ?? readBytes(path))
    .digest('hex');
}

export function orderFor(
  { file, options }: Plan,
  name: string,
): Omit<Order, 'path' | 'environment' | 'urls' | 'way'> {
  const { text, open = false } = file;
  return { version: version(), digest: digestOf(file), text, name, overrides: overridesIn(options), open };
}

export function parseOrder(line: string): Order {
  return JSON.parse(line, (_key, value: unknown) => value ?? Infinity) as Order;
}
