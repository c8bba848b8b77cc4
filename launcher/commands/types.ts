import { Command } from 'commander';

export const typesCommand = new Command('types')
  .summary('write TypeScript types for a FOM')
  .description('Write the type Fom for `join<Fom>()`, so that a wrong class, name or value fails to compile.')
  .argument('<fom...>', 'the FOM, or its modules')
  .option('-o, --out <file>', 'where to write; by default to standard output')
  .addHelpText('after', '\nExample:\n  devsfed types airspace.xml --out fom.ts')
  .action(async (paths: string[], { out }: { out?: string }) => {
    const [{ refuseToOverwriteInput, writeAtomically }, { writeTypes }, { readModules }] = await Promise.all([
      import('../../base/files.js'),
      import('../../fom/typescript.js'),
      import('../fom-files.js'),
    ]);
    const text = writeTypes(readModules(paths).model);
    if (out === undefined) return void process.stdout.write(text);
    refuseToOverwriteInput(out);
    writeAtomically(out, text);
  });
