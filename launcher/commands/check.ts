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
  .addOption(
    new Option(
      '--engine',
      'run the given program as an engine, and test it against the engine protocol',
    ).conflicts('json'),
  )
  .addOption(
    new Option(
      '--pipe <kind>',
      'with --engine: whether it talks on standard input and output, or on named pipes',
    )
      .choices(['stdio', 'fifo'])
      .default('stdio'),
  )
  .addOption(
    new Option('--time <format>', 'with --engine: whether it is sent times as seconds or as hh:mm:ss:ms')
      .choices(['seconds', 'cdpp'])
      .default('seconds'),
  )
  .option('--input <port=value>', 'with --engine: an input to send it; may be repeated', inputOption)
  .addHelpText(
    'after',
    '\nExamples:\n  devsfed check shop.ma shop.ev\n  devsfed check --engine -- python3 engine.py',
  )
  .action(async (words: string[], options: EngineCheckOptions & CheckOptions & { engine?: boolean }) => {
    if (options.engine) await (await import('../check-engine.js')).reportOnEngine(words, options);
    else await (await import('../check.js')).check(words, options);
  });
