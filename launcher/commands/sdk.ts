import { Command, Option } from 'commander';
import { type Api, APIS } from '../../federates/sdk/editions.js';

export const sdkCommand = new Command('sdk')
  .summary('build the HLA 1.3 and IEEE 1516-2010 libraries for C++ federates')
  .description(
    'Compile the libraries that C++ federates link to, and put them into a folder with their headers and ' +
      'with files for pkg-config and CMake. No file of yours is overwritten.',
  )
  .argument('<dir>', 'the folder to put the libraries into')
  .addOption(new Option('--api <name>', 'build only one of the two APIs').choices(APIS))
  .addHelpText('after', '\nCXX chooses the compiler. CPPFLAGS, CXXFLAGS and LDFLAGS are passed to it.')
  .action(async (dir: string, { api }: { api?: Api }) => {
    const { sdk } = await import('../sdk.js');
    await sdk(dir, api ? [api] : APIS);
  });
