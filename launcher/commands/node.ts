import { Command } from 'commander';
import { abortOnSignal, keepModelsOffStandardOutput } from '../terminal.js';

export const nodeCommand = new Command('node')
  .summary('run one federate on behalf of "run"; devsfed starts this itself')
  .description('Run one federate for a launcher, which gives its orders on standard input.')
  .action(async () => {
    const { runNode } = await import('../../federation/run/node.js');
    keepModelsOffStandardOutput();
    // Standard input and the tunnel would keep it alive, after a failure too.
    const exit = (): void => void setImmediate(() => process.stderr.write('', () => process.exit()));
    process.exitCode = await runNode(abortOnSignal().signal).finally(exit);
  });
