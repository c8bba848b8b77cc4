import { join, resolve } from 'node:path';
import { InputError } from '../base/errors.js';
import { shellWord } from '../base/printable.js';
import { linkArguments } from '../federates/sdk/builder.js';
import { type Api, EDITIONS } from '../federates/sdk/editions.js';
import { installSdk } from '../federates/sdk/install.js';
import { pkgConfigName } from '../federates/sdk/package-files.js';
import { version } from '../federation/package.js';
import { abortOnSignal, say } from './terminal.js';

/** `devsfed sdk`: builds it, and prints how to use it. */
export async function sdk(dir: string, apis: readonly Api[]): Promise<void> {
  if (dir === '') throw new InputError('the name of the folder is empty; name one, or . for this folder');
  const folder = resolve(dir);
  // The loader would cut a program's search path there.
  if (folder.includes(':'))
    throw new InputError(
      `programs cannot load libraries from ${folder}; choose a folder with no colon in its path`,
    );
  const onOutput = (line: string): void => void (process.env.DEVSFED_DEBUG && say(line));
  await installSdk(folder, { apis, version: version(), say, onOutput, signal: abortOnSignal().signal });
  process.stdout.write(instructions(folder, apis));
}

function instructions(folder: string, apis: readonly Api[]): string {
  const lib = join(folder, 'lib');
  const byHand = apis.map((api) => {
    const words = ['c++', 'federate.cpp', '-o', 'federate', `-I${join(folder, 'include', api)}`];
    return `Compile a federate for ${EDITIONS[api].title}:
  ${[...words, ...linkArguments(api, lib)].map(shellWord).join(' ')}`;
  });
  return `The SDK is in ${folder}.

${byHand.join('\n')}
With pkg-config, ask for ${apis.map(pkgConfigName).join(' or ')}, after:
  export PKG_CONFIG_PATH=${shellWord(join(lib, 'pkgconfig'))}
With CMake, find_package(devsfed) and link to ${apis.map((api) => `devsfed::${api}`).join(' or ')}:
  cmake -B build ${shellWord(`-DCMAKE_PREFIX_PATH=${folder}`)}

Start an RTI with "devsfed rti", and give the federate the address that it prints:
  DEVSFED_RTI=ws://127.0.0.1:PORT ./federate
`;
}
