import { createHash } from 'node:crypto';
import { dirname, isAbsolute, join, relative } from 'node:path';
import { readBytes, readText } from '../../base/files.js';
import { isFolder } from '../../cdpp-adapter/cpp/choose.js';
import type { FederationFile, Source } from '../file/types.js';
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
  /** Of each of the federate's `sourcesOf`. */
  readonly sourceDigests: readonly string[];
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

const sha256 = (content: string | Uint8Array): string => createHash('sha256').update(content).digest('hex');

export const digestOf = ({ path, text }: Source): string => sha256(text ?? readBytes(path));

/** The files beside the federation file of which a stale copy on a node would change the results. */
export function sourcesOf(
  { fom, federates }: FederationFile,
  name: string,
): { path: string; digest: string }[] {
  const entry = federates.get(name);
  const paths = fom.map((module) => module.name);
  if (entry?.kind === 'model') {
    const { model, models, cpp } = entry;
    paths.push(model);
    if (!cpp && models !== undefined && !isFolder(models)) paths.push(models);
  }
  const sources = entry?.kind === 'model' ? entry.cpp?.sources : undefined;
  return [
    ...paths.map((path) => ({ path, text: readText(path) })),
    ...(sources?.units.map((unit) => ({ path: join(sources.folder, unit.name), text: unit.text })) ?? []),
  ].map(({ path, text }) => ({ path, digest: sha256(text) }));
}

/** `path` is that of the federation file where the node runs. */
export function orderFor(
  { file, options }: Plan,
  name: string,
  path: string,
): Omit<Order, 'environment' | 'urls' | 'way'> {
  const { text, open = false } = file;
  const overrides = overridesIn(options);
  // On another host, the node does not start in the launcher's working folder.
  const models =
    overrides.models === undefined || isAbsolute(overrides.models)
      ? overrides.models
      : join(dirname(path), relative(file.folder, overrides.models));
  return {
    version: version(),
    path,
    digest: digestOf(file),
    sourceDigests: sourcesOf(file, name).map(({ digest }) => digest),
    text,
    name,
    overrides: { ...overrides, models },
    open,
  };
}

export function parseOrder(line: string): Order {
  return JSON.parse(line, (_key, value: unknown) => value ?? Infinity) as Order;
}
