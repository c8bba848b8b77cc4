#!/usr/bin/env node
import { Command, CommanderError } from 'commander';
import { PREFIX } from '../base/complaint.js';
import { causeOf, InputError } from '../base/errors.js';
import { showWarnings, WARNINGS_OF_A_KIND } from '../base/show-warnings.js';
import { optimiseSooner } from '../base/tiering.js';
import { checkCommand } from './commands/check.js';
import { consoleCommands } from './commands/console.js';
import { initCommand } from './commands/init.js';
import { joinCommand } from './commands/join.js';
import { kitCommand } from './commands/kit.js';
import { nodeCommand } from './commands/node.js';
import { rtiCommand } from './commands/rti.js';
import { runCommand } from './commands/run.js';
import { sdkCommand } from './commands/sdk.js';
import { simulateCommand } from './commands/simulate.js';
import { splitCommand } from './commands/split.js';
import { statusCommand } from './commands/status.js';
import { studyCommand } from './commands/study.js';
import { typesCommand } from './commands/types.js';
import { verifyCommand } from './commands/verify.js';
import { viewCommand } from './commands/view.js';
import { version } from '../federation/package.js';
import { Interrupted, say } from './terminal.js';

const COMMANDS = [
  initCommand,
  runCommand,
  simulateCommand,
  splitCommand,
  verifyCommand,
  studyCommand,
  checkCommand,
  typesCommand,
  kitCommand,
  sdkCommand,
  rtiCommand,
  joinCommand,
  statusCommand,
  ...consoleCommands,
  viewCommand,
];

const program = new Command('devsfed')
  .description('An HLA run-time infrastructure that federates unmodified DEVS simulators.')
  .version(version())
  .exitOverride()
  .configureOutput({ outputError: (text, write) => write(text.replace(/^error: /, PREFIX)) })
  .showHelpAfterError('Add --help to see the usage.')
  .addHelpText('after', '\nExit codes: 0 success, 1 a failed run or a difference, 2 bad usage or bad input.');
for (const command of COMMANDS) program.addCommand(command.copyInheritedSettings(program));
program.addCommand(nodeCommand.copyInheritedSettings(program), { hidden: true });

program.hook('preAction', (_, command) => {
  const { s, w } = command.opts();
  if (command === nodeCommand || s) optimiseSooner('federate');
  if ([runCommand, joinCommand, rtiCommand].includes(command)) optimiseSooner('rti');
  // A node, the engine of a model and a replayed batch read files that their launcher has warned of.
  if (command === nodeCommand || process.env.DEVSFED_WARNED || s || w !== undefined) return;
  showWarnings((line) => say(`warning: ${line}`), command === checkCommand ? Infinity : WARNINGS_OF_A_KIND);
});

function exitCodeFor(error: unknown): number {
  if (error instanceof CommanderError) return error.exitCode === 0 ? 0 : 2;
  say(causeOf(error));
  if (process.env.DEVSFED_DEBUG) console.error(error);
  if (error instanceof Interrupted) return error.exitCode;
  return error instanceof InputError ? 2 : 1;
}

// With nowhere to report to, a run can still give its output.
process.stderr.on('error', () => undefined);
process.on('uncaughtException', (error) => process.exit(exitCodeFor(error)));
try {
  await program.parseAsync();
} catch (error) {
  process.exitCode = exitCodeFor(error);
}
