import { createHash } from 'node:crypto';
import { existsSync, mkdirSync, readFileSync } from 'node:fs';
import { dirname, join, resolve } from 'node:path';
import { causeOf, InputError, RunError } from '../base/errors.js';
import { keepOld, writeAtomically } from '../base/files.js';
import type { SaveStore } from './save/store.js';

const LONGEST_PLAIN_NAME = 64;

/** Keeps each save as FOLDER/FEDERATION/LABEL.save. */
export function saveFolder(folder: string): SaveStore {
  const root = resolve(folder);
  const pathOf = (federationName: string, label: string): string =>
    join(root, fileName(federationName), `${fileName(label)}.save`);
  /** The files that have been read. A run that goes on from a save may use its label again, so a copy is kept. */
  const restored = new Set<string>();
  return {
    write(federationName, label, file) {
      const path = pathOf(federationName, label);
      try {
        mkdirSync(dirname(path), { recursive: true });
      } catch (error) {
        throw new RunError(`cannot make the folder ${dirname(path)}: ${causeOf(error)}`);
      }
      if (restored.delete(path) && existsSync(path)) keepOld(path);
      writeAtomically(path, file);
    },
    read(federationName, label) {
      const path = pathOf(federationName, label);
      try {
        const file = readFileSync(path);
        restored.add(path);
        return file;
      } catch (error) {
        throw new InputError(`cannot read ${path}: ${causeOf(error)}`);
      }
    },
  };
}

/** A name that is not plain gets a digest, so no two share a file, even where letter case is ignored. */
function fileName(name: string): string {
  const plain = name.replace(/[^\w-]/g, '_').slice(0, LONGEST_PLAIN_NAME);
  if (name !== '' && name === plain.toLowerCase()) return name;
  return `${plain}.${createHash('sha256').update(name, 'utf16le').digest('hex').slice(0, 16)}`;
}
