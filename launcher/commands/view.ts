import { Command, Option } from 'commander';
import { portOption } from '../options.js';

export const viewCommand = new Command('view')
  .summary('open a recording in the monitor, or export it as CSV')
  .description('Serve the monitor for a file from "run --record", on this machine, until Ctrl-C.')
  .argument('<recording>', 'the file that "run --record" has written')
  .option('--port <number>', 'the port of the page (default: a free one)', portOption)
  .addOption(new Option('--csv', 'write the messages to standard output as CSV instead').conflicts('port'))
  .addHelpText('after', '\nExample:\n  devsfed view run.jsonl --csv > run.csv')
  .action(async (path: string, { csv, port = 0 }: { csv?: boolean; port?: number }) => {
    const { exportCsv, view } = await import('../view.js');
    return csv ? exportCsv(path) : view(path, port);
  });
