import { Option } from 'commander';
import { DEFAULT_RTI_URL } from '../../hla/addresses.js';
import type { LaunchOptions } from '../launch.js';
import { formatOption, seedOption, setOption, timeOption, urlOption } from '../options.js';
import { RealTimeCommand } from '../real-time-command.js';

export const joinCommand = new RealTimeCommand('join')
  .summary('run one federate against an RTI elsewhere')
  .description(
    'Run one federate of a federation file. Start the federates in any order: time waits for all. ' +
      'The join of the first federate in the file that is not late also feeds the inputs and prints the output events.',
  )
  .argument('<file>', 'the federation file')
  .argument('<name>', 'the federate to run')
  .addOption(
    new Option('--rti <url>', 'where the RTI listens')
      .env('DEVSFED_RTI')
      .default(DEFAULT_RTI_URL)
      .argParser(urlOption),
  )
  .option('--stop <time>', 'stop after this time; give every federate the same', timeOption)
  .option('--seed <number>', 'the seed that gives each atomic model a random stream of its own', seedOption)
  .option('--models <folder>', "a folder of C++ atomics, in place of those that the file's models name")
  .addOption(setOption('; FEDERATE.SECTION.KEY is for one federate'))
  .addOption(formatOption())
  .option('--cut-off <time>', 'end without a linked sender that has been silent for this long', timeOption)
  .withRealTimeOptions()
  .addHelpText('after', `\nExample:\n  devsfed join federation.yaml controller --rti ${DEFAULT_RTI_URL}`)
  .action(async (path: string, name: string, options: LaunchOptions) =>
    (await import('../launch.js')).launch(path, { ...options, only: name }),
  );
