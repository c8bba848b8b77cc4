import { Command, InvalidArgumentError, Option } from 'commander';
import { modelsOption, orderOption, seedOption, timeOption } from '../options.js';
import type { SplitOptions } from '../split.js';

type Parts = SplitOptions['part'];

function partOption(text: string, parts: Parts = new Map()): Parts {
  const [, name, members] = /^([^=]+)=(.+)$/.exec(text) ?? [];
  if (!name || !members) throw new InvalidArgumentError('Write NAME=a,b with the components of the part.');
  const listed = members.split(',').map((member) => member.trim());
  return new Map(parts).set(name, [...(parts.get(name) ?? []), ...listed.filter(Boolean)]);
}

/** What `split` and `verify` share. */
export function withSplitOptions(command: Command): Command {
  return command
    .argument('<model>', 'the .ma file')
    .option(
      '--part <name=a,b>',
      'put these components, which may be nested ones, into one federate of this name; may be repeated. Each other component gets a federate of its own',
      partOption,
    )
    .option('-e, --events <file>', 'the .ev file with the input events')
    .option('-t, --stop <time>', 'stop after this time, in seconds or as hh:mm:ss:ms', timeOption)
    .addOption(modelsOption())
    .addOption(orderOption())
    .addOption(
      new Option('--cdpp <binary>', 'run the parts on this stock cd++ binary').conflicts(['models', 'order']),
    )
    .option('--seed <number>', 'the seed that gives each atomic model a random stream of its own', seedOption)
    .addOption(new Option('--fom <format>', 'the format of the FOM').choices(['xml', 'fed']).default('xml'))
    .addOption(
      new Option(
        '--classes <style>',
        'whether the FOM has one interaction class for each port, or one for each federate',
      )
        .choices(['per-port', 'per-federate'])
        .default('per-port'),
    );
}

export const splitCommand = withSplitOptions(new Command('split'))
  .summary('cut a CD++ model into a federation')
  .description(
    'Write the parts of a CD++ model, the FOM, a SOM for each part and DIR/federation.yaml, ready to run.',
  )
  .requiredOption('--out <dir>', 'the folder to write to')
  .addHelpText('after', '\nExample:\n  devsfed split shop.ma -e shop.ev --out fed --part front=door,till')
  .action(async (model: string, options: SplitOptions & { out: string }) =>
    (await import('../split.js')).split(model, options.out, options),
  );
