import { type Command, Option } from 'commander';

/** Adds the options of every command that starts an RTI. */
export function withWatchOptions(command: Command): Command {
  return command
    .option('--monitor', 'serve a live page that shows the federation and can pause it')
    .addOption(
      new Option(
        '--paused',
        'start the monitor with time paused, so that you can step or resume from its page',
      ).implies({ monitor: true }),
    )
    .option('--page <folder>', 'serve the web pages in this folder, which can join as federates');
}
