// The page of the keys of the federation file.
import { bullets, code, codes, fenced, linkTo, page, read, sentence, table } from './markdown.js';

const schema = JSON.parse(read('federation.schema.json'));

const TYPES = {
  string: 'text',
  integer: 'a whole number',
  number: 'a number',
  boolean: '`true` or `false`',
  array: 'a list',
  object: 'a mapping',
};
const DEFINED = { time: 'a time', command: 'a command', table: 'a mapping', end: 'text or a mapping' };

function valueOf({ $ref, enum: choices, type }) {
  if (choices) return codes([...new Set(choices.map(String))]);
  if ($ref) return DEFINED[$ref.split('/').at(-1)] ?? TYPES.object;
  return [type]
    .flat()
    .map((name) => TYPES[name])
    .join(' or ');
}

function section([name, { title, description, properties, required = [] }]) {
  const row = ([key, value]) => [
    code(key),
    valueOf(value),
    sentence(value.description, `federation.schema.json: ${key} of ${name}`) +
      (required.includes(key) ? ' Required.' : '') +
      ('default' in value ? ` Default: ${codes([value.default])}.` : ''),
  ];
  return [
    `## ${title}`,
    sentence(description, `federation.schema.json: ${name}`),
    table(['Key', 'Value', 'Meaning'], Object.entries(properties).map(row)),
  ];
}

export function federationKeysPage() {
  const mappings = Object.entries({
    file: { ...schema, title: 'The top level' },
    ...schema.definitions,
  }).filter(([, { properties }]) => properties);
  return page(
    'Keys of the federation file',
    'federation.schema.json',
    'This page lists every key that a federation file may have. [The federation file](federation-file.md) explains how they work together. For example:',
    fenced(
      'yaml',
      'stop: 60\nfederates:\n  shop: { model: shop.ma }\n  bank: { engine: [python3, bank.py] }\nlinks:\n  - shop.paid -> bank.deposit',
    ),
    'A time is given in seconds, such as `2.5`, or as `hh:mm:ss:ms`. A command is a program with its arguments, such as `[python3, bank.py]`. ' +
      'A relative path starts at the folder of the federation file.',
    bullets(mappings.map(([, { title }]) => linkTo(title))),
    mappings.map(section),
  );
}
