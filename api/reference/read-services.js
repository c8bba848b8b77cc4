// The sentences that stand as comments in the tables of hla/.
import { readdirSync } from 'node:fs';
import { read, ROOT } from './markdown.js';

/** The comment above each key of the tables in these files. */
function commentsIn(paths) {
  const found = paths.flatMap((path) => [
    ...read(path).matchAll(/^ {2}\/\*\*((?:[^*]|\*(?!\/))*)\*\/\s+(\w+):/gm),
  ]);
  return new Map(found.map(([, text, name]) => [name, text.replace(/\n *\*?/g, '').trim()]));
}

export const SERVICE_SENTENCES = commentsIn(
  readdirSync(`${ROOT}hla/services`).map((name) => `hla/services/${name}`),
);

export const ARGUMENT_SENTENCES = commentsIn(['hla/arguments.ts']);

/** The TypeScript type of each argument. */
export const ARGUMENT_TYPES = new Map(
  [...read('hla/arguments.ts').matchAll(/^ {2}(\w+): \[\w+: (.*)\];$/gm)].map(([, name, type]) => [
    name,
    type.replace(/hla\.|readonly /g, ''),
  ]),
);

/** The names are a type, which leaves no trace in the built code. */
export const EXCEPTION_SENTENCES = new Map(
  [...read('hla/exceptions.ts').matchAll(/^ {2}\| '(\w+)';?(?: \/\/ (.*))?/gm)].map(([, name, text]) => [
    name,
    text,
  ]),
);
