import { Command, Option } from 'commander';
import { InputError } from '../../base/errors.js';
import { formatOption, modelsOption, orderOption, seedOption, setOption, timeOption } from '../options.js';
import type { SimulateOptions } from '../simulate-io.js';

export const simulateCommand = new Command('simulate')
  .summary('run a CD++ model alone')
  .description("Run a CD++ model with no RTI and no CD++. CD++'s spelling -mmodel.ma works too.")
  .argument('[model]', 'the .ma file')
  .option('-m, --model <file>', 'the .ma file, as CD++ takes it')
  .option('-e, --events <file>', 'the .ev file with the input events')
  .option('-o, --output <file>', 'write the output events here instead of to standard output')
  .option('-t, --stop <time>', 'stop after this time, in seconds or as hh:mm:ss:ms', timeOption)
  .addOption(setOption())
  .addOption(formatOption())
  .addOption(modelsOption())
  .addOption(orderOption())
  .option('--seed <number>', 'the seed that gives each atomic model a random stream of its own', seedOption)
  .addOption(
    new Option('--protocol', 'run as an engine, which speaks the engine protocol to a federation').conflicts([
      'events',
      'output',
      'stop',
    ]),
  )
  .addOption(
    new Option(
      '--streams <file>',
      'a JSON file that gives the random streams of some models other names',
    ).hideHelp(),
  )
  .addOption(new Option('--report-keys', 'report which keys of the .ma file the models have read').hideHelp())
  // A replay starts this command as it would start CD++.
  .addOption(new Option('-b', 'a flag of CD++, which is accepted and ignored').hideHelp())
  .addOption(new Option('-s', 'end standard error with the time of the last event').hideHelp())
  .addOption(new Option('-w <width-decimals>', 'print values with all their digits').hideHelp())
  .addOption(
    new Option(
      '-l <file>',
      'log the messages that leave the top model, as CD++ does; "" is standard output',
    ).hideHelp(),
  )
  .addOption(
    new Option('-L <kinds>', 'log only these kinds of message: Y for outputs, D for done').hideHelp(),
  )
  .addHelpText('after', '\nExample:\n  devsfed simulate shop.ma -e shop.ev -t 00:10:00:000')
  .action(async (path: string | undefined, options: Omit<SimulateOptions, 'model'> & { model?: string }) => {
    const model = path ?? options.model;
    if (model === undefined) throw new InputError('name the .ma file, as in: devsfed simulate shop.ma');
    if (path !== undefined && options.model !== undefined)
      throw new InputError(`give one model, not both ${options.model} and ${path}; an event file needs -e`);
    return (await import('../simulate.js')).simulateModel({ ...options, model });
  });
