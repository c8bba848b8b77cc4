import { Command } from 'commander';

export const typesCommand = new Command('types')
  .summary('write TypeScript or Python types for a FOM')
  .description('Write the type Fom for `join<Fom>()`, so that a wrong class, name or value fails to compile.')
  .argument('<fom...>', 'the FOM, or its modules')
  .option('-o, --out <file>', 'the file to write (default: standard output)')
  .option('--python', 'write a Python module, whose `typed(federate)` is checked by mypy')
  .addHelpText(
    'after',
    '\nExamples:\n  devsfed types airspace.xml --out fom.ts\n  devsfed types airspace.xml --python --out fom.py',
  )
  .action(async (paths: string[], { out, python }: { out?: string; python?: boolean }) => {
    const [{ refuseToOverwriteInput, writeAtomically }, writeTypes, { readModules }] = await Promise.all([
      import('../../base/files.js'),
      python
        ? import('../../fom/python.js').then((one) => one.writePythonTypes)
        : import('../../fom/typescript.js').then((one) => one.writeTypes),
      import('../fom-files.js'),
    ]);
    const text = writeTypes(readModules(paths).model);
    if (out === undefined) return void process.stdout.write(text);
    refuseToOverwriteInput(out);
    writeAtomically(out, text);
  });
