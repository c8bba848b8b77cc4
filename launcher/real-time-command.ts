import { Command, InvalidArgumentError, type ParseOptionsResult } from 'commander';
import { timeOption } from './options.js';

function scaleOption(text: string): number | true {
  if (text === '') return true;
  const scale = Number(text);
  if (scale > 0 && scale < Infinity) return scale;
  throw new InvalidArgumentError('Write a number above 0: the simulated seconds for each second.');
}

/** A federation file or a FOM file. `1.e3` is a number, and `1.5x` a mistyped one. */
const looksLikeFile = (word: string): boolean => /\.[a-z]\w*$/i.test(word) && Number.isNaN(Number(word));

/** A command whose `--realtime [scale]` does not take the file that follows it for its scale. */
export class RealTimeCommand extends Command {
  withRealTimeOptions(): this {
    return this.option(
      '--realtime [scale]',
      "follow the wall clock, at this many simulated seconds a second (default: 1, or the file's)",
      scaleOption,
    ).option(
      '--max-lateness <seconds>',
      'fail when this far behind the clock, instead of catching up',
      timeOption,
    );
  }

  override parseOptions(args: string[]): ParseOptionsResult {
    const isBare = (word: string, index: number): boolean =>
      word === '--realtime' && looksLikeFile(args[index + 1] ?? '');
    return super.parseOptions(args.map((word, index) => (isBare(word, index) ? '--realtime=' : word)));
  }
}
