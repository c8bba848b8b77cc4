import type { HostOptions } from '../host.js';
import { withListenOptions } from '../listen-options.js';
import { RealTimeCommand } from '../real-time-command.js';
import { withWatchOptions } from '../watch-options.js';

export const rtiCommand = withListenOptions(
  withWatchOptions(new RealTimeCommand('rti').withRealTimeOptions()),
)
  .summary('serve many federations until stopped')
  .description('Start an RTI that any number of federations can share. It runs until Ctrl-C.')
  .option('--saves <dir>', 'keep federation saves in this folder, not in memory')
  .option('--record <file>', 'write every message of the first federation to this file')
  .action(async (options: HostOptions) => (await import('../host.js')).serveRti(options));
