import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { allEnded, Builder, type BuildOptions } from './builder.js';
import { Destination } from './destination.js';
import { type Api, fileOf, filesIn, headerFolders, librariesOf } from './editions.js';
import { cmakeConfigFile, cmakeVersionFile, pkgConfigFile, pkgConfigName } from './package-files.js';

export interface InstallOptions extends BuildOptions {
  readonly apis: readonly Api[];
  /** The package's. */
  readonly version: string;
}

/** Builds the libraries, and puts them into `folder` with their headers and package files. */
export async function installSdk(folder: string, options: InstallOptions): Promise<void> {
  const { apis, version } = options;
  const files = new Map<string, Buffer>([
    ['lib/cmake/devsfed/devsfedConfig.cmake', Buffer.from(cmakeConfigFile())],
    ['lib/cmake/devsfed/devsfedConfigVersion.cmake', Buffer.from(cmakeVersionFile(version))],
  ]);
  for (const api of apis) {
    files.set(`lib/pkgconfig/${pkgConfigName(api)}.pc`, Buffer.from(pkgConfigFile(api, version)));
    for (const headers of headerFolders(api))
      for (const file of filesIn(headers))
        files.set(join('include', api, file), readFileSync(join(headers, file)));
  }

  // Nobody should wait for the compiler only to hear that the folder will not do.
  const destination = new Destination(folder);
  destination.check([...files.keys(), ...apis.flatMap(librariesOf).map((one) => join('lib', fileOf(one)))]);

  const builder = new Builder(options);
  await allEnded(
    apis.map(async (api) => {
      const built = await builder.libraries(api);
      for (const file of librariesOf(api).map(fileOf))
        files.set(join('lib', file), readFileSync(join(built, file)));
    }),
  );
  destination.write(files);
}
