import { Command } from 'commander';

export const nodeCommand = new Command('node')
  .description('Run one federate for a launcher on another host, which gives its orders on standard input.')
  .action(async () => {
    const { runNode } = await import('../../federation/node.js');
    // Standard input and the tunnel would keep it alive, after a failure too.
    const exit = (): void => void setImmediate(() => process.stderr.write('', () => process.exit()));
    process.exitCode = await runNode().finally(exit);
  });
