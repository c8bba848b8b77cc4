import { existsSync } from 'node:fs';
import { Option } from 'commander';
import { InputError } from '../../base/errors.js';
import type { HostOptions } from '../host.js';
import type { LaunchOptions } from '../launch.js';
import { withListenOptions } from '../listen-options.js';
import {
  formatOption,
  isFederationFile,
  seedOption,
  setOption,
  tickOption,
  timeOption,
  urlOption,
} from '../options.js';
import { RealTimeCommand } from '../real-time-command.js';
import { withWatchOptions } from '../watch-options.js';

export const runCommand = new RealTimeCommand('run')
  .summary('run a federation from start to end, or host one from its FOM')
  .description(
    'Given a federation file, start an RTI and every federate, run until all are idle, and clean up. ' +
      'Output events go to standard output, all else to standard error.\n\n' +
      'Given FOM files, create their federation and serve outside federates until Ctrl-C.',
  )
  .argument('<file...>', 'a federation file, or FOM files')
  .option('--stop <time>', 'stop after this time, in seconds or as hh:mm:ss:ms', timeOption)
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
  .option('--save <label>', 'save the federation under this label, and go on')
  .option('--save-at <time>', 'the simulated time at which --save saves', timeOption)
  .option('--restore <label>', 'start from the save with this label')
  .option('--saves <folder>', 'where saves are kept (default: saves, beside the file)')
  .option('--record <file>', 'write every message to this file, to look at with "devsfed view" or to replay')
  .option('--rti <url>', 'use an RTI that runs elsewhere', urlOption)
  .addOption(
    new Option('--launcher <kind>', 'how to start federates on other hosts (default: ssh)').choices([
      'ssh',
      'slurm',
    ]),
  )
  .option('--ssh-config <file>', 'the configuration file that ssh is to use in place of ~/.ssh/config')
  .option('--name <name>', "with FOM files: the federation's name (default: the first file's)")
  .addOption(
    new Option('--time <type>', "with FOM files: the type of time (default: the FOM's)").choices([
      'float',
      'integer',
    ]),
  )
  .option(
    '--time-unit <tick>',
    "with FOM files: one tick of integer time, such as 1us (default: the FOM's)",
    tickOption,
  )
  .addHelpText('after', '\nExample:\n  devsfed init vending mine && devsfed run mine/federation.yaml')
  .action(async (paths: [string, ...string[]], options: LaunchOptions & HostOptions) => {
    const port = paths.find((path) => /^\d+$/.test(path) && !existsSync(path));
    if (port)
      throw new InputError(
        `${port} is not a file; for the port of the RTI and its monitor, write --port ${port}`,
      );
    if (!paths.some(isFederationFile)) return (await import('../host.js')).host(paths, options);
    if (paths.length > 1)
      throw new InputError(`give one federation file, or only FOM files, and not ${paths.join(' with ')}`);
    if (options.name !== undefined) throw new InputError('--name is for FOM files; set name in the file');
    if (options.time ?? options.timeUnit)
      throw new InputError('--time and --time-unit are for FOM files; set time or time-unit in the file');
    return (await import('../launch.js')).launch(paths[0], options);
  });
withListenOptions(withWatchOptions(runCommand));
