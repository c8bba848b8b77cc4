import { join } from 'node:path';
import { type Command, Option } from 'commander';
import { PACKAGE_ROOT } from '../federation/package.js';

export const PAGE_ASSETS = join(PACKAGE_ROOT, 'dist/monitor/page');

export interface WatchOptions {
  readonly monitor?: boolean;
  readonly paused?: boolean;
  /** A folder of the user's own pages. */
  readonly page?: string;
  readonly record?: string;
}

/** The first of these options that is given. */
export function watchOption(options: WatchOptions): string | undefined {
  return (['paused', 'monitor', 'page', 'record'] as const).find((option) => options[option] !== undefined);
}

/** Adds the options of every command that starts an RTI. */
export function withWatchOptions(command: Command): Command {
  return command
    .option('--monitor', 'serve a live page that shows the federation and can pause it')
    .addOption(
      new Option('--paused', 'start paused, for the monitor to step or resume').implies({ monitor: true }),
    )
    .option('--page <folder>', 'serve your own pages, which can join from the browser');
}
