import { Command, InvalidArgumentError, Option } from 'commander';
import { modelsOption, orderOption, timeOption, wholeOption } from '../options.js';
import type { StudyFlags } from '../study.js';

function timeoutOption(text: string): number {
  const seconds = timeOption(text);
  if (seconds > 0) return seconds;
  throw new InvalidArgumentError('Give a time above 0.');
}

export const studyCommand = new Command('study')
  .summary('run a model or a federation many times, and give statistics')
  .description(
    'Run a model or a federation once for each seed and each combination of --set values. Write runs.csv, ' +
      'summary.csv with 95% intervals, and report.html. The same command goes on with an interrupted study.',
  )
  .argument('<file>', 'a .ma file, or a federation file')
  .requiredOption('--out <folder>', 'where the results go')
  .option(
    '--seeds <list>',
    'the seeds with which each combination of values is run, such as 1-20 or 1,5,9-12',
    '1-10',
  )
  .option(
    '--set <section.key=values>',
    'the values that a key takes in turn, such as server.mean=4,6,8 (repeatable)',
    (text: string, earlier: string[] = []) => [...earlier, text],
  )
  .option('--warm-up <time>', 'leave out the output events before this time', timeOption)
  .option('-t, --stop <time>', 'stop each run after this time, in seconds or as hh:mm:ss:ms', timeOption)
  .option('-e, --events <file>', 'with a .ma file: the .ev file with the input events')
  .addOption(modelsOption())
  .addOption(orderOption())
  .option(
    '--jobs <number>',
    'how many runs to make at once (default: one for each core)',
    wholeOption(1, 10_000),
  )
  .addOption(new Option('--launcher <kind>', 'spread the runs over a Slurm allocation').choices(['slurm']))
  .option('--timeout <time>', 'count a run as failed after this much wall-clock time', timeoutOption)
  .option('--fresh', 'make every run again, and ignore the results that the folder holds')
  .addHelpText(
    'after',
    '\nExample:\n  devsfed study shop.ma -t 3600 --seeds 1-20 --set server.mean=4,6,8 --out results',
  )
  .action(async (file: string, flags: StudyFlags) => (await import('../study.js')).study(file, flags));
