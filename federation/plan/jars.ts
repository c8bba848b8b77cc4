import { existsSync } from 'node:fs';
import { delimiter, resolve } from 'node:path';
import type { FederationFile } from '../file/types.js';

/**
 * Where the jars of the file's `command` federates may be: on their command lines and class paths, or, as a script
 * hides those, anywhere in the file's folder.
 */
export function jarPlaces({ federates, folder }: FederationFile): string[] {
  const places = [...federates.values()].flatMap((entry) => {
    if (entry.kind !== 'command') return [];
    const words = [...entry.command, entry.env.CLASSPATH ?? process.env.CLASSPATH ?? ''];
    const paths = words.flatMap((word) => word.replace(/^--[\w-]+=/, '').split(delimiter));
    return ['.', ...paths.filter((path) => /(\.jar|[/\\]\*)$/i.test(path))];
  });
  return [...new Set(places.map((path) => resolve(folder, path.replace(/\*$/, ''))))].filter(existsSync);
}
