import { cpSync, existsSync, readdirSync } from 'node:fs';
import { join } from 'node:path';
import { Command } from 'commander';
import { causeOf, choices, InputError } from '../../base/errors.js';
import { shellWord } from '../../base/printable.js';
import { PACKAGE_ROOT } from '../../federation/package.js';
import { say } from '../terminal.js';

const EXAMPLES = join(PACKAGE_ROOT, 'examples');

function examples(): string[] {
  return readdirSync(EXAMPLES).filter((name) => existsSync(join(EXAMPLES, name, 'federation.yaml')));
}

export const initCommand = new Command('init')
  .summary('copy an example to start from')
  .description('Copy an example into a folder. Its federation.yaml runs as it is. No file is overwritten.')
  .argument('<example>', 'the example to copy')
  .argument('[dir]', "the folder to copy it to (default: the example's name)")
  .addHelpText('after', () => `\nExamples: ${examples().join(', ')}`)
  .action((example: string, dir: string = example) => {
    if (!examples().includes(example))
      throw new InputError(`there is no example ${example}; ${choices(examples(), 30)}`);
    const source = join(EXAMPLES, example);
    const taken = readdirSync(source).find((name) => existsSync(join(dir, name)));
    if (taken) throw new InputError(`${join(dir, taken)} exists already; choose another folder`);
    try {
      cpSync(source, dir, { recursive: true });
    } catch (error) {
      throw new InputError(`cannot copy the example to ${dir}: ${causeOf(error)}`);
    }
    say(`copied ${example} to ${dir}. Run it with: devsfed run ${shellWord(join(dir, 'federation.yaml'))}`);
    for (const other of readdirSync(source).filter((name) => /^(?!federation\.).*\.yaml$/.test(name)))
      say(`${join(dir, other)} is another way to run it; its first lines say how`);
  });
