import { Option } from 'commander';
import { DEFAULT_RTI_URL } from '../../hla/addresses.js';
import type { LaunchOptions } from '../launch.js';
import { formatOption, seedOption, setOption, timeOption, urlOption } from '../options.js';
import { RealTimeCommand } from '../real-time-command.js';

export const joinCommand = new RealTimeCommand('join')
  .summary('run one federate against an RTI elsewhere')
  .description(
    'Run one federate of a federation file. The federates may start in any order, because time starts only when all are there. ' +
      'The process that runs the first federate in the file, not counting those marked late, also feeds the input events and prints the output events.',
  )
  .argument('<file>', 'the federation file')
  .argument('<name>', 'the federate to run')
  .addOption(
    new Option('--rti <url>', 'where the RTI listens')
      .env('DEVSFED_RTI')
      .default(DEFAULT_RTI_URL)
      .argParser(urlOption),
  )
  .option('--stop <time>', 'stop after this time; every federate must be given the same time', timeOption)
  .option('--seed <number>', 'the seed that gives each atomic model a random stream of its own', seedOption)
  .option(
    '--models <folder>',
    'a folder of C++ atomic models, in place of the folders that the federation file names',
  )
  .addOption(setOption('; write FEDERATE.SECTION.KEY to change it in one federate only'))
  .addOption(formatOption())
  .option(
    '--cut-off <time>',
    'at the end of the run, wait only this long for a silent federate that does not regulate time',
    timeOption,
  )
  .withRealTimeOptions()
  .addHelpText('after', `\nExample:\n  devsfed join federation.yaml controller --rti ${DEFAULT_RTI_URL}`)
  .action(async (path: string, name: string, options: LaunchOptions) =>
    (await import('../launch.js')).launch(path, { ...options, only: name }),
  );
