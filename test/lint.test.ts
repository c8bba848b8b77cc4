import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { Linter } from 'eslint';
import { expect, test } from 'vitest';
import rule from '../lint/no-import-circle.js';
import { folder } from './support/cli.js';

test('the linter refuses a circle of imports, through types and lazy imports too', () => {
  const cwd = folder({
    'a.ts': "import './leaf.js';\nimport './b.js';",
    'b.ts': "import type { C } from './c.js';",
    'c.ts': "await import('./a.js');",
    'user.ts': "import './a.js';",
    'leaf.ts': '',
  });
  const config = { files: ['*.ts'], plugins: { own: { rules: { rule } } }, rules: { 'own/rule': 'error' } };
  const lint = (name: string) =>
    new Linter({ cwd }).verify(readFileSync(join(cwd, name), 'utf8'), config as any, join(cwd, name));
  expect(lint('a.ts')).toMatchObject([{ line: 2, message: 'A circle of imports: b.ts → c.ts → a.ts.' }]);
  expect(lint('user.ts')).toEqual([]);
});
