import { realpathSync, statSync } from 'node:fs';
import { basename, isAbsolute, relative, resolve, sep } from 'node:path';
import { unescape } from 'node:querystring';
import { fileURLToPath } from 'node:url';
import { readBytes } from '../../base/files.js';
import { RtiException } from '../../hla/exceptions.js';
import type { FomFile } from '../../hla/types.js';
import { readFromJar } from './jars.js';
import type { HostSettings } from './remote.js';

/** Finds a FOM module that a client only names. Nothing is fetched, and only what the settings name is read. */
export function openModule(url: string, { modules = [], fomFolder, fomJar = [] }: HostSettings): FomFile {
  const [, jar, entry] = /^jar:(file:.*?)!\/(.*)$/i.exec(url) ?? [];
  const path = entry === undefined ? pathOf(url) : unescape(entry);
  const name = nameOf(path);
  const places = fomFolder === undefined ? fomJar : [...fomJar, fomFolder];
  const found =
    modules.find((module) => basename(module.name) === name) ??
    (jar === undefined ? undefined : readInJar(places, pathOf(jar), path)) ??
    (fomFolder === undefined ? undefined : (readInside(fomFolder, path) ?? readInside(fomFolder, name)));
  if (found) return found;
  if (jar !== undefined)
    throw new RtiException(
      'CouldNotOpenFOM',
      `cannot open ${url}: give the RTI a jar that holds it, with --fom-jar`,
    );
  const advice =
    fomFolder === undefined
      ? 'the client could not read it, and the RTI has no --fom-folder to look in'
      : "the client could not read it, and it is not in the RTI's FOM folder";
  throw new RtiException('CouldNotOpenFOM', `cannot open ${url}: ${advice}`);
}

const nameOf = (path: string): string => path.split(/[/\\]/).at(-1)!;

/** Each place is a jar, or a folder of them. A jar on another machine is known by its file name. */
function readInJar(places: readonly string[], jar: string, entry: string): FomFile | undefined {
  // A jar may hold secrets too, which the message about a faulty module could quote.
  if (!/\.(xml|fed|fdd|omt)$/i.test(entry)) return undefined;
  const within = (place: string, path: string): Uint8Array | undefined => {
    try {
      const archive = readInside(place, path);
      return archive && readFromJar(archive.content, entry);
    } catch {
      // A damaged jar holds nothing.
      return undefined;
    }
  };
  const tries = [
    ...places.map((place) => [place, jar] as const),
    ...places.map((place) => [place, nameOf(place) === nameOf(jar) ? '' : nameOf(jar)] as const),
  ];
  for (const [place, path] of tries) {
    const content = within(place, path);
    if (content) return { name: nameOf(entry), content };
  }
  return undefined;
}

function pathOf(url: string): string {
  try {
    return fileURLToPath(url);
  } catch {
    return url;
  }
}

function readInside(folder: string, path: string): FomFile | undefined {
  try {
    const root = realpathSync(folder);
    const file = realpathSync(resolve(root, path));
    const within = relative(root, file);
    if (within.split(sep)[0] === '..' || isAbsolute(within) || !statSync(file).isFile()) return undefined;
    return { name: basename(file), content: readBytes(file) };
  } catch {
    // The client learns nothing of which files there are.
    return undefined;
  }
}
