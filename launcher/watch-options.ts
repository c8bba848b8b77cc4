import { type Command, Option } from 'commander';

/** Adds the options of every command that starts an RTI. */
export function withWatchOptions(command: Command): Command {
  return command
    .option('--monitor', 'serve a live page that shows the federation and can pause it')
    .addOption(
      new Option('--paused', 'start paused, for the monitor to step or resume').implies({ monitor: true }),
    )
    .option('--page <folder>', 'serve your own pages, which can join from the browser');
}
