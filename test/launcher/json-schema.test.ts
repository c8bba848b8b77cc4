import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { Ajv } from 'ajv';
import { expect, test } from 'vitest';
import { parse } from 'yaml';
import * as ours from '../../federation/file/schema.js';
import { ROOT } from '../support/cli.js';

const schema = JSON.parse(readFileSync(join(ROOT, 'federation.schema.json'), 'utf8'));
const validate = new Ajv({ allowUnionTypes: true }).compile(schema);

const { realtime, federate, link, interaction, object } = schema.definitions;
const MAPPINGS: [string, any, any][] = [
  ['the file', schema, ours.FEDERATION],
  ['realtime', realtime, ours.REAL_TIME],
  ['a federate', federate, ours.FEDERATE],
  ['a link', link, ours.LINK],
  ['an interaction', interaction, ours.INTERACTION_END],
  ['an object', object, ours.OBJECT_END],
];

/** The words that the reader allows for a key, if they are a fixed few. */
function choicesOf(entry: any): string[] | undefined {
  if (entry.type === 'picklist') return entry.options;
  if (entry.type === 'literal') return [entry.literal];
  return (entry.wrapped ? [entry.wrapped] : (entry.pipe ?? [])).map(choicesOf).find(Boolean);
}

test.each(MAPPINGS)(
  "the editors' schema has the reader's keys, choices and defaults for %s",
  (_, json, reader) => {
    const described = Object.entries<any>(json.properties).map(([key, value]) => ({
      key,
      required: json.required?.includes(key) ?? false,
      choices:
        value.type === 'boolean' ? ['true', 'false'] : value.enum && [...new Set(value.enum.map(String))],
      default: value.default?.toString(),
    }));
    const accepted = Object.entries<any>(reader.entries).map(([key, entry]) => ({
      key,
      required: entry.type !== 'optional',
      choices: choicesOf(entry),
      default: typeof entry.default === 'string' ? entry.default : undefined,
    }));
    expect(described).toEqual(accepted);
  },
);

const examples = readdirSync(join(ROOT, 'examples'), { recursive: true, encoding: 'utf8' });

test.each(examples.filter((path) => path.endsWith('.yaml')))('it accepts %s', (path) => {
  validate(parse(readFileSync(join(ROOT, 'examples', path), 'utf8')));
  expect(validate.errors).toBeNull();
});

test.each([
  '{ a: { modle: a.ma } }',
  '{ a: { model: a.ma, engine: [e] } }',
  '{ a.b: { model: a.ma } }',
  '{}',
])('it marks federates: %s', (federates) => expect(validate({ federates: parse(federates) })).toBe(false));
