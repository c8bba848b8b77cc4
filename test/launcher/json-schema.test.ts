import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { Ajv } from 'ajv';
import { expect, test } from 'vitest';
import { parse } from 'yaml';
import * as ours from '../../federation/file/schema.js';
import { ROOT } from '../support/cli.js';

const schema = JSON.parse(readFileSync(join(ROOT, 'federation.schema.json'), 'utf8'));
const validate = new Ajv({ allowUnionTypes: true }).compile(schema);

test("the editors' schema has the keys that the reader has", () => {
  const { realtime, federate, link, interaction, object } = schema.definitions;
  const { FEDERATION, REAL_TIME, FEDERATE, LINK, INTERACTION_END, OBJECT_END } = ours;
  expect(
    [schema, realtime, federate, link, interaction, object].map(({ properties }) => Object.keys(properties)),
  ).toEqual(
    [FEDERATION, REAL_TIME, FEDERATE, LINK, INTERACTION_END, OBJECT_END].map(({ entries }) =>
      Object.keys(entries),
    ),
  );
});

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
