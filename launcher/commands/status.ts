import { Command, Option } from 'commander';
import { DEFAULT_RTI_URL } from '../../hla/addresses.js';
import { urlOption } from '../options.js';

export const statusCommand = new Command('status')
  .summary('show what the federates of a running RTI are doing')
  .description("Show each federate's time, lookahead, request and queue, and who holds time back.")
  .argument('[federation]', 'the federation to show (default: all)')
  .addOption(
    new Option('--rti <url>', 'where the RTI listens')
      .env('DEVSFED_RTI')
      .default(DEFAULT_RTI_URL)
      .argParser(urlOption),
  )
  .option('--json', 'print one JSON object')
  .action(async (name: string | undefined, { rti, json }: { rti: string; json?: boolean }) => {
    const { queryStatus, statusJson, statusText } = await import('../status.js');
    const federations = await queryStatus(rti, name);
    process.stdout.write(json ? statusJson(federations) : statusText(federations));
  });
