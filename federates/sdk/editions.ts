// What the C++ SDK is made of, and where its sources are.
import { existsSync, readdirSync } from 'node:fs';
import { basename, dirname, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { InputError } from '../../base/errors.js';
import { compareText } from '../../base/text.js';

const above = dirname(dirname(dirname(fileURLToPath(import.meta.url))));

/** The C++ sources are not copied to dist/. */
export const SOURCES = join(basename(above) === 'dist' ? dirname(above) : above, 'federates', 'cpp');

export interface Library {
  /** As it follows `-l`. */
  readonly name: string;
  /** Folders in `SOURCES`. The `.cpp` files of each are compiled as one unit. */
  readonly folders: readonly string[];
}

interface Edition {
  readonly title: string;
  readonly rti: Library;
  /** The standard keeps logical time in a library of its own, which a federation may replace. */
  readonly time: Library;
}

export const CORE = 'core';

/** By the name of an edition's folder, both in `SOURCES` and in an SDK's `include`. */
export const EDITIONS = {
  hla13: {
    title: 'HLA 1.3',
    rti: { name: 'RTI-NG', folders: [CORE, 'hla13'] },
    time: { name: 'FedTime', folders: ['hla13/fedtime'] },
  },
  rti1516e: {
    title: 'IEEE 1516-2010',
    rti: { name: 'rti1516e', folders: [CORE, 'rti1516e', 'rti1516e/encoding'] },
    time: { name: 'fedtime1516e', folders: ['rti1516e/fedtime'] },
  },
} as const satisfies Record<string, Edition>;

export type Api = keyof typeof EDITIONS;
export const APIS = Object.keys(EDITIONS) as Api[];

export const librariesOf = (api: Api): Library[] => [EDITIONS[api].rti, EDITIONS[api].time];
export const fileOf = ({ name }: Library): string => `lib${name}.so`;

/** The folders of the headers that a federate includes. */
export const headerFolders = (api: Api): string[] => [
  join(SOURCES, api, 'include'),
  join(SOURCES, 'include'),
];

/** The files in and below one of the SDK's folders, by their paths within it. */
export function filesIn(folder: string): string[] {
  if (!existsSync(folder)) throw new InputError(`${folder} is missing: install devsfed again`);
  return readdirSync(folder, { withFileTypes: true })
    .flatMap((entry) =>
      entry.isDirectory()
        ? filesIn(join(folder, entry.name)).map((file) => join(entry.name, file))
        : [entry.name],
    )
    .sort(compareText);
}
