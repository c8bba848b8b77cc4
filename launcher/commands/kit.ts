import { existsSync, mkdirSync } from 'node:fs';
import { join } from 'node:path';
import { Command } from 'commander';
import { causeOf, choices, InputError } from '../../base/errors.js';
import { readText, writeAtomically } from '../../base/files.js';
import { KITS } from '../../federation/package.js';
import { say } from '../terminal.js';

const FILES = new Map([
  ['cpp', 'devsfed.hpp'],
  ['python', 'devsfed.py'],
  ['cdpp', 'devsfed-cdpp.cpp'],
]);

export const kitCommand = new Command('kit')
  .summary('copy the C++ or Python engine kit, or the live link for CD++')
  .description('Copy the one file that makes an engine speak the engine protocol. No file is overwritten.')
  .argument('<language>', 'the kit: cpp, python, or cdpp for CD++ 4.1')
  .argument('[dir]', 'the folder to copy it to', '.')
  .action((language: string, dir: string) => {
    const name = FILES.get(language.toLowerCase().replace('++', 'pp'));
    if (!name) throw new InputError(`there is no kit for ${language}; ${choices([...FILES.keys()])}`);
    const kit = readText(join(KITS, name));
    const target = join(dir, name);
    if (existsSync(target)) {
      if (readText(target) === kit) return say(`${target} is up to date`);
      throw new InputError(`${target} exists already and differs; remove it, or choose another folder`);
    }
    try {
      mkdirSync(dir, { recursive: true });
    } catch (error) {
      throw new InputError(`cannot make the folder ${dir}: ${causeOf(error)}`);
    }
    writeAtomically(target, kit);
    say(`copied the kit to ${target}`);
  });
