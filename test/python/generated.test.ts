import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { generate } from '../../federates/python/generate.js';
import { PYTHON_LIBRARY, version } from '../../federation/package.js';

const read = (...path: string[]) => readFileSync(join(PYTHON_LIBRARY, ...path), 'utf8');

test.each(Object.entries(generate()))('%s is up to date, or else run `npm run python`', (name, text) => {
  expect(read('devsfed', name)).toBe(text);
});

test('the Python library has the version of the package', () => {
  expect(read('pyproject.toml')).toContain(`\nversion = "${version()}"\n`);
});
