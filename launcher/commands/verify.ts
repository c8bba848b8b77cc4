import { Command } from 'commander';
import { setOption } from '../options.js';
import type { SplitOptions } from '../split.js';
import { withSplitOptions } from './split.js';

export const verifyCommand = withSplitOptions(new Command('verify'))
  .summary('check that a split model gives the unsplit result')
  .description(
    'Run a CD++ model whole and as a federation, and show the first difference. Exit code 1 if there is one.',
  )
  .addOption(setOption())
  .option('--out <dir>', 'keep the federation in this folder')
  .addHelpText(
    'after',
    '\nExample:\n  devsfed verify shop.ma -e shop.ev -t 00:10:00:000 --part front=door,till',
  )
  .action(async (model: string, options: SplitOptions & { out?: string }) =>
    (await import('../verify.js')).verify(model, options.out, options),
  );
