import { Command, InvalidArgumentError, Option } from 'commander';
import type { PortEvent } from '../../devs/engine.js';
import type { EngineCheckOptions } from '../check-engine.js';
import type { CheckOptions } from '../check.js';
import { modelsOption } from '../options.js';

function inputOption(text: string, inputs: PortEvent[] = []): PortEvent[] {
  const [, port, value] = /^([^\s=]+)=(.*)$/.exec(text) ?? [];
  if (port === undefined || value === undefined) throw new InvalidArgumentError('Write PORT=VALUE.');
  return [...inputs, { port, value }];
}

export const checkCommand = new Command('check')
  .summary('validate and summarise files, or test an engine')
  .description(
    'Validate and summarise FOMs (merged, if several), .ma and .ev files, and federation files. ' +
      'With --engine, run a program and tell which rule of the engine protocol it breaks.',
  )
  .argument('<files...>', 'the files; with --engine, the program and its arguments, after --')
  .option('--json', 'print the summary as JSON')
  .addOption(modelsOption())
  .addOption(new Option('--engine', 'test an engine').conflicts('json'))
  .addOption(
    new Option('--pipe <kind>', 'how the engine is connected').choices(['stdio', 'fifo']).default('stdio'),
  )
  .addOption(
    new Option('--time <format>', 'how the engine is sent times')
      .choices(['seconds', 'cdpp'])
      .default('seconds'),
  )
  .option('--input <port=value>', 'an input to try on the engine; repeatable', inputOption)
  .addHelpText(
    'after',
    '\nExamples:\n  devsfed check shop.ma shop.ev\n  devsfed check --engine -- python3 engine.py',
  )
  .action(async (words: string[], options: EngineCheckOptions & CheckOptions & { engine?: boolean }) => {
    if (options.engine) await (await import('../check-engine.js')).reportOnEngine(words, options);
    else await (await import('../check.js')).check(words, options);
  });
